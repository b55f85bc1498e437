"""A typed value becomes the value of a key, in the calculations' units, or is refused with the cause."""

import math
import re
from contextlib import suppress
from numbers import Number

from calcs.core.errors import InputError
from calcs.core.parameter import Parameter, QuantityType, Value
from calcs.standards.materials import material
from ramwright.inputs.numerals import LONGEST_NUMBER, leading_number, tidy
from ramwright.inputs.spelling import advice, find, quoted
from ramwright.inputs.units import EXAMPLES, kind_of, readings, unit_size

# Conversions leave noise in the last bits, which would put "2 in" a hair off 50.8 mm and "50 bar" outside its range.
_FIGURES = 12
_LARGEST_COUNT = 500  # each piece is modelled
# A spreadsheet writes TRUE and FALSE in its own language.
_FLAGS = dict.fromkeys(("true", "yes", "y", "on", "1", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar"), True)
_FLAGS |= dict.fromkeys(("ja", "oui", "si", "sí", "sì", "sim"), True)
_FLAGS |= dict.fromkeys(("false", "no", "n", "off", "0", "falsch", "faux", "falso", "onwaar"), False)
_FLAGS |= dict.fromkeys(("nein", "nee", "non", "não"), False)
_DIAMETER = re.compile(r"^(?:[Øø⌀∅Φφ]|dia(?:m|meter)?\b\.?) ?| ?[Øø⌀∅]$| dia(?:m|meter)?\.?$", re.IGNORECASE)
_FRACTION_LAST = re.compile(r'^([0-9]+) ?" ?([0-9]+/[0-9]+)$')  # 1"1/2, in France and Italy
_PHASES = re.compile(r"^3 ?[x×~] ?(?=[0-9])| ?(?:3 ?~|3[ -]?ph(?:ase)?)$", re.IGNORECASE)
_UNIT_FIRST = re.compile(r"(?!M )([^\W\d][^\s,+-]*) ([0-9][0-9.,' ]*)")  # as old catalogues print; M 20 is a thread
_TWO_TERMS = re.compile(
    r"(?:('|ft\.?|feet|foot) ?-|([^0-9-]+?)(?:,| and)?) ?([0-9].*)"
)  # any other hyphen is of a range
_THOUSANDS = re.compile(r"([^0-9]*[1-9][0-9]{0,2})\.([0-9]{3})(?![0-9.,eE])(.*)")
_MULTIPLES = {"thousand": 1e3, "million": 1e6}


def duty_value(key: Parameter, typed: object) -> Value:
    value = _value(key, typed)
    if isinstance(value, str | bool) or value is None:
        return value
    larger = _as_thousands(key, typed)
    if not _is_in_range(key, value):
        reading = "" if key.show(value) == str(typed) else f" ({key.show(value)})"
        hint = f" A point is a decimal point: did you mean {larger}?" if larger else ""
        raise InputError(f"{quoted(typed)}{reading} is out of range. Give {range_of(key)}.{hint}")
    if key.low is None and value <= 0:
        raise InputError(f"{quoted(typed)} must be above zero.")
    if larger:
        smaller = unmistakable(key, key.show(value))
        raise InputError(f"{quoted(typed)} could be {larger} or {smaller}. Write the one that you mean.")
    return value


def unmistakable(key: Parameter, text: str) -> str:
    """A decimal of our own, with a fourth place if three might be taken for thousands."""
    return _THOUSANDS.sub(r"\1.\g<2>0\3", text) if _as_thousands(key, text) else text


def _is_in_range(key: Parameter, value: float) -> bool:
    return (key.low is None or value >= _clean(key.low)) and (key.high is None or value <= _clean(key.high))


def _as_thousands(key: Parameter, typed: object) -> str:
    """1.500 kg as much of the world reads it, if that is in range too.

    Nor does anyone state a load to the gram. But 1.125 kN is how a pack's spec puts 1125 N.
    """
    match = _THOUSANDS.fullmatch(tidy(typed)) if isinstance(typed, str) else None
    if match is None or key.high is None or not (match[2].endswith("0") or key.kind is QuantityType.MASS):
        return ""
    larger = "".join(match.groups())
    try:
        return larger if _is_in_range(key, number_of(key, larger)) else ""
    except InputError:
        return ""


def size_value(key: Parameter, typed: object) -> Value:
    """An imposed size is bound by no range."""
    if key.derived:
        raise InputError("this size follows from the others and cannot be imposed. Remove it.")
    value = _value(key, typed)
    may_be_none = value == 0 and key.kind is QuantityType.MASS  # a machine may have no ballast
    if isinstance(value, int | float) and not isinstance(value, bool) and value <= 0 and not may_be_none:
        raise InputError(f"{quoted(typed)} must be above zero.")
    if key.kind is QuantityType.COUNT and isinstance(value, int) and value > _LARGEST_COUNT:
        raise InputError(f"{quoted(typed)} is more than the limit of {_LARGEST_COUNT} pieces.")
    return value


def range_of(key: Parameter) -> str:
    """What a duty key accepts, in words."""
    if key.choices:
        return f"one of {', '.join(key.choices)}"
    if key.low is not None and key.high is not None:
        return f"{key.show(key.low)} to {key.show(key.high)}"
    if key.low is not None:
        return f"at least {key.show(key.low)}"
    return key.kind.description if key.high is None else f"at most {key.show(key.high)}"


def without_diameter(text: str) -> str:
    return _DIAMETER.sub("", text)


def is_numeric(key: Parameter | None) -> bool:
    return key is not None and key.kind not in (QuantityType.FLAG, QuantityType.CHOICE, QuantityType.MATERIAL)


def number_of(key: Parameter, typed: object) -> float:
    """A numeric key's value, whatever its range."""
    return float(_value(key, typed) or 0)


def is_unit_of(key: Parameter, words: str) -> bool:
    """Even one that must be refused for its several meanings, such as a ton."""
    if key.kind.unit:
        return bool(unit_size(words, key.kind) or readings(words, key.kind)[0])
    return key.kind in (QuantityType.RATIO, QuantityType.COUNT) and bool(words and _plain_size(key, words.casefold()))


def spelled(key: Parameter, value: float) -> str:
    """A quantity's text, in the key's usual unit, that reads back as exactly this value."""
    unit, size = key.display
    for number, name in ((value / size, unit), (value, key.kind.unit)):
        text = f"{number:.{_FIGURES}g} {name}"
        if _quantity(key, text) == _clean(value):
            break
    return unmistakable(key, text)


def _clean(number: float) -> float:
    return float(f"{number:.{_FIGURES}g}")


def _grade(key: Parameter, text: str) -> str:
    """Read a grade. The checks take a steel's stiffness and fatigue strength, so most parts can be of nothing else."""
    grade = material(text)
    if not grade.is_steel and grade.name not in key.besides_steel:
        allowed = " or ".join(("steel", *key.besides_steel))
        raise InputError(f"{grade.name} is a {grade.family}, and this part must be of {allowed}.")
    return grade.name


def _value(key: Parameter, typed: object) -> Value:
    if isinstance(typed, int) and abs(typed) >= 10**LONGEST_NUMBER:
        raise InputError("is too large a number.")
    if not isinstance(typed, str | Number) or not str(typed).strip():
        raise InputError(f"needs {key.kind.description}{_such_as(key)}.")
    if len(str(typed).strip()) > LONGEST_NUMBER:
        raise InputError(f"{quoted(typed)} is too long: the limit is {LONGEST_NUMBER} characters.")
    text = tidy(str(typed))
    if key.kind is QuantityType.MATERIAL:
        return _grade(key, text)
    if key.kind is QuantityType.FLAG:
        if text.casefold() not in _FLAGS:
            raise InputError(f"{quoted(text)} is neither true nor false.")
        return _FLAGS[text.casefold()]
    if key.kind is QuantityType.CHOICE:
        return _choice(key, text)
    number = _quantity(key, text) if key.kind.unit else _plain_number(key, text)
    if not math.isfinite(number):
        raise InputError(f"{quoted(text)} is too large a number.")
    return int(number) if key.kind is QuantityType.COUNT else number


def _choice(key: Parameter, text: str) -> str:
    if not key.choices and text.isprintable():
        return text
    catalogued = re.sub(r"(?i)^HE ?([0-9]+) ?([ABM])$", r"HE\2\1", text).removesuffix('"')  # HE 200 B, G1/2"
    choice = find(catalogued, key.choices)
    if choice is None:
        listed = advice(text, key.choices, "choices") if key.choices else ""
        raise InputError(f"{quoted(text)} is not a choice. {listed}".strip())
    return choice


def _such_as(key: Parameter) -> str:
    if key.default is not None:
        return f', such as "{key.show(key.default)}"' if key.kind.unit else f", such as {key.show(key.default)}"
    return f" in {EXAMPLES[key.kind]}" if key.kind.unit else ""


def _number(key: Parameter, text: str) -> tuple[float, str]:
    if not re.match(r"[+-]? ?[.,]?[0-9]", text):
        thread = re.fullmatch(r"M ?([0-9]+)", text) if key.kind is QuantityType.LENGTH else None
        such_as = f', such as "{thread[1]} mm"' if thread else _such_as(key)
        raise InputError(f"{quoted(text)} does not start with a number. Give {key.kind.description}{such_as}.")
    number, rest = leading_number(text)
    return float(number), rest


def _plain_number(key: Parameter, text: str) -> float:
    number, rest = _number(key, text)
    size = _plain_size(key, rest.casefold())
    number = _clean(number * (size or 1))
    if size is None or (key.kind is QuantityType.COUNT and math.isfinite(number) and not number.is_integer()):
        raise InputError(f"{quoted(text)} is not {key.kind.description}{_such_as(key)}.")
    return number


def _plain_size(key: Parameter, words: str) -> float | None:
    """What the words after a bare number multiply it by. Some such keys have a unit all the same, in their name."""
    if not words:
        return 1
    if key.kind is QuantityType.COUNT:
        nouns = ("", "pc", "piece", "off", *(word.removesuffix("s") for word in key.name.split("_")))
        first, _, rest = words.partition(" ")
        noun = rest if first in _MULTIPLES else words
        return _MULTIPLES.get(first, 1) if noun.removesuffix("s") in nouns else None
    above, _, below = (part.strip() for part in re.sub(r"\bper\b", "/", words).partition("/"))
    if key.name.endswith("_density"):  # in t/m³
        mass, volume = unit_size(above, QuantityType.MASS), unit_size(below, QuantityType.VOLUME)
        return mass / volume if mass and volume else None
    if key.name.endswith("_per_hour"):
        time = unit_size(below, QuantityType.TIME)
        return 3600 / time if time and key.name.startswith(above) else None
    return {"%": 0.01, "percent": 0.01, ":1": 1, "x": 1, "×": 1}.get(words.replace(" ", ""))


def _quantity(key: Parameter, text: str) -> float:
    if key.kind is QuantityType.LENGTH:
        text = _FRACTION_LAST.sub(r"\1 \2 in", without_diameter(text))
    elif key.kind is QuantityType.VOLTAGE:
        text = _PHASES.sub("", text)
    if (swapped := _UNIT_FIRST.fullmatch(text)) and unit_size(swapped[1], key.kind):
        text = f"{swapped[2]} {swapped[1]}"
    number, unit = _number(key, text)
    if size := unit_size(unit, key.kind):
        return _clean(number * size)
    if unit == "%" and key.name.endswith("slope"):
        return _clean(math.degrees(math.atan(number / 100)))
    with suppress(InputError):
        if total := _sum(key, abs(number), unit):
            return _clean(-total if text.startswith("-") else total)
    raise InputError(_unit_fault(key, text, number, unit))


def _sum(key: Parameter, first: float, rest: str, above: float = 0) -> float | None:
    """5' 6", 1 min 30 s, 2° 30'. Each unit must divide the one `above`: 1 in 25 mm only says one size twice."""
    terms = _TWO_TERMS.fullmatch(rest)
    size = unit_size(rest, key.kind)
    smaller = 0.0 if size else None
    if not size and terms and first.is_integer() and (size := unit_size(terms[1] or terms[2], key.kind)):
        smaller = _sum(key, *_number(key, terms[3]), size)
    if not size or smaller is None:
        return None
    total = first * size + smaller
    return total if not above or (total < above and size < above and _clean(above / size).is_integer()) else None


def _unit_fault(key: Parameter, text: str, number: float, unit: str) -> str:
    wanted = f"Give {key.kind.description} in {EXAMPLES[key.kind]}."
    if not unit:
        return f'{text} has no unit. Write it in quotes with one, such as "{text} {key.display[0]}". {wanted}'
    word, spellings = readings(unit, key.kind)
    if word:
        *others, last = (f'"{number:g} {each}" ({key.show(_quantity(key, f"{number} {each}"))})' for each in spellings)
        return f"{quoted(text)} does not say which {word}. Write {', '.join(others)} or {last}."
    if key.kind is QuantityType.PRESSURE and unit_size(re.sub(r"(?i) ?\(?a(?:bs)?\.?\)?$", "", unit), key.kind):
        return f"{quoted(text)} is an absolute pressure. Give what a gauge reads, in {EXAMPLES[key.kind]}."
    if other := kind_of(unit):
        return f"{quoted(text)} is {other.description}. {wanted}"
    alone = " State one value, with no tolerance or equivalent." if re.search("[ ±(/-][0-9]", f" {unit}") else ""
    return f"{quoted(unit)} in {quoted(text)} is not a unit that is known. {wanted}{alone}"
