"""Reading what was typed for a key of any type, and holding it to the key's range."""

import re
from contextlib import suppress
from numbers import Number

from calcs.core.parameter import OtherForm, Parameter, QuantityType, Value
from calcs.errors import InputError
from calcs.standards.materials import material
from ramwright.inputs.numerals import AMBIGUOUS, LONGEST_NUMBER, leading_number, tidy
from ramwright.inputs.quantities import (
    PER_CENT,
    SIGNIFICANT_FIGURES,
    example_for,
    read_number,
    without_diameter_sign,
    without_noise,
)
from ramwright.inputs.spelling import advice, find, quoted

_LARGEST_COUNT = 500  # each piece is modelled
# A spreadsheet writes TRUE and FALSE in its own language.
_TRUE = "true yes y on 1 wahr vrai verdadero verdadeiro vero waar ja oui si sí sì sim"
_FALSE = "false no n off 0 falsch faux falso onwaar nein nee non não"
_FLAGS = dict.fromkeys(_TRUE.split(), True) | dict.fromkeys(_FALSE.split(), False)
_THREE_DECIMALS = re.compile(r"([^0-9]*[1-9][0-9]{0,2})\.([0-9]{3})(?![0-9.,eE])(.*)")


def duty_value(key: Parameter, typed: object) -> Value:
    """Read the value of a key that has a range."""
    value = read_value(key, typed)
    if isinstance(value, str | bool):
        return value
    larger = _point_as_thousands(key, typed)
    if larger and not _is_in_range(key, value):
        return read_number(key, larger)
    if not _is_in_range(key, value):
        reading = "" if key.show(value) == str(typed) else f" ({key.show(value)})"
        raise InputError(f"{quoted(typed)}{reading} is out of range. Give {range_of(key)}.")
    if key.low is None and value <= 0:
        raise InputError(f"{quoted(typed)} must be above zero.")
    if larger:
        smaller = unambiguous(key, key.show(value))
        raise InputError(f"{quoted(typed)} could be {larger} or {smaller}. Write the one that you mean.")
    return value


def size_value(key: Parameter, typed: object) -> Value:
    """Read an imposed size, which is bound by no range."""
    if key.derived:
        raise InputError("this size follows from the others and cannot be imposed. Remove it.")
    value = read_value(key, typed)
    if isinstance(value, str | bool):
        return value
    may_be_zero = key.kind is QuantityType.MASS  # a machine may have no ballast
    if value < 0 or (value == 0 and not may_be_zero):
        raise InputError(f"{quoted(typed)} must be above zero.")
    if key.kind is QuantityType.COUNT and value > _LARGEST_COUNT:
        raise InputError(f"{quoted(typed)} is more than the limit of {_LARGEST_COUNT} pieces.")
    return value


def read_value(key: Parameter, typed: object) -> float | str | bool:
    """Read a key's value, without holding it to a range."""
    if isinstance(typed, int) and abs(typed) >= 10**LONGEST_NUMBER:
        raise InputError("is too large a number.")
    if not isinstance(typed, str | Number) or not str(typed).strip():
        raise InputError(f"needs {key.kind.description}{example_for(key)}.")
    if len(str(typed).strip()) > LONGEST_NUMBER:
        raise InputError(f"{quoted(typed)} is too long: the limit is {LONGEST_NUMBER} characters.")
    text = tidy(str(typed))
    match key.kind:
        case QuantityType.MATERIAL:
            return _grade(key, text)
        case QuantityType.FLAG:
            return _flag(text)
        case QuantityType.CHOICE:
            return _choice(key, text)
    return read_number(key, settled_by_range(key, text, marks=","))


def percentage_of_force(key: Parameter, typed: object) -> float | None:
    """Read a percentage, if the key may be given as a share of the duty's force and was."""
    if key.other_form is not OtherForm.SHARE_OF_FORCE or not isinstance(typed, str):
        return None
    with suppress(InputError):
        number, unit = leading_number(tidy(typed))
        if re.sub(r" ?of (?:the )?force$", "", unit.casefold()) in PER_CENT:
            return float(number)
    return None


