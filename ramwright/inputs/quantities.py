"""Reading a typed number and its unit as the value of a key, in the calculations' units."""

import math
import re
from contextlib import suppress

from calcs.core.parameter import OtherForm, Parameter, QuantityType
from calcs.errors import InputError
from ramwright.inputs.numerals import leading_number
from ramwright.inputs.spelling import quoted
from ramwright.inputs.units import EXAMPLES, kinds_of, meanings_of, unit_size

# Conversions leave noise in the last bits, which would put "2 in" a hair off 50.8 mm and "50 bar" outside its range.
SIGNIFICANT_FIGURES = 12
PER_CENT = ("%", "percent")

_DIAMETER_SIGN = re.compile(r"^(?:[Øø⌀∅Φφ]|dia(?:m|meter)?\b\.?) ?| ?[Øø⌀∅]$| dia(?:m|meter)?\.?$", re.IGNORECASE)
_FRACTION_LAST = re.compile(r'^([0-9]+) ?" ?([0-9]+/[0-9]+)$')  # 1"1/2, in France and Italy
_THREE_PHASE = re.compile(r"^3 ?[x×~] ?(?=[0-9])| ?(?:3 ?~|3[ -]?ph(?:ase)?)$", re.IGNORECASE)
_UNIT_FIRST = re.compile(r"(?!M )([^\W\d][^\s,+-]*) ([0-9][0-9.,' ]*)")  # as old catalogues print; M 20 is a thread
# A unit and a further term, as in 5'-6". A hyphen after any unit but the foot marks a range.
_UNIT_AND_TERM = re.compile(r"(?:('|ft\.?|feet|foot) ?-|([^0-9-]+?)(?:,| and)?) ?([0-9].*)")
_MULTIPLES = {"thousand": 1e3, "million": 1e6}
_RATIO_UNITS = dict.fromkeys(PER_CENT, 0.01) | {":1": 1, "x": 1, "×": 1}
# A wind's pressure goes as the square of its speed. These two go together, in MPa and mm/s.
_WIND_PRESSURE = 100e-6
_WIND_SPEED = 12_600.0


def read_number(key: Parameter, text: str) -> float:
    """Read tidied text as a numeric key's value, whatever the key's range."""
    number = _with_unit(key, text) if key.kind.unit else _without_unit(key, text)
    if not math.isfinite(number):
        raise InputError(f"{quoted(text)} is too large a number.")
    return int(number) if key.kind is QuantityType.COUNT else number


def is_numeric(key: Parameter | None) -> bool:
    """Tell whether a key holds a number. None stands for a key that holds text."""
    return key is not None and key.kind not in (QuantityType.FLAG, QuantityType.CHOICE, QuantityType.MATERIAL)


def is_unit_of(key: Parameter, words: str) -> bool:
    """Tell whether words are a unit for the key, even one that is refused for its several meanings, such as ton."""
    if not key.kind.unit:
        return is_numeric(key) and bool(words and _multiplier(key, words.casefold()))
    is_share = key.other_form is OtherForm.SHARE_OF_FORCE and words.casefold() in PER_CENT
    return is_share or key.kind in kinds_of(words) or _in_other_form(key, 1, words) is not None


def without_diameter_sign(text: str) -> str:
    """Remove the Ø or "dia" from either end of a length."""
    return _DIAMETER_SIGN.sub("", text)


def without_noise(number: float) -> float:
    """Round away the error that a conversion leaves in the last bits."""
    return float(f"{number:.{SIGNIFICANT_FIGURES}g}")


def example_for(key: Parameter) -> str:
    """Give the end of a message that asks for a key's value."""
    if key.default is not None:
        return f', such as "{key.show(key.default)}"' if key.kind.unit else f", such as {key.show(key.default)}"
    return f" in {EXAMPLES[key.kind]}" if key.kind.unit else ""


def _number_and_rest(key: Parameter, text: str) -> tuple[float, str]:
    if not re.match(r"[+-]? ?[.,]?[0-9]", text):
        thread = re.fullmatch(r"M ?([0-9]+)", text) if key.kind is QuantityType.LENGTH else None
        example = f', such as "{thread[1]} mm"' if thread else example_for(key)
        raise InputError(f"{quoted(text)} does not start with a number. Give {key.kind.description}{example}.")
    number, rest = leading_number(text)
    return float(number), rest


def _without_unit(key: Parameter, text: str) -> float:
    """Read a count or a ratio."""
    number, rest = _number_and_rest(key, text)
    multiplier = _multiplier(key, rest.casefold())
    number = without_noise(number * (multiplier or 1))
    is_broken_count = key.kind is QuantityType.COUNT and math.isfinite(number) and not number.is_integer()
    if multiplier is None or is_broken_count:
        raise InputError(f"{quoted(text)} is not {key.kind.description}{example_for(key)}.")
    return number


