"""The single-fault test of a circuit: each valve is stuck in each of its positions, and each hose is burst, in turn.

The circuit is read as lines, and the ways by which oil can pass from one line to another. `single_fault_checks` gives
a check for each of three dangers that the circuit can have:

- After a stop, with every solenoid off and the pump still turning, the pump has a way to a cylinder.
- After a stop, the oil that holds a load up has a way out, so that the load falls.
- While a rod is driven out, the oil on the rod's side has no way out, so that its pressure is multiplied.

A spool's leakage is not a way. A relief or counterbalance valve is one only above its `opens_at`.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple, TypeAlias

from calcs.core.check import Check, CheckKind, Checks, Component
from calcs.hydraulics.circuit import FOUR_WAY_VALVES, PUMPS, Circuit, CircuitComponent, Device

STOP_ID = "single_fault.stop"
FALL_ID = "single_fault.fall"
SHUT_IN_ID = "single_fault.shut_in"

_OUTSIDE = "outside"  # the tank, or the floor under a burst hose


class Way(NamedTuple):
    """A way for oil from one port of a component to another."""

    start: str
    end: str
    opens_at: float = 0.0  # MPa


Ways: TypeAlias = tuple[Way, ...]


class Fault(NamedTuple):
    """One component that has failed, and the ways through it that are then open."""

    tag: str
    state: str
    ways: Ways

    def __str__(self) -> str:
        return f"{self.tag} {self.state}" if self.tag else "no fault at all"


def _joined(*pairs: tuple[str, str]) -> Ways:
    return tuple(way for first, second in pairs for way in (Way(first, second), Way(second, first)))


_NO_FAULT = Fault("", "", ())
_SHUT: Ways = ()
_OPEN = _joined(("in", "out"))
_FORWARDS: Ways = (Way("in", "out"),)
_P_TO_A = _joined(("P", "A"), ("B", "T"))
_P_TO_B = _joined(("P", "B"), ("A", "T"))
_BURST: Ways = (Way("in", _OUTSIDE), Way("out", _OUTSIDE))
_POPPETS = (Device.POPPET, Device.DOUBLE_POPPET)
_TWO_WAY_VALVES = (Device.CHECK, Device.RELIEF, Device.COUNTERBALANCE, Device.NORMALLY_OPEN, *_POPPETS)
_RESTRICTIONS = (Device.THROTTLE, Device.FLOW_CONTROL, Device.COUPLING)


def _at_rest(component: CircuitComponent) -> Ways:
    """Return the ways through a sound component whose solenoids are off. A pump leaks backwards."""
    match component.kind:
        case Device.CHECK | Device.POPPET:
            return _FORWARDS
        case Device.DOUBLE_POPPET:
            return _SHUT
        case Device.RELIEF:
            return (Way("in", "out", _setting(component)),)
        case Device.COUNTERBALANCE:
            return (*_FORWARDS, Way("out", "in", _setting(component)))
        case Device.TANDEM_CENTRE:
            return _joined(("P", "T"))
    return _OPEN if "in" in component.kind.ports else _SHUT


def _driving_out(component: CircuitComponent) -> Ways:
    """Return the ways through a sound component while the rods are driven out."""
    if component.kind in FOUR_WAY_VALVES:
        return _P_TO_A
    return _OPEN if component.kind in _POPPETS else _at_rest(component)


def _setting(component: CircuitComponent) -> float:
    if component.opens_at is None:
        raise ValueError(f"{component.tag} needs the pressure at which it opens.")
    return component.opens_at


def faults_of(circuit: Circuit) -> Iterator[Fault]:
    """Yield the sound circuit, and then each single fault that it can have."""
    yield _NO_FAULT
    for component in circuit.components:
        states: dict[str, Ways] = {}
        if component.kind in _TWO_WAY_VALVES:
            states = {"stuck open": _OPEN, "stuck shut": _SHUT}
        elif component.kind in _RESTRICTIONS:
            states = {"shut": _SHUT}
        elif component.kind in FOUR_WAY_VALVES:
            states = {"stuck at P to A": _P_TO_A, "stuck at P to B": _P_TO_B, "stuck centred": _at_rest(component)}
        elif component.kind is Device.HOSE:
            states = {"burst": _BURST}
        yield from (Fault(component.tag, state, ways) for state, ways in states.items())


class _Network:
    """A circuit's lines, and the ways between them while its sound components are in one state."""

    def __init__(self, circuit: Circuit, state: Callable[[CircuitComponent], Ways]) -> None:
        tank_ports = {port for each in circuit.components if each.kind is Device.TANK for port in each.ports}
        self.line_at = {
            port: line.ports[0] if tank_ports.isdisjoint(line.ports) else _OUTSIDE
            for line in circuit.lines
            for port in line.ports
        }
        self._leaving: dict[str, list[tuple[str, Way]]] = defaultdict(list)
        for component in circuit.components:
            for way in self._between_lines(component.tag, state(component)):
                self._leaving[way.start].append((component.tag, way))

    def _between_lines(self, tag: str, ways: Ways) -> list[Way]:
        def line(port: str) -> str:
            return _OUTSIDE if port == _OUTSIDE else self.line_at[f"{tag}.{port}"]

        return [Way(line(way.start), line(way.end), way.opens_at) for way in ways]

    def reached(self, port: str, fault: Fault, *, pressure: float = math.inf) -> set[str]:
        """Return the lines that oil at this pressure can reach from a port. It does not come back from outside."""
        through_the_fault = self._between_lines(fault.tag, fault.ways)
        found = {self.line_at[port]}
        unexplored = list(found)
        while unexplored:
            if (line := unexplored.pop()) == _OUTSIDE:
                continue
            sound = [way for tag, way in self._leaving[line] if tag != fault.tag]
            for start, end, opens_at in (*sound, *through_the_fault):
                if start == line and opens_at <= pressure and end not in found:
                    found.add(end)
                    unexplored.append(end)
        return found


