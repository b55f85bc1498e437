"""Refusing a column that is not headed by a key but seems meant for one, so that no row is priced without it."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from calcs.core.parameter import Parameter, QuantityType
from calcs.errors import InputError
from calcs.standards.materials import material
from ramwright.inputs.numerals import LONGEST_NUMBER, leading_number, tidy
from ramwright.inputs.quantities import is_numeric, is_unit_of, read_number, without_diameter_sign
from ramwright.inputs.spelling import find, first_few, plain, quoted, unaccented
from ramwright.inputs.tables import Row, split_heading
from ramwright.inputs.units import kinds_of
from ramwright.registry import Machine
from ramwright.spec.keys import settable_keys
from ramwright.studies.sweep.headings import RENAMING_ADVICE, Column, is_remark_heading

_CELLS_EXAMINED = 200  # in each column
_MOST_KEYS_NAMED = 4
_RANGE_MARGIN = 10  # a value so many times beyond a key's range is taken for something else
# The trade's other words for the usual keys. They matter only above bare numbers, since a unit tells more.
_OTHER_WORDS = {
    "force": "load capacity tonnage thrust push tons tonnes kraft last fuerza carga forza carico sila",
    "pull_force": "pull tension retract",
    "pressure": "press druck presion pression pressione cisnienie",
    "stroke": "travel hub carrera course corsa skok",
    "speed": "velocity geschwindigkeit velocidad vitesse",
    "persons": "people men occupants operators workers personen personas",
    "equipment_mass": "load payload capacity swl weight",
    "lift_height": "height reach",
    "stages": "scissors",
    "cycles": "strokes life",
    "safety_factor": "sf fos safety",
    "bales_per_hour": "output throughput bales",
    "voltage": "volts supply mains",
}


def filled_rows(columns: Sequence[Column], rows: Iterable[Row]) -> dict[int, list[Row]]:
    """Give, by its index, each column that is not a key, with the first rows that have a cell in it."""
    samples: dict[int, list[Row]] = {index: [] for index, column in enumerate(columns) if not column.is_key}
    for row in rows:
        for index, sample in samples.items():
            if row.cells[index] and len(sample) < _CELLS_EXAMINED:
                sample.append(row)
    return {index: sample for index, sample in samples.items() if sample}


def require_no_key_missed(machine: Machine, columns: Sequence[Column], samples: dict[int, list[Row]]) -> None:
    """Refuse the first column that only passes to the results, yet reads like a key that has no column."""
    headed = {column.name for column in columns if column.is_key}
    unset = {name: key for name, key in settable_keys(machine).items() if name not in headed and not key.derived}
    for index, rows in samples.items():
        column = columns[index]
        cells = [tidy(row.cells[index][:LONGEST_NUMBER]) for row in rows]
        beside = [tidy("".join(row.cells[index + 1 : index + 2])[:LONGEST_NUMBER]) for row in rows]
        if not is_remark_heading(column.name) and (meant := _keys_meant(unset, column, cells, beside)):
            choices = first_few(meant, _MOST_KEYS_NAMED) if len(meant) > _MOST_KEYS_NAMED else " or ".join(meant)
            heading = quoted(column.name) if column.name else f"{index + 1}, which has no heading,"
            raise InputError(f"column {heading} is not a key. Did you mean {choices}? {RENAMING_ADVICE}")


def _keys_meant(unset: dict[str, Parameter], column: Column, cells: list[str], beside: list[str]) -> list[str]:
    """Name the keys that a column may stand for: by its heading's words, or else by what most of its cells hold."""
    words = re.findall("[a-z]{2,}", unaccented(re.sub("[ø⌀∅]", " diameter ", column.name.casefold())))
    duty = {name: key for name, key in unset.items() if "." not in name}
    has_figures = any(without_diameter_sign(cell)[:1].isdecimal() for cell in cells)
    named = [name for name, key in duty.items() if _spells(words, name) and (has_figures or not is_numeric(key))]
    if named:
        return [max(named, key=len)]
    units = _units_in_heading(column)
    quantities = [_with_unit(cell, [*units, unit]) for cell, unit in zip(cells, beside, strict=True)]
    fitting = [
        name
        for name, key in unset.items()
        if (name in duty or not is_numeric(key)) and 2 * sum(_fits(key, text) for text in quantities) >= len(cells)
    ]
    has_units = any(text != cell for text, cell in zip(quantities, cells, strict=True))
    worded = [name for name in duty if has_figures and set(words) & set(_OTHER_WORDS.get(name, "").split())]
    return [name for name in fitting if name in worded] or fitting or ([] if has_units else worded)


def _spells(words: list[str], name: str) -> bool:
    """Tell whether each word of a key's name is among the words, even cut short or with an ending."""
    long_words = [word for word in words if len(word) > 2]
    return all(
        any(part.startswith(word) or (word.startswith(part) and len(word) < len(part) + 4) for word in long_words)
        for part in name.split("_")
    )


def _units_in_heading(column: Column) -> list[str]:
    """Give what may be the unit of a column: from a row of units, in brackets, or as the heading's last word."""
    words, bracketed = split_heading(column.name)
    return [column.unit, *re.split(r", ?", bracketed), re.split(r"[ _,]+", words)[-1]]


def _with_unit(cell: str, units: list[str]) -> str:
    """Put after a bare number the first of the units that is one."""
    if not re.fullmatch(r"[0-9][0-9.,'/ ]*", without_diameter_sign(cell)):
        return cell
    return next((f"{cell} {unit}" for unit in units if unit and kinds_of(unit)), cell)


def _fits(key: Parameter, text: str) -> bool:
    """Tell whether a cell holds a value that only a key such as this one would have."""
    if key.kind is QuantityType.MATERIAL:
        with suppress(InputError):
            return bool(material(text))
    if key.choices:
        return any(find(part, key.choices) for part in (text, *text.split()) if not plain(part).isdecimal())
    if not key.kind.unit:
        return False
    try:
        number, unit = leading_number(without_diameter_sign(text), ".")
    except InputError:
        return False
    is_weight = key.kind is QuantityType.FORCE and QuantityType.MASS in kinds_of(unit)
    if not is_unit_of(key, unit) or unit == "%" or (is_weight and key.default is None):
        return False
    try:
        value = read_number(key, f"{number:f} {unit}")
    except InputError:  # a unit with several meanings, such as the ton
        return True
    return (key.low or 0) / _RANGE_MARGIN <= value <= (key.high or value) * _RANGE_MARGIN
