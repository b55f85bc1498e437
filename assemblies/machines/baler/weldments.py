"""The body, the lid and the rams, as they are welded. Each lists its pieces in the order that they are set."""

import math
from collections.abc import Iterable, Iterator, Sequence

from assemblies.machines.baler.seams import DOUBLE_BEVEL, SINGLE_BEVEL, Joint, seams
from assemblies.machines.welding import MAG_OR_STICK, WIRE, preheat
from assemblies.model import Instance, Measure, Seam, View, Welding, Weldment
from calcs.elements.joints import Weld, WeldKind
from calcs.machines.baler.chamber import FILLET, HEEL, INSET, PLAY
from calcs.machines.baler.geometry import Layout, Ram
from parts.features import Stage
from parts.machines.baler import body as body_parts
from parts.machines.baler import lid as lid_parts
from parts.machines.baler.body import PULLED_PLATE
from parts.machines.baler.plates import PlacedPart
from parts.machines.baler.rams import ram_box
from parts.machines.baler.tapping import tapped_for
from parts.machines.common import BLUE, ORANGE
from parts.placement import MINUS_X, MINUS_Z, Vec3, X, Y, Z
from parts.treatments import Paint, StressRelief

_MASKED = "threads, bores and faces under liners"
_EVERY_JOINT = (
    "Set the pieces in the order of the cut list, and weld in the order of the schedule. Symbols show each piece's "
    "longest joint; the schedule gives them all. Return each weld round the end of its piece."
)
_BEVELS = (
    "The pieces are cut to touch: take the root gap off the bevelled edge. Make double bevels equal, and gouge their "
    "roots."
)
_LINER_HOLES = "Plug the tapped holes against spatter, and chase them last. Offer up each liner before painting."
_TORCH_ROOM = 100.0
_LATER = Stage.AFTER_WELDING


def _welding(children: Iterable[Instance]) -> Welding:
    return Welding(
        process=MAG_OR_STICK,
        filler=WIRE,
        preheat=preheat(children),
        quality_level="B",
        inspection="All welds visual; butt welds magnetic particle, and a tenth of them ultrasonic",
        stress_relief=StressRelief(before="machining"),
    )


def _children(pieces: Iterable[PlacedPart]) -> tuple[Instance, ...]:
    return tuple(Instance(*piece) for piece in pieces)


def _round_hub(baler: Layout, runs: int) -> Weld:
    return Weld(
        WeldKind.FILLET, FILLET, round(math.pi * baler.sizes.hub_outside), runs, both_sides=True, all_round=True
    )


def _located(start: Vec3, end: Vec3, axis: Vec3, tolerance: float = 0.3) -> Measure:
    return Measure(start, end, axis, limits=(tolerance, -tolerance), stage=_LATER)


def _body_measures(baler: Layout) -> tuple[Measure, ...]:
    duty, liner, (x, z) = baler.duty, baler.sizes.liner_thickness, baler.hinge
    hinge, thickness = (x, -baler.boss_length, z), baler.sizes.bulkhead_thickness
    middle, height, end = duty.chamber_width / 2, duty.bale_height / 2, baler.window[1]
    return (
        _located(hinge, (end, -baler.skin, -liner), X),
        _located(hinge, (baler.rear, -baler.skin, -liner), Z),
        _located(hinge, (baler.pedestal_seat, middle - baler.bearing.centre, baler.trunnion[1]), X),
        _located(hinge, (baler.rear - thickness, middle, height), X),
        _located((end, -baler.skin, height), (end, baler.housing_end - thickness, height), Y, 0.5),
    )


