"""The most laden arm, the pins, the deck and the barrel, for finite elements."""

import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from calcs.core.check import Check, Component
from calcs.core.load_case import (
    ANY,
    FAR,
    ZERO,
    Box,
    Force,
    LoadCase,
    MeshedPart,
    Mirror,
    Patch,
    Quantity,
    Reading,
    Refinement,
    Ring,
    Support,
    X,
    Y,
    Z,
    about,
    at,
    vector,
)
from calcs.core.term import named
from calcs.elements.beam import central_deflection
from calcs.elements.plate import patch_sag, strip_sag
from calcs.machines.cylinder.load_cases import load_cases as cylinder_cases
from calcs.machines.scissor_lift.checks.arms import arm_stress
from calcs.machines.scissor_lift.checks.platform import PERSON, deck_span, equipment_pressure
from calcs.machines.scissor_lift.details import BOSS_WELD, CROSS_BOLT, DADO_THICKNESS, flat_of
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.loads import FOOTPRINT, LoadedLift
from calcs.machines.scissor_lift.statics import CENTRE, CYLINDER, LOWER, UPPER, Floats
from calcs.machines.scissor_lift.steel import allowable_deflection
from calcs.standards.constants import STEEL_MODULUS

_TUBE_CORNERS = 0.15  # elements to a radius
_PIN_SIGHT = (-0.4, 0.8, -0.45)


def lift_cases(layout: LoadedLift, pin_lengths: Mapping[str, float], checks: Mapping[str, Check]) -> Iterator[LoadCase]:
    yield _arm(layout, checks["arm.stress"])
    yield from (_pin(pin, pin_lengths[pin.role], checks) for pin in _pins(layout))
    if layout.duty.stages == 1:
        yield _short_pin(layout, pin_lengths["short_pin"], checks["joint_pin.bending"])
    yield from _decks(layout, checks["deck.stress"], checks["deck.sag"])
    yield from cylinder_cases(layout.cylinder.duty, layout.cylinder.sizes, checks, "cylinder")


def _stiffness(role: str, deflection: float, span: float) -> Check:
    """Make a check of deflection for a part that has none, because stress sizes it first."""
    demand = named("δ", float(deflection), "mm", "Deflection")
    limit = allowable_deflection(span)
    return Component(role).check(f"{role}.deflection", "Deflection", demand=demand, limit=limit, source="Beam theory")


# The arm


def _pin_forces(layout: LoadedLift, case: int, angle: int, arm: int) -> dict[float, Floats]:
    """Return the pins' forces along and across an arm, by their distance from its lower pin.

    The weights that are lumped on a pin count with it.
    """
    slope = float(layout.angles[angle])
    stations = layout.linkage.stations[arm].tolist()
    cosine = (-1 if arm % 2 else 1) * math.cos(slope)
    sine = math.sin(slope)
    turn = np.array([[cosine, -sine], [sine, cosine]])
    pins = layout.loading.forces.pins[case, angle, arm] @ turn
    upright = float(layout.sway[case, angle]) * turn[1]
    upright *= math.copysign(1, upright[1] * (pins[LOWER, 1] + pins[UPPER, 1]))  # the side on which it adds
    found = {stations[LOWER]: pins[LOWER] + upright, stations[UPPER]: pins[UPPER] + upright}
    if stations[CYLINDER]:
        moment = sum(force[1] * (place - stations[CENTRE]) for place, force in found.items())
        found[stations[CYLINDER]] = np.array([pins[CYLINDER, 0], moment / (stations[CENTRE] - stations[CYLINDER])])
    return {**found, stations[CENTRE]: -np.sum([*found.values()], axis=0)}


def _sag(forces: Mapping[float, Floats], length: float, inertia: float) -> float:
    """Return the mid-span sag of a beam on its end pins: Σ P·a·(3L² − 4a²)/(48·E·I), with a from the nearer end."""
    nearer = ((min(place, length - place), float(force[1])) for place, force in forces.items())
    return abs(sum(force * a * (3 * length**2 - 4 * a**2) for a, force in nearer)) / (48 * STEEL_MODULUS * inertia)


