"""Puts the columns together: the tank at the bottom, the valves in a row, and the cylinders on top (ISO 1219-2)."""

import math
from collections.abc import Callable

from calcs.hydraulics.circuit import Circuit, CircuitComponent, Device
from drawings.diagram import symbols
from drawings.diagram.columns import ColumnBuilder
from drawings.diagram.sketch import CLEARANCE, LABEL_GAP, Sketch, block_height
from drawings.diagram.symbols import PORT_OFFSET, VALVE_SIDE
from drawings.diagram.topology import FlowPath, Section, Topology, topology_of
from drawings.primitives import Box, Pen, box_round, rectangle

_GAP = 8.0  # between columns
_LEAST_SPAN = 30.0  # between a cylinder's ports
_HEADER = 9.0  # from the valves to the pressure line, and from that to the return
_JOG = VALVE_SIDE + 8.0  # where the lines above a valve spread
_STEP = 2  # by which something moves over, in looking for room
_TITLE_RISE = 3.0  # from a stack's chain line to the middle of its title
_TANK_MARGIN = 12  # beyond the outermost lines
_ACCESSORY_HEIGHT = 20.0  # of what stands on the tank
_ACCESSORY_MARGIN = 8
# Levels above the ends of the lines that feed cylinders.
_LONE_CYLINDER_LEVEL = 2.0
_CYLINDER_ROW_LEVEL = 12.0
_CAP_BUS_LEVEL = 3.0
_ROD_BUS_LEVEL = 7.0


def sketch_of(circuit: Circuit, number: Callable[[str], str]) -> Sketch:
    """Draw a whole circuit. `number` gives the part number of a role."""
    topology = topology_of(circuit)
    builder = ColumnBuilder(circuit, number, topology.tank)
    sketch, top = _supply(builder, topology.supply)
    sketch.ports.append((topology.tank.ports[0], (0.0, 0.0)))
    if topology.back:
        last_line = _valves(builder, topology, sketch, top)
    else:
        last_line = 0.0
        _direct(builder, topology.sections[0], sketch, top)
    _tank(builder, sketch, last_line)
    for role in circuit.enclosures:
        _enclose(sketch, {each.tag for each in circuit.components if each.role == role}, f"{number(role)}: one unit")
    return sketch


def _supply(builder: ColumnBuilder, supply: FlowPath) -> tuple[Sketch, float]:
    """Draw the way from the tank to the valves, with a chain line round any stack on it. Also return where it ends."""
    tags = {each.component.tag for stage in supply.stages for each in stage}
    stack = next((each for each in builder.circuit.stacks if tags.intersection(each.tags)), None)
    if stack is None:
        return builder.column(supply, labels=1, branches=-1, level=symbols.TANK_TOP)
    before, inside, after = supply.split(stack.tags)
    sketch, top = builder.column(before, labels=1, branches=-1, level=symbols.TANK_TOP)
    stacked, height = builder.column(inside, labels=1, branches=-1)
    outline = _outline(stacked, stack.name)
    foot = top + math.ceil(CLEARANCE - outline.bottom)
    above = foot + math.ceil(stacked.box.top + CLEARANCE)
    sketch.add(stacked, 0, foot)
    sketch.wire((0, top), (0, foot))
    sketch.wire((0, foot + height), (0, above))
    rest, rest_top = builder.column(after, labels=1, branches=-1)
    sketch.add(rest, 0, above)
    return sketch, above + rest_top


def _outline(sketch: Sketch, title: str) -> Box:
    """Draw a chain line round all of a sketch, with a title above its left corner."""
    outline = sketch.box.grown(CLEARANCE)
    sketch.entities.append(rectangle(outline, Pen.CENTRE))
    sketch.rooms.append(("", outline))
    sketch.write([title], x=outline.left, y=outline.top + _TITLE_RISE, side=1)
    return outline


