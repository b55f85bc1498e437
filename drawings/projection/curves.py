"""Fits lines and arcs to projected polylines, and joins those that overlap."""

import cmath
import itertools
import math
from collections.abc import Iterable, Iterator
from typing import TypeAlias

import shapely

from drawings.primitives import Pen, Round, Stroke, direction_angle, geometry
from parts.placement import Vec2

FIT = 2e-3  # mm by which points may miss the line or arc that replaces them

# A point of the view. An edge has too few for arrays to pay, and complex numbers turn and measure them at once.
ComplexPoint: TypeAlias = complex
_JOINED_ARCS = 0.01  # degrees between arcs that run on
# Of a hidden line, in mm.
_UNDER_A_LINE = 0.1
_NEGLIGIBLE_COVER = 1
_SHORTEST_HIDDEN = 0.5


def stretch_of(spots: list[ComplexPoint], low: float, high: float) -> list[ComplexPoint]:
    """Return part of a polyline, between positions counted in its segments."""

    def spot_at(station: float) -> ComplexPoint:
        index = min(int(station), len(spots) - 2)
        return spots[index] + (station - index) * (spots[index + 1] - spots[index])

    return [spot_at(low), *spots[math.floor(low) + 1 : math.ceil(high)], spot_at(high)]


def extent(spots: list[ComplexPoint]) -> float:
    """Return the longer side of the box round some points."""
    return max(_range([spot.real for spot in spots]), _range([spot.imag for spot in spots]))


def _range(values: list[float]) -> float:
    return max(values) - min(values)


def fitted(whole: list[ComplexPoint], parts: Iterable[list[ComplexPoint]], pen: Pen) -> Iterator[Stroke | Round]:
    """Turn the parts of one edge into lines, arcs or polylines.

    The whole edge decides which, since only its own nodes lie exactly on the curve.
    """
    chord = max((spot - whole[0] for spot in whole), key=abs)
    levelling = chord.conjugate() / abs(chord)
    is_straight = _range([(spot * levelling).imag for spot in whole]) < FIT
    circle = None if is_straight else _circle_through(whole)
    for part in parts:
        if is_straight:
            in_order = sorted(part, key=lambda spot: (spot * levelling).real)
            yield Stroke((_pair(in_order[0]), _pair(in_order[-1])), pen)
        elif circle:
            yield Round(*circle, pen, *_start_and_sweep(part, complex(*circle[0])))
        else:
            yield Stroke(tuple(map(_pair, part)), pen)


def _pair(spot: ComplexPoint) -> Vec2:
    return (round(spot.real, 6), round(spot.imag, 6))


def _start_and_sweep(arc: list[ComplexPoint], centre: ComplexPoint) -> tuple[float, float]:
    turns = (cmath.phase((after - centre) / (before - centre)) for before, after in itertools.pairwise(arc))
    angles = list(itertools.accumulate(turns, initial=cmath.phase(arc[0] - centre)))
    return round(math.degrees(min(angles)), 6) % 360, round(math.degrees(_range(angles)), 6)


def _circle_through(spots: list[ComplexPoint]) -> tuple[Vec2, float] | None:
    """Fit a circle to points by least squares. Return its centre and radius, or None if they miss it."""
    middle = sum(spots) / len(spots)
    offsets = [spot - middle for spot in spots]
    size = sum(abs(each) ** 2 for each in offsets)
    slant = sum(each * each for each in offsets)
    pull = sum(each * abs(each) ** 2 for each in offsets)
    determinant = size**2 - abs(slant) ** 2
    if len(spots) < 4 or determinant <= 0:
        return None
    centre = middle + (size * pull - slant * pull.conjugate()) / determinant
    radii = [abs(spot - centre) for spot in spots]
    return (_pair(centre), round(sum(radii) / len(radii), 5)) if _range(radii) < FIT else None


def distinct(curves: Iterable[Stroke | Round]) -> list[Stroke | Round]:
    """Join lines and arcs that overlap or run on, so that each is drawn once."""
    wavy: dict[frozenset[Vec2], Stroke] = {}
    straight: dict[Vec2, list[tuple[float, float, Stroke]]] = {}
    rings: dict[tuple[float, ...], list[Round]] = {}
    for curve in curves:
        if isinstance(curve, Round):
            rings.setdefault(tuple(round(value, 2) for value in (*curve.centre, curve.radius)), []).append(curve)
        elif len(curve.points) > 2:
            wavy[frozenset((round(x, 2), round(y, 2)) for x, y in curve.points)] = curve
        else:
            angle = round(direction_angle(*curve.points), 2) % 180
            cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
            (low, start), (high, end) = sorted((x * cos + y * sin, (x, y)) for x, y in curve.points)
            offset = round(start[1] * cos - start[0] * sin + 1e-4, 2)
            straight.setdefault((angle, offset), []).append((low, high, Stroke((start, end), curve.pen)))
    lines = (line for key in sorted(straight) for line in _joined_lines(straight[key]))
    arcs = (arc for key in sorted(rings) for arc in _joined_arcs(rings[key]))
    return [*lines, *arcs, *sorted(wavy.values(), key=lambda curve: curve.points)]


def _joined_lines(stretches: list[tuple[float, float, Stroke]]) -> list[Stroke]:
    joined: list[Stroke] = []
    reached = -math.inf
    for low, high, stroke in sorted(stretches, key=lambda stretch: stretch[:2]):
        if low > reached + FIT:
            joined.append(stroke)
        elif high > reached:
            joined[-1] = Stroke((joined[-1].points[0], stroke.points[1]), stroke.pen)
        reached = max(reached, high)
    return joined


def _joined_arcs(arcs: list[Round]) -> list[Round]:
    spans: list[Vec2] = []
    for start, end in sorted((arc.start, arc.start + arc.sweep) for arc in arcs):
        if spans and start < spans[-1][1] + _JOINED_ARCS:
            spans[-1] = (spans[-1][0], max(spans[-1][1], end))
        else:
            spans.append((start, end))
    while len(spans) > 1 and spans[0][0] + 360 < spans[-1][1] + _JOINED_ARCS:
        _, end = spans.pop(0)
        spans[-1] = (spans[-1][0], max(spans[-1][1], end + 360))
    centre = arcs[0].centre
    radius = arcs[0].radius
    pen = arcs[0].pen
    return [Round(centre, radius, pen, *((start, end - start) if end - start < 359.99 else ())) for start, end in spans]


def uncovered(hidden: list[Stroke | Round], visible: list[Stroke | Round]) -> list[Stroke | Round]:
    """Return the hidden lines, less whatever lies under a visible one."""
    cover = shapely.union_all(shapely.buffer([geometry(line) for line in visible], _UNDER_A_LINE, quad_segs=1))
    kept: list[Stroke | Round] = []
    for line in hidden:
        rest = geometry(line).difference(cover)
        if rest.length > geometry(line).length - _NEGLIGIBLE_COVER:
            kept += [line] if rest.length > _SHORTEST_HIDDEN else []
        else:
            kept += [
                Stroke(tuple(part.coords), Pen.HIDDEN)
                for part in shapely.get_parts(rest)
                if part.length > _SHORTEST_HIDDEN
            ]
    return kept
