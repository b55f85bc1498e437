"""Checks of the saddle, the bolster, the table, and what holds them."""

import math

from calcs.core.check import Check, Checks
from calcs.elements.areas import disc_area, ring_area, stress
from calcs.elements.preloaded_screws import screw_checks
from calcs.elements.slabs import overhang_slope, overhang_stress, strip_patch_stress
from calcs.elements.yokes import bored_modulus, ring_load_moment
from calcs.machines.cylinder.judging import fit
from calcs.machines.frame_press.layout import GUIDE_SCREW, Layout
from calcs.machines.frame_press.strength import static
from calcs.standards.constants import STEEL_MODULUS, STEEL_WEIGHT
from calcs.standards.fasteners import cap_screw
from calcs.standards.threads import metric

_GREATEST_TILT = 0.5  # mm/m: about what the clearance of a guide bush allows
_FORCE = ("force",)
_SECTORS = "Sectors as cantilevers"
_PULL = ("return_force", "tool_mass")


def saddle(press: Layout) -> Checks:
    """A bored beam from one diaphragm to the other. The cylinder's head is given no share of the bending."""
    sizes, flange, force = press.sizes, press.ram.flange, press.duty.force
    thickness, hole = sizes.saddle_thickness, flange.support_hole
    moment = ring_load_moment(force, press.diaphragm_spacing, press.load_ring)
    bending = stress(moment, bored_modulus(sizes.beam_spacing, hole, thickness))
    values = {"F": force, "s": press.diaphragm_spacing, "Dm": press.load_ring, "B": sizes.beam_spacing}
    formula, values = "({F}/2)·|{s}/2 − {Dm}/π| / (({B} − {d})·{t}²/6)", {**values, "d": hole, "t": thickness}
    yield static(press, "saddle.bending", "Saddle: bending", bending, formula, values, "Beam theory")
    area = ring_area(flange.outside, hole) - flange.circle.count * disc_area(flange.hole)
    title = "Saddle: bearing of the cylinder's flange"
    yield static(press, "saddle.bearing", title, stress(force, area), "{F} / {A}", {"F": force, "A": area})
    needed = max(press.flange_fixing.drilled_depth + 3, 2 * sizes.seat_screw_diameter + 2)
    yield fit("saddle.screws", "Saddle: thickness for its screws", "saddle", needed, thickness, _FORCE)


def saddle_holes(press: Layout) -> Checks:
    flange, points = press.ram.flange, press.seat_points
    counterbore = cap_screw(press.sizes.seat_screw_diameter).counterbore_diameter
    to_screws = min(math.dist(seat, other) for seat in points for other in press.flange_circle.points)
    room = min(
        to_screws - flange.screw.major / 2,
        math.hypot(*points[0]) - flange.support_hole / 2,
        press.saddle_length / 2 - points[0][0],
        points[0][1],
    )
    yield fit("saddle.holes", "Saddle: metal round the seat screws' heads", "saddle", counterbore / 2 + 3, room, _PULL)


def seat_screws(press: Layout) -> Checks:
    """The saddle's carry more than the bolster's, which take only the pull on a stuck tool."""
    thread, parts = metric(press.sizes.seat_screw_diameter), ("saddle_screw", "bolster_screw")
    names, pull = ("seat_screws", "Saddle and bolster screws", parts), press.saddle_pull
    yield from screw_checks(*names, thread, pull / 4, _PULL, ("{P} = {Fp} / 4",), {"Fp": pull})


def bolster(press: Layout) -> Checks:
    """The work may be as small as the rod."""
    sizes, force = press.sizes, press.duty.force
    span, thickness = press.diaphragm_spacing, sizes.bolster_thickness
    values = {"F": force, "s": span, "d": sizes.rod_diameter, "t": thickness}
    bending = strip_patch_stress(force, span, sizes.rod_diameter, thickness)
    formula = "3·{F}·(1.3·ln(4/π·max({s}/{d}, 1)) + 1) / (2π·{t}²)"
    yield static(press, "bolster.bending", "Bolster: bending", bending, formula, values, "Plate on two supports")
    needed = 2 * sizes.seat_screw_diameter + 2
    yield fit("bolster.screws", "Bolster: thickness for its screws", "bolster", needed, thickness, _FORCE)


