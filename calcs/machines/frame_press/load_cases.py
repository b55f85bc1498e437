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
    """Model a quarter of the crown.

    The end screws hold the post's whole moment, which is the worst for the beam, but none of its twist.
    """
    beam = press.beam
    beam_y = press.sizes.beam_spacing / 2
    beam_end = press.beam_length / 2
    top = press.girder_depth / 2
    underside = -beam.height / 2
    toe = beam.web_flat / 2
    inner = press.diaphragm_gap / 2  # the faces of the diaphragm
    outer = inner + press.sizes.diaphragm_thickness
    web = about(beam_y, beam.web)
    flange = about(beam_y, beam.width)
    # A plate that is fused to the web meets it in a sharp corner, so the web is read a little way off.
    margin = min(2 * beam.web, (beam_end - outer) / 3)
    start = outer + margin
    end = beam_end - margin
    middle = (start + end) / 2
    end_zone = end - beam.height / 4  # in a short panel, all of the web is beside the end plate

    seat = Patch(Box(x=(inner, outer), z=at(top)), facing=vector(Z))
    block = Patch(Box(x=(beam_end, FAR), y=about(beam_y, press.block_width), z=at(-top)), facing=vector(Z, -1))
    post = Patch(Box(x=at(press.opening / 2)), facing=vector(X))
    outer_face = Patch(Box(x=(0, end), y=flange, z=at(underside)), facing=vector(Z, -1))
    welds = Box(x=(inner - beam.flange, outer + beam.flange)), Box(x=(beam_end - 2 * beam.flange, FAR))
    welded = Patch(Box(x=(0, end), y=flange, z=at(underside + beam.flange)), facing=vector(Z), without=welds)
    edge = Patch(Box(x=(inner, outer), y=(0, press.seat_length / 2), z=at(underside)), facing=vector(Z, -1))
    axis = Patch(Box(x=(start, end), y=web, z=about(0, beam.web)))
    mid_span = Patch(Box(x=at(0), y=web))
    near_end = Patch(Box(x=(max(end_zone, start), end), y=web, z=(-toe, toe)))
    rest_of_web = Patch(Box(x=(start, end_zone), y=web, z=(-toe, toe)))
    in_the_rest = Reading(checks["beam.web_toe"], Quantity.VON_MISES, rest_of_web, "in the rest of the web")
    return LoadCase(
        id="crown",
        title="Crown under the full force",
        meshed=MeshedPart(role="girder", within=Box(x=(0, FAR), y=(0, FAR)), least_hole=FAR),
        modulus=STEEL_MODULUS,
        mirrors=(Mirror(X, unfolded=True), Mirror(Y, unfolded=True)),
        loads=(
            Force(seat, vector(Z, -press.reaction)),
            Force(post, ZERO, couple=vector(Y, -press.reaction * press.eccentricity)),
        ),
        supports=(Support(block, along=(Z,)),),
        readings=(
            Reading(checks["beam.flange"], Quantity.NORMAL, outer_face, "along the tension flange's outer face", X),
            Reading(checks["beam.bending"], Quantity.NORMAL, welded, "along its welded face, clear of the welds", X),
            Reading(checks["beam.web_axis"], Quantity.VON_MISES, axis, "on the web's axis"),
            Reading(checks["beam.web_end"], Quantity.VON_MISES, near_end, "in the web, near the end plate"),
            *([in_the_rest] if end_zone > start + beam.web else []),
            Reading(checks["beam.deflection"], Quantity.MOVEMENT, mid_span, "at mid-span, from the shear blocks", Z),
            Reading(checks["diaphragm.bending"], Quantity.NORMAL, edge, "along the diaphragm's edge in tension", Y),
        ),
        element=beam.height / 6,
        refinements=(
            Refinement((middle, beam_y, -toe), (middle, beam_y, toe), size=max(middle - outer, beam.web) * 0.7),
            Refinement((outer, flange[0], underside), (outer, beam_y, underside), size=beam.flange),
            Refinement((start, beam_y, -toe), (end, beam_y, -toe), size=max(margin * 0.7, (end - start) / 20)),
        ),
        sight=(-0.45, 0.7, 0.55),
        up=vector(Z, -1),
    )
