"""Checks of flanges, trunnions and pins, and of the lengths that a machine asks for."""

import math

from calcs.core.check import Check, Checks
from calcs.elements.areas import disc_area, stress
from calcs.elements.fillets import fillet_shear
from calcs.elements.pinned_beams import round_modulus
from calcs.elements.preloaded_screws import screw_checks
from calcs.elements.round_plates import flange_stress
from calcs.elements.yokes import bored_modulus, ring_load_moment
from calcs.machines.cylinder.details import FORK_CLEARANCE, NIPPLE_THREAD
from calcs.machines.cylinder.judging import FEWEST_SCREWS, FLANGE_FORMULA, LOAD_KEYS, ON_A_DISC, SECTORS, fit, strength
from calcs.machines.cylinder.layout import Layout
from calcs.machines.cylinder.steel import steel_of
from calcs.standards.constants import STEEL_WEIGHT

_BUSH_PRESSURE = 80.0
_WELD_SHEAR = 110.0
_PIN_KEYS = ("pin_diameter", *LOAD_KEYS)
_BEAM = "Beam theory"


def weight_bound(layout: Layout) -> float:
    """More than the cylinder weighs, in N: a solid bar thicker and longer than it."""
    duty, sizes = layout.duty, layout.sizes
    length = duty.stroke + 4 * sizes.bore + 100 + (duty.closed_length or 0.0)
    return STEEL_WEIGHT * disc_area(sizes.barrel_outside + 30) * length


def mounting_screws(layout: Layout) -> Checks:
    """The push presses a rear-bearing flange on to its support, so its screws carry only the pull."""
    flange = layout.flange
    weight, force = weight_bound(layout), layout.pull if layout.duty.mounting == "flange" else layout.thrust
    values = {"F": force, "G": weight, "n": flange.circle.count}
    names, each = ("mounting_screws", "Mounting screws", ("head",)), (weight + force) / flange.circle.count
    yield from screw_checks(*names, flange.screw, each, LOAD_KEYS, ("{P} = ({F} + {G}) / {n}",), values)
    title = "Mounting screws: enough to share the load"
    yield fit("mounting_screws.count", title, "head", FEWEST_SCREWS, flange.circle.count, unit="screws")
    pitch = math.pi * flange.circle.diameter / flange.circle.count
    yield fit("mounting_screws.pitch", "Mounting screws: room between the heads", "head", 2 * flange.screw.major, pitch)


def flange_holes(layout: Layout) -> Checks:
    if layout.duty.mounting == "flange":
        flange, is_double = layout.flange, layout.sizes.port_b_count > 1
        needed = (layout.port_b.thread.major + flange.hole) / 2 + 3
        beside = min((abs(y) for x, y in flange.circle.points if x > 0 or is_double), default=flange.outside / 2)
        yield fit("flange.holes", "Flange: its holes clear port B", "head", needed, beside, ("speed", "pressure"))


def flange_thickness(layout: Layout) -> Checks:
    flange, root = layout.flange, layout.sizes.head_outside
    lever = (flange.circle.diameter - root) / 2
    values = {"F": layout.thrust, "e": lever, "c": root, "t": flange.thickness}
    bending, steel = flange_stress(layout.thrust, lever, root, flange.thickness), steel_of(layout, "head")
    yield strength("flange.bending", "Flange: bending", "head", bending, FLANGE_FORMULA, values, steel, 2, SECTORS)
    if layout.duty.mounting == "flange":
        yield fit("flange.port", "Flange: thickness for port B", "head", layout.port_zone, flange.thickness)


def flange_room(layout: Layout) -> Checks:
    """A front flange must leave port B behind it."""
    room = layout.sizes.gland_spigot_length + (layout.port_zone - 5 if layout.duty.mounting == "flange" else 0.0)
    yield fit("flange.room", "Flange: room on the head", "head", layout.flange.thickness, room)


def journals(layout: Layout) -> Checks:
    trunnion, steel, force = layout.trunnion, steel_of(layout, "trunnion"), layout.thrust
    journal = trunnion.journal_diameter
    bending, values = stress(force / 2 * journal / 2, round_modulus(journal)), {"F": force, "d": journal}
    formula = "({F}/2)·({d}/2) / (π·{d}³/32)"
    yield strength(
        "trunnion.journals", "Trunnion: bending of a journal", "trunnion", bending, formula, values, steel, 3, _BEAM
    )
    span, barrel = trunnion.side + journal, trunnion.barrel_outside
    bending = stress(ring_load_moment(force, span, barrel), bored_modulus(trunnion.side, barrel, trunnion.length))
    values = {**values, "s": span, "Do": barrel, "L": trunnion.length}
    formula = "({F}/2)·({s}/2 − {Do}/π) / ({d}·{L}²/6)"
    title = "Trunnion: bending of its block"
    yield strength("trunnion.block", title, "trunnion", bending, formula, values, steel, 2, _BEAM)


