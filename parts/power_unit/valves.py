"""The power unit's valves.

Their sizes and masses are estimates. Each stands on z = 0 unless it says otherwise.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calcs.hydraulics.branch import Branch
from calcs.hydraulics.circuit import Device
from calcs.hydraulics.demand import VALVE_CLOSING_TIME
from calcs.hydraulics.losses import PRELOAD
from calcs.hydraulics.plumbing import bar, gauge_range, holding_bar
from calcs.hydraulics.stacks import Sandwich, Stack
from calcs.hydraulics.unit import DECOMPRESSED_IN, Unit, rod_throttle_flow
from parts.envelopes import box_solid, round_solid
from parts.features import Step
from parts.part import BRIGHT, Bought, Charge
from parts.placement import X, at
from parts.power_unit.common import MACHINE_GREY, bought_item, rated
from parts.power_unit.stacks import sandwich_body, sandwich_mass

_CENTRES = {
    Device.TANDEM_CENTRE: "P to T with A and B shut",
    Device.CLOSED_CENTRE: "all ports shut",
}
_NEEDLE = "adjustable needle with lock nut"
_CLOSING = f"closing within {1000 * VALVE_CLOSING_TIME:g} ms"
_TWO_WAY = "2/2, normally open, solenoid 24 V DC"
_POPPET = "2/2 poppet, normally closed, solenoid 24 V DC"


class _Cartridge(NamedTuple):
    """A valve that screws into a sandwich plate."""

    name: str
    words: str
    flow: float
    price: str


def directional_valve(unit: Unit, branch: Branch) -> Bought:
    """Return a directional valve, with its spool along X."""
    valve = branch.valve
    flow = max(each.cap.flow for each in unit.branches if each.valve_role == branch.valve_role)
    is_piloted = valve.is_piloted
    words = [f"4/3, {valve.size}, ISO 4401-{valve.surface}", f"spring centred, {_CENTRES[unit.demand.centre]}"]
    words += [rated(unit, flow), "solenoids 24 V DC"]
    if is_piloted:
        words.append(f"pilot operated, with internal supply and drain, and a {10 * PRELOAD:g} bar preload valve in P")
    if unit.demand.is_guarded:
        words.append(f"spool monitored; {_CLOSING}")
    body = round(0.55 * valve.height) if is_piloted else valve.height
    envelope = [box_solid(length=valve.length, width=valve.width, height=body)]
    if is_piloted:
        envelope.append(box_solid(length=210, width=48, height=valve.height - body, z=body))
    return bought_item(
        branch.valve_role,
        "Directional valve",
        "; ".join(words),
        mass=valve.mass,
        envelope=envelope,
        price="directional valve",
        size=valve.flow,
        colour=MACHINE_GREY,
    )


def _relief(name: str, setting: float | None, flow: float) -> _Cartridge:
    return _Cartridge(name, f"supplied set to {bar(setting or 0.0)} and sealed", flow, "relief valve")


def _pump_cartridges(unit: Unit) -> dict[str, _Cartridge]:
    """Return every valve that the pump's stack can have, by role."""
    flow = unit.flow
    blocking = f"{_POPPET}, holding the pump's side, with a switch that shows it closed; {_CLOSING}"
    metering = "two-way, pressure compensated, adjustable"
    return {
        "relief": _relief("Main relief valve", unit.demand.relief, flow),
        "check": _Cartridge("Check valve", "free from the sub-plate, opening at 0.5 bar", flow, "check valve"),
        "unloader": _Cartridge("Unloading valve", _TWO_WAY, unit.idle_flow, "2/2 solenoid valve"),
        "blocking_valve": _Cartridge("Blocking valve", blocking, flow, "monitored poppet valve"),
        "speed_valve": _Cartridge("Speed valve", _TWO_WAY, flow, "2/2 solenoid valve"),
        "flow_control": _Cartridge("Flow control valve", metering, unit.slow_flow or 0.0, "flow control valve"),
    }


