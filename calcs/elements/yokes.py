"""A yoke: a short beam of rectangular section with a bore at mid-span, on two supports. By statics."""

import math


def ring_load_moment(load: float, span: float, ring_diameter: float) -> float:
    """M = F/2·(s/2 − Dm/π) at mid-span: each half of a ring load acts at its centroid, Dm/π off centre. N·mm.

    A ring so wide that this changes sign bends the yoke the other way, so the magnitude is given.
    """
    return abs(load / 2 * (span / 2 - ring_diameter / math.pi))


def two_point_moment(load: float, span: float, inner_span: float) -> float:
    """M = F(s − c)/4, constant between two loads of F/2 that are c apart. N·mm."""
    return abs(load * (span - inner_span) / 4)


def bored_modulus(width: float, bore: float, thickness: float) -> float:
    """Z = (B − d)·T²/6 through the bore; not positive if the bore leaves nothing. mm³."""
    return (width - bore) * thickness**2 / 6


def edge_hole_loss(diameter: float, depth: float, thickness: float) -> float:
    """The width that a hole into the edge, on the neutral plane, takes from a section in bending: l·(d/T)³. mm."""
    return depth * (diameter / thickness) ** 3


def bore_peak(nominal: float, width: float, bore: float, rise: float) -> float:
    """σ·(1 + k·(1 − d/B)) at the bore's edge, from the net section's bending stress. MPa."""
    return nominal * (1 + rise * (1 - min(bore / width, 1)))
