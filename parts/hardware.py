"""Standard bought items and consumables, as envelopes with lines that can be ordered."""

from calcs.standards import fasteners
from calcs.standards.materials import STEEL_DENSITY
from calcs.standards.threads import Thread, metric
from parts.features import Holes, Pocket, Step
from parts.forms import Block, Form, Turned
from parts.machining import threaded
from parts.outline import hexagon
from parts.part import BRIGHT, Bought, Charge, Consumable, EnvelopeSolid
from parts.placement import Z, at
from parts.volume import volume

THREAD_LOCKER = Consumable("thread_locker", "Thread locker", "Anaerobic, medium strength", "thread locker", "ml")
GREASE = Consumable("grease", "Grease", "Lithium EP2 with MoS2", "grease", "kg")


def hydraulic_oil(grade: str) -> Consumable:
    return Consumable("oil", "Hydraulic oil", grade, "hydraulic oil", "l")


def weld_filler(designation: str) -> Consumable:
    return Consumable(f"filler.{designation}", "Weld filler", designation, "weld filler", "kg")


def ring(outside: float, bore: float, length: float) -> Turned:
    return Turned((Step(outside, length),), (Step(bore, length),))


def _fastener(role: str, name: str, designation: str, form: Form, thread: Thread | None, start: float = 0) -> Bought:
    mass = volume(form) * STEEL_DENSITY
    charges = (Charge("fastener, each"), Charge("fastener, by mass", mass))
    return Bought(
        role,
        name,
        designation,
        charges,
        mass,
        (EnvelopeSolid(form, at(z=start)),),
        "Steel",
        (thread,) if thread else (),
    )


def _doubt(size: fasteners.CapScrew | fasteners.Nut | fasteners.Washer) -> str:
    """An unlisted size is only scaled from its neighbour, and the buyer must know."""
    return "" if size.is_standard else "; unlisted size: confirm it, or have it made"


def cap_screw(role: str, name: str, major: float, length: float, property_class: str = "10.9") -> Bought:
    """The head sits on z = 0 and the shank runs to -Z."""
    screw = fasteners.cap_screw(major)
    socket = Pocket(hexagon(screw.socket), screw.head_height / 2)
    form = Turned((threaded(screw.thread, length), Step(screw.head_diameter, screw.head_height)), features=(socket,))
    designation = f"ISO 4762 {screw.thread.designation} × {length:g}, class {property_class}"
    return _fastener(role, name, designation + _doubt(screw), form, screw.thread, -length)


def set_screw(role: str, name: str, major: float, length: float) -> Bought:
    """The point is at z = 0 and the body runs to +Z."""
    thread = metric(major)
    designation = f"ISO 4029 {thread.designation} × {length:g}, 45H"
    return _fastener(role, name, designation, Turned((threaded(thread, length),)), thread)


def nut(role: str, name: str, major: float, property_class: str = "10") -> Bought:
    """From z = 0 to its height, with two corners on X."""
    size = fasteners.nut(major)
    bore = Holes(size.thread.minor, size.height, ((0, 0, 0),), Z, thread=size.thread)
    designation = f"{size.standard} {size.thread.designation}, class {property_class}{_doubt(size)}"
    return _fastener(role, name, designation, Block(hexagon(size.across_flats), size.height, (bore,)), size.thread)


def washer(role: str, name: str, major: float) -> Bought:
    """From z = 0 to its thickness."""
    size = fasteners.washer(major)
    designation = f"ISO 7089 {major:g}, 300 HV{_doubt(size)}"
    return _fastener(role, name, designation, ring(size.outside, size.bore, size.thickness), None)


def circlip(role: str, name: str, shaft: float) -> Bought:
    """Seated in its groove, from z = 0 to its thickness."""
    size = fasteners.circlip(shaft)
    form = ring(size.groove_diameter + 2 * size.lug_height, size.groove_diameter, size.thickness)
    return _fastener(role, name, f"DIN 471 {shaft:g} × {size.thickness:g}", form, None)


NIPPLE_THREAD_LENGTH = 5.5


def grease_nipple(role: str, thread: Thread) -> Bought:
    """It seats on z = 0, with its thread running to -Z."""
    steps = (threaded(thread, NIPPLE_THREAD_LENGTH), Step(thread.major + 2, 3), Step(4.5, 3), Step(6.5, 4))
    envelope = (EnvelopeSolid(Turned(steps), at(z=-NIPPLE_THREAD_LENGTH)),)
    designation = f"DIN 71412 A {thread.designation}"
    return Bought(
        role,
        "Grease nipple",
        designation,
        (Charge("grease nipple"),),
        0.005,
        envelope,
        "Steel",
        (thread,),
        colour=BRIGHT,
    )
