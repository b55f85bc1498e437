"""Beams on two supports, and the round bars and holed box sections that pins and links are made of."""

import math
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Levers = TypeVar("Levers", float, NDArray[np.float64])


def greatest_moment(
    positions: NDArray[np.float64], loads: NDArray[np.float64], supports: NDArray[np.float64]
) -> NDArray[np.float64]:
    """max |M| = max |Σ Fi·⟨x − xi⟩| under point loads, between or beyond two supports. N·mm.

    The last axis lists the loads, or the two supports; the axes before it are separate beams.
    """
    first, second = supports[..., :1], supports[..., 1:]
    far = (loads * (positions - first)).sum(axis=-1, keepdims=True) / (second - first)
    forces = np.concatenate([loads, far - loads.sum(axis=-1, keepdims=True), -far], axis=-1)
    places = np.concatenate([positions, supports], axis=-1)
    levers = (places[..., :, None] - places[..., None, :]).clip(0)
    return np.asarray(np.abs(levers @ forces[..., None]).max(axis=(-2, -1)))


def midspan_deflection(load: float, span: float, modulus: float, inertia: float) -> float:
    """δ = F·l³/(48·E·I), under a load in the middle. mm."""
    return load * span**3 / (48 * modulus * inertia)


def pin_flexibility(lever: Levers, span: float, diameter: float, modulus: float) -> Levers:
    """δ/R = e·(8·(3·l² − 4·e²)/(3·π·d⁴) + 3.74/d²)/E, with a load R at a lever e from each support. mm/N.

    The second term is shear, with ν = 0.3 and Cowper's 0.886 of a round bar's area.
    """
    return lever * (8 * (3 * span**2 - 4 * lever**2) / (3 * math.pi * diameter**4) + 3.74 / diameter**2) / modulus


def round_modulus(diameter: float, cross_hole: float = 0.0) -> float:
    """W = π·d³/32 − h·d²/6, with a cross hole h in the plane of bending (Peterson). mm³."""
    return math.pi * diameter**3 / 32 - cross_hole * diameter**2 / 6


def ring_modulus(outside: float, bore: float) -> float:
    """W = π·(D⁴ − d⁴)/(32·D). mm³."""
    return math.pi * (outside**4 - bore**4) / (32 * outside)


def holed_area(area: float, wall: float, hole: float) -> float:
    """An = A − 2·t·D, of a box with a hole through both webs. mm²."""
    return area - 2 * wall * hole


def holed_modulus(inertia: float, height: float, wall: float, hole: float) -> float:
    """Wn = (I − t·D³/6)/(h/2), for bending in the plane of those webs. mm³."""
    return (inertia - wall * hole**3 / 6) / (height / 2)


def holed_weak_modulus(inertia: float, width: float, wall: float, hole: float) -> float:
    """Wn = (I − D·(b³ − (b − 2t)³)/12)/(b/2), for bending along the hole. mm³."""
    return (inertia - hole * (width**3 - (width - 2 * wall) ** 3) / 12) / (width / 2)
