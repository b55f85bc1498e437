"""The baler's program, run against its circuit. The hazards are stated of where its parts truly are and truly go."""

import itertools
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from assemblies.machines.baler import MACHINE
from calcs.core.solving import attempt
from calcs.machines.baler.control import control
from calcs.machines.baler.cycle import circuit
from calcs.machines.baler.drives import Actuator
from calcs.machines.baler.geometry import Layout
from calcs.machines.baler.interlocks import INTERLOCKS
from tests.control.simulation import PumpedMachine, any_of

ENDS = {  # with the rod out, and with it in
    Actuator.LID: ("lid_is_shut", "lid_is_open"),
    Actuator.LOCKS: ("lock1_is_in", "lock1_is_out"),
    Actuator.RAM1: ("ram1_is_out", "ram1_is_back"),
    Actuator.RAM2: ("ram2_is_out", "ram2_is_back"),
    Actuator.DOOR: ("door_is_shut", "door_is_open"),
}
HAND = tuple(f"hand_{end.replace('_is', '').replace('lock1', 'locks')}" for ends in ENDS.values() for end in ends)
DESIGNS = {"default": {}, "no decompression valves": {"decompression_time": None}}


@cache
def layout(name):
    duty = MACHINE.duty()
    return Layout(duty, replace(attempt(MACHINE, duty, {}).sizes, **DESIGNS[name]))


class Baler(PumpedMachine):
    starts = ("start", *HAND)
    buttons = ("pump_start", "loading_enter", "loading_reset", "bale_enter", "bale_reset")
    stops = (*PumpedMachine.pump_stops, "loading_gate_locked", "bale_gate_locked")
    switches = ("by_hand", "prop_is_out")
    at_first = (
        "lid_is_open",
        "lock1_is_out",
        "ram1_is_back",
        "ram2_is_back",
        "door_is_shut",
        "prop_is_out",
        "ram2_unloaded",
    )
    most_held = 1

    def __init__(self, name="default", interlocks=INTERLOCKS):
        super().__init__(control(layout(name), interlocks), circuit(layout(name)))
        self.roles = {actuator: drive.role for actuator, drive in layout(name).drives.items()}

    def sense(self, state):
        super().sense(state)
        state["lock2_is_in"], state["lock2_is_out"] = state["lock1_is_in"], state["lock1_is_out"]

    def motions(self, state):
        """Return when each actuator's rod is driven out, and when in."""
        driven = self.driven(state)
        return {actuator: (driven[role, "A"], driven[role, "B"]) for actuator, role in self.roles.items()}

    def travel(self, state):
        motions = self.motions(state)
        is_drained = self.oil.flows(state, self.stuck)[1][self.roles[Actuator.RAM2], "A"]
        is_pressing = motions[Actuator.RAM2][0] & ~state["ram2_is_back"] & state["door_is_shut"]
        yield (
            "ram 2 meets the bale",
            is_pressing & ~state["pressure_high"],
            {"pressure_high": True, "ram2_unloaded": False},
        )
        yield "ram 2 unloads", is_drained & ~state["ram2_unloaded"], {"pressure_high": False, "ram2_unloaded": True}
        for actuator, ends in ENDS.items():
            for is_driven, towards, away in zip(motions[actuator], ends, ends[::-1], strict=True):
                is_blocked = state["pressure_high"] & (towards == "ram2_is_out")
                yield f"leave {away}", is_driven & state[away], {away: False}
                yield f"reach {towards}", is_driven & ~state[away] & ~state[towards] & ~is_blocked, {towards: True}

    def hazards(self, state):
        yield from super().hazards(state)
        motions = self.motions(state)
        moves = any_of(way for ways in motions.values() for way in ways)
        lid_shuts, lid_opens = motions[Actuator.LID]
        locking, unlocking = motions[Actuator.LOCKS]
        ram1_presses, ram1_returns = motions[Actuator.RAM1]
        ram2_presses, ram2_returns = motions[Actuator.RAM2]
        door_shuts, door_opens = motions[Actuator.DOOR]
        a_ram_is_in_the_box = ~state["ram1_is_back"] | ~state["ram2_is_back"]
        yield "It moves with a gate unlocked", moves & (state["loading_unlock"] | state["bale_unlock"])
        yield "Two actuators move at once", sum(np.logical_or(*ways).astype(int) for ways in motions.values()) > 1
        yield "The lid shuts on its prop", lid_shuts & ~state["prop_is_out"]
        yield "The lid shears the locks", (lid_shuts | lid_opens) & ~state["lock1_is_out"]
        yield "The lid presses scrap onto a ram or behind it", lid_shuts & a_ram_is_in_the_box
        yield "Scrap is pressed out of an open door", (lid_shuts | ram1_presses) & ~state["door_is_shut"]
        yield "The locks miss the lid", locking & ~state["lid_is_shut"]
        yield "The locks are drawn under load", unlocking & a_ram_is_in_the_box
        yield "A ram lifts the lid", (ram1_presses | ram2_presses) & ~state["lock1_is_in"]
        yield "Ram 1 moves across ram 2", (ram1_presses | ram1_returns) & ~state["ram2_is_back"]
        yield "Ram 2 presses without its side wall", ram2_presses & ~state["ram1_is_out"]
        yield "Ram 2 presses on a door that is ajar", ram2_presses & ~state["door_is_shut"] & ~state["door_is_open"]
        yield "Ram 2 reverses under pressure", ram2_returns & ~state["ram2_unloaded"]
        yield "The door shuts on ram 2", door_shuts & ~state["ram2_is_back"]
        yield "The door opens under pressure", door_opens & ~state["ram2_unloaded"]

    def ready(self):
        """Return the state with the pump running and both gates reset."""
        pressed = (
            f"{act} {name}" for name in ("pump_start", "loading_reset", "bale_reset") for act in ("press", "release")
        )
        return list(self.run(self.after(self.powered_up(), *pressed)))[-1]

    def anywhere(self):
        """Return the ready machine with its actuators in every position, as creep or a repair might leave them."""
        places = [
            [dict(zip(ends, at, strict=True)) for at in ((True, False), (False, False), (False, True))]
            for ends in ENDS.values()
        ]
        places.append([{"ram2_unloaded": True}, {"ram2_unloaded": False}])
        cases = [{name: value for each in case for name, value in each.items()} for case in itertools.product(*places)]
        ready = self.ready()
        return self.settled({name: np.array([case.get(name, ready[name][0]) for case in cases]) for name in self.names})

    def working(self, state):
        """Yield every event but those of the gates, the pump and the stops."""
        wanted = (*self.starts, *self.switches)
        yield from (event for event in self.operator(state) if event[0].split()[1] in wanted)
        yield from self.nature(state)


