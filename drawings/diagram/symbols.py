"""The symbols of ISO 1219-1, in mm of paper.

A two-port symbol stands upright, with its "in" at the origin and its "out" above. Springs are towards +X.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TypeAlias

from calcs.hydraulics.circuit import CircuitComponent, Device
from drawings.primitives import Box, Fill, Move, Pen, Round, Stroke, arrowhead, direction_angle, polar, rectangle
from parts.placement import Vec2

SymbolPart: TypeAlias = Stroke | Round | Fill

LINE_WIDTH = 0.35
PORT_OFFSET = 3.0  # of a 4/3 valve's ports from its middle
VALVE_SIDE = 12.0
CYLINDER_END = 3  # from a port to the end of the barrel
TANK_TOP = 8.0
TANK_BOTTOM = -3
ACCESSORY_MIDDLE = 8.5  # above the tank
_SIDE = 10.0
_PUMP_RADIUS = 7.0
_PILOT_STAGE = 4.0
_DASH = 1.3
_DASH_GAP = 0.8


@dataclass(frozen=True)
class CircuitSymbol:
    """The symbol of one component, with the points at which lines join it."""

    entities: tuple[SymbolPart, ...]
    ports: Mapping[str, Vec2] = field(default_factory=dict, hash=False)
    captions: tuple[tuple[str, Vec2], ...] = ()  # each at its centre

    def reflected(self, x: int, y: int) -> "CircuitSymbol":
        """Return a copy with its axes multiplied by these signs. Turned over, it still stands on the origin."""
        lift = self.ports["out"][1] if y < 0 else 0.0

        def image(point: Vec2) -> Vec2:
            return x * point[0], lift + y * point[1]

        def mark(item: SymbolPart) -> SymbolPart:
            if not isinstance(item, Round):
                return replace(item, points=tuple(map(image, item.points)))
            middle = math.radians(item.start + item.sweep / 2)
            start = math.degrees(math.atan2(y * math.sin(middle), x * math.cos(middle))) - item.sweep / 2
            return replace(item, centre=image(item.centre), start=start)

        ports = {name: image(point) for name, point in self.ports.items()}
        return CircuitSymbol(
            tuple(map(mark, self.entities)), ports, tuple((text, image(at)) for text, at in self.captions)
        )


def _line(*points: Vec2) -> Stroke:
    return Stroke(points, Pen.NOTE, LINE_WIDTH)


def _box(left: float, bottom: float, right: float, top: float) -> Stroke:
    return rectangle(Box(left, bottom, right, top), Pen.OUTLINE)


def _arrow(tail: Vec2, tip: Vec2) -> list[SymbolPart]:
    back = direction_angle(tip, tail)
    return [_line(tail, polar(tip, radius=2, degrees=back)), _triangle(tip, back, length=2.4, half_width=0.75)]


def _adjustable(tail: Vec2, tip: Vec2) -> list[SymbolPart]:
    return [Stroke((tail, tip)), arrowhead(tip, direction_angle(tip, tail), size=0.8)]


def _triangle(tip: Vec2, back: float, length: float, half_width: float) -> Fill:
    base = polar(tip, length, back)
    return Fill((tip, polar(base, half_width, back + 90), polar(base, half_width, back - 90)))


def _dashed(*points: Vec2) -> Iterator[SymbolPart]:
    """Draw a line dash by dash, since a line type is too coarse for a symbol."""
    for start, end in pairwise(points):
        length = math.dist(start, end)
        way = direction_angle(start, end)
        count = max(round((length + _DASH_GAP) / (_DASH + _DASH_GAP)), 1)
        pitch = (length + _DASH_GAP) / count
        for index in range(count):
            yield Stroke((polar(start, index * pitch, way), polar(start, (index + 1) * pitch - _DASH_GAP, way)))


def dot(centre: Vec2) -> list[SymbolPart]:
    """Draw a junction's dot, as rings that the pen's width fills."""
    return [Round(centre, radius, pen=Pen.OUTLINE) for radius in (0.65, 0.35, 0.12)]


def _spring(x: float, y: float, way: int = 1, half_height: float = 2.0) -> Stroke:
    swings = (0, 1, -1, 1, -1, 1, -1, 0)
    along = (0, 0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6)
    return Stroke(tuple((x + way * step, y + half_height * swing) for step, swing in zip(along, swings, strict=True)))


def _moved(entities: Iterable[SymbolPart], x: float, y: float) -> list[SymbolPart]:
    return [item.moved(Move(x, y)) for item in entities]


def _through(height: float, *entities: SymbolPart, **more: Vec2) -> CircuitSymbol:
    return CircuitSymbol(entities, {"in": (0.0, 0.0), "out": (0.0, height), **more})


def _stop(x: float, y: float, way: int) -> list[SymbolPart]:
    """Draw a shut port."""
    end = y + 2.5 * way
    half_width = 1.3
    return [_line((x, y), (x, end)), _line((x - half_width, end), (x + half_width, end))]


def _ball(bottom: float, top: float, radius: float = 1.8) -> list[SymbolPart]:
    """Draw a check valve on a line between two levels, free upwards."""
    apex = (bottom + top) / 2 - 1.2 * radius
    centre = apex + radius * math.sqrt(2)
    wing = 1.9 * radius
    seat = _line((-wing, apex + wing), (0, apex), (wing, apex + wing))
    stems = (_line((0, bottom), (0, apex)), _line((0, centre + radius), (0, top)))
    return [seat, Round((0, centre), radius, pen=Pen.OUTLINE), *stems]


def _two_balls() -> list[SymbolPart]:
    """Draw two check valves that face each other in a valve's square, so that neither way is free."""
    lower = _through(_SIDE / 2, *_ball(bottom=0, top=_SIDE / 2, radius=1.1))
    return [*lower.entities, *_moved(lower.reflected(1, -1).entities, x=0, y=_SIDE / 2)]


