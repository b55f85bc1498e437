"""The crown and the cylinder's barrel, for finite elements."""

from collections.abc import Iterator, Mapping

from calcs.check import Check
from calcs.load_case import (
    FAR,
    NOTHING,
    Box,
    Force,
    LoadCase,
    Mirror,
    Patch,
    Piece,
    Quantity,
    Reading,
    Support,
    X,
    Y,
    Z,
    about,
    at,
    vector,
)
from calcs.machines.cylinder.load_cases import load_cases as cylinder_cases
from calcs.machines.frame_press.duty import Duty
from calcs.machines.frame_press.layout import YOUNG, Layout, layout_of
from calcs.machines.frame_press.ram import ROLE
from calcs.machines.frame_press.sizes import Sizes


def load_cases(duty: Duty, sizes: Sizes, checks: Mapping[str, Check]) -> Iterator[LoadCase]:
    press = layout_of(duty, sizes)
    yield _girder(press, checks)
    yield from cylinder_cases(press.ram.duty, press.ram.sizes, checks, ROLE)


def _girder(press: Layout, checks: Mapping[str, Check]) -> LoadCase:
    """A quarter. The end screws hold the post's whole moment, the worst for the beam, but none of its twist."""
    beam, sizes, half, top = press.beam, press.sizes, press.sizes.beam_spacing / 2, press.girder_depth / 2
    inner, outer = press.diaphragm_gap / 2, press.diaphragm_gap / 2 + sizes.diaphragm_thickness
    seat = Patch(Box((inner, outer), z=at(top)), vector(Z))
    block = Patch(Box((press.beam_length / 2, FAR), about(half, press.block_width), at(-top)), vector(Z, -1))
    post = Patch(Box(x=at(press.opening / 2)), vector(X))
    # A plate that is fused to the web meets it in a sharp corner, so the web is read a little way off.
    clear = min(2 * beam.web, (press.beam_length / 2 - outer) / 3)
    panel, web, toe = (outer + clear, press.beam_length / 2 - clear), about(half, beam.web), beam.web_flat / 2
    flange = Patch(Box((0, panel[1]), about(half, beam.width), at(-beam.height / 2)), vector(Z, -1))
    edge = Patch(Box((inner, outer), (0, press.seat_length / 2), at(-beam.height / 2)), vector(Z, -1))
    axis, middle = Patch(Box(panel, web, about(0, beam.web))), Patch(Box(at(0), web))
    toes = Patch(Box(panel, web, (-toe, toe)), without=(Box(z=about(0, 2 * (toe - beam.web))),))
    return LoadCase(
        id="crown",
        title="Crown under the full force",
        piece=Piece(role="girder", within=Box((0, FAR), (0, FAR)), least_hole=FAR),
        modulus=YOUNG,
        mirrors=(Mirror(X, unfolded=True), Mirror(Y, unfolded=True)),
        loads=(
            Force(seat, vector(Z, -press.reaction)),
            Force(post, NOTHING, vector(Y, -press.reaction * press.eccentricity)),
        ),
        supports=(Support(block, (Z,)),),
        readings=(
            Reading(checks["beam.bending"], Quantity.NORMAL, flange, "along the flange in tension", X),
            Reading(checks["beam.web_axis"], Quantity.VON_MISES, axis, "on the web's axis"),
            Reading(checks["beam.web_toe"], Quantity.VON_MISES, toes, "at the toes of the web's roots"),
            Reading(checks["beam.deflection"], Quantity.MOVEMENT, middle, "at mid-span, from the shear blocks", Z),
            Reading(checks["diaphragm.bending"], Quantity.NORMAL, edge, "along the diaphragm's edge in tension", Y),
        ),
        element=beam.height / 7,
        sight=(-0.45, 0.7, 0.55),
        up=vector(Z, -1),
    )
