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


def lift_cases(layout: LoadedLift, pin_lengths: Mapping[str, float], checks: Mapping[str, Check]) -> Iterator[LoadCase]:
    yield _arm(layout, checks["arm.stress"])
    yield from (_pin(pin, pin_lengths[pin.role], checks) for pin in _pins(layout, checks))
    if layout.duty.stages == 1:
        yield _short_pin(layout, pin_lengths["short_pin"], checks["joint_pin.bending"])
    yield from _decks(layout, checks["deck.stress"], checks["deck.sag"])
    yield from cylinder_cases(layout.cylinder.duty, layout.cylinder.sizes, checks, "cylinder")


def _stiffness(role: str, deflection: float, span: float) -> Check:
    """For a part that stress sizes before deflection would, so that the design has no such check."""
    demand = named("δ", float(deflection), "mm", "Deflection")
    limit = allowable_deflection(span)
    return Component(role).check(f"{role}.deflection", "Deflection", demand=demand, limit=limit, source="Beam theory")


# The arm


def _pin_forces(layout: LoadedLift, case: int, angle: int, arm: int) -> dict[float, Floats]:
    """Along and across the arm, by the distance from its lower pin. The weights lumped on a pin count with it."""
    slope, stations = float(layout.angles[angle]), layout.linkage.stations[arm].tolist()
    cosine, sine = (-1 if arm % 2 else 1) * math.cos(slope), math.sin(slope)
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
    """At mid-span of a beam on its end pins: Σ P·a·(3L² − 4a²)/(48·E·I), with a from the nearer end."""
    nearer = ((min(place, length - place), float(force[1])) for place, force in forces.items())
    return abs(sum(force * a * (3 * length**2 - 4 * a**2) for a, force in nearer)) / (48 * STEEL_MODULUS * inertia)


def _arm_details(layout: Layout, y: float, places: Iterable[float]) -> Iterator[Refinement]:
    """Round every boss, and along the tube's corners at those between the ends, where the moment is greatest."""
    section, boss = layout.arm, layout.sizes.boss_diameter
    sides, faces = about(y, section.width - section.outer_radius), about(0, section.height - section.outer_radius)
    for place in places:
        yield from (Refinement((place, sides[0], z), (place, sides[1], z), boss / 2.5) for z in about(0, boss))
        if 0 < place < layout.sizes.arm_length:
            start, end = about(place, 1.5 * boss)
            for corner in product(sides, faces):
                yield Refinement((start, *corner), (end, *corner), 1.1 * section.outer_radius)


def _arm(layout: LoadedLift, check: Check) -> LoadCase:
    """The arm, angle and loads that govern by hand. The cross tubes are left out, as they are there."""
    (case, angle, arm, _), factor, where = arm_stress(layout)[0]
    section, length, boss = layout.arm, layout.sizes.arm_length, layout.sizes.boss_diameter
    forces, station = _pin_forces(layout, case, angle, arm), float(layout.linkage.stations[arm, CYLINDER])
    if station > length / 2:  # one frame serves either end of the cylinder, turned end for end
        forces, station = {length - place: -force for place, force in forces.items()}, length - station
    is_open, y = arm // 2 == layout.open_stage, 0.0 if arm % 2 else layout.sizes.inner_spacing / 2
    role = "outer_arm" if arm % 2 else "open_frame" if is_open else "cylinder_frame" if station else "inner_frame"

    def bore(place: float) -> Patch:
        is_cylinders = station and math.isclose(place, station)
        return Patch(
            Ring(
                Y,
                (place, y, 0),
                (0, 1.02 * (layout.sizes.cylinder_pin_diameter if is_cylinders else layout.bush_outside)),
                about(y, layout.boss_length - 0.1),
            )
        )

    loads = [Force(bore(place), (force[0], 0, force[1]), bears=True) for place, force in forces.items()]
    side, (along, across) = float(layout.loading.side_force[case, angle]), forces[length / 2].tolist()
    offset = layout.boss_pitch / 2 * is_open  # a short pin's force acts between the two arms
    loads.append(Force(bore(length / 2), vector(Y, side), (offset * across, 0, -offset * along)))
    ends = bore(0), bore(length)
    welds = tuple(Ring(Y, (place, y, 0), (0, boss + 2 * (BOSS_WELD + section.wall))) for place in forces)
    # The long, thin elements round the tube's corners are too rough to read.
    flats = about(y, flat_of(section, section.width)), about(0, flat_of(section, section.height))
    beside, above = (((-FAR, low), (high, FAR)) for low, high in flats)
    tube = Patch(Box((0, length)), without=(*welds, *(Box(ANY, *corner) for corner in product(beside, above))))
    sideways = float(central_deflection(load=side, span=length, inertia=section.weak_inertia))
    stiffness = _stiffness("arm", math.hypot(_sag(forces, length, section.inertia), sideways), length)
    return LoadCase(
        id="arm",
        title=f"{'Outer' if arm % 2 else 'Inner'} arm of stage {arm // 2 + 1}, {where}",
        meshed=MeshedPart(
            role=role,
            only=("arm", "cylinder_arm", "joint_boss", "cylinder_boss"),
            within=Box(y=about(y, layout.boss_length - 2)),
        ),
        modulus=STEEL_MODULUS,
        loads=tuple(loads),
        supports=(
            *(Support(end, (Y,), (X,)) for end in ends),
            *(Support(end, axes, idle=True) for end, axes in zip(ends, ((X, Z), (Z,)), strict=True)),
        ),
        readings=(
            Reading(check, Quantity.VON_MISES, tube, "on the tube's flats, clear of the welds", factor=factor),
            Reading(stiffness, Quantity.MOVEMENT, tube, "from the end pins"),
        ),
        element=0.5 * section.height,
        per_radius=_TUBE_CORNERS,
        refinements=tuple(_arm_details(layout, y, forces)),
        sight=(-0.35, 0.85, -0.4),
        up=(-0.5, 0, 0.85),
    )