def _arm_refinements(layout: Layout, y: float, places: Iterable[float]) -> Iterator[Refinement]:
    """Refine round every boss, and along the tube's corners at the inner bosses, where it bends most."""
    section = layout.arm
    boss = layout.sizes.boss_diameter
    sides = about(y, section.width - section.outer_radius)
    faces = about(0, section.height - section.outer_radius)
    for place in places:
        yield from (Refinement((place, sides[0], z), (place, sides[1], z), size=boss / 2.5) for z in about(0, boss))
        if 0 < place < layout.sizes.arm_length:
            start, end = about(place, 1.5 * boss)
            for corner in product(sides, faces):
                yield Refinement((start, *corner), (end, *corner), size=1.1 * section.outer_radius)


def _arm(layout: LoadedLift, check: Check) -> LoadCase:
    """Model the arm, angle and loads that govern the check. Like the check, it leaves out the cross tubes."""
    (case, angle, arm, _), factor, where = arm_stress(layout)[0]
    section = layout.arm
    length = layout.sizes.arm_length
    boss = layout.sizes.boss_diameter
    forces = _pin_forces(layout, case, angle, arm)
    station = float(layout.linkage.stations[arm, CYLINDER])
    if station > length / 2:  # one frame serves either end of the cylinder, turned end for end
        forces = {length - place: -force for place, force in forces.items()}
        station = length - station
    stage, is_outer = divmod(arm, 2)
    is_open = stage == layout.open_stage
    y = 0.0 if is_outer else layout.sizes.inner_spacing / 2
    frame = "open_frame" if is_open else "cylinder_frame" if station else "inner_frame"
    role = "outer_arm" if is_outer else frame

    def bore(place: float) -> Patch:
        holds_cylinder_pin = station and math.isclose(place, station)
        diameter = layout.sizes.cylinder_pin_diameter if holds_cylinder_pin else layout.bush_outside
        return Patch(Ring(Y, (place, y, 0), diameters=(0, 1.02 * diameter), levels=about(y, layout.boss_length - 0.1)))

    loads = [Force(bore(place), (force[0], 0, force[1]), bears=True) for place, force in forces.items()]
    side = float(layout.loading.side_force[case, angle])
    along, across = forces[length / 2].tolist()
    offset = layout.boss_pitch / 2 if is_open else 0.0  # a short pin's force acts between the two arms
    loads.append(Force(bore(length / 2), vector(Y, side), couple=(offset * across, 0, -offset * along)))
    ends = bore(0), bore(length)
    welds = tuple(Ring(Y, (place, y, 0), diameters=(0, boss + 2 * (BOSS_WELD + section.wall))) for place in forces)
    # The long, thin elements round the tube's corners are too rough to read.
    flats = about(y, flat_of(section, section.width)), about(0, flat_of(section, section.height))
    beside, above = (((-FAR, low), (high, FAR)) for low, high in flats)
    tube = Patch(Box(x=(0, length)), without=(*welds, *(Box(ANY, *corner) for corner in product(beside, above))))
    sideways = float(central_deflection(load=side, span=length, inertia=section.weak_inertia))
    stiffness = _stiffness("arm", math.hypot(_sag(forces, length, section.inertia), sideways), length)
    return LoadCase(
        id="arm",
        title=f"{'Outer' if is_outer else 'Inner'} arm of stage {stage + 1}, {where}",
        meshed=MeshedPart(
            role=role,
            only=("arm", "cylinder_arm", "joint_boss", "cylinder_boss"),
            within=Box(y=about(y, layout.boss_length - 2)),
        ),
        modulus=STEEL_MODULUS,
        loads=tuple(loads),
        supports=(
            *(Support(end, along=(Y,), about=(X,)) for end in ends),
            Support(ends[0], along=(X, Z), idle=True),
            Support(ends[1], along=(Z,), idle=True),
        ),
        readings=(
            Reading(check, Quantity.VON_MISES, tube, "on the tube's flats, clear of the welds", factor=factor),
            Reading(stiffness, Quantity.MOVEMENT, tube, "from the end pins"),
        ),
        element=0.5 * section.height,
        per_radius=_TUBE_CORNERS,
        refinements=tuple(_arm_refinements(layout, y, forces)),
        sight=(-0.35, 0.85, -0.4),
        up=(-0.5, 0, 0.85),
    )


