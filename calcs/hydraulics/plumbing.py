"""The circuit of a power unit and its services, with every setting and what each solenoid does."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

from calcs.hydraulics.branch import Branch, PipeRun
from calcs.hydraulics.circuit import Circuit, CircuitComponent, Device, Line, PipeRow, ScheduleRow, StackRow
from calcs.hydraulics.demand import HOLDING_MARGIN, Demand
from calcs.hydraulics.pipework import CLAMP_PITCH, Leg, fitting_roles, legs
from calcs.hydraulics.sizes import UnitSizes
from calcs.hydraulics.stacks import Stack, pump_stack, working_stack
from calcs.hydraulics.unit import DECOMPRESSED_IN, HOTTEST_OIL, Unit, is_unloaded, rod_throttle_flow
from calcs.standards.tables import SLACK

OIL = "ISO 11158 HM 32"
MICRONS = {"strainer": 90, "pressure_filter": 10, "return_filter": 25}
DECOMPRESS = "decompress"  # the motion under which a decompression valve's solenoid is listed
_TANK = "T1.T"
_RETURN = "T"  # the manifold's passage, which leads through any cooler and the return filter
_GAUGE_RANGES = (100, 160, 250, 400, 600, 1000)


def whole_bar(pressure: float) -> int:
    """Convert MPa to the whole bar below, so that a setting is never above the pressure checked."""
    return math.floor(10 * pressure + SLACK)


def bar(pressure: float) -> str:
    """Write the setting of a valve that limits a pressure."""
    return f"{whole_bar(pressure)} bar"


def holding_bar(pressure: float) -> str:
    """Write the setting of a valve that holds a load up, to the whole bar above."""
    return f"{math.ceil(10 * pressure - SLACK)} bar"


def per_minute(flow: float) -> str:
    return f"{flow:.1f} l/min" if flow < 20 else f"{flow:.0f} l/min"


def gauge_range(unit: Unit) -> str:
    """Write the range of a gauge that reads a quarter beyond the relief valve's setting."""
    least = 12.5 * unit.demand.relief  # bar
    return f"0–{next((top for top in _GAUGE_RANGES if top >= least), _GAUGE_RANGES[-1])} bar"


def limiter_power(unit: Unit) -> str:
    return f"{min(unit.shaft_power, unit.sizes.motor_power):.1f} kW"


class _CircuitBuilder:
    """Collects a circuit, giving out tags in the letters of ISO 1219-2."""

    def __init__(self, unit: Unit) -> None:
        self.unit = unit
        self.components: list[CircuitComponent] = []
        self.lines: list[Line] = []
        self.solenoids: list[ScheduleRow] = []
        self.motion_coils: dict[tuple[str, str], str] = {}
        self.loading_coils: list[str] = []
        self.slowing_coil = ""
        self.stacks: list[StackRow] = []
        self._issued: Counter[str] = Counter()

    def _tag(self, letter: str) -> str:
        self._issued[letter] += 1
        return f"{letter}{self._issued[letter]}"

    def add(self, letter: str, kind: Device, role: str, *settings: str, **more: Any) -> str:
        """Add a component, and return its tag."""
        role = role if kind in (Device.CYLINDER, Device.TRANSDUCER) else f"unit.{role}"
        self.components.append(CircuitComponent(tag := self._tag(letter), kind, role, settings, **more))
        return tag

    def solenoid(self, action: str, role: str) -> str:
        """Add a solenoid to the schedule, and return its tag."""
        self.solenoids.append(ScheduleRow(tag := self._tag("Y"), "Solenoid, 24 V DC", action, f"unit.{role}"))
        return tag

    def join(self, *ports: str, run: PipeRun | None = None) -> None:
        """Add a line between ports. It is a drilling unless it is given a `run` of pipe."""
        self.lines.append(Line(ports, run.pipe.size, run.flow, f"unit.{run.role}") if run else Line(ports))

    def stack(self, stack: Stack, *, since: int) -> None:
        """List a stack. It holds those of its valves, and the test points, added after the first `since` components."""
        layers = tuple(tuple(f"unit.{role}" for role in layer) for layer in stack.layers)
        held = {"unit.test_point"}.union(*layers)
        tags = tuple(each.tag for each in self.components[since:] if each.role in held)
        base = f"unit.{stack.base}"
        self.stacks.append(StackRow(stack.name, stack.size.size, base, layers, f"unit.stud_kit{stack.number}", tags))

    def relief(self, role: str, setting: float, *more: str, name: str, by_way_of: str = "") -> str:
        """Add a relief valve, and return its tag."""
        return self.add("V", Device.RELIEF, role, bar(setting), *more, name=name, opens_at=setting, by_way_of=by_way_of)

    def relief_to_tank(self, role: str, setting: float, *more: str, name: str, by_way_of: str = "") -> str:
        """Add a relief valve that opens to the tank, and return its inlet port."""
        tag = self.relief(role, setting, *more, name=name, by_way_of=by_way_of)
        self.join(f"{tag}.out", _TANK)
        return f"{tag}.in"


