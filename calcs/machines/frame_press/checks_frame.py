"""Checks of the posts, the girders and the joints between them."""

import math

from calcs.core.check import Check, Checks
from calcs.elements.areas import stress
from calcs.elements.fillets import fillet_shear
from calcs.elements.girders import central_deflection, central_moment, outer_screw_load, von_mises, web_shear
from calcs.elements.preloaded_screws import least_clamp, screw_checks
from calcs.machines.cylinder.judging import fit
from calcs.machines.frame_press.layout import BLOCK_MARGIN, LIGHT_FILLET, PROOF_FACTOR, Layout
from calcs.machines.frame_press.strength import (
    LONG_ATTACHMENT,
    REACTION,
    WELDED,
    at_a_weld,
    in_a_throat,
    static,
    steel_of,
)
from calcs.standards.constants import SHEAR_MODULUS, STEEL_MODULUS
from calcs.standards.fasteners import cap_screw
from calcs.standards.materials import material
from calcs.standards.threads import metric

_SPAN_OVER_DEFLECTION = 1000.0
_STOCKY_WEB = 58.0  # 72ε of EN 1993-1-1 for S355: no shear buckling below it
_FRICTION = 0.2  # of clean, bare steel
_FORCE = ("force",)
_BEAM = "Beam theory"
_AT_MID_SPAN = (REACTION, "{M} = {F}·{L} / 8")
_OFFSET = "{e} = ({hp} + {te}) / 2"


def _beam_deflection(press: Layout) -> float:
    beam = press.beam
    in_shear = SHEAR_MODULUS * (beam.height - beam.flange) * beam.web
    return central_deflection(press.duty.force / 2, press.duty.span, STEEL_MODULUS * beam.inertia, in_shear)


def frame_opening(press: Layout) -> float:
    """The beams and diaphragms of both girders bend, each as if loaded at its middle, and the posts stretch."""
    sizes, depth, (bed, crown) = press.sizes, press.beam.height, press.girder_levels
    area = sizes.diaphragm_thickness * depth
    stiffnesses = STEEL_MODULUS * area * depth**2 / 12, SHEAR_MODULUS * area * 5 / 6
    diaphragm = central_deflection(press.duty.force / 2, sizes.beam_spacing, *stiffnesses)
    return 2 * (_beam_deflection(press) + diaphragm) + press.reaction * (crown - bed) / (
        STEEL_MODULUS * press.post.area
    )


def beam_strength(press: Layout) -> Checks:
    """Its ends are taken as pinned at the posts' centres, and its load as one point."""
    beam, force, span = press.beam, press.duty.force, press.duty.span
    moment = central_moment(force / 2, span)
    values = {"F": force, "L": span, "W": beam.modulus}
    yield at_a_weld(press, "beam.bending", "Beam: bending", moment / beam.modulus, "({F}·{L}/8) / {W}", values)
    peak = moment / beam.modulus
    for name, place, fibre in (("axis", "on its axis", 0.0), ("toe", "at the root's toe", beam.web_flat / 2)):
        shear = web_shear(press.reaction, beam.inertia, beam.plastic_modulus, beam.web, fibre)
        combined = von_mises(moment * fibre / beam.inertia, shear)
        peak = max(peak, combined)
        values = {"M": moment, "V": press.reaction, "y": fibre, "I": beam.inertia, "Wpl": beam.plastic_modulus}
        formula = "√(({M}·{y}/{I})² + 3·({V}·({Wpl} − {tw}·{y}²) / (2·{I}·{tw}))²)"
        names, values = (f"beam.web_{name}", f"Beam: its web {place}"), {**values, "tw": beam.web, "L": span}
        yield static(press, *names, combined, formula, values, "Von Mises", steps=_AT_MID_SPAN)
    for check in (_web_end(press), _flange(press)):
        peak = max(peak, check.demand)
        yield check
    values = {"σ": peak, "fy": steel_of(press, "beam").strength}
    proof, formula = ("beam.proof", "Beam: in the proof test", ("beam",)), f"{PROOF_FACTOR:g}·{{σ}}"
    yield Check(*proof, PROOF_FACTOR * peak, 0.9 * values["fy"], "MPa", formula, "0.9·{fy}", values, _BEAM, _FORCE)


