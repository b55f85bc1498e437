"""Reads stresses and movements from a solved mesh."""

from typing import NamedTuple

import numpy as np

from assemblies.fem.elasticity import Solution
from assemblies.fem.surface import Surface, indicator
from calcs.core.load_case import Patch, Quantity, Reading, Vector
from parts.volume import Floats


class Peak(NamedTuple):
    value: float
    point: Vector  # where it is found


def read(reading: Reading, solution: Solution, surface: Surface) -> Peak:
    """Return the greatest value of a reading's quantity on its patch."""
    weights = surface.weights(indicator(reading.on))
    chosen = weights > 0
    points = surface.positions[chosen]
    if reading.quantity is Quantity.MOVEMENT:
        moved = surface.values(solution.movement, chosen)
        moved -= sum(_mean_movement(patch, solution, surface) / len(reading.datum) for patch in reading.datum)
        values = np.linalg.norm(moved, axis=1) if reading.axis is None else moved[:, reading.axis]
    else:
        stress = surface.values(solution.stress, chosen)
        if reading.quantity is Quantity.VON_MISES:
            values = von_mises(stress)
        elif reading.quantity is Quantity.TRESCA:
            values = tresca(stress)
        elif reading.quantity is Quantity.NORMAL:
            values = stress[:, reading.axis]
        else:
            values = _linearised(stress[:, reading.axis], points, weights[chosen])
    greatest = np.abs(values).argmax()
    x, y, z = points[greatest].tolist()
    return Peak(abs(float(values[greatest])) / reading.factor, (x, y, z))


def von_mises(stress: Floats) -> Floats:
    normal = stress[..., :3]
    shear = stress[..., 3:]
    found: Floats = np.sqrt(((normal - np.roll(normal, 1, axis=-1)) ** 2 / 2 + 3 * shear**2).sum(axis=-1))
    return found


def tresca(stress: Floats) -> Floats:
    """Return the greatest principal stress less the least."""
    found: Floats = np.ptp(np.linalg.eigvalsh(stress[..., [[0, 5, 4], [5, 1, 3], [4, 3, 2]]]), axis=-1)
    return found


def _mean_movement(patch: Patch, solution: Solution, surface: Surface) -> Floats:
    weights = surface.weights(indicator(patch))
    chosen = weights > 0
    return np.asarray(np.average(surface.values(solution.movement, chosen), axis=0, weights=weights[chosen]))


def _linearised(stress: Floats, points: Floats, areas: Floats) -> Floats:
    """Return the plane of least squares through a stress, which has the same force and moments."""
    terms = np.column_stack([np.ones(len(points)), points - points.mean(axis=0)])
    root = np.sqrt(areas)
    found: Floats = terms @ np.linalg.lstsq(terms * root[:, None], stress * root, rcond=1e-6)[0]
    return found