def unit_circuit(demand: Demand, sizes: UnitSizes) -> Circuit:
    if len(demand.services) > 1 and demand.centre is Device.TANDEM_CENTRE:
        raise ValueError("Valves in parallel need closed centres: one open to the tank would starve the others.")
    unit = Unit(demand, sizes)
    builder = _CircuitBuilder(unit)
    supply = _supply(builder)
    valves = [_branch(builder, branch) for branch in unit.branches]
    builder.join(*supply, *(f"{valve}.P" for valve in valves))
    _return_line(builder, [f"{valve}.T" for valve in valves])
    return Circuit(
        components=tuple(builder.components),
        lines=tuple(builder.lines),
        schedule=tuple(builder.solenoids),
        pipes=tuple(_pipe_rows(list(legs(unit)))),
        stacks=tuple(builder.stacks),
        notes=tuple(_notes(unit)),
        motion_coils=builder.motion_coils,
        loading_coils=tuple(builder.loading_coils),
        slowing_coil=builder.slowing_coil,
    )


def _pipe_rows(pipes: list[Leg]) -> Iterator[PipeRow]:
    roles = fitting_roles(pipes)
    for leg in pipes:
        run = leg.run
        fittings = ", ".join(f"{count} × [[unit.{roles[kind]}]]" for kind, count in Counter(leg.fittings).items())
        yield PipeRow(f"unit.{run.role}", leg.start, leg.end, run.pipe.size, leg.length, fittings, leg.loss(run.flow))


def _pump(builder: _CircuitBuilder) -> str:
    """Add the pump and its motor, and return the pump's tag."""
    unit = builder.unit
    pump = builder.unit.demand.pump
    settings = [f"{unit.sizes.pump_displacement:.4g} cm³, {per_minute(unit.flow)}"]
    if pump.is_variable:
        settings.append(f"cut-off {bar(unit.demand.pressure)}")
    if pump.is_power_limited:
        settings.append(f"limiter {limiter_power(unit)}")
    tag = builder.add(
        "P", Device.VARIABLE_PUMP if pump.is_variable else Device.FIXED_PUMP, "pump", *settings, name=pump.name
    )
    builder.add(
        "M", Device.MOTOR, "motor", f"{unit.sizes.motor_power:g} kW", f"{unit.demand.mains.motor_speed:g} rpm", on=tag
    )
    if pump.is_variable:
        builder.join(f"{tag}.L", _TANK)
    return tag


def _supply(builder: _CircuitBuilder) -> list[str]:
    """Add everything from the tank to the directional valves, and return the ports that feed those."""
    unit = builder.unit
    tank = builder.add("T", Device.TANK, "tank", f"{unit.sizes.tank_volume:g} l, with {unit.oil:.0f} l of oil")
    builder.add("Z", Device.BREATHER, "breather", on=tank)
    builder.add("Z", Device.LEVEL_GAUGE, "level_gauge", on=tank)
    strainer = builder.add("F", Device.STRAINER, "strainer", f"{MICRONS['strainer']} µm")
    pump = _pump(builder)
    builder.join(_TANK, f"{strainer}.in")
    builder.join(f"{strainer}.out", f"{pump}.in", run=unit.pipe_run("suction"))
    stacked = _pump_valves(builder, f"{pump}.out")
    builder.stack(pump_stack(unit), since=0)
    microns = f"{MICRONS['pressure_filter']} µm"
    fine = builder.add("F", Device.FILTER, "pressure_filter", microns, name="Pressure filter", has_bypass=True)
    builder.join(*stacked, f"{fine}.in", run=unit.pipe_run("pressure"))
    return [f"{fine}.out", f"{builder.add('G', Device.GAUGE, 'gauge', gauge_range(unit))}.P"]


