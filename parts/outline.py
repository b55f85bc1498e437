"""Closed outlines of lines and arcs, described as polygons with rounded corners."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import shapely

from parts.placement import Vec2

TINY = 1e-6  # a length or an angle that counts as zero
_FACET_ANGLE = math.radians(6)


class Corner(NamedTuple):
    x: float
    y: float
    radius: float = 0.0


@dataclass(frozen=True)
class Line:
    start: Vec2
    end: Vec2

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    def point(self, fraction: float) -> Vec2:
        x0, y0 = self.start
        x1, y1 = self.end
        return (x0 + (x1 - x0) * fraction, y0 + (y1 - y0) * fraction)


@dataclass(frozen=True)
class Arc:
    centre: Vec2
    radius: float
    start_angle: float  # radians
    sweep: float  # radians, anticlockwise if positive

    @property
    def start(self) -> Vec2:
        return self.point(0)

    @property
    def end(self) -> Vec2:
        return self.point(1)

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep)

    @property
    def is_circle(self) -> bool:
        return abs(self.sweep) > math.tau - TINY

    def point(self, fraction: float) -> Vec2:
        angle = self.start_angle + self.sweep * fraction
        return (self.centre[0] + self.radius * math.cos(angle), self.centre[1] + self.radius * math.sin(angle))


def facets(segment: Line | Arc) -> list[Vec2]:
    """Return the ends of the straight facets that approximate a segment, from its start to its end."""
    count = math.ceil(abs(segment.sweep) / _FACET_ANGLE - TINY) if isinstance(segment, Arc) else 1
    return [segment.point(index / max(count, 1)) for index in range(count + 1)]


@dataclass(frozen=True)
class Outline:
    """A closed polygon whose corners may be rounded.

    Side `i` runs from corner `i` to the next. Neighbouring roundings that meet become one arc.
    """

    corners: tuple[Corner, ...]

    def _with_neighbours(self) -> Iterator[tuple[Corner, Corner, Corner]]:
        return zip(
            self.corners[-1:] + self.corners[:-1], self.corners, self.corners[1:] + self.corners[:1], strict=True
        )

    @cached_property
    def _roundings(self) -> tuple[Line | Arc, ...]:
        return tuple(_rounding(*three) for three in self._with_neighbours())

    def side(self, index: int) -> Line:
        """Return the straight part of a side, between its rounded corners."""
        return Line(self._roundings[index].end, self._roundings[(index + 1) % len(self.corners)].start)

    @cached_property
    def segments(self) -> tuple[Line | Arc, ...]:
        """The lines and arcs in order, with those that continue each other joined."""
        chain: list[Line | Arc] = []
        for index, rounding in enumerate(self._roundings):
            for segment in (rounding, self.side(index)):
                if segment.length > TINY:
                    joined = _joined(chain[-1], segment) if chain else None
                    if joined:
                        chain[-1] = joined
                    else:
                        chain.append(segment)
        if len(chain) > 1 and (joined := _joined(chain[-1], chain[0])):
            chain = [joined, *chain[1:-1]]
        return tuple(chain)

    @cached_property
    def points(self) -> tuple[Vec2, ...]:
        """The corners of the polygon of facets that approximates the outline."""
        return tuple(point for segment in self.segments for point in facets(segment)[:-1]) or ((0.0, 0.0),)

    @cached_property
    def region(self) -> shapely.Polygon:
        """The polygon of facets, for testing which points lie inside. It is empty if the outline has no area."""
        return shapely.Polygon(self.points if len(self.points) > 2 else None)

    @cached_property
    def bounds(self) -> tuple[Vec2, Vec2]:
        """The low and high corners of the bounding rectangle."""
        extremes = [segment.start for segment in self.segments] or [(0.0, 0.0)]
        for arc in (segment for segment in self.segments if isinstance(segment, Arc)):
            quarters = ((turn * math.pi / 2 - arc.start_angle) / arc.sweep for turn in range(-8, 9))
            extremes += [arc.point(fraction) for fraction in quarters if 0 <= fraction <= 1]
        xs, ys = zip(*extremes, strict=True)
        return (round(min(xs), 9), round(min(ys), 9)), (round(max(xs), 9), round(max(ys), 9))

    @cached_property
    def _integrals(self) -> Vec2:
        """The signed area and its first moment about the Y axis, summed over the chords' polygon and the arcs."""
        area = 0.0
        moment = 0.0
        for segment in self.segments:
            x0, y0 = segment.start
            x1, y1 = segment.end
            triangle = (x0 * y1 - x1 * y0) / 2
            area += triangle
            moment += triangle * (x0 + x1) / 3
            if isinstance(segment, Arc):
                radius = segment.radius
                sweep = segment.sweep
                cap = radius**2 * (sweep - math.sin(sweep)) / 2
                area += cap
                about_centre = 2 / 3 * (radius * math.sin(sweep / 2)) ** 3
                moment += cap * segment.centre[0] + about_centre * math.cos(segment.start_angle + sweep / 2)
        return area, moment

    @property
    def area(self) -> float:
        return abs(self._integrals[0])

    @property
    def revolved_volume(self) -> float:
        """The volume that the outline sweeps in a turn about the Y axis, by Pappus's theorem."""
        return math.tau * abs(self._integrals[1])

    @property
    def perimeter(self) -> float:
        return sum(segment.length for segment in self.segments)

    def outward(self, index: int) -> Vec2:
        """Return the unit normal of a side, pointing out of the outline."""
        start = self.corners[index]
        end = self.corners[(index + 1) % len(self.corners)]
        length = math.copysign(math.dist(start[:2], end[:2]) or 1.0, self._integrals[0])
        return ((end.y - start.y) / length, (start.x - end.x) / length)

    def grown(self, allowances: Mapping[int, float]) -> "Outline":
        """Return the outline with each listed side moved outwards by its allowance."""
        corners = []
        for index, corner in enumerate(self.corners):
            before = (index - 1) % len(self.corners)
            ax, ay = self.outward(before)
            bx, by = self.outward(index)
            a = allowances.get(before, 0.0)
            b = allowances.get(index, 0.0)
            if abs(turn := ax * by - ay * bx) > TINY:
                corners.append(
                    Corner(corner.x + (a * by - b * ay) / turn, corner.y + (b * ax - a * bx) / turn, corner.radius)
                )
            else:  # one straight edge, machined along part of its length
                corners += [Corner(corner.x + ax * step, corner.y + ay * step) for step in dict.fromkeys((a, b))]
        return Outline(tuple(corners))