# The pins


class _Pin(NamedTuple):
    """A pin as a beam on two supports. Its check gives the force R, and the lever e from each support."""

    role: str
    title: str
    diameter: float
    span: float
    loaded_width: float  # that bears under each force
    supported_width: float


def _pins(lift: LoadedLift) -> Iterator[_Pin]:
    """Yield each long pin, titled with the angle and the case that govern its bending."""
    loading = lift.loading
    if lift.duty.stages > 1:
        yield _Pin(
            role="joint_pin",
            title=f"Joint pin, {loading.worst(lift.joint_pin_force).where}",
            diameter=lift.sizes.joint_pin_diameter,
            span=lift.outer_spacing,
            loaded_width=lift.boss_length,
            supported_width=lift.boss_length,
        )
    yield _Pin(
        role="cylinder_pin",
        title=f"Cylinder pin, {loading.worst(loading.push).where}",
        diameter=lift.sizes.cylinder_pin_diameter,
        span=lift.sizes.inner_spacing,
        loaded_width=lift.eye_width / 2,
        supported_width=lift.boss_length,
    )
    yield _Pin(
        role="end_pin",
        title=f"End pin, {loading.worst(loading.on_dados * lift.end_pin_levers).where}",
        diameter=lift.sizes.joint_pin_diameter,
        span=lift.dado_spacing,
        loaded_width=lift.boss_length,
        supported_width=DADO_THICKNESS,
    )


def _pin(pin: _Pin, length: float, checks: Mapping[str, Check]) -> LoadCase:
    """Model a quarter of a pin. It is free to turn in its bosses, and its cross holes lie in the plane of bending."""
    middle = length / 2
    check = checks[f"{pin.role}.bending"]
    force = check.values["R"]
    lever = check.values["e"]

    def band(offset: float, width: float) -> Patch:
        return Patch(Ring(Z, ZERO, diameters=at(pin.diameter), levels=about(middle + offset, width)))

    stiffness = checks[f"{pin.role}.deflection"]
    between = band(0, pin.span - 2 * lever + pin.loaded_width)
    return LoadCase(
        id=pin.role,
        title=pin.title,
        meshed=MeshedPart(role=pin.role, within=Box(y=(0, FAR), z=(middle, FAR)), least_hole=CROSS_BOLT),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(Y, unfolded=True), Mirror(Z, middle, unfolded=True)),
        loads=(Force(band(pin.span / 2 - lever, pin.loaded_width), vector(X, -force / 2), bears=True),),
        supports=(Support(band(pin.span / 2, pin.supported_width), along=(X,)),),
        readings=(
            Reading(check, Quantity.NORMAL, between, "along the pin", Z, factor=check.values.get("kc", 1.0)),
            Reading(stiffness, Quantity.MOVEMENT, between, "from its supports", X),
        ),
        element=pin.diameter / 2,
        order=3,
        sight=_PIN_SIGHT,
        up=vector(X),
    )


def _short_pin(layout: LoadedLift, length: float, check: Check) -> LoadCase:
    """Model half of a short pin. It joins two bosses only, and each holds half of their couple."""
    diameter = layout.sizes.joint_pin_diameter
    force = check.values["R"]
    pitch = layout.boss_pitch
    held, loaded = (
        Patch(Ring(Z, ZERO, diameters=at(diameter), levels=about(z, layout.boss_length)))
        for z in about(length / 2, pitch)
    )
    between = Patch(Ring(Z, ZERO, diameters=at(diameter)))
    return LoadCase(
        id="short_pin",
        title=f"Short pin, {layout.loading.worst(layout.joint_pin_force).where}",
        meshed=MeshedPart(role="short_pin", within=Box(y=(0, FAR)), least_hole=CROSS_BOLT),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(Y, unfolded=True),),
        loads=(Force(loaded, vector(X, force / 2), couple=vector(Y, -force * pitch / 4)),),
        supports=(Support(held, along=(X,), about=(Y,)), Support(held, along=(Z,), idle=True)),
        readings=(
            Reading(check, Quantity.VON_MISES, between, "on the pin's surface", factor=check.values.get("kc", 1.0)),
        ),
        element=diameter / 2,
        order=3,
        sight=_PIN_SIGHT,
        up=vector(X),
    )


