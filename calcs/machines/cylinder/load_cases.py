"""The barrel, for finite elements."""

import math
from collections.abc import Iterator, Mapping

from calcs.core.check import Check, in_words
from calcs.core.load_case import (
    FAR,
    ZERO,
    Box,
    LoadCase,
    MeshedPart,
    Mirror,
    Patch,
    Pressure,
    Quantity,
    Reading,
    Ring,
    X,
    Y,
    Z,
    at,
    vector,
)
from calcs.machines.cylinder.details import bevel_length
from calcs.machines.cylinder.duty import Duty, settle
from calcs.machines.cylinder.geometry import CAP_RECESS, Layout
from calcs.machines.cylinder.roles import Parent, id_in, role_in
from calcs.machines.cylinder.sizes import Sizes
from calcs.standards.constants import STEEL_MODULUS

_REACH = 4.5  # times √(R·t): the cap's restraint has died away by then
_AT_THE_WELD = 1  # times √(R·t): the wall's bending there belongs to the weld's fatigue category


def load_cases(
    duty: Duty, sizes: Sizes, checks: Mapping[str, Check], role: str = "", *, family: str = ""
) -> Iterator[LoadCase]:
    """A quarter of the cap's end, without its ports. With a `role`, the cylinder is part of a machine."""
    layout, bore, outside = Layout(settle(duty), sizes), sizes.bore, sizes.barrel_outside
    wall = max((outside - bore) / 2, 0.1)
    decay = math.sqrt((bore + wall) / 2 * wall)
    is_thin = decay < bore / 10
    end = min(_REACH * decay, layout.head_start - bevel_length(layout.head_weld) - 1)
    groove = (layout.cap_face, layout.tube_start + bevel_length(layout.cap_weld))
    gap = min(wall / 3, bore / 20)  # oil gets between the spigot and the tube, so the two must not be fused
    wetted = Patch(Ring(Z, ZERO, (0, bore), (min(layout.tube_start, -CAP_RECESS), FAR)))
    clear = min(layout.tube_start + _AT_THE_WELD * decay, end / 2)
    honed = Patch(Ring(Z, ZERO, (bore, bore + 0.01), (clear, FAR)), without=(Box(z=at(end)),))
    parent = Parent(role=role, family=family)
    check = checks[id_in(role, "barrel.stress")]
    yield LoadCase(
        id=id_in(role, "barrel"),
        title="Barrel at its rated pressure" + (f" ({in_words(role)})" if role else ""),
        meshed=MeshedPart(
            role=role_in(parent, "barrel"),
            only=(role_in(parent, "tube"), role_in(parent, "cap")),
            within=Box((0, FAR), (0, FAR), (-FAR, end)),
            least_hole=math.inf,
            welds=(Ring(Z, ZERO, (bore, outside), groove),),
            gaps=(Ring(Z, ZERO, (bore - 2 * gap, bore), (layout.tube_start, 1)),),
        ),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(X, unfolded=True), Mirror(Y), Mirror(Z, end)),
        loads=(Pressure(wetted, sizes.working_pressure, vector(Z, -layout.thrust / 4)),),
        readings=(Reading(check, Quantity.TRESCA, honed, "in the bore, clear of the cap's weld"),),
        element=bore / 6 if is_thin else min(decay / 2, bore / 6),
        order=3 if is_thin else 2,
        sight=(0.3, 0.9, -0.35),
        up=vector(X),
    )
