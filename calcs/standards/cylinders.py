"""The ISO 3320 series of bores."""

from functools import cache

from calcs.standards.tables import numbers, rows


@cache
def bores() -> tuple[float, ...]:
    return numbers(rows("cylinder_bores")[0]["bores"])
