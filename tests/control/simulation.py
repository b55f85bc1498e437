"""Runs a machine's program against its hydraulic circuit, through every state that events can reach.

The program is read from the text that a pack holds. A state is a true or false value for each of its signals and for
each fact of the machine. Many states are held at once, as one array for each name.

An event is one change: a button, a switch, a timer that runs out, a ram that reaches its end, or a power cut. Timers
may run out in any order, which is more than real ones can do. After an event the program is scanned until it settles.
"""

import re
from abc import ABC, abstractmethod
from collections import defaultdict
from functools import cache

import numpy as np

from calcs.electrical.structured_text import structured_text
from calcs.hydraulics.circuit import FOUR_WAY_VALVES, PUMPS, Device

TANK = "tank"
_MOST_SCANS = 10
_CONTACTORS = ("line_contactor", "star_contactor", "delta_contactor", "contactor_k1", "contactor_k2")


class Controller:
    """A reader of the part of IEC 61131-3 structured text that the programs use."""

    def __init__(self, program):
        text = re.sub(r"\(\*.*?\*\)", "", structured_text(program), flags=re.DOTALL)
        declared = re.findall(r"(\w+) : BOOL;", text)
        self.timers = {}
        lines = []
        for statement in map(str.strip, text.rpartition("END_VAR")[2].split(";")[:-1]):
            if timer := re.fullmatch(r"(\w+)_timer\(IN := (.*), PT := T#\d+ms\)", statement):
                name, condition = timer.groups()
                self.timers[name] = compile(_python(condition), name, "eval")
                lines.append(f"{name} = {name} & ({_python(condition)})")
                continue
            name, expression = statement.split(" := ")
            # A comparison of numbers is set by the events, like an input.
            if name in declared and name not in self.timers and not re.search("[<>]", expression):
                lines.append(f"{name} = {_python(expression)}")
        self.signals = declared
        self.memory = [line.partition(" ")[0] for line in lines]
        self._code = compile("\n".join(lines), "control.st", "exec")

    def scan(self, state):
        exec(self._code, _constants(state), state)

    def is_timing(self, name, state):
        return eval(self.timers[name], _constants(state), state) & ~state[name]


def _python(expression):
    for word, operator in (("AND", "&"), ("OR", "|"), ("NOT", "~")):
        expression = re.sub(rf"\b{word}\b", operator, expression)
    return expression


def _constants(state):
    never = np.zeros_like(state["no_emergency"])
    return {"FALSE": never, "TRUE": ~never}