def _web_end(press: Layout) -> Check:
    """Beside the shear block the web is squeezed as much as the end plate that it is welded to.

    Finite elements show more where the diaphragm is near, and its load goes straight across.
    """
    beam, load, thickness = press.beam, press.reaction, press.sizes.end_plate_thickness
    shear = web_shear(load, beam.inertia, beam.plastic_modulus, beam.web, 0)
    panel = (press.beam_length - press.diaphragm_gap) / 2
    crowding = max(1.5 - panel / beam.height, 1)
    combined = von_mises(crowding * stress(load, press.block_width * thickness), shear)
    values = {"V": load, "w": press.block_width, "te": thickness, "k": crowding, "a": panel, "h": beam.height}
    values |= {"Wpl": beam.plastic_modulus, "I": beam.inertia, "tw": beam.web}
    formula = "√(({k}·{V} / ({w}·{te}))² + 3·({V}·{Wpl} / (2·{I}·{tw}))²)"
    names = "beam.web_end", "Beam: its web beside a shear block"
    reference, steps = "Von Mises; k is fitted to finite elements", (REACTION, "{k} = max(1.5 − {a}/{h}, 1)")
    return static(press, *names, combined, formula, values, reference, steps=steps)


def _flange(press: Layout) -> Check:
    """The web's shear strain ends at a diaphragm, and the kink bends the flange. The peak is on its unwelded face."""
    beam, load, span, spacing = press.beam, press.reaction, press.duty.span, press.diaphragm_spacing
    peak = load * abs(span - spacing) / (2 * beam.modulus) + load / ((beam.height - beam.flange) * beam.web)
    values = {
        "V": load,
        "L": span,
        "s": spacing,
        "W": beam.modulus,
        "h": beam.height,
        "tf": beam.flange,
        "tw": beam.web,
    }
    formula = "{V}·|{L} − {s}| / (2·{W}) + {V} / (({h} − {tf})·{tw})"
    names = "beam.flange", "Beam: its flange over a diaphragm"
    reference = "Beam theory; the flange's own bending as the web's mean shear, fitted to finite elements"
    return static(press, *names, peak, formula, values, reference, steps=(REACTION,))


def beam_stiffness(press: Layout) -> Checks:
    beam, span = press.beam, press.duty.span
    values = {"F": press.duty.force, "L": span, "E": STEEL_MODULUS, "G": SHEAR_MODULUS, "I": beam.inertia}
    values |= {"h": beam.height, "tf": beam.flange, "tw": beam.web, "d": beam.web_flat}
    yield Check(
        "beam.deflection",
        "Beam: deflection in bending and shear",
        ("beam",),
        _beam_deflection(press),
        span / _SPAN_OVER_DEFLECTION,
        "mm",
        "({F}/2)·{L}³/(48·{E}·{I}) + ({F}/2)·{L}/(4·{G}·({h} − {tf})·{tw})",
        f"{{L}} / {_SPAN_OVER_DEFLECTION:g}",
        values,
        "Timoshenko's beam",
        ("span", "force"),
    )
    names = "beam.web_buckling", "Beam: slenderness of its web", ("beam",)
    limit = f"{_STOCKY_WEB:g}"
    yield Check(*names, beam.web_flat / beam.web, _STOCKY_WEB, "", "{d} / {tw}", limit, values, "EN 1993-1-1", _FORCE)


def stiffeners(press: Layout) -> Checks:
    """No load bears on a flange: it enters each web along a diaphragm, which a stiffener backs."""
    thickness, title = press.sizes.stiffener_thickness, "Stiffener: as thick as the web, against crippling"
    yield fit("stiffener.thickness", title, "stiffener", press.beam.web, thickness, _FORCE)
    yield fit("stiffener.room", "Stiffener: room for its welds", "stiffener", thickness, press.beam.width / 4, _FORCE)


def web_welds(press: Layout) -> Checks:
    weld = press.web_weld
    shear, values = fillet_shear(press.reaction, weld.size, 2 * weld.length), {"V": press.reaction, "z": weld.size}
    names = "web_weld.shear", "Web welds: shear", ("beam", "diaphragm", "end_plate")
    yield in_a_throat(press, *names, shear, "{V} / (0.7·{z}·2·{l})", {**values, "l": weld.length})
    yield fit("web_weld.leg", "Web welds: no larger than the web is thick", "beam", weld.size, press.beam.web, _FORCE)


