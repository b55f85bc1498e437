"""How near the cylinder comes to what crosses its plane, over the whole travel."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from calcs.machines.scissor_lift.details import NIPPLE_HEIGHT, VALVE_HEIGHT, VALVE_SIDE
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.statics import CENTRE, LOWER, UPPER, Anchor, Floats, inner, outer

_STEPS = 61  # angles over the travel
_ELBOW = 30.0  # the width and height of the elbow on port B


class _Outline(NamedTuple):
    """A part of the cylinder seen from the side, as a rectangle that is grown by `radius`.

    It runs from `start` to `end` along the axis from the cap's pin, and from `low` to `high` towards the ports.
    """

    start: float
    end: float
    low: float
    high: float
    radius: float = 0.0
    start_moves: bool = False  # with the rod
    end_moves: bool = False


class Gap(NamedTuple):
    """The least clearance over the travel, and the angle of the arms at which it occurs."""

    size: float
    angle: float  # degrees


def _outlines(layout: Layout) -> Iterator[_Outline]:
    """Yield the outlines of the closed cylinder and its fittings, from the cap to the rod's eye."""
    interface = layout.cylinder.interface
    origin = interface.mounting_level
    length = interface.closed_length
    eye = layout.eye_radius
    lug, *body = interface.envelope
    yield _Outline(start=0, end=0, low=0, high=NIPPLE_HEIGHT, radius=eye)
    yield _Outline(start=0, end=lug.end - origin, low=-eye, high=eye)
    for start, end, diameter in body:
        yield _Outline(start - origin, end - origin, low=-diameter / 2, high=diameter / 2)
    for openings, side, height in ((interface.ports_a, VALVE_SIDE, VALVE_HEIGHT), (interface.ports_b, _ELBOW, _ELBOW)):
        for opening in openings:
            seat, _, level = opening.point
            tip = seat + opening.outwards[0] * height
            yield _Outline(
                level - origin - side / 2, level - origin + side / 2, low=min(seat, tip), high=max(seat, tip)
            )
    rod = layout.sizes.rod_diameter / 2
    shank = (layout.cylinder.sizes.eye_shank_diameter or 0.0) / 2
    yield _Outline(interface.gland_face - origin, length, low=-rod, high=rod, end_moves=True)
    yield _Outline(interface.rod_shoulder - origin, length, low=-shank, high=shank, start_moves=True, end_moves=True)
    yield _Outline(length - eye, length, low=-eye, high=eye, start_moves=True, end_moves=True)
    yield _Outline(length, length, low=0, high=NIPPLE_HEIGHT, radius=eye, start_moves=True, end_moves=True)


def _obstacles(layout: Layout, angles: Floats) -> tuple[Floats, Floats]:
    """Return the centres (angle, obstacle, xz) and radii of the cross tubes, end pins and anchor beams' edges."""
    stages = layout.duty.stages
    cap = layout.linkage.cap
    places = [(inner(stage), station) for stage in range(stages) for station in (LOWER, CENTRE, UPPER)]
    places.remove((inner(layout.open_stage), CENTRE))
    arms, stations = zip(*places, (outer(0), LOWER), (outer(stages - 1), UPPER), strict=True)
    centres = layout.linkage.points(angles)[:, list(arms), list(stations)]
    radii = [max(layout.sizes.boss_diameter, layout.cross_tube.outside) / 2] * len(arms)
    if isinstance(cap, Anchor):
        behind, ahead = layout.anchor_gaps
        edges = [(cap.x + x, -layout.sill_depth) for x in (-behind, ahead)]
        centres = np.concatenate([centres, np.tile(edges, (len(angles), 1, 1))], axis=1)
        radii = [*radii, 0.0, 0.0]
    return centres, np.array(radii)


def gaps(layout: Layout) -> tuple[Gap, Gap, Gap]:
    """Return the gaps to the nearest tube, pin or beam, to the deck, and to the ground. An overlap is negative."""
    linkage = layout.linkage
    angles = np.linspace(layout.lowest, layout.highest, _STEPS)
    cap = linkage.pin(linkage.cap, angles)
    axis = linkage.cylinder_axis(angles)
    normal = axis[:, ::-1] * (-1, 1)  # the ports face anticlockwise, away from the nearest tube
    extension = (linkage.cylinder_length(angles) - layout.cylinder.interface.closed_length)[:, None]
    start, end, low, high, radius, start_moves, end_moves = np.array(list(_outlines(layout)), dtype=float).T
    start = start + start_moves * extension
    end = end + end_moves * extension

    centres, radii = _obstacles(layout, angles)
    along, across = ((centres - cap[:, None]) @ direction[:, :, None] for direction in (axis, normal))
    beyond = np.maximum(start[:, None] - along, along - end[:, None]), np.maximum(low - across, across - high)
    to_tubes = np.hypot(*(each.clip(0) for each in beyond)) - radius - radii[:, None]

    heights = [cap[:, 1:] + axis[:, 1:] * a + normal[:, 1:] * b for a in (start, end) for b in (low, high)]
    deck = linkage.stages * linkage.arm_length * np.sin(angles)[:, None] + layout.beam_level
    to_deck = deck - np.max(heights, axis=0) - radius
    to_ground = np.min(heights, axis=0) - radius + layout.ground_depth

    def least(found: Floats) -> Gap:
        by_angle = found.reshape(_STEPS, -1).min(axis=1)
        return Gap(size=float(by_angle.min()), angle=float(np.degrees(angles[by_angle.argmin()])))

    return least(to_tubes), least(to_deck), least(to_ground)
