"""Draws a flow path as an upright line, with its devices on it and its branches beside it."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count

from calcs.hydraulics.circuit import PUMPS, Circuit, CircuitComponent, Line
from drawings.diagram import symbols
from drawings.diagram.sketch import CLEARANCE, Sketch, block_height
from drawings.diagram.topology import FlowPath, Inline, Node
from drawings.primitives import Box, Stroke, arrowhead, direction_angle

_STUB = 5.0  # the least line between two things
_BUS = 4.0  # from devices in parallel to the lines that join them
_LEADER = 6.0
_LEADER_DROP = 2  # from a line's label to its arrow
_LEADER_ARROWHEAD = 0.6  # times the usual size
_DRAIN_END = (12, -4)  # from a pump's inlet
_GAUGE_STEM = 3
_SMALL_FLOW = 20  # l/min, below which a flow is given a decimal
_NEAREST_BRANCH = 10
_ENCLOSURE_GAP = 10.0


@dataclass(frozen=True)
class ColumnBuilder:
    """Draws and labels the flow paths of one circuit."""

    circuit: Circuit
    number: Callable[[str], str]  # of a role, in the bill of materials
    tank: CircuitComponent

    def words(self, component: CircuitComponent) -> list[str]:
        return [f"{component.tag}  {self.number(component.role)}", *component.settings]

    def line_words(self, line: Line | None) -> list[str]:
        """Write a line's size, part number and flow."""
        if line is None:
            return []
        size = "  ".join(word for word in (line.size, line.role and self.number(line.role)) if word)
        flow = "" if line.flow is None else f"{line.flow:.{int(line.flow < _SMALL_FLOW)}f} l/min"
        return [words for words in (size, flow) if words]

    def carried_by(self, carrier: CircuitComponent) -> list[CircuitComponent]:
        return [component for component in self.circuit.components if component.on == carrier.tag]

    def short_tank(self, served: str = "") -> Sketch:
        """Draw the small tank symbol that ends a branch. `served` is the tag of the device that drains to it.

        A device that drains by way of a manifold's passage gets an arrow that names the passage instead.
        """
        sketch = Sketch(ports=[(self.tank.ports[0], (0.0, 0.0))])
        passage = next((each.by_way_of for each in self.circuit.components if each.tag == served), "")
        sketch.draw(symbols.to_passage(passage) if passage else symbols.short_tank(), served)
        return sketch

    def device(self, inline: Inline, side: int) -> Sketch:
        """Draw one device with its label, and with its drain and motor if it has them."""
        component = inline.component
        sketch = Sketch()
        symbol = symbols.inline(component)
        if component.kind not in PUMPS:
            symbol = symbol.reflected(side, -1 if inline.is_inverted else 1)
        sketch.draw(symbol, component.tag)
        if drain := symbol.ports.get("L"):
            sketch.wire(drain, (_DRAIN_END[0], drain[1]), _DRAIN_END, is_drain=True)
            sketch.add(self.short_tank(component.tag), *_DRAIN_END)
        middle = max(y for _, y in symbol.ports.values()) / 2
        sketch.label(self.words(component), side, component.tag, middle)
        for motor in self.carried_by(component):
            sketch.draw(symbols.motor(), motor.tag)
            sketch.label(self.words(motor), side=-1, tag=motor.tag, level=middle)
        return sketch

    def stage(self, devices: tuple[Inline, ...], side: int) -> tuple[Sketch, float]:
        """Draw devices in parallel. Return the sketch, and the height between its two ends."""
        sketches = [self.device(device, side) for device in devices]
        ends = {device.component.port(name) for device in devices for name in ("in", "out")}
        heights = [max(y for name, (_, y) in each.ports if name in ends) for each in sketches]
        if len(devices) == 1:
            return sketches[0], heights[0]
        stage = Sketch()
        x = 0.0
        total = 2 * math.ceil(max(each.box.height for each in sketches) / 2 + _BUS)
        for index, (sketch, height) in enumerate(zip(sketches, heights, strict=True)):
            before = x
            foot = (total - height) / 2
            while index and not stage.admits(sketch, x, foot, 2 * CLEARANCE):
                x += side
            stage.add(sketch, x, foot)
            stage.wire((before, 0), (x, 0), (x, foot))
            stage.wire((before, total), (x, total), (x, foot + height))
        stage.rooms += [(devices[0].component.tag, Box(0, y, 0, y)) for y in (0, total)]
        return stage, total

    def hanging(self, flow_path: FlowPath, side: int) -> Sketch:
        """Draw a flow path from the origin down to a small tank symbol."""
        served = flow_path.stages[0][0].component.tag if flow_path.stages else ""
        column, top = self.column(flow_path, labels=side, branches=side, start=self.short_tank(served))
        return column.moved(0, -top)

    def _branches(self, node: Node, side: int) -> Iterator[Sketch]:
        yield from (self.hanging(drain, side) for drain in node.drains)
        for gauge in node.gauges:
            sketch = Sketch()
            sketch.draw(symbols.instrument(gauge).reflected(side, 1), gauge.tag)
            sketch.label(self.words(gauge), side, gauge.tag)
            sketch = sketch.moved(0, _GAUGE_STEM)
            sketch.wire((0, 0), (0, _GAUGE_STEM))
            yield sketch

    def _enclosure(self, stages: tuple[tuple[Inline, ...], ...]) -> str:
        roles = [stage[0].component.role for stage in stages]
        return next((role for role in roles if role in self.circuit.enclosures), "")

    def column(
        self, flow_path: FlowPath, labels: int, branches: int, start: Sketch | None = None, level: float = 0.0
    ) -> tuple[Sketch, float]:
        """Draw a flow path up from the origin, with no device below `level`. Also return where it ends.

        `labels` and `branches` are the sides that those take: 1 for the right, and -1 for the left.
        """
        sketch = start or Sketch()
        joined = 0.0
        level = max(level, sketch.box.top if sketch.rooms else 0.0)
        for index, node in enumerate(flow_path.nodes):
            below = self._enclosure(flow_path.stages[:index][-1:])
            above = self._enclosure(flow_path.stages[index : index + 1])
            is_leaving = (
                bool(below)
                and below != above
                and flow_path.nodes[-1].line is not None
                and index < len(flow_path.stages)
            )
            words = self.line_words(node.line)
            beside = level if is_leaving else _annotate(sketch, words, labels, level)
            for branch in self._branches(node, branches):
                level = _attach(sketch, branch, branches, max(level + _STUB, beside + CLEARANCE))
            level = max(level, beside)
            if is_leaving:
                level = _annotate(sketch, words, labels, math.ceil(sketch.box.top) + _ENCLOSURE_GAP)
            is_entering = bool(above) and index > 0 and above != below
            level += _ENCLOSURE_GAP if is_entering else _STUB
            if index < len(flow_path.stages):
                stage, height = self.stage(flow_path.stages[index], labels)
                level = _lowest(sketch, stage, level)
                sketch.add(stage, 0, level)
                sketch.wire((0, joined), (0, level))
                joined = level = level + height
        level = max(level, math.ceil(sketch.box.top + CLEARANCE) if sketch.rooms else 0.0)
        sketch.wire((0, joined), (0, level))
        return sketch, level


