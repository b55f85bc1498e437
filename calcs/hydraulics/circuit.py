"""A hydraulic circuit as a plain value: what is joined to what. It says nothing of where anything is drawn.

A port is named "tag.port". A `Line` joins two or more ports, and every port is on exactly one line, except the
tank's, which ends any number. A lift that rises on its pump and sinks under its own weight:

    Circuit(
        components=(
            CircuitComponent("T1", Device.TANK, "pack", ("8 l",)),
            CircuitComponent("P1", Device.FIXED_PUMP, "pack", ("6 l/min",)),
            CircuitComponent("M1", Device.MOTOR, "pack", ("2.2 kW",), on="P1"),
            CircuitComponent("V1", Device.RELIEF, "pack", ("150 bar",)),
            CircuitComponent("V2", Device.CHECK, "pack"),
            CircuitComponent("V3", Device.POPPET, "pack", solenoids=("Y1",)),
            CircuitComponent("H1", Device.HOSE, "hose", ("DN 10",)),
            CircuitComponent("V4", Device.POPPET, "holding_valve", solenoids=("Y2",), manual=True),
            CircuitComponent("A1", Device.CYLINDER, "cylinder", ("Ø100/70 × 535",)),
        ),
        lines=(
            Line(("T1.T", "P1.in")),
            Line(("P1.out", "V1.in", "V2.in"), flow=6),
            Line(("V1.out", "T1.T")),
            Line(("V2.out", "V3.out", "H1.in")),
            Line(("V3.in", "T1.T")),
            Line(("H1.out", "V4.in")),
            Line(("V4.out", "A1.A"), "G3/8"),
            Line(("A1.B", "T1.T")),
        ),
        enclosures=("pack",),
        schedule=(ScheduleRow("Y1, Y2", "Solenoid, 24 V DC", "Lower"),),
    )

The diagram can lay out a circuit of this shape:

- One pump draws from the tank and feeds either a row of 4/3 valves, whose T ports share a way back, or cylinders.
- Each 4/3 valve feeds one cylinder or several in parallel.
- Any of those ways holds two-port devices in series, each alone or with others in parallel.
- From any line hang instruments, and chains of two-port devices that end in the tank.
- A cylinder fed without a 4/3 valve has its port B on a line to the tank.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

_THROUGH = ("in", "out")
_FOUR_WAY = ("P", "T", "A", "B")


class Device(Enum):
    """A kind of component, with the names of its ports."""

    TANK = ("Tank", ("T",))
    BREATHER = ("Filler breather", ())  # `on` the tank
    LEVEL_GAUGE = ("Level gauge", ())  # `on` the tank
    MOTOR = ("Electric motor", ())  # `on` its pump
    FIXED_PUMP = ("Fixed pump", _THROUGH)
    VARIABLE_PUMP = ("Variable pump", (*_THROUGH, "L"))  # L is the case drain
    HAND_PUMP = ("Hand pump", _THROUGH)
    STRAINER = ("Suction strainer", _THROUGH)
    FILTER = ("Filter", _THROUGH)
    COOLER = ("Oil cooler", _THROUGH)
    CHECK = ("Check valve", _THROUGH)  # free from in to out
    RELIEF = ("Relief valve", _THROUGH)  # opens on the pressure at in
    COUNTERBALANCE = ("Counterbalance valve", _THROUGH)  # free from in to out; holds the load on out
    THROTTLE = ("Throttle", _THROUGH)
    FLOW_CONTROL = ("Flow control valve", _THROUGH)  # pressure compensated, metering from in to out
    NORMALLY_OPEN = ("2/2 valve, normally open", _THROUGH)
    POPPET = ("2/2 poppet valve, normally closed", _THROUGH)  # free from in to out; holds out until it is worked
    DOUBLE_POPPET = ("2/2 poppet valve, holding both ways", _THROUGH)
    CLOSED_CENTRE = ("4/3 valve, closed centre", _FOUR_WAY)
    TANDEM_CENTRE = ("4/3 valve, P to T in the centre", _FOUR_WAY)
    GAUGE = ("Pressure gauge", ("P",))
    TEST_POINT = ("Test point", ("P",))
    TRANSDUCER = ("Pressure transducer", ("P",))
    HOSE = ("Hose", _THROUGH)
    COUPLING = ("Quick coupling", _THROUGH)
    CYLINDER = ("Cylinder", ("A", "B"))  # A is the cap end

    def __init__(self, title: str, ports: tuple[str, ...]) -> None:
        self.title = title
        self.ports = ports


PUMPS = (Device.FIXED_PUMP, Device.VARIABLE_PUMP, Device.HAND_PUMP)
INSTRUMENTS = (Device.GAUGE, Device.TEST_POINT, Device.TRANSDUCER)
FOUR_WAY_VALVES = (Device.CLOSED_CENTRE, Device.TANDEM_CENTRE)


@dataclass(frozen=True)
class CircuitComponent:
    """One valve, pump, cylinder or other device in a circuit."""

    tag: str  # short and unique, such as "V1"
    kind: Device
    role: str  # of the part, bought item or group that it is, or is built into
    settings: tuple[str, ...] = ()  # a few words each, lettered beside the symbol: "275 bar"
    name: str = ""  # in the list of components; by default the kind's title
    on: str = ""  # for a device without ports, the tag of the one that carries it
    solenoids: tuple[str, ...] = ()  # a 4/3 valve's first joins P to A; a valve without any has a lever
    manual: bool = False  # a solenoid valve that can also be worked by hand
    is_monitored: bool = False  # a switch shows that it is shut
    is_piloted: bool = False  # a 4/3 valve whose solenoids work a pilot stage
    has_bypass: bool = False  # a filter or a cooler
    by_way_of: str = ""  # the passage of a manifold through which it drains to the tank
    opens_at: float | None = None  # MPa: the setting of a relief or counterbalance valve, for the single-fault test

    @property
    def ports(self) -> tuple[str, ...]:
        return tuple(self.port(name) for name in self.kind.ports)

    def port(self, name: str) -> str:
        """Return the name by which a line knows one of its ports."""
        return f"{self.tag}.{name}"


@dataclass(frozen=True)
class Line:
    """A pipe, hose or drilling that joins ports."""

    ports: tuple[str, ...]
    size: str = ""  # "Ø30 × 2.5"; none for a passage in a manifold
    flow: float | None = None  # the greatest, in l/min
    role: str = ""  # of the pipe in the bill of materials


class ScheduleRow(NamedTuple):
    """A line of the schedule of solenoids."""

    tag: str
    name: str
    rating: str
    role: str = ""


class PipeRow(NamedTuple):
    """A line of the schedule of pipes. In its ends, "[[role]]" becomes that part's number."""

    role: str
    start: str
    end: str
    size: str
    length: float
    fittings: str
    loss: float  # MPa, at its greatest flow


