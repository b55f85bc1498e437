"""Reads a circuit as flow paths: lines and devices in series, with the branches that leave them."""

from collections import deque
from collections.abc import Callable, Collection
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from calcs.hydraulics.circuit import FOUR_WAY_VALVES, INSTRUMENTS, PUMPS, Circuit, CircuitComponent, Device, Line


class DiagramError(Exception):
    """The circuit cannot be drawn truly."""


class Inline(NamedTuple):
    """A device with one inlet and one outlet, on a flow path."""

    component: CircuitComponent
    is_inverted: bool  # its "in" is at the top


@dataclass(frozen=True)
class Node:
    """A line on a flow path, with the gauges and drains that branch from it."""

    line: Line | None  # none where a way starts from a line that is drawn elsewhere
    gauges: tuple[CircuitComponent, ...] = ()
    drains: tuple["FlowPath", ...] = ()  # each from the tank up to this line


@dataclass(frozen=True)
class FlowPath:
    """Lines and devices in series, from the bottom up. Each stage is the devices in parallel between two nodes."""

    nodes: tuple[Node, ...]
    stages: tuple[tuple[Inline, ...], ...]

    def split(self, tags: Collection[str]) -> tuple["FlowPath", "FlowPath", "FlowPath"]:
        """Cut it into what comes before some components, what holds them, and what comes after.

        The lines at the two cuts keep their labels, and their other instruments, outside the middle part.
        """

        def inner(node: Node) -> Node:
            return Node(None, tuple(each for each in node.gauges if each.tag in tags), node.drains)

        def outer(node: Node) -> Node:
            return Node(node.line, tuple(each for each in node.gauges if each.tag not in tags))

        held = [index for index, node in enumerate(self.nodes) if inner(node).gauges or node.drains]
        for index, stage in enumerate(self.stages):
            held += [index, index + 1] if stage[0].component.tag in tags else []
        first, last = min(held), max(held)
        return (
            FlowPath((*self.nodes[:first], outer(self.nodes[first])), self.stages[:first]),
            FlowPath(tuple(map(inner, self.nodes[first : last + 1])), self.stages[first:last]),
            FlowPath((outer(self.nodes[last]), *self.nodes[last + 1 :]), self.stages[last:]),
        )


@dataclass(frozen=True)
class Section:
    """Cylinders and the paths to their ports. Without a valve the supply feeds A, and `rod` rises from the tank."""

    valve: CircuitComponent | None
    cap: FlowPath | None
    rod: FlowPath
    cylinders: tuple[CircuitComponent, ...]


@dataclass(frozen=True)
class Topology:
    """A whole circuit as its supply, its return and its sections."""

    tank: CircuitComponent
    supply: FlowPath
    back: FlowPath | None  # from the tank up to the valves' T ports
    sections: tuple[Section, ...]


