"""The shapes that most of a cylinder's checks take."""

from calcs.core import check
from calcs.core.check import UNBOUNDED, Check
from calcs.core.limits import held, yield_limit
from calcs.elements.pulsating import endurance_limit, soderberg_usage
from calcs.machines.cylinder.layout import Layout
from calcs.machines.cylinder.steel import steel_of
from calcs.standards.steel import Steel
from calcs.standards.tensile import tensile_strength

LOAD_KEYS = ("pressure", "force")
FEWEST_SCREWS = 4  # that can be taken to share a flange's load evenly

ON_A_DISC = "{F} / (π·{d}²/4)"
ON_A_RING = "{F} / (π·({D}² − {d}²)/4)"
RING_FORMULA = "{p}·({D} − {d})²·(2·{D} + {d}) / (4·{d}·{t}²)"
FLANGE_FORMULA = "6·{F}·{e} / (π·{c}·{t}²)"
SECTORS = "Sectors as cantilevers"  # the reference of those two


def strength(
    check_id: str,
    title: str,
    role: str,
    demand: float,
    formula: str,
    values: dict[str, float],
    steel: Steel,
    safety: float,
    reference: str = "Nominal stress",
    remedies: tuple[str, ...] = LOAD_KEYS,
    steps: tuple[str, ...] = (),
) -> Check:
    """A stress against the yield over a safety factor."""
    limit = yield_limit(steel.strength, safety)
    return held(check_id, title, (role,), demand, formula, values, limit, reference, remedies, steps)


def fatigue(
    check_id: str, title: str, layout: Layout, role: str, peak: float, *, notch_factor: float, safety: float
) -> Check:
    steel = steel_of(layout, role)
    tensile = tensile_strength(steel.grade, steel.strength)
    endurance = endurance_limit(steel.strength, tensile)
    usage = soderberg_usage(peak, steel.strength, endurance, notch_factor)
    values = {"σ": min(peak, UNBOUNDED), "fy": steel.strength, "fu": tensile, "Se": endurance, "Kf": notch_factor}
    rule, steps = ("{σ}/(2·{fy}) + {Kf}·{σ}/(2·{Se})", f"1/{safety:g}"), ("{Se} = 0.225·({fy} + {fu}) + 39",)
    return Check(check_id, title, (role,), usage, 1 / safety, "", *rule, values, "Soderberg", LOAD_KEYS, steps)


def fit(
    check_id: str,
    title: str,
    role: str,
    needed: float,
    available: float,
    remedies: tuple[str, ...] = LOAD_KEYS,
    unit: str = "mm",
) -> Check:
    return check.fit(check_id, title, role, needed, available, remedies, unit)
