"""The power unit's valves, as stacks of sandwich plates with ISO 4401 faces.

The passages P, T, A and B run through every plate. A plate's valve lies in one passage, or leads from it to T. The
pump's stack has a sub-plate of its own, and a cover that turns P into A. Each directional valve tops a stack on the
manifold.
"""

from collections.abc import Iterator
from typing import NamedTuple

from calcs.hydraulics.branch import Branch
from calcs.hydraulics.series import Valve
from calcs.hydraulics.unit import Unit, is_unloaded, rod_throttle_flow


class Sandwich(NamedTuple):
    """A sandwich plate, and the roles within the unit of the valves that it holds."""

    roles: tuple[str, ...]
    passage: str  # "P", "A" or "B"
    opens_to_tank: bool  # then its valves are in series from the passage to T; otherwise in parallel, in the passage

    @property
    def function(self) -> str:
        return f"from {self.passage} to T" if self.opens_to_tank else f"in {self.passage}"


class Stack(NamedTuple):
    """The plates between a sub-plate and the valve or cover that tops them. Roles are within the unit."""

    number: int  # that of its directional valve, or 0
    name: str
    size: Valve
    base: str
    reducer: str  # the plate that adapts a larger station of the manifold, if it needs one
    plates: tuple[Sandwich, ...]  # from the sub-plate outwards
    top: str

    @property
    def layers(self) -> tuple[tuple[str, ...], ...]:
        """The roles in each plate, in the order in which they are fitted."""
        reducer = [(self.reducer,)] if self.reducer else []
        return *reducer, *(plate.roles for plate in self.plates), (self.top,)


def pump_stack(unit: Unit) -> Stack:
    plates = [Sandwich(("relief",), "P", opens_to_tank=True), Sandwich(("check",), "P", opens_to_tank=False)]
    if is_unloaded(unit.demand):
        plates.append(Sandwich(("unloader",), "P", opens_to_tank=True))
    if unit.demand.is_guarded:
        plates.append(Sandwich(("blocking_valve",), "P", opens_to_tank=False))
    if unit.slow_flow:
        plates.append(Sandwich(("speed_valve", "flow_control"), "P", opens_to_tank=False))
    return Stack(0, "Pump's stack", unit.pump_stack_size, "sub_plate", "", tuple(plates), "cover_plate")


def working_stack(unit: Unit, branch: Branch) -> Stack:
    """Return a directional valve's stack. The throttles are next to the valve, so the reliefs guard the cylinder."""
    service = branch.service
    number = branch.number
    needed = (
        (service.cap_relief is not None, ("cap_relief",), "A", True),
        (service.rod_relief is not None, ("rod_relief",), "B", True),
        (unit.decompression_flow(service), ("decompression_valve", "decompression_throttle"), "A", True),
        (service.throttled_to is not None, ("throttle",), "A", False),
        (rod_throttle_flow(service), ("rod_throttle",), "B", False),
    )
    plates = tuple(
        Sandwich(tuple(f"{role}{number}" for role in roles), passage, opens_to_tank)
        for is_needed, roles, passage, opens_to_tank in needed
        if is_needed
    )
    reducer = "" if branch.valve == unit.valve else f"reducing_plate{number}"
    return Stack(number, f"Stack {number}", branch.valve, "manifold", reducer, plates, branch.valve_role)


def stacks(unit: Unit) -> Iterator[Stack]:
    yield pump_stack(unit)
    yield from (working_stack(unit, branch) for branch in unit.branches)
