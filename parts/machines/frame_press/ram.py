"""The slabs that pass the force on, the rod's coupling and the guides. Each has its underside at z = 0."""

import math

from calcs.machines.cylinder.details import NIPPLE_THREAD
from calcs.machines.frame_press.layout import BUSH_COLLAR, BUSH_SCREW, GUIDE_POCKET, GUIDE_SCREW, Layout
from calcs.machines.frame_press.strength import steel_of
from calcs.standards.fasteners import cap_screw
from calcs.standards.materials import material
from calcs.standards.seals import housings
from calcs.standards.steel import CARBON
from calcs.standards.threads import metric
from parts.features import (
    Bottom,
    Chamfer,
    Control,
    Face,
    Feature,
    Groove,
    Holes,
    Recess,
    RecessKind,
    Stage,
    Step,
    Symbol,
    circle_points,
)
from parts.fittings import split_ring_half
from parts.forms import Plate, Turned
from parts.hardware import ring
from parts.machines.frame_press.common import both_faces, counterbored, made
from parts.machines.frame_press.side_frame import ANCHOR, BUSH_FLOAT
from parts.machining import blind_tapped
from parts.outline import rectangle
from parts.part import BRIGHT, BRONZE, ELASTOMER, PAINT_ORANGE, Bought, Charge, Lump, Part, Supply
from parts.placement import MINUS_X, MINUS_Z, ORIGIN, Vec3, Z

NIPPLE_SEAT = 1.0  # the depth of its spot face
_WIPER_LIP = 3.0
_EDGES_PAINTED = "Paint the edges RAL 2004; oil the faces"


def _cutting(grade: str) -> tuple[str, ...]:
    return () if material(grade).weldable else ("Saw, or flame cut at a preheat of 200 °C and cool slowly.",)


def saddle(press: Layout) -> Part:
    sizes, flange, circle = press.sizes, press.ram.flange, press.flange_circle
    thickness = sizes.saddle_thickness
    features = (
        *both_faces(thickness),
        Holes(flange.support_hole, thickness, (ORIGIN,), Z),
        blind_tapped(flange.screw, press.flange_fixing.thread_depth, circle_points(circle, 0), Z, circle=circle),
        counterbored(press.saddle_fixing, thickness, tuple((x, y, 0) for x, y in press.seat_points), Z),
    )
    form = Plate(rectangle(press.saddle_length, sizes.beam_spacing), thickness, features)
    notes = _cutting(sizes.saddle_material)
    return made(press, "saddle", "Saddle", form, *notes, coating=_EDGES_PAINTED, colour=PAINT_ORANGE)


def bolster(press: Layout) -> Part:
    thickness = press.sizes.bolster_thickness
    screws = counterbored(
        press.bolster_fixing, thickness, tuple((x, y, thickness) for x, y in press.seat_points), MINUS_Z
    )
    form = Plate(rectangle(press.bolster_length, press.bolster_width), thickness, (*both_faces(thickness), screws))
    return made(press, "bolster", "Bolster", form, *_cutting(press.sizes.bolster_material))


def table(press: Layout) -> Part:
    sizes, circle, thread = press.sizes, press.coupling_circle, metric(press.sizes.coupling_screw_diameter)
    thickness, ends = sizes.table_thickness, (press.duty.span / 2, -press.duty.span / 2)
    pockets = tuple((x, 0.0, thickness) for x in ends)
    features = (
        *both_faces(thickness),
        Holes(thread.minor, thickness, circle_points(circle, thickness), MINUS_Z, thread=thread, circle=circle),
        Holes(
            sizes.guide_rod_diameter,
            GUIDE_POCKET,
            pockets,
            MINUS_Z,
            Bottom.FLAT,
            fit="H7",
            position_tolerance=0.2,
            note="Floors parallel to A within 0.01",
        ),
        counterbored(
            press.guide_fixing, thickness - GUIDE_POCKET, tuple((x, 0, 0) for x in ends), Z, bottom=Bottom.BREAKS_IN
        ),
    )
    form = Plate(rectangle(press.table_length, press.table_width), thickness, features)
    notes = _cutting(sizes.table_material)
    return made(press, "table", "Table", form, *notes, coating=_EDGES_PAINTED, colour=PAINT_ORANGE)


def _ring_holes(press: Layout, points: tuple[Vec3, ...], thickness: float) -> Holes:
    hole = cap_screw(press.sizes.coupling_screw_diameter).clearance_hole
    return Holes(hole, thickness, points, Z, circle=press.coupling_circle)