# The pins


class _Pin(NamedTuple):
    """A beam on two supports, with `force` at `lever` from each."""

    role: str
    check: Check
    diameter: float
    force: float
    lever: float
    span: float
    loaded: float  # the width that bears under each force
    held: float  # and at each support


def _pins(layout: Layout, checks: Mapping[str, Check]) -> Iterator[_Pin]:
    """Each with the force and the lever that govern by hand."""
    sizes, boss = layout.sizes, layout.boss_length
    joint, eye, end = (checks[f"{role}_pin.bending"] for role in ("joint", "cylinder", "end"))
    if layout.duty.stages > 1:
        loads = joint.values["R"], joint.values["e"]
        yield _Pin("joint_pin", joint, sizes.joint_pin_diameter, *loads, layout.outer_spacing, boss, boss)
    loads = eye.values["R"], eye.values["e"]
    yield _Pin(
        "cylinder_pin", eye, sizes.cylinder_pin_diameter, *loads, sizes.inner_spacing, layout.eye_width / 2, boss
    )
    loads = end.values["R"], end.values["e"]
    yield _Pin("end_pin", end, sizes.joint_pin_diameter, *loads, layout.dado_spacing, boss, DADO_THICKNESS)


def _pin(pin: _Pin, length: float, checks: Mapping[str, Check]) -> LoadCase:
    """A quarter. It is free to turn in its bosses, and its cross holes lie in the plane of bending."""
    middle = length / 2

    def band(offset: float, width: float) -> Patch:
        return Patch(Ring(Z, ZERO, at(pin.diameter), about(middle + offset, width)))

    stiffness = checks[f"{pin.role}.deflection"]
    between = band(0, pin.span - 2 * pin.lever + pin.loaded)
    return LoadCase(
        id=pin.role,
        title=pin.check.title.replace("pins: bending", "pin").replace(" in the eye", ""),
        meshed=MeshedPart(role=pin.role, within=Box(y=(0, FAR), z=(middle, FAR)), least_hole=CROSS_BOLT),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(Y, unfolded=True), Mirror(Z, middle, unfolded=True)),
        loads=(Force(band(pin.span / 2 - pin.lever, pin.loaded), vector(X, -pin.force / 2), bears=True),),
        supports=(Support(band(pin.span / 2, pin.held), (X,)),),
        readings=(
            Reading(pin.check, Quantity.NORMAL, between, "along the pin", Z, factor=pin.check.values.get("kc", 1.0)),
            Reading(stiffness, Quantity.MOVEMENT, between, "from its supports", X),
        ),
        element=pin.diameter / 2,
        order=3,
        sight=(-0.4, 0.8, -0.45),
        up=vector(X),
    )


