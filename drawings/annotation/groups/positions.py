"""Locates a weldment's pieces by dimensions, and by a table where those are not enough."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from assemblies.mesh import placed
from assemblies.model import Leaf
from drawings.annotation import symbols
from drawings.annotation.groups.group_views import GroupViews
from drawings.annotation.groups.measures import rounded
from drawings.annotation.levels import AXES, edges_at, is_drawn
from drawings.annotation.marks import Callout, Panel, Target, Wording
from drawings.annotation.plan import Column, Table
from drawings.annotation.view_set import Baseline, axis_of, is_same
from drawings.lettering import SMALL, number_text
from drawings.projection.wireframe import points_of
from parts.bodies import base_body
from parts.features import Stage
from parts.forms import Turned
from parts.part import Part
from parts.placement import Vec3
from parts.solids import shape_of
from parts.volume import box_of_body

Corners: TypeAlias = tuple[Vec3, Vec3]

_MOST_TRIED = 16  # points of a face, in looking for one that shows
_MOST_EDGES = 4  # on which the leader to a zero may end
_ALONG_AN_EDGE = (0.04, 0.3, 0.7, 0.96)
_PLAIN_TO_SEE = 4  # pieces; with more, a dimension names the one that it places
_FEW_PIECES = 10  # up to here, a piece that butts against another is given its position too, for reference
_MANY_PIECES = 20  # beyond, it is hard to see from the views what is flush with what
_THIN = 0.15  # of its width
_NAMES = "XYZ"


class _WeldedPiece(NamedTuple):
    leaf: Leaf
    part: Part
    box: Corners
    item: int  # in the cut list

    @property
    def slopes(self) -> bool:
        """Whether it is askew to the weldment's axes, so that the box round it is none of its faces."""
        frame = self.leaf.placement
        axes = (frame.z_axis,) if isinstance(self.part.form, Turned) else (frame.z_axis, frame.x_axis)
        return any(axis_of(axis) is None for axis in axes)

    def holds(self, point: Vec3) -> bool:
        return all(low - 1e-3 < level < high + 1e-3 for low, high, level in zip(*self.box, point, strict=True))

    def faces(self, axis: int) -> list[float]:
        """Return the levels by which a welder sets it: its two ends, or the axis of a round one."""
        form = self.part.form
        frame = self.leaf.placement
        if isinstance(form, Turned) and axis_of(frame.z_axis) not in (axis, None):
            return [frame.origin[axis]]
        return [corner[axis] for corner in (self.box if self.slopes else box_of_body(base_body(form), frame))]


def _pieces(group_views: GroupViews, items: dict[str, int]) -> list[_WeldedPiece]:
    """List the weldment's made pieces, the heaviest first."""
    both = zip(group_views.leaves, group_views.boxes, strict=True)
    found = (
        _WeldedPiece(leaf, leaf.item, box, items[leaf.owner.role]) for leaf, box in both if isinstance(leaf.item, Part)
    )
    return sorted(found, key=lambda piece: -piece.part.mass)


def locate_pieces(group_views: GroupViews, items: dict[str, int]) -> bool:
    """Dimension the position of each piece, and tell whether that is all that the welder needs.

    Each piece's own sheet fixes its faces to each other, so one dimension places it, or none if it butts.
    """
    pieces = _pieces(group_views, items)
    located = [done for axis in range(3) for done in _locate_along(group_views, pieces, axis)]
    return all(located) and len(pieces) <= _MANY_PIECES


