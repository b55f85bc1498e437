"""A check: one demand against one capacity, with the working that explains it."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import TypeAlias, TypeVar

# A section that has vanished, or a formula outside its range, must fail with numbers that JSON can hold.
UNBOUNDED = 1e9
LEAST_CAPACITY = 1e-3
# Sizes that meet a limit exactly must not fail on the last bit of a float.
DECIMALS = 9
GEOMETRY = "Geometry"  # the reference of a check of room, which carries no load

_SYMBOL = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True, init=False)
class Check:
    """`formula` (the demand) and `limit` (the capacity) name their `values` in braces: "{F} / {A}"."""

    id: str
    title: str
    parts: tuple[str, ...]  # roles
    demand: float
    capacity: float
    unit: str
    formula: str
    limit: str
    values: Mapping[str, float] = field(hash=False)
    reference: str
    remedies: tuple[str, ...] = ()  # duty keys whose change could cure a failure, the likeliest first
    steps: tuple[str, ...] = ()  # how some of the values follow from others, in order: "{A} = π·{d}²/4"

    def __init__(
        self,
        id: str,
        title: str,
        parts: tuple[str, ...],
        demand: float,
        capacity: float,
        unit: str,
        formula: str,
        limit: str,
        values: Mapping[str, float],
        reference: str,
        remedies: tuple[str, ...] = (),
        steps: tuple[str, ...] = (),
    ) -> None:
        """Written out, since a search makes hundreds of checks and a frozen class's own takes three times as long."""
        if not math.isfinite(demand):
            demand = UNBOUNDED
        if not LEAST_CAPACITY <= capacity < math.inf:
            demand, capacity = max(demand, 1.0), LEAST_CAPACITY
        own = vars(self)
        own["id"], own["title"], own["parts"] = id, title, parts
        own["demand"], own["capacity"], own["unit"] = demand, capacity, unit
        own["formula"], own["limit"], own["values"] = formula, limit, values
        own["reference"], own["remedies"], own["steps"] = reference, remedies, steps

    @property
    def utilisation(self) -> float:
        return round(self.demand / self.capacity, DECIMALS)

    @property
    def passed(self) -> bool:
        return self.demand <= self.capacity or self.utilisation <= 1

    @property
    def rule(self) -> str:
        return _SYMBOL.sub(r"\1", f"{self.formula} ≤ {self.limit}")

    @property
    def working(self) -> str:
        """The rule with the numbers put in."""
        return _SYMBOL.sub(lambda symbol: _figure(self.values[symbol[1]]), f"{self.formula} ≤ {self.limit}")

    @property
    def verdict(self) -> str:
        if self.demand >= UNBOUNDED:
            return f"{self.id}: these sizes leave no metal to carry the load"
        limit = 0 if self.capacity <= LEAST_CAPACITY else self.capacity
        return f"{self.id}: {_figure(self.demand)} against a limit of {_figure(limit)} {self.unit}".strip()


Checks: TypeAlias = Iterator[Check]
_Subject = TypeVar("_Subject")


def judged(subject: _Subject, judges: Iterable[Callable[[_Subject], Checks]]) -> Checks:
    """Lazily, so that a search stops at the first failure."""
    return (check for judge in judges for check in judge(subject))


def fit(
    check_id: str,
    title: str,
    role: str,
    needed: float,
    available: float,
    remedies: tuple[str, ...],
    unit: str = "mm",
    reference: str = GEOMETRY,
) -> Check:
    """The room that something needs against the room that there is."""
    values = {"needed": needed, "available": available}
    return Check(
        check_id, title, (role,), needed, available, unit, "{needed}", "{available}", values, reference, remedies
    )


def in_words(role: str) -> str:
    """A role as a title names it: ram1_cylinder is "ram 1 cylinder"."""
    return re.sub("(?<=[a-z])(?=[0-9])|_", " ", role)


def _figure(value: float) -> str:
    return f"{value:.0f}" if abs(value) >= 1e4 else f"{value:.5g}"


def all_pass(checks: Iterable[Check]) -> bool:
    return all(map(attrgetter("passed"), checks))


def governing(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: check.utilisation)


def ranked(checks: Iterable[Check]) -> list[Check]:
    """The most utilised first."""
    return sorted(checks, key=lambda check: -check.utilisation)


def failing(checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if not check.passed]


def failures_in_words(failed: Sequence[Check]) -> str:
    """The worst with its figures, and the others by id."""
    worst = governing(failed)
    others = ", ".join(check.id for check in failed if check is not worst)
    return f"{worst.title} fails ({worst.verdict})." + (f" Also failing: {others}." if others else "")
