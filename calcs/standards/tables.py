"""Reading the tables in `data/`, and picking sizes from a series."""

import csv
import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib.resources import files

from calcs.errors import InputError

# Far below any size that can be made, far above the error of float arithmetic.
SLACK = 1e-6

_DATA = files("calcs.standards") / "data"


@cache
def names() -> tuple[str, ...]:
    """Return the name of every table, without its `.csv`."""
    return tuple(sorted(file.name.removesuffix(".csv") for file in _DATA.iterdir() if file.name.endswith(".csv")))


@cache
def rows(name: str) -> tuple[dict[str, str], ...]:
    """Return a table's rows, each by column name. They are shared between callers: do not change them."""
    if name not in names():
        raise InputError(f"There is no table {name!r}. The tables are {', '.join(names())}.")
    lines = (_DATA / f"{name}.csv").read_text(encoding="utf-8-sig").splitlines()
    return tuple(csv.DictReader(line for line in lines if not line.startswith("#")))


def numbers(cell: str) -> tuple[float, ...]:
    """Return the numbers in a cell that holds several, set apart by spaces."""
    return tuple(float(word) for word in cell.split())


def figures(row: Mapping[str, str], *text_columns: str) -> dict[str, float]:
    """Return a row's cells as numbers, leaving out the columns named."""
    return {column: float(cell) for column, cell in row.items() if column not in text_columns}


def sizes_from(series: Sequence[float], least: float) -> list[float]:
    """Return the entries of at least `least`. If there are none, return the last, which the checks will fail."""
    return [size for size in series if size >= least] or [series[-1]]


def next_size(series: Iterable[float], least: float) -> float | None:
    """Return the smallest entry of at least `least`, or None if the series ends below it."""
    return min((size for size in series if size >= least - SLACK), default=None)


def round_up(value: float, step: float = 5.0) -> float:
    """Return the smallest multiple of `step` that is at least `value`."""
    multiple = float(math.ceil((value - SLACK) / step) * step)
    return multiple if multiple.is_integer() else round(multiple, 9)


def require_positive(what: str, value: float) -> None:
    if not 0 < value < math.inf:
        raise InputError(f"{what} must be a number above zero, not {value:g}.")
