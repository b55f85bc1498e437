"""The formats of a spec file, and how a file of the first is read today.

In format 1, `bed_height` and `folded_angle` were raised as far as the design needed, and Ramwright wrote their
defaults into every spec. Today a stated value must be met. So a default that Ramwright wrote is not taken as stated.
"""

from collections.abc import Mapping
from typing import NamedTuple

from calcs.core.parameter import Value
from calcs.errors import InputError

FORMAT = 2


class _WrittenDefault(NamedTuple):
    key: str
    value: float
    written_with: str  # the other duty keys that format 1 always wrote, which tell its files from typed ones


_FORMAT_1 = {
    "frame-press": _WrittenDefault(
        "bed_height", 900.0, "force pressure stroke span work_speed tool_mass cycles voltage"
    ),
    "scissor-lift": _WrittenDefault(
        "folded_angle", 10.0, "persons equipment_mass lift_height stages slope safety_factor wind_pressure lift_time"
    ),
}


def stated_format(typed: object) -> int:
    """Return the format that a file states, or 1 if it states none."""
    if typed is None:
        return 1
    if type(typed) is not int or typed < 1:
        raise InputError(f"format: must be a whole number, such as {FORMAT}. It may also be left out.")
    if typed > FORMAT:
        raise InputError(f"format: this spec was written by a later Ramwright. This one reads formats up to {FORMAT}.")
    return typed


def written_defaults(machine: str, duty: Mapping[str, Value]) -> frozenset[str]:
    """Return the keys of a format 1 duty that hold a default which Ramwright wrote, and which may give way."""
    default = _FORMAT_1.get(machine)
    if default and duty.get(default.key) == default.value and duty.keys() >= set(default.written_with.split()):
        return frozenset({default.key})
    return frozenset()
