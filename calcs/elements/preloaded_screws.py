"""Preloaded class 10.9 screws in a steel joint, after VDI 2230, simplified. Units are N, mm and MPa."""

from collections.abc import Mapping

from calcs.core.check import Check
from calcs.standards.fasteners import bolt_yield
from calcs.standards.threads import Thread

PROPERTY_CLASS = "10.9"
PRELOAD_SHARE = 0.7  # of the yield load
TIGHTENING_FACTOR = 1.4  # the scatter of a torque wrench
LOAD_FACTOR = 0.2  # the share of the working load that reaches the screw
_OVERLOAD = 1.5  # the proof test
_FATIGUE_SAFETY = 1.2
_NUT_FACTOR = 0.16  # oiled
_REFERENCE = "VDI 2230, simplified"
_PRELOAD_STEP = f"{{Fv}} = {PRELOAD_SHARE:g}·{{fy}}·{{As}}"
_CLAMP = f"{{Fv}} / {TIGHTENING_FACTOR:g}"
_OVERLOADED = f"strength at {_OVERLOAD:g} times the load"
_PEAK = f"{{Fv}} + {_OVERLOAD * LOAD_FACTOR:g}·{{P}}"
_AMPLITUDE = f"{LOAD_FACTOR / 2:g}·{{P}} / {{As}}"
_ENDURABLE = f"0.85·(150/{{d}} + 45) / {_FATIGUE_SAFETY:g}"


def preload(stress_area: float, yield_strength: float) -> float:
    """Fv = 0.7·fy·As."""
    return PRELOAD_SHARE * yield_strength * stress_area


def least_clamp(thread: Thread) -> float:
    """Fk = Fv/1.4: the preload that a torque wrench is sure to give."""
    return preload(thread.stress_area, bolt_yield(PROPERTY_CLASS)) / TIGHTENING_FACTOR


def tightening_torque(tension: float, major: float) -> float:
    """T = 0.16·F·d, in N·mm."""
    return _NUT_FACTOR * tension * major


def stress_amplitude(load: float, stress_area: float) -> float:
    """σa = 0.2·P/(2·As), for a load on the joint that pulsates from zero to P per screw."""
    return LOAD_FACTOR * load / (2 * stress_area)


def endurable_amplitude(major: float) -> float:
    """0.85·(150/d + 45), for threads rolled before heat treatment. Empirical: it holds only in mm and MPa."""
    return 0.85 * (150 / major + 45)


def screw_torque(thread: Thread) -> float:
    """The torque for the preload that the checks assume, in N·m, to two figures."""
    torque = tightening_torque(preload(thread.stress_area, bolt_yield(PROPERTY_CLASS)), thread.major)
    return float(f"{torque / 1000:.2g}")


def screw_checks(
    id_stem: str,
    what: str,
    parts: tuple[str, ...],
    thread: Thread,
    load: float,
    remedies: tuple[str, ...],
    steps: tuple[str, ...] = (),
    values: Mapping[str, float] | None = None,
) -> tuple[Check, ...]:
    """Opening, strength and fatigue, as "<id_stem>.opening" and so on. `steps` derive P, the `load` per screw."""
    area, strength = thread.stress_area, bolt_yield(PROPERTY_CLASS)
    clamp = preload(area, strength)
    known = {**(values or {}), "P": load, "As": area, "Fv": clamp, "fy": strength, "d": thread.major}

    def check(kind: str, title: str, demand: float, capacity: float, unit: str, formula: str, limit: str) -> Check:
        names = f"{id_stem}.{kind}", f"{what}: {title}"
        own = steps if kind == "fatigue" else (*steps, _PRELOAD_STEP)
        return Check(*names, parts, demand, capacity, unit, formula, limit, known, _REFERENCE, remedies, own)

    peak = clamp + _OVERLOAD * LOAD_FACTOR * load
    amplitude, endurable = stress_amplitude(load, area), endurable_amplitude(thread.major) / _FATIGUE_SAFETY
    return (
        check("opening", "the joint stays shut", load, least_clamp(thread), "N", "{P}", _CLAMP),
        check("strength", _OVERLOADED, peak, strength * area, "N", _PEAK, "{fy}·{As}"),
        check("fatigue", "fatigue", amplitude, endurable, "MPa", _AMPLITUDE, _ENDURABLE),
    )
