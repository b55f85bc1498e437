"""The barrel's weldment, in the cylinder's frame."""

from assemblies.machines.welding import WIRE, preheat
from assemblies.model import Instance, Measure, Seam, View, Welding, Weldment
from calcs.machines.cylinder import Parent, role_in
from calcs.machines.cylinder.geometry import Layout
from parts.features import Stage
from parts.machines.cylinder import barrel as pieces
from parts.machines.cylinder import pivots
from parts.machines.cylinder.common import PAINT, mention
from parts.placement import MINUS_X, MINUS_Y, MINUS_Z, ORIGIN, Placement, Vec3, X, Y, Z, at
from parts.treatments import StressRelief

SECTION = View(MINUS_Y, X, ORIGIN)
PLAN = View(MINUS_X, MINUS_Y)
FROM_ROD = View(MINUS_Z, X)


def lug_frame(layout: Layout) -> Placement:
    return at(0, -layout.pivot.width / 2, layout.mounting_level, z_axis=Y)


def _round(diameter: float, level: float) -> tuple[Vec3, ...]:
    radius = diameter / 2
    return (radius, 0, level), (-radius, 0, level), (0, radius, level), (0, -radius, level)


def _thickest(layout: Layout) -> float:
    """Of all the metal that draws heat from a weld."""
    sizes, mounting = layout.sizes, layout.duty.mounting
    found = [layout.cap_weld.size, sizes.cap_thickness, (sizes.head_outside - sizes.bore) / 2]
    if mounting == "clevis":
        found.append(layout.pivot.lug_shank)
    if mounting == "trunnion":
        found.append(layout.trunnion.length)
    return max(found)


def _welding(layout: Layout, children: list[Instance]) -> Welding:
    relief = StressRelief(before="boring")
    if layout.cap_weld.size > 35:
        relief = StressRelief(before="boring", locally="the cap's weld locally, before the last honing")
    return Welding(
        process="TIG (141) roots with a matching rod, MAG (135) fill",
        filler=WIRE,
        preheat=preheat(children, _thickest(layout)),
        quality_level="B",
        inspection="All welds visual and magnetic particle; butt welds over 8 thick ultrasonic",
        stress_relief=relief,
    )


def _order(layout: Layout, parent: Parent) -> tuple[str, ...]:
    """The cap goes on last: a hone must run out at both ends of the bore."""
    tube, head, cap = (mention(parent, role) for role in ("tube", "head", "cap"))
    mounting = layout.duty.mounting
    first = f"First weld {head} to {tube}; the stock in the bore adds to this root face."
    if mounting == "trunnion":
        first += f" Then shrink {mention(parent, 'trunnion')} on from the cap end, at 250 °C, and weld it."
    if mounting == "clevis":
        first += f" Weld {mention(parent, 'lug')} to {cap}, gouging out its pip."
    last = f"Weld {cap} on last, in balanced runs, with the bore shielded"
    notes = [
        first,
        "Stress relieve; bore out the head weld's root and penetrant test it; machine; hone right through.",
        f"{last} and the lug's pin square to port B. Then bore the lug." if mounting == "clevis" else f"{last}.",
        "Gauge the bore at the cap and hone out any shrinkage. Chase port A, deburr the ports, flush and plug.",
    ]
    if mounting == "flange":
        notes.append(f"The barrel and its welds must pass through Ø{layout.flange.support_hole - 2:g}.")
    return tuple(notes)


def barrel(layout: Layout, parent: Parent) -> Weldment:
    outside, mounting, level = layout.sizes.barrel_outside, layout.duty.mounting, layout.mounting_level
    tube, cap, head = pieces.tube(layout, parent), pieces.cap(layout, parent), pieces.head(layout, parent)
    children = [
        Instance(tube, at(z=layout.tube_start)),
        Instance(cap, at(z=layout.cap_back)),
        Instance(head, at(z=layout.head_start)),
    ]
    seams = [
        Seam(layout.cap_weld, (tube.role, cap.role), _round(outside, layout.cap_face)),
        Seam(layout.head_weld, (tube.role, head.role), _round(outside, layout.head_start)),
    ]
    face, later = (-layout.sizes.bore / 2, 0.0, layout.head_face), Stage.AFTER_WELDING
    # The head is faced before the cap is on, so it is the welder who sets the stop.
    measures = [
        Measure((face[0], 0, layout.tube_start), face, Z, "to the tube's end", (0.5, -0.5), stage=later),
        Measure((face[0], 0, 0), face, Z, "from the stop to the finished face", (1.0, -1.0)),
    ]
    if mounting == "clevis":
        lug, pivot = pivots.lug(layout, parent), layout.pivot
        children.append(Instance(lug, lug_frame(layout)))
        at_cone = _round(pivot.lug_shank, layout.cap_back)
        seams.append(Seam(pivot.lug_weld, (lug.role, cap.role), at_cone))
    if mounting == "trunnion":
        block, half = pieces.trunnion(layout, parent), layout.trunnion.length / 2
        children.append(Instance(block, at(z=level - half)))
        seams.append(Seam(layout.trunnion_weld, (block.role, tube.role), _round(outside, level - half)))
    if mounting != "front_flange":
        start = (-layout.flange.outside / 2 if mounting == "flange" else 0.0, 0.0, level)
        measures.append(Measure(start, face, Z, limits=(0.5, -0.5), stage=later))
    return Weldment(
        role=role_in(parent, "barrel"),
        name="Barrel",
        children=tuple(children),
        views=(SECTION, FROM_ROD) if layout.duty.has_flange else (SECTION, FROM_ROD, PLAN),
        measures=tuple(measures),
        notes=_order(layout, parent),
        machining_notes=(
            f"Machine the head and hone the bore before [[{cap.role}]] is welded on: see the welding notes.",
        ),
        seams=tuple(seams),
        welding=_welding(layout, children),
        coating=PAINT,
    )
