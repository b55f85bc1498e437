"""Checks of what moves: rod, piston and rod end."""

import math
from typing import TypeAlias

from calcs.core.check import Check, Checks
from calcs.elements.areas import disc_area, ring_area, stress
from calcs.elements.columns import is_slender, round_buckling_load, round_slenderness
from calcs.elements.round_plates import clamped_disc_stress, overhung_ring_stress
from calcs.machines.cylinder import details
from calcs.machines.cylinder.duty import Duty
from calcs.machines.cylinder.judging import (
    LOAD_KEYS,
    ON_A_DISC,
    ON_A_RING,
    RING_FORMULA,
    SECTORS,
    fatigue,
    fit,
    strength,
)
from calcs.machines.cylinder.layout import END_CHAMFER, Layout
from calcs.machines.cylinder.steel import steel_of
from calcs.standards.constants import STEEL_MODULUS
from calcs.standards.threads import Thread, relief

Ring: TypeAlias = tuple[float, float]  # outside and inside diameters

BUCKLING_SAFETY = 3.5
_RELIEF_NOTCH_FACTOR = 2.5  # an estimate for a DIN 76 undercut
_GROOVE_NOTCH_FACTOR = 4.0  # an estimate for a corner of radius 1 beside a loaded collar
_FLANK_DEPTH = 0.541  # of the pitch
_ROD_KEYS = (*LOAD_KEYS, "rod_ratio")
_PULL_KEYS = ("pull_force", *LOAD_KEYS)


def _on_disc(check_id: str, title: str, layout: Layout, force: float, diameter: float, safety: float) -> Check:
    """Of the rod."""
    demand, values = stress(force, disc_area(max(diameter, 0.0))), {"F": force, "d": diameter}
    steel = steel_of(layout, "rod")
    return strength(check_id, title, "rod", demand, ON_A_DISC, values, steel, safety, remedies=_ROD_KEYS)


def _on_ring(check_id: str, title: str, layout: Layout, role: str, force: float, ring: Ring, safety: float) -> Check:
    demand, values = stress(force, ring_area(*ring)), {"F": force, "D": ring[0], "d": ring[1]}
    steel = steel_of(layout, role)
    return strength(check_id, title, role, demand, ON_A_RING, values, steel, safety, remedies=_ROD_KEYS)


def _in_shear(
    check_id: str, title: str, layout: Layout, role: str, force: float, diameter: float, length: float, safety: float
) -> Check:
    values, steel = {"F": force, "d": diameter, "l": length}, steel_of(layout, role)
    demand = math.sqrt(3) * stress(force, math.pi * diameter * length)
    return strength(check_id, title, role, demand, "√3·{F} / (π·{d}·{l})", values, steel, safety, "Von Mises")


def length_factor(duty: Duty) -> float:
    return (0.7 if duty.guided else 2.0) if duty.has_flange else 1.0


def column(layout: Layout, open_length: float) -> Checks:
    """The whole open length is taken as rod."""
    sizes, factor = layout.sizes, length_factor(layout.duty)
    rod, limit = sizes.rod_diameter, steel_of(layout, "rod").strength
    yield _on_disc("rod.compression", "Rod: compression", layout, layout.thrust, rod, 3)
    slenderness = round_slenderness(factor * open_length, rod)
    is_euler = is_slender(slenderness, limit, STEEL_MODULUS)
    curve = "π²·{E} / {λ}²" if is_euler else "({fy} − ({fy}·{λ}/(2·π))² / {E})"
    yield Check(
        "rod.buckling",
        f"Rod: buckling over {open_length:g} mm, with K = {factor:g}",
        ("rod",),
        BUCKLING_SAFETY * layout.thrust,
        round_buckling_load(factor * open_length, rod, limit, STEEL_MODULUS),
        "N",
        f"{BUCKLING_SAFETY:g}·{{F}}",
        f"π·{{d}}²/4·{curve}",
        {
            "F": layout.thrust,
            "d": rod,
            "K": factor,
            "L": open_length,
            "E": STEEL_MODULUS,
            "λ": slenderness,
            "fy": limit,
        },
        "Euler" if is_euler else "Johnson",
        ("stroke", "guided", "force", "closed_length"),
        ("{λ} = 4·{K}·{L} / {d}",),
    )


