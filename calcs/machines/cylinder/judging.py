"""The two shapes that most of a cylinder's checks take."""

from collections.abc import Iterator
from typing import TypeAlias

from calcs import check
from calcs.check import Check
from calcs.machines.cylinder.steel import Steel

Checks: TypeAlias = Iterator[Check]

LOAD_KEYS = ("pressure", "force")
FEWEST_SCREWS = 4  # that can be taken to share a flange's load evenly

ON_A_DISC = "{F} / (π·{d}²/4)"
ON_A_RING = "{F} / (π·({D}² − {d}²)/4)"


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
    capacity, limit = steel.strength / safety, f"{{fy}} / {safety:g}"
    values = {**values, "fy": steel.strength}
    return Check(check_id, title, (role,), demand, capacity, "MPa", formula, limit, values, reference, remedies, steps)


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
