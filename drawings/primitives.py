"""What ends up on paper, in mm of paper. Placement, the lint and the DXF writer all read these values."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import shapely

from drawings.lettering import DESCENT, NORMAL, text_width
from parts.placement import Vec2

Geometry: TypeAlias = Any  # shapely's, which has no type stubs

ARROW_LENGTH = 3.0
_ARROW_HALF_WIDTH = 0.5
_FACET_DEGREES = 3


class Pen(Enum):
    """Each is a layer: its name, line width in mm (ISO 128), and dashes."""

    OUTLINE = ("OUTLINE", 0.5, ())
    HIDDEN = ("HIDDEN", 0.25, (3.0, -1.0))
    CENTRE = ("CENTRE", 0.25, (8.0, -1.0, 1.0, -1.0))
    THIN = ("THIN", 0.25, ())
    HATCH = ("HATCH", 0.25, ())
    DIMENSION = ("DIMENSION", 0.25, ())
    NOTE = ("NOTE", 0.25, ())
    CUTTING_PLANE = ("CUTTING_PLANE", 0.7, ())
    FRAME = ("FRAME", 0.25, ())

    def __init__(self, layer: str, width: float, dashes: tuple[float, ...]) -> None:
        self.layer = layer
        self.width = width
        self.dashes = dashes


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Vec2:
        return ((self.left + self.right) / 2, (self.bottom + self.top) / 2)

    @property
    def corners(self) -> tuple[Vec2, ...]:
        return ((self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top))

    def moved(self, x: float, y: float) -> "Box":
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def meets(self, other: "Box") -> bool:
        is_abreast = other.left < self.right - 1e-6 and self.left < other.right - 1e-6
        return is_abreast and other.bottom < self.top - 1e-6 and self.bottom < other.top - 1e-6

    def within(self, other: "Box") -> "Box":
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def holds(self, other: "Box") -> bool:
        return (
            self.left <= other.left
            and self.bottom <= other.bottom
            and other.right <= self.right
            and other.top <= self.top
        )


def box_round(points: Iterable[Vec2]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


@dataclass(frozen=True)
class Move:
    """Scale, then perhaps a quarter turn anticlockwise, then a shift."""

    x: float = 0.0
    y: float = 0.0
    scale: float = 1.0
    turned: bool = False

    def __call__(self, point: Vec2) -> Vec2:
        u, v = (-point[1], point[0]) if self.turned else point
        return (self.x + u * self.scale, self.y + v * self.scale)


@dataclass(frozen=True)
class Stroke:
    points: tuple[Vec2, ...]
    pen: Pen = Pen.NOTE
    width: float | None = None  # if not the pen's

    def moved(self, move: Move) -> "Stroke":
        return Stroke(tuple(map(move, self.points)), self.pen, self.width)


@dataclass(frozen=True)
class Round:
    """A circle, or an arc anticlockwise from `start`; degrees."""

    centre: Vec2
    radius: float
    pen: Pen = Pen.NOTE
    start: float = 0.0
    sweep: float = 360.0

    @cached_property
    def points(self) -> tuple[Vec2, ...]:
        facet = min(_FACET_DEGREES * max(30 / max(self.radius, 0.1), 1) ** 0.5, 15)  # small circles need fewer
        (x, y), radius, ways = self.centre, self.radius, _ways(self.start, self.sweep, math.ceil(self.sweep / facet))
        return tuple([(x + radius * cos, y + radius * sin) for cos, sin in ways])

    def moved(self, move: Move) -> "Round":
        return Round(move(self.centre), self.radius * move.scale, self.pen, self.start + 90 * move.turned, self.sweep)


@lru_cache(maxsize=1024)
def _ways(start: float, sweep: float, facets: int) -> list[Vec2]:
    angles = np.radians(np.linspace(start, start + sweep, facets + 1))
    return list(zip(np.cos(angles).tolist(), np.sin(angles).tolist(), strict=True))


@dataclass(frozen=True)
class Fill:
    """A solid triangle or quadrilateral."""

    points: tuple[Vec2, ...]
    pen: Pen = Pen.NOTE

    def moved(self, move: Move) -> "Fill":
        return Fill(tuple(map(move, self.points)), self.pen)


@dataclass(frozen=True)
class Text:
    text: str
    at: Vec2  # the left end of the baseline
    height: float = NORMAL
    upright: bool = False  # read from the right of the sheet

    @property
    def width(self) -> float:
        return text_width(self.text, self.height)

    @cached_property
    def points(self) -> tuple[Vec2, ...]:
        move = Move(*self.at, turned=self.upright)
        return tuple(map(move, Box(0, -DESCENT * self.height, self.width, self.height).corners))

    def moved(self, move: Move) -> "Text":
        return Text(self.text, move(self.at), self.height * move.scale, self.upright or move.turned)


@dataclass(frozen=True)
class Hatch:
    area: Geometry
    angle: float
    spacing: float

    @property
    def points(self) -> tuple[Vec2, ...]:
        return Box(*self.area.bounds).corners

    def moved(self, move: Move) -> "Hatch":
        return Hatch(moved_geometry(self.area, move), self.angle, self.spacing * move.scale)


Primitive: TypeAlias = Stroke | Round | Fill | Text | Hatch


class Tie(NamedTuple):
    """That the sheet fixes two levels along one of the part's axes (0, 1 or 2) to each other."""

    axis: int
    first: float
    second: float


