"""The power circuit: the supply, its protection, the motor's starter and the 24 V supply."""

import math
from dataclasses import dataclass
from enum import Enum

from calcs.electrical.builder import ControlBuilder
from calcs.electrical.logic import Condition, Signal
from calcs.electrical.wiring import (
    CONTROLLER,
    CONTROLLER_PLUS,
    EARTH,
    PHASES,
    PLUS,
    PULSES,
    ZERO,
    Element,
    Pole,
    Section,
    Symbol,
)
from calcs.elements.mains import Mains
from calcs.hydraulics import formulas, series
from calcs.hydraulics.unit import CABLE_LENGTH, Unit, motor_current
from calcs.standards.tables import next_size

_THREE_POLES: tuple[Pole, ...] = (("1", "2"), ("3", "4"), ("5", "6"))
_LARGEST_PLUGGED = 32.0  # A
BREAKING_CAPACITY = "10 kA or more"
_CHANGE_OVER = 0.05  # s, for the star contactor's arc to die before the delta one shuts
_WINDING_SHARE = 3**-0.5  # of the line's current, in delta


class Starter(Enum):
    DIRECT = "Direct-on-line"
    STAR_DELTA = "Star-delta"
    DOUBLED = "Two contactors in series"  # for a motor whose stopping is what stops the machine


@dataclass(frozen=True, kw_only=True)
class Feed:
    """A motor, and the supply and switchgear that feed it."""

    mains: Mains
    power: float
    starter: Starter
    breaker_rating: float
    core_section: float
    cable_count: int = 1
    has_fan: bool = False  # on an oil cooler
    has_inverter: bool = False

    @property
    def current(self) -> float:
        return motor_current(self.power, voltage=self.mains.voltage)

    @property
    def overload_setting(self) -> str:
        """Write the overload relay's setting. In a star-delta starter the relay carries a winding's current."""
        if self.starter is Starter.STAR_DELTA:
            return f"{_WINDING_SHARE * self.current:.1f} A in the delta"
        return f"{self.current:.1f} A"

    @property
    def residual_rating(self) -> str:
        """Write the residual-current device's rating. A large motor or an inverter leaks too much for 30 mA."""
        if self.has_inverter:
            return "300 mA, type B"  # it can leak direct current
        return "300 mA, type A, delayed" if self.breaker_rating > _LARGEST_PLUGGED else "30 mA, type A"

    @property
    def bond_section(self) -> float:
        return min(max(self.earth_section, 6.0), 25.0)

    @property
    def earth_section(self) -> float:
        """Return the section of the earth conductor beside each cable."""
        least = formulas.earth_section(self.core_section)
        return next_size(series.cables(), least) or least

    @property
    def motor_cores(self) -> int:
        return 6 if self.starter is Starter.STAR_DELTA else 3

    @property
    def star_time(self) -> float:
        """Return the time in star, in s. The pump starts unloaded; the rule is an estimate."""
        return round(2 + math.sqrt(self.power) / 3)


def unit_feed(unit: Unit) -> Feed:
    return Feed(
        mains=unit.demand.mains,
        power=unit.sizes.motor_power,
        starter=Starter.STAR_DELTA if unit.is_star_delta else Starter.DIRECT,
        breaker_rating=unit.sizes.breaker_rating,
        core_section=unit.core_section,
        cable_count=unit.cable_count,
        has_fan=bool(unit.sizes.cooler_power),
    )


def coil(tag: str) -> Element:
    return Element(tag, Symbol.COIL, (("A1", "A2"),))


def _three_pole(tag: str, symbol: Symbol) -> Element:
    return Element(tag, symbol, _THREE_POLES)


def _supply(panel: ControlBuilder, feed: Feed, prefix: str) -> None:
    several = f"{feed.cable_count} in parallel, each " if feed.cable_count > 1 else ""
    cable = (
        f"{several}3 × {feed.core_section:g} mm² and an earth of {feed.earth_section:g} mm², at most {CABLE_LENGTH:g} m"
    )
    panel.device("Supply cable", f"{prefix}cable", tag="W1", place="Supply", rating=cable)
    panel.device(
        "Main breaker",
        f"{prefix}breaker",
        tag="Q1",
        legend="ISOLATOR",
        rating=f"{feed.breaker_rating:g} A, {BREAKING_CAPACITY}",
    )
    panel.device("Residual-current device", f"{prefix}residual_device", tag="Q2", rating=feed.residual_rating)
    # The supply comes in at the foot of the sheet, so each device's line side is its lower one.
    upwards: tuple[Pole, ...] = (("2", "1"), ("4", "3"), ("6", "5"))
    incoming = Element("W1", Symbol.SUPPLY, tuple((phase, "") for phase in PHASES))
    protection = Element("Q2", Symbol.RESIDUAL_DEVICE, upwards), Element("Q1", Symbol.BREAKER, upwards)
    panel.branch(Section.POWER, f"Supply, {feed.mains}, TN or TT, clockwise", PHASES, (*protection, incoming))
    panel.branch(Section.POWER, "Earth of the supply", ("",), (Element("W1", Symbol.SUPPLY, (("", EARTH),)),), (EARTH,))