def _pump_valves(builder: _CircuitBuilder, outlet: str) -> list[str]:
    """Add the valves of the pump's stack after the pump's `outlet`, and return the ports by which the oil leaves."""
    unit = builder.unit
    check = builder.add("V", Device.CHECK, "check")
    # The relief comes first, so that nothing can shut the pump in.
    relief = builder.relief_to_tank("relief", unit.demand.relief, "sealed", name="Main relief valve")
    builder.join(outlet, relief, f"{check}.in", run=unit.pipe_run("pressure"))
    ports = [f"{check}.out"]
    if is_unloaded(unit.demand):
        coil = builder.solenoid("Load the pump, with any motion", "unloader")
        builder.loading_coils.append(coil)
        unloader = builder.add("V", Device.NORMALLY_OPEN, "unloader", name="Unloading valve", solenoids=(coil,))
        builder.join(f"{unloader}.out", _TANK)
        ports.append(f"{unloader}.in")
    if unit.demand.is_guarded:
        # It faces the pump, so that it and a directional valve each stop the oil alone.
        coil = builder.solenoid("Open the blocking valve, with any motion", "blocking_valve")
        builder.loading_coils.append(coil)
        blocking = builder.add(
            "V", Device.POPPET, "blocking_valve", name="Blocking valve", is_monitored=True, solenoids=(coil,)
        )
        builder.join(*ports, f"{blocking}.out")
        ports = [f"{blocking}.in"]
    if unit.slow_flow:
        coil = builder.slowing_coil = builder.solenoid("Working speed", "speed_valve")
        fast = builder.add("V", Device.NORMALLY_OPEN, "speed_valve", name="Speed valve", solenoids=(coil,))
        slow = builder.add("V", Device.FLOW_CONTROL, "flow_control", per_minute(unit.slow_flow))
        builder.join(*ports, f"{slow}.in", f"{fast}.in")
        return [f"{slow}.out", f"{fast}.out"]
    return ports


def _branch(builder: _CircuitBuilder, branch: Branch) -> str:
    """Add a directional valve with its cylinders and their valves, and return its tag."""
    service = branch.service
    before = len(builder.components)
    coils = tuple(builder.solenoid(f"{service.name} {motion}", branch.valve_role) for motion in service.motions)
    builder.motion_coils |= {(service.name, motion): coil for motion, coil in zip(service.motions, coils, strict=True)}
    valve = builder.add(
        "V",
        builder.unit.demand.centre,
        branch.valve_role,
        branch.valve.size,
        solenoids=coils,
        is_monitored=builder.unit.demand.is_guarded,
        is_piloted=branch.valve.is_piloted,
    )
    size = f"Ø{service.bore:g}/{service.rod:g} × {service.stroke:g}"
    cylinders = [
        builder.add("A", Device.CYLINDER, service.role, service.name, size, name=f"Cylinder: {service.name.lower()}")
        for _ in range(service.count)
    ]
    cap = _cap_valves(builder, branch, f"{valve}.A")
    rod = [_throttled(builder, f"{valve}.B", f"rod_throttle{branch.number}", rod_throttle_flow(service))]
    if service.rod_relief is not None:
        role = f"rod_relief{branch.number}"
        rod.append(builder.relief_to_tank(role, service.rod_relief, name="Rod-side relief valve", by_way_of=_RETURN))
    for ports in (cap, rod):
        ports.append(f"{builder.add('TP', Device.TEST_POINT, 'test_point')}.P")
    builder.stack(working_stack(builder.unit, branch), since=before)
    if service.transducer:
        cap.append(f"{builder.add('G', Device.TRANSDUCER, service.transducer, 'at the cylinder')}.P")
    cap_ports, rod_ports = ([f"{cylinder}.{port}" for cylinder in cylinders] for port in "AB")
    for line, start, end, run in (
        ("cap", cap, cap_ports, branch.cap),
        ("rod", rod, _holding_valves(builder, branch, rod_ports), branch.rod),
    ):
        if service.has_hoses:
            hose = builder.add("H", Device.HOSE, f"{line}_hose{branch.number}", f"DN {run.hose.bore:g}")
            builder.join(f"{hose}.out", *end)
            end = [f"{hose}.in"]
        builder.join(*start, *end, run=run)
    return valve


def _cap_valves(builder: _CircuitBuilder, branch: Branch, start: str) -> list[str]:
    """Add the stack's valves on line A, and return the ports from which its pipe leaves."""
    service = branch.service
    number = branch.number
    ports = [_throttled(builder, start, f"throttle{number}", service.throttled_to)]
    if service.cap_relief is not None:
        role = f"cap_relief{number}"
        ports.append(builder.relief_to_tank(role, service.cap_relief, name="Cap-side relief valve", by_way_of=_RETURN))
    if builder.unit.decompression_flow(service):
        role = f"decompression_valve{number}"
        time = builder.unit.sizes.decompression_time
        action = f"Decompress {service.name.lower()}, between pressing and its next move; at least {time:g} s"
        coil = builder.motion_coils[service.name, DECOMPRESS] = builder.solenoid(action, role)
        # It must hold both ways, or another cylinder's returning oil would pass from T into line A.
        name = "Decompression valve"
        poppet = builder.add("V", Device.DOUBLE_POPPET, role, name=name, solenoids=(coil,), by_way_of=_RETURN)
        throttle = builder.add(
            "V", Device.THROTTLE, f"decompression_throttle{number}", f"empties in {DECOMPRESSED_IN:g} s"
        )
        builder.join(f"{throttle}.out", f"{poppet}.out")
        builder.join(f"{poppet}.in", _TANK)
        ports.append(f"{throttle}.in")
    return ports


