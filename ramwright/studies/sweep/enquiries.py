"""A table of variants, one a row, as an estimator keeps it."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from calcs.core.errors import InputError
from ramwright.inputs.numerals import EITHER_WAY, Figure, habitual_mark, leading_number, plainly, tidy
from ramwright.inputs.quantities import is_numeric, unmistakable, without_diameter
from ramwright.inputs.spelling import find, plain, quoted
from ramwright.inputs.tables import SURPLUS_CELLS, Grid, Record, body_of, grids_of
from ramwright.registry import Machine
from ramwright.studies.sweep.headings import (
    Column,
    columns_of,
    find_headings,
    is_another_heading,
    require_no_key_missed,
    with_units,
)
from ramwright.studies.sweep.plan import Enquiry, Plan

LARGEST_TABLE = 20_000_000  # bytes
_TOTAL = re.compile(r"(?:sub ?|grand )?total[es]?|sum|summe|suma|somme|gesamt|average|mean", re.IGNORECASE)
_UNITS = re.compile(r"(?:units?|uom)(?: \(table\))*", re.IGNORECASE)


def table_plan(machine: Machine, path: Path) -> Plan:
    grids = grids_of(path, largest=LARGEST_TABLE)
    try:
        return _plan(machine, grids)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _plan(machine: Machine, grids: list[Grid]) -> Plan:
    grid, header, others = find_headings(machine, grids)
    columns = columns_of(machine, *header)
    if len(columns) == 1 and grid.delimiter == "," and any(len(cells) > 1 for _, cells in body_of(grid, header)):
        grid = grids[1]  # one column needs no delimiter, so these are decimal commas
    measured = with_units(columns, next(body_of(grid, header), (0, []))[1])
    columns = measured or columns

    def rows() -> Iterator[Record]:
        return islice(body_of(grid, header), bool(measured), None)

    count = 0
    for line, cells in rows():
        count += 1
        if is_another_heading(machine, columns, cells):
            raise InputError(
                f"line {line} has other headings or units than line {header[0]}. Keep one table to a file."
            )
    if not count:
        raise InputError("there are no variants under the headings.")
    require_no_key_missed(machine, columns, rows)
    numeric = [index for index, column in enumerate(columns) if is_numeric(column.key)]
    mark = habitual_mark((cells[index] for _, cells in rows() for index in numeric), grid.delimiter)
    names = tuple(column.name for column in columns if column.name)
    keys = tuple(column.name for column in columns if column.is_key)
    note = f"Only the sheet {quoted(grid.sheet)} is costed, not {', '.join(map(quoted, others))}." if others else ""
    return Plan(names, keys, count, lambda: (_enquiry(machine, columns, mark, *row) for row in rows()), note)


def _enquiry(machine: Machine, columns: list[Column], mark: str, line: int, cells: list[str]) -> Enquiry:
    typed, faults = {}, [f"line {line} {SURPLUS_CELLS}"] if len(cells) > len(columns) else []
    for index, (column, cell) in enumerate(zip(columns, cells, strict=False)):
        try:
            is_figure = cell and is_numeric(column.key)
            typed[column.name] = _with_unit(_in_row(columns, index, cells), cell, mark) if is_figure else cell
            if cell and plain(column.name) == "machine" and not find(cell, [machine.name]):
                raise InputError(f"{quoted(cell)} is not the sweep's machine, {machine.name}.")
        except InputError as error:
            typed[column.name] = cell
            faults.append(f"line {line}, column {column.name}: {error}")
    if not any(typed[column.name] for column in columns if column.is_key) or _is_total(cells):
        faults = [f"line {line} is not a variant: it is a total, or gives no key a value. Remove it."]
    typed.pop("", None)
    return Enquiry(typed, line, " ".join(faults))


def _in_row(columns: list[Column], index: int, cells: list[str]) -> Column:
    """With the unit that this row gives it, if the next column is one of units."""
    column, beside = columns[index], index + 1
    if beside == len(columns) or not _UNITS.fullmatch(columns[beside].name):
        return column
    return next(iter(with_units([column], [cells[beside]])), column)


def _is_total(cells: list[str]) -> bool:
    return _TOTAL.fullmatch(next(filter(None, cells), "").rstrip(": ")) is not None


def _with_unit(column: Column, cell: str, mark: str) -> str:
    """The heading's unit goes to a bare number, and the table's habit settles 1.250 or 1,250."""
    text, mark = tidy(cell).removeprefix("'"), "." if isinstance(cell, Figure) else mark
    figures = without_diameter(text)
    try:
        number, unit = leading_number(figures, mark)
    except InputError:
        if EITHER_WAY.match(figures):
            raise
        figures = ""
    if not figures:  # the spec's reader says more about it, but does not know the table's habit
        if mark not in ("", ".") and (doubtful := EITHER_WAY.search(text)):
            raise InputError(f"{doubtful[0]} in {quoted(cell)} has two readings. Start the cell with its number.")
        return text
    if not unit and column.is_scaled:
        raise InputError(f"the heading's {quoted(column.unit)} is not a unit. Multiply the figures out.")
    written, unit = figures.removesuffix(unit).strip(), unit or column.unit
    if not mark and EITHER_WAY.fullmatch(written):  # the key's range may yet put it in doubt
        return f"{written} {unit}".strip()
    assert column.key
    return unmistakable(column.key, f"{plainly(number)} {unit}".strip())
