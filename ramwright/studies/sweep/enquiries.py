"""Reading a table of variants, one a row, as an estimator keeps it."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from calcs.errors import InputError
from ramwright.inputs.numerals import (
    AMBIGUOUS,
    UNKNOWN_MARK,
    CellNumber,
    decimal_mark_of_table,
    leading_number,
    tidy,
    without_exponent,
)
from ramwright.inputs.quantities import is_numeric, without_diameter_sign
from ramwright.inputs.spelling import find, plain, quoted
from ramwright.inputs.tables import SURPLUS_CELLS, Grid, Row, read_grids, unread_notes
from ramwright.inputs.values import settled_by_range, unambiguous
from ramwright.registry import Machine
from ramwright.studies.sweep.headings import (
    Column,
    columns_of,
    find_table,
    is_another_heading,
    require_no_key_in_titles,
    with_units,
)
from ramwright.studies.sweep.missed_keys import filled_rows, require_no_key_missed
from ramwright.studies.sweep.plan import Enquiry, Plan

LARGEST_TABLE = 20_000_000  # bytes
_TOTAL = re.compile(r"(?:sub ?|grand )?total[es]?|sum|summe|suma|somme|gesamt|average|mean", re.IGNORECASE)
_UNITS = re.compile(r"(?:units?|uom)(?: \(table\))*", re.IGNORECASE)


def table_plan(machine: Machine, path: Path) -> Plan:
    """Read a CSV or XLSX file. A fault of one row stays with that row; any other refuses the file."""
    grids = read_grids(path, largest=LARGEST_TABLE)
    try:
        return _plan(machine, grids)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _plan(machine: Machine, grids: list[Grid]) -> Plan:
    table, rivals = find_table(machine, grids)
    columns = columns_of(machine, table.header)
    if len(columns) == 1 and table.grid.delimiter == "," and any(len(row.cells) > 1 for row in table.body()):
        table = table._replace(grid=grids[1])  # one column needs no delimiter, so these are decimal commas
    measured = with_units(columns, next(table.body(), Row(0, [])).cells)
    columns = measured or columns

    def all_rows() -> Iterator[Row]:
        return islice(table.body(), bool(measured), None)

    def rows() -> Iterator[Row]:
        return (row for row in all_rows() if not _is_comment(columns, row))

    text_rows = table.title_rows()
    require_no_key_in_titles(machine, columns, text_rows)
    count = 0
    for row in all_rows():
        if _is_comment(columns, row):
            text_rows.append(row)
        elif is_another_heading(machine, columns, row.cells):
            first = table.header.line
            raise InputError(
                f"line {row.line} has other headings or units than line {first}. Keep one table to a file."
            )
        else:
            count += 1
    if not count:
        raise InputError("there are no variants under the headings.")
    samples = filled_rows(columns, rows())
    require_no_key_missed(machine, columns, samples)
    numeric = [index for index, column in enumerate(columns) if is_numeric(column.key)]
    mark = decimal_mark_of_table((row.cells[index] for row in rows() for index in numeric), table.grid.delimiter)
    notes = unread_notes(table, text_rows, rivals)
    notes += [f"Column {index + 1} has no heading, and is not read." for index in samples if not columns[index].name]
    return Plan(
        columns=tuple(column.name for column in columns if column.name),
        keys=tuple(column.name for column in columns if column.is_key),
        count=count,
        enquiries=lambda: (_enquiry(machine, columns, mark, *row) for row in rows()),
        note="\n".join(notes),
    )


def _is_comment(columns: list[Column], row: Row) -> bool:
    """Tell a comment from a row that is numbered "# 12", which gives some key a value."""
    if not row.cells[0].startswith("# "):
        return False
    stated = [(column.key, cell) for column, cell in zip(columns, row.cells, strict=False) if column.is_key and cell]
    return columns[0].is_key or not any(re.search("[0-9]", cell) or not is_numeric(key) for key, cell in stated)


def _enquiry(machine: Machine, columns: list[Column], mark: str, line: int, cells: list[str]) -> Enquiry:
    typed = {}
    faults = [f"line {line} {SURPLUS_CELLS}"] if len(cells) > len(columns) else []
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
    """Give a column the unit that stands beside it in this row, if the next column is one of units."""
    column = columns[index]
    beside = index + 1
    if beside == len(columns) or not _UNITS.fullmatch(columns[beside].name):
        return column
    return next(iter(with_units([column], [cells[beside]])), column)


def _is_total(cells: list[str]) -> bool:
    return _TOTAL.fullmatch(next(filter(None, cells), "").rstrip(": ")) is not None


def _with_unit(column: Column, cell: str, mark: str) -> str:
    """Rewrite a cell as a spec would state it.

    A bare number gets the heading's unit. The table's decimal mark, or else the key's range, settles 1.250 or 1,250.
    """
    assert column.key
    text = tidy(cell).removeprefix("'")
    mark = "." if isinstance(cell, CellNumber) else mark
    figures = without_diameter_sign(text)
    if mark in ("", UNKNOWN_MARK) and AMBIGUOUS.match(figures):
        stated = f"{figures} {column.unit}".strip() if AMBIGUOUS.fullmatch(figures) else figures
        settled = settled_by_range(column.key, stated, marks=".," if mark else ",")
        figures = figures if settled == stated else settled
    try:
        number, unit = leading_number(figures, mark)
    except InputError:
        if AMBIGUOUS.match(figures):
            raise
        figures = ""
    if not figures:  # the spec's reader says more about it, but does not know the table's decimal mark
        if mark not in ("", ".") and (doubtful := AMBIGUOUS.search(text)):
            raise InputError(f"{doubtful[0]} in {quoted(cell)} has two readings. Start the cell with its number.")
        return text
    if not unit and column.is_scaled:
        raise InputError(f"the heading's {quoted(column.unit)} is not a unit. Multiply the figures out.")
    written = figures.removesuffix(unit).strip()
    unit = unit or column.unit
    if not mark and AMBIGUOUS.fullmatch(written):  # the key's range may yet put it in doubt
        return f"{written} {unit}".strip()
    return unambiguous(column.key, f"{without_exponent(number)} {unit}".strip())