def table(press: Layout) -> Checks:
    """The work may be a square as wide as the table."""
    sizes, force = press.sizes, press.duty.force
    width, thickness = max(press.table_width, sizes.rod_diameter), sizes.table_thickness
    values = {"F": force, "d": sizes.rod_diameter, "w": width, "t": thickness}
    bending, formula = overhang_stress(force, width, sizes.rod_diameter, thickness), "0.75·{F}·(1 − {d}/{w}) / {t}²"
    yield static(press, "table.bending", "Table: bending", bending, formula, values, "Beam theory")
    overhang, weight = (press.duty.span - sizes.rod_diameter) / 2, STEEL_WEIGHT
    values = {"q": weight * width * thickness, "P": weight * disc_area(sizes.guide_rod_diameter) * press.guide_length}
    values |= {"a": overhang, "EI": STEEL_MODULUS * width * thickness**3 / 12}
    tilt = 1000 * overhang_slope(values["q"], values["P"], overhang, values["EI"])
    names = "table.sag", "Table: its own weight tilts the guide rods", ("table",)
    formula = "1000·({q}·{a}³/6 + {P}·{a}²/2) / {EI}"
    yield Check(*names, tilt, _GREATEST_TILT, "mm/m", formula, f"{_GREATEST_TILT:g}", values, "Beam theory", ("span",))
    needed = max(50.0, press.coupling.engaged + 2)
    yield fit("table.screws", "Table: thickness for its screws and guides", "table", needed, thickness, _FORCE)


def coupling_screws(press: Layout) -> Checks:
    """The ring pivots on its rim, so each screw carries more than twice its share."""
    major = press.sizes.coupling_screw_diameter
    pull, count, depth = press.sizes.cylinder_pull, press.coupling_circle.count, press.sizes.groove_depth
    load, values = pull / count * (2 + depth / (3 * major)), {"Fp": pull, "n": count, "g": depth}
    names, steps = ("coupling_screws", "Coupling screws", ("coupling_screw",)), ("{P} = {Fp}/{n}·(2 + {g}/(3·{d}))",)
    yield from screw_checks(*names, metric(major), load, _PULL, steps, values)
    pitch, title = press.coupling_circle.diameter * math.sin(math.pi / 8), "Coupling screws: room between the heads"
    yield fit("coupling_screws.pitch", title, "coupling_screw", 1.75 * major, pitch, _PULL)


def split_ring(press: Layout) -> Checks:
    sizes, circle = press.sizes, press.coupling_circle
    major, thickness, pull = sizes.coupling_screw_diameter, sizes.split_ring_thickness, sizes.cylinder_pull
    lever = 1.5 * major + sizes.groove_depth / 2
    width = math.pi * circle.diameter - circle.count * cap_screw(major).clearance_hole
    bending, values = (
        stress(6 * pull * lever, width * thickness**2),
        {"P": pull, "e": lever, "c": width, "t": thickness},
    )
    formula = "6·{P}·{e} / ({c}·{t}²)"
    yield static(press, "split_ring.bending", "Split ring: bending", bending, formula, values, _SECTORS, remedies=_PULL)
    title = "Split ring: no thinner than its lip"
    yield fit("split_ring.thickness", title, "split_ring", press.lip_thickness, thickness, _PULL)


def ring_lip(press: Layout) -> Checks:
    sizes = press.sizes
    area = ring_area(sizes.rod_diameter, press.lip_bore)
    values = {"P": sizes.cylinder_pull, "A": area, "d": press.ring_bore, "k": press.lip_bore, "t": press.lip_thickness}
    bearing, title = stress(sizes.cylinder_pull, area), "Split ring: bearing of its lip"
    yield static(press, "split_ring.bearing", title, bearing, "{P} / {A}", values, safety=1.5, remedies=_PULL)
    moment = sizes.cylinder_pull * (press.ring_bore - press.lip_bore) / 4
    bending = stress(moment, math.pi * press.ring_bore * press.lip_thickness**2 / 6)
    formula, title = "({P}·({d} − {k})/4) / (π·{d}·{t}²/6)", "Split ring: bending of its lip"
    yield static(press, "split_ring.lip", title, bending, formula, values, _SECTORS, remedies=_PULL)


def travel(press: Layout) -> Checks:
    sizes = press.sizes
    values = {"R": press.duty.return_force or 0.0, "m": press.moving_mass, "P": sizes.cylinder_pull}
    names = "return", "The cylinder's pull frees the tool and lifts the table", ("cylinder",)
    yield Check(*names, press.return_pull, sizes.cylinder_pull, "N", "{R} + 9.81·{m}", "{P}", values, "Statics", _PULL)
    title = "Coupling: clear of the gland when raised"
    yield fit("coupling.room", title, "split_ring", press.coupled_length, sizes.closed_length, _FORCE)
    room, title = press.crown_seat - press.table_top, "Guide bush: clear of the raised table"
    yield fit("guide.room", title, "bush", press.bush_reach + 25, room, _FORCE)
    title = "Guide rod: thick enough for its screw"
    yield fit("guide.screw", title, "guide_rod", 2 * GUIDE_SCREW, sizes.guide_rod_diameter, _FORCE)