def rod(layout: Layout) -> Checks:
    duty, sizes = layout.duty, layout.sizes
    yield from column(layout, layout.closed_length + duty.stroke)
    least = duty.rod_ratio * sizes.bore
    yield fit("rod.ratio", "Rod: as thick as rod_ratio asks", "rod", least, sizes.rod_diameter, ("rod_ratio",))


def _piston_pull(layout: Layout) -> float:
    """Oil that creeps into the blind hole pushes the rod out of it, and so adds to the pull."""
    return layout.pull + layout.sizes.working_pressure * disc_area(layout.piston_thread.major)


def _piston_shoulder(layout: Layout) -> Ring:
    outside = layout.sizes.rod_diameter - 2 * details.lead_in_depth(layout.rod_housings.lead_in)
    return outside, details.socket_mouth(layout.piston_thread)


def _on_end_shoulder(check_id: str, title: str, layout: Layout, role: str, safety: float) -> Check:
    """Without the two segments that the flats take off."""
    outside, inside = layout.sizes.rod_diameter - 2 * END_CHAMFER, details.socket_mouth(layout.end_thread)
    angle = 2 * math.acos(layout.across_flats / outside) if 0 < layout.across_flats < outside else 0.0
    flats = outside**2 * (angle - math.sin(angle)) / 4
    demand, formula = stress(layout.thrust, ring_area(outside, inside) - flats), "{F} / (π·({D}² − {d}²)/4 − {Af})"
    values, steel = {"F": layout.thrust, "D": outside, "d": inside, "Af": flats}, steel_of(layout, role)
    return strength(check_id, title, role, demand, formula, values, steel, safety, remedies=_ROD_KEYS)


def _neck(name: str, where: str, layout: Layout, thread: Thread, pull: float) -> Checks:
    """The relief is thinner than the thread's root. A spanner cannot preload so large a thread, so none is assumed."""
    neck = relief(thread, inside=False).diameter
    yield (tension := _on_disc(f"{name}.tension", f"Rod: tension in the relief at {where}", layout, pull, neck, 2.5))
    title, peak = f"Rod: fatigue of the relief at {where}", tension.demand
    yield fatigue(f"{name}.fatigue", title, layout, "rod", peak, notch_factor=_RELIEF_NOTCH_FACTOR, safety=1.5)


def _flanks(name: str, where: str, layout: Layout, nut: str, thread: Thread, length: float, pull: float) -> Checks:
    engaged = details.engaged_length(thread, length)
    role = min(("rod", nut), key=lambda part: steel_of(layout, part).strength)
    pressure = stress(pull, _FLANK_DEPTH * math.pi * thread.pitch_diameter * engaged)
    values, formula = {"F": pull, "d2": thread.pitch_diameter, "L": engaged}, "{F} / (0.541·π·{d2}·{L})"
    title, steel = f"Thread at {where}: flank pressure", steel_of(layout, role)
    yield strength(f"{name}.flanks", title, role, pressure, formula, values, steel, 4, "ISO 68-1 profile", _PULL_KEYS)
    yield fit(f"{name}.engagement", f"Thread at {where}: full turns engaged", "rod", 0.55 * thread.major, engaged)


def piston_shoulder(layout: Layout) -> Checks:
    title = "Rod: bearing of its shoulder at the piston"
    yield _on_ring("piston_thread.shoulder", title, layout, "rod", layout.thrust, _piston_shoulder(layout), 1.5)


def piston_neck(layout: Layout) -> Checks:
    return _neck("piston_thread", "the piston", layout, layout.piston_thread, _piston_pull(layout))


def piston_flanks(layout: Layout) -> Checks:
    thread, length = layout.piston_thread, layout.sizes.piston_thread_length
    return _flanks("piston_thread", "the piston", layout, "piston", thread, length, _piston_pull(layout))