def _cylinders(builder: ColumnBuilder, cylinders: tuple[CircuitComponent, ...], span: float) -> Sketch:
    """Draw cylinders side by side, fed at the origin and at `span` from it."""
    sketch = Sketch()
    before = 0.0
    x = 0.0
    foot = _CYLINDER_ROW_LEVEL if len(cylinders) > 1 else _LONE_CYLINDER_LEVEL
    for cylinder in cylinders:
        one = Sketch()
        words = builder.words(cylinder)
        one.draw(symbols.cylinder(span), cylinder.tag)
        middle = one.box.top + LABEL_GAP + block_height(words) / 2
        one.write(words, x=-symbols.CYLINDER_END, y=middle, side=1, tag=cylinder.tag)
        sketch.add(one, x, foot)
        for offset, bus in ((0.0, _CAP_BUS_LEVEL), (span, _ROD_BUS_LEVEL)):
            feed = ((before + offset, bus), (x + offset, bus)) if x else ((offset, 0),)
            sketch.wire(*feed, (x + offset, foot))
        before = x
        x += math.ceil(one.box.width + _GAP)
    return sketch


def _direct(builder: ColumnBuilder, section: Section, sketch: Sketch, top: float) -> None:
    """Draw cylinders that have no 4/3 valve on top of the supply."""
    span = _LEAST_SPAN
    level = top + 2 * _GAP * any(builder.circuit.enclosures) * _ends_enclosed(builder, sketch)
    drain = builder.hanging(section.rod, side=1)
    while not sketch.admits(drain, span, level, _GAP):
        span += _STEP
    sketch.add(drain, span, level)
    sketch.wire((0, top), (0, level))
    sketch.add(_cylinders(builder, section.cylinders, span), 0, level)


def _ends_enclosed(builder: ColumnBuilder, sketch: Sketch) -> bool:
    roles = {component.tag: component.role for component in builder.circuit.components}
    _, tag = max((box.top, tag) for tag, box in sketch.rooms if tag)
    return roles[tag] in builder.circuit.enclosures


def _section(builder: ColumnBuilder, section: Section) -> tuple[Sketch, float, float]:
    """Draw a valve on the origin with its two lines above it. Also return the level and half-span of their ends."""
    valve = section.valve
    cap = section.cap
    rod = section.rod
    assert valve and cap
    sketch = Sketch()
    sketch.draw(symbols.four_way(valve), valve.tag)
    sketch.label(builder.words(valve), side=-1, tag=valve.tag, level=VALVE_SIDE / 2)
    jog = _JOG + _GAP * (valve.role in builder.circuit.enclosures)
    stack = next((each for each in builder.circuit.stacks if valve.tag in each.tags), None)
    parts = list(zip(cap.split(stack.tags), rod.split(stack.tags), strict=True))[1:] if stack else [(cap, rod)]
    tiers = [
        (builder.column(left, labels=-1, branches=-1), builder.column(right, labels=1, branches=1))
        for left, right in parts
    ]
    reach = max(left.box.right - right.box.left for (left, _), (right, _) in tiers)
    half = max(_LEAST_SPAN / 2, math.ceil((reach + _GAP) / 2))
    for side in (-1, 1):
        sketch.wire((side * PORT_OFFSET, VALVE_SIDE), (side * PORT_OFFSET, jog), (side * half, jog))
    foot = jog
    for tier in tiers:
        for side, (leg, _) in zip((-1, 1), tier, strict=True):
            sketch.add(leg, side * half, foot)
        top = foot + max(height for _, height in tier)
        if stack and tier is tiers[0]:
            _outline(sketch, stack.name)
            top = math.ceil(sketch.box.top + CLEARANCE)
        for side, (_, height) in zip((-1, 1), tier, strict=True):
            sketch.wire((side * half, foot + height), (side * half, top))
        foot = top
    return sketch, top, half


def _row(builder: ColumnBuilder, sections: tuple[Section, ...]) -> tuple[Sketch, list[float]]:
    """Draw every valve on y = 0 and every cylinder at one level. Also return each valve's x."""
    row = Sketch()
    places: list[float] = []
    drawn = [_section(builder, section) for section in sections]
    level = max(top for _, top, _ in drawn)
    for section, (sketch, top, half) in zip(sections, drawn, strict=True):
        for x in (-half, half):
            sketch.wire((x, top), (x, level))
        sketch.add(_cylinders(builder, section.cylinders, 2 * half), -half, level)
        x = math.ceil(row.box.right - sketch.box.left + _GAP) if places else 0.0
        while places and row.admits(sketch, x - _STEP, 0, _GAP):
            x -= _STEP
        row.add(sketch, x, 0)
        places.append(x)
    return row, places


