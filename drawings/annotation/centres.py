"""Adds centre lines to every circle that a view shows."""

import math

from drawings.annotation.marks import CentreLine, Panel
from drawings.primitives import Box, Pen, Round, box_round, direction_angle, polar
from parts.placement import Vec2

_SAME = 0.02
_LEAST_ON_A_PITCH_CIRCLE = 6
_JOINED_GAP = 8  # centre lines in line that are nearer than this become one


def cross_at(centre: Vec2, arm: float) -> list[CentreLine]:
    """Make the two centre lines that cross at a point."""
    x, y = centre
    return [CentreLine((x - arm, y), (x + arm, y)), CentreLine((x, y - arm), (x, y + arm))]


def pitch_circle(centre: Vec2, holes: list[Vec2], arm: float, sector: float = 360.0) -> list[CentreLine | Round]:
    """Make a pitch circle, with a short radial centre line through each of its holes."""
    ticks = (
        CentreLine(polar(hole, -arm, direction_angle(centre, hole)), polar(hole, arm, direction_angle(centre, hole)))
        for hole in holes
    )
    sweep = max(sector, 180)  # a sector stands upright, and its pitch diameter is measured across
    return [Round(centre, round(math.dist(centre, holes[0]), 3), Pen.CENTRE, (90 - sweep / 2) % 360, sweep), *ticks]


def mark_centres(panel: Panel) -> None:
    """Give a pitch circle or a cross to the circles that have none, and merge centre lines that overlap."""
    pitches = [mark for mark in panel.marks if isinstance(mark, Round) and mark.pen is Pen.CENTRE]
    for radius, centres in _circles(panel).items():
        bare = [
            point for point in centres if all(abs(math.dist(point, on.centre) - on.radius) > _SAME for on in pitches)
        ]
        middle = (sum(x for x, _ in centres) / len(centres), sum(y for _, y in centres) / len(centres))
        distances = [math.dist(point, middle) for point in bare]
        if len(bare) >= _LEAST_ON_A_PITCH_CIRCLE and max(distances) - min(distances) < _SAME:
            panel.marks += pitch_circle(middle, bare, radius)
        else:
            panel.marks += [_within(line, panel.scene.box) for point in bare for line in cross_at(point, radius)]
    lines = [mark for mark in panel.marks if isinstance(mark, CentreLine)]
    slanted = [line for line in lines if not (_runs_along(line, 0) or _runs_along(line, 1))]
    panel.marks = [mark for mark in panel.marks if not isinstance(mark, CentreLine)]
    panel.marks += [*slanted, *_merged(lines, 0), *_merged(lines, 1)]


def _within(line: CentreLine, box: Box) -> CentreLine:
    kept = box_round((line.start, line.end)).within(box)
    return CentreLine((kept.left, kept.bottom), (kept.right, kept.top)) if min(kept.width, kept.height) >= 0 else line


def _circles(panel: Panel) -> dict[float, list[Vec2]]:
    """Find the largest circle about each centre that is at least half drawn, and group the centres by radius."""
    swept: dict[tuple[float, Vec2], float] = {}
    for arc in (line for line in panel.scene.lines if isinstance(line, Round)):
        circle = (round(arc.radius, 3), (round(arc.centre[0], 3), round(arc.centre[1], 3)))
        swept[circle] = swept.get(circle, 0) + arc.sweep
    largest = {centre: radius for (radius, centre), sweep in sorted(swept.items()) if sweep > 179}
    return {
        radius: [centre for centre in largest if largest[centre] == radius] for radius in sorted({*largest.values()})
    }


def _runs_along(line: CentreLine, axis: int) -> bool:
    return abs(line.start[1 - axis] - line.end[1 - axis]) < 1e-3


def _merged(lines: list[CentreLine], axis: int) -> list[CentreLine]:
    """Join the centre lines that run along x (0) or y (1). Dashes drawn twice over would read as a full line."""
    level = (sorted((line.start, line.end), key=lambda end: end[axis]) for line in lines if _runs_along(line, axis))
    joined: list[CentreLine] = []
    for start, end in sorted(level, key=lambda ends: (round(ends[0][1 - axis], 2), ends[0][axis])):
        last = joined[-1] if joined else None
        if last and abs(last.end[1 - axis] - start[1 - axis]) < _SAME and start[axis] < last.end[axis] + _JOINED_GAP:
            joined[-1] = CentreLine(last.start, end if end[axis] > last.end[axis] else last.end)
        elif math.dist(start, end) > _SAME:
            joined.append(CentreLine(start, end))
    return joined
