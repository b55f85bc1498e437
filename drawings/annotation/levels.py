"""Finds what a view draws at a level, which is a coordinate along one of the model's axes."""

import itertools
from collections.abc import Iterator

from drawings.annotation.marks import CentreLine, Panel
from drawings.primitives import Box, Round, Stroke
from parts.outline import Line
from parts.placement import Vec2, X, Y, Z, is_parallel, scaled

AXES = (X, Y, Z)
X_AXIS, Y_AXIS, Z_AXIS = range(3)  # indices into AXES
ON_LINE = 0.02


def on_paper(panel: Panel, axis: int, level: float) -> tuple[bool, float]:
    """Return whether an axis runs up a view, and where along it a level lies."""
    upright = is_parallel(AXES[axis], panel.camera.up)
    return upright, panel.camera.flat(scaled(AXES[axis], level))[upright]


def is_drawn(panel: Panel, axis: int, level: float) -> bool:
    """Tell whether a view has anything at a level from which an extension line could start."""
    upright, wanted = on_paper(panel, axis, level)
    centres = (line.centre for line in panel.scene.lines if isinstance(line, Round) and line.is_half_or_more)
    return any(abs(point[upright] - wanted) < ON_LINE for point in itertools.chain(landmarks(panel), centres))


def edges_at(panel: Panel, axis: int, level: float) -> list[Line]:
    """List the edges and centre lines that lie along a level, the longest first."""
    if not panel.camera.shows_true(AXES[axis]):
        return []
    upright, wanted = on_paper(panel, axis, level)
    lines = [Line(line.points[0], line.points[1]) for line in panel.scene.lines if isinstance(line, Stroke)]
    lines += [Line(mark.start, mark.end) for mark in panel.marks if isinstance(mark, CentreLine)]
    level_ones = (line for line in lines if all(abs(end[upright] - wanted) < ON_LINE for end in (line.start, line.end)))
    return sorted(level_ones, key=lambda line: -line.length)


def centre_line_at(panel: Panel, axis: int, level: float) -> CentreLine | None:
    """Make a centre line across a view at a level, if the view shows that axis at true length."""
    return across(panel.scene.box, *on_paper(panel, axis, level)) if panel.camera.shows_true(AXES[axis]) else None


def across(box: Box, is_level: bool, at: float) -> CentreLine:
    """Make a horizontal or vertical centre line right across a box."""
    return CentreLine((box.left, at), (box.right, at)) if is_level else CentreLine((at, box.bottom), (at, box.top))


def landmarks(panel: Panel) -> Iterator[Vec2]:
    """Yield the points where an extension line may start: the ends of lines, and the extremes of arcs."""
    for line in (*panel.scene.lines, *panel.marks):
        if isinstance(line, Stroke):
            yield from line.points
        elif isinstance(line, CentreLine):
            yield from (line.start, line.end)
        elif isinstance(line, Round):
            yield from (line.points[0], line.points[-1])
            for quarter, (x, y) in enumerate(((1, 0), (0, 1), (-1, 0), (0, -1))):
                if (90 * quarter - line.start) % 360 <= line.sweep:
                    yield (line.centre[0] + x * line.radius, line.centre[1] + y * line.radius)