def _lowest(sketch: Sketch, piece: Sketch, level: float) -> float:
    return next(level + rise for rise in count() if sketch.admits(piece, 0, level + rise))


def _annotate(sketch: Sketch, words: list[str], side: int, level: float) -> float:
    """Label a line from `level` up, and return the level that the label reaches."""
    if not words:
        return level
    note = Sketch()
    height = math.ceil(block_height(words))
    tip = (0.0, height / 2 - _LEADER_DROP)
    middle = height / 2
    note.write(words, side * (_LEADER + 1), middle, side)
    note.entities += [
        Stroke((tip, (side * _LEADER, middle))),
        arrowhead(tip, direction_angle(tip, (side * _LEADER, middle)), size=_LEADER_ARROWHEAD),
    ]
    foot = _lowest(sketch, note, level + CLEARANCE)
    sketch.add(note, 0, foot)
    return foot + height - 1


def _attach(sketch: Sketch, branch: Sketch, side: int, level: float) -> float:
    """Hang a branch as near as there is room, and return its level. A step up counts as much as a step outwards."""
    box = branch.box
    nearest = max(math.ceil((-box.left if side > 0 else box.right) + 2 * CLEARANCE), _NEAREST_BRANCH)
    lowest = max(level, -box.bottom)
    steps = ((total - rise, rise) for total in count() for rise in range(total + 1))
    places = ((side * (nearest + 2 * out), math.ceil(lowest) + 2 * rise) for out, rise in steps)
    x, y = next(
        (x, y)
        for x, y in places
        if sketch.admits(branch, x, y, 1.5 * CLEARANCE) and sketch.is_clear([Box(min(x, 0), y, max(x, 0), y)])
    )
    sketch.add(branch, x, y)
    sketch.wire((0, y), (x, y))
    # A unit's chain line takes in the joints of its branches.
    sketch.rooms += [(tag, Box(0, y, 0, y)) for tag in {tag for tag, _ in branch.rooms}]
    return y
