"""Ways of placing pieces that the machines share."""

from collections.abc import Iterable

from assemblies.model import Instance
from parts.part import Part
from parts.placement import Placement, Vec3, X, Z, along, at

BOTH_WAYS = (1, -1)


def moved(pieces: Iterable[Instance], frame: Placement) -> list[Instance]:
    """Return pieces that are given in `frame`, placed in that frame's parent."""
    return [Instance(item, frame @ placement) for item, placement in pieces]


def centred(part: Part, centre: Vec3, *, axis: Vec3, up: Vec3 = Z) -> Instance:
    """Place a part with its length along `axis`, the middle of that at `centre`, and its own X towards `up`."""
    start = along(centre, axis, -part.form.length / 2)
    return Instance(part, at(*start, z_axis=axis, x_axis=X if axis == up else up))
