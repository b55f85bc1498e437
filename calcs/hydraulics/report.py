"""What the report says of a power unit."""

from calcs.core.report import Chapter, ReportContent, notes
from calcs.hydraulics.checks import unit_checks
from calcs.hydraulics.demand import Demand
from calcs.hydraulics.formulas import RESISTIVITY
from calcs.hydraulics.plumbing import bar
from calcs.hydraulics.sizes import UnitSizes
from calcs.hydraulics.unit import CABLE_LENGTH, LOSS_SHARE, MOTOR_EFFICIENCY, OIL_RISE, POWER_FACTOR, RPM, WALL_COOLING

_TOPIC = "Power unit"


def unit_report(demand: Demand, sizes: UnitSizes) -> ReportContent:
    pump = demand.pump
    speeds = demand.speeds
    assumptions = notes(
        _TOPIC,
        f"The {pump.name.lower()} turns at {RPM:g} rpm, with an efficiency of {pump.efficiency:g} over all. Its "
        "figures, and the valves' ratings, are estimates of makers' ranges.",
        f"The main relief valve is set to {bar(demand.relief)}."
        + " One valve works at a time." * (len(demand.services) > 1),
        f"Oil flows at up to {speeds.pressure:g} m/s under pressure, {speeds.tank:g} m/s to the tank and "
        f"{speeds.suction:g} m/s in suction.",
        f"Of the shaft power, 1/{1 / LOSS_SHARE:g} becomes heat. The tank sheds {WALL_COOLING:g} kW/m²K, at "
        f"{OIL_RISE:g} K over the air.",
        f"The supply is {demand.voltage:g} V at 50 Hz, through {CABLE_LENGTH:g} m of copper at {RESISTIVITY:g} "
        f"Ω·mm²/m. The motor's power factor is {POWER_FACTOR:g}, and its efficiency {MOTOR_EFFICIENCY:g}.",
    )
    unchecked = notes(
        _TOPIC,
        "Bought items are specified by rating, not by maker. Confirm their ratings and sizes when you buy them.",
        "The manifold's drillings, and the routes and clamps of the pipes.",
        "Pressure losses, shock, noise, and the decompression of a large cylinder.",
        "The heat of your own cycle: the figure is an estimate.",
        "The tank's legs and welds.",
        "The control circuit and fault currents. The schedule sizes only the supply.",
        "Conformity to ISO 4413.",
    )
    covers = tuple(check.id for check in unit_checks(demand, sizes))
    return ReportContent(assumptions, load_path=(), chapters=(Chapter(_TOPIC, covers),), unchecked=unchecked)