def diaphragm(press: Layout) -> Checks:
    sizes, beam = press.sizes, press.beam
    thickness = sizes.diaphragm_thickness
    values = {
        "F": press.duty.force,
        "s": sizes.beam_spacing,
        "t": thickness,
        "h": beam.height,
        "hw": beam.inside_height,
    }
    bending = stress(central_moment(press.duty.force / 2, sizes.beam_spacing), thickness * beam.height**2 / 6)
    yield at_a_weld(press, "diaphragm.bending", "Diaphragm: bending", bending, "({F}·{s}/8) / ({t}·{h}²/6)", values)
    shear = von_mises(0, stress(1.5 * press.reaction, thickness * beam.inside_height))
    yield static(press, "diaphragm.shear", "Diaphragm: shear", shear, "√3·1.5·({F}/4) / ({t}·{hw})", values, _BEAM)
    # Each half of the flange's ring load acts Dm/π off centre, so only the tongue's ends are counted on.
    length = press.seat_length - 2 * press.load_ring / math.pi
    values |= {"l": press.seat_length, "Dm": press.load_ring}
    bearing, formula = stress(press.reaction, thickness * length), "({F}/4) / ({t}·({l} − 2·{Dm}/π))"
    yield static(press, "diaphragm.seat", "Diaphragm: bearing of the saddle", bearing, formula, values)
    title = "Diaphragm: wall round the seat screws"
    yield fit("diaphragm.holes", title, "diaphragm", 1.6 * sizes.seat_screw_diameter, thickness, ("return_force",))


def _offset(press: Layout) -> dict[str, float]:
    return {"e": press.eccentricity, "hp": press.post.height, "te": press.sizes.end_plate_thickness}


def post(press: Layout) -> Checks:
    """As if the end screws held no moment. The worst place is the inner flange, where a block's welds end."""
    section, load, lever = press.post, press.reaction, press.eccentricity
    gross = load / section.area + load * lever / section.modulus
    values = {"V": load, "A": section.area, "W": section.modulus, **_offset(press)}
    formula, title = "{V}/{A} + {V}·{e}/{W}", "Post: tension and bending at a shear block"
    yield at_a_weld(press, "post.stress", title, gross, formula, values, LONG_ATTACHMENT, (REACTION, _OFFSET))
    hole = cap_screw(press.sizes.end_screw_diameter).clearance_hole
    net, formula = stress(gross * section.width, section.width - 2 * hole), "{σ}·{b} / ({b} − 2·{d})"
    values = {"σ": gross, "b": section.width, "d": hole}
    yield static(press, "post.net_section", "Post: its flange at the screws", net, formula, values, _BEAM)
    needed = press.sizes.guide_rod_diameter + 50
    yield fit("post.web", "Post: flat of its web for the guide tie", "post", needed, section.web_flat, _FORCE)


def block_bearing(press: Layout) -> Checks:
    sizes = press.sizes
    thickness = sizes.end_plate_thickness
    bearing = stress(press.reaction, press.block_width * thickness)
    values = {"V": press.reaction, "w": press.block_width, "t": thickness}
    for role, name in (("block", "Shear block"), ("end_plate", "End plate")):
        yield at_a_weld(
            press, f"{role}.bearing", f"{name}: bearing", bearing, "{V} / ({w}·{t})", values, steps=(REACTION,)
        )
    title = "End plate: thread for the screws"
    yield fit("end_plate.thread", title, "end_plate", 1.5 * sizes.end_screw_diameter, thickness, _FORCE)
    room = min(thickness, BLOCK_MARGIN)
    yield fit("block_weld.leg", "Shear block: room for its weld", "block", sizes.block_weld_leg, room, _FORCE)


