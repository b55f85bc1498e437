"""What a machine needs to know of its cylinder, in the cylinder's frame.

Z is the axis and the rod extends towards +Z. Radial ports face +X; pins and journals lie along Y. Levels are those of
the closed cylinder, with z = 0 at the piston's back face.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from calcs.elements.areas import disc_area
from calcs.machines.cylinder import details
from calcs.machines.cylinder.details import Eye, Flange, Pivot, RodGroove, Trunnion
from calcs.machines.cylinder.duty import Duty, settle
from calcs.machines.cylinder.geometry import Layout
from calcs.machines.cylinder.sizes import Sizes
from calcs.standards.ports import Port
from calcs.standards.threads import Thread

Point: TypeAlias = tuple[float, float, float]


class Opening(NamedTuple):
    """A port, where its axis meets the outside."""

    port: Port
    point: Point
    outwards: Point
    spot_face_depth: float


class EnvelopeSegment(NamedTuple):
    """A length of the body, and the diameter of the circle that holds it. Fittings and nipples stand outside it."""

    start: float
    end: float
    diameter: float


@dataclass(frozen=True)
class Interface:
    """A cylinder's forces, levels and fittings. A fitting that it does not have is None."""

    working_pressure: float
    thrust: float  # at that pressure, without friction
    pull: float  # that the rod's joints are sized for
    piston_area: float
    annulus_area: float
    stroke: float
    closed_length: float
    open_length: float
    least_closed_length: float
    mounting_level: float  # of the bearing face, the cap's pin or the journals
    gland_face: float
    rod_shoulder: float  # where the plain rod ends
    rod_tip: float  # the rod's end, or its pin
    envelope: tuple[EnvelopeSegment, ...]  # of what does not move, from the rear; segments may overlap
    ports_a: tuple[Opening, ...]
    ports_b: tuple[Opening, ...]
    flange: Flange | None
    trunnion: Trunnion | None
    trunnion_range: tuple[float, float] | None
    pivot: Pivot | None  # of the lug and the eye alike
    eye: Eye | None
    end_thread: Thread | None  # a bare one, from the shoulder to the tip
    groove: RodGroove | None

    @property
    def diameter(self) -> float:
        return max(segment.diameter for segment in self.envelope)


def _radial(port: Port, *, count: int, diameter: float, level: float) -> tuple[Opening, ...]:
    """Return one port that faces +X, or that and another opposite it."""
    depth = details.spot_face_depth(port, diameter)
    return tuple(
        Opening(port, point=(side * diameter / 2, 0, level), outwards=(side, 0, 0), spot_face_depth=depth)
        for side in (1, -1)[:count]
    )


def ports_a(layout: Layout) -> tuple[Opening, ...]:
    port = layout.port_a
    count = layout.sizes.port_a_count
    level = layout.port_a_level
    if layout.duty.mounting == "clevis":
        return _radial(port, count=count, diameter=layout.cap_outside, level=level)
    return tuple(
        Opening(port, point=(side * layout.port_a_offset, 0, level), outwards=(0, 0, -1), spot_face_depth=1.0)
        for side in (1, -1)[:count]
    )


def ports_b(layout: Layout) -> tuple[Opening, ...]:
    return _radial(
        layout.port_b, count=layout.sizes.port_b_count, diameter=layout.port_b_surface, level=layout.port_b_level
    )


def _envelope(layout: Layout) -> tuple[EnvelopeSegment, ...]:
    sizes = layout.sizes
    mounting = layout.duty.mounting
    level = layout.mounting_level
    body = [
        EnvelopeSegment(start=layout.cap_back, end=layout.cap_face, diameter=layout.cap_outside),
        EnvelopeSegment(start=layout.cap_face, end=layout.head_start + layout.neck, diameter=sizes.barrel_outside),
        EnvelopeSegment(start=layout.head_start + layout.neck, end=layout.head_face, diameter=sizes.head_outside),
        EnvelopeSegment(
            start=layout.head_face, end=layout.gland_face + sizes.gland_screw_diameter, diameter=layout.gland_outside
        ),
    ]
    if mounting == "clevis":
        pivot = layout.pivot
        body.append(
            EnvelopeSegment(
                start=level - pivot.radius, end=layout.cap_back, diameter=math.hypot(2 * pivot.radius, pivot.width)
            )
        )
    elif mounting == "trunnion":
        block = layout.trunnion
        over_journals = math.hypot(block.side + 2 * block.journal_length, block.journal_diameter)
        body.append(
            EnvelopeSegment(
                start=level - block.length / 2,
                end=level + block.length / 2,
                diameter=max(over_journals, block.side * 2**0.5),
            )
        )
    else:
        start = level - (layout.flange.thickness if mounting == "front_flange" else 0.0)
        body.append(EnvelopeSegment(start=start, end=start + layout.flange.thickness, diameter=layout.flange.outside))
    return tuple(sorted(body))


def interface(duty: Duty, sizes: Sizes) -> Interface:
    duty = settle(duty)
    layout = Layout(duty, sizes)
    has_trunnion = duty.mounting == "trunnion"
    return Interface(
        working_pressure=sizes.working_pressure,
        thrust=layout.thrust,
        pull=layout.pull,
        piston_area=disc_area(sizes.bore),
        annulus_area=layout.annulus,
        stroke=duty.stroke,
        closed_length=layout.closed_length,
        open_length=layout.closed_length + duty.stroke,
        least_closed_length=layout.least_closed_length,
        mounting_level=layout.mounting_level,
        gland_face=layout.gland_face,
        rod_shoulder=layout.shoulder,
        rod_tip=layout.tip,
        envelope=_envelope(layout),
        ports_a=ports_a(layout),
        ports_b=ports_b(layout),
        flange=layout.flange if duty.has_flange else None,
        trunnion=layout.trunnion if has_trunnion else None,
        trunnion_range=layout.trunnion_range if has_trunnion else None,
        pivot=layout.pivot if duty.has_pins else None,
        eye=layout.eye if duty.rod_end == "eye" else None,
        end_thread=layout.end_thread if duty.rod_end == "thread" else None,
        groove=layout.groove if duty.rod_end == "groove" else None,
    )
