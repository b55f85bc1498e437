"""Finds the joints of a weldment whose plates are set square to the axes, so that none is left without a weld."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, product
from typing import NamedTuple, TypeAlias

import shapely

from assemblies.machines.welding import BEVEL_ANGLE
from assemblies.model import Seam
from calcs.elements.joints import Weld, WeldKind
from parts.forms import Block, Plate
from parts.machines.baler.plates import Box, PlacedPart, box_of
from parts.placement import Vec3

_TOUCHING = 1e-3  # mm
_NARROWEST_JOINT = 1.0  # mm
_PROBE_DEPTH = 0.5  # mm under a face
_ROOT_FACE = 2.0
_ROOT_GAP = 2.0
_LONGEST_END_RETURN = 80.0  # a joint no longer than this is only the end of a longer one between the same parts
_MOST_ARROW_POINTS = 24


class Preparation(NamedTuple):
    """How a joint is welded. Without a fillet's leg it is a butt, through the whole of the edge."""

    fillet_leg: float = 0.0
    both_sides: bool = True


DOUBLE_BEVEL = Preparation(both_sides=True)
SINGLE_BEVEL = Preparation(both_sides=False)

# By the role of the piece that is set later or, for one joint only, by the roles of the edge and of the face.
Preparations: TypeAlias = Mapping[str | tuple[str, str], Preparation]


class _Edge(NamedTuple):
    """A cut edge of a plate, which is a face that lies square to an axis."""

    axis: int
    box: Box


class _PlacedPlate(NamedTuple):
    piece: PlacedPart
    corners: list[tuple[float, float]]  # in its own frame
    box: Box
    edges: tuple[_Edge, ...]


class _Joint(NamedTuple):
    """What like joints have in common."""

    roles: tuple[str, str]  # of the plate whose edge abuts, and of the one whose face it meets
    width: float
    length: float


def _placed_plate(piece: PlacedPart) -> _PlacedPlate:
    form = piece.part.form
    assert isinstance(form, Plate | Block)
    corners = [(corner.x, corner.y) for corner in form.outline.corners]
    edges = []
    for start, end in pairwise((corners[-1], *corners)):
        is_square = min(abs(end[0] - start[0]), abs(end[1] - start[1])) < _TOUCHING
        if is_square:
            near = piece.placement.point((*start, 0.0))
            far = piece.placement.point((*end, form.length))
            box = _lowest(near, far), _highest(near, far)
            sides = _sides(box)
            edges.append(_Edge(axis=sides.index(min(sides)), box=box))
    return _PlacedPlate(piece, corners, box_of(piece), tuple(edges))


def _lowest(first: Vec3, second: Vec3) -> Vec3:
    return min(first[0], second[0]), min(first[1], second[1]), min(first[2], second[2])


def _highest(first: Vec3, second: Vec3) -> Vec3:
    return max(first[0], second[0]), max(first[1], second[1]), max(first[2], second[2])


def _sides(box: Box) -> list[float]:
    return [end - start for start, end in zip(*box, strict=True)]


def _touch(first: Box, second: Box) -> bool:
    low, high = first
    other_low, other_high = second
    # Written out, since it runs for every pair of plates.
    return not (
        low[1] > other_high[1] + _TOUCHING
        or other_low[1] > high[1] + _TOUCHING
        or low[0] > other_high[0] + _TOUCHING
        or other_low[0] > high[0] + _TOUCHING
        or low[2] > other_high[2] + _TOUCHING
        or other_low[2] > high[2] + _TOUCHING
    )


