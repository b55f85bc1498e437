"""The data of a sweep's plot. It is apart from `plot`, so that it can be used without loading Matplotlib."""

from collections.abc import Mapping
from typing import NamedTuple


class Point(NamedTuple):
    """One variant of a sweep."""

    x: float
    cost: float | None  # None where there is no design
    mass: float | None
    passed: bool
    check: str  # the governing one
    sizes: Mapping[str, str]  # those whose changes are marked


class Series(NamedTuple):
    """The variants that make one curve."""

    label: str
    points: tuple[Point, ...]  # by rising x
    joined: bool = True


class Chart(NamedTuple):
    """Cost and mass over a range of variants."""

    title: str
    x_label: str
    currency: str
    series: tuple[Series, ...]
    names: tuple[str, ...] = ()  # of the points at x = 1, 2, ..., in place of those numbers
