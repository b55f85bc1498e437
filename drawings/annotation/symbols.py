"""Makes labels of words and standard symbols. Symbols are geometry, so they need no special font."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from calcs.elements.joints import Weld, WeldKind
from drawings.lettering import LINE_PITCH, NORMAL, SMALL, number_text, text_width, wrapped
from drawings.primitives import (
    Box,
    Move,
    Pen,
    Primitive,
    Round,
    Stroke,
    Text,
    arrowhead,
    bounds,
    centred,
    datum_triangle,
    polar,
    rectangle,
)
from parts.features import Characteristic, GeometricTolerance
from parts.placement import Vec2

_FRAME_HEIGHT = 7.0
_WORDS_WIDTH = 52.0


@dataclass(frozen=True)
class Label:
    """Text and symbols that a leader joins at y = 0, on their left or right edge."""

    entities: tuple[Primitive, ...]
    reach: float | None = None  # how far its first row runs, if a leader from the right must come in that far
    mirrored: "Label | None" = None  # what to draw instead when the leader comes from the right

    @cached_property
    def box(self) -> Box:
        return bounds(self.entities)

    def moved(self, move: Move) -> tuple[Primitive, ...]:
        return tuple(item.moved(move) for item in self.entities)


def words(text: str, height: float = NORMAL, width: float = _WORDS_WIDTH) -> Label:
    """Make a label of text. Small text is wrapped to `width`."""
    lines = wrapped(text, height, width) if height < NORMAL else [text]
    entities = tuple(Text(line, (1, -height / 2 - row * height * LINE_PITCH), height) for row, line in enumerate(lines))
    return Label(entities, entities[0].width + 2)


def stacked(labels: Iterable[Label]) -> Label:
    """Stack labels one under another, flush left. The leader joins the first."""
    first, *rest = labels
    entities, floor = list(first.entities), first.box.bottom
    for label in rest:
        drop = floor - 1.2 - label.box.top
        entities += label.moved(Move(0, drop))
        floor = label.box.bottom + drop
    return Label(tuple(entities), first.box.right if first.reach is None else first.reach)


def finish(roughness: float, frame: Label | None = None) -> Label:
    """Make the ISO 21920 symbol for a machined surface, standing on the leader's shelf or on a tolerance frame."""
    text = Text(f"Ra {number_text(roughness)}", (9.5, 3.2), SMALL)
    end = text.at[0] + text.width + 0.8
    tick = Stroke(((6.4, 3.5), (2.4, 3.5), (4.4, 0), (8.4, 7), (end, 7)))
    if frame:
        return Label((*frame.entities, *Label((tick, text)).moved(Move(0, frame.box.top))), frame.box.right)
    return Label((Stroke(((0, 0), (end, 0))), tick, text))


def datum(letter: str) -> Label:
    """Make a datum's boxed letter."""
    box = Box(0, -_FRAME_HEIGHT / 2, _FRAME_HEIGHT, _FRAME_HEIGHT / 2)
    return Label((rectangle(box), centred(letter, box.centre)))


def datum_of_size(letter: str) -> Label:
    """Make a datum flag that hangs under a size, which makes that feature's axis the datum (ISO 5459)."""
    hanger = (Stroke(((0.5, 8.5), (6.5, 8.5))), Stroke(((3.5, 3.5), (3.5, 8.5))), datum_triangle((3.5, 8.5), 270))
    return Label(tuple(item.moved(Move(1, 0)) for item in (*datum(letter).entities, *hanger)))


def with_datum(frame: Label, letter: str) -> Label:
    """Hang a datum flag from a tolerance frame."""
    flag = datum_of_size(letter)
    return Label((*frame.entities, *flag.moved(Move(0, frame.box.bottom - flag.box.top))), frame.box.right)


def _line(*points: Vec2) -> Stroke:
    return Stroke(points)


_CHARACTERISTICS: dict[Characteristic, tuple[Primitive, ...]] = {
    Characteristic.STRAIGHTNESS: (_line((-2.5, 0), (2.5, 0)),),
    Characteristic.FLATNESS: (_line((-2.6, -1.3), (1.1, -1.3), (2.6, 1.3), (-1.1, 1.3), (-2.6, -1.3)),),
    Characteristic.CYLINDRICITY: (Round((0, 0), 1.3), _line((-2.7, -2.1), (-0.3, 2.1)), _line((0.3, -2.1), (2.7, 2.1))),
    Characteristic.PARALLELISM: (_line((-2, -2), (0.3, 2)), _line((-0.3, -2), (2, 2))),
    Characteristic.PERPENDICULARITY: (_line((-2.3, -2), (2.3, -2)), _line((0, -2), (0, 2))),
    Characteristic.POSITION: (Round((0, 0), 1.5), _line((-2.5, 0), (2.5, 0)), _line((0, -2.5), (0, 2.5))),
    Characteristic.COAXIALITY: (Round((0, 0), 1.2), Round((0, 0), 2.2)),
    Characteristic.RUN_OUT: (_line((-1.6, -2.2), (1.6, 2.2)), arrowhead((1.6, 2.2), 234, size=0.9)),
}