def _locate_along(group_views: GroupViews, pieces: list[_WeldedPiece], axis: int) -> Iterator[bool]:
    view_set = group_views.view_set
    is_few = len(pieces) <= _FEW_PIECES
    faces = [piece.faces(axis) for piece in pieces]
    levels = sorted({round(level, 3) for each in faces for level in each})
    middle = (levels[0] + levels[-1]) / 2
    is_symmetric = all(any(is_same(level, 2 * middle - other) for other in levels) for level in levels)
    start = _working_face(pieces[0], axis, middle)
    view_set.baselines[axis] = Baseline(start, middle if is_symmetric else None)
    origin = middle if is_symmetric else start
    if is_symmetric:
        view_set.centre_line(axis, middle)

    measures = (each for each in group_views.group.measures if each.stage is not Stage.AFTER_WELDING)
    measured = [end for each in measures if axis_of(each.axis) == axis for end in (each.start, each.end)]

    def tie(piece: _WeldedPiece, own: list[float]) -> None:
        inside = (end[axis] for end in measured if piece.holds(end))  # such as the face of a channel's web
        for level in (*own, piece.box[0][axis], piece.box[1][axis], *inside):
            view_set.tie(axis, own[0], level)

    # Of many pieces, a light one must not place a heavy one: a rib is set before the cover that lies against it.
    for piece, own in zip(pieces, faces, strict=True) if is_few else ():
        tie(piece, own)
    for piece, own in zip(pieces, faces, strict=True):
        tie(piece, own)
        is_held = view_set.chains.holds(axis, origin, own[0])
        if is_symmetric and is_same(sum(own) / len(own), middle):
            view_set.tie(axis, own[0], middle)
        elif is_few or not is_held:
            choices = [] if piece.slopes else _faces_to_set(own, origin, piece.box, pieces[0].box, axis)
            yield (
                any(_locate_face(group_views, piece, axis, level, pieces) for level in choices[: 1 if is_held else 2])
                or is_held
            )


def _working_face(first: _WeldedPiece, axis: int, middle: float) -> float:
    """Choose the face of the heaviest piece from which sizes start.

    Of a floor or deck it is the face that the rest stands on, since no rule can be hooked under it.
    """
    faces = first.faces(axis)
    sizes = [high - low for low, high in zip(*first.box, strict=True)]
    is_thin = sizes[axis] < _THIN * sorted(sizes)[1]
    return min(faces, key=lambda level: round(abs(level - middle), 3)) if is_thin else faces[0]


def _whose(piece: _WeldedPiece, axis: int, level: float, centre: float | None, pieces: list[_WeldedPiece]) -> str:
    """Name the item that a dimension places.

    Across a pair it also says which faces are meant, since on paper the two may be a line's width apart.
    """
    faces = piece.faces(axis)
    twins = (face for other in pieces if other.item == piece.item and other is not piece for face in other.faces(axis))
    if centre is None or min(faces) < centre < max(faces) or not any(is_same(2 * centre - level, z) for z in twins):
        return f"item {piece.item}"
    is_inner = all(abs(level - centre) <= abs(face - centre) for face in faces)
    return f"{'centres of' if len(faces) == 1 else 'between' if is_inner else 'over'} items {piece.item}"


def _faces_to_set(faces: list[float], origin: float, box: Corners, first: Corners, axis: int) -> list[float]:
    """Sort a piece's faces for dimensioning, the nearest first.

    A face that is let into the heaviest piece comes last, since no rule can reach it.
    """
    overlaps = all(box[0][each] < first[1][each] - 0.01 and first[0][each] < box[1][each] - 0.01 for each in range(3))
    is_let_in = overlaps and not (first[0][axis] <= min(faces) and max(faces) <= first[1][axis])
    return sorted(faces, key=lambda z: (is_let_in and first[0][axis] < z < first[1][axis], abs(z - origin)))


