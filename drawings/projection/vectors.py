"""Vector arithmetic on arrays of points and triangles."""

import numpy as np

from parts.volume import Floats


def unit_vectors(vectors: Floats) -> Floats:
    """Scale vectors to unit length. A zero vector stays zero."""
    lengths = np.sqrt(np.einsum("...i,...i", vectors, vectors))
    found: Floats = vectors / np.maximum(lengths, 1e-12)[..., None]
    return found


def area_vectors(corners: Floats) -> Floats:
    """Return each triangle's outward normal, with a length equal to its area."""
    ax, ay, az = (corners[:, 1] - corners[:, 0]).T
    bx, by, bz = (corners[:, 2] - corners[:, 0]).T
    return np.asarray(np.column_stack([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx]) / 2)
