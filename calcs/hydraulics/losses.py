"""The pressure that each stroke loses in the pipes and valves, and the heat that a cycle puts into the oil.

A cycle moves each service out and back once, and then rests. Pressures are in MPa and flows in l/min.
"""

from collections.abc import Iterator
from typing import NamedTuple

from calcs.core.term import named
from calcs.elements.areas import disc_area
from calcs.hydraulics import formulas
from calcs.hydraulics.branch import Branch
from calcs.hydraulics.pipework import return_legs, supply_legs, working_legs
from calcs.hydraulics.stacks import pump_stack, working_stack
from calcs.hydraulics.unit import Unit, area_ratio

# Estimates of makers' figures. Each goes with the square of the flow.
CARTRIDGE_LOSS = 0.2  # at the flow that it is ordered for
FILTER_LOSS = 0.1  # of a filter or a cooler, at the greatest flow
SPOOL_LOSS = 0.6  # of one way through a directional valve, at its rated flow
PLATE_LOSS = 0.04  # of one plain passage through a sandwich plate, at its rated flow
PRELOAD = 0.45  # which gives a pilot-operated valve its pilot pressure, at any flow


class Losses(NamedTuple):
    """The pressures that one stroke needs besides its load."""

    supply: float  # from the pump to the directional valve's outlet
    feed: float  # from there to the cylinder
    back: float  # on the driven side, to push the other side's oil to the tank

    @property
    def total(self) -> float:
        return self.supply + self.feed + self.back


class Phase(NamedTuple):
    """A part of the cycle in which the flow and the pressure are steady."""

    time: float  # s
    shaft_power: float  # kW
    useful_power: float = 0.0  # which goes into the work, and not into the oil


def _to_the_valves(unit: Unit, flow: float, *, cartridges: int) -> float:
    in_the_pipes = sum(leg.loss(flow) for leg in supply_legs(unit))
    stack = pump_stack(unit)
    passages = 2 * len(stack.plates) + 1 - cartridges  # out by P, through the cover, and back by A
    in_the_plates = passages * PLATE_LOSS * (flow / stack.size.flow) ** 2
    return in_the_pipes + in_the_plates + (FILTER_LOSS + cartridges * CARTRIDGE_LOSS) * (flow / unit.flow) ** 2


def losses(unit: Unit, branch: Branch, *, is_outward: bool, flow: float) -> Losses:
    """Sum the losses of a stroke. A cooler is always counted, since the heat decides whether there is one."""
    service = branch.service
    cap, rod = working_legs(branch)
    into, out_of = (cap, rod) if is_outward else (rod, cap)
    ratio = 1 / area_ratio(service) if is_outward else area_ratio(service)
    outflow = flow * ratio

    plates = len(working_stack(unit, branch).plates)

    def spool(through: float) -> float:
        """Return the loss of one way through the directional valve, and of its stack's plates in and out."""
        return (SPOOL_LOSS + 2 * plates * PLATE_LOSS) * (through / branch.valve.flow) ** 2

    cartridges = 1 + unit.demand.is_guarded + bool(unit.slow_flow)  # the check, blocking and speed valves
    to_the_tank = sum(leg.loss(outflow) for leg in return_legs(unit, has_cooler=True))
    to_the_tank += 2 * FILTER_LOSS * (outflow / unit.return_flow) ** 2
    held = service.counterbalance or 0.0
    return Losses(
        supply=_to_the_valves(unit, flow, cartridges=cartridges) + spool(flow) + PRELOAD * branch.valve.is_piloted,
        feed=into.loss(flow) + (CARTRIDGE_LOSS if held and not is_outward else 0.0),
        back=ratio * (out_of.loss(outflow) + spool(outflow) + to_the_tank + (held if is_outward else 0.0)),
    )


def _phase(unit: Unit, branch: Branch, *, is_outward: bool, share: float, load: float) -> Phase:
    """Return a share of a stroke. Behind a throttle the pump is at its full pressure, whatever the load."""
    service = branch.service
    demand = unit.demand
    flow = (load and unit.slow_flow) or unit.inflow(service)
    litres = share * service.count * disc_area(service.bore) * service.stroke / 1e6
    litres /= 1.0 if is_outward else area_ratio(service)
    lost = losses(unit, branch, is_outward=is_outward, flow=flow).total
    pressure = demand.pressure if service.throttled_to else min(load + lost, demand.pressure)
    pumped = flow if demand.pump.is_variable else unit.flow
    return Phase(
        time=60 * litres / flow,
        shaft_power=float(formulas.shaft_power(pressure=pressure, flow=pumped, efficiency=demand.pump.efficiency)),
        useful_power=max(min(load, pressure - lost), 0.0) * flow / 60,
    )


def phases(unit: Unit) -> Iterator[Phase]:
    demand = unit.demand
    for branch in unit.branches:
        loaded = branch.service.loaded_share
        yield _phase(unit, branch, is_outward=True, share=1 - loaded, load=0.0)
        yield _phase(unit, branch, is_outward=True, share=loaded, load=demand.pressure)
        yield _phase(unit, branch, is_outward=False, share=1.0, load=0.0)
    idling = _to_the_valves(unit, unit.flow, cartridges=2)  # the check and unloading valves
    yield Phase(
        demand.rest, float(formulas.shaft_power(pressure=idling, flow=unit.flow, efficiency=demand.pump.efficiency))
    )


def moving_share(unit: Unit) -> float:
    """Return the share of the cycle in which oil comes back through the cooler. At rest none does."""
    cycle = sum(each.time for each in phases(unit))
    return named("m", 1 - unit.demand.rest / cycle, "", "Share of the cycle in which oil passes the cooler")


def heat(unit: Unit) -> float:
    """Return the mean heat that goes into the oil, in kW: all that the motor gives and the work does not take."""
    cycle = list(phases(unit))
    wasted = sum(each.time * (each.shaft_power - each.useful_power) for each in cycle)
    return named("W", wasted, "kJ", "Heat of one cycle") / named(
        "T", sum(each.time for each in cycle), "s", "Time of a cycle"
    )