def _throttled(builder: _CircuitBuilder, port: str, role: str, flow: float | None) -> str:
    """Add a throttle straight after a directional valve's port, if it is given a flow. Return the port beyond it."""
    if flow is None:
        return port
    throttle = builder.add("V", Device.THROTTLE, role, per_minute(flow))
    builder.join(port, f"{throttle}.in")
    return f"{throttle}.out"


def _holding_valves(builder: _CircuitBuilder, branch: Branch, ports: list[str]) -> list[str]:
    """Add the valves that are fixed to the cylinders' `ports` B, and return the ports at which line B ends.

    The relief valve opens into line B. If it opened to the tank, its sticking would drop the load.
    """
    service = branch.service
    if service.counterbalance is None:
        return ports
    where = "on the cylinder"
    counterbalance = builder.add(
        "V",
        Device.COUNTERBALANCE,
        f"counterbalance{branch.number}",
        holding_bar(service.counterbalance),
        where,
        opens_at=service.counterbalance,
    )
    held = [f"{counterbalance}.out", *ports]
    free = [f"{counterbalance}.in"]
    if service.rod_relief is not None:
        bypass = builder.relief(f"bypass_relief{branch.number}", service.rod_relief, where, name="Bypass relief valve")
        held.append(f"{bypass}.in")
        free.append(f"{bypass}.out")
    builder.join(*held)
    return free


def held_loads(circuit: Circuit, demand: Demand) -> dict[str, float]:
    """Return the most pressure that a hanging load can put on each port B, by its counterbalance's setting."""
    settings = (each.counterbalance for each in demand.services for _ in range(each.count))
    cylinders = (each for each in circuit.components if each.kind is Device.CYLINDER)
    pairs = zip(cylinders, settings, strict=True)
    return {cylinder.port("B"): setting / HOLDING_MARGIN for cylinder, setting in pairs if setting}


def _return_line(builder: _CircuitBuilder, ports: list[str]) -> None:
    """Add the cooler and the filter between the directional valves' `ports` and the tank."""
    unit = builder.unit
    chain = []
    if unit.sizes.cooler_power:
        chain.append(builder.add("C", Device.COOLER, "cooler", f"{unit.sizes.cooler_power:g} kW", has_bypass=True))
    chain.append(
        builder.add(
            "F", Device.FILTER, "return_filter", f"{MICRONS['return_filter']} µm", name="Return filter", has_bypass=True
        )
    )
    builder.join(*ports, f"{chain[0]}.in", run=unit.pipe_run("return"))
    for tag, onwards in zip(chain, [*(f"{tag}.in" for tag in chain[1:]), _TANK], strict=True):
        builder.join(f"{tag}.out", onwards)


def _notes(unit: Unit) -> Iterator[str]:
    yield f"Oil: {OIL}, kept under {HOTTEST_OIL:g} °C. Flush to ISO 4406 19/17/14."
    yield "Pipe sizes are outside × wall, and flows are the greatest in each line."
    yield (
        "A chain line holds one stack of ISO 4401 plates. Lines P and T between the numbered stacks are passages in "
        "[[unit.manifold]], and stack 1 is its lowest. Any other line that is not in the list of pipes joins two items "
        "directly."
    )
    yield (
        f"Lengths of pipe are estimates: measure each run before you cut it. Clamp it every {CLAMP_PITCH / 1000:g} m."
    )
    if time := unit.sizes.decompression_time:
        # The flow falls evenly to nothing, and the pressure goes with its square.
        left = unit.demand.pressure * max(1 - time / DECOMPRESSED_IN, 0) ** 2
        yield (
            "Set each decompression throttle so that a test gauge on its line A falls from "
            f"{bar(unit.demand.pressure)} to about {bar(left)} in {time:g} s."
        )
    yield "A relief valve's setting is its pressure at its full flow."
    if any(each.throttled_to for each in unit.demand.services):
        yield "Where both of a cylinder's lines have throttles, open them together until its stroke takes its time."
    yield (
        f'An arrow "to {_RETURN}" leads into passage T of [[unit.manifold]]. The short tank symbols stand for '
        "[[unit.tank]]; those of the pump's stack share one pipe, which ends below the oil."
    )
    if unit.demand.is_guarded:
        yield (
            "A stop switches off [[unit.blocking_valve]] and the directional valves by separate channels. "
            "No motion may start until each one's switch shows that it has closed."
        )
    yield "The electrical diagram shows the supply, the switches and the solenoids' wiring."
