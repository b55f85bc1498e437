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

_COLLAR_RIM = 9  # outside the bolt circle
_NIPPLE_HEIGHT = 8  # above the collar's underside
_GREASE_GROOVE_WIDTH = 6
_GREASE_GROOVE_DEPTH = 1.5


def guide_rod(press: Layout) -> Part:
    diameter = press.sizes.guide_rod_diameter
    length = press.guide_length
    bar = Step(
        diameter, length, start=Chamfer(1), end=Chamfer(length=5, angle=20), stage=Stage.CUT, fit="f7", datum="A"
    )
    features = (
        Face(0, normal=MINUS_Z, control=GeometricTolerance(Characteristic.PERPENDICULARITY, 0.01, datums=("A",))),
        blind_tapped(metric(GUIDE_SCREW), thread_depth=press.guide_fixing.thread_depth, points=(ORIGIN,), direction=Z),
    )
    note = f"Ø{diameter:g} is bought ground and hard-chromed, 25 µm. Use soft jaws."
    form = Turned((bar,), features=features)
    return Part("guide_rod", "Guide rod", form, CARBON, supply=Supply.CHROME_BAR, notes=(note,), colour=BRIGHT)


def bush_collar(press: Layout) -> float:
    """Return the diameter of the bush's collar."""
    return press.bush_circle.diameter + 2 * _COLLAR_RIM


def nipple_level(press: Layout) -> float:
    """Return the height of the grease nipple above the bush's underside."""
    return press.bush_reach + _NIPPLE_HEIGHT


def wiper_seats(press: Layout) -> tuple[Seat, ...]:
    """Return the grooves of the wipers at the two ends of the bush."""
    rod = press.sizes.guide_rod_diameter
    housing = housings(rod).wiper
    starts = WIPER_LIP, press.bush_reach + BUSH_COLLAR - WIPER_LIP - housing.width
    return tuple(Seat(start=start, width=housing.width, floor=rod + 2 * housing.depth, sealed=rod) for start in starts)


def bush(press: Layout) -> Part:
    """Make a guide bush, with its collar at the top and its grease nipple on +X."""
    rod = press.sizes.guide_rod_diameter
    reach = press.bush_reach
    circle = press.bush_circle
    collar = bush_collar(press)
    level = nipple_level(press)
    wipers = (
        Groove(
            start=seat.start,
            width=seat.width,
            floor=seat.floor,
            inside=True,
            width_limits=(0.2, 0.0),
            fit="H9",
            note="for [[guide_wiper]]",
        )
        for seat in wiper_seats(press)
    )
    hole = cap_screw(BUSH_SCREW).clearance_hole + 2 * BUSH_FLOAT
    features: tuple[Feature, ...] = (
        *wipers,
        Groove(
            start=level - _GREASE_GROOVE_WIDTH / 2,
            width=_GREASE_GROOVE_WIDTH,
            floor=rod + 2 * _GREASE_GROOVE_DEPTH,
            inside=True,
            note="for grease",
        ),
        Face(reach, normal=MINUS_Z, control=GeometricTolerance(Characteristic.PERPENDICULARITY, 0.02, datums=("A",))),
        Holes(
            diameter=hole,
            depth=BUSH_COLLAR,
            points=circle_points(circle, reach + BUSH_COLLAR),
            direction=MINUS_Z,
            circle=circle,
        ),
        nipple_hole((collar / 2, 0.0, level), (collar - rod) / 2),
    )
    form = Turned(
        (Step(press.bush_outside, reach), Step(collar, BUSH_COLLAR)),
        (Step(diameter=rod, length=reach + BUSH_COLLAR, fit="H8", roughness=1.6, datum="A"),),
        features,
        measured_from=reach,
    )
    return Part(
        "bush", "Guide bush", form, "CuSn12", supply=Supply.TUBE, coating=Uncoated(greased="the bore"), colour=BRONZE
    )


def wiper(press: Layout) -> Bought:
    return seals.wiper("guide_wiper", "Guide wiper", wiper_seats(press)[0])


SPRING_PIN = Bought(
    "bush_pin",
    "Spring pin",
    designation="ISO 8752 8 × 45",
    charges=(Charge("fastener, each", 3),),
    mass=0.01,
    material="Steel",
)
