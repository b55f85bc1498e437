"""The distances and gaps that keep a person from a machine's moving parts, in mm.

The figures are those of ISO 13854, 13855 and 13857, recalled without the standards' text.
"""

from typing import Annotated

from calcs.core.formula import formula
from calcs.core.term import Symbol, larger

CRUSHING_SOURCE = "ISO 13854"
REACH_SOURCE = "ISO 13857"

# The least gap in which a body is not crushed.
BODY_GAP = 500.0

CURTAIN_OWN_RESPONSE = 0.02  # s, to which a light curtain is bought
MESH_OPENING = 20.0  # the side of a square hole in a guard's panel
FENCE_POST = 50.0  # the side of its tube
GAP_UNDER_A_FENCE = 180.0  # the widest through which nobody can crawl

# By the side of a square opening, how far a person reaches through it.
_REACH_THROUGH = {4: 2.0, 6: 5.0, 8: 15.0, 10: 25.0, 12: 80.0, 30: 120.0, 40: 200.0, 120: 850.0}
# By the height of a fence, how far a person reaches over it, at whatever height is worst.
_REACH_OVER = {2700: 0.0, 2500: 100.0, 2400: 300.0, 2200: 400.0, 2000: 600.0, 1800: 800.0, 1600: 900.0, 1400: 1100.0}
_REACH_OVER_A_LOW_FENCE = 1500.0

_HAND_SPEED = 2000.0  # mm/s, over the first 500 mm
_ARM_SPEED = 1600.0
_HAND_REACH = 500.0
_NEAREST_CURTAIN = 100.0

StoppingTime = Annotated[float, Symbol("T", "s", "From breaking a beam until the machine stands still")]
Resolution = Annotated[float, Symbol("d", "mm", "Resolution of the light curtain")]
Distance = Annotated[float, Symbol("S", "mm", "Least distance from the danger")]


def reach_through(opening: float) -> float:
    """Return how far a guard with square openings must stand from the danger.

    >>> reach_through(20)
    120.0
    """
    return next(reach for widest, reach in _REACH_THROUGH.items() if opening <= widest)


def reach_over(fence_height: float) -> float:
    """Return how far a fence must stand from the danger, so that nobody reaches it over the top.

    >>> reach_over(2000)
    600.0
    """
    return next((reach for height, reach in _REACH_OVER.items() if fence_height >= height), _REACH_OVER_A_LOW_FENCE)


def curtain_distance(*, stopping_time: float, resolution: float) -> float:
    """Return how far an upright light curtain, of up to 40 mm resolution, must stand from the danger.

    >>> curtain_distance(stopping_time=0.1, resolution=30), curtain_distance(stopping_time=0.4, resolution=14)
    (328.0, 640.0)
    """
    by_hand = approach_distance(
        speed=_HAND_SPEED, stopping_time=stopping_time, resolution=resolution, least=_NEAREST_CURTAIN
    )
    if by_hand <= _HAND_REACH:
        return by_hand
    return approach_distance(speed=_ARM_SPEED, stopping_time=stopping_time, resolution=resolution, least=_HAND_REACH)


@formula(source="ISO 13855")
def approach_distance(
    *,
    speed: Annotated[float, Symbol("K", "mm/s", "Speed of approach")],
    stopping_time: StoppingTime,
    resolution: Resolution,
    least: float,
) -> Distance:
    """Return how far a hand gets past a light curtain before the machine has stopped.

    >>> approach_distance(speed=2000, stopping_time=0.1, resolution=14, least=100)
    200.0
    """
    return larger(speed * stopping_time + 8 * (resolution - 14), least)
