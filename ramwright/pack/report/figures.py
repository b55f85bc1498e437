"""Numbers as the report prints them."""

import math
from decimal import Decimal

from calcs.core.check import LEAST_CAPACITY, UNBOUNDED, Check

THIN_SPACE = "\u202f"
_MOST_UTILISATION = 99


def digits(value: float, figures: int = 5) -> str:
    """Without an exponent, and in threes from 10 000. Whole units are never rounded away."""
    if not math.isfinite(value):
        return "∞"
    rounded = Decimal(f"{value:z.0f}" if abs(value) >= 10 ** (figures - 1) else f"{value:z.{figures}g}")
    return f"{rounded:{',' if abs(rounded) >= 10_000 else ''}f}".replace(",", THIN_SPACE).replace("-", "−")


def scaled(value: float) -> tuple[float, int]:
    """A mantissa and a power of ten in threes, which is 0 for a number that reads well without."""
    if not math.isfinite(value) or value == 0 or 1e-3 <= abs(value) < 1e7:
        return value, 0
    power = 3 * (Decimal(f"{value:.5g}").adjusted() // 3)
    return float(Decimal(value).scaleb(-power)), power


def figure(value: float, figures: int = 5) -> str:
    mantissa, power = scaled(value)
    raised = str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return digits(mantissa, figures) + f"·10{raised}" * bool(power)


def outcome(check: Check) -> tuple[str, str]:
    """The demand and the capacity, with as many figures as it takes to show a failure."""
    figures = next((n for n in range(4, 12) if check.passed or figure(check.demand, n) != figure(check.capacity, n)), 4)
    demand = "∞" if check.demand == UNBOUNDED else figure(check.demand, figures)
    return demand, "0" if check.capacity == LEAST_CAPACITY else figure(check.capacity, figures)


def utilisation(check: Check) -> str:
    """A failure never rounds down to 1.00."""
    if check.utilisation > _MOST_UTILISATION:
        return f"> {_MOST_UTILISATION}"
    return f"{check.utilisation if check.passed else max(check.utilisation, 1.01):z.2f}"


def money(amount: Decimal) -> str:
    return f"{amount:,f}".replace(",", THIN_SPACE)
