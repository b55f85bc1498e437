"""The crown and the cylinder's barrel, for finite elements."""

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
    Refinement,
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
from calcs.machines.frame_press.geometry import Layout, layout_of
from calcs.machines.frame_press.ram import ROLE
from calcs.machines.frame_press.sizes import Sizes
from calcs.standards.constants import STEEL_MODULUS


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
    under, across, between = -beam.height / 2, about(half, beam.width), panel[1] - beam.height / 4
    flange = Patch(Box((0, panel[1]), across, at(under)), vector(Z, -1))
    welds = Box((inner - beam.flange, outer + beam.flange)), Box((press.beam_length / 2 - 2 * beam.flange, FAR))
    welded = Patch(Box((0, panel[1]), across, at(under + beam.flange)), vector(Z), welds)
    edge = Patch(Box((inner, outer), (0, press.seat_length / 2), at(under)), vector(Z, -1))
    axis, middle = Patch(Box(panel, web, about(0, beam.web))), Patch(Box(at(0), web))
    near, far = (Patch(Box(x, web, (-toe, toe))) for x in ((panel[0], between), (max(between, panel[0]), panel[1])))
    # In a short panel, all of the web is beside the end plate.
    toes = [Reading(checks["beam.web_toe"], Quantity.VON_MISES, near, "in the rest of the web")]
    middle_x = sum(panel) / 2
    return LoadCase(
        id="crown",
        title="Crown under the full force",
        meshed=MeshedPart(role="girder", within=Box((0, FAR), (0, FAR)), least_hole=FAR),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(X, unfolded=True), Mirror(Y, unfolded=True)),
        loads=(
            Force(seat, vector(Z, -press.reaction)),
            Force(post, ZERO, vector(Y, -press.reaction * press.eccentricity)),
        ),
        supports=(Support(block, (Z,)),),
        readings=(
            Reading(checks["beam.flange"], Quantity.NORMAL, flange, "along the tension flange's outer face", X),
            Reading(checks["beam.bending"], Quantity.NORMAL, welded, "along its welded face, clear of the welds", X),
            Reading(checks["beam.web_axis"], Quantity.VON_MISES, axis, "on the web's axis"),
            Reading(checks["beam.web_end"], Quantity.VON_MISES, far, "in the web, near the end plate"),
            *(toes if between > panel[0] + beam.web else ()),
            Reading(checks["beam.deflection"], Quantity.MOVEMENT, middle, "at mid-span, from the shear blocks", Z),
            Reading(checks["diaphragm.bending"], Quantity.NORMAL, edge, "along the diaphragm's edge in tension", Y),
        ),
        element=beam.height / 6,
        refinements=(
            Refinement((middle_x, half, -toe), (middle_x, half, toe), max(middle_x - outer, beam.web) * 0.7),
            Refinement((outer, across[0], under), (outer, half, under), beam.flange),
            Refinement((panel[0], half, -toe), (panel[1], half, -toe), max(clear * 0.7, (panel[1] - panel[0]) / 20)),
        ),
        sight=(-0.45, 0.7, 0.55),
        up=vector(Z, -1),
    )