def block_welds(press: Layout) -> Checks:
    """The load is half of the block's thickness off the post, so it also pries the block about its far edge."""
    weld, length, thickness = press.block_weld, press.sizes.block_length, press.sizes.end_plate_thickness
    values = {"V": press.reaction, "z": weld.size, "l": length, "w": press.block_width, "t": thickness}
    names = "block_weld.shear", "Shear block: its welds", ("block", "post")
    shear = fillet_shear(press.reaction, weld.size, weld.length)
    prying = fillet_shear(press.reaction * thickness / 2, weld.size, 2 * length**2 / 3)
    formula = "{V} / (0.7·{z})·√((1 / (2·{l} + {w}))² + (3·{t} / (4·{l}²))²)"
    yield in_a_throat(press, *names, math.hypot(shear, prying), formula, values)


def end_screws(press: Layout) -> Checks:
    """As if they held the post's whole moment. The blocks take the force; friction alone takes the pull."""
    sizes, beam = press.sizes, press.beam
    thread, count = metric(sizes.end_screw_diameter), 2 * sizes.end_screw_rows
    levers = tuple((beam.height - beam.flange) / 2 + row for row in press.end_rows)
    load = outer_screw_load(press.reaction * press.eccentricity, levers, 2)
    values = {"F": press.duty.force, "V": press.reaction, **_offset(press)}
    values |= {"y": max(levers), "Σy2": sum(lever**2 for lever in levers)}
    steps = (REACTION, _OFFSET, "{P} = {V}·{e}·{y} / (2·{Σy2})")
    yield from screw_checks("end_screws", "End screws", ("end_screw",), thread, load, _FORCE, steps, values)
    values = {"P": press.crown_pull, "n": count, "Fk": least_clamp(thread)}
    names = "end_screws.slip", "End screws: friction holds the crown against the pull", ("end_screw",)
    grip, limit = _FRICTION * count * values["Fk"], f"{_FRICTION:g}·{{n}}·{{Fk}}"
    yield Check(*names, values["P"] / 4, grip, "N", "{P} / 4", limit, values, "Friction grip", ("return_force",))


def end_screw_room(press: Layout) -> Checks:
    section, major, gauge = press.post, press.sizes.end_screw_diameter, press.end_gauge
    yield fit("end_screws.pitch", "End screws: room between the rows", "end_screw", 3 * major, press.end_pitch, _FORCE)
    in_post = cap_screw(major).head_diameter + section.web + 2 * section.root_radius
    in_beam = major + press.beam.web + 2 * max(press.sizes.web_weld_leg, LIGHT_FILLET)
    title = "End screws: clear of the post's roots and the web's welds"
    yield fit("end_screws.gauge", title, "end_screw", max(in_post, in_beam), gauge, _FORCE)
    needed, title = press.end_fixing.length + major, "End screws: room to enter them inside the post"
    yield fit("end_screws.entry", title, "end_screw", needed, section.inside_height, _FORCE)


def spacing(press: Layout) -> Checks:
    sizes = press.sizes
    needed = max(sizes.barrel_outside + 50 + press.end_width, press.ram.flange.outside)
    yield fit("spacing.cylinder", "Beam spacing: room for the cylinder", "beam", needed, sizes.beam_spacing, _FORCE)
    needed, title = max(press.ring_outside, sizes.guide_rod_diameter + 20), "Table: width for its coupling and guides"
    yield fit("spacing.table", title, "table", needed, press.table_width, _FORCE)


def span(press: Layout) -> Checks:
    """A torch must reach the webs between a diaphragm and the end plates."""
    sizes = press.sizes
    access = max(50.0, press.beam.width / 4)
    girder = press.diaphragm_spacing + sizes.diaphragm_thickness + 2 * (access + sizes.end_plate_thickness)
    needed = press.post.height + max(girder, press.saddle_length + 20)
    yield fit("span", "Span: room for the cylinder and the welder", "beam", needed, press.duty.span, ("span",))


def bed_height(press: Layout) -> Checks:
    if asked := press.duty.bed_height:
        title = "Bed: room under the bolster at bed_height"
        yield fit("bed_height", title, "bolster", press.least_bed_height, asked, ("bed_height",))


def weldable(press: Layout) -> Checks:
    count = sum(material(steel_of(press, role).grade).weldable for role in WELDED)
    if count < len(WELDED):
        yield fit(
            "frame.weldable", "Frame: every piece is of a weldable steel", "beam", len(WELDED), count, (), "pieces"
        )
