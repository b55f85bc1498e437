"""The sizes in which a power unit's parts are sold."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from calcs.standards.hoses import PipeEnds
from calcs.standards.tables import SLACK, figures, numbers, rows

PRECISION_TUBE_LIMIT = 50.0  # the largest outside that takes a cutting ring; above it, pipe is flanged
LARGEST_SINGLE_VANE = 269.0  # cm³
_TALLEST_DIRECT_VALVE = 150
LARGEST_CORE = 300.0  # mm²; a greater section is shared between cables


@dataclass(frozen=True)
class Motor:
    frame: str
    power: float
    flange: float
    circle: float
    spigot: float
    screw: float
    body: float
    length: float
    mass: float
    current: float  # A, at full load and 400 V

    @property
    def efficiency_class(self) -> str:
        """The class that Regulation (EU) 2019/1781 asks of a four-pole motor."""
        return "IE4" if 75 <= self.power <= 200 else "IE3"


@dataclass(frozen=True)
class Valve:
    size: str
    surface: str
    studs: str
    flow: float
    length: float
    width: float
    height: float
    block: float
    plate: float
    mass: float

    @property
    def is_piloted(self) -> bool:
        return self.height > _TALLEST_DIRECT_VALVE


class Pipe(NamedTuple):
    outside: float
    wall: float

    @property
    def bore(self) -> float:
        return max(self.outside - 2 * self.wall, 0.0)

    @property
    def size(self) -> str:
        return f"Ø{self.outside:g} × {self.wall:g}"


@cache
def series(name: str) -> tuple[float, ...]:
    return next(numbers(row["sizes"]) for row in rows("power_unit_series") if row["series"] == name)


@cache
def motors() -> tuple[Motor, ...]:
    return tuple(Motor(row["frame"], **figures(row, "frame")) for row in rows("motors"))


def motor(power: float) -> Motor:
    """Return the frame that a motor of this power comes in, or the largest if none is enough."""
    return next((each for each in motors() if each.power >= power - SLACK), motors()[-1])


@cache
def valves() -> dict[str, Valve]:
    """Return the directional valves by size, smallest first."""
    words = ("size", "surface", "studs")
    return {
        row["size"]: Valve(row["size"], row["surface"], row["studs"], **figures(row, *words))
        for row in rows("directional_valves")
    }


@cache
def pipes() -> tuple[Pipe, ...]:
    """Return the pipes in order of outside diameter, and then of wall."""
    return tuple(Pipe(float(row["outside"]), wall) for row in rows("hydraulic_pipes") for wall in numbers(row["walls"]))


@cache
def usual_port(outside: float, ends: PipeEnds) -> str:
    """Return the port that a pipe's ends fit. A size that is not listed takes that of the next above."""
    listed = rows("hydraulic_pipes")
    row = next((row for row in listed if float(row["outside"]) >= outside - SLACK), listed[-1])
    return f"{ends.name.removesuffix('s')} DN {row['flange']}" if ends.is_flanged else row["thread"]


@cache
def cables() -> dict[float, float]:
    """Return the current that each section of cable carries at 30 °C."""
    return {float(row["section"]): float(row["current"]) for row in rows("cables")}