def _control_supply(panel: ControlBuilder, prefix: str) -> None:
    panel.device("Control breaker", f"{prefix}control_breaker", tag="Q3", rating=f"6 A, {BREAKING_CAPACITY}")
    panel.device("Control supply", f"{prefix}control_supply", tag="U1", rating="24 V DC, 10 A")
    panel.device("Electronic protector", f"{prefix}protector", tag="Q4", rating="2 A")
    elements = (
        Element("Q3", Symbol.BREAKER, _THREE_POLES[:2]),
        Element("U1", Symbol.CONVERTER, (("L1", "+"), ("L2", "-"))),
    )
    section = Section.CONTROL_SUPPLY
    panel.branch(section, "24 V DC, 10 A", PHASES[:2], elements, (CONTROLLER_PLUS, ZERO))
    panel.branch(
        section,
        "For switches and sensors",
        (CONTROLLER_PLUS,),
        (Element("Q4", Symbol.BREAKER, _THREE_POLES[:1]),),
        (PLUS,),
    )
    panel.branch(
        section, "Earth of the 24 V supply", ("",), (Element("U1", Symbol.CONVERTER, (("", EARTH),)),), (EARTH,)
    )
    panel.device("Earthing link", f"{prefix}earthing_link", tag="X3")
    panel.branch(
        section, "0 V is earthed here only", (ZERO,), (Element("X3", Symbol.TERMINAL, (("1", "2"),)),), (EARTH,)
    )
    controller = Element(CONTROLLER, Symbol.CHANNEL, (("A1", PULSES[0]), ("A2", PULSES[1])))
    panel.branch(section, "Controller, and its test pulses", (CONTROLLER_PLUS, ZERO), (controller,), PULSES)


def _motor(panel: ControlBuilder, tag: str, title: str, *before: Element, is_in_delta: bool = False) -> None:
    far_ends = ("U2", "V2", "W2") if is_in_delta else ("",) * 3
    windings = Element(tag, Symbol.MOTOR, tuple(zip(("U1", "V1", "W1"), far_ends, strict=True)))
    panel.branch(Section.POWER, title, PHASES, (*before, windings), far_ends)
    inverters = (each.tag for each in before if each.symbol is Symbol.CONVERTER)
    earthed = (
        Element(tag, Symbol.SUPPLY, (("", EARTH),)),
        *(Element(each, Symbol.SUPPLY, (("PE2", EARTH),)) for each in inverters),
    )
    panel.branch(Section.POWER, f"Earth of {tag}", ("",), earthed, (EARTH,))


def contactors(feed: Feed) -> tuple[str, ...]:
    return ("K1", "K2", "K3")[: {Starter.DIRECT: 1, Starter.DOUBLED: 2, Starter.STAR_DELTA: 3}[feed.starter]]


def _motor_protection(panel: ControlBuilder, feed: Feed, prefix: str) -> tuple[Element, list[Element]]:
    """Add the overload relay, or the inverter that does its work. Return its poles, and its contact that trips."""
    if feed.has_inverter:
        panel.device(
            "Inverter", "inverter", tag="U2", place="Inverter", rating=f"Motor's current {feed.overload_setting}"
        )
        poles = Element("U2", Symbol.CONVERTER, tuple(zip(PHASES, "UVW", strict=True)))
        return poles, [Element("U2", Symbol.MAKE_CONTACT, (("RC", "RA"),))]
    share = f"{_WINDING_SHARE:.2f} × " if feed.starter is Starter.STAR_DELTA else ""
    rating = f"Set to {share}the current on the motor's plate: about {feed.overload_setting}"
    panel.device("Overload relay", f"{prefix}overload_relay", tag="F10", rating=rating)
    return _three_pole("F10", Symbol.OVERLOAD), [Element("F10", Symbol.BREAK_CONTACT, (("95", "96"),))]


