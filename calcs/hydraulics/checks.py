"""Judges any sizes of a power unit. Each function covers what one size decides, so that the search can use it too."""

import math

from calcs.core.check import Check, Checks, fit
from calcs.elements.ribbed_plates import panel_stress
from calcs.elements.slabs import strip_patch_stress
from calcs.hydraulics import formulas, series
from calcs.hydraulics.demand import Demand
from calcs.hydraulics.sizes import UnitSizes
from calcs.hydraulics.unit import (
    AIR_SPACE,
    BREATHER,
    CABLE_LENGTH,
    LID_GAP,
    LINES,
    LOSS_SHARE,
    MOTOR_EFFICIENCY,
    OIL_RISE,
    PIPE_STEEL,
    POWER_FACTOR,
    RPM,
    STRAINER_LIFT,
    TANK_STEEL,
    WALL_COOLING,
    Unit,
)
from calcs.standards.constants import GRAVITY
from calcs.standards.materials import yield_strength

_OIL_WEIGHT = 880e-9 * GRAVITY  # N/mm³
_VALVE_RATING = 35.0  # MPa, usual for valves and filters in steel bodies
_WARM_CABLE = 0.87  # of its current, at 40 °C
_GREATEST_DROP = 5.0  # %
_STRAINER_COVER = 50.0  # of oil above it, against a vortex
RELIEF_MARGIN = 2.0  # MPa above the counterbalance
THINNEST_WALL, THINNEST_LID = 3.0, 10.0  # that can be welded tight, and tapped
_THINNEST_PIPE = 1.5
_THICKEST_WALL = 12.0  # that the lid's screws clear


def unit_checks(demand: Demand, sizes: UnitSizes) -> tuple[Check, ...]:
    unit = Unit(demand, sizes)
    return (
        *pump(unit),
        *motor(unit),
        *pressures(unit),
        *valves(unit),
        *(check for line in LINES for check in pipe(unit, line)),
        *tank(unit),
        *tank_wall(unit),
        *lid(unit),
        *cooling(unit),
        *breaker(unit),
        *cable(unit),
    )


def pump(unit: Unit) -> Checks:
    demand, sizes, keys = unit.demand, unit.sizes, unit.demand.flow_keys
    yield fit("pump_flow", "Pump's flow", "unit.pump", demand.flow, sizes.pump_flow, keys, "l/min", "Duty")
    values = {"Q": sizes.pump_flow, "V": sizes.pump_displacement, "n": RPM, "eta": demand.pump.volumetric_efficiency}
    yield Check(
        "pump_displacement", "Pump's displacement", ("unit.pump",), sizes.pump_flow, unit.delivery, "l/min",
        "{Q}", "{V} × {n} × {eta} / 1000", values, "Continuity", keys,
    )  # fmt: skip


def motor(unit: Unit) -> Checks:
    demand, power = unit.demand, unit.sizes.motor_power
    values = {"p": demand.pressure, "dp": demand.pressure_loss, "Q": unit.loaded_flow, "eta": demand.pump.efficiency}
    yield Check(
        "motor_power", "Motor's power", ("unit.motor",), unit.shaft_power, power, "kW",
        "({p} + {dp}) × {Q} / (60 × {eta})", "{P}", values | {"P": power}, "Hydraulic power", demand.power_keys,
    )  # fmt: skip


def pressures(unit: Unit) -> Checks:
    demand, keys = unit.demand, unit.demand.pressure_keys
    rating, reference = min(demand.pump.rated_pressure, _VALVE_RATING), "Makers' usual ratings"
    title = "Main relief within the rating of pump and valves"
    yield fit("relief_rating", title, "unit.relief", demand.relief, rating, keys, "MPa", reference)
    for number, service in enumerate(demand.services, 1):
        if service.rod_relief is None:
            continue
        role, name, setting = f"unit.rod_relief{number}", f"{service.name}: rod-side relief", service.rod_relief
        title = f"{name} within the working pressure"
        yield fit(f"rod_relief_{number}", title, role, setting, demand.pressure, keys, "MPa", "ISO 4413")
        if service.counterbalance is not None:
            needed, title = service.counterbalance + RELIEF_MARGIN, f"{name} above the counterbalance"
            yield fit(f"load_holding_{number}", title, role, needed, setting, keys, "MPa", "Shop practice")


