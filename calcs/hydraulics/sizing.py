"""Chooses the least power unit that passes its checks, leaving imposed sizes alone."""

from collections.abc import Callable, Iterable
from dataclasses import fields
from typing import Any

from calcs.core.check import Check, all_pass
from calcs.core.method import Imposed, given, least
from calcs.core.parameter import Value, changed
from calcs.hydraulics import checks, formulas, series
from calcs.hydraulics.demand import Demand, Pump
from calcs.hydraulics.series import Pipe
from calcs.hydraulics.sizes import VALVE_SIZES, UnitSizes
from calcs.hydraulics.unit import LINES, RPM, Unit
from calcs.standards.tables import next_size, sizes_from

_TANK_WALLS = (4.0, 5.0, 6.0, 8.0)
_LIDS = (12.0, 15.0, 20.0, 25.0, 30.0, 35.0)
# Each size is chosen from those before it alone, so what the others start at does not matter.
_UNCHOSEN: dict[str, Any] = {entry.name: 1.0 for entry in fields(UnitSizes)} | {"valve_size": VALVE_SIZES[0]}


def size_unit(demand: Demand, imposed: Imposed) -> UnitSizes:
    """`imposed` may hold the machine's other sizes too."""
    unit = _with(Unit(demand, UnitSizes(**_UNCHOSEN)), **size_pump(demand.pump, demand.flow, imposed))

    def choose(size_id: str, candidates: Iterable[Value], judge: Callable[[Unit], Iterable[Check]]) -> Unit:
        chosen = least(imposed, size_id, candidates, lambda size: all_pass(judge(_with(unit, **{size_id: size}))))
        return _with(unit, **{size_id: chosen})

    unit = _with(unit, motor_power=given(imposed, "motor_power", series.motor(unit.shaft_power).power))
    unit = choose("valve_size", VALVE_SIZES, checks.valves)
    for line in LINES:
        unit = _with_pipe(unit, line, imposed)
    unit = choose("tank_volume", sizes_from(series.series("tank"), unit.least_oil), checks.tank)
    unit = choose("tank_wall", _TANK_WALLS, checks.tank_wall)
    unit = choose("tank_lid_thickness", _LIDS, checks.lid)
    unit = choose("cooler_power", (None, *series.series("cooler")), checks.cooling)
    unit = choose("breaker_rating", sizes_from(series.series("breaker"), unit.current), checks.breaker)
    return choose("cable_section", series.cables(), checks.cable).sizes


def _with(unit: Unit, **changes: Any) -> Unit:
    return Unit(unit.demand, changed(unit.sizes, changes))


def size_pump(pump: Pump, needed_flow: float, imposed: Imposed) -> dict[str, float]:
    """A fixed pump whose flow is imposed has just the displacement that gives it."""
    flow = given(imposed, "pump_flow", needed_flow)
    per_displacement = formulas.delivery(1, RPM, pump.volumetric_efficiency)
    listed, needed = series.series(pump.series), flow / per_displacement
    is_exact = "pump_flow" in imposed and not pump.is_variable
    displacement = given(imposed, "pump_displacement", needed if is_exact else next_size(listed, needed) or listed[-1])
    if not pump.is_variable:
        flow = given(imposed, "pump_flow", displacement * per_displacement)
    return {"pump_displacement": displacement, "pump_flow": flow}


def _with_pipe(unit: Unit, line: str, imposed: Imposed) -> Unit:
    outside_id, wall_id, run = f"{line}_pipe_outside", f"{line}_pipe_wall", unit.run(line)
    candidates = [
        Pipe(given(imposed, outside_id, pipe.outside), given(imposed, wall_id, pipe.wall)) for pipe in series.pipes()
    ]
    if outside_id in imposed:
        listed = [pipe for pipe in series.pipes() if pipe.outside == imposed[outside_id] and wall_id not in imposed]
        candidates = sorted(set(listed or candidates))
    needed = formulas.least_bore(run.flow, run.speed)
    for pipe in [pipe for pipe in candidates if pipe.bore >= needed] or (
        candidates[:1] if outside_id in imposed else candidates[-1:]
    ):
        unit = _with(unit, **{outside_id: pipe.outside, wall_id: pipe.wall})
        if all_pass(checks.pipe(unit, line)):
            break
    return unit
