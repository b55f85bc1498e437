"""A solved solid's surface as small flat triangles, for pictures."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcs.core.load_case import Mirror

ON_A_MIRROR = 1e-3  # mm


def reflected(points: NDArray[np.float64], mirror: Mirror) -> NDArray[np.float64]:
    return np.where(np.arange(3) == mirror.axis, 2 * mirror.level - points, points)


class SurfaceStresses(NamedTuple):
    """The stress and movement at each corner of each triangle. The arrays run (triangle, corner, ...)."""

    corners: NDArray[np.float64]
    normals: NDArray[np.float64]
    stress: NDArray[np.float64]  # by the load case's criterion
    movement: NDArray[np.float64]  # its magnitude
    faces: NDArray[np.int64]  # for each triangle, the solid's face that it is on

    def unfolded(self, mirror: Mirror) -> "SurfaceStresses":
        """Return the surface together with its mirror image, less the triangles in the plane of symmetry."""
        outside = np.abs(self.corners[..., mirror.axis] - mirror.level).max(axis=1) > ON_A_MIRROR
        corners = reflected(self.corners, mirror)
        normals = reflected(self.normals, Mirror(mirror.axis))
        image = self._replace(corners=corners, normals=normals)
        return SurfaceStresses(
            *(np.concatenate([own[outside], other[outside]]) for own, other in zip(self, image, strict=True))
        )