def valves(unit: Unit) -> Checks:
    flow, keys, title = unit.run("cap").flow, unit.demand.flow_keys, "Flow through the directional valve"
    yield fit("valve_flow", title, "unit.valve", flow, unit.valve.flow, keys, "l/min", "Makers' usual ratings")


def pipe(unit: Unit, line: str) -> Checks:
    run, roles, keys = unit.run(line), (f"unit.{line}_pipe",), unit.demand.flow_keys
    bore, wall = run.pipe.bore, run.pipe.wall
    yield Check(
        f"{line}_pipe_bore", f"Bore of the {line} pipe", roles, formulas.least_bore(run.flow, run.speed), bore, "mm",
        "4.607 × √({Q} / {v})", "{d}", {"Q": run.flow, "v": run.speed, "d": bore}, "Continuity", keys,
    )  # fmt: skip
    if run.pressure:
        strength = yield_strength(PIPE_STEEL, wall)
        yield Check(
            f"{line}_pipe_wall", f"Wall of the {line} pipe", roles, formulas.least_wall(run.pressure, bore, strength),
            wall, "mm", "{p} × {d} / (0.9 × ({fy} − {p}))", "{t}",
            {"p": run.pressure, "d": bore, "fy": strength, "t": wall},
            "Barlow, at half the yield", (*unit.demand.pressure_keys, *keys),
        )  # fmt: skip
    else:
        title = f"Wall of the {line} pipe, for its fittings"
        yield fit(f"{line}_pipe_wall", title, roles[0], _THINNEST_PIPE, wall, keys, "mm", "Shop practice")


def tank(unit: Unit) -> Checks:
    demand, volume = unit.demand, unit.sizes.tank_volume
    keys, rule = (*demand.flow_keys, *demand.power_keys), demand.tank
    values = {"t": rule.minutes, "Q": unit.flow, "k": rule.fillings, "Vc": unit.swept_volume, "Vp": unit.pipe_volume}
    yield Check(
        "tank_volume", "Tank's oil and air space", ("unit.tank",), AIR_SPACE * unit.least_oil, volume, "l",
        f"{AIR_SPACE} × max({{t}} × {{Q}}, {{k}} × ({{Vc}} + {{Vp}}))", "{V}", values | {"V": volume},
        "Shop practice", keys,
    )  # fmt: skip
    flange, can, strainer = unit.motor.flange, unit.pump_can, unit.strainer
    row = unit.valve.block + unit.pressure_filter.diameter + unit.return_filter.diameter + 4 * LID_GAP
    across = max(
        row, flange + 2 * LID_GAP, max(can.diameter, unit.motor.spigot) + 2 * (strainer.diameter + 2 * LID_GAP)
    )
    to_breather = math.dist(unit.breather_place, (unit.motor_x, 0))
    covered = STRAINER_LIFT + strainer.length + _STRAINER_COVER
    hanging = max(can.length + LID_GAP, STRAINER_LIFT + strainer.length + unit.sizes.suction_pipe_outside)
    rooms = (
        ("tank_length", "Motor and pump in their chamber", max(flange, can.diameter) + LID_GAP, unit.pump_chamber),
        ("tank_width", "Equipment across the tank", across, unit.width),
        ("tank_depth", "Pump and strainer above the floor", unit.bell_length + hanging, unit.depth),
        ("breather_room", "Breather beside the motor", (flange + BREATHER) / 2 + LID_GAP, to_breather),
        ("strainer_cover", "Oil over the strainer, rods out", covered, unit.head(unit.oil - unit.rod_volume)),
    )
    yield from (fit(name, title, "unit.tank", need, room, keys) for name, title, need, room in rooms)


