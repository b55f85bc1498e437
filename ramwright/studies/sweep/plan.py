"""Which variants a sweep covers. They are made one at a time, so a long sweep takes no more memory than a short one."""

import itertools
import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from numbers import Number
from typing import NamedTuple, TypeAlias

from calcs.core.parameter import Parameter, QuantityType
from calcs.errors import InputError
from ramwright.inputs.numerals import leading_number, tidy, without_exponent
from ramwright.inputs.quantities import is_numeric, without_diameter_sign
from ramwright.inputs.spelling import quoted
from ramwright.inputs.units import unit_size
from ramwright.inputs.values import percentage_of_force, unambiguous
from ramwright.registry import machine_named
from ramwright.spec.keys import key_named
from ramwright.spec.reading import Spec, stated_number

Values: TypeAlias = str | float | Sequence[str | float]

MOST_VARIANTS = 1_000_000  # which one sheet of a workbook also holds
_MOST_STEPS = 100_000  # of one range


class Enquiry(NamedTuple):
    """One variant as it was typed. An empty cell keeps the spec's value."""

    cells: Mapping[str, str]  # by column
    line: int = 0  # in its table
    fault: str = ""  # what is wrong with the row as a whole


@dataclass(frozen=True)
class Plan:
    columns: tuple[str, ...]
    keys: tuple[str, ...]  # the columns that change the spec; the others are only carried
    count: int
    enquiries: Callable[[], Iterator[Enquiry]]
    note: str = ""  # on what was left out


def grid(spec: Spec, vary: Mapping[str, Values]) -> Plan:
    """Plan every combination, the last key changing fastest. Each value is read before any work starts."""
    axes: dict[str, list[str]] = {}
    for spelling, values in vary.items():
        name, key = key_named(machine_named(spec.machine), spelling)
        listed = [values] if isinstance(values, str | Number | float) else list(values)
        if not listed:
            raise InputError(f"--vary {name}: there are no values.")
        if len(listed) == 1 and is_numeric(key):
            _require_no_list(spec, name, str(listed[0]))
        for typed in listed:
            axes.setdefault(name, []).extend(_expanded(spec, name, key, str(typed).strip()))
            _require_few(math.prod(map(len, axes.values())))

    def enquiries() -> Iterator[Enquiry]:
        return (Enquiry(dict(zip(axes, values, strict=True))) for values in itertools.product(*axes.values()))

    return Plan(tuple(axes), tuple(axes), math.prod(map(len, axes.values())), enquiries)


def crossed(rows: Plan, each: Plan) -> Plan:
    """Plan every row of a table at every point of a grid."""
    if both := [name for name in each.columns if name in rows.columns]:
        raise InputError(f"--vary {both[0]}: the table has this column too. Keep one.")

    def enquiries() -> Iterator[Enquiry]:
        for row in rows.enquiries():
            yield from (row._replace(cells={**row.cells, **point.cells}) for point in each.enquiries())

    _require_few(count := rows.count * each.count)
    return Plan(rows.columns + each.columns, rows.keys + each.keys, count, enquiries, rows.note)


def _require_few(count: int) -> None:
    if count > MOST_VARIANTS:
        raise InputError(f"--vary: {count:,} variants are more than the limit of {MOST_VARIANTS:,}. Take fewer steps.")


def _require_no_list(spec: Spec, name: str, typed: str) -> None:
    """Refuse 40,50t as a key's only value, since it is likelier to be two values than 40.5 t."""
    if match := re.fullmatch(r"([0-9]+)([^,:]*), ?([0-9]+)([^,:]*)", tidy(typed)):
        values = (f"{match[1]}{match[2] or match[4]}", f"{match[3]}{match[4]}")
        try:
            for value in values:
                spec.changed({name: value})
        except InputError:
            return
        if match[2] or len(match[3]) >= len(match[1]):
            remedy = "Give --vary once for each value, or write one value with a decimal point."
            raise InputError(f"--vary {name}={typed}: this could be one value, or {' and '.join(values)}. {remedy}")


def _expanded(spec: Spec, name: str, key: Parameter | None, typed: str) -> list[str]:
    is_range = is_numeric(key) and ":" in typed
    pieces = [piece.strip() for piece in typed.split(":")] if is_range else [typed]
    form = f"--vary {name}={typed}: write FROM:TO:COUNT with a unit on both ends, or --vary once for each value."
    if is_range and len(pieces) != 3:
        raise InputError(form)
    for end in pieces[:2]:
        try:
            spec.changed({name: end})
        except InputError as error:
            raise InputError(f"--vary {error}" + (f"\n{form}" if "," in typed else "")) from None
    if key is None or not is_range:
        return pieces
    count = int(pieces[2]) if pieces[2].isdecimal() and len(pieces[2]) < 10 else 0
    if not 2 <= count <= _MOST_STEPS:
        raise InputError(
            f"--vary {name}: the count {quoted(pieces[2])} must be a whole number from 2 to {_MOST_STEPS}."
        )
    return _steps(spec, name, key, pieces[0], pieces[1], count)


def unit_typed(key: Parameter, typed: str) -> tuple[str, float]:
    """Give the unit that a value was typed in, and its size. For feet and inches, give the key's own."""
    with suppress(InputError):
        unit = leading_number(without_diameter_sign(tidy(typed)))[1]
        if size := key.kind.unit and unit_size(unit, key.kind):
            return unit, size
    return key.display


def _steps(spec: Spec, name: str, key: Parameter, first: str, last: str, count: int) -> list[str]:
    """Spell each step in the ends' own unit. A step is costed as it is printed, so `--set` gives that row again."""
    unit, size = unit_typed(key, first)
    if unit != unit_typed(key, last)[0]:
        unit, size = key.display
    start, stop = (float(f"{stated_number(spec.changed({name: end}), name) / size:.11g}") for end in (first, last))
    first_share, last_share = (percentage_of_force(key, end) for end in (first, last))
    if first_share is not None and last_share is not None:
        unit = "%"
        start = first_share
        stop = last_share
    stride = (stop - start) / (count - 1)
    if key.kind is QuantityType.COUNT:
        return list(dict.fromkeys(str(round(start + stride * index)) for index in range(count)))
    figures = 6 if count <= 1000 else 9
    between = (f"{start + stride * index:.{figures}g}" for index in range(1, count - 1))
    numbers = (f"{start:.12g}", *between, f"{stop:.12g}")
    return [unambiguous(key, f"{without_exponent(Decimal(number))} {unit}".strip()) for number in numbers]
