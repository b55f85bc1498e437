"""Checks of the parts that hold the oil in: barrel, cap, head, gland and ports."""

import math

from calcs.core.check import Check, Checks
from calcs.elements.areas import disc_area, ring_area, stress
from calcs.elements.preloaded_screws import screw_checks
from calcs.elements.round_plates import end_cap_stress, flange_stress, overhung_ring_stress
from calcs.elements.thick_walls import bore_tresca_stress
from calcs.elements.weld_fatigue import PARTIAL_FACTOR
from calcs.machines.cylinder import details
from calcs.machines.cylinder.judging import (
    FEWEST_SCREWS,
    FLANGE_FORMULA,
    LOAD_KEYS,
    ON_A_RING,
    RING_FORMULA,
    SECTORS,
    fatigue,
    fit,
    strength,
)
from calcs.machines.cylinder.layout import CAP_RECESS, ROOT_GAP, WIPER_LIP, Layout
from calcs.machines.cylinder.steel import steel_of, steels
from calcs.standards.fasteners import cap_screw
from calcs.standards.materials import material
from calcs.standards.ports import Port

OIL_SPEED = 6000.0  # mm/s
_BUTT_WELD_RANGE = 71.0  # MPa for two million cycles
_WELDED = ("tube", "cap", "head", "trunnion", "lug")
_SPEED_KEYS = ("speed", "pressure")


def output(layout: Layout) -> Checks:
    duty, sizes = layout.duty, layout.sizes
    values = {"F": duty.force, "η": duty.efficiency, "p": layout.usable_pressure, "D": sizes.bore}
    push, limit = duty.efficiency * (layout.usable_pressure * disc_area(sizes.bore)), "{η}·{p}·π·{D}²/4"
    yield Check(
        "thrust", "Push of the bore", ("tube",), duty.force, push, "N", "{F}", limit, values, "Statics", LOAD_KEYS
    )
    if duty.pull_force:
        values = {"F": duty.pull_force, "p": layout.usable_pressure, "D": sizes.bore, "d": sizes.rod_diameter}
        pull, keys = layout.usable_pressure * layout.annulus, ("pull_force", "pressure", "rod_ratio")
        yield Check(
            "pull",
            "Pull of the annulus",
            ("tube",),
            duty.pull_force,
            pull,
            "N",
            "{F}",
            "{p}·π·({D}² − {d}²)/4",
            values,
            "Statics",
            keys,
        )


def barrel(layout: Layout) -> Checks:
    sizes, steel = layout.sizes, steel_of(layout, "tube")
    values = {"p": sizes.working_pressure, "Do": sizes.barrel_outside, "D": sizes.bore}
    peak = bore_tresca_stress(sizes.working_pressure, sizes.barrel_outside, sizes.bore)
    formula = "2·{p}·{Do}² / ({Do}² − {D}²)"
    yield strength(
        "barrel.stress", "Barrel: stress at the bore", "tube", peak, formula, values, steel, 3, "Lamé; Tresca"
    )
    yield fatigue("barrel.fatigue", "Barrel: fatigue", layout, "tube", peak, notch_factor=1, safety=2)
    yield Check(
        "barrel.welds",
        "Barrel: stress range across its butt welds",
        ("tube", "cap", "head"),
        stress(layout.thrust, ring_area(sizes.barrel_outside, sizes.bore)),
        _BUTT_WELD_RANGE / PARTIAL_FACTOR,
        "MPa",
        "{p}·{D}² / ({Do}² − {D}²)",
        f"{_BUTT_WELD_RANGE:g} / {PARTIAL_FACTOR:g}",
        values,
        "After EN 1993-1-9, detail category 71",
        LOAD_KEYS,
    )
    yield fit(
        "barrel.wall", "Barrel: a wall that can be welded and honed", "tube", sizes.bore + 8, sizes.barrel_outside
    )


