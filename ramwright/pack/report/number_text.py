"""Formats numbers for the report."""

import math
from decimal import Decimal

from calcs.core.check import LEAST_CAPACITY, UNBOUNDED, Check

THIN_SPACE = "\u202f"
_MOST_UTILISATION = 99
_LEAST_FAILING_UTILISATION = 1.01
_GROUPED_FROM = 10_000
# Numbers between these are written without a power of ten.
_SMALLEST_PLAIN = 1e-3
_LARGEST_PLAIN = 1e7
_USUAL_FIGURES = 4  # of a demand or a capacity
_MOST_FIGURES = 11


def digits(value: float, figures: int = 5) -> str:
    """Write a number without an exponent, grouped in threes from 10 000. Whole units are never rounded away."""
    if not math.isfinite(value):
        return "∞"
    rounded = Decimal(f"{value:z.0f}" if abs(value) >= 10 ** (figures - 1) else f"{value:z.{figures}g}")
    grouping = "," if abs(rounded) >= _GROUPED_FROM else ""
    return f"{rounded:{grouping}f}".replace(",", THIN_SPACE).replace("-", "−")


def scaled(value: float) -> tuple[float, int]:
    """Split a number into a mantissa and an engineering power of ten, which is 0 if it reads well without one."""
    if not math.isfinite(value) or value == 0 or _SMALLEST_PLAIN <= abs(value) < _LARGEST_PLAIN:
        return value, 0
    power = 3 * (Decimal(f"{value:.5g}").adjusted() // 3)
    return float(Decimal(value).scaleb(-power)), power


def figure(value: float, figures: int = 5) -> str:
    """Write a number to some significant figures, with a power of ten if it is very large or small."""
    mantissa, power = scaled(value)
    raised = str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return digits(mantissa, figures) + (f"·10{raised}" if power else "")


def outcome(check: Check) -> tuple[str, str]:
    """Write a check's demand and capacity, with as many figures as it takes to show a failure."""
    precisions = range(_USUAL_FIGURES, _MOST_FIGURES + 1)
    enough = (n for n in precisions if check.passed or figure(check.demand, n) != figure(check.capacity, n))
    figures = next(enough, _USUAL_FIGURES)
    demand = "∞" if check.demand == UNBOUNDED else figure(check.demand, figures)
    return demand, "0" if check.capacity == LEAST_CAPACITY else figure(check.capacity, figures)


def utilisation(check: Check) -> str:
    """Write a check's utilisation. A failure never rounds down to 1.00."""
    if check.utilisation > _MOST_UTILISATION:
        return f"> {_MOST_UTILISATION}"
    return f"{check.utilisation if check.passed else max(check.utilisation, _LEAST_FAILING_UTILISATION):z.2f}"


def money(amount: Decimal) -> str:
    return f"{amount:,f}".replace(",", THIN_SPACE)
