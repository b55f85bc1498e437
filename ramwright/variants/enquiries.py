"""A table of variants, one a row, as an estimator keeps it."""

import re
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from calcs.errors import InputError
from calcs.keys import Key
from ramwright.machines import Machine
from ramwright.numerals import Figure, habitual_mark, leading_number, plainly, tidy
from ramwright.quantities import is_unit_of
from ramwright.spec import TABLES, key_named, key_tables
from ramwright.spelling import find, plain, quoted
from ramwright.tables import SURPLUS_CELLS, Grid, Record, body_of, grids_of, possible_headers, split_heading, width_of
from ramwright.variants.costed import RESULTS
from ramwright.variants.plan import DIAMETER_SIGNS, Enquiry, Plan, is_numeric

LARGEST_TABLE = 20_000_000  # bytes
_LIKENESS = 0.75  # from which a heading is taken for a misspelt key
_TOTAL = re.compile(r"(?:sub ?|grand )?totals?|sum|summe|average|mean", re.IGNORECASE)
_BEFORE_UNIT = re.compile(r"(?: in)?[ _,/]+")
_DOUBTFUL = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])")


class _Column(NamedTuple):
    name: str
    is_key: bool = False
    key: Key | None = None
    unit: str = ""  # from its heading


def table_plan(machine: Machine, path: Path) -> Plan:
    grids = grids_of(path, largest=LARGEST_TABLE)
    try:
        return _plan(machine, grids)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _plan(machine: Machine, grids: list[Grid]) -> Plan:
    grid, header, others = _headings(machine, grids)
    columns = _columns(machine, *header)
    if len(columns) == 1 and grid.delimiter == "," and any(len(cells) > 1 for _, cells in body_of(grid, header)):
        grid = grids[1]  # one column needs no delimiter, so these are decimal commas
    with_units = _with_units(columns, next(body_of(grid, header), (0, []))[1])
    columns = with_units or columns

    def rows() -> Iterator[Record]:
        return islice(body_of(grid, header), bool(with_units), None)

    count = sum(1 for _ in rows())
    if not count:
        raise InputError("there are no variants under the headings.")
    numeric = [index for index, column in enumerate(columns) if is_numeric(column.key)]
    mark = habitual_mark((cells[index] for _, cells in rows() for index in numeric), grid.delimiter)
    names = tuple(column.name for column in columns if column.name)
    keys = tuple(column.name for column in columns if column.is_key)
    note = f"Only the sheet {quoted(grid.sheet)} is costed, not {', '.join(map(quoted, others))}." if others else ""
    return Plan(names, keys, count, lambda: (_enquiry(machine, columns, mark, *row) for row in rows()), note)


def _headings(machine: Machine, grids: list[Grid]) -> tuple[Grid, Record, list[str]]:
    """The first line that names the most keys, in any reading of the file; and the other sheets that name some."""
    known = _known(machine)
    best: tuple[int, Grid, Record] | None = None
    sheets: dict[str, None] = {}
    for grid, record in possible_headers(grids):
        named = {key.name for cell in filter(None, record[1]) if (key := known.get(plain(_split(known, cell)[0])))}
        if named:
            sheets[grid.sheet] = None
        if len(named) > (best[0] if best else 0):
            best = len(named), grid, record
    if best is None:
        raise InputError(f"no line has a key for a heading. They are {', '.join(machine.duty_keys)} and sizes.ID.")
    return best[1], best[2], [sheet for sheet in sheets if sheet != best[1].sheet]


def _known(machine: Machine) -> dict[str, Key]:
    """By plain name, with and without its table. A bare name is the duty's before it is a size's."""
    return {
        plain(f"{prefix}{name}"): key
        for table, keys in reversed(key_tables(machine).items())
        for name, key in keys.items()
        for prefix in ("", f"{table}.")
    }


def _split(known: Mapping[str, Key], heading: str) -> tuple[str, str]:
    """As `split_heading`, but a key's unit needs no brackets: force_t, "Force, kN", "stroke in mm"."""
    words, unit = split_heading(heading)
    if not unit and plain(words) not in known and len(words) < 60:
        for gap in _BEFORE_UNIT.finditer(words):
            key = known.get(plain(words[: gap.start()]))
            if key and is_unit_of(key, words[gap.end() :]):
                return words[: gap.start()], words[gap.end() :]
    return words, unit