def welding(layout: Layout) -> Checks:
    bevels = 2 * details.bevel_length(layout.head_weld) + 5
    yield fit("barrel.length", "Barrel: room for both bevels", "tube", bevels, layout.head_start - layout.tube_start)
    welded = [material(steel.grade) for role, steel in steels(layout).items() if role in _WELDED]
    weldable = sum(grade.weldable for grade in welded)
    if weldable < len(welded):
        yield fit(
            "barrel.weldable", "Barrel: every piece is of a weldable steel", "tube", len(welded), weldable, (), "pieces"
        )


def cap(layout: Layout) -> Checks:
    sizes, steel, port = layout.sizes, steel_of(layout, "cap"), layout.port_a
    pressure, thickness = sizes.working_pressure, sizes.cap_thickness
    values = {"p": pressure, "D": sizes.bore, "t": thickness}
    bending = end_cap_stress(pressure, sizes.bore, thickness)
    yield strength("cap.bending", "Cap: bending", "cap", bending, "{p}·(0.405·{D}/{t})²", values, steel, 6, "Flat end")
    is_radial = layout.duty.mounting == "clevis"
    needed = (port.spot_face if is_radial else port.depth) + 10
    yield fit("cap.port", "Cap: thickness for port A", "cap", needed, thickness, _SPEED_KEYS)
    if is_radial:
        lug = min(layout.pivot.lug_shank, sizes.bore)
        bending, formula = overhung_ring_stress(pressure, sizes.bore, lug, thickness), RING_FORMULA
        values = {**values, "d": lug}
        yield strength("cap.lug", "Cap: bending round the lug", "cap", bending, formula, values, steel, 2, SECTORS)


def cap_fits(layout: Layout) -> Checks:
    sizes, port = layout.sizes, layout.port_a
    needed = ROOT_GAP + CAP_RECESS + 3
    yield fit("cap.spigot", "Cap: a spigot that enters the barrel", "cap", needed, sizes.cap_spigot_length)
    span = 2 * layout.port_a_offset * (layout.duty.mounting != "clevis") + port.thread.major
    yield fit("cap.oilway", "Cap: port A opens inside the stop", "cap", span, 0.9 * sizes.bore, _SPEED_KEYS)
    if layout.duty.mounting != "clevis":
        span = 2 * layout.port_a_offset + port.spot_face
        yield fit("cap.spot_face", "Cap: room for port A's spot face", "cap", span, layout.cap_outside - 4, _SPEED_KEYS)


def _oil_speed(name: str, role: str, layout: Layout, port: Port, count: int, flow: float, step: str) -> Checks:
    speed = flow / (count * disc_area(port.flow_bore))
    values = {
        "Q": flow,
        "n": count,
        "b": port.flow_bore,
        "v": layout.duty.speed,
        "D": layout.sizes.bore,
        "Aa": layout.annulus,
    }
    names = f"port_{name.lower()}.speed", f"Port {name}: oil speed"
    rule = "4·{Q} / ({n}·π·{b}²)", f"{OIL_SPEED:g}"
    yield Check(*names, (role,), speed, OIL_SPEED, "mm/s", *rule, values, "Usual practice", _SPEED_KEYS, (step,))
    if count > 2:
        yield fit(f"port_{name.lower()}.count", f"Port {name}: there is room for two", role, count, 2, (), "ports")


def port_a(layout: Layout) -> Checks:
    """The pump's flow, sent to port B, drives more than itself out of port A."""
    area = disc_area(layout.sizes.bore)
    flow = layout.duty.speed * area * area / max(layout.annulus, 1.0)
    return _oil_speed(
        "A", "cap", layout, layout.port_a, layout.sizes.port_a_count, flow, "{Q} = {v}·(π·{D}²/4)² / {Aa}"
    )


def port_b(layout: Layout) -> Checks:
    flow = layout.pump_flow
    return _oil_speed("B", "head", layout, layout.port_b, layout.sizes.port_b_count, flow, "{Q} = {v}·π·{D}²/4")


