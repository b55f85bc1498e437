"""The headings of a table of variants: which line they are on, and the key and unit of each column."""

import re
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from calcs.core.parameter import OtherForm, Parameter, QuantityType
from calcs.errors import InputError
from ramwright.inputs.numerals import tidy
from ramwright.inputs.quantities import is_numeric, is_unit_of
from ramwright.inputs.spelling import find, plain, quoted
from ramwright.inputs.tables import Grid, InputTable, Row, possible_tables, split_heading
from ramwright.inputs.units import unit_size
from ramwright.registry import Machine, machine_named
from ramwright.spec.keys import TABLES, key_named, key_tables, settable_keys
from ramwright.studies.sweep.variant import RESULTS

_LIKENESS = 0.75  # from which a heading is taken for a misspelt key
_BEFORE_UNIT = re.compile(r"(?: in)?[ _,/:]+")
_SCALE = re.compile(r"[x×*] ?10|^'?(?:10+|000)(?:'?s)?$|10\^|hundred|thousand|million|dozen|^[km]$", re.IGNORECASE)
_RATE = re.compile(r"/|\bper\b|\b(?:daily|weekly|pcf)\b", re.IGNORECASE)
_REMARK = re.compile(r"(?:note|remark|comment|description)s?(?![a-z])", re.IGNORECASE)
RENAMING_ADVICE = 'A unit goes in brackets. To copy a column to the results unread, start its heading with "Note".'


class Column(NamedTuple):
    """A column of the table. One that is not a key is only copied to the results."""

    name: str
    is_key: bool = False
    key: Parameter | None = None  # None too for a key that holds free text
    unit: str = ""  # from its heading

    @property
    def is_scaled(self) -> bool:
        """Whether its heading multiplies its figures, as (100 kg) and (x1000) do. Which way is never sure."""
        is_factor = self.unit[:1].isdecimal() or bool(_SCALE.search(self.unit))
        return is_factor and self.key is not None and not is_unit_of(self.key, self.unit)


def find_table(machine: Machine, grids: list[Grid]) -> tuple[InputTable, list[InputTable]]:
    """Take for the headings the first line that names the most keys. Give too every line that names any.

    A hidden sheet is read only if no other has a key.
    """
    scored = []
    for table in possible_tables(grids):
        if names := {key.name for cell in table.header.cells if (key := _key_of(machine, cell))}:
            scored.append(((not table.grid.is_hidden, len(names)), table))
    if not scored:
        raise InputError(f"no line has a key for a heading. They are {', '.join(machine.duty_keys)} and sizes.ID.")
    return max(scored, key=lambda pair: pair[0])[1], [table for _, table in scored]


def is_remark_heading(heading: str) -> bool:
    """Tell whether a heading marks its column as free text, which is never taken for a key."""
    return _REMARK.match(heading) is not None


def columns_of(machine: Machine, header: Row) -> list[Column]:
    """Read the headings. One that repeats another, or a column of the results, gets "(table)" added."""
    line = header.line
    columns: list[Column] = []
    for cell in header.cells[: header.width]:
        try:
            column = _column(machine, cell)
            if columns and _are_feet_and_inches(columns[-1].unit, cell):
                raise InputError(f"feet and inches go in one cell, under {columns[-1].name}: 5 ft 6 in.")
        except InputError as error:
            raise InputError(f"line {line}, column {quoted(cell)}: {error}") from None
        if column.is_key and column.name in (other.name for other in columns):
            raise InputError(f"line {line}: two columns are headed {column.name}. Keep one.")
        while column.name and column.name in (*RESULTS, *(other.name for other in columns)):
            column = column._replace(name=f"{column.name} (table)")
        columns.append(column)
    return columns


def with_units(columns: list[Column], cells: list[str]) -> list[Column]:
    """Give the columns the units that stand in this row. Give no columns if it is not a row of units."""
    pairs = _units_in(columns, cells)
    for column, unit in pairs:
        if unit and column.unit and plain(column.unit) != plain(unit):
            raise InputError(f"{column.name} is in both {quoted(column.unit)} and {quoted(unit)}. Keep one.")
    return [column._replace(unit=unit or column.unit) for column, unit in pairs]


