"""What the parts of several machines have alike."""

from calcs.machines.cylinder.details import NIPPLE_THREAD
from parts.features import Bottom, Holes, Recess, RecessKind
from parts.part import Bought, Charge
from parts.placement import MINUS_X, Vec3

BLUE, ORANGE, YELLOW = "RAL 5005", "RAL 2004", "RAL 1003"
ANCHOR = 20.0  # the thread of a floor anchor
NIPPLE_SEAT = 1.0  # the depth of its spot face
_NIPPLE_SEAT_DIAMETER, _NIPPLE_TAPPING = 10, 8


def nipple_hole(point: Vec3, reach: float) -> Holes:
    """From +X, until it breaks into a bore at `reach`."""
    seat, tapping = Recess(RecessKind.SPOT_FACE, _NIPPLE_SEAT_DIAMETER, NIPPLE_SEAT), min(_NIPPLE_TAPPING, reach)
    return Holes(NIPPLE_THREAD.minor, reach, (point,), MINUS_X, Bottom.BREAKS_IN, NIPPLE_THREAD, tapping, seat)


def floor_anchor(role: str, name: str, *, price: str) -> Bought:
    """Make a bonded anchor that is charged to the line `price` of the price book."""
    designation = f"Bonded stud M{ANCHOR:g} × 260, class 8.8, with nut, washer and resin"
    return Bought(role, name, designation, (Charge(price),), 0.7, material="Steel")