def head(layout: Layout) -> Checks:
    sizes, port = layout.sizes, layout.port_b
    outside, gallery, surface = sizes.head_outside, layout.gallery_diameter, layout.port_b_surface
    values = {"p": sizes.working_pressure, "Dh": outside, "D": gallery}
    peak, formula = bore_tresca_stress(sizes.working_pressure, outside, gallery), "2·{p}·{Dh}² / ({Dh}² − {D}²)"
    steel = steel_of(layout, "head")
    yield strength("head.stress", "Head: stress at the oil gallery", "head", peak, formula, values, steel, 2.5, "Lamé")
    needed = max(sizes.barrel_outside, layout.gland_outside)
    yield fit("head.outside", "Head: covers the barrel and the gland", "head", needed, outside)
    needed = max(gallery + 2 * (details.spot_face_depth(port, surface) + port.depth + 3), 1.4 * port.spot_face)
    yield fit("head.port", "Head: wall for port B", "head", needed, surface, _SPEED_KEYS)


def gland_screws(layout: Layout) -> Checks:
    """The piston lands on the gland, so its screws take the whole thrust."""
    screw, circle = layout.gland_screw, layout.gland_circle
    names, values = ("gland_screws", "Gland screws", ("gland_screw",)), {"F": layout.thrust, "n": circle.count}
    yield from screw_checks(*names, screw, layout.thrust / circle.count, LOAD_KEYS, ("{P} = {F} / {n}",), values)
    pitch = math.pi * circle.diameter / circle.count
    yield fit("gland_screws.pitch", "Gland screws: room between the heads", "gland_screw", 2 * screw.major, pitch)
    title = "Gland screws: enough to share the load"
    yield fit("gland_screws.count", title, "gland_screw", FEWEST_SCREWS, circle.count, unit="screws")
    mouth = details.lead_in_depth(layout.bore_housings.lead_in) + 2
    yield fit("gland_screws.wall", "Gland screws: metal beside the lead-in", "head", mouth, screw.major)


def gland_flange(layout: Layout) -> Checks:
    sizes, rod = layout.sizes, layout.rod_housings
    lever, thickness = 1.5 * sizes.gland_screw_diameter, sizes.gland_thickness
    values = {"F": layout.thrust, "e": lever, "c": sizes.bore, "t": thickness}
    bending, steel = flange_stress(layout.thrust, lever, sizes.bore, thickness), steel_of(layout, "gland")
    yield strength(
        "gland.bending", "Gland: bending of its flange", "gland", bending, FLANGE_FORMULA, values, steel, 2, SECTORS
    )
    needed = 2 * rod.land + rod.seal.width + rod.wiper.width + WIPER_LIP
    yield fit("gland.seals", "Gland: room for the rod seal and wiper", "gland", needed, thickness)


def gland_spigot(layout: Layout) -> Checks:
    rod, length = layout.rod_housings, layout.sizes.gland_spigot_length
    needed = 4 * rod.land + 2 * rod.guide.width + layout.bore_housings.o_ring.width
    yield fit("gland.guides", "Gland: room for the guides and O-ring", "gland", needed, length)
    yield fit("head.tapped_holes", "Head: its tapped holes end short of port B", "head", layout.drilled_depth, length)


def gland_walls(layout: Layout) -> Checks:
    sizes, steel, seats = layout.sizes, steel_of(layout, "gland"), layout.gland_seats
    at_nose = min(layout.nose_diameter, seats["gland_o_ring"][0].floor), layout.gland_bore
    at_guide = sizes.bore, seats["rod_guide"][0].floor
    ring = at_nose if ring_area(*at_nose) <= ring_area(*at_guide) else at_guide
    title, values = (
        "Gland: the piston lands on its nose and thinnest wall",
        {"F": layout.thrust, "D": ring[0], "d": ring[1]},
    )
    keys = (*LOAD_KEYS, "rod_ratio")
    yield strength(
        "gland.nose",
        title,
        "gland",
        stress(layout.thrust, ring_area(*ring)),
        ON_A_RING,
        values,
        steel,
        1.5,
        remedies=keys,
    )
    inside_holes = layout.gland_circle.diameter - cap_screw(sizes.gland_screw_diameter).clearance_hole
    yield fit(
        "gland.holes", "Gland: its holes clear the seal", "gland", seats["rod_seal"][0].floor + 6, inside_holes, keys
    )
