"""Checks of the cylinder, the pump and its motor."""

from calcs.core.check import Checks, Component
from calcs.core.term import named
from calcs.elements.cross_sections import round_area
from calcs.hydraulics.formulas import shaft_power
from calcs.machines import cylinder
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.loads import LoadedLift
from calcs.machines.scissor_lift.steel import LOAD_KEYS
from calcs.standards.tables import round_up

EFFICIENCY = 0.9  # for the friction of seals and pins
RELIEF_MARGIN = 1.1
PUMP_EFFICIENCY = 0.8
_FASTEST = named("va", 400.0, "mm/s", "Greatest speed allowed")
_CYLINDER_KEYS = ("pressure", *LOAD_KEYS)
_POWER_PACK = Component("power_pack", remedies=("lift_time",))


def _piston_area(lift: Layout) -> float:
    return round_area(diameter=named("D", lift.sizes.bore, "mm", "Bore"))


def _needed_pressure(lift: LoadedLift) -> float:
    force = named("F", float(lift.loading.push.max()), "N", "Push of the cylinder, by statics")
    return RELIEF_MARGIN * force / (EFFICIENCY * _piston_area(lift))


def relief_pressure(lift: LoadedLift) -> float:
    """Return the setting of the relief valve that lifts the load."""
    return min(max(round_up(_needed_pressure(lift), 0.1), 1.0), lift.duty.pressure)


def pressure(lift: LoadedLift) -> Checks:
    yield Component("cylinder", remedies=_CYLINDER_KEYS).check(
        "pressure",
        f"Relief setting that lifts the load, {lift.loading.worst(lift.loading.push, factored=False).where}",
        demand=_needed_pressure(lift),
        limit=named("p", lift.duty.pressure, "MPa", "Highest setting allowed"),
        source="Hydrostatics",
    )


def own_checks(lift: Layout) -> Checks:
    """Check the cylinder itself, at its rated pressure."""
    yield from cylinder.all_checks(lift.cylinder.duty, lift.cylinder.sizes, "cylinder", _CYLINDER_KEYS)


def pump(lift: Layout) -> Checks:
    stroke = named("s", lift.stroke, "mm", "Stroke")
    time = named("t", lift.duty.lift_time, "s", "Lifting time")
    yield _POWER_PACK.check(
        "pump.flow",
        "Pump: flow for the lifting time",
        demand=60 * _piston_area(lift) * stroke / (1e6 * time),
        limit=named("Q", lift.flow, "l/min", "Flow of the pump"),
        source="Continuity",
    )


def motor(lift: Layout) -> Checks:
    yield _POWER_PACK.check(
        "motor.power",
        "Motor: power at the relief setting",
        demand=shaft_power(pressure=lift.sizes.relief_pressure, flow=lift.flow, efficiency=PUMP_EFFICIENCY),
        limit=named("Pr", lift.sizes.motor_power, "kW", "Rated power of the motor"),
    )


def speed(lift: Layout) -> Checks:
    ratios = lift.linkage.rise_rate(lift.angles) / lift.linkage.extension_rate(lift.angles)
    ratio = named("i", float(abs(ratios).max()), "", "Greatest ratio of platform to rod")
    rod = named("v", lift.rod_speed, "mm/s", "Speed of the rod")
    yield _POWER_PACK.check(
        "speed", "Platform: greatest speed", demand=ratio * rod, limit=_FASTEST, source="Kinematics"
    )
