"""A part of a diagram under construction."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from drawings.diagram.symbols import LINE_WIDTH, CircuitSymbol
from drawings.lettering import LINE_PITCH, SMALL, text_width
from drawings.primitives import Box, Move, Pen, Primitive, Stroke, Text, bounds, box_round, centred
from parts.placement import Vec2

CLEARANCE = 2.0
LABEL_GAP = 2.5


@dataclass
class Sketch:
    """Symbols, lines and text that move as one, with the boxes that they take up."""

    entities: list[Primitive] = field(default_factory=list)  # symbols and text
    wires: list[Stroke] = field(default_factory=list)  # each straight
    ports: list[tuple[str, Vec2]] = field(default_factory=list)  # only the tank's is in several places
    rooms: list[tuple[str, Box]] = field(default_factory=list)  # with the tag of what takes it, if a component does

    @property
    def box(self) -> Box:
        return box_round(corner for _, box in self.rooms for corner in box.corners)

    def port(self, name: str) -> Vec2:
        return dict(self.ports)[name]

    def moved(self, x: float, y: float) -> "Sketch":
        """Return a shifted copy."""
        move = Move(x, y)
        return Sketch(
            [item.moved(move) for item in self.entities],
            [wire.moved(move) for wire in self.wires],
            [(name, move(point)) for name, point in self.ports],
            [(tag, box.moved(x, y)) for tag, box in self.rooms],
        )

    def add(self, other: "Sketch", x: float = 0.0, y: float = 0.0) -> None:
        """Copy another sketch into this one, with its origin at (x, y)."""
        other = other.moved(x, y)
        self.entities += other.entities
        self.wires += other.wires
        self.ports += other.ports
        self.rooms += other.rooms

    def is_clear(self, boxes: Iterable[Box], margin: float = CLEARANCE) -> bool:
        """Tell whether some boxes keep a margin from all that is drawn."""
        return not any(room.meets(wanted) for wanted in (box.grown(margin) for box in boxes) for _, room in self.rooms)

    def admits(self, other: "Sketch", x: float, y: float, margin: float = CLEARANCE) -> bool:
        """Tell whether another sketch would keep a margin from this one, with its origin at (x, y)."""
        return self.is_clear((box.moved(x, y) for _, box in other.rooms), margin)

    def wire(self, *points: Vec2, is_drain: bool = False) -> None:
        """Draw a hydraulic line through some points."""
        for start, end in pairwise(points):
            if start != end:
                self.wires.append(
                    Stroke((start, end), Pen.HIDDEN) if is_drain else Stroke((start, end), Pen.THIN, LINE_WIDTH)
                )
                self.rooms.append(("", box_round((start, end)).grown(0.1)))

    def draw(self, symbol: CircuitSymbol, tag: str) -> None:
        """Draw a component's symbol on the origin, and record its ports."""
        entities: list[Primitive] = [
            *symbol.entities,
            *(centred(text, centre, SMALL) for text, centre in symbol.captions),
        ]
        self.entities += entities
        self.ports += [(f"{tag}.{name}", point) for name, point in symbol.ports.items()]
        self.rooms.append((tag, bounds(entities)))

    def write(self, lines: Sequence[str], x: float, y: float, side: int, tag: str = "") -> None:
        """Write lines of text with their middle at `y`, running from `x` towards `side`."""
        texts = list(_block(lines, x, y, side))
        self.entities += texts
        self.rooms.append((tag, bounds(texts)))

    def label(self, lines: Sequence[str], side: int, tag: str, level: float | None = None) -> None:
        """Write lines of text beside all that is drawn so far."""
        box = self.box
        x = (box.right if side > 0 else box.left) + side * LABEL_GAP
        self.write(lines, x, box.centre[1] if level is None else level, side, tag)


def block_height(lines: Sequence[str]) -> float:
    """Return the height of some lines of small text."""
    return SMALL * (1 + LINE_PITCH * (len(lines) - 1))


def _block(lines: Sequence[str], x: float, y: float, side: int) -> Iterator[Text]:
    for index, line in enumerate(lines):
        left = x if side > 0 else x - text_width(line, SMALL)
        yield Text(line, (left, y + block_height(lines) / 2 - SMALL * (1 + LINE_PITCH * index)), SMALL)
