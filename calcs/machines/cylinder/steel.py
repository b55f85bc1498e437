"""The stock that each part of a cylinder is made from, and the stresses that it may bear."""

from collections.abc import Callable

from calcs.core.check import Check, Component, Remedies
from calcs.core.fatigue import endurance_limit, soderberg_usage
from calcs.core.term import named
from calcs.elements.member import Member, steel_member
from calcs.machines.cylinder.geometry import Layout
from calcs.machines.cylinder.loads import LOAD_KEYS
from calcs.machines.cylinder.sizes import Sizes
from calcs.standards.steel import ALLOY, STRUCTURAL, Steel, as_supplied, from_bar, from_plate, from_tube
from calcs.standards.tensile import tensile_strength


def steel_of(layout: Layout, role: str) -> Steel:
    return _STEELS[role](layout, layout.sizes)


def member(layout: Layout, role: str, *, safety: float, remedies: Remedies = LOAD_KEYS) -> Member:
    """Return a part whose stresses are held to its yield strength over a safety factor."""
    return steel_member(role, strength=steel_of(layout, role).strength, safety=safety, remedies=remedies)


def fatigue(
    check_id: str, title: str, *, layout: Layout, role: str, peak: float, notch_factor: float, safety: float
) -> Check:
    """Check a part on Soderberg's line, under a stress that pulsates from zero to `peak`."""
    steel = steel_of(layout, role)
    endurance = endurance_limit(strength=steel.strength, tensile_strength=tensile_strength(steel.grade, steel.strength))
    usage = soderberg_usage(peak=peak, strength=steel.strength, endurance=endurance, notch_factor=notch_factor)
    limit = named("ua", 1 / named("n", safety, "", "Factor of safety"), "", "Share that may be used")
    return Component(role, remedies=LOAD_KEYS).check(check_id, title, demand=usage, limit=limit, source="Soderberg")


def steels(layout: Layout) -> dict[str, Steel]:
    """Return the steel of every part that carries load, by role."""
    duty = layout.duty
    optional = {
        "trunnion": duty.mounting == "trunnion",
        "lug": duty.mounting == "clevis",
        "eye": duty.rod_end == "eye",
        "pin": duty.supplies_pins,
    }
    return {role: steel_of(layout, role) for role in _STEELS if optional.get(role, True)}


def _head(layout: Layout, sizes: Sizes) -> Steel:
    outside = layout.flange.outside if layout.duty.has_flange else sizes.head_outside
    return from_tube(sizes.head_material, outside, sizes.bore)


def _eye(layout: Layout, sizes: Sizes) -> Steel:
    return from_plate(sizes.eye_material or STRUCTURAL, max(layout.pivot.width, layout.eye.shank_diameter))


_STEELS: dict[str, Callable[[Layout, Sizes], Steel]] = {
    "tube": lambda _, sizes: from_tube(sizes.barrel_material, sizes.barrel_outside, sizes.bore),
    "cap": lambda layout, sizes: from_plate(sizes.cap_material, min(-layout.cap_back, layout.cap_outside)),
    "head": _head,
    "gland": lambda layout, sizes: from_bar(sizes.gland_material, layout.gland_outside),
    "piston": lambda layout, sizes: from_bar(sizes.piston_material, layout.piston_outside),
    "rod": lambda _, sizes: as_supplied(sizes.rod_material, sizes.rod_diameter),
    "trunnion": lambda layout, sizes: from_plate(sizes.trunnion_material or STRUCTURAL, layout.trunnion.length),
    "lug": lambda layout, sizes: from_plate(sizes.lug_material or STRUCTURAL, layout.pivot.width),
    "eye": _eye,
    "pin": lambda layout, sizes: from_bar(sizes.pin_material or ALLOY, layout.pivot.pin_diameter),
}