def power_circuit(panel: ControlBuilder, feed: Feed, *, prefix: str, motor_role: str) -> tuple[Signal, Signal]:
    """Add the power circuit. Return the inputs that show a cool motor, and that every contactor is open.

    `prefix` starts the roles of the switchgear.
    """
    _supply(panel, feed, prefix)
    panel.notes.append(
        f"Bond the cabinet, the machine, its guard and the tank to PE in {feed.bond_section:g} mm², and the cabinet's "
        "door too."
    )
    _control_supply(panel, prefix)
    names = (
        "Line contactor",
        "Star contactor" if feed.starter is Starter.STAR_DELTA else "Second contactor",
        "Delta contactor",
    )
    for tag, name in zip(contactors(feed), names, strict=False):
        panel.device(name, f"{prefix}starter", tag=tag, rating=f"{feed.starter.value}, {feed.power:g} kW")
    cable = f"{feed.motor_cores} × {feed.core_section:g} mm² and earth"
    several = f", {feed.cable_count} times" if feed.cable_count > 1 else ""
    rating = f"{feed.power:g} kW, {feed.mains}, {feed.current:.1f} A; cable {cable}{several}"
    # An inverter's cable runs straight to the motor, through no terminal.
    panel.device(
        "Pump's motor", motor_role, tag="M1", place="Inverter" if feed.has_inverter else "Motor", rating=rating
    )
    in_line = [
        _three_pole(tag, Symbol.CONTACTOR) for tag in ("K1", "K2")[: 2 if feed.starter is Starter.DOUBLED else 1]
    ]
    protector, trips = _motor_protection(panel, feed, prefix)
    _motor(panel, "M1", f"Pump, {feed.power:g} kW", *in_line, protector, is_in_delta=feed.starter is Starter.STAR_DELTA)
    if feed.starter is Starter.STAR_DELTA:
        panel.branch(Section.POWER, "Delta", PHASES, (_three_pole("K3", Symbol.CONTACTOR),), ("W2", "U2", "V2"))
        panel.branch(Section.POWER, "Star", ("Star",) * 3, (_three_pole("K2", Symbol.CONTACTOR),), ("W2", "U2", "V2"))
    if feed.has_fan:
        panel.device("Fan's breaker", f"{prefix}fan_starter", tag="Q5", rating="Set to the fan's plate")
        trips.append(panel.contact("Q5", Symbol.MAKE_CONTACT))
    is_cool = panel.switched("motor_cool", "No motor's protection has tripped", *trips)
    mirrors = (panel.contact(tag, Symbol.BREAK_CONTACT) for tag in contactors(feed))
    return is_cool, panel.switched("contactors_open", "Every contactor is open", *mirrors)


def starter(panel: ControlBuilder, feed: Feed, running: Condition) -> Condition:
    """Add the coils of a direct or star-delta starter. Return what is true once the pump may be loaded."""
    line = panel.output("line_contactor", running, "Line contactor", coil("K1"))
    if feed.starter is not Starter.STAR_DELTA:
        return line
    is_up = panel.delay("up_to_speed", running, feed.star_time, "Start in star, and pause before delta.")
    is_dead = panel.delay("star_has_opened", is_up, _CHANGE_OVER)
    panel.output("star_contactor", running & ~is_up, "Star", panel.contact("K3", Symbol.BREAK_CONTACT), coil("K2"))
    return panel.output("delta_contactor", is_dead, "Delta", panel.contact("K2", Symbol.BREAK_CONTACT), coil("K3"))


def fan(panel: ControlBuilder, running: Condition, *, prefix: str) -> None:
    """Add the fan of the oil cooler, which runs with the pump while the oil is warm."""
    panel.device("Fan's contactor", f"{prefix}fan_starter", tag="K4")
    panel.device("Cooler's fan", f"{prefix}cooler", tag="M2", place="Fan", rating="Cable 3 × 1.5 mm² and earth")
    thermostat = panel.device("Thermostat", f"{prefix}cooler", letter="B", place="Thermostat", rating="Shuts at 45 °C")
    _motor(panel, "M2", "Cooler's fan", _three_pole("Q5", Symbol.BREAKER), _three_pole("K4", Symbol.CONTACTOR))
    is_warm = panel.switched("oil_warm", "The oil is warm", panel.contact(thermostat, Symbol.MAKE_CONTACT))
    panel.output("fan_contactor", running & is_warm, "Cooler's fan", coil("K4"))
