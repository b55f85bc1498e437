"""Vector arithmetic on arrays of points and triangles."""

import numpy as np

from parts.volume import Floats


def unit_vectors(vectors: Floats) -> Floats:
    lengths = np.sqrt(np.einsum("...i,...i", vectors, vectors))
    found: Floats = vectors / np.maximum(lengths, 1e-12)[..., None]
    return found


def area_vectors(corners: Floats) -> Floats:
    """Out of the solid, and as long as each triangle is large."""
    (ax, ay, az), (bx, by, bz) = (corners[:, 1] - corners[:, 0]).T, (corners[:, 2] - corners[:, 0]).T
    return np.asarray(np.column_stack([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx]) / 2)
