"""The C body and the flange, for finite elements."""

from collections.abc import Iterator, Mapping
from itertools import product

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
    Ring,
    Support,
    X,
    Y,
    Z,
    about,
    at,
    vector,
)
from calcs.machines.track_press.duty import Duty
from calcs.machines.track_press.geometry import MODULUS, RECESS_DEPTH, Layout
from calcs.machines.track_press.sizes import Sizes


def load_cases(duty: Duty, sizes: Sizes, checks: Mapping[str, Check]) -> Iterator[LoadCase]:
    press = Layout(duty, sizes)
    yield _body(press, checks)
    yield _flange(press, checks)


def _least_hole(press: Layout) -> float:
    """Leaves out the lifting eyes' holes, but never one that is loaded or read."""
    return min(press.eye.thread.major, press.rod_thread.minor, press.guide_bore, press.anvil_bore)


def _body(press: Layout, checks: Mapping[str, Check]) -> LoadCase:
    """Half of the weldment. The blocks are fused to the arms that they bear on, so their bending twists the C."""
    sizes, radius = press.sizes, press.sizes.c_corner_radius
    inner, outer, floor = sizes.c_plate_gap / 2, press.body_width / 2, -sizes.throat
    nose = Patch(Box(x=at(0)), vector(X, -1))
    rod = Patch(Ring(X, (0, sizes.tie_rod_spacing / 2, 0), at(press.rod_thread.minor)))
    window = Patch(Box((press.window_rear, press.window_front), (inner, outer), (floor, floor + 0.9 * radius)))
    back = Patch(Box(about(press.window_centre, press.window / 4), z=at(floor)), vector(Z))
    corners = [
        (x, floor + 0.1 * radius) for x in (press.window_rear + 0.55 * radius, press.window_front - 0.55 * radius)
    ]
    clear = min(press.anvil_bore, press.window_front) / 2  # of the nose, whose stress depends on its grip on the link
    bores = (press.guide_bore, (press.window_rear, -sizes.jaw)), (press.anvil_bore, (clear, press.window_front))
    guide, outlet = (Patch(Ring(X, ZERO, at(bore), ends)) for bore, ends in bores)
    details = [Refinement((x, inner, z), (x, outer, z), radius / 7) for x, z in corners]
    for (bore, ends), way in product(bores, (1, -1)):
        first, last = ((x, 0.0, way * bore / 2) for x in ends)
        details += [
            Refinement(first, last, bore / 5),
            Refinement(first, first, bore / 10),
            Refinement(last, last, bore / 10),
        ]
    return LoadCase(
        id="c_plate",
        title="C body under the full force",
        meshed=MeshedPart(role="body", within=Box(y=(0, FAR)), least_hole=_least_hole(press)),
        modulus=MODULUS,
        mirrors=(Mirror(Y, unfolded=True),),
        loads=(Force(nose, vector(X, press.duty.force / 2)),),
        supports=(Support(rod, (X,)), Support(rod, (Z,), idle=True), Support(nose, (Z,), idle=True)),
        readings=(
            Reading(checks["c_plate_corner"], Quantity.VON_MISES, window, "in the window's radii"),
            Reading(checks["c_plate_back"], Quantity.VON_MISES, back, "in the middle of the window's floor"),
            Reading(checks["crosshead_bore"], Quantity.VON_MISES, guide, "in the crosshead's bore"),
            Reading(checks["anvil_bore"], Quantity.VON_MISES, outlet, "in the anvil's bore, clear of its nose"),
        ),
        element=min(max(sizes.c_plate_depth / 3, sizes.c_plate_thickness), press.window / 2),
        refinements=tuple(details),
        sight=(0.4, 0.75, -0.5),
    )


def _flange(press: Layout, checks: Mapping[str, Check]) -> LoadCase:
    """A quarter. The cylinder pushes it backwards, by its collar's thread or by its base, against the rear nuts."""
    sizes, cylinder, thickness = press.sizes, press.cylinder, press.sizes.flange_thickness
    if cylinder.collar_thread:
        bore = cylinder.collar_thread.minor
        seat = Patch(Ring(Z, ZERO, at(bore), (0, cylinder.collar_length)))
    else:
        bore = press.flange_bore
        seat = Patch(Ring(Z, ZERO, (0, cylinder.outside), at(thickness - RECESS_DEPTH)), vector(Z))
    nut = Patch(Ring(Z, (sizes.tie_rod_spacing / 2, 0, 0), (0, press.nut.across_flats), at(0)), vector(Z, -1))
    section, edge = Patch(Box(x=at(0)), vector(X, -1)), Patch(Ring(Z, ZERO, at(bore)))
    return LoadCase(
        id="flange",
        title="Flange under the full force",
        meshed=MeshedPart(role="flange", within=Box((0, FAR), (0, FAR)), least_hole=_least_hole(press)),
        modulus=MODULUS,
        mirrors=(Mirror(X, unfolded=True), Mirror(Y, unfolded=True)),
        loads=(Force(seat, vector(Z, -press.duty.force / 4)),),
        supports=(Support(nut, (Z,)),),
        readings=(
            Reading(checks["flange_bending"], Quantity.LINEARISED, section, "over the section through the bore", X),
            Reading(checks["flange_bore"], Quantity.VON_MISES, edge, "at the bore's edge"),
        ),
        element=max(min(thickness, sizes.flange_height / 4) / 2.5, sizes.flange_height / 30),
        refinements=(Refinement((0, bore / 2, 0), (0, bore / 2, thickness), min(thickness, bore) / 10),),
        sight=(0.3, 0.6, 0.75),
        up=vector(Z, -1),
    )