def _window_seams(baler: Layout) -> Iterator[Seam]:
    """Along the edge of each facing that lies outside the wall."""
    duty, y, depth = baler.duty, baler.duty.chamber_width + baler.skin, baler.sizes.liner_thickness / 2
    length, liner = duty.chamber_length, baler.sizes.liner_thickness
    over = length - duty.bale_width / 2, y, duty.bale_height + liner
    beside = baler.window[1], y, duty.bale_height / 2
    for role, size, other, runs, points in (
        ("window_sill", duty.bale_width, "floor", 2, ()),
        ("window_sill", duty.bale_width, "side_wall", 1, ()),
        ("window_sill", duty.bale_width, "door_wall", 1, (over,)),
        ("window_jamb", duty.bale_height, "side_wall", 2, ()),
        ("window_jamb", duty.bale_height, "door_wall", 2, (beside,)),
    ):
        yield Seam(Weld(WeldKind.BEVEL, depth, size, runs, groove_angle=45), (role, other), points)


def body(baler: Layout, covers: Sequence[PlacedPart]) -> Weldment:
    """`covers` are the liners and knives that are screwed to it."""
    lined = tapped_for(covers, (body_parts.floor(baler), *body_parts.walls(baler)))
    plates = [
        *lined,
        body_parts.bulkhead1(baler),
        *body_parts.pedestals(baler),
        *tapped_for(covers, body_parts.housing(baler)),
        body_parts.portal(baler),
        *body_parts.ribs(baler),
        *body_parts.lock_guides(baler),
        body_parts.top_beam(baler),
        *body_parts.slides(baler),
        *body_parts.feet(baler),
    ]
    light, (x, z), duty = Joint(FILLET), baler.hinge, baler.duty
    joints = dict.fromkeys(("rear_foot", "pad"), light) | {"lock_plate": Joint(FILLET, both_sides=False)}
    joints |= dict.fromkeys(
        ("sill", "keeper", "housing_side", "slide", "lower_slide", "housing_flat to portal"), SINGLE_BEVEL
    )
    if baler.inside_width - baler.sizes.pedestal_thickness - 2 * baler.bearing.centre < 2 * _TORCH_ROOM:
        joints["pedestal"] = SINGLE_BEVEL
    radius = baler.sizes.hub_outside / 2
    rim = tuple((x + way * radius, -baler.skin, z) for way in (1, -1))
    channel = (baler.channel + duty.bale_width / 2, duty.chamber_width / 2, duty.bale_height / 2)
    pedestals = View(MINUS_X, cut_at=(baler.roof_end - 5, 0, 0))
    girth, depth = round(2 * math.pi * radius), baler.sizes.wall_thickness / 2
    boss_weld = Weld(
        WeldKind.BEVEL,
        depth,
        girth,
        both_sides=True,
        all_round=True,
        full_penetration=True,
        groove_angle=45,
        root_face=2,
        root_gap=0.5,
    )
    found, box = list(seams(plates, joints, DOUBLE_BEVEL)), {piece.part.role for piece in lined}

    def is_of_the_box(seam: Seam) -> bool:
        return box.issuperset(seam.joins)

    children = _children((*lined, *body_parts.window_facings(baler), *plates[len(lined) :], *body_parts.bosses(baler)))
    return Weldment(
        role="body",
        name="Body",
        children=children,
        views=(View(Y), View(MINUS_Z, Y), pedestals, View(MINUS_X), View(Y, cut_at=channel), View(X, cut_at=channel)),
        measures=_body_measures(baler),
        notes=(
            _EVERY_JOINT,
            _BEVELS,
            _LINER_HOLES,
            "[[floor]], [[door_wall]], [[apron]] and both bulkheads are pulled through their thickness: "
            f"{PULLED_PLATE.value}.",
            "Weld [[window_sill]] and [[window_jamb]] along their outer edges only, and grind them flush.",
            "Grind the welds inside the chamber, the housing, the slides and the lock guides flush.",
            "Hold the chamber's and the housing's inside sizes to +1/0, flat within 0.5: "
            f"the rams run with {PLAY:g} of play.",
            "Set both slides, [[sill]] and [[keeper]] on the door and the lock bolts themselves, with the play drawn.",
            "Weld the slides with [[door_plate]] screwed to them.",
        ),
        seams=(
            *(seam for seam in found if is_of_the_box(seam)),
            *_window_seams(baler),
            *(seam for seam in found if not is_of_the_box(seam)),
            Seam(boss_weld, ("side_wall", "boss"), rim),
            Seam(boss_weld, ("door_wall", "boss"), ()),
        ),
        welding=_welding(children),
        coating=Paint(BLUE, masked=_MASKED),
    )


