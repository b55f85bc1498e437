"""Seals, guide strips and wipers, as they lie compressed in their grooves."""

import math
from enum import Enum, auto
from typing import NamedTuple

from calcs.core.parameter import in_bar
from calcs.elements.areas import ring_area
from calcs.machines.cylinder import Parent, role_in
from calcs.machines.cylinder.details import Seat
from calcs.machines.cylinder.geometry import PROOF_FACTOR, Layout
from parts.hardware import ring
from parts.part import BRONZE, ELASTOMER, Bought, Charge, Colour, EnvelopeSolid

_DENSITY = 1200e-9  # kg/mm³


class SealDuty(Enum):
    """What a ring does, which sets the fit and finish of its groove."""

    SLIDING_SEAL = auto()
    STATIC_SEAL = auto()
    WIPER = auto()
    GUIDE = auto()


class _Kind(NamedTuple):
    duty: SealDuty
    name: str
    description: str
    material: str
    item: str  # its line of the price book, per metre of circumference
    colour: Colour = ELASTOMER


_KINDS = {
    "piston_seal": _Kind(
        SealDuty.SLIDING_SEAL, "Piston seal", "Double-acting, with anti-extrusion rings", "PU, NBR, POM", "piston seal"
    ),
    "rod_seal": _Kind(SealDuty.SLIDING_SEAL, "Rod seal", "U-cup with anti-extrusion ring", "PU, POM", "rod seal"),
    "wiper": _Kind(SealDuty.WIPER, "Wiper", "Snap-in wiper", "PU", "wiper"),
    "gland_o_ring": _Kind(
        SealDuty.STATIC_SEAL, "O-ring and back-up ring", "O-ring", "NBR 90, PTFE", "O-ring with back-up ring"
    ),
    "piston_guide": _Kind(
        SealDuty.GUIDE, "Piston guide strip", "Guide strip", "Fabric-reinforced resin", "guide strip", BRONZE
    ),
    "rod_guide": _Kind(
        SealDuty.GUIDE, "Rod guide strip", "Guide strip", "Fabric-reinforced resin", "guide strip", BRONZE
    ),
}


def seal_name(role: str) -> str:
    return _KINDS[role].name


def seal_duty(role: str) -> SealDuty:
    return _KINDS[role].duty


def seal(layout: Layout, parent: Parent, role: str, seat: Seat) -> Bought:
    """From z = 0 to its groove's width."""
    detail = ""
    if role == "gland_o_ring":
        detail = f", section {layout.bore_housings.o_ring_section:g}"
    elif seal_duty(role) is SealDuty.SLIDING_SEAL:
        detail = f", for {in_bar(PROOF_FACTOR * layout.sizes.working_pressure)}"
    return _housed(role_in(parent, role), _KINDS[role], seat, detail)


def wiper(role: str, name: str, seat: Seat) -> Bought:
    """For a rod that is no cylinder's."""
    return _housed(role, _KINDS["wiper"]._replace(name=name), seat)


def _housed(role: str, kind: _Kind, seat: Seat, detail: str = "") -> Bought:
    inside, outside = sorted((seat.floor, seat.sealed))
    return Bought(
        role,
        kind.name,
        f"{kind.description}, housing {inside:g} × {outside:g} × {seat.width:g}{detail}",
        (Charge("cylinder seal, each"), Charge(f"{kind.item}, by length", math.pi * seat.sealed / 1000)),
        ring_area(outside, inside) * seat.width * _DENSITY,
        (EnvelopeSolid(ring(outside, inside, seat.width)),),
        kind.material,
        sectioned=True,
        colour=kind.colour,
    )