def _check(_: CircuitComponent) -> CircuitSymbol:
    return _through(7, *_ball(bottom=0, top=7))


def _relief(_: CircuitComponent) -> CircuitSymbol:
    pilot = _dashed((0, 0), (-8, 0), (-8, 8), (-5, 8))
    setting = (_spring(x=5, y=8), *_adjustable((6, 3.5), (10.5, 13)))
    body = _box(-5, 3, 5, 13)
    flow = _arrow((-2.5, 3), (-2.5, 13))
    return _through(13, _line((0, 0), (0, 3)), body, *flow, *pilot, *setting)


def _counterbalance(component: CircuitComponent) -> CircuitSymbol:
    relief = _moved(_relief(component).reflected(1, -1).entities, x=0, y=6)
    bypass = -14.0
    entities = [
        *relief,
        _line((0, 0), (0, 6)),
        _line((0, 19), (0, 25)),
        *_moved(_ball(bottom=3, top=22), x=bypass, y=0),
    ]
    for level in (3, 22):
        entities += [_line((0, level), (bypass, level)), *dot((0, level))]
    entities.append(rectangle(Box(-19, 0, 13.5, 25), Pen.CENTRE))
    return _through(25, *entities)


def _restriction(level: float) -> list[SymbolPart]:
    arcs = [Round((way * 7.0, level), radius=6, pen=Pen.OUTLINE, start=90 + way * 90 - 35, sweep=70) for way in (1, -1)]
    return [*arcs, *_adjustable((-4, level - 3), (4.3, level + 3.2))]


def _throttle(_: CircuitComponent) -> CircuitSymbol:
    return _through(10, _line((0, 0), (0, 10)), *_restriction(level=5))


def _flow_control(_: CircuitComponent) -> CircuitSymbol:
    return _through(15, _box(-5, 0, 5, 15), *_arrow((0, 0), (0, 15)), *_restriction(level=6))


def _diamond(size: float) -> Stroke:
    half = size / 2
    return Stroke(((0, 0), (half, half), (0, size), (-half, half), (0, 0)), Pen.OUTLINE)


def _bypassed(component: CircuitComponent, symbol: CircuitSymbol) -> CircuitSymbol:
    """Add any bypass, as a check valve beside the symbol that opens against a spring."""
    if not component.has_bypass:
        return symbol
    x, top = -12.0, 20.0
    spring = Stroke(tuple((x + 1.4 * swing, 12 + step) for step, swing in enumerate((0, 1, -1, 1, -1, 0))))
    entities = [*_moved(symbol.entities, x=0, y=4), _line((0, 0), (0, 4)), _line((0, 16), (0, top)), spring]
    entities += _moved(_ball(bottom=2, top=top - 2), x=x, y=0)
    for level in (2, top - 2):
        entities += [_line((0, level), (x, level)), *dot((0, level))]
    return _through(top, *entities)