def _ports(circuit: Circuit, kinds: Iterable[Device], *names: str) -> list[str]:
    return [each.port(name) for each in circuit.components if each.kind in kinds for name in names]


def faults_that_keep_driving(circuit: Circuit) -> list[Fault]:
    """Return the faults with which a pump that still turns has a way to a cylinder, after a stop."""
    network = _Network(circuit, _at_rest)
    cylinders = {network.line_at[port] for port in _ports(circuit, [Device.CYLINDER], "A", "B")} - {_OUTSIDE}
    pumps = _ports(circuit, PUMPS, "out")
    return [fault for fault in faults_of(circuit) if any(network.reached(pump, fault) & cylinders for pump in pumps)]


def faults_that_drop(circuit: Circuit, loads: Mapping[str, float]) -> list[Fault]:
    """Return the faults with which a load falls after a stop. `loads` gives the pressure that holds each, by port."""
    network = _Network(circuit, _at_rest)
    return [
        fault
        for fault in faults_of(circuit)
        if any(_lets_go(network, port, fault, pressure=pressure) for port, pressure in loads.items())
    ]


def _lets_go(network: _Network, port: str, fault: Fault, *, pressure: float) -> bool:
    return _OUTSIDE in network.reached(port, fault, pressure=pressure)


def faults_that_shut_in(circuit: Circuit) -> list[Fault]:
    """Return the faults with which the pump drives a cap's side while the rod's side has no way out."""
    network = _Network(circuit, _driving_out)
    pumps = _ports(circuit, PUMPS, "out")
    cylinders = [each for each in circuit.components if each.kind is Device.CYLINDER]

    def shuts_in(fault: Fault) -> bool:
        driven = set().union(*(network.reached(pump, fault) for pump in pumps))
        return any(
            network.line_at[each.port("A")] in driven and _OUTSIDE not in network.reached(each.port("B"), fault)
            for each in cylinders
        )

    return [fault for fault in faults_of(circuit) if shuts_in(fault)]


def single_fault_checks(
    circuit: Circuit, parts: Component, *, loads: Mapping[str, float], pump_keeps_turning: bool
) -> Checks:
    """Check that no single fault is dangerous. Each check counts the cases tried against those that are safe.

    `loads` gives the pressure in MPa that holds each hanging or standing load, by port: `{"A1.A": 12.5}`.
    `pump_keeps_turning` is false for a hand pump, and where the motor runs only while a button is held.
    A danger that the circuit cannot have gets no check.
    """
    tried = sum(1 for _ in faults_of(circuit))

    def check(check_id: str, title: str, dangerous: list[Fault]) -> Check:
        return parts.fit(
            check_id,
            f"With any one valve stuck or hose burst, {title}"
            + (f" (not so with {dangerous[0]})" if dangerous else ""),
            needed=tried,
            available=tried - len(dangerous),
            unit="cases",
            source="Each fault is traced through the circuit",
            kind=CheckKind.SAFEGUARD,
        )

    if pump_keeps_turning:
        yield check(STOP_ID, "a stop cuts the pump off from every cylinder", faults_that_keep_driving(circuit))
    if loads:
        yield check(FALL_ID, "no load falls", faults_that_drop(circuit, loads))
    if any(each.kind in FOUR_WAY_VALVES for each in circuit.components):
        yield check(SHUT_IN_ID, "no rod's side is shut in", faults_that_shut_in(circuit))