class Oil:
    """Traces where oil goes while some solenoids are on. Every relief valve is taken to be shut."""

    def __init__(self, circuit):
        self.circuit = circuit
        self.coils = [tag for each in circuit.components for tag in each.solenoids]
        tanks = {each.port("T") for each in circuit.components if each.kind is Device.TANK}
        self._line = {
            port: TANK if tanks & set(line.ports) else line.ports[0] for line in circuit.lines for port in line.ports
        }
        self.traced = cache(self._traced)

    @staticmethod
    def _ways(valve, on, *, is_piloted):
        worked = [tag in on for tag in valve.solenoids]
        if valve.kind in FOUR_WAY_VALVES:
            centre = ["PT"] if valve.kind is Device.TANDEM_CENTRE else []
            pairs = {(True, False): ["PA", "BT"], (False, True): ["PB", "AT"]}.get(tuple(worked), centre)
            return [way for pair in pairs for way in (tuple(pair), tuple(pair[::-1]))]
        is_shut = valve.kind in (Device.RELIEF, *PUMPS) or (valve.kind is Device.NORMALLY_OPEN and any(worked))
        is_shut |= valve.kind is Device.DOUBLE_POPPET and not any(worked)
        if is_shut or "in" not in valve.kind.ports:
            return []
        holds = {Device.CHECK: True, Device.POPPET: not any(worked), Device.COUNTERBALANCE: not is_piloted}
        return [("in", "out")] if holds.get(valve.kind) else [("in", "out"), ("out", "in")]

    def _reached(self, port, on, *, is_piloted=False):
        leaving = defaultdict(set)
        for each in self.circuit.components:
            for start, end in self._ways(each, on, is_piloted=is_piloted):
                leaving[self._line[each.port(start)]].add(self._line[each.port(end)])
        found = {self._line[port]}
        while more := set().union(*(leaving[line] for line in found - {TANK})) - found:
            found |= more
        return found

    def _traced(self, on):
        """Return the cylinders' ports that a turning pump drives, and those that are open to the tank."""
        pump = next(each for each in self.circuit.components if each.kind in PUMPS)
        fed = self._reached(pump.port("out"), on)
        driven, drained = set(), set()
        for cylinder in (each for each in self.circuit.components if each.kind is Device.CYLINDER):
            for own, other in ("AB", "BA"):
                has_way_back = TANK in self._reached(cylinder.port(other), on, is_piloted=True)
                if self._line[cylinder.port(own)] in fed - {TANK} and TANK not in fed and has_way_back:
                    driven.add((cylinder.role, own))
                if TANK in self._reached(cylinder.port(own), on):
                    drained.add((cylinder.role, own))
        return driven, drained

    def flows(self, state, stuck=()):
        """Return two tables by a cylinder's role and port: in which states it is driven, and in which drained."""
        code = sum(
            (state[f"solenoid_{tag.lower()}"] | (tag in stuck)).astype(np.int64) << bit
            for bit, tag in enumerate(self.coils)
        )
        codes, inverse = np.unique(code, return_inverse=True)
        traced = [self.traced(frozenset(t for bit, t in enumerate(self.coils) if each >> bit & 1)) for each in codes]
        roles = {each.role for each in self.circuit.components if each.kind is Device.CYLINDER}
        ports = [(role, port) for role in roles for port in "AB"]
        return tuple({port: np.array([port in each[n] for each in traced])[inverse] for port in ports} for n in (0, 1))


def any_of(arrays):
    return np.logical_or.reduce(list(arrays))


