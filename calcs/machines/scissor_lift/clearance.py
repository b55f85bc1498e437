"""How near the cylinder comes to what crosses its plane, over the whole travel."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from calcs.machines.scissor_lift.details import NIPPLE_HEIGHT, VALVE_HEIGHT, VALVE_SIDE
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.statics import CENTRE, LOWER, UPPER, Anchor, Floats, inner, outer

_STEPS = 61


class _Patch(NamedTuple):
    """A rectangle grown by `radius`: along the axis from the cap's pin, and across it towards the ports."""

    start: float
    end: float
    low: float
    high: float
    radius: float = 0.0
    start_moves: bool = False  # with the rod
    end_moves: bool = False


class Gap(NamedTuple):
    size: float
    angle: float  # degrees


def _patches(layout: Layout) -> Iterator[_Patch]:
    """Of the closed cylinder."""
    fitted, eye = layout.cylinder.interface, layout.eye_radius
    origin, length = fitted.mounting_level, fitted.closed_length
    lug, *body = fitted.envelope
    yield _Patch(0, 0, 0, NIPPLE_HEIGHT, eye)
    yield _Patch(0, lug.end - origin, -eye, eye)
    yield from (_Patch(start - origin, end - origin, -size / 2, size / 2) for start, end, size in body)
    for opening in (*fitted.ports_a, *fitted.ports_b):  # the valve on port A, and an elbow on B
        (out, _, level), half = opening.point, VALVE_SIDE / 2 if opening in fitted.ports_a else 15.0
        tip = out + opening.outwards[0] * (VALVE_HEIGHT if opening in fitted.ports_a else 2 * half)
        yield _Patch(level - origin - half, level - origin + half, min(out, tip), max(out, tip))
    rod, shank = layout.sizes.rod_diameter / 2, (layout.cylinder.sizes.eye_shank_diameter or 0.0) / 2
    yield _Patch(fitted.gland_face - origin, length, -rod, rod, end_moves=True)
    yield _Patch(fitted.rod_shoulder - origin, length, -shank, shank, 0.0, True, True)
    yield _Patch(length - eye, length, -eye, eye, 0.0, True, True)
    yield _Patch(length, length, 0, NIPPLE_HEIGHT, eye, True, True)


def _obstacles(layout: Layout, angles: Floats) -> tuple[Floats, Floats]:
    """Centres (angle, obstacle, xz) and radii: cross tubes, the outer arms' end pins, and the anchor beams' edges."""
    stages, cap = layout.duty.stages, layout.linkage.cap
    places = [(inner(stage), station) for stage in range(stages) for station in (LOWER, CENTRE, UPPER)]
    places.remove((inner(layout.open_stage), CENTRE))
    arms, stations = zip(*places, (outer(0), LOWER), (outer(stages - 1), UPPER), strict=True)
    centres = layout.linkage.points(angles)[:, list(arms), list(stations)]
    radii = [max(layout.sizes.boss_diameter, layout.cross_tube.outside) / 2] * len(arms)
    if isinstance(cap, Anchor):
        behind, ahead = layout.anchor_gaps
        edges = [(cap.x + x, -layout.sill_depth) for x in (-behind, ahead)]
        centres, radii = np.concatenate([centres, np.tile(edges, (len(angles), 1, 1))], axis=1), [*radii, 0.0, 0.0]
    return centres, np.array(radii)


def gaps(layout: Layout) -> tuple[Gap, Gap, Gap]:
    """To the nearest tube, pin or beam; to the deck's cross members; and to the ground. An overlap is negative."""
    linkage, angles = layout.linkage, np.linspace(layout.lowest, layout.highest, _STEPS)
    cap, axis = linkage.pin(linkage.cap, angles), linkage.cylinder_axis(angles)
    normal = axis[:, ::-1] * (-1, 1)  # the ports face anticlockwise, away from the nearest tube
    extension = (linkage.cylinder_length(angles) - layout.cylinder.interface.closed_length)[:, None]
    start, end, low, high, radius, start_moves, end_moves = np.array(list(_patches(layout)), dtype=float).T
    start, end = start + start_moves * extension, end + end_moves * extension

    centres, radii = _obstacles(layout, angles)
    along, across = ((centres - cap[:, None]) @ direction[:, :, None] for direction in (axis, normal))
    beyond = np.maximum(start[:, None] - along, along - end[:, None]), np.maximum(low - across, across - high)
    to_tubes = np.hypot(*(each.clip(0) for each in beyond)) - radius - radii[:, None]

    heights = [cap[:, 1:] + axis[:, 1:] * a + normal[:, 1:] * b for a in (start, end) for b in (low, high)]
    deck = linkage.stages * linkage.arm_length * np.sin(angles)[:, None] + layout.beam_level
    to_deck, to_ground = deck - np.max(heights, axis=0) - radius, np.min(heights, axis=0) - radius + layout.ground_depth

    def least(found: Floats) -> Gap:
        by_angle = found.reshape(_STEPS, -1).min(axis=1)
        return Gap(float(by_angle.min()), float(np.degrees(angles[by_angle.argmin()])))

    return least(to_tubes), least(to_deck), least(to_ground)
