"""Catalogue centre-hole cylinders, and the hand pumps and hoses that drive them."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

from calcs.core.errors import InputError
from calcs.standards.tables import figures, numbers, rows
from calcs.standards.threads import Thread, unified

MAKER = "Power Team"
HOSE_MODEL = "9756"
COUPLER_MODEL = "9798"
HOSE_BORE = 6.4
HOSE_LENGTH = 1800.0

_COLUMN_WORDS = {"outside": "outside diameter", "ram": "ram diameter"}


@dataclass(frozen=True)
class HollowCylinder:
    """Double-acting. `area` is the pushing area; `doubtful` names the figures that the source left unclear."""

    model: str
    made_to_order: bool
    rated_pressure: float
    area: float
    stroke: float
    closed_height: float
    outside: float
    collar_thread: Thread | None
    collar_length: float
    ram: float
    centre_hole: float
    ram_thread: Thread
    mass: float
    doubtful: tuple[str, ...]


@dataclass(frozen=True)
class HandPump:
    """`effort` is on the lever at the rated pressure. Volumes are in cm³."""

    model: str
    rated_pressure: float
    effort: float
    stroke_volume: float
    usable_oil: float
    length: float
    width: float
    height: float
    mass: float
    doubtful: tuple[str, ...]


_Line = TypeVar("_Line", HollowCylinder, HandPump)


def _doubts(cell: str) -> tuple[str, ...]:
    return tuple(_COLUMN_WORDS.get(column, column.replace("_", " ")) for column in cell.split())


@cache
def hollow_cylinders() -> tuple[HollowCylinder, ...]:
    """Smallest first."""
    return tuple(
        HollowCylinder(
            model=row["model"],
            made_to_order=row["made_to_order"] == "yes",
            collar_thread=unified(*numbers(row["collar_thread"])) if row["collar_thread"] else None,
            ram_thread=unified(*numbers(row["ram_thread"])),
            doubtful=_doubts(row["doubtful"]),
            **figures(row, "model", "doubtful", "made_to_order", "collar_thread", "ram_thread"),
        )
        for row in rows("hollow_cylinders")
    )


@cache
def hand_pumps() -> tuple[HandPump, ...]:
    """The lightest to work first."""
    return tuple(
        HandPump(model=row["model"], doubtful=_doubts(row["doubtful"]), **figures(row, "model", "doubtful"))
        for row in rows("hand_pumps")
    )


def _named(lines: Iterable[_Line], model: str, what: str) -> _Line:
    by_model = {line.model: line for line in lines}
    if model not in by_model:
        raise InputError(f"There is no {what} {model!r}. The models are {', '.join(by_model)}.")
    return by_model[model]


@cache
def hollow_cylinder(model: str) -> HollowCylinder:
    return _named(hollow_cylinders(), model, "hollow cylinder")


@cache
def hand_pump(model: str) -> HandPump:
    return _named(hand_pumps(), model, "hand pump")
