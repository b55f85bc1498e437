"""The shapes that the power unit's envelopes are made of. Sizes and masses of bought items are estimates."""

from collections.abc import Iterable
from dataclasses import replace

from parts.features import Chamfer, Step
from parts.forms import Block, Turned
from parts.outline import rectangle
from parts.part import BLACKENED, Bought, Charge, Colour, EnvelopeSolid
from parts.placement import HERE, Placement, at

MACHINE_GREY: Colour = (0.45, 0.5, 0.54)
CABINET_GREY: Colour = (0.8, 0.81, 0.78)
SAFETY_RED: Colour = (0.8, 0.1, 0.1)


def bought_item(
    role: str,
    name: str,
    designation: str,
    *,
    mass: float,
    envelope: Iterable[EnvelopeSolid] = (),
    price: str,
    size: float = 0.0,
    colour: Colour = BLACKENED,
) -> Bought:
    """Make a bought item that is charged to the line `price`, and with a `size` to that line's "by size" too."""
    charges = (Charge(price), Charge(f"{price}, by size", round(size, 3))) if size else (Charge(price),)
    return Bought(
        f"unit.{role}",
        name,
        designation=designation,
        charges=charges,
        mass=round(mass, 2),
        envelope=tuple(envelope),
        colour=colour,
    )


def round_solid(*steps: Step, place: Placement = HERE) -> EnvelopeSolid:
    """Return a round envelope of steps along +Z, with a chamfered top."""
    *lower, top = steps
    chamfer = Chamfer(round(min(top.diameter, top.length) / 8, 1) or 0.01)
    return EnvelopeSolid(Turned((*lower, replace(top, end=chamfer))), place)


def box_solid(length: float, width: float, height: float, x: float = 0, y: float = 0, z: float = 0) -> EnvelopeSolid:
    """Return a box-shaped envelope, with the middle of its underside at (x, y, z)."""
    return EnvelopeSolid(Block(rectangle(length, width), height), at(x, y, z))