def _filter(component: CircuitComponent) -> CircuitSymbol:
    return _bypassed(component, _through(12, _diamond(size=12), *_dashed((-6, 6), (6, 6))))


def _cooler(component: CircuitComponent) -> CircuitSymbol:
    heat = (_triangle((way * 6.0, 6), back=90 + way * 90, length=3, half_width=1.2) for way in (1, -1))
    return _bypassed(component, _through(12, _diamond(size=12), _line((-4, 6), (4, 6)), *heat))


def _hose(_: CircuitComponent) -> CircuitSymbol:
    length = 14
    bow = Round((-length / 2, length / 2), radius=length / 2 * math.sqrt(2), pen=Pen.OUTLINE, start=-45, sweep=90)
    return _through(length, bow, *dot((0, 0)), *dot((0, length)))


def _coupling(_: CircuitComponent) -> CircuitSymbol:
    """Draw a quick coupling with its halves joined. Each half's check valve holds its line when they are parted."""
    half = _through(8, *_ball(bottom=0, top=8, radius=1.4))
    return _through(
        16,
        _box(-3.5, 0, 3.5, 16),
        _line((-3.5, 8), (3.5, 8)),
        *half.reflected(1, -1).entities,
        *_moved(half.entities, x=0, y=8),
    )


def _solenoid(x: float, way: int, has_override: bool) -> list[SymbolPart]:
    """Draw a solenoid on the lower part of a valve's end."""
    far = x + way * 8
    entities: list[SymbolPart] = [_box(min(x, far), 0, max(x, far), 4), _line((x + way * 3, 0), (x + way * 5, 4))]
    if has_override:
        entities += [_line((far, y), (far + way * 4, y)) for y in (1, 3)]
        entities.append(_line((far + way * 4, -0.3), (far + way * 4, 4.3)))
    return entities


def _pilot_stage(x: float, way: int) -> list[SymbolPart]:
    """Draw the hydraulic stage between a valve's end and its solenoid."""
    far = x + way * _PILOT_STAGE
    return [
        _box(min(x, far), 0, max(x, far), 4),
        _triangle((x + way * 0.5, 2), back=90 - way * 90, length=3, half_width=1.5),
    ]


def _position_switch(x: float, y: float) -> list[SymbolPart]:
    """Draw the switch that watches a valve, as a contact in a box whose lower left corner is given."""
    contact = (_line((0.5, 1.2), (2, 1.2), (4, 3)), _line((4, 1.2), (5.5, 1.2)))
    return _moved([_box(0, 0, 6, 4), *contact], x, y)


def _lever(x: float, y: float) -> list[SymbolPart]:
    """Draw a hand lever that points towards -X."""
    arms = (_line((x, y + 0.5), (x - 6, y + 0.5), (x - 8.6, y + 7)), _line((x, y + 3.5), (x - 7.2, y + 3.5)))
    return [*arms, Round((x - 9, y + 8), radius=1.1, pen=Pen.OUTLINE)]


def _two_way(component: CircuitComponent) -> CircuitSymbol:
    """Draw a 2/2 valve. Its ports are on the square next to the spring, which is the one at rest."""
    shut = [*_stop(0, 0, 1), *_stop(0, _SIDE, -1)]
    free = _arrow((0, 0), (0, _SIDE))
    either_way = [*_arrow((0, 5), (0, _SIDE)), *_arrow((0, 5), (0, 0))]
    rest, worked = {
        Device.NORMALLY_OPEN: (free, shut),
        Device.DOUBLE_POPPET: (_two_balls(), either_way),
        Device.POPPET: (_ball(bottom=0, top=_SIDE, radius=1.5), either_way),
    }[component.kind]
    operator = _solenoid(x=-15, way=-1, has_override=component.manual) if component.solenoids else _lever(x=-15, y=0)
    entities = (
        _box(-5, 0, 5, _SIDE),
        _box(-15, 0, -5, _SIDE),
        *rest,
        *_moved(worked, x=-_SIDE, y=0),
        _spring(x=5, y=2.5),
        *operator,
        *(_position_switch(x=5, y=6) if component.is_monitored else ()),
    )
    return replace(_through(_SIDE, *entities), captions=tuple((tag, (-20.0, 7.0)) for tag in component.solenoids[:1]))


