"""Lifting eye bolts of DIN 580."""

from dataclasses import dataclass
from functools import cache

from calcs.standards.tables import figures, rows
from calcs.standards.threads import Thread, metric


@dataclass(frozen=True)
class EyeBolt:
    """A lifting eye bolt.

    `outside` and `inside` are the ring's diameters, `height` is from the collar's seat, and `inclined_load` is in kg.
    """

    thread: Thread
    shank: float
    collar: float
    outside: float
    inside: float
    height: float
    inclined_load: float


@cache
def eye_bolts() -> dict[str, EyeBolt]:
    """Return the eye bolts by thread, from "M12" up. The result is shared: do not change it."""
    return {f"M{row['size']}": EyeBolt(metric(float(row["size"])), **figures(row, "size")) for row in rows("eye_bolts")}
