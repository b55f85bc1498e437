"""The headings of a table of variants: which line they are on, and the key and unit of each column."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from calcs.core.errors import InputError
from calcs.core.parameter import Parameter, QuantityType
from ramwright.inputs.numerals import tidy
from ramwright.inputs.quantities import is_numeric, is_unit_of
from ramwright.inputs.spelling import find, plain, quoted
from ramwright.inputs.tables import Grid, Record, possible_headers, split_heading, width_of
from ramwright.inputs.units import unit_size
from ramwright.registry import Machine, machine_named
from ramwright.spec.reading import TABLES, key_named, key_tables
from ramwright.studies.sweep.variant import RESULTS

_LIKENESS = 0.75  # from which a heading is taken for a misspelt key
_BEFORE_UNIT = re.compile(r"(?: in)?[ _,/:]+")
_SCALE = re.compile(r"[x×*] ?10|^'?(?:10+|000)(?:'?s)?$|10\^|hundred|thousand|million|dozen|^[km]$", re.IGNORECASE)
_RATE = re.compile(r"/|\bper\b|\b(?:daily|weekly|pcf)\b", re.IGNORECASE)
_RENAME = "A unit goes in brackets; a column of remarks needs another name."


class Column(NamedTuple):
    name: str
    is_key: bool = False
    key: Parameter | None = None
    unit: str = ""  # from its heading

    @property
    def is_scaled(self) -> bool:
        """Whether its heading multiplies its figures, as (100 kg) and (x1000) do. Which way is never sure."""
        is_factor = self.unit[:1].isdecimal() or bool(_SCALE.search(self.unit))
        return is_factor and self.key is not None and not is_unit_of(self.key, self.unit)


def find_headings(machine: Machine, grids: list[Grid]) -> tuple[Grid, Record, list[str]]:
    """The first line that names the most keys, in any reading of the file; and the other sheets that name some."""
    best: tuple[int, Grid, Record] | None = None
    sheets: dict[str, None] = {}
    for grid, record in possible_headers(grids):
        named = {key.name for cell in record[1] if (key := _key_of(machine, cell))}
        if named:
            sheets[grid.sheet] = None
        if len(named) > (best[0] if best else 0):
            best = len(named), grid, record
    if best is None:
        raise InputError(f"no line has a key for a heading. They are {', '.join(machine.duty_keys)} and sizes.ID.")
    return best[1], best[2], [sheet for sheet in sheets if sheet != best[1].sheet]


def columns_of(machine: Machine, line: int, header: list[str]) -> list[Column]:
    columns: list[Column] = []
    for cell in header[: width_of(header)]:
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
    """The columns with the units that stand in this row, or none if it is not a row of units."""
    pairs = _units_in(columns, cells)
    for column, unit in pairs:
        if unit and column.unit and plain(column.unit) != plain(unit):
            raise InputError(f"{column.name} is in both {quoted(column.unit)} and {quoted(unit)}. Keep one.")
    return [column._replace(unit=unit or column.unit) for column, unit in pairs]


def is_another_heading(machine: Machine, columns: Sequence[Column], cells: list[str]) -> bool:
    """Whether a row gives the rows below it other keys or other units."""
    if any(cell[:1].isdecimal() for column, cell in zip(columns, cells, strict=False) if column.is_key):
        return False
    figures = (cell for column, cell in zip(columns, cells, strict=False) if is_numeric(column.key))
    units = ((column.unit, unit) for column, unit in _units_in(columns, cells) if unit and column.is_key)
    return any(_key_of(machine, cell) for cell in figures) or any(plain(old) != plain(new) for old, new in units)


def require_no_key_missed(machine: Machine, columns: Sequence[Column], rows: Callable[[], Iterator[Record]]) -> None:
    """Figures under "Required force" or "Pin Ø" are meant for that key, unless it has a column too."""
    unset = [name for name in machine.duty_keys if all(name != column.name for column in columns)]
    for index, column in enumerate(columns):
        words = re.findall("[a-z]{3,}", re.sub("[ø⌀∅]", " diameter ", column.name.casefold()))
        meant = [name for name in unset if all(part.startswith(tuple(words)) for part in name.split("_"))]
        if meant and not column.is_key and any(tidy(cells[index])[:1].isdecimal() for _, cells in rows()):
            raise InputError(
                f"column {quoted(column.name)} is not a key. Did you mean {max(meant, key=len)}? {_RENAME}"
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
    """By plain name, with and without its table. A bare name is the duty's before it is a size's."""
    return {
        plain(f"{prefix}{name}"): key
        for table, keys in reversed(key_tables(machine_named(machine)).items())
        for name, key in keys.items()
        for prefix in ("", f"{table}.")
    }


def _split(known: Mapping[str, Parameter], heading: str) -> tuple[str, str]:
    """As `split_heading`, but a key's unit needs no brackets: force_t, "Force, kN", "stroke in mm"."""
    words, unit = split_heading(heading)
    if not unit and plain(words) not in known and len(words) < 60:
        for gap in _BEFORE_UNIT.finditer(words):
            key = known.get(plain(words[: gap.start()]))
            if key and is_unit_of(key, words[gap.end() :]):
                return words[: gap.start()], words[gap.end() :]
    return words, unit


def _names(machine: Machine) -> list[str]:
    """As `--set` knows them."""
    tables = key_tables(machine).items()
    return [name if table == "duty" else f"{table}.{name}" for table, keys in tables for name in keys]


def _column(machine: Machine, heading: str) -> Column:
    """A heading that is no key is carried to the results, unless it looks like one that was meant."""
    words, unit = _split(_known(machine.name), heading)
    try:
        name, key = key_named(machine, words)
    except InputError:
        if find(words.partition(".")[0], TABLES) and "." in words:
            raise
    else:
        return Column(name, True, key, unit if key and _bears_on_figures(key, unit) else "")
    likeness, meant = max((_likeness(words, name), name) for name in _names(machine))
    if likeness >= _LIKENESS:
        raise InputError(f"this is not a key. Did you mean {meant}? {_RENAME}")
    return Column(" ".join(heading.split()))


def _bears_on_figures(key: Parameter, note: str) -> bool:
    """What a heading has in brackets may be a mere remark, if its key needs no unit."""
    if key.kind.unit:
        return note != "-"
    is_rate = key.name.endswith(("_per_hour", "_density")) and bool(_RATE.search(note))
    return is_numeric(key) and (is_rate or is_unit_of(key, note) or bool(_SCALE.search(note)))


def _likeness(words: str, name: str) -> float:
    typed, known = plain(words)[:100], plain(name.rpartition(".")[2])
    is_cut_short = len(typed) >= 3 and known.startswith(typed)
    return max(SequenceMatcher(None, typed, known).ratio(), _LIKENESS * (is_cut_short or typed.startswith(known)))