def _locate_face(
    group_views: GroupViews, piece: _WeldedPiece, axis: int, level: float, pieces: list[_WeldedPiece]
) -> bool:
    """Dimension a face in a view that shows both it and what it is measured from. Tell whether one does."""
    view_set = group_views.view_set
    start, centre = group_views.view_set.baselines[axis]
    other = start if centre is None else 2 * centre - level
    nodes = placed(points_of(shape_of(piece.part)), piece.leaf.placement).round(4)
    on_face = [(x, y, z) for x, y, z in sorted(nodes[abs(nodes[:, axis] - level) < 1e-3].tolist())]
    on_face = on_face[:: len(on_face) // _MOST_TRIED + 1]
    is_an_axis = len(piece.faces(axis)) == 1
    hosts = [panel for panel in view_set.panels if panel.camera.shows_true(AXES[axis])]
    for panel in hosts or [view_set.view_showing(axis)]:
        points = [] if is_an_axis else [point for point in on_face if group_views.visibility(panel).sees(point)]
        if (is_drawn(panel, axis, level) if is_an_axis else points) and is_drawn(panel, axis, other):
            levels = [level] if centre is None else [level, other]
            whose = _whose(piece, axis, level, centre, pieces)
            suffix = whose if len(group_views.leaves) > _PLAIN_TO_SEE else ""
            wording = rounded(abs(level - other), Wording(suffix=suffix), decimals=0)
            view_set.locate(axis, levels, wording, panel=panel, points=points, always=True)
            return True
    return False


def position_table(group_views: GroupViews, items: dict[str, int]) -> Table:
    """Make a table of every piece's span along X, Y and Z, and mark its zeros on the views."""
    view_set = group_views.view_set
    zeros = [start if centre is None else centre for start, centre in (view_set.baselines[axis] for axis in range(3))]
    pieces = _pieces(group_views, items)
    for axis, zero in enumerate(zeros):
        _mark_zero(group_views, axis, zero, pieces[0])
    for panel in view_set.panels:
        panel.remarks += _bearings(panel)
    found: dict[int, list[tuple[tuple[float, ...], ...]]] = {}
    for piece in pieces:
        spans = (tuple(round(level - zeros[axis], 1) for level in piece.faces(axis)) for axis in range(3))
        found.setdefault(piece.item, []).append(tuple(spans))
    rows = []
    for item, places in sorted(found.items()):
        columns = [sorted(set(column)) for column in zip(*places, strict=True)]
        is_grid = {*itertools.product(*columns)} == {*places}
        for row in [columns] if is_grid else ([[span] for span in place] for place in sorted(places)):
            rows.append((str(item), *map(_in_words, row)))
    headings = (Column("Item", share=1, is_number=True), *(Column(name, share=4) for name in _NAMES))
    return Table("Positions of the pieces", headings, tuple(rows))


def _in_words(spans: list[tuple[float, ...]]) -> str:
    beyond = [span for span in spans if span[0] > 0]
    if beyond and {*spans} == {*beyond, *(tuple(-level for level in reversed(span)) for span in beyond)}:
        return f"each side: {_in_words(beyond)}"
    return "; ".join(
        f"axis {number_text(span[0])}" if len(span) == 1 else " to ".join(map(number_text, span)) for span in spans
    )


def _mark_zero(group_views: GroupViews, axis: int, level: float, first: _WeldedPiece) -> None:
    view_set = group_views.view_set
    view_set.view_showing(axis)
    if not any(edges_at(panel, axis, level) for panel in view_set.panels):
        view_set.centre_line(axis, level)
    panel, edges = next((panel, edges) for panel in view_set.panels if (edges := edges_at(panel, axis, level)))
    targets = (Target(edge.point(share)) for edge in edges[:_MOST_EDGES] for share in _ALONG_AN_EDGE)
    labels = [symbols.words(f"{_NAMES[axis]} = 0")]
    name = _NAMES[axis]
    faces = first.faces(axis)
    if view_set.baselines[axis].centre is None:  # an arrow cannot tell the faces of a thin plate apart
        where = "axis" if len(faces) == 1 else f"{'+' if is_same(level, max(faces)) else '-'}{name} face"
        labels.append(symbols.words(f"{where} of item {first.item}", SMALL))
    panel.marks.append(Callout(symbols.stacked(labels), tuple(targets)))


def _bearings(panel: Panel) -> tuple[str, ...]:
    ways = ((panel.camera.right, ("left", "right")), (panel.camera.up, ("down", "up")))
    said = [f"+{_NAMES[axis]} {words[way[axis] > 0]}" for way, words in ways if (axis := axis_of(way)) is not None]
    return (", ".join(said),) if said else ()
