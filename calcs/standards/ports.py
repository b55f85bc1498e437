"""Threaded hydraulic ports of ISO 1179-1."""

from dataclasses import dataclass
from functools import cache

from calcs.errors import InputError
from calcs.standards.tables import figures, rows
from calcs.standards.threads import Thread, pipe


@dataclass(frozen=True)
class Port:
    """A threaded port. `depth` is that of the full thread; `spot_face` and `flow_bore` are diameters."""

    thread: Thread
    depth: float
    drill_depth: float
    spot_face: float
    flow_bore: float


@cache
def ports() -> tuple[Port, ...]:
    """Return the ports from G1/4 to G2, smallest first."""
    return tuple(Port(pipe(row["thread"]), **figures(row, "thread")) for row in rows("ports"))


@cache
def port(designation: str) -> Port:
    by_thread = {listed.thread: listed for listed in ports()}
    try:
        return by_thread[pipe(designation)]
    except (InputError, KeyError):
        known = ", ".join(thread.designation for thread in by_thread)
        raise InputError(f"There is no port {designation!r}. The ports are {known}.") from None
