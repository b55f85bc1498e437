"""The cylinder, the pump and its motor."""

from calcs.core.check import Checks
from calcs.core.limits import Limit
from calcs.hydraulics.formulas import shaft_power
from calcs.machines import cylinder
from calcs.machines.scissor_lift.judging import LOAD_KEYS, steady
from calcs.machines.scissor_lift.layout import Layout
from calcs.machines.scissor_lift.loads import Loading
from calcs.standards.tables import round_up

EFFICIENCY = 0.9  # for the friction of seals and pins
RELIEF_MARGIN = 1.1
PUMP_EFFICIENCY = 0.8
_FASTEST = 400.0  # mm/s
_AREA = ("{A} = π·{D}²/4",)
_TIME = ("lift_time",)


def _needed_pressure(layout: Layout, force: float) -> float:
    return RELIEF_MARGIN * force / (EFFICIENCY * layout.piston_area)


def relief_pressure(layout: Layout, force: float) -> float:
    return min(max(round_up(_needed_pressure(layout, force), 0.1), 1.0), layout.duty.pressure)


def pressure(layout: Layout, loading: Loading) -> Checks:
    force, where = float(loading.push.max()), loading.worst(loading.push, factored=False).where
    limit, values = (
        Limit(layout.duty.pressure, "{p}", {"p": layout.duty.pressure}),
        {"F": force, "A": layout.piston_area, "D": layout.sizes.bore},
    )
    names = "pressure", f"Relief setting that lifts the load, {where}", ("cylinder",)
    formula, keys = f"{RELIEF_MARGIN:g}·{{F}} / ({EFFICIENCY:g}·{{A}})", ("pressure", *LOAD_KEYS)
    yield steady(*names, _needed_pressure(layout, force), formula, values, limit, "Hydrostatics", keys, _AREA)


def own_checks(layout: Layout, loading: Loading) -> Checks:
    """The cylinder's, at its rated pressure."""
    yield from cylinder.checks(layout.cylinder.duty, layout.cylinder.sizes, "cylinder", ("pressure", *LOAD_KEYS))


def pump(layout: Layout, loading: Loading) -> Checks:
    limit = Limit(layout.flow, "{Q}", {"Q": layout.flow}, "l/min")
    values = {"A": layout.piston_area, "D": layout.sizes.bore, "s": layout.stroke, "t": layout.duty.lift_time}
    names = "pump.flow", "Pump: flow for the lifting time", ("power_pack",)
    yield steady(*names, layout.needed_flow, "60·{A}·{s} / (10⁶·{t})", values, limit, "Continuity", _TIME, _AREA)


def motor(layout: Layout, loading: Loading) -> Checks:
    sizes = layout.sizes
    limit, values = (
        Limit(sizes.motor_power, "{P}", {"P": sizes.motor_power}, "kW"),
        {"p": sizes.relief_pressure, "Q": layout.flow},
    )
    names = "motor.power", "Motor: power at the relief setting", ("power_pack",)
    power = shaft_power(sizes.relief_pressure, layout.flow, PUMP_EFFICIENCY)
    formula = f"{{p}}·{{Q}} / (60·{PUMP_EFFICIENCY:g})"
    yield steady(*names, power, formula, values, limit, "Hydrostatics", _TIME)


def speed(layout: Layout, loading: Loading) -> Checks:
    linkage = layout.linkage
    ratio = float(abs(linkage.rise_rate(layout.angles) / linkage.extension_rate(layout.angles)).max())
    names, values = ("speed", "Platform: greatest speed", ("power_pack",)), {"i": ratio, "v": layout.rod_speed}
    limit = Limit(_FASTEST, f"{_FASTEST:g}", {}, "mm/s")
    yield steady(*names, ratio * layout.rod_speed, "{i}·{v}", values, limit, "Kinematics", _TIME)
