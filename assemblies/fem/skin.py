"""A solved solid's surface as small flat triangles, for pictures."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcs.core.load_case import Mirror


def reflected(points: NDArray[np.float64], mirror: Mirror) -> NDArray[np.float64]:
    return np.where(np.arange(3) == mirror.axis, 2 * mirror.level - points, points)


class Skin(NamedTuple):
    """Each array runs (triangle, corner, ...)."""

    corners: NDArray[np.float64]
    normals: NDArray[np.float64]
    stress: NDArray[np.float64]  # by the load case's criterion
    movement: NDArray[np.float64]  # its magnitude
    faces: NDArray[np.int64]  # for each triangle, the solid's face that it is on

    def unfolded(self, mirror: Mirror) -> "Skin":
        """With its image in the mirror."""
        outside = np.abs(self.corners[..., mirror.axis] - mirror.level).max(axis=1) > 1e-3
        corners, normals = reflected(self.corners, mirror), reflected(self.normals, Mirror(mirror.axis))
        image = self._replace(corners=corners, normals=normals)
        return Skin(*(np.concatenate([own[outside], other[outside]]) for own, other in zip(self, image, strict=True)))