def tank_wall(unit: Unit) -> Checks:
    wall, keys = unit.sizes.tank_wall, unit.demand.flow_keys
    pressure, strength = _OIL_WEIGHT * (unit.depth + unit.fall), yield_strength(TANK_STEEL, wall, flat=True)
    yield Check(
        "tank_floor", "Tank's floor, brim full", ("unit.floor",),
        panel_stress(pressure, unit.width, unit.length, wall), strength / 1.5, "MPa",
        "0.75 × {q} × {a}² / ({t}² × (1 + 1.61 × ({a} / {b})³))", "{fy} / 1.5",
        {"q": pressure, "a": unit.width, "b": unit.length, "t": wall, "fy": strength}, "Roark, supported edges", keys,
    )  # fmt: skip
    yield fit("tank_wall_weld", "Tank's wall thick enough to weld", "unit.floor", THINNEST_WALL, wall, keys)
    yield fit("tank_wall_room", "Tank's wall under its rim", "unit.rim", wall, _THICKEST_WALL, keys)


def lid(unit: Unit) -> Checks:
    """Twice the weight for vibration, at a third of the yield for the pump's hole."""
    thickness, keys, radius = unit.sizes.tank_lid_thickness, unit.demand.power_keys, unit.motor.circle / 2
    load, strength = 2 * GRAVITY * (unit.motor.mass + unit.pump_mass), yield_strength(TANK_STEEL, thickness, flat=True)
    yield Check(
        "tank_lid", "Lid under the motor", ("unit.lid",), strip_patch_stress(load, unit.width, 2 * radius, thickness),
        strength / 3, "MPa", "1.5 × {P} × (1.3 × ln(2 × {a} / (π × {r})) + 1) / (π × {t}²)", "{fy} / 3",
        {"P": load, "a": unit.width, "r": radius, "t": thickness, "fy": strength}, "Roark, supported edges", keys,
    )  # fmt: skip
    yield fit("tank_lid_thread", "Lid thick enough to tap", "unit.lid", THINNEST_LID, thickness, keys)


def cooling(unit: Unit) -> Checks:
    cooler = unit.sizes.cooler_power or 0.0
    yield Check(
        "oil_cooling", "Heat shed with the oil at 60 °C", ("unit.tank", "unit.cooler"), unit.heat,
        unit.tank_cooling + cooler, "kW",
        f"{{P}} / {1 / LOSS_SHARE:g}", f"{WALL_COOLING:g} × {{A}} × {OIL_RISE:g} + {{Pc}}",
        {"P": unit.shaft_power, "A": unit.wetted_area, "Pc": cooler}, "Estimate", unit.demand.power_keys,
    )  # fmt: skip


def breaker(unit: Unit) -> Checks:
    rating = unit.sizes.breaker_rating
    yield Check(
        "breaker", "Motor's current within the breaker", ("unit.breaker",), unit.current, rating, "A",
        f"1000 × {{P}} / (√3 × {{U}} × {POWER_FACTOR:g} × {MOTOR_EFFICIENCY:g})", "{In}",
        {"P": unit.sizes.motor_power, "U": unit.demand.voltage, "In": rating}, "IEC 60364-4-43", unit.demand.power_keys,
    )  # fmt: skip


def cable(unit: Unit) -> Checks:
    """A section that is not listed carries what the next below does."""
    section, rating, keys = unit.sizes.cable_section, unit.sizes.breaker_rating, unit.demand.power_keys
    carried = max((current for size, current in series.cables().items() if size <= section), default=0.0)
    yield Check(
        "cable_current", "Breaker within what the cable carries", ("unit.cable",), rating, _WARM_CABLE * carried, "A",
        "{In}", f"{_WARM_CABLE} × {{Iz}}", {"In": rating, "Iz": carried}, "IEC 60364-4-43, at 40 °C", keys,
    )  # fmt: skip
    drop = 100 * formulas.voltage_drop(unit.current, CABLE_LENGTH, section, POWER_FACTOR) / unit.demand.voltage
    yield Check(
        "cable_drop", "Voltage drop in the cable", ("unit.cable",), drop, _GREATEST_DROP, "%",
        f"100 × √3 × {{I}} × {formulas.RESISTIVITY:g} × {{L}} × {POWER_FACTOR:g} / ({{S}} × {{U}})",
        f"{_GREATEST_DROP:g}",
        {"I": unit.current, "L": CABLE_LENGTH, "S": section, "U": unit.demand.voltage}, "IEC 60364-5-52", keys,
    )  # fmt: skip
