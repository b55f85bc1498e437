"""A plate of the bed and the ram's plate, for finite elements."""

from collections.abc import Iterator, Mapping

from calcs.core.check import Check
from calcs.core.load_case import (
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
    Ring,
    Support,
    X,
    Y,
    Z,
    about,
    at,
    vector,
)
from calcs.machines.shop_press import loads
from calcs.machines.shop_press.duty import Duty
from calcs.machines.shop_press.geometry import Layout
from calcs.machines.shop_press.sizes import Sizes
from calcs.standards.constants import STEEL_MODULUS


def load_cases(duty: Duty, sizes: Sizes, checks: Mapping[str, Check]) -> Iterator[LoadCase]:
    press = Layout(duty, sizes)
    under_a_block = Patch(Box(x=(0, sizes.v_block_thickness / 2), y=at(sizes.beam_depth)), facing=vector(Y))
    seat = Patch(Ring(Z, (press.pin_centres / 2, 0, 0), diameters=at(press.hole)))
    lower_edge = Patch(Box(x=(0, duty.span / 4), y=at(0)))
    yield LoadCase(
        id="bed",
        title="A plate of the bed, under one V-block",
        meshed=MeshedPart(role="bed_plate", within=Box(x=(0, FAR), z=(0, sizes.beam_thickness / 2))),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(X, unfolded=True), Mirror(Z, level=sizes.beam_thickness / 2, unfolded=True)),
        loads=(Force(under_a_block, vector(Y, -float(loads.on_a_beam(press)) / 4)),),
        supports=(Support(seat, along=(Y,)),),
        readings=(Reading(checks["beam.bending"], Quantity.NORMAL, lower_edge, "along the lower edge", X),),
        element=sizes.beam_depth / 8,
        sight=(0.3, -0.3, -0.9),
        up=vector(Y),
    )
    thickness = sizes.ram_plate_thickness
    bore = press.ram.collar_thread.minor
    collar = Patch(Ring(Z, ZERO, diameters=at(bore), levels=(thickness - press.ram.collar_length, thickness)))
    crown = Patch(Box(y=about(press.beam_centres / 2, sizes.beam_thickness), z=at(thickness)), facing=vector(Z))
    section = Patch(Box(y=at(0)), facing=vector(Y, -1))
    yield LoadCase(
        id="ram_plate",
        title="The ram's plate, under the full force on its axis",
        meshed=MeshedPart(role="ram_plate", within=Box(x=(0, FAR), y=(0, FAR))),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(X, unfolded=True), Mirror(Y, unfolded=True)),
        loads=(Force(collar, vector(Z, duty.force / 4)),),
        supports=(Support(crown, along=(Z,)),),
        readings=(Reading(checks["ram_plate.bending"], Quantity.LINEARISED, section, "through the bore", Y),),
        element=thickness / 3,
    )
