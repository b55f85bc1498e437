"""Single-acting rams with a spring return, as workshop presses use them."""

from dataclasses import dataclass
from functools import cache

from calcs.standards.tables import figures, numbers, rows
from calcs.standards.threads import Thread, unified

RAM_RATING = 70.0  # MPa


@dataclass(frozen=True)
class Ram:
    size: str
    area: float
    plunger: float
    outside: float
    collar_thread: Thread
    collar_length: float
    dead_length: float


@cache
def rams() -> dict[str, Ram]:
    """Return the rams by size, smallest first."""
    return {
        row["size"]: Ram(
            size=row["size"],
            collar_thread=unified(*numbers(row["collar_thread"])),
            **figures(row, "size", "collar_thread"),
        )
        for row in rows("rams")
    }
