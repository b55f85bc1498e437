"""What the report says of a power unit."""

from calcs.core.report import Chapter, ReportContent, notes
from calcs.hydraulics.checks import unit_checks
from calcs.hydraulics.demand import Demand
from calcs.hydraulics.formulas import RESISTIVITY
from calcs.hydraulics.losses import CARTRIDGE_LOSS, FILTER_LOSS, PLATE_LOSS, SPOOL_LOSS
from calcs.hydraulics.plumbing import bar
from calcs.hydraulics.sizes import UnitSizes
from calcs.hydraulics.unit import (
    CABLE_LENGTH,
    LEG,
    OIL_DENSITY,
    OIL_RISE,
    POWER_FACTOR,
    WALL_COOLING,
    Unit,
)
from calcs.standards.constants import GRAVITY
from calcs.standards.sections import hollow_section

_TOPIC = "Power unit"


def unit_report(demand: Demand, sizes: UnitSizes) -> ReportContent:
    unit = Unit(demand, sizes)
    pump = demand.pump
    speeds = demand.speeds
    loaded = ", ".join(f"{each.name.lower()} {100 * each.loaded_share:g} %" for each in demand.services)
    assumptions = notes(
        _TOPIC,
        f"The {pump.name.lower()} turns at {demand.mains.motor_speed:g} rpm, with an efficiency of "
        f"{pump.efficiency:g} over all. Its figures, and the valves' ratings, are estimates of makers' ranges.",
        f"The main relief valve is set to {bar(demand.relief)}."
        + " One valve works at a time." * (len(demand.services) > 1),
        f"Oil flows at up to {speeds.pressure:g} m/s under pressure, {speeds.tank:g} m/s to the tank and "
        f"{speeds.suction:g} m/s in suction.",
        f"Each cycle moves every cylinder out and back, and rests for {demand.rest:g} s. Its work is that of the full "
        f"pressure over part of the stroke ({loaded}), and all other power becomes heat.",
        f"A directional valve loses {bar(SPOOL_LOSS)} on each way at its rated flow, another valve "
        f"{bar(CARTRIDGE_LOSS)}, a filter or cooler {bar(FILTER_LOSS)}, and a passage through a plate "
        f"{10 * PLATE_LOSS:g} bar. These are estimates.",
        f"The tank sheds {WALL_COOLING:g} kW/m²K, at {OIL_RISE:g} K over the air.",
        f"The supply is {demand.mains}, through {CABLE_LENGTH:g} m of copper at {RESISTIVITY:g} "
        f"Ω·mm²/m. The motor draws the current that is typical of its size, at a power factor of {POWER_FACTOR:g}.",
        "In the single-fault test a stop switches off every solenoid, and the pump keeps turning. A spool's leakage "
        "is not counted, so a load that creeps down shows that one of its two valves has failed.",
    )
    unchecked = notes(
        _TOPIC,
        "Bought items are specified by rating, not by maker. Confirm their ratings and sizes when you buy them.",
        "The routes of the pipes.",
        "Noise. The heat of a harder cycle than the one assumed; a switch stops the pump if the oil overheats.",
        f"The tank's legs and their welds. Its oil, motor and pump put only {_leg_stress(unit):.0f} MPa on the legs.",
        "Fault currents, and the performance level of the control system, which depends on the devices that are "
        "bought.",
        "Conformity to ISO 4413.",
    )
    covers = tuple(check.id for check in unit_checks(demand, sizes))
    return ReportContent(assumptions, load_path=(), chapters=(Chapter(_TOPIC, covers),), unchecked=unchecked)


def _leg_stress(unit: Unit) -> float:
    """Return the stress in the tank's legs, if two of the four carry a brim-full tank with its motor and pump."""
    mass = OIL_DENSITY * 1e6 * unit.sizes.tank_volume + unit.motor.mass + unit.pump_mass
    return GRAVITY * mass / (2 * hollow_section(LEG).area)