def _working_cartridges(unit: Unit, branch: Branch) -> dict[str, _Cartridge]:
    """Return every valve that a directional valve's stack can have, by role."""
    service = branch.service
    surge = unit.decompression_flow(service) or 0.0
    emptying = f"{_NEEDLE}; set so that the full pressure falls to nothing in {DECOMPRESSED_IN:g} s"
    both_ways = f"{_NEEDLE}, throttling both ways"
    cartridges = {
        "cap_relief": _relief("Cap-side relief valve", service.cap_relief, unit.inflow(service)),
        "rod_relief": _relief("Rod-side relief valve", service.rod_relief, unit.inflow(service)),
        "decompression_valve": _Cartridge(
            "Decompression valve", f"{_POPPET}, holding both ways", surge, "2/2 solenoid valve"
        ),
        "decompression_throttle": _Cartridge("Decompression throttle", emptying, surge, "throttle"),
        "throttle": _Cartridge("Throttle", both_ways, service.throttled_to or 0.0, "throttle"),
        "rod_throttle": _Cartridge("Rod-side throttle", both_ways, rod_throttle_flow(service) or 0.0, "throttle"),
    }
    return {f"{role}{branch.number}": cartridge for role, cartridge in cartridges.items()}


def sandwich_valves(unit: Unit, stack: Stack, plate: Sandwich) -> Iterator[Bought]:
    """Yield a sandwich plate with its first valve, which stands out towards +X, and then any other that it holds."""
    cartridges = _working_cartridges(unit, unit.branches[stack.number - 1]) if stack.number else _pump_cartridges(unit)
    size = stack.size

    def valve(role: str, where: str) -> Bought:
        name, words, flow, price = cartridges[role]
        designation = f"{where}; {words}; {rated(unit, flow)}"
        return bought_item(role, name, designation, mass=0.4 + flow / 200, price=price, size=flow, colour=BRIGHT)

    first, *others = plate.roles
    item = valve(first, f"Steel sandwich plate, ISO 4401-{size.surface}, {plate.function}")
    body_mass = round(sandwich_mass(size), 2)
    head = round_solid(
        Step(diameter=0.75 * size.plate, length=15),
        Step(diameter=0.55 * size.plate, length=45),
        place=at(x=size.block / 2, z=size.plate / 2, z_axis=X),
    )
    yield replace(
        item,
        mass=round(item.mass + body_mass, 2),
        charges=(*item.charges, Charge("sandwich plate"), Charge("sandwich plate, by size", body_mass)),
        envelope=(sandwich_body(size), head),
    )
    joined = "in series with" if plate.opens_to_tank else "in parallel with"
    yield from (valve(role, f"In the plate of [[unit.{first}]], {joined} that valve") for role in others)


def test_points(unit: Unit) -> Iterator[Bought]:
    """Yield a test point for each of the manifold's ports A and B, and one gauge that plugs into them."""
    words = f"Test coupling M16 × 2 with a cap, stud G1/4; at least {bar(unit.demand.greatest_pressure)}"
    yield from [bought_item("test_point", "Test point", words, mass=0.08, price="test point")] * 2 * len(unit.branches)
    words = f"Ø63, {gauge_range(unit)}, on a 2 m hose for [[unit.test_point]]"
    yield bought_item("test_gauge", "Test gauge", words, mass=0.5, price="pressure gauge")


def cylinder_valves(unit: Unit, branch: Branch) -> Iterator[Bought]:
    """Yield the load-holding valves that are fixed directly to a cylinder's port."""
    service = branch.service
    number = branch.number
    if service.counterbalance is None:
        return
    flow = unit.flow
    mass = 2 + unit.flow / 40
    where = f"{rated(unit, flow)}; in one steel body on the {service.port_b} port B of [[{service.role}]], "
    where += f"with an inlet {branch.rod.port}"
    setting = holding_bar(service.counterbalance)
    words = f"Internal pilot, vented spring, with bypass check; supplied set to {setting} and sealed; {where}"
    yield bought_item(
        f"counterbalance{number}", "Counterbalance valve", words, mass=mass, price="counterbalance valve", size=flow
    )
    if service.rod_relief is not None:
        words = f"Direct acting, leak-free; supplied set to {bar(service.rod_relief)} and sealed; {rated(unit, flow)}; "
        words += f"in the body of [[unit.counterbalance{number}]]"
        yield bought_item(
            f"bypass_relief{number}", "Bypass relief valve", words, mass=mass, price="relief valve", size=flow
        )