def anchor_ring(press: Layout) -> Part:
    height = press.anchor_height
    features = (_ring_holes(press, circle_points(press.coupling_circle, 0), height), Face(height, limits=(0.1, 0.0)))
    form = Turned((Step(press.ring_outside, height),), (Step(press.ring_bore, height),), features)
    note = "It must stand 0.1 to 0.3 higher than the collar of the delivered rod."
    return Part("anchor_ring", "Anchor ring", form, CARBON, Supply.PLATE, (note,))


def split_ring(press: Layout) -> Part:
    return split_ring_half(
        steel_of(press, "split_ring").grade,
        press.ring_outside,
        press.ring_bore,
        press.sizes.split_ring_thickness,
        lip_bore=press.lip_bore,
        lip_thickness=press.lip_thickness,
        circle=press.coupling_circle,
        screw=press.sizes.coupling_screw_diameter,
    )


def guide_rod(press: Layout) -> Part:
    diameter, length = press.sizes.guide_rod_diameter, press.guide_length
    bar = Step(diameter, length, Chamfer(1), Chamfer(5, 20), stage=Stage.CUT, fit="f7", datum="A")
    features = (
        Face(0, MINUS_Z, control=Control(Symbol.PERPENDICULARITY, 0.01, ("A",))),
        blind_tapped(metric(GUIDE_SCREW), press.guide_fixing.thread_depth, (ORIGIN,), Z),
    )
    note = f"Ø{diameter:g} is bought ground and hard-chromed, 25 µm. Use soft jaws."
    form = Turned((bar,), features=features)
    return Part("guide_rod", "Guide rod", form, CARBON, Supply.CHROME_BAR, (note,), colour=BRIGHT)


def bush_collar(press: Layout) -> float:
    return press.bush_circle.diameter + 18


def nipple_level(press: Layout) -> float:
    return press.bush_reach + 8


def wiper_levels(press: Layout) -> tuple[float, float]:
    width = housings(press.sizes.guide_rod_diameter).wiper.width
    return _WIPER_LIP, press.bush_reach + BUSH_COLLAR - _WIPER_LIP - width


def bush(press: Layout) -> Part:
    """Its collar is at the top, with the nipple on +X."""
    rod, reach, circle, collar = press.sizes.guide_rod_diameter, press.bush_reach, press.bush_circle, bush_collar(press)
    seat, level = housings(rod).wiper, nipple_level(press)
    wipers = (
        Groove(start, seat.width, rod + 2 * seat.depth, True, (0.2, 0.0), fit="H9", note="for [[guide_wiper]]")
        for start in wiper_levels(press)
    )
    spot_face = Recess(RecessKind.SPOT_FACE, 10, NIPPLE_SEAT)
    depth, point = (collar - rod) / 2, (collar / 2, 0.0, level)
    hole = cap_screw(BUSH_SCREW).clearance_hole + 2 * BUSH_FLOAT
    features: tuple[Feature, ...] = (
        *wipers,
        Groove(level - 3, 6, rod + 3, True, note="for grease"),
        Face(reach, MINUS_Z, control=Control(Symbol.PERPENDICULARITY, 0.02, ("A",))),
        Holes(hole, BUSH_COLLAR, circle_points(circle, reach + BUSH_COLLAR), MINUS_Z, circle=circle),
        Holes(NIPPLE_THREAD.minor, depth, (point,), MINUS_X, Bottom.BREAKS_IN, NIPPLE_THREAD, 8, spot_face),
    )
    form = Turned(
        (Step(press.bush_outside, reach), Step(collar, BUSH_COLLAR)),
        (Step(rod, reach + BUSH_COLLAR, fit="H8", roughness=1.6, datum="A"),),
        features,
        measured_from=reach,
    )
    return Part("bush", "Guide bush", form, "CuSn12", Supply.TUBE, coating="Grease the bore", colour=BRONZE)


def wiper(press: Layout) -> Bought:
    rod = press.sizes.guide_rod_diameter
    seat = housings(rod).wiper
    outside = rod + 2 * seat.depth
    return Bought(
        "guide_wiper",
        "Guide wiper",
        f"Snap-in wiper, housing {rod:g} × {outside:g} × {seat.width:g}",
        (Charge("cylinder seal, each"), Charge("wiper, by length", math.pi * rod / 1000)),
        0.01,
        (Lump(ring(outside, rod, seat.width)),),
        "PU",
        sectioned=True,
        colour=ELASTOMER,
    )


SPRING_PIN = Bought("bush_pin", "Spring pin", "ISO 8752 8 × 45", (Charge("fastener, each", 3),), 0.01, material="Steel")
FLOOR_ANCHOR = Bought(
    "floor_anchor",
    "Floor anchor",
    f"Bonded stud M{ANCHOR:g} × 260, class 8.8, with nut, washer and resin",
    (Charge("floor anchor"),),
    0.7,
    material="Steel",
)