@dataclass(frozen=True)
class Dimension:
    """A real dimension entity, with the ink that shows it. An angular one has a vertex."""

    entities: tuple[Primitive, ...]
    first: Vec2
    second: Vec2
    line_at: Vec2
    upright: bool
    value: float
    wording: str  # for a program that redraws it; "<>" stands for the value
    vertex: Vec2 | None = None
    datum: str = ""  # the letter that stands in line with it
    is_half: bool = False  # its second end is off the view
    tie: Tie | None = None

    def is_apart(self, item: Primitive) -> bool:
        """Whether some of its ink is a datum flag or a box, which a program that redraws it would lose."""
        return (
            item.text == self.datum if isinstance(item, Text) else not isinstance(item, Hatch) and item.pen is Pen.NOTE
        )

    def moved(self, move: Move) -> "Dimension":
        vertex = move(self.vertex) if self.vertex else None
        entities = tuple(item.moved(move) for item in self.entities)
        first, second, line_at = map(move, (self.first, self.second, self.line_at))
        return replace(self, entities=entities, first=first, second=second, line_at=line_at, vertex=vertex)


class Tip(Enum):
    ARROW = "arrow"  # on a line
    DOT = "dot"  # within an outline
    DATUM = "datum"
    PLAIN = "plain"


@dataclass(frozen=True)
class Leader:
    entities: tuple[Primitive, ...]
    path: tuple[Vec2, ...]  # from its tip
    tip: Tip

    def moved(self, move: Move) -> "Leader":
        return Leader(tuple(item.moved(move) for item in self.entities), tuple(map(move, self.path)), self.tip)


Entity: TypeAlias = Primitive | Dimension | Leader


def exploded(entities: Iterable[Entity]) -> Iterator[Primitive]:
    for item in entities:
        yield from item.entities if isinstance(item, Dimension | Leader) else (item,)


def bounds(entities: Iterable[Entity]) -> Box:
    return box_round(point for item in exploded(entities) for point in item.points)


def geometry(item: Primitive) -> Geometry:
    if isinstance(item, Hatch):
        return item.area
    return shapely.polygons(item.points) if isinstance(item, Text | Fill) else shapely.linestrings(item.points)


def geometries(items: Sequence[Primitive]) -> list[Geometry]:
    """As `geometry` of each, with all of a kind made in one call."""
    lines = iter(_all_made(shapely.linestrings, [item.points for item in items if isinstance(item, Stroke | Round)]))
    rings = _all_made(shapely.linearrings, [item.points for item in items if isinstance(item, Text | Fill)])
    areas = iter(shapely.polygons(rings) if len(rings) else ())
    return [
        item.area if isinstance(item, Hatch) else next(areas if isinstance(item, Text | Fill) else lines)
        for item in items
    ]


def _all_made(make: Callable[..., Sequence[Geometry]], paths: list[tuple[Vec2, ...]]) -> Sequence[Geometry]:
    if not paths:
        return ()
    owners = np.arange(len(paths)).repeat([len(path) for path in paths])
    coordinates = np.fromiter(chain.from_iterable(chain.from_iterable(paths)), float, 2 * len(owners))
    return make(coordinates.reshape(-1, 2), indices=owners)


def moved_geometry(shape: Geometry, move: Move) -> Geometry:
    turn = np.array([[0, 1], [-1, 0]]) if move.turned else np.eye(2)
    return shapely.transform(shape, lambda points: points @ turn * move.scale + (move.x, move.y))


def polar(centre: Vec2, radius: float, degrees: float) -> Vec2:
    return (centre[0] + radius * math.cos(math.radians(degrees)), centre[1] + radius * math.sin(math.radians(degrees)))


def direction_angle(start: Vec2, end: Vec2) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def rectangle(box: Box, pen: Pen = Pen.NOTE, width: float | None = None) -> Stroke:
    return Stroke((*box.corners, box.corners[0]), pen, width)


def centred(text: str, centre: Vec2, height: float = NORMAL) -> Text:
    return Text(text, (centre[0] - text_width(text, height) / 2, centre[1] - height / 2), height)


def arrowhead(tip: Vec2, tail_heading: float, pen: Pen = Pen.NOTE, size: float = 1.0) -> Fill:
    base = polar(tip, ARROW_LENGTH * size, tail_heading)
    return Fill((tip, *(polar(base, _ARROW_HALF_WIDTH * size, tail_heading + turn) for turn in (90, -90))), pen)


def datum_triangle(foot: Vec2, stem_heading: float, pen: Pen = Pen.NOTE) -> Fill:
    return Fill((polar(foot, 2.6, stem_heading), *(polar(foot, 1.5, stem_heading + turn) for turn in (90, -90))), pen)