def control_frame(control: GeometricTolerance) -> Label:
    """Make the ISO 1101 frame of a geometric tolerance."""
    zone = "Ø" * control.diametral + number_text(control.tolerance)
    zone += f"/{number_text(control.per_length)}" if control.per_length else ""
    half = _FRAME_HEIGHT / 2
    entities: list[Primitive] = [item.moved(Move(half, 0)) for item in _CHARACTERISTICS[control.symbol]]
    edge = _FRAME_HEIGHT
    for cell in (zone, *control.datums):
        width = max(text_width(cell, NORMAL) + 2.5, _FRAME_HEIGHT)
        entities += [_line((edge, -half), (edge, half)), centred(cell, (edge + width / 2, 0))]
        edge += width
    return Label((*entities, rectangle(Box(0, -half, edge, half))))


def weld_symbol(weld: Weld, tail: list[str]) -> Label:
    """Make a weld's symbol to ISO 2553, system A. What stands on the solid line is on the arrow's side."""
    from_left, from_right = (_weld_symbol(weld, tail, way) for way in (1, -1))
    return Label(from_left, mirrored=Label(from_right, reach=0.0))


def _weld_side(weld: Weld, way: int) -> list[Primitive]:
    """Draw a weld's size, shape and length from x = 0, above the line if `way` is 1 and below it if -1."""
    baseline = 1.4 if way > 0 else -1.2 - NORMAL
    is_fillet = weld.kind is WeldKind.FILLET
    size = f"z{number_text(weld.size)}" if is_fillet else "" if weld.full_penetration else f"s{number_text(weld.size)}"
    entities: list[Primitive] = [Text(size, (0, baseline))] if size else []
    x, top = text_width(size, NORMAL) + 1.2, 5.0 * way
    shapes = {
        WeldKind.FILLET: ((x, 0.0), (x, top), (x + 5, 0.0)),
        WeldKind.BEVEL: ((x, top), (x, 0.0), (x + 5, top)),
        WeldKind.VEE: ((x, top), (x + 2.5, 0.0), (x + 5, top)),
    }
    entities.append(Stroke(shapes[weld.kind], width=0.35))
    if weld.groove_angle:
        entities.append(centred(f"{number_text(weld.groove_angle)}°", (x + 2.5, 7.5 * way), SMALL))
    if not weld.all_round:
        entities.append(Text(number_text(round(weld.length)), (x + 6.2, baseline)))
    return entities


def _weld_symbol(weld: Weld, tail: list[str], way: int) -> tuple[Primitive, ...]:
    """Draw a weld's symbol from the origin, where its leader ends. It runs to the right if `way` is 1."""
    sides = [item for side in ((1, -1) if weld.both_sides else (1,)) for item in _weld_side(weld, side)]
    length = bounds(sides).right + 8
    entities = [item.moved(Move(4 if way > 0 else 4 - length, 0)) for item in sides]
    end = (way * length, 0.0)
    entities += [_line((0, 0), end), _line(*(polar(end, 3.5 * way, 45), end, polar(end, 3.5 * way, -45)))]
    if not weld.both_sides:
        entities.append(Stroke(((way * 3, -1.2), (way * (length - 1), -1.2)), Pen.HIDDEN))
    if weld.all_round:
        entities.append(Round((0, 0), 1.7))
    for row, line in enumerate(tail):
        left = length + 3.5 if way > 0 else -length - 3.5 - text_width(line, SMALL)
        entities.append(Text(line, (left, ((len(tail) - 1) / 2 - row) * SMALL * LINE_PITCH - SMALL / 2), SMALL))
    return tuple(entities)


def projection_symbol(centre: Vec2, *, first_angle: bool) -> tuple[Primitive, ...]:
    """Draw the ISO 5456-2 symbol for the method of projection.

    In first angle the end view stands beyond the cone's wide end, and in third beyond its narrow one.
    """
    cone, rings = (-4.5, 4.5) if first_angle else (4.5, -4.5)
    entities: tuple[Primitive, ...] = (
        Stroke(((cone - 3, -1.5), (cone + 3, -3), (cone + 3, 3), (cone - 3, 1.5), (cone - 3, -1.5)), width=0.35),
        Round((rings, 0), 3),
        Round((rings, 0), 1.5),
        _line((-9, 0), (9, 0)),
        _line((rings, -3.8), (rings, 3.8)),
    )
    return tuple(item.moved(Move(*centre)) for item in entities)