class StackRow(NamedTuple):
    """A stack of valves on a sub-plate. The diagram lists it, and draws a chain line round it."""

    name: str
    size: str  # "NG16"
    base: str  # the sub-plate's role
    layers: tuple[tuple[str, ...], ...]  # the roles in each, from the sub-plate outwards
    studs: str  # their role
    tags: tuple[str, ...]


class CycleStep(NamedTuple):
    """A line of the step chart."""

    name: str
    solenoids: str  # those that are on
    interlocks: str  # what must hold for it to start, and while it runs
    ends_on: str
    time: float  # s


@dataclass(frozen=True)
class Circuit:
    components: tuple[CircuitComponent, ...]
    lines: tuple[Line, ...]
    schedule: tuple[ScheduleRow, ...] = ()
    enclosures: tuple[str, ...] = ()  # roles of bought units that hold several components, each drawn in a chain line
    notes: tuple[str, ...] = ()  # "[[role]]" becomes that part's number
    steps: tuple[CycleStep, ...] = ()  # of an automatic cycle, in order
    pipes: tuple[PipeRow, ...] = ()
    stacks: tuple[StackRow, ...] = ()
    motion_coils: Mapping[tuple[str, str], str] = field(default_factory=dict, hash=False)  # by service and motion
    loading_coils: tuple[str, ...] = ()  # on with every motion, to load the pump and let it through
    slowing_coil: str = ""  # gives the working speed

    @property
    def roles(self) -> frozenset[str]:
        """Return the role of everything that the bill of materials must hold."""
        named: tuple[CircuitComponent | Line | ScheduleRow, ...] = (*self.components, *self.lines, *self.schedule)
        return frozenset(entry.role for entry in named if entry.role)

    def faults(self) -> Iterator[str]:
        """Yield a sentence for each repeated tag, and for each port or line that is wrongly connected."""
        tags = Counter(component.tag for component in self.components)
        yield from (f"{count} components have the tag {tag}" for tag, count in tags.items() if count > 1)
        uses = Counter(port for line in self.lines for port in line.ports)
        for component in self.components:
            if not component.ports and component.on not in tags:
                yield f"{component.tag} is on nothing"
            for port in component.ports:
                count = uses.pop(port, 0)
                if not count:
                    yield f"port {port} is not connected"
                elif count > 1 and component.kind is not Device.TANK:
                    yield f"port {port} is on {count} lines"
        known = {port for component in self.components for port in component.ports}
        yield from (f"a line ends at {port}, which is no port" for port in uses if port not in known)
        yield from (f"the line at {', '.join(line.ports)} leads nowhere" for line in self.lines if len(line.ports) < 2)