class _Reader:
    def __init__(self, circuit: Circuit) -> None:
        self.circuit = circuit
        self.tank = self.only((Device.TANK,), "tank")
        self.line_at = {port: line for line in circuit.lines for port in line.ports}
        self.owner = {port: component for component in circuit.components for port in component.ports}
        self.used: set[str] = set()

    def all(self, kinds: tuple[Device, ...]) -> list[CircuitComponent]:
        return [component for component in self.circuit.components if component.kind in kinds]

    def only(self, kinds: tuple[Device, ...], name: str) -> CircuitComponent:
        if len(found := self.all(kinds)) != 1:
            raise DiagramError(f"it has {len(found)} {name}s, where one can be drawn")
        return found[0]

    def is_tank(self, line: Line) -> bool:
        return self.tank.ports[0] in line.ports

    def ends_at(self, line: Line, kinds: tuple[Device, ...], name: str) -> bool:
        return any(component.port(name) in line.ports for component in self.all(kinds))

    def ends(self, device: CircuitComponent) -> tuple[Line, Line]:
        return self.line_at[device.port("in")], self.line_at[device.port("out")]

    def devices_on(self, line: Line) -> list[CircuitComponent]:
        """List the two-port devices on a line that are not yet on a flow path."""
        owners = (self.owner[port] for port in line.ports if port in map(self.owner[port].port, ("in", "out")))
        return [device for device in owners if device.tag not in self.used and device.kind not in PUMPS]

    def beyond(self, device: CircuitComponent, line: Line) -> Line:
        inlet, outlet = self.ends(device)
        return outlet if inlet == line else inlet

    def path(self, start: Line, is_goal: Callable[[Line], bool], goal: str) -> list[Line]:
        """Find the fewest lines that lead from `start` to a goal, never by way of the tank."""
        queue = deque([[start]])
        seen = {start}
        while queue:
            path = queue.popleft()
            if is_goal(path[-1]):
                return path
            for device in () if self.is_tank(path[-1]) else self.devices_on(path[-1]):
                if (line := self.beyond(device, path[-1])) not in seen:
                    seen.add(line)
                    queue.append([*path, line])
        raise DiagramError(f"no way leads from {start.ports[0]} to {goal}")

    def to_tank(self, start: Line) -> list[Line]:
        return self.path(start, self.is_tank, "the tank")[::-1]

    def stages(self, lines: list[Line]) -> tuple[tuple[Inline, ...], ...]:
        stages = []
        for lower, upper in pairwise(lines):
            pump = [each for each in self.all(PUMPS) if self.ends(each) == (lower, upper)]
            devices = pump or [each for each in self.devices_on(upper) if self.beyond(each, upper) == lower]
            self.used.update(device.tag for device in devices)
            stages.append(tuple(Inline(device, self.ends(device)[0] == upper) for device in devices))
        return tuple(stages)

    def node(self, line: Line) -> Node:
        if self.is_tank(line):
            return Node(line)
        gauges = tuple(owner for port in line.ports if (owner := self.owner[port]).kind in INSTRUMENTS)
        drains = []
        while devices := self.devices_on(line):
            self.used.add(devices[0].tag)
            lines = self.to_tank(self.beyond(devices[0], line))
            self.used.remove(devices[0].tag)
            stages = self.stages([*lines, line])
            drains.append(FlowPath((*map(self.node, lines), Node(None)), stages))
        return Node(line, gauges, tuple(drains))

    def flow_path(self, lines: list[Line]) -> FlowPath:
        stages = self.stages(lines)
        return FlowPath(tuple(map(self.node, lines)), stages)

    def cylinders_on(self, line: Line) -> tuple[CircuitComponent, ...]:
        return tuple(self.owner[port] for port in line.ports if self.owner[port].kind is Device.CYLINDER)

    def to_cylinder(self, valve: CircuitComponent, port: str) -> list[Line]:
        """Find the lines from a valve's work port to the cylinder's port of the same name."""
        start = self.line_at[valve.port(port)]
        goal = f"port {port} of a cylinder"
        return self.path(start, lambda line: self.ends_at(line, (Device.CYLINDER,), port), goal)

    def section(self, valve: CircuitComponent) -> Section:
        cap = self.to_cylinder(valve, "A")
        rod = self.to_cylinder(valve, "B")
        return Section(valve, self.flow_path(cap), self.flow_path(rod), self.cylinders_on(cap[-1]))


def topology_of(circuit: Circuit) -> Topology:
    """Read a circuit's flow paths. Raise DiagramError if it is faulty, or of a kind that cannot be drawn."""
    if faults := list(circuit.faults()):
        raise DiagramError("; ".join(faults))
    reader = _Reader(circuit)
    valves = reader.all(FOUR_WAY_VALVES)
    inlet, outlet = reader.ends(reader.only(PUMPS, "pump"))
    kinds = FOUR_WAY_VALVES if valves else (Device.CYLINDER,)
    port = "P" if valves else "A"
    goal = "a 4/3 valve" if valves else "a cylinder"
    delivery = reader.path(outlet, lambda line: reader.ends_at(line, kinds, port), goal)
    supply = reader.flow_path([*reader.to_tank(inlet), *delivery])
    if valves:
        back = reader.flow_path(reader.to_tank(reader.line_at[valves[0].port("T")]))
        return Topology(reader.tank, supply, back, tuple(map(reader.section, valves)))
    cylinders = reader.cylinders_on(delivery[-1])
    rod = reader.flow_path(reader.to_tank(reader.line_at[cylinders[0].port("B")]))
    return Topology(reader.tank, supply, None, (Section(None, None, rod, cylinders),))