def four_way(component: CircuitComponent) -> CircuitSymbol:
    """Draw a 4/3 valve with P and T on y = 0. The square on the left, next to the first solenoid, joins P to A."""
    side = VALVE_SIDE
    x = PORT_OFFSET
    ports = {"P": (-x, 0.0), "T": (x, 0.0), "A": (-x, side), "B": (x, side)}
    p, t, a, b = ports.values()
    shut_above = [*_stop(*a, -1), *_stop(*b, -1)]
    centre = {
        Device.CLOSED_CENTRE: [*shut_above, *_stop(*p, 1), *_stop(*t, 1)],
        Device.TANDEM_CENTRE: [*shut_above, _line(p, (-x, 5), (x, 5)), *_arrow((x, 5), t)],
    }[component.kind]
    entities = [_box(step * side - side / 2, 0, step * side + side / 2, side) for step in (-1, 0, 1)] + centre
    entities += _moved([*_arrow(p, a), *_arrow(b, t)], x=-side, y=0)
    entities += _moved([*_arrow(p, b), *_arrow(a, t)], x=side, y=0)
    end = 1.5 * side
    captions = [(name, (2 * px, py + (3 if py else -3))) for name, (px, py) in ports.items()]
    for way, tag in zip((-1, 1), component.solenoids, strict=False):
        entities += _pilot_stage(x=way * end, way=way) if component.is_piloted else []
        entities += [
            *_solenoid(x=way * (end + _PILOT_STAGE * component.is_piloted), way=way, has_override=component.manual),
            _spring(x=way * end, y=8.5, way=way),
        ]
        captions.append((tag, (way * (end + 4), -3)))
    if component.is_monitored:
        entities += _position_switch(x=end - 6, y=side)
    if not component.solenoids:
        detent = _line((end, 3.5), *((end + 1 + step, 3.5 - step % 2) for step in range(7)), (end + 8, 3.5))
        entities += [
            *_lever(x=-end, y=0),
            detent,
            _line((end, 0.5), (end + 8, 0.5)),
            _line((end + 4, 3.5), (end + 4, 6)),
        ]
    return CircuitSymbol(tuple(entities), ports, tuple(captions))


def _pump(component: CircuitComponent) -> CircuitSymbol:
    radius = _PUMP_RADIUS
    entities: list[SymbolPart] = [
        Round((0, radius), radius, pen=Pen.OUTLINE),
        _triangle((0, 2 * radius), back=270, length=3.6, half_width=2.1),
    ]
    if component.kind is Device.HAND_PUMP:
        return _through(2 * radius, *entities, *_lever(x=-radius + 0.2, y=radius - 2))
    if component.kind is Device.FIXED_PUMP:
        return _through(2 * radius, *entities)
    compensator = (_box(-12, -4, -8, -1), _triangle((-8, -2.5), back=180, length=2, half_width=1))
    drain = (math.sqrt(radius**2 - 4**2), radius - 4)
    return _through(2 * radius, *entities, *_adjustable((-8, -1), (8.5, 15.5)), *compensator, L=drain)


def motor() -> CircuitSymbol:
    """Draw a motor and its shaft, in the frame of its pump."""
    radius = 6.0
    centre = (-22.0, _PUMP_RADIUS)
    shaft = (_line((-16.05, centre[1] + y), (0.05 - _PUMP_RADIUS, centre[1] + y)) for y in (0.8, -0.8))
    return CircuitSymbol((Round(centre, radius, pen=Pen.OUTLINE), *shaft), captions=(("M", centre),))


def instrument(component: CircuitComponent) -> CircuitSymbol:
    """Draw a gauge, a test point or a transducer that stands on its port."""
    port = {"P": (0.0, 0.0)}
    if component.kind is Device.TEST_POINT:
        return CircuitSymbol((_line((0, 0), (0, 3)), _line((-2, 1), (2, 5)), _line((-2, 5), (2, 1))), port)
    if component.kind is Device.TRANSDUCER:
        pressure = _triangle((2.5, 4), back=270, length=3, half_width=1.3)
        signal = Stroke(((-3.8, 6.5), (-3, 7.8), (-2, 5.5), (-1.2, 6.8)))
        return CircuitSymbol((_box(-4.5, 0, 4.5, 9), _line((-4.5, 0), (4.5, 9)), pressure, signal), port)
    dial = Round((0, 4.5), radius=4.5, pen=Pen.OUTLINE)
    needle = _arrow((2.6, 1.9), (-2.8, 7.3))
    return CircuitSymbol((dial, *needle), port)