def _has_metal_at(plate: _PlacedPlate, contact: Box, axis: int) -> bool:
    """Tell whether there is metal under a contact on a plate's box. A U frame or a slide does not fill its box."""
    if len(plate.corners) <= 4:
        return True
    low, high = contact
    probe = [(start + end) / 2 for start, end in zip(low, high, strict=True)]
    is_on_low_side = abs(low[axis] - plate.box[0][axis]) < _TOUCHING
    probe[axis] += _PROBE_DEPTH if is_on_low_side else -_PROBE_DEPTH
    x, y, _ = plate.piece.placement.local_point((probe[0], probe[1], probe[2]))
    return bool(shapely.intersects_xy(shapely.polygons(plate.corners), x, y))


def _contacts(abutting: _PlacedPlate, other: _PlacedPlate) -> Iterator[tuple[_Joint, Box]]:
    """Yield each place where an edge of one plate lies on the outside of the other."""
    roles = (abutting.piece.part.role, other.piece.part.role)
    other_low, other_high = other.box
    for axis, (low, high) in abutting.edges:
        gap = min(abs(low[axis] - other_low[axis]), abs(low[axis] - other_high[axis]))
        if gap < _TOUCHING and _touch((low, high), other.box):
            contact = _highest(low, other_low), _lowest(high, other_high)
            _, width, length = sorted(_sides(contact))
            if width > _NARROWEST_JOINT and _has_metal_at(other, contact, axis):
                yield _Joint(roles, width=round(width, 1), length=float(round(length))), contact


def _arrow_points(contact: Box) -> Iterator[Vec3]:
    """Yield the ends and the middle of both long sides of a contact."""
    low, high = contact
    longest = max(range(3), key=lambda axis: high[axis] - low[axis])
    levels = [{low[axis], high[axis]} for axis in range(3)]
    levels[longest] |= {(low[longest] + high[longest]) / 2}
    return ((x, y, z) for x, y, z in product(*map(sorted, levels)))


def _weld(preparation: Preparation, joint: _Joint, runs: int) -> Weld:
    leg, both_sides = preparation
    if leg:
        return Weld(WeldKind.FILLET, size=leg, length=joint.length, runs=runs, both_sides=both_sides)
    return Weld(
        WeldKind.BEVEL,
        size=max(joint.width / (2 if both_sides else 1), _ROOT_FACE),
        length=joint.length,
        runs=runs,
        both_sides=both_sides,
        full_penetration=True,
        groove_angle=BEVEL_ANGLE,
        root_face=_ROOT_FACE,
        root_gap=_ROOT_GAP,
    )


def _joints_by_role(pieces: Sequence[PlacedPart]) -> dict[str, dict[_Joint, list[Box]]]:
    """Return, for each role, the joints that it makes with the pieces set before it, and where each of them lies."""
    plates = [_placed_plate(piece) for piece in pieces]
    found: dict[str, dict[_Joint, list[Box]]] = defaultdict(lambda: defaultdict(list))
    for index, plate in enumerate(plates):
        for earlier in plates[:index]:
            if _touch(plate.box, earlier.box):
                for joint, contact in list(_contacts(plate, earlier)) or _contacts(earlier, plate):
                    found[plate.piece.part.role][joint].append(contact)
    return found


def seams(pieces: Sequence[PlacedPart], preparations: Preparations, otherwise: Preparation) -> Iterator[Seam]:
    """Yield a seam for each set of like joints, in the order of welding.

    Only each part's longest seam has points for an arrow, and so a symbol.
    """
    for role, joints in _joints_by_role(pieces).items():
        longest = max(joints, key=lambda joint: joint.length)
        points = [point for contact in joints[longest] for point in _arrow_points(contact)]
        arrows = tuple(points[:: len(points) // _MOST_ARROW_POINTS + 1])
        have_long_joint = {joint.roles for joint in joints if joint.length > _LONGEST_END_RETURN}
        for joint, contacts in joints.items():
            if joint.length <= _LONGEST_END_RETURN and joint.roles in have_long_joint:
                continue
            preparation = preparations.get(joint.roles) or preparations.get(role, otherwise)
            yield Seam(_weld(preparation, joint, runs=len(contacts)), joint.roles, arrows if joint is longest else ())
