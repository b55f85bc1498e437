"""Floats become the decimals that are printed, and only those are multiplied."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

CENT = Decimal("0.01")
EXACT = Context(prec=60, rounding=ROUND_HALF_UP)
_THOUSANDTH = Decimal("0.001")


def exact(number: float) -> Decimal:
    return Decimal(f"{number:.12g}")


def rounded(number: Decimal, step: Decimal = CENT) -> Decimal:
    return EXACT.quantize(number, step)


def thousandths(quantity: float) -> Decimal:
    """A mass to the gram, or a length to the mm. What is anything is at least one."""
    return max(rounded(exact(quantity), _THOUSANDTH), _THOUSANDTH) if quantity else Decimal(0)


def total(amounts: Iterable[Decimal]) -> Decimal:
    return sum(amounts, Decimal("0.00"))
