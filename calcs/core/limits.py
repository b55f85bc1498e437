"""A limit with its own working, and the check that holds a demand to it."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from calcs.core.check import Check


class Limit(NamedTuple):
    capacity: float
    formula: str
    values: Mapping[str, float]
    unit: str = "MPa"
    steps: tuple[str, ...] = ()


@lru_cache(maxsize=1024, typed=True)  # a search asks for the same few, hundreds of times
def yield_limit(strength: float, safety: float, *shares: float, named: str = "") -> Limit:
    """Shares of the yield fy over a safety factor, which is printed as a number unless it is `named`."""
    formula = "".join(f"{share:g}·" for share in shares) + "{fy} / " + (f"{{{named}}}" if named else f"{safety:g}")
    values = {"fy": strength, named: safety} if named else {"fy": strength}
    return Limit(math.prod(shares) * strength / safety, formula, values)


def held(
    check_id: str,
    title: str,
    roles: tuple[str, ...],
    demand: float,
    formula: str,
    values: Mapping[str, float],
    limit: Limit,
    reference: str,
    remedies: tuple[str, ...],
    steps: tuple[str, ...] = (),
) -> Check:
    capacity, rule, own_values, unit, own_steps = limit
    known = {**values, **own_values}
    return Check(
        check_id, title, roles, demand, capacity, unit, formula, rule, known, reference, remedies, steps + own_steps
    )
