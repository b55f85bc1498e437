"""The rods that steady the table, and their bushes. Each has its underside at z = 0."""

from calcs.machines.cylinder.details import Seat
from calcs.machines.cylinder.geometry import WIPER_LIP
from calcs.machines.frame_press.geometry import BUSH_COLLAR, BUSH_SCREW, GUIDE_SCREW, Layout
from calcs.standards.fasteners import cap_screw
from calcs.standards.seals import housings
from calcs.standards.steel import CARBON
from calcs.standards.threads import metric
from parts.features import (
    Chamfer,
    Characteristic,
    Face,
    Feature,
    GeometricTolerance,
    Groove,
    Holes,
    Stage,
    Step,
    circle_points,
)
from parts.forms import Turned
from parts.machines.common import nipple_hole
from parts.machines.cylinder import seals
from parts.machines.frame_press.side_frame import BUSH_FLOAT
from parts.machining import blind_tapped
from parts.part import BRIGHT, BRONZE, Bought, Charge, Part, Supply
from parts.placement import MINUS_Z, ORIGIN, Z
from parts.treatments import Uncoated


def guide_rod(press: Layout) -> Part:
    diameter, length = press.sizes.guide_rod_diameter, press.guide_length
    bar = Step(diameter, length, Chamfer(1), Chamfer(5, 20), stage=Stage.CUT, fit="f7", datum="A")
    features = (
        Face(0, MINUS_Z, control=GeometricTolerance(Characteristic.PERPENDICULARITY, 0.01, ("A",))),
        blind_tapped(metric(GUIDE_SCREW), press.guide_fixing.thread_depth, (ORIGIN,), Z),
    )
    note = f"Ø{diameter:g} is bought ground and hard-chromed, 25 µm. Use soft jaws."
    form = Turned((bar,), features=features)
    return Part("guide_rod", "Guide rod", form, CARBON, Supply.CHROME_BAR, (note,), colour=BRIGHT)


def bush_collar(press: Layout) -> float:
    return press.bush_circle.diameter + 18


def nipple_level(press: Layout) -> float:
    return press.bush_reach + 8


def wiper_seats(press: Layout) -> tuple[Seat, ...]:
    rod = press.sizes.guide_rod_diameter
    housing = housings(rod).wiper
    starts = WIPER_LIP, press.bush_reach + BUSH_COLLAR - WIPER_LIP - housing.width
    return tuple(Seat(start=start, width=housing.width, floor=rod + 2 * housing.depth, sealed=rod) for start in starts)


def bush(press: Layout) -> Part:
    """Its collar is at the top, with the nipple on +X."""
    rod, reach, circle, collar = press.sizes.guide_rod_diameter, press.bush_reach, press.bush_circle, bush_collar(press)
    level = nipple_level(press)
    wipers = (
        Groove(seat.start, seat.width, seat.floor, True, (0.2, 0.0), fit="H9", note="for [[guide_wiper]]")
        for seat in wiper_seats(press)
    )
    hole = cap_screw(BUSH_SCREW).clearance_hole + 2 * BUSH_FLOAT
    features: tuple[Feature, ...] = (
        *wipers,
        Groove(level - 3, 6, rod + 3, True, note="for grease"),
        Face(reach, MINUS_Z, control=GeometricTolerance(Characteristic.PERPENDICULARITY, 0.02, ("A",))),
        Holes(hole, BUSH_COLLAR, circle_points(circle, reach + BUSH_COLLAR), MINUS_Z, circle=circle),
        nipple_hole((collar / 2, 0.0, level), (collar - rod) / 2),
    )
    form = Turned(
        (Step(press.bush_outside, reach), Step(collar, BUSH_COLLAR)),
        (Step(rod, reach + BUSH_COLLAR, fit="H8", roughness=1.6, datum="A"),),
        features,
        measured_from=reach,
    )
    return Part("bush", "Guide bush", form, "CuSn12", Supply.TUBE, coating=Uncoated(greased="the bore"), colour=BRONZE)


def wiper(press: Layout) -> Bought:
    return seals.wiper("guide_wiper", "Guide wiper", wiper_seats(press)[0])


SPRING_PIN = Bought("bush_pin", "Spring pin", "ISO 8752 8 × 45", (Charge("fastener, each", 3),), 0.01, material="Steel")