def is_another_heading(machine: Machine, columns: Sequence[Column], cells: list[str]) -> bool:
    """Tell whether a row gives the rows below it other keys or other units."""
    if any(cell[:1].isdecimal() for column, cell in zip(columns, cells, strict=False) if column.is_key):
        return False
    figures = (cell for column, cell in zip(columns, cells, strict=False) if is_numeric(column.key))
    units = ((column.unit, unit) for column, unit in _units_in(columns, cells) if unit and column.is_key)
    return any(_key_of(machine, cell) for cell in figures) or any(plain(old) != plain(new) for old, new in units)


def require_no_key_in_titles(machine: Machine, columns: Sequence[Column], titles: Sequence[Row]) -> None:
    """Refuse a line such as "Pressure: 200 bar" above the headings, which its writer means for every row."""
    headed = {column.key.name for column in columns if column.key}
    for row in titles:
        parts = [part.strip() for cell in row.cells for part in re.split("[:=]", cell) if part.strip()]
        key = _key_of(machine, parts[0]) if len(parts) > 1 else None
        if key and key.name in machine.duty_keys and key.name not in headed:
            raise InputError(
                f"line {row.line} states {key.name} above the headings, where it is not read. "
                "Give it a column, or remove the line and use --set."
            )


def _units_in(columns: Sequence[Column], cells: list[str]) -> list[tuple[Column, str]]:
    pairs = [(column, tidy(cell).strip("()[]-")) for column, cell in zip(columns, cells, strict=False)]
    stated = [(column.key, unit) for column, unit in pairs if unit and column.is_key]
    return pairs if stated and all(key and is_unit_of(key, unit) for key, unit in stated) else []


def _are_feet_and_inches(first: str, second: str) -> bool:
    sizes = [unit_size(unit, QuantityType.LENGTH) for unit in (first, second, "ft", "in")]
    return sizes[:2] == sizes[2:]


def _key_of(machine: Machine, heading: str) -> Parameter | None:
    known = _known(machine.name)
    return known.get(plain(_split(known, heading)[0])) if heading else None


@cache
def _known(machine: str) -> dict[str, Parameter]:
    """Give the keys by plain name, with and without their table. A bare name is the duty's before it is a size's."""
    return {
        plain(f"{prefix}{name}"): key
        for table, keys in reversed(key_tables(machine_named(machine)).items())
        for name, key in keys.items()
        for prefix in ("", f"{table}.")
    }


def _split(known: Mapping[str, Parameter], heading: str) -> tuple[str, str]:
    """Split a heading into words and unit. A key's unit needs no brackets: force_t, "Force, kN", "stroke in mm"."""
    words, unit = split_heading(heading)
    if not unit and plain(words) not in known and len(words) < 60:
        for gap in _BEFORE_UNIT.finditer(words):
            key = known.get(plain(words[: gap.start()]))
            if key and is_unit_of(key, words[gap.end() :]):
                return words[: gap.start()], words[gap.end() :]
    return words, unit


def _column(machine: Machine, heading: str) -> Column:
    """Read one heading. One that is not a key is copied to the results, unless it looks like a misspelt key."""
    words, unit = _split(_known(machine.name), heading)
    try:
        name, key = key_named(machine, words)
    except InputError:
        if find(words.partition(".")[0], TABLES) and "." in words:
            raise
    else:
        return Column(name, True, key, unit if key and _bears_on_figures(key, unit) else "")
    likeness, meant = max((_likeness(words, name), name) for name in settable_keys(machine))
    if likeness >= _LIKENESS and not is_remark_heading(words):
        whole = [name for name in machine.duty_keys if plain(name) in plain(words)]  # as in "Working pressure"
        meant = max(whole, key=len, default=meant)
        raise InputError(f"this is not a key. Did you mean {meant}? {RENAMING_ADVICE}")
    return Column(" ".join(heading.split()))


def _bears_on_figures(key: Parameter, note: str) -> bool:
    """Tell whether what a heading has in brackets is a unit. It may be a mere remark, if its key needs no unit."""
    if key.kind.unit:
        return note != "-"
    is_rate = key.other_form in (OtherForm.HOURLY_RATE, OtherForm.DENSITY) and bool(_RATE.search(note))
    return is_numeric(key) and (is_rate or is_unit_of(key, note) or bool(_SCALE.search(note)))


def _likeness(words: str, name: str) -> float:
    typed = plain(words)[:100]
    known = plain(name.rpartition(".")[2])
    is_cut_short = len(typed) >= 3 and known.startswith(typed)
    return max(SequenceMatcher(None, typed, known).ratio(), _LIKENESS * (is_cut_short or typed.startswith(known)))
