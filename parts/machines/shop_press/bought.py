"""The ram, the pump, the winch and the screens. They are ordered by rating, and their sizes are estimates."""

from calcs.elements.mains import Mains
from calcs.hydraulics.formulas import flow_for
from calcs.hydraulics.plumbing import bar
from calcs.machines.shop_press import loads
from calcs.machines.shop_press.checks import PLUNGER_YIELD
from calcs.machines.shop_press.geometry import LINCH_PIN, NOSE, SCREEN_GAP, Layout
from calcs.standards.hollow_cylinders import HOSE_BORE, HOSE_LENGTH
from calcs.standards.materials import STEEL_DENSITY
from calcs.standards.rams import RAM_RATING
from calcs.standards.tables import round_up
from parts.envelopes import box_solid, round_solid
from parts.features import Step
from parts.forms import Turned
from parts.guarding import PANEL_FRAME, SAFETY_RED, SAFETY_YELLOW
from parts.hardware import fastener_charges
from parts.machining import threaded
from parts.part import BRIGHT, Bought, Charge, EnvelopeSolid
from parts.placement import MINUS_X, MINUS_Y, X, at
from parts.volume import volume

SAFE_SPEED = 10.0  # mm/s, the most at which a held button alone guards a press; recalled from ISO 16092-3
_OIL_RESERVE = 1.2
_RAM_BASE = 40.0
_POLYCARBONATE = 1.2e-6  # kg/mm³
_FRAME_MASS = 1.1e-3  # kg/mm


def _sized(price: str, size: float) -> tuple[Charge, Charge]:
    return Charge(price), Charge(f"{price}, by size", round(size, 3))


def oil_needed(press: Layout) -> float:
    return round_up(_OIL_RESERVE * loads.oil_volume(press) / 1e6, 0.5)  # litres


def ram(press: Layout, extension: float) -> Bought:
    """Return the ram, which points along +Z with the root of its collar at z = 0."""
    listed = press.ram
    length = listed.dead_length + press.stroke
    barrel = length - listed.collar_length
    outside = max(listed.outside, listed.collar_thread.major)
    body = Turned(
        (Step(outside, barrel), threaded(listed.collar_thread, listed.collar_length)),
        (Step(0, _RAM_BASE), Step(listed.plunger, length - _RAM_BASE)),
    )
    reach = press.sizes.ram_plate_thickness + NOSE
    plunger = Turned((Step(listed.plunger, barrel - _RAM_BASE + reach),))
    mass = round((volume(body) + volume(plunger)) * STEEL_DENSITY * 0.8, 1)  # the rest is oil and spring
    designation = (
        f"{listed.size}, single acting, spring return, for {bar(RAM_RATING)}; area {listed.area / 100:g} cm², stroke "
        f"{press.stroke:g}; collar {listed.collar_thread.designation}, at least {listed.collar_length:g} long; at most "
        f"Ø{listed.outside:g}; plunger Ø{listed.plunger:g} of {PLUNGER_YIELD:g} MPa yield, with a flat nose screwed on "
        f"that ends {reach:g} beyond the collar's root; for {press.duty.cycles} strokes; port 3/8 NPTF, without a "
        "coupler"
    )
    envelope = (EnvelopeSolid(body, at(z=-barrel)), EnvelopeSolid(plunger, at(z=_RAM_BASE - barrel + extension)))
    charges = _sized("ram 700 bar", mass)
    return Bought("ram", "Ram", designation, charges, mass, envelope, threads=(listed.collar_thread,), colour=BRIGHT)


def pump(press: Layout) -> Bought:
    duty = press.duty
    litres = oil_needed(press)
    designation = f"For a single-acting ram, {bar(RAM_RATING)}, set to {bar(press.pressure)}; {litres:g} l usable; "
    if duty.drive == "hand":
        designation += "two-speed, with at most 400 N on its lever; with a release valve"
        size, mass = (600, 160, 60 + 20 * litres), 6 + 2.5 * litres
    else:
        designation += (
            f"at most {flow_for(press.ram.area, SAFE_SPEED):.2f} l/min at any pressure; "
            f"{Mains(duty.voltage, duty.frequency)}, complete with starter and plug; runs only while its pendant's "
            "button is held, and holds the load until it is released by hand"
        )
        size, mass = (300, 300, 400), 28 + litres
    length, width, height = size
    envelope = (box_solid(length=length, width=width, height=height),)
    charges = _sized(f"{duty.drive} pump 700 bar", litres)
    name = f"{duty.drive.capitalize()} pump"
    return Bought("pump", name, designation, charges, mass, envelope, free_standing=True, colour=SAFETY_RED)