def piston_length(layout: Layout) -> Checks:
    sizes, steel, outer = layout.sizes, steel_of(layout, "piston"), layout.bore_housings
    pressure, length, floor = sizes.working_pressure, sizes.piston_length, max(layout.piston_floor, 0.0)
    title = "Piston: shear round the rod"
    yield _in_shear("piston.shear", title, layout, "piston", layout.thrust, sizes.rod_diameter, length, 3)
    values = {"p": pressure, "D": sizes.bore, "d": sizes.rod_diameter, "t": length}
    bending = overhung_ring_stress(pressure, sizes.bore, sizes.rod_diameter, length)
    yield strength("piston.bending", "Piston: bending", "piston", bending, RING_FORMULA, values, steel, 2, SECTORS)
    hole = relief(layout.piston_thread, inside=True).diameter
    bending, values = clamped_disc_stress(pressure, hole, floor), {"p": pressure, "d": hole, "t": floor}
    title, formula = "Piston: floor of its blind hole", "3·{p}·{d}² / (16·{t}²)"
    yield strength("piston.floor", title, "piston", bending, formula, values, steel, 2, "Clamped disc")
    needed = length - layout.piston_floor + layout.spanner_hole + 3
    yield fit("piston.holes", "Piston: metal between its thread and spanner holes", "piston", needed, length)
    needed = 4 * outer.land + 2 * outer.guide.width + outer.seal.width
    yield fit("piston.grooves", "Piston: room for the seal and guides", "piston", needed, length)


def piston_walls(layout: Layout) -> Checks:
    """A face that is loaded over a part of it is confined by the rest, so it may bear its whole yield."""
    ring = min(_piston_shoulder(layout), (layout.nose_diameter, layout.gland_bore), key=lambda each: ring_area(*each))
    yield _on_ring("piston.bearing", "Piston: bearing of the rod and gland", layout, "piston", layout.thrust, ring, 1)
    ring = layout.piston_seats["piston_seal"][0].floor, relief(layout.piston_thread, inside=True).diameter
    title = "Piston: wall between its thread and seal"
    yield _on_ring("piston.wall", title, layout, "piston", _piston_pull(layout), ring, 2)


def end_shoulder(layout: Layout) -> Checks:
    title = "Rod: bearing of its outer shoulder"
    yield _on_end_shoulder("end_thread.shoulder", title, layout, "rod", 1.5)
    yield fit("rod.flats", "Rod: its flats clear the thread", "rod", layout.end_thread.major + 1, layout.across_flats)


def end_neck(layout: Layout) -> Checks:
    return _neck("end_thread", "its end", layout, layout.end_thread, layout.pull)


def end_flanks(layout: Layout) -> Checks:
    nut = "eye" if layout.duty.rod_end == "eye" else "rod"
    return _flanks("end_thread", "the rod's end", layout, nut, layout.end_thread, layout.end_thread_length, layout.pull)


def eye_shank(layout: Layout) -> Checks:
    eye = layout.eye
    ring = eye.shank_diameter, details.socket_mouth(eye.thread)
    yield _on_ring("eye.shank", "Rod eye: its shank round the thread", layout, "eye", layout.thrust, ring, 2)
    needed = max(layout.sizes.rod_diameter, eye.thread.major + 12)
    yield fit("eye.cover", "Rod eye: covers the shoulder and holds a set screw", "eye", needed, eye.shank_diameter)


def eye_bearing(layout: Layout) -> Checks:
    yield _on_end_shoulder("eye.bearing", "Rod eye: bearing of the rod", layout, "eye", 1)


def groove_depth(layout: Layout) -> Checks:
    """The split ring cannot bear on the floor's radius."""
    groove = layout.groove
    ring = layout.sizes.rod_diameter, groove.neck + 2 * groove.radius
    yield _on_ring("groove.bearing", "Rod groove: bearing of the split ring", layout, "rod", layout.pull, ring, 2)


def groove_width(layout: Layout) -> Checks:
    groove = layout.groove
    title = "Rod groove: shear of the collar"
    yield _in_shear("groove.collar", title, layout, "rod", layout.pull, groove.neck, groove.collar, 2)
    yield fit("groove.width", "Rod groove: room for a ring and the collar's chamfer", "rod", 5, groove.width)


def groove_neck(layout: Layout) -> Checks:
    yield _on_disc("groove.neck", "Rod groove: compression of the neck", layout, layout.thrust, layout.groove.neck, 2.5)
    title, peak = "Rod groove: fatigue of the neck", stress(layout.pull, disc_area(max(layout.groove.neck, 0.0)))
    yield fatigue("groove.fatigue", title, layout, "rod", peak, notch_factor=_GROOVE_NOTCH_FACTOR, safety=1.5)
