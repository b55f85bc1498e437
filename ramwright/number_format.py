"""How the terminal and the page print numbers."""

from decimal import Decimal

from calcs.core.check import LEAST_CAPACITY, UNBOUNDED, Check

OFF_SCALE = 100  # a utilisation this high is printed as "off scale"


def figure(value: float | Decimal) -> str:
    """Print a number to four significant figures, or to the unit if it is larger."""
    return f"{value:,.0f}" if 1000 <= abs(float(value)) < 1e12 else f"{float(value):.4g}"


def demand_and_limit(check: Check) -> tuple[str, str]:
    """Print a check's demand and limit, with ∞ and 0 for the numbers that stand in for them."""
    demand = "∞" if check.demand >= UNBOUNDED else figure(check.demand)
    return demand, "0" if check.capacity <= LEAST_CAPACITY else figure(check.capacity)


def ratio(utilisation: float, decimals: int) -> str:
    """Print a utilisation so that a failure never rounds down to 1."""
    if utilisation >= OFF_SCALE:
        return "off scale"
    return f"{utilisation if utilisation <= 1 else max(utilisation, 1 + 10**-decimals):.{decimals}f}"