def _rounding(before: Corner, corner: Corner, after: Corner) -> Line | Arc:
    """Return the arc that rounds a corner, or a line of no length if the corner is sharp."""
    heading_in = math.atan2(corner.y - before.y, corner.x - before.x)
    turn = math.remainder(math.atan2(after.y - corner.y, after.x - corner.x) - heading_in, math.tau)
    if corner.radius <= 0 or not TINY < abs(turn) < math.pi - TINY:
        return Line((corner.x, corner.y), (corner.x, corner.y))
    inwards = heading_in + turn / 2 + math.copysign(math.pi / 2, turn)
    reach = corner.radius / math.cos(turn / 2)
    centre = (corner.x + reach * math.cos(inwards), corner.y + reach * math.sin(inwards))
    return Arc(
        centre=centre, radius=corner.radius, start_angle=heading_in - math.copysign(math.pi / 2, turn), sweep=turn
    )


def _joined(first: Line | Arc, second: Line | Arc) -> Line | Arc | None:
    """Return two segments as one if the second continues the first, or else None."""
    if isinstance(first, Arc) and isinstance(second, Arc):
        is_one = math.dist(first.centre, second.centre) < TINY and first.sweep * second.sweep > 0
        return replace(first, sweep=first.sweep + second.sweep) if is_one else None
    if isinstance(first, Line) and isinstance(second, Line):
        whole = Line(first.start, second.end)
        return whole if first.length + second.length - whole.length < 1e-9 else None
    return None


def polygon(corners: Iterable[tuple[float, ...]]) -> Outline:
    """Make an outline from corners (x, y) or (x, y, radius), listed either way round.

    A corner that repeats the one before it is dropped.
    """
    listed = [Corner(*corner) for corner in corners]
    pairs = zip(listed[-1:] + listed[:-1], listed, strict=True)
    return Outline(tuple(corner for last, corner in pairs if math.dist(last[:2], corner[:2]) > TINY) or (listed[0],))


def rectangle(width: float, height: float, *, centre: Vec2 = (0.0, 0.0), radius: float = 0.0) -> Outline:
    """Make a rectangle, whose sides are bottom (0), right (1), top (2) and left (3)."""
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return polygon((centre[0] + i * width / 2, centre[1] + j * height / 2, radius) for i, j in signs)


def mirrored_polygon(right_half: Sequence[tuple[float, ...]]) -> Outline:
    """Make an outline that is symmetric about the Y axis, from the corners on the side of +X."""
    left_half = [(-x, *rest) for x, *rest in reversed(right_half)]
    return polygon([*right_half, *left_half])


def circle(diameter: float, *, centre: Vec2 = (0.0, 0.0)) -> Outline:
    return rectangle(diameter, diameter, centre=centre, radius=diameter / 2)


def hexagon(across_flats: float) -> Outline:
    """Make a regular hexagon with two corners on the X axis."""
    radius = across_flats / math.sqrt(3)
    return polygon((radius * math.cos(turn * math.pi / 3), radius * math.sin(turn * math.pi / 3)) for turn in range(6))