def _multiplier(key: Parameter, words: str) -> float | None:
    """Give what the words after a count or a ratio multiply it by, or None if they do not belong there."""
    if not words:
        return 1
    if key.kind is QuantityType.COUNT:
        nouns = ("", "pc", "piece", "off", *(word.removesuffix("s") for word in key.name.split("_")))
        first, _, rest = words.partition(" ")
        noun = rest if first in _MULTIPLES else words
        return _MULTIPLES.get(first, 1) if noun.removesuffix("s") in nouns else None
    above, _, below = (part.strip() for part in re.sub(r"\bper\b", "/", words).partition("/"))
    if key.other_form is OtherForm.DENSITY:
        mass = unit_size(above, QuantityType.MASS)
        volume = unit_size(below, QuantityType.VOLUME)
        return mass / volume if mass and volume else None  # kg/l is t/m³
    if key.other_form is OtherForm.HOURLY_RATE:
        hour = unit_size("h", QuantityType.TIME)
        time = unit_size(below, QuantityType.TIME)
        return hour / time if hour and time and key.name.startswith(above) else None
    return _RATIO_UNITS.get(words.replace(" ", ""))


def _with_unit(key: Parameter, text: str) -> float:
    """Read a quantity, which needs its unit unless it is zero."""
    if key.kind is QuantityType.LENGTH:
        text = _FRACTION_LAST.sub(r"\1 \2 in", without_diameter_sign(text))
    elif key.kind is QuantityType.VOLTAGE:
        text = _THREE_PHASE.sub("", text)
    if (swapped := _UNIT_FIRST.fullmatch(text)) and unit_size(swapped[1], key.kind):
        text = f"{swapped[2]} {swapped[1]}"
    number, unit = _number_and_rest(key, text)
    if number == 0 and not unit:
        return 0.0
    if size := unit_size(unit, key.kind):
        return without_noise(number * size)
    if (converted := _in_other_form(key, number, unit)) is not None:
        return without_noise(converted)
    with suppress(InputError):
        if total := _sum_of_terms(key, abs(number), unit):
            return without_noise(-total if text.startswith("-") else total)
    raise InputError(_unit_fault(key, text, number, unit))


def _in_other_form(key: Parameter, number: float, unit: str) -> float | None:
    """Convert a gradient to an angle, or a wind's speed to its pressure, if the key takes one."""
    if key.other_form is OtherForm.GRADIENT and unit.casefold() in PER_CENT:
        return math.degrees(math.atan(number / 100))
    if key.other_form is OtherForm.WIND_SPEED and (size := unit_size(unit, QuantityType.SPEED)):
        speed_ratio = number * size / _WIND_SPEED
        return _WIND_PRESSURE * speed_ratio * abs(speed_ratio)
    return None


def _sum_of_terms(key: Parameter, first: float, rest: str, larger_unit: float = 0) -> float | None:
    """Add up terms such as 5' 6", 1 min 30 s or 2° 30'.

    Each unit must divide the larger unit before it, because "1 in 25 mm" only says one size twice.
    """
    terms = _UNIT_AND_TERM.fullmatch(rest)
    size = unit_size(rest, key.kind)
    later_terms = 0.0 if size else None
    if not size and terms and first.is_integer() and (size := unit_size(terms[1] or terms[2], key.kind)):
        later_terms = _sum_of_terms(key, *_number_and_rest(key, terms[3]), larger_unit=size)
    if not size or later_terms is None:
        return None
    total = first * size + later_terms
    if not larger_unit:
        return total
    is_subdivision = size < larger_unit and without_noise(larger_unit / size).is_integer()
    return total if is_subdivision and total < larger_unit else None


def _unit_fault(key: Parameter, text: str, number: float, unit: str) -> str:
    """Say why a unit cannot be read for this key."""
    wanted = f"Give {key.kind.description} in {EXAMPLES[key.kind]}."
    if not unit:
        return f'{text} has no unit. Write it in quotes with one, such as "{text} {key.display[0]}". {wanted}'
    word, spellings = meanings_of(unit, key.kind)
    if word:
        *others, last = (f'"{number:g} {each}" ({key.show(_with_unit(key, f"{number} {each}"))})' for each in spellings)
        return f"{quoted(text)} does not say which {word}. Write {', '.join(others)} or {last}."
    if key.kind is QuantityType.PRESSURE and unit_size(re.sub(r"(?i) ?\(?a(?:bs)?\.?\)?$", "", unit), key.kind):
        return f"{quoted(text)} is an absolute pressure. Give what a gauge reads, in {EXAMPLES[key.kind]}."
    if kinds := kinds_of(unit):
        return f"{quoted(text)} is {kinds[0].description}. {wanted}"
    has_second_number = re.search("[ ±(/-][0-9]", f" {unit}")
    remedy = " State one value, with no tolerance or equivalent." if has_second_number else ""
    return f"{quoted(unit)} in {quoted(text)} is not a unit that is known. {wanted}{remedy}"