# The deck


def _decks(layout: Layout, stress: Check, sag: Check) -> Iterator[LoadCase]:
    """Yield the deck under a person, and under goods if they matter.

    Toe boards stiffen the edges of a platform for people. A goods table has none, so it is weakest there.
    """
    person = float(PERSON)
    pressure = float(equipment_pressure(layout))
    plate = {"span": deck_span(layout), "thickness": layout.sizes.deck_thickness}
    edge = layout.platform_width / 2
    first, second = (layout.middle + offset for offset in layout.cross_member_offsets[:2])
    y = 0.0 if layout.duty.persons else edge - FOOTPRINT / 2
    level = at(layout.floor_level)
    foot = Patch(Ring(Z, ((first + second) / 2, y, 0), diameters=(0, FOOTPRINT), levels=level), facing=vector(Z))
    title = "Deck under a person, in the middle" if y == 0 else "Deck under a person, at its edge"
    yield _deck(
        layout, "deck", title, load=Force(foot, vector(Z, -person / (1 if y else 2))), y=y, stress=stress, sag=sag
    )
    if strip_sag(pressure=pressure, **plate) > patch_sag(load=person, **plate) / 2:
        goods = Force(
            Patch(Box(x=(first, second), z=level), facing=vector(Z)), vector(Z, -pressure * (second - first) * edge)
        )
        yield _deck(
            layout, "deck_goods", "Deck under goods", load=goods, y=edge - FOOTPRINT / 2, stress=stress, sag=sag
        )


def _deck(layout: Layout, case_id: str, title: str, *, load: Force, y: float, stress: Check, sag: Check) -> LoadCase:
    """Model half of the end bay, and half of the next. The mirror there loads the third bay, which is the worst."""
    member = layout.cross_member
    level = layout.floor_level
    first, second, third = (layout.middle + offset for offset in layout.cross_member_offsets[:3])
    end = (second + third) / 2
    middle = ((first + second) / 2, y, level)
    strip = about(y, FOOTPRINT)
    seats = [
        Box(x=about(x, member.width), y=about(layout.rail_offset, layout.rail.width), z=at(layout.beam_level))
        for x in (first, second)
    ]
    over = tuple(Patch(Box(x=about(x, member.width / 2), y=strip, z=at(level))) for x in (first, second))
    members = tuple(Box(x=about(x, member.width + 4 * layout.sizes.deck_thickness)) for x in (first, second))
    top = Patch(Box(z=at(level)), facing=vector(Z), without=members)
    bay = Patch(Box(x=(first, second), y=strip, z=at(level)))
    return LoadCase(
        id=case_id,
        title=title,
        meshed=MeshedPart(role="platform", only=("deck", "cross_member"), within=Box(x=(-FAR, end), y=(0, FAR))),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(Y, unfolded=True), Mirror(X, end)),
        loads=(load,),
        supports=tuple(Support(Patch(seat, facing=vector(Z, -1)), along=(Z,), about=(Y,)) for seat in seats),
        readings=(
            Reading(stress, Quantity.VON_MISES, top, "on the plate, between the cross members"),
            Reading(sag, Quantity.MOVEMENT, bay, "from the cross members", Z, over),
        ),
        element=(second - first) / 8,
        order=3,
        per_radius=_TUBE_CORNERS / 3,
        refinements=(Refinement(middle, middle, size=FOOTPRINT / 3),),
        sight=(0.6, 0.45, -0.65),
    )