def trunnion_welds(layout: Layout) -> Checks:
    """The shrink fit is given no share of the load."""
    weld = layout.trunnion_weld
    shear = fillet_shear(layout.thrust, weld.size, 2 * weld.length)
    values, formula = (
        {"F": layout.thrust, "z": weld.size, "Do": layout.sizes.barrel_outside},
        "{F} / (0.7·{z}·2·π·{Do})",
    )
    names = "trunnion.welds", "Trunnion: shear in its two welds", ("trunnion", "tube")
    yield Check(*names, shear, _WELD_SHEAR, "MPa", formula, f"{_WELD_SHEAR:g}", values, "Throat shear", LOAD_KEYS)


def trunnion_fits(layout: Layout) -> Checks:
    (low, high), position, keys = layout.trunnion_range, layout.sizes.trunnion_position or 0.0, ("trunnion_position",)
    span = f"trunnion_position may be {low:g} to {high:g} mm" if low <= high else "it needs a longer stop_length"
    yield fit("trunnion.front", f"Trunnion: clear of the head ({span})", "trunnion", low, position, keys)
    yield fit("trunnion.rear", f"Trunnion: clear of the cap ({span})", "trunnion", position, high, keys)
    face = layout.trunnion.journal_diameter / 2
    yield fit(
        "trunnion.face", "Trunnion: room for the welds on its faces", "trunnion", layout.trunnion_weld.size + 2, face
    )


def pins(layout: Layout) -> Checks:
    duty, pivot, force = layout.duty, layout.pivot, layout.thrust
    pin = pivot.pin_diameter
    pressure, values = stress(force, pin * pivot.width), {"F": force, "d": pin, "b": pivot.width}
    names = "pin.bearing", "Bush: bearing pressure", ("bush",)
    limit = f"{_BUSH_PRESSURE:g}"
    yield Check(*names, pressure, _BUSH_PRESSURE, "MPa", "{F} / ({d}·{b})", limit, values, "Bronze, slow", _PIN_KEYS)
    lever = pivot.width / 4 + FORK_CLEARANCE + pivot.cheek / 2
    bending, values = stress(force / 2 * lever, round_modulus(pin)), {**values, "e": lever, "c": pivot.cheek}
    role, formula = "pin" if duty.supplies_pins else "bush", "({F}/2)·{e} / (π·{d}³/32)"
    steel, steps = steel_of(layout, "pin"), (f"{{e}} = {{b}}/4 + {FORK_CLEARANCE:g} + {{c}}/2",)
    yield strength(
        "pin.bending",
        f"Pin: bending, in {steel.grade}",
        role,
        bending,
        formula,
        values,
        steel,
        2,
        _BEAM,
        _PIN_KEYS,
        steps,
    )
    wall = pivot.radius - pivot.bush_outside / 2
    yield fit("pin.nipple", "Eye: wall for the grease nipple", "bush", 7.5, wall, _PIN_KEYS)
    if duty.supplies_pins and (shaft := pivot.circlip.shaft) != pin:
        yield fit("pin.circlip", "Pin: a circlip is made for it", "pin", max(pin, shaft), min(pin, shaft))
    if duty.mounting == "clevis":
        yield _net_section(layout, "lug", "Lug")
        area, steel = disc_area(max(pivot.lug_shank, 0.0)), steel_of(layout, "lug")
        values, title = {"F": force, "d": pivot.lug_shank}, "Lug: stress in its weld"
        yield strength("lug.weld", title, "lug", stress(force, area), ON_A_DISC, values, steel, 2.5, remedies=_PIN_KEYS)


def eye_section(layout: Layout) -> Checks:
    yield _net_section(layout, "eye", "Rod eye")


def _net_section(layout: Layout, role: str, name: str) -> Check:
    pivot = layout.pivot
    area = (pivot.radius - pivot.bush_outside / 2) * (2 * pivot.width - NIPPLE_THREAD.major)
    values = {"F": layout.pull, "R": pivot.radius, "D": pivot.bush_outside, "b": pivot.width, "d": NIPPLE_THREAD.major}
    steel, title = steel_of(layout, role), f"{name}: net section at the pin"
    demand, formula = stress(layout.pull, area), "{F} / (({R} − {D}/2)·(2·{b} − {d}))"
    return strength(f"{role}.net_section", title, role, demand, formula, values, steel, 3, remedies=_PIN_KEYS)


def as_asked(layout: Layout) -> Checks:
    """The closed length fits, and no imposed size contradicts the duty key of the same name."""
    title, least = "Closed length: room for the cylinder", layout.least_closed_length
    if layout.duty.closed_length or least != layout.sizes.closed_length:
        yield fit("closed_length", title, "rod", least, layout.sizes.closed_length, ("closed_length",))
    for name in ("closed_length", "pin_diameter", "trunnion_position"):
        asked, size = getattr(layout.duty, name), getattr(layout.sizes, name)
        if asked is not None and asked != size:
            title = f"The imposed {name} is the duty's"
            yield fit(f"{name}.as_asked", title, "rod", max(asked, size), min(asked, size), (name,))