def cylinder(span: float) -> CircuitSymbol:
    """Draw a cylinder with its rod to the right, on ports `span` apart."""
    height = 12.0
    end = span + CYLINDER_END
    piston_left = 0.3 * span
    piston_right = piston_left + 3
    rod_top = 7.5
    rod_bottom = height - rod_top
    rod_end = end + 12
    cap = ((-CYLINDER_END, height), (-CYLINDER_END, 0))
    barrel = Stroke(((end, rod_top), (end, height), *cap, (end, 0), (end, rod_bottom)), Pen.OUTLINE)
    piston = _box(piston_left, 0, piston_right, height)
    rod = ((piston_right, rod_top), (rod_end, rod_top), (rod_end, rod_bottom), (piston_right, rod_bottom))
    return CircuitSymbol((barrel, piston, Stroke(rod, Pen.OUTLINE)), {"A": (0.0, 0.0), "B": (span, 0.0)})


def tank(left: float, right: float, *, is_closed: bool) -> CircuitSymbol:
    """Draw the tank. Lines end on y = 0, below the oil."""
    corners = ((left, TANK_TOP), (left, TANK_BOTTOM), (right, TANK_BOTTOM), (right, TANK_TOP))
    return CircuitSymbol((Stroke((*corners, corners[0]) if is_closed else corners, Pen.OUTLINE),))


def short_tank() -> CircuitSymbol:
    """Draw the small tank symbol that ends a branch."""
    return CircuitSymbol((Stroke(((-3.5, 2.5), (-3.5, -1), (3.5, -1), (3.5, 2.5)), Pen.OUTLINE),))


def to_passage(name: str) -> CircuitSymbol:
    """Draw the arrow that ends a branch which leads into a manifold's passage."""
    return CircuitSymbol((_line((-1.5, 0), (1.5, 0), (0, -2.6), (-1.5, 0)),), captions=((f"to {name}", (0.0, -5.0)),))


def on_tank(component: CircuitComponent) -> CircuitSymbol:
    """Draw a breather or level gauge that stands on the tank's top."""
    stem = _line((0, 0), (0, 4))
    if component.kind is Device.BREATHER:
        air_filter = _moved([_diamond(size=9), *_dashed((-4.5, 4.5), (4.5, 4.5))], x=0, y=4)
        vent = (_line((0, 13), (0, 15)), _line((-1.5, 15), (1.5, 15), (0, 17.6), (-1.5, 15)))
        return CircuitSymbol((stem, *air_filter, *vent))
    dial = Round((0, ACCESSORY_MIDDLE), radius=4.5, pen=Pen.OUTLINE)
    oil_level = _line((-4.5, 8.3), (4.5, 8.3))
    pointer = _line((-1.5, 10.6), (1.5, 10.6), (0, 8.3), (-1.5, 10.6))
    return CircuitSymbol((stem, dial, oil_level, pointer))


INLINE_SYMBOLS: dict[Device, Callable[[CircuitComponent], CircuitSymbol]] = {
    **dict.fromkeys((Device.FIXED_PUMP, Device.VARIABLE_PUMP, Device.HAND_PUMP), _pump),
    **dict.fromkeys((Device.STRAINER, Device.FILTER), _filter),
    **dict.fromkeys((Device.NORMALLY_OPEN, Device.POPPET, Device.DOUBLE_POPPET), _two_way),
    Device.COOLER: _cooler,
    Device.CHECK: _check,
    Device.COUNTERBALANCE: _counterbalance,
    Device.RELIEF: _relief,
    Device.THROTTLE: _throttle,
    Device.FLOW_CONTROL: _flow_control,
    Device.HOSE: _hose,
    Device.COUPLING: _coupling,
}


def inline(component: CircuitComponent) -> CircuitSymbol:
    """Draw a device that has one inlet and one outlet."""
    return INLINE_SYMBOLS[component.kind](component)