def coils_on(baler, state):
    return {tag for tag in baler.oil.coils if state[f"solenoid_{tag.lower()}"][0]}


@pytest.mark.parametrize("design", DESIGNS)
def test_one_start_makes_one_bale_in_the_order_of_the_step_chart(design):
    baler = Baler(design)
    states = list(baler.run(baler.after(baler.ready(), "press start")))
    moved = [
        ENDS[actuator][way]
        for state in states
        for actuator, ways in baler.motions(state).items()
        for way in (0, 1)
        if ways[way][0]
    ]
    assert [end for end, _ in itertools.groupby(moved)] == [
        *("lid_is_shut", "lock1_is_in", "ram1_is_out", "ram2_is_out", "door_is_open", "ram2_is_out"),
        *("ram2_is_back", "door_is_shut", "ram1_is_back", "lock1_is_out", "lid_is_open"),
    ]
    for number, step in enumerate(baler.oil.circuit.steps[1:], 2):
        during = [coils_on(baler, state) for state in states if state[f"step_{number}"][0]]
        assert set(step.solenoids.split(", ")) in during, step.name
    assert not coils_on(baler, states[-1]), "START is still held, and begins no second cycle"


@pytest.mark.parametrize("design", DESIGNS)
def test_the_interlocks_hold_from_every_position(design):
    baler = Baler(design)
    count, hazards = baler.explore(baler.anywhere(), baler.working)
    assert (hazards, count > 10_000) == (set(), True)


@pytest.mark.parametrize(
    ("motion", "removed"), [(motion, each) for motion, needs in INTERLOCKS.items() for each in needs], ids=str
)
def test_without_any_one_interlock_a_hazard_is_reached(motion, removed):
    baler = Baler(interlocks={**INTERLOCKS, motion: tuple(each for each in INTERLOCKS[motion] if each is not removed)})
    assert len(baler.explore(baler.anywhere(), baler.working)[1]) == 1


@pytest.mark.parametrize(
    ("design", "most_held"), [("no decompression valves", 1), pytest.param("default", 2, marks=pytest.mark.slow)]
)
def test_a_stop_works_in_every_state_and_nothing_restarts(design, most_held):
    baler = Baler(design)
    baler.most_held = most_held
    count, hazards = baler.explore(baler.powered_up())
    assert (hazards, count > 100_000) == (set(), True)


@pytest.mark.parametrize("design", DESIGNS)
def test_the_pressure_of_its_returning_oil_does_not_stop_ram_2(design):
    baler = Baler(design)
    states = baler.run(baler.after(baler.ready(), "press start"))
    returning = next(state for state in states if baler.motions(state)[Actuator.RAM2][1][0])
    against_pressure = baler.settled({**returning, "ram2_unloaded": np.array([False])})
    assert coils_on(baler, against_pressure) == coils_on(baler, returning)