def settled_by_range(key: Parameter, text: str, marks: str) -> str:
    """Rewrite a number such as 26,400 without its doubt, if only one of its two readings is in the key's range.

    `marks` holds those of the comma and the point that are in doubt. Other text is given back as it is.
    """
    figures = without_diameter_sign(text)
    doubtful = AMBIGUOUS.match(figures)
    if key.high is None or doubtful is None or doubtful[1] not in marks:
        return text
    whole, decimals = doubtful[0].split(doubtful[1])
    rest = figures[doubtful.end() :]
    readings = (f"{whole}{decimals}{rest}", f"{whole}.{decimals}0{rest}")
    possible = [reading for reading in readings if _reads_in_range(key, reading)]
    return possible[0] if len(possible) == 1 else text


def range_of(key: Parameter) -> str:
    """Say in words what a duty key accepts."""
    if key.choices:
        return f"one of {', '.join(key.choices)}"
    if key.low is not None and key.high is not None:
        return f"{key.show(key.low)} to {key.show(key.high)}"
    if key.low is not None:
        return f"at least {key.show(key.low)}"
    return key.kind.description if key.high is None else f"at most {key.show(key.high)}"


def quantity_text(key: Parameter, value: float) -> str:
    """Write a quantity so that it reads back as exactly this value, in the key's usual unit if that can be done."""
    unit, size = key.display
    text = f"{value / size:.{SIGNIFICANT_FIGURES}g} {unit}"
    if read_number(key, text) != without_noise(value):
        text = f"{value:.{SIGNIFICANT_FIGURES}g} {key.kind.unit}"
    return unambiguous(key, text)


def unambiguous(key: Parameter, text: str) -> str:
    """Add a fourth decimal place to a number that we wrote, if its three might be taken for thousands."""
    return _THREE_DECIMALS.sub(r"\1.\g<2>0\3", text) if _point_as_thousands(key, text) else text


def _is_in_range(key: Parameter, value: float) -> bool:
    is_high_enough = key.low is None or value >= without_noise(key.low)
    return is_high_enough and (key.high is None or value <= without_noise(key.high))


def _reads_in_range(key: Parameter, text: str) -> bool:
    try:
        return _is_in_range(key, read_number(key, text))
    except InputError:
        return False


def _point_as_thousands(key: Parameter, typed: object) -> str:
    """Rewrite 1.500 kg as 1500 kg, which is how much of the world reads it, if that is in range.

    Only a mass, or a number that ends in 0, is doubted. Nobody states a load to the gram, but 1.125 kN is how a pack's
    spec writes 1125 N.
    """
    match = _THREE_DECIMALS.fullmatch(tidy(typed)) if isinstance(typed, str) else None
    if match is None or key.high is None or not (match[2].endswith("0") or key.kind is QuantityType.MASS):
        return ""
    larger = "".join(match.groups())
    return larger if _reads_in_range(key, larger) else ""


def _grade(key: Parameter, text: str) -> str:
    """Read a grade. The checks take a steel's stiffness and fatigue strength, so most parts can be of nothing else."""
    grade = material(text)
    if not grade.is_steel and grade.name not in key.besides_steel:
        allowed = " or ".join(("steel", *key.besides_steel))
        raise InputError(f"{grade.name} is a {grade.family}, and this part must be of {allowed}.")
    return grade.name


def _flag(text: str) -> bool:
    if text.casefold() not in _FLAGS:
        raise InputError(f"{quoted(text)} is neither true nor false.")
    return _FLAGS[text.casefold()]


def _choice(key: Parameter, text: str) -> str:
    if not key.choices and text.isprintable():  # a designation, which the machine looks up in a table of standards
        return text
    designation = re.sub(r"(?i)^HE ?([0-9]+) ?([ABM])$", r"HE\2\1", text).removesuffix('"')  # HE 200 B, G1/2"
    choice = find(designation, key.choices)
    if choice is None:
        listed = advice(text, key.choices, "choices") if key.choices else ""
        raise InputError(f"{quoted(text)} is not a choice. {listed}".strip())
    return choice