def _with_units(columns: list[_Column], cells: list[str]) -> list[_Column]:
    """The columns with the units that stand in this row, or none if it is not a row of units."""
    pairs = [(column, tidy(cell).strip("()[]-")) for column, cell in zip(columns, cells, strict=False)]
    stated = [(column, unit) for column, unit in pairs if unit and column.is_key]
    if not stated or not all(column.key and is_unit_of(column.key, unit) for column, unit in stated):
        return []
    for column, unit in stated:
        if column.unit and plain(column.unit) != plain(unit):
            raise InputError(f"column {column.name} is headed both {quoted(column.unit)} and {quoted(unit)}. Keep one.")
    return [column._replace(unit=unit or column.unit) for column, unit in pairs]


def _names(machine: Machine) -> list[str]:
    """As `--set` knows them."""
    tables = key_tables(machine).items()
    return [name if table == "duty" else f"{table}.{name}" for table, keys in tables for name in keys]


def _columns(machine: Machine, line: int, header: list[str]) -> list[_Column]:
    columns: list[_Column] = []
    for cell in header[: width_of(header)]:
        try:
            column = _column(machine, cell)
        except InputError as error:
            raise InputError(f"line {line}, column {quoted(cell)}: {error}") from None
        if column.is_key and column.name in (other.name for other in columns):
            raise InputError(f"line {line}: two columns are headed {column.name}. Keep one.")
        while column.name and column.name in (*RESULTS, *(other.name for other in columns)):
            column = column._replace(name=f"{column.name} (table)")
        columns.append(column)
    return columns


def _column(machine: Machine, heading: str) -> _Column:
    """A heading that is no key is carried to the results, unless it looks like one that was meant."""
    words, unit = _split(_known(machine), heading)
    try:
        name, key = key_named(machine, words)
    except InputError:
        if find(words.partition(".")[0], TABLES) and "." in words:
            raise
    else:
        is_remark = not key or not (key.kind.unit or is_unit_of(key, unit))
        return _Column(name, True, key, "" if is_remark or unit == "-" else unit)
    likeness, meant = max((_likeness(words, name), name) for name in _names(machine))
    if likeness >= _LIKENESS:
        raise InputError(
            f"this is not a key. Did you mean {meant}? A unit goes in brackets; a column of remarks needs another name."
        )
    return _Column(" ".join(heading.split()))


def _likeness(words: str, name: str) -> float:
    typed, known = plain(words)[:100], plain(name.rpartition(".")[2])
    is_cut_short = len(typed) >= 3 and known.startswith(typed)
    return max(SequenceMatcher(None, typed, known).ratio(), _LIKENESS * (is_cut_short or typed.startswith(known)))


def _enquiry(machine: Machine, columns: list[_Column], mark: str, line: int, cells: list[str]) -> Enquiry:
    typed, faults = {}, [f"line {line} {SURPLUS_CELLS}"] if len(cells) > len(columns) else []
    for column, cell in zip(columns, cells, strict=False):
        try:
            typed[column.name] = _with_unit(column, cell, mark) if cell and is_numeric(column.key) else cell
            if cell and plain(column.name) == "machine" and not find(cell, [machine.name]):
                raise InputError(f"{quoted(cell)} is not the sweep's machine, {machine.name}.")
        except InputError as error:
            typed[column.name] = cell
            faults.append(f"line {line}, column {column.name}: {error}")
    if not any(typed[column.name] for column in columns if column.is_key) or _is_total(cells):
        faults = [f"line {line} is not a variant: it is a total, or gives no key a value. Remove it."]
    typed.pop("", None)
    return Enquiry(typed, line, " ".join(faults))


def _is_total(cells: list[str]) -> bool:
    return _TOTAL.fullmatch(next(filter(None, cells), "").rstrip(": ")) is not None


def _with_unit(column: _Column, cell: str, mark: str) -> str:
    """The heading's unit goes to a bare number, and the table's habit settles 1.250 or 1,250."""
    text, mark = tidy(cell).removeprefix("'"), "." if isinstance(cell, Figure) else mark
    figures = text.lstrip(DIAMETER_SIGNS)
    try:
        number, unit = leading_number(figures, mark)
    except InputError:
        if _DOUBTFUL.match(figures):
            raise
        figures = ""
    if not figures:  # the spec's reader says more about it, but does not know the table's habit
        if mark not in ("", ".") and (doubtful := _DOUBTFUL.search(text)):
            raise InputError(f"{doubtful[0]} in {quoted(cell)} has two readings. Start the cell with its number.")
        return text
    written = figures.removesuffix(unit).strip()
    is_unsettled = not mark and _DOUBTFUL.fullmatch(written)  # the key's range may yet put it in doubt
    return f"{written if is_unsettled else plainly(number)} {unit or column.unit}".strip()