def lid(baler: Layout, covers: Sequence[PlacedPart]) -> Weldment:
    (face, *others), sizes, (x, z) = lid_parts.lid_box(baler), baler.sizes, baler.hinge
    plates = [*tapped_for(covers, [face]), *others]
    joints = dict.fromkeys(("nose", "saddle"), DOUBLE_BEVEL)
    (count, gap), width, eye = baler.lid_bays, baler.duty.chamber_width, baler.eye()
    edge = (width - baler.saddle_gap) / 2 - sizes.saddle_thickness - count * (gap + sizes.lid_web_thickness)
    across, half_round = width - 2 * INSET, round(math.pi * (baler.heel - HEEL))
    butt = Weld(WeldKind.BEVEL, HEEL / 2, across, groove_angle=45)
    stop = Weld(WeldKind.FILLET, FILLET, across, both_sides=True)
    turned = (
        Seam(_round_hub(baler, 2), ("hub", "saddle"), ()),
        Seam(_round_hub(baler, 2 * count), ("hub", "lid_web"), ((x + sizes.hub_outside / 2, edge, z),)),
        Seam(butt, ("heel", "lid_face"), ()),
        Seam(butt, ("heel", "lid_cover"), ((x, INSET, baler.top), (x, width / 2, baler.top))),
        Seam(Weld(WeldKind.BEVEL, FILLET, half_round, 2, groove_angle=45), ("lid_web", "heel"), ()),
        Seam(stop, ("stop", "lid_cover"), tuple((baler.stop_start, y, baler.top) for y in (INSET, width / 2))),
    )
    hinge, pin = (x, 0.0, z), (eye[0], width / 2, eye[1])
    children = _children((*plates, lid_parts.hub(baler), lid_parts.heel(baler), lid_parts.stop_bar(baler)))
    return Weldment(
        role="lid",
        name="Lid",
        children=children,
        views=(View(Y), View(MINUS_Z, Y), View(X, cut_at=hinge)),
        measures=(
            _located(hinge, pin, X),
            _located(hinge, pin, Z),
            _located(
                hinge, (baler.duty.chamber_length - INSET, 0.0, baler.duty.bale_height + sizes.liner_thickness), Z
            ),
        ),
        notes=(
            _EVERY_JOINT,
            _BEVELS,
            "Weld the webs from the middle outwards, from their outer sides, each to [[hub]] "
            "before the next is threaded on; the covers last.",
            "Grind the top flat under [[stop]] and the locks, and the heel's welds flush.",
            "Drill a vent of Ø6 into each closed bay.",
            _LINER_HOLES,
            "Dress [[lid_face]] flat within 0.5.",
        ),
        seams=(*seams(plates, joints, SINGLE_BEVEL), *turned),
        welding=_welding(children),
        coating=Paint(ORANGE, masked=_MASKED),
    )


def ram(baler: Layout, which: Ram, covers: Sequence[PlacedPart]) -> Weldment:
    plates, role = tapped_for(covers, ram_box(baler, which)), which.role
    outer = (f"{role}_{inner}{piece}" for inner in ("", "inner_") for piece in ("web", "skin"))
    children = _children(plates)
    return Weldment(
        role=role,
        name=f"Ram {which.number}",
        children=children,
        views=(View(MINUS_Z, Y), View(X, cut_at=(which.length / 2, 0, 0)), View(Y)),
        notes=(
            _EVERY_JOINT,
            _BEVELS,
            "Weld from the middle outwards, each bay's web before its skins. Grind the outside flush.",
            "Drill a vent of Ø6 into each closed bay.",
            _LINER_HOLES,
        ),
        seams=tuple(seams(plates, dict.fromkeys(outer, SINGLE_BEVEL), DOUBLE_BEVEL)),
        welding=_welding(children),
        coating=Paint(ORANGE, masked=_MASKED),
    )