def gauge(press: Layout) -> Bought:
    """Return the block that holds the gauge and the sealed valve. It stands on z = 0, with its dial towards -Y."""
    top = round_up(12.5 * press.pressure, 50)
    designation = (
        f"Block for {bar(RAM_RATING)}, piped to [[ram]] with no coupler between; with a Ø100 gauge to {top:g} bar or "
        f"the next above, a relief valve supplied set to {bar(press.pressure)} and sealed, a clamp for the crown, a "
        "half coupler, and a drain hose to the pump's tank"
    )
    dial = round_solid(Step(diameter=100, length=30), place=at(0, 15, 101, z_axis=MINUS_Y))
    charges = (Charge("gauge 1000 bar with adaptor"), Charge("relief valve 700 bar, in line"))
    envelope = (box_solid(length=60, width=40, height=50), dial)
    return Bought("gauge", "Gauge and relief valve", designation, charges, 2.0, envelope)


def hose(press: Layout) -> Bought:
    length = press.hose_length
    designation = f"Bore {HOSE_BORE:g}, {length / 1000:g} m, {bar(RAM_RATING)} working; 3/8 NPTF and a half coupler"
    charges = (Charge("hose 700 bar, 1.8 m", round(length / HOSE_LENGTH, 2)), Charge("half coupler 700 bar"))
    return Bought("hose", "Hose", designation, charges, mass=round(length / 2000, 1))


def winch(press: Layout) -> Bought:
    """Return the winch, whose back is on x = 0. It is rated for twice the bed."""
    rating = round_up(2 * press.beam_mass, 50)
    designation = (
        f"Self-locking worm winch for {rating:g} kg, with a divided drum and its screws; two wire ropes of "
        f"{round_up(2 * press.top + press.beam_length, 500) / 1000:g} m with shackles, and two single sheaves and a "
        "double one on brackets"
    )
    body = box_solid(length=140, width=press.upright_gap, height=90, x=70)
    crank = round_solid(Step(diameter=20, length=120), place=at(140, 0, 45, z_axis=X))
    return Bought("winch", "Winch", designation, _sized("winch", rating), round(4 + rating / 80, 1), (body, crank))


def keeper(press: Layout, *, needs_a_tool: bool) -> Bought:
    """Return a linch pin for the bed or a bolt for the crown. It lies along X, about the origin."""
    length = press.keeper_length
    envelope = (round_solid(Step(LINCH_PIN, length), place=at(length / 2, z_axis=MINUS_X)),)
    bolt = ("keeper_bolt", "Keeper bolt", f"ISO 4014 M{LINCH_PIN:g} × {length:g}, class 8.8, with a lock nut")
    clip = ("linch_pin", "Linch pin", f"Ø{LINCH_PIN:g} × {length:g}, with a spring ring")
    return Bought(*(bolt if needs_a_tool else clip), fastener_charges(0.1), 0.1, envelope, colour=BRIGHT)


def screen(press: Layout) -> Bought:
    """Return a screen, of which only the frame is modelled. Its top is at z = 0, and its hinges' backs on y = 0."""
    width = press.duty.span
    height = round_up(press.crown_level + 2 * PANEL_FRAME - press.pin_levels[0] - press.sizes.beam_depth / 2, 10)
    tube, y = PANEL_FRAME, -SCREEN_GAP - PANEL_FRAME / 2
    sides = [way * (width - tube) / 2 for way in (1, -1)]
    envelope = (
        *(box_solid(length=tube, width=tube, height=height, x=x, y=y, z=-height) for x in sides),
        *(box_solid(length=width - 2 * tube, width=tube, height=tube, y=y, z=z) for z in (-tube, -height)),
        *(box_solid(length=tube, width=SCREEN_GAP, height=tube, x=x, y=-SCREEN_GAP / 2, z=-tube) for x in sides),
    )
    thickness = press.sizes.screen_thickness
    sheet = width * height * thickness * _POLYCARBONATE
    designation = (
        f"Polycarbonate {thickness:g} thick in a steel frame, {width:g} wide × {height:g} high; stands "
        f"{SCREEN_GAP:g} off, on hinges and a latch that clamp to the crown and an upright; the whole to stop "
        f"{round_up(loads.fragment_energy(press) / 1000, 50):g} J"
    )
    mass = round(sheet + 2 * (width + height) * _FRAME_MASS, 1)
    return Bought("screen", "Screen", designation, _sized("screen", sheet), mass, envelope, colour=SAFETY_YELLOW)
