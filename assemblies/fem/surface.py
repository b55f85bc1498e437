"""A mesh's surface as closely spaced points, over which patches are loaded and read."""

from typing import Any, TypeAlias

import ngsolve
import numpy as np
from ngsolve import IfPos
from numpy.typing import NDArray

from calcs.core.load_case import Box, Interval, Patch, Region, Vector
from calcs.errors import BuildError
from parts.volume import Floats

Field: TypeAlias = Any  # an NGSolve coefficient function

POSITION: Field = ngsolve.CF((ngsolve.x, ngsolve.y, ngsolve.z))
NORMAL: Field = ngsolve.specialcf.normal(3)

_ON_A_PLANE = 1e-3  # mm
_ON_A_CURVE = 0.005  # of the diameter: a curved element only comes near its circle
_ON_A_ROUND_FACE = 0.05
_ALIGNED = 0.999  # the least cosine between a face's normal and the way that a patch faces
_RADIAL = 0.9  # the least cosine between a round face's normal and its radius
_DIVISIONS = 4


def subdivided(divisions: int) -> Floats:
    """Cut the unit triangle into equal ones, as an array of (triangle, corner, uv)."""
    cells = [(i, j) for i in range(divisions) for j in range(divisions - i)]
    upright = [[(i, j), (i + 1, j), (i, j + 1)] for i, j in cells]
    inverted = [[(i + 1, j), (i + 1, j + 1), (i, j + 1)] for i, j in cells if i + j < divisions - 1]
    return np.array([*upright, *inverted], dtype=np.float64) / divisions


def rule_of(points: Floats) -> Any:
    """Return the integration rule that weights these points of the unit triangle equally."""
    return ngsolve.IntegrationRule([tuple(point) for point in points.tolist()], [0.5 / len(points)] * len(points))


# Three points in each small triangle: exact for a quadratic, and fine enough where a patch's edge crosses an element.
RULE = rule_of(((np.ones((3, 3)) + 3 * np.eye(3)) / 6 @ subdivided(_DIVISIONS)).reshape(-1, 2))


def _between(value: Field, interval: Interval, slack: Interval = (_ON_A_PLANE, _ON_A_PLANE)) -> Field:
    return IfPos((value - interval[0] + slack[0]) * (interval[1] + slack[1] - value), 1, 0)


def _inside(region: Region) -> Field:
    if isinstance(region, Box):
        x, y, z = (_between(POSITION[axis], interval) for axis, interval in enumerate(region))
        return x * y * z
    offset = ngsolve.CF(tuple((POSITION[axis] - region.centre[axis]) * (axis != region.axis) for axis in range(3)))
    radius = ngsolve.Norm(offset)
    bore, outside = region.diameters
    found = _between(POSITION[region.axis], region.levels)
    slack = _ON_A_CURVE
    if bore == outside:  # a round face, which its normal tells from the faces beside it
        outwards = NORMAL * offset
        found = found * IfPos(outwards * outwards - (_RADIAL * radius) ** 2, 1, 0)
        slack = _ON_A_ROUND_FACE
    return found * _between(2 * radius, region.diameters, (slack * bore, slack * outside))


def indicator(patch: Patch) -> Field:
    """Return a field that is 1 on the patch, and 0 elsewhere."""
    found = _inside(patch.region)
    if patch.facing:
        found = found * IfPos(NORMAL * ngsolve.CF(patch.facing) - _ALIGNED, 1, 0)
    for region in patch.without:
        found = found * (1 - _inside(region))
    return found


def facing_share(force: Vector) -> Field:
    """Return the share of each bit of surface that is seen when looking along a force."""
    share = -NORMAL * ngsolve.CF(force) / float(np.linalg.norm(force))
    return IfPos(share, share, 0)


class Surface:
    def __init__(self, mesh: Any) -> None:
        self.mesh = mesh
        self._points = mesh.MapToAllElements(RULE, ngsolve.BND)
        self.positions: Floats = POSITION(self._points)
        tangents = ngsolve.specialcf.JacobianMatrix(3, 2)(self._points).reshape(-1, 3, 2)
        self.areas: Floats = np.linalg.norm(np.cross(tangents[..., 0], tangents[..., 1]), axis=1) / (2 * len(RULE))

    def values(self, field: Field, where: NDArray[np.bool_] | slice = slice(None)) -> Floats:
        """Return a field's values, as an array of (point, component)."""
        return np.asarray(field(self._points[where]))

    def weights(self, share: Field) -> Floats:
        """Return the area that each point stands for, times its share."""
        found: Floats = self.values(share)[:, 0] * self.areas
        if not found.any():
            raise BuildError("with these sizes, a face that is to be loaded or read is not there")
        return found

    def measure(self, weights: Floats) -> Any:
        """Return the measure that integrates over the elements that have any weight."""
        touched = ngsolve.BitArray(weights.reshape(-1, len(RULE)).any(axis=1).tolist())
        return ngsolve.ds(intrules={ngsolve.TRIG: RULE}, definedonelements=touched)
