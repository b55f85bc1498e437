"""The circuit of a power unit and its services, with every setting and the electrical schedule."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

from calcs.hydraulics.circuit import Circuit, Component, Device, Line, ScheduleRow
from calcs.hydraulics.demand import Demand, Service
from calcs.hydraulics.sizes import UnitSizes
from calcs.hydraulics.unit import CABLE_LENGTH, RPM, Unit, area_ratio, has_own_drain

OIL = "ISO 11158 HM 32"
MICRONS = {"strainer": 90, "pressure_filter": 10, "return_filter": 25}
_TANK = "T1.T"
_GAUGE_RANGES = (100, 160, 250, 400, 600, 1000)


def bar(pressure: float) -> str:
    """To the whole bar below, so that a setting is never above the pressure checked."""
    return f"{math.floor(10 * pressure + 1e-6)} bar"


def holding_bar(pressure: float) -> str:
    """To the whole bar above, for a setting that holds a load up."""
    return f"{math.ceil(10 * pressure - 1e-6)} bar"


def per_minute(flow: float) -> str:
    return f"{flow:.1f} l/min" if flow < 20 else f"{flow:.0f} l/min"


def gauge_range(unit: Unit) -> str:
    return f"0–{next((top for top in _GAUGE_RANGES if top >= 12.5 * unit.demand.relief), _GAUGE_RANGES[-1])} bar"


def is_unloaded(demand: Demand) -> bool:
    """Whether a valve of its own lets the pump idle."""
    return demand.centre is not Device.TANDEM_CENTRE


def limiter_power(unit: Unit) -> str:
    return f"{min(unit.shaft_power, unit.sizes.motor_power):.1f} kW"


class _Plumber:
    """Collects a circuit, giving out tags in the letters of ISO 1219-2."""

    def __init__(self, unit: Unit) -> None:
        self.unit = unit
        self.components: list[Component] = []
        self.lines: list[Line] = []
        self.solenoids: list[ScheduleRow] = []
        self.motion_coils: dict[tuple[str, str], str] = {}
        self.loading_coil = ""
        self._issued: Counter[str] = Counter()

    def _tag(self, letter: str) -> str:
        self._issued[letter] += 1
        return f"{letter}{self._issued[letter]}"

    def add(self, letter: str, kind: Device, role: str, *settings: str, **more: Any) -> str:
        role = role if kind is Device.CYLINDER else f"unit.{role}"
        self.components.append(Component(tag := self._tag(letter), kind, role, settings, **more))
        return tag

    def solenoid(self, action: str, role: str) -> str:
        self.solenoids.append(ScheduleRow(tag := self._tag("Y"), "Solenoid, 24 V DC", action, f"unit.{role}"))
        return tag

    def join(self, *ports: str, pipe: str = "", flow: float | None = None) -> None:
        size = self.unit.run(pipe).pipe.size if pipe else ""
        self.lines.append(Line(ports, size, flow, f"unit.{pipe}_pipe" if pipe else ""))

    def relief(self, role: str, setting: str, *more: str, name: str, pipe: str = "", by_hose: bool = False) -> str:
        """One that opens to the tank; its inlet is returned."""
        tag = self.add("V", Device.RELIEF, role, setting, *more, name=name)
        outlet = f"{tag}.out"
        if by_hose:
            hose = self.add("H", Device.HOSE, f"{pipe}_hose")
            self.join(outlet, f"{hose}.in")
            outlet = f"{hose}.out"
        self.join(outlet, _TANK, pipe=pipe)
        return f"{tag}.in"


def unit_circuit(demand: Demand, sizes: UnitSizes) -> Circuit:
    if len(demand.services) > 1 and not is_unloaded(demand):
        raise ValueError("Valves in parallel need closed centres: one open to the tank would starve the others.")
    unit = Unit(demand, sizes)
    plumber = _Plumber(unit)
    supply = _supply(plumber)
    valves = [_service(plumber, number, service) for number, service in enumerate(demand.services, 1)]
    plumber.join(*supply, *(f"{valve}.P" for valve in valves))
    _way_back(plumber, [f"{valve}.T" for valve in valves])
    schedule = (*_schedule(unit), *plumber.solenoids)
    return Circuit(
        components=tuple(plumber.components),
        lines=tuple(plumber.lines),
        schedule=schedule,
        notes=tuple(_notes(unit)),
        motion_coils=plumber.motion_coils,
        loading_coil=plumber.loading_coil,
    )


def _pump(plumber: _Plumber) -> str:
    unit, pump = plumber.unit, plumber.unit.demand.pump
    settings = [f"{unit.sizes.pump_displacement:.4g} cm³, {per_minute(unit.flow)}"]
    settings += [f"cut-off {bar(unit.demand.pressure)}"] * pump.is_variable
    settings += [f"limiter {limiter_power(unit)}"] * pump.is_power_limited
    tag = plumber.add(
        "P", Device.VARIABLE_PUMP if pump.is_variable else Device.FIXED_PUMP, "pump", *settings, name=pump.name
    )
    plumber.add("M", Device.MOTOR, "motor", f"{unit.sizes.motor_power:g} kW", f"{RPM:g} rpm", on=tag)
    if pump.is_variable:
        plumber.join(f"{tag}.L", _TANK)
    return tag


def _supply(plumber: _Plumber) -> list[str]:
    """From the tank to the ports that feed the directional valves."""
    unit, add, join = plumber.unit, plumber.add, plumber.join
    tank = add("T", Device.TANK, "tank", f"{unit.sizes.tank_volume:g} l, with {unit.oil:.0f} l of oil")
    add("Z", Device.BREATHER, "breather", on=tank)
    add("Z", Device.LEVEL_GAUGE, "level_gauge", on=tank)
    strainer = add("F", Device.STRAINER, "strainer", f"{MICRONS['strainer']} µm")
    pump = _pump(plumber)
    check = add("V", Device.CHECK, "check")
    fine = add("F", Device.FILTER, "pressure_filter", f"{MICRONS['pressure_filter']} µm", name="Pressure filter")
    # The relief comes before the check valve and the filter, so that neither can shut the pump in.
    relief = plumber.relief("relief", bar(unit.demand.relief), "sealed", name="Main relief valve")
    join(_TANK, f"{strainer}.in")
    join(f"{strainer}.out", f"{pump}.in", pipe="suction", flow=unit.idle_flow)
    join(f"{pump}.out", relief, f"{check}.in", pipe="pressure", flow=unit.flow)
    join(f"{check}.out", f"{fine}.in")
    ports = [f"{fine}.out", f"{add('G', Device.GAUGE, 'gauge', gauge_range(unit))}.P"]
    if is_unloaded(unit.demand):
        coil = plumber.loading_coil = plumber.solenoid("Load the pump, with any motion", "unloader")
        unloader = add("V", Device.NORMALLY_OPEN, "unloader", name="Unloading valve", solenoids=(coil,))
        join(f"{unloader}.out", _TANK)
        ports.append(f"{unloader}.in")
    if unit.slow_flow:
        coil = plumber.solenoid("Working speed", "speed_valve")
        fast = add("V", Device.NORMALLY_OPEN, "speed_valve", name="Speed valve", solenoids=(coil,))
        slow = add("V", Device.FLOW_CONTROL, "flow_control", per_minute(unit.slow_flow))
        join(*ports, f"{slow}.in", f"{fast}.in")
        return [f"{slow}.out", f"{fast}.out"]
    return ports


def _service(plumber: _Plumber, number: int, service: Service) -> str:
    unit, add, join = plumber.unit, plumber.add, plumber.join
    coils = tuple(plumber.solenoid(f"{service.name} {motion}", "valve") for motion in service.motions)
    plumber.motion_coils |= {(service.name, motion): coil for motion, coil in zip(service.motions, coils, strict=True)}
    valve = add("V", unit.demand.centre, "valve", unit.valve.size, solenoids=coils)
    size = f"Ø{service.bore:g}/{service.rod:g} × {service.stroke:g}"
    cylinders = [
        add("A", Device.CYLINDER, service.role, service.name, size, name=f"Cylinder: {service.name.lower()}")
        for _ in range(service.count)
    ]
    cap, rod = [f"{valve}.A"], [f"{valve}.B"]
    if service.cap_relief is not None:
        cap.append(plumber.relief(f"cap_relief{number}", bar(service.cap_relief), name="Cap-side relief valve"))
    if service.throttled_to is not None:
        throttle = add("V", Device.THROTTLE, f"throttle{number}", per_minute(service.throttled_to))
        join(*cap, f"{throttle}.in")
        cap = [f"{throttle}.out"]
    if service.rod_relief is not None and not has_own_drain(service):
        rod.append(plumber.relief(f"rod_relief{number}", bar(service.rod_relief), name="Rod-side relief valve"))
    cap_end, rod_end = ([f"{cylinder}.{port}" for cylinder in cylinders] for port in "AB")
    if service.counterbalance is not None:
        setting = holding_bar(service.counterbalance)
        holder = add("V", Device.COUNTERBALANCE, f"counterbalance{number}", setting, "on the cylinder")
        if service.rod_relief is not None:
            role, setting = f"rod_relief{number}", bar(service.rod_relief)
            name, swings = "Rod-side relief valve", service.has_hoses
            rod_end.append(plumber.relief(role, setting, "on the cylinder", name=name, pipe="rod", by_hose=swings))
        join(f"{holder}.out", *rod_end)
        rod_end = [f"{holder}.in"]
    inflow = service.throttled_to or unit.flow
    for line, start, end, flow in (("cap", cap, cap_end, inflow * area_ratio(service)), ("rod", rod, rod_end, inflow)):
        if service.has_hoses:
            hose = add("H", Device.HOSE, f"{line}_hose")
            join(f"{hose}.out", *end)
            end = [f"{hose}.in"]
        join(*start, *end, pipe=line, flow=flow)
    return valve


def _way_back(plumber: _Plumber, ports: list[str]) -> None:
    unit, add = plumber.unit, plumber.add
    chain = []
    if unit.sizes.cooler_power:
        chain.append(add("C", Device.COOLER, "cooler", f"{unit.sizes.cooler_power:g} kW"))
    chain.append(add("F", Device.FILTER, "return_filter", f"{MICRONS['return_filter']} µm", name="Return filter"))
    plumber.join(*ports, f"{chain[0]}.in", pipe="return", flow=unit.return_flow)
    for tag, onwards in zip(chain, [*(f"{tag}.in" for tag in chain[1:]), _TANK], strict=True):
        plumber.join(f"{tag}.out", onwards)


def starter_kind(unit: Unit) -> str:
    return "Star-delta" if unit.is_star_delta else "Direct-on-line"


def overload_setting(unit: Unit) -> str:
    """In a star-delta starter the relay carries a winding's current."""
    return f"{unit.current / math.sqrt(3):.1f} A in the delta" if unit.is_star_delta else f"{unit.current:.1f} A"


