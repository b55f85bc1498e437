"""The strength of each part, from the stock that it is made of."""

from functools import lru_cache

from calcs.core.check import Check
from calcs.core.limits import held, yield_limit
from calcs.elements.areas import stress
from calcs.elements.power_screws import stripping_stress
from calcs.machines.track_press.layout import Layout
from calcs.standards.constants import SHEAR_RATIO
from calcs.standards.materials import yield_strength

PLATE_PARTS = ("flange", "c_plate", "crosshead", "anvil")
LOAD_KEYS = ("force", "safety_factor")

THREAD_FULLNESS = 0.87
THREAD_SHARING = 0.55  # the least favourable of the published factors

_cached_yield = lru_cache(maxsize=1024)(yield_strength)


def grade_of(press: Layout, role: str) -> str:
    return str(getattr(press.sizes, f"{role}_material"))


def yield_of(press: Layout, *roles: str) -> float:
    """Of the weakest of these parts."""
    stock = press.stock_sizes
    return min(_cached_yield(grade_of(press, role), stock[role], flat=role in PLATE_PARTS) for role in roles)


def stress_check(
    press: Layout,
    check_id: str,
    title: str,
    roles: tuple[str, ...],
    demand: float,
    formula: str,
    values: dict[str, float],
    reference: str,
    *,
    shear: bool = False,
    strength: float | None = None,
    remedies: tuple[str, ...] = LOAD_KEYS,
    steps: tuple[str, ...] = (),
) -> Check:
    """A stress against the yield over the safety factor. F, fy and n need not be in `values`."""
    shares = (SHEAR_RATIO,) if shear else ()
    limit = yield_limit(strength or yield_of(press, *roles), press.duty.safety_factor, *shares, named="n")
    known = {"F": press.duty.force, **values}
    return held(check_id, title, roles, demand, formula, known, limit, reference, remedies, steps)


def bearing_check(
    press: Layout,
    check_id: str,
    title: str,
    roles: tuple[str, ...],
    area: float,
    formula: str,
    values: dict[str, float],
    remedies: tuple[str, ...] = LOAD_KEYS,
) -> Check:
    """The whole force on `area`, which `formula` gives."""
    demand = stress(press.duty.force, area)
    return stress_check(
        press, check_id, title, roles, demand, f"{{F}} / ({formula})", values, "Direct stress", remedies=remedies
    )


def thread_check(
    press: Layout,
    check_id: str,
    title: str,
    roles: tuple[str, ...],
    share: float,
    diameter: float,
    length: float,
    strength: float | None = None,
) -> Check:
    """Under a share of the force."""
    load = "{F}" if share == 1 else f"{share} × {{F}}"
    demand = stripping_stress(share * press.duty.force, diameter, length, THREAD_FULLNESS, THREAD_SHARING)
    formula = f"{load} / (π × {{d}} × {{H}} × {THREAD_FULLNESS} × {THREAD_SHARING})"
    values = {"d": diameter, "H": length}
    reference = "Shear of the thread, with uneven sharing between its turns"
    return stress_check(
        press, check_id, title, roles, demand, formula, values, reference, shear=True, strength=strength
    )
