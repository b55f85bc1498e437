"""Cost and mass over a range of variants, as plain values."""

from collections.abc import Mapping
from typing import NamedTuple


class Point(NamedTuple):
    x: float
    cost: float | None  # None where there is no design
    mass: float | None
    passed: bool
    check: str  # the governing one
    sizes: Mapping[str, str]  # those whose changes are marked


class Series(NamedTuple):
    label: str
    points: tuple[Point, ...]  # by rising x
    joined: bool = True


class Chart(NamedTuple):
    title: str
    x_label: str
    currency: str
    series: tuple[Series, ...]
    names: tuple[str, ...] = ()  # of the points at x = 1, 2, ..., in place of those numbers