def _schedule(unit: Unit) -> Iterator[ScheduleRow]:
    sizes, volts = unit.sizes, f"{unit.demand.voltage:g} V"
    several = f"{unit.cable_count} in parallel, each " * (unit.cable_count > 1)
    rows = [
        ("W1", "Supply cable", f"{several}3 × {unit.core_section:g} mm² copper, at most {CABLE_LENGTH:g} m", "cable"),
        ("PE", "Earth conductor", f"{several}{unit.earth_section:g} mm² copper", "earth"),
        ("Q1", "Main breaker", f"{sizes.breaker_rating:g} A, three-pole, lockable", "breaker"),
        ("Q2", "Residual-current device", "30 mA", "residual_device"),
        ("Q3, Q4", "Control breakers", "10 A", "control_breaker"),
        ("K1", "Starter", f"{starter_kind(unit)}, {sizes.motor_power:g} kW", "starter"),
        ("B1", "Overload relay", f"{overload_setting(unit)}; reset to the motor's plate", "overload_relay"),
        ("M1", "Motor", f"{sizes.motor_power:g} kW, {volts}, 50 Hz, {unit.current:.1f} A", "motor"),
        *[("M2", "Cooler's fan", f"{volts}, on a thermostat at 45 °C", "cooler")] * bool(sizes.cooler_power),
        ("U1", "Control supply", "24 V DC, 10 A", "control_supply"),
        ("S1", "Emergency stop", "Switches off M1 and every solenoid", "emergency_stop"),
        *[("B2", "Light curtain", "Switches off every solenoid", "light_curtain")] * unit.demand.is_guarded,
    ]
    return (ScheduleRow(tag, name, rating, f"unit.{role}") for tag, name, rating, role in rows)


def _notes(unit: Unit) -> Iterator[str]:
    yield f"Oil: {OIL}, kept under 60 °C. Flush to ISO 4406 19/17/14."
    yield "Pipe sizes are outside × wall, and flows are the greatest in each line."
    yield "A line with no size is a drilling in [[unit.manifold]], or has the size of the ports that it joins."
    yield "The tank's short symbols all stand for [[unit.tank]]. End every line to it below the oil."
    yield "The schedule sizes the supply. It is no control circuit, and no assessment of conformity."
