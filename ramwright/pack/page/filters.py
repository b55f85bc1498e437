"""The template's filters, which format numbers for the page."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from calcs.core.check import UNBOUNDED, Check
from ramwright.costing.decimals import rounded
from ramwright.number_format import OFF_SCALE, demand_and_limit, figure


def money(amount: Decimal) -> str:
    return f"{rounded(amount):,}"


def utilisation(check: Check) -> str:
    """Write a check's utilisation as a percentage. A failure never rounds down to 100 %."""
    if check.utilisation >= OFF_SCALE:
        return "off scale"
    percent = round(100 * check.utilisation)
    return f"{percent if check.passed else max(percent, 101)} %"


def against_limit(check: Check) -> str:
    if check.demand >= UNBOUNDED:
        return "No metal is left to carry the load"
    demand, limit = demand_and_limit(check)
    return f"{demand} of {limit} {check.unit}".strip()


def share(part: Decimal, whole: Decimal) -> str:
    """Write a part of a whole as a percentage. It never rounds up to 100 % or down to 0 %."""
    percent = round(100 * part / whole) if whole else 0
    if 0 < part < whole and percent in (0, 100):
        return "over 99 %" if percent else "under 1 %"
    return f"{percent} %"


def width(part: float | Decimal, whole: float | Decimal = 1) -> str:
    """Write the width of a bar as a CSS percentage."""
    return f"{min(max(float(part) / float(whole), 0), 1) if whole else 0:.1%}"


FILTERS: dict[str, Callable[..., Any]] = {
    each.__name__: each for each in (figure, money, utilisation, against_limit, share, width)
}