class Machine(ABC):
    """What surrounds a controller. Each machine names its controls, and states its own hazards."""

    starts = ()  # the buttons that begin a motion
    buttons = ()  # the others
    stops = ()  # inputs that are true unless something must stop the machine
    switches = ()  # inputs that may change at any time
    facts = ()  # of the machine itself, which the controller does not read
    at_first = ()  # what else is true as the power comes on
    most_held = 2

    def __init__(self, control, circuit):
        self.controller = Controller(control.program)
        self.oil = Oil(circuit)
        self.stuck = ()  # solenoids whose valves stay as if they were on
        self.monitored = [each for each in circuit.components if f"{each.tag.lower()}_shut" in self.controller.signals]
        # `halted` stays true from a stop until somebody presses a button that starts a motion.
        self.names = [*self.controller.signals, *self.facts, "halted", "pump_halted"]

    def powered_up(self):
        true = {*self.stops, *self.at_first, "halted", "pump_halted"}
        return self.settled({name: np.array([name in true]) for name in self.names})

    def sense(self, state):
        """Set the inputs that follow the outputs."""
        for valve in self.monitored:
            is_open = (state[f"solenoid_{tag.lower()}"] | (tag in self.stuck) for tag in valve.solenoids)
            state[f"{valve.tag.lower()}_shut"] = ~any_of(is_open)
        state["contactors_open"] = ~any_of(state[name] for name in _CONTACTORS if name in state)

    def is_stopped(self, state):
        return any_of(~state[name] for name in self.stops)

    def settled(self, state):
        state["halted"] = state["halted"] | self.is_stopped(state)
        for _ in range(_MOST_SCANS):
            before = dict(state)
            self.sense(state)
            self.controller.scan(state)
            if all(np.array_equal(before[name], state[name]) for name in self.names):
                return state
        raise AssertionError("The program never settles.")

    def operator(self, state):
        """Yield each event that a person causes: its name, the states in which it can happen, and what it changes."""
        held = sum(state[name].astype(np.int8) for name in (*self.starts, *self.buttons))
        for name in (*self.starts, *self.buttons):
            clears = (
                {"halted": False} if name in self.starts else {"pump_halted": False} if name == "pump_start" else {}
            )
            yield f"press {name}", ~state[name] & (held < self.most_held), {name: True, **clears}
            yield f"release {name}", state[name], {name: False}
        for name in (*self.stops, *self.switches):
            yield f"set {name}", ~state[name], {name: True}
            yield f"clear {name}", state[name], {name: False}
        forgotten = dict.fromkeys(self.controller.memory, False)
        yield "power cut", np.ones_like(state["halted"]), {**forgotten, "halted": True, "pump_halted": True}

    def travel(self, state):
        """Yield the events of the machine's own moving parts."""
        yield from ()

    def nature(self, state):
        """Yield the events that happen by themselves, in their usual order: a step's time limit comes last."""
        timers = self.controller.timers
        events = {name: (f"{name} runs out", self.controller.is_timing(name, state), {name: True}) for name in timers}
        yield from (events[name] for name in timers if "overrun" not in name)
        yield from self.travel(state)
        yield from (events[name] for name in timers if "overrun" in name)

    def events(self, state):
        yield from self.operator(state)
        yield from self.nature(state)

    @abstractmethod
    def hazards(self, state):
        """Yield the name of each hazard, and the states that have it."""

    def after(self, state, *names):
        """Return a single state after some events."""
        for name in names:
            is_possible, changes = next(event[1:] for event in self.events(state) if event[0] == name)
            assert is_possible.all(), name
            state = self.settled(_changed(state, is_possible, changes))
        return state

    def run(self, state):
        """Yield a single state, and then each that follows while nobody touches the machine."""
        yield state
        while name := next((name for name, is_possible, _ in self.nature(state) if is_possible.all()), None):
            yield (state := self.after(state, name))

    def explore(self, first, events=None):
        """Return the number of states that can be reached, and the hazards of the nearest that have any."""
        seen = set()
        frontier = self._unseen(first, seen)
        while len(frontier["halted"]):
            if found := {name for name, states in self.hazards(frontier) if states.any()}:
                return len(seen), found
            following = [_changed(frontier, *event[1:]) for event in (events or self.events)(frontier)]
            joined = {name: np.concatenate([each[name] for each in following]) for name in self.names}
            frontier = self._unseen(self.settled(joined), seen)
        return len(seen), set()

    def _unseen(self, state, seen):
        words = np.zeros((-(-len(self.names) // 8), len(state["halted"])), dtype=np.uint8)
        for number, name in enumerate(self.names):
            words[number // 8] += state[name].view(np.uint8) * np.uint8(1 << number % 8)
        keys = np.ascontiguousarray(words.T).view(f"V{len(words)}").ravel().tolist()
        fresh = {key: row for row, key in enumerate(keys) if key not in seen}
        seen.update(fresh)
        rows = np.array(list(fresh.values()), dtype=int)
        return {name: state[name][rows] for name in self.names}


def _changed(state, where, changes):
    rows = np.flatnonzero(where)
    return {
        name: np.full(len(rows), changes[name]) if name in changes else values[rows] for name, values in state.items()
    }


class PumpedMachine(Machine):
    """A machine whose pump runs between its motions."""

    pump_stops = ("no_emergency", "no_pump_stop", "motor_cool", "oil_fit")

    def sense(self, state):
        super().sense(state)
        state["pump_halted"] = state["pump_halted"] | any_of(~state[name] for name in self.pump_stops)

    def driven(self, state):
        """Return when each port is driven. The pump is taken to be turning always, since it coasts after a stop."""
        return self.oil.flows(state, self.stuck)[0]

    def hazards(self, state):
        moves = any_of(self.driven(state).values())
        yield "It moves during a stop", moves & self.is_stopped(state)
        yield "It restarts by itself", moves & state["halted"]
        yield "The pump runs after its stop", state["line_contactor"] & state["pump_halted"]
        if "star_contactor" in state:
            yield "Star and delta short the supply", state["star_contactor"] & state["delta_contactor"]
            yield "The pump is loaded in star", moves & ~state["delta_contactor"]