def _valves(builder: ColumnBuilder, topology: Topology, sketch: Sketch, supply_top: float) -> float:
    """Add the valves and the return line on the supply's right, and return the x where that line meets the tank."""
    assert topology.back
    row, places = _row(builder, topology.sections)
    valves = [section.valve.tag for section in topology.sections if section.valve]
    pressure, returns = ([row.port(f"{tag}.{port}")[0] for tag in valves] for port in "PT")
    back, back_top = builder.column(
        topology.back, labels=1, branches=1, level=symbols.TANK_TOP + _accessory_height(builder)
    )
    header = max(supply_top, back_top + _HEADER) + _HEADER * (len(places) > 1)
    below = header - _HEADER
    back.wire((0, back_top), (0, below))
    x = math.ceil(sketch.box.right - back.box.left + _GAP)
    shift = x - returns[0]
    level = header + _HEADER
    sketch.add(back, x, 0)
    sketch.ports.append((topology.tank.ports[0], (x, 0.0)))
    sketch.add(row, shift, level)
    sketch.wire((0, supply_top), (0, header), (shift + pressure[-1], header))
    sketch.wire((x, below), (shift + returns[-1], below))
    for into, out in zip(pressure, returns, strict=True):
        sketch.wire((shift + into, header), (shift + into, level))
        sketch.wire((shift + out, below), (shift + out, level))
    return x


def _accessory_height(builder: ColumnBuilder) -> float:
    return _ACCESSORY_HEIGHT if builder.carried_by(builder.tank) else 0.0


def _tank(builder: ColumnBuilder, sketch: Sketch, last_line: float) -> None:
    """Draw the tank, with its accessories to the right of the last line."""
    tank = builder.tank
    right = last_line + _TANK_MARGIN
    carried = builder.carried_by(builder.tank)
    for accessory in carried:
        one = Sketch()
        one.draw(symbols.on_tank(accessory), accessory.tag)
        one.label(builder.words(accessory), side=1, tag=accessory.tag, level=symbols.ACCESSORY_MIDDLE)
        while not sketch.admits(one, right, symbols.TANK_TOP, 2 * CLEARANCE):
            right += _STEP
        sketch.add(one, right, symbols.TANK_TOP)
    is_closed = any(accessory.kind is Device.BREATHER for accessory in carried)
    if carried:
        right += _ACCESSORY_MARGIN
    sketch.draw(symbols.tank(-_TANK_MARGIN, right, is_closed=is_closed), tank.tag)
    words = builder.words(tank)
    middle = symbols.TANK_BOTTOM - LABEL_GAP - block_height(words) / 2
    sketch.write(words, x=-_TANK_MARGIN, y=middle, side=1, tag=tank.tag)


def _enclose(sketch: Sketch, tags: set[str], words: str) -> None:
    """Draw a chain line round a bought unit, grown to hold any text or symbol that it would cut."""
    inner = box_round(corner for tag, room in sketch.rooms if tag in tags for corner in room.corners)
    solids = [room for _, room in sketch.rooms if min(room.width, room.height) > 1]
    while cut := [room for room in solids if inner.grown(2 * CLEARANCE).meets(room) and not inner.holds(room)]:
        inner = box_round((*inner.corners, *cut[0].corners))
    outline = inner.grown(1.5 * CLEARANCE)
    sketch.entities.append(rectangle(outline, Pen.CENTRE))
    sketch.rooms += [("", Box(x, y, x, y)) for x, y in outline.corners]
    title = Sketch()
    title.write([words], x=0, y=0, side=1)
    below = outline.bottom - 2 * CLEARANCE
    aside = outline.left - LABEL_GAP - title.box.width
    places = ((outline.left, below), (aside, outline.top - CLEARANCE), (aside, below))
    sketch.add(title, *next((place for place in places if sketch.admits(title, *place, margin=1.0)), places[0]))
