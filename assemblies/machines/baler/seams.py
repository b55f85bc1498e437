"""Finds the joints of a weldment of square-set plates, so that none is left without a weld."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from assemblies.model import Seam
from calcs.elements.joints import Weld, WeldKind
from parts.forms import Block, Plate
from parts.machines.baler.plates import Box, PlacedPart, box_of
from parts.placement import Vec3

_TOUCH = 1e-3
_ROOT_FACE, _ROOT_GAP, _BEVEL = 2.0, 2.0, 45.0
_RETURN = 80.0  # a joint no longer than this is only the end of a longer one between the same parts
_MOST_POINTS = 24


class Joint(NamedTuple):
    """How a piece is welded to those set before it. Without a leg it is a butt, through the whole of the edge."""

    leg: float = 0.0
    both_sides: bool = True


DOUBLE_BEVEL, SINGLE_BEVEL = Joint(), Joint(both_sides=False)


class _Edge(NamedTuple):
    """A cut face that lies square to an axis."""

    axis: int
    box: Box


class _Body(NamedTuple):
    piece: PlacedPart
    role: str
    box: Box
    edges: tuple[_Edge, ...]


class _Kind(NamedTuple):
    """What like joints have in common."""

    edged: str  # the role whose edge abuts
    other: str
    width: float
    length: float


def _body(piece: PlacedPart) -> _Body:
    form, place = piece.part.form, piece.placement.point
    assert isinstance(form, Plate | Block)
    corners, edges = form.outline.corners, []
    for index, (x, y, _) in enumerate(corners):
        before = corners[index - 1]
        if min(abs(x - before.x), abs(y - before.y)) < _TOUCH:
            (a, b, c), (d, e, f) = place((before.x, before.y, 0.0)), place((x, y, form.length))
            sides = abs(a - d), abs(b - e), abs(c - f)
            box = (min(a, d), min(b, e), min(c, f)), (max(a, d), max(b, e), max(c, f))
            edges.append(_Edge(sides.index(min(sides)), box))
    return _Body(piece, piece.part.role, box_of(piece), tuple(edges))


def _touch(first: Box, second: Box) -> bool:
    (a, b), (c, d) = first, second
    return not (
        a[1] > d[1] + _TOUCH
        or c[1] > b[1] + _TOUCH
        or a[0] > d[0] + _TOUCH
        or c[0] > b[0] + _TOUCH
        or a[2] > d[2] + _TOUCH
        or c[2] > b[2] + _TOUCH
    )


def _sides(box: Box) -> list[float]:
    return sorted(end - start for start, end in zip(*box, strict=True))


def _has_metal_at(body: _Body, contact: Box, axis: int) -> bool:
    """A U frame or a slide does not fill its box."""
    form, (low, high) = body.piece.part.form, contact
    assert isinstance(form, Plate | Block)
    if len(form.outline.corners) <= 4:
        return True
    middle = [(start + end) / 2 for start, end in zip(low, high, strict=True)]
    middle[axis] += 0.5 if abs(low[axis] - body.box[0][axis]) < _TOUCH else -0.5
    x, y, _ = body.piece.placement.local_point((middle[0], middle[1], middle[2]))
    sides = pairwise((form.outline.corners[-1], *form.outline.corners))
    return sum((a.y > y) != (b.y > y) and x < a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y) for a, b in sides) % 2 == 1


def _landings(edged: _Body, other: _Body) -> Iterator[tuple[_Kind, Box]]:
    """Where one piece's edges lie on the outside of the other's box."""
    c, d = other.box
    for axis, (a, b) in edged.edges:
        if min(abs(a[axis] - c[axis]), abs(a[axis] - d[axis])) < _TOUCH and _touch((a, b), other.box):
            low = max(a[0], c[0]), max(a[1], c[1]), max(a[2], c[2])
            high = min(b[0], d[0]), min(b[1], d[1]), min(b[2], d[2])
            _, width, length = _sides((low, high))
            if width > 1 and _has_metal_at(other, (low, high), axis):
                yield _Kind(edged.role, other.role, round(width, 1), float(round(length))), (low, high)


def _points(contact: Box) -> Iterator[Vec3]:
    """Along both of its long sides."""
    low, high = contact
    longest = max(range(3), key=lambda axis: high[axis] - low[axis])
    levels = [{low[axis], high[axis]} for axis in range(3)]
    levels[longest] |= {(low[longest] + high[longest]) / 2}
    return ((x, y, z) for x, y, z in product(*map(sorted, levels)))


def _weld(joint: Joint, kind: _Kind, runs: int) -> Weld:
    if joint.leg:
        return Weld(WeldKind.FILLET, joint.leg, kind.length, runs, joint.both_sides)
    depth = max(kind.width / (2 if joint.both_sides else 1), _ROOT_FACE)
    return Weld(
        WeldKind.BEVEL,
        depth,
        kind.length,
        runs,
        joint.both_sides,
        full_penetration=True,
        groove_angle=_BEVEL,
        root_face=_ROOT_FACE,
        root_gap=_ROOT_GAP,
    )


def seams(pieces: Sequence[PlacedPart], joints: Mapping[str, Joint], otherwise: Joint) -> Iterator[Seam]:
    """One for each set of like joints, in the order of welding. Each part's longest has points, and so a symbol.

    `joints` are by the role that is set later, or by "<edged role> to <other role>".
    """
    bodies = [_body(piece) for piece in pieces]
    found: dict[str, dict[_Kind, list[Box]]] = {}
    for index, body in enumerate(bodies):
        for earlier in bodies[:index]:
            if _touch(body.box, earlier.box):
                for kind, contact in list(_landings(body, earlier)) or _landings(earlier, body):
                    found.setdefault(body.role, {}).setdefault(kind, []).append(contact)
    for role, met in found.items():
        main = max(met, key=lambda kind: kind.length)
        points = [point for contact in met[main] for point in _points(contact)]
        for kind, contacts in met.items():
            if kind.length <= _RETURN and any(each[:2] == kind[:2] and each.length > _RETURN for each in met):
                continue
            joint = joints.get(f"{kind.edged} to {kind.other}") or joints.get(role, otherwise)
            arrows = tuple(points[:: len(points) // _MOST_POINTS + 1]) if kind is main else ()
            yield Seam(_weld(joint, kind, len(contacts)), (kind.edged, kind.other), arrows)
