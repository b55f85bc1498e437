"""Points, directions and rigid placements, as plain tuples so that they hash and pickle."""

import math
from dataclasses import dataclass
from typing import TypeAlias

Vec2: TypeAlias = tuple[float, float]
Vec3: TypeAlias = tuple[float, float, float]

ORIGIN: Vec3 = (0.0, 0.0, 0.0)
X: Vec3 = (1.0, 0.0, 0.0)
Y: Vec3 = (0.0, 1.0, 0.0)
Z: Vec3 = (0.0, 0.0, 1.0)
MINUS_X: Vec3 = (-1.0, 0.0, 0.0)
MINUS_Y: Vec3 = (0.0, -1.0, 0.0)
MINUS_Z: Vec3 = (0.0, 0.0, -1.0)


def dot(a: Vec3, b: Vec3) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vec3, b: Vec3) -> Vec3:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def scaled(vector: Vec3, factor: float) -> Vec3:
    return (vector[0] * factor, vector[1] * factor, vector[2] * factor)


def along(point: Vec3, direction: Vec3, distance: float) -> Vec3:
    """Return the point that lies at `distance` from `point` in `direction`."""
    return (point[0] + direction[0] * distance, point[1] + direction[1] * distance, point[2] + direction[2] * distance)


def unit(vector: Vec3) -> Vec3:
    return scaled(vector, 1 / math.hypot(*vector))


def is_parallel(a: Vec3, b: Vec3) -> bool:
    """Tell whether two unit vectors are parallel, pointing the same way or opposite ways."""
    return abs(dot(a, b)) > 1 - 1e-9


def radial(angle: float) -> Vec3:
    """Return the direction in the XY plane at `angle` degrees from +X."""
    return (round(math.cos(math.radians(angle)), 15), round(math.sin(math.radians(angle)), 15), 0.0)


@dataclass(frozen=True)
class Placement:
    """Where a local frame lies in its parent's: its origin, and its X and Z axes as unit vectors."""

    origin: Vec3 = ORIGIN
    x_axis: Vec3 = X
    z_axis: Vec3 = Z

    @property
    def y_axis(self) -> Vec3:
        return cross(self.z_axis, self.x_axis)

    def direction(self, local: Vec3) -> Vec3:
        """Convert a direction from the local frame to the parent's."""
        a, b, c = local
        x = self.x_axis
        y = self.y_axis
        z = self.z_axis
        return (x[0] * a + y[0] * b + z[0] * c, x[1] * a + y[1] * b + z[1] * c, x[2] * a + y[2] * b + z[2] * c)

    def point(self, local: Vec3) -> Vec3:
        """Convert a point from the local frame to the parent's."""
        return along(self.origin, self.direction(local), 1)

    def local_direction(self, outer: Vec3) -> Vec3:
        """Convert a direction from the parent's frame to the local one."""
        return (dot(outer, self.x_axis), dot(outer, self.y_axis), dot(outer, self.z_axis))

    def local_point(self, outer: Vec3) -> Vec3:
        """Convert a point from the parent's frame to the local one."""
        return self.local_direction(along(outer, self.origin, -1))

    def inverse(self) -> "Placement":
        return Placement(self.local_point(ORIGIN), self.local_direction(X), self.local_direction(Z))

    def __matmul__(self, inner: "Placement") -> "Placement":
        """Place `inner`, which is given in this frame, in this frame's parent."""
        return Placement(self.point(inner.origin), self.direction(inner.x_axis), self.direction(inner.z_axis))


HERE = Placement()  # the parent's own frame


def at(x: float = 0, y: float = 0, z: float = 0, *, z_axis: Vec3 = Z, x_axis: Vec3 | None = None) -> Placement:
    """Return a frame whose origin is at a point.

    By default its X axis follows the parent's X axis, or the parent's Y axis if `z_axis` lies along X.
    """
    z_axis = unit(z_axis)
    hint = x_axis or (Y if is_parallel(z_axis, X) else X)
    return Placement((x, y, z), unit(along(hint, z_axis, -dot(hint, z_axis))), z_axis)