def _short_pin(layout: Layout, length: float, check: Check) -> LoadCase:
    """It joins two bosses only, and each holds half of their couple."""
    diameter, force, pitch = layout.sizes.joint_pin_diameter, check.values["R"], layout.boss_pitch
    held, loaded = (Patch(Ring(Z, ZERO, at(diameter), about(z, layout.boss_length))) for z in about(length / 2, pitch))
    between = Patch(Ring(Z, ZERO, at(diameter)))
    return LoadCase(
        id="short_pin",
        title=check.title.replace("Joint pins: bending", "Short pin"),
        meshed=MeshedPart(role="short_pin", within=Box(y=(0, FAR)), least_hole=CROSS_BOLT),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(Y, unfolded=True),),
        loads=(Force(loaded, vector(X, force / 2), vector(Y, -force * pitch / 4)),),
        supports=(Support(held, (X,), (Y,)), Support(held, (Z,), idle=True)),
        readings=(
            Reading(check, Quantity.VON_MISES, between, "on the pin's surface", factor=check.values.get("kc", 1.0)),
        ),
        element=diameter / 2,
        order=3,
        sight=(-0.4, 0.8, -0.45),
        up=vector(X),
    )


# The deck


def _decks(layout: Layout, stress: Check, sag: Check) -> Iterator[LoadCase]:
    """Toe boards stiffen the edges of a platform for people. A goods table has none, so is weakest there."""
    person = float(PERSON)
    pressure = float(equipment_pressure(layout))
    plate = {"span": deck_span(layout), "thickness": layout.sizes.deck_thickness}
    edge = layout.platform_width / 2
    first, second = (layout.middle + offset for offset in layout.cross_member_offsets[:2])
    y, level = 0.0 if layout.duty.persons else edge - FOOTPRINT / 2, at(layout.floor_level)
    foot = Patch(Ring(Z, ((first + second) / 2, y, 0), (0, FOOTPRINT), level), vector(Z))
    names = "deck", "Deck under a person, in the middle" if y == 0 else "Deck under a person, at its edge"
    yield _deck(layout, *names, Force(foot, vector(Z, -person / (1 if y else 2))), y, stress, sag)
    if strip_sag(pressure=pressure, **plate) > patch_sag(load=person, **plate) / 2:
        goods = Force(Patch(Box((first, second), z=level), vector(Z)), vector(Z, -pressure * (second - first) * edge))
        yield _deck(layout, "deck_goods", "Deck under goods", goods, edge - FOOTPRINT / 2, stress, sag)


def _deck(layout: Layout, case_id: str, title: str, load: Force, y: float, stress: Check, sag: Check) -> LoadCase:
    """Half of the end bay, with half of the next unloaded. The mirror there loads the third, which is the worst."""
    member, level = layout.cross_member, layout.floor_level
    first, second, third = (layout.middle + offset for offset in layout.cross_member_offsets[:3])
    end, middle, strip = (second + third) / 2, ((first + second) / 2, y, level), about(y, FOOTPRINT)
    seats = [
        Box(about(x, member.width), about(layout.rail_offset, layout.rail.width), at(layout.beam_level))
        for x in (first, second)
    ]
    over = tuple(Patch(Box(about(x, member.width / 2), strip, at(level))) for x in (first, second))
    members = tuple(Box(about(x, member.width + 4 * layout.sizes.deck_thickness)) for x in (first, second))
    top, bay = Patch(Box(z=at(level)), vector(Z), members), Patch(Box((first, second), strip, at(level)))
    return LoadCase(
        id=case_id,
        title=title,
        meshed=MeshedPart(role="platform", only=("deck", "cross_member"), within=Box((-FAR, end), (0, FAR))),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(Y, unfolded=True), Mirror(X, end)),
        loads=(load,),
        supports=tuple(Support(Patch(seat, vector(Z, -1)), (Z,), (Y,)) for seat in seats),
        readings=(
            Reading(stress, Quantity.VON_MISES, top, "on the plate, between the cross members"),
            Reading(sag, Quantity.MOVEMENT, bay, "from the cross members", Z, over),
        ),
        element=(second - first) / 8,
        order=3,
        per_radius=_TUBE_CORNERS / 3,
        refinements=(Refinement(middle, middle, FOOTPRINT / 3),),
        sight=(0.6, 0.45, -0.65),
    )
