"""Finds the points of a turned surface on which dimensions and leaders may end."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from drawings.annotation.features.requirements import FRACTIONS
from drawings.annotation.marks import Panel
from drawings.annotation.view_set import SurfacePoint
from parts.outline import Corner
from parts.placement import Placement, Vec3, along, cross, radial, scaled
from parts.profiles import ProfileSegment, corner_points

_NEAR_AN_END = (1.0, 0.4)  # radii from the end of a run, where a leader may end


@dataclass(frozen=True)
class TurnedSurface:
    """The outside or inside of a turned part or boss, in a view that shows its axis at true length."""

    runs: list[ProfileSegment]
    inside: bool
    frame: Placement
    panel: Panel
    is_boss: bool = False

    @property
    def outwards(self) -> Vec3:
        return cross(self.frame.z_axis, self.panel.camera.sight)

    def point(self, radius: float, level: float) -> Vec3:
        return along(self.frame.point((0, 0, level)), self.outwards, radius)

    def corner(self, index: int, *, is_last: bool) -> list[Corner]:
        beyond = self.beyond(index, is_last=is_last)
        return corner_points(self.runs, index, is_last=is_last, inside=self.inside, beyond=beyond)

    def beyond(self, index: int, *, is_last: bool) -> float:
        """Return the radius next to one end of a run."""
        neighbour = index + (1 if is_last else -1)
        if 0 <= neighbour < len(self.runs):
            return self.runs[neighbour].radius
        return math.inf if self.inside or (self.is_boss and not is_last) else 0.0

    def straight(self, index: int) -> tuple[float, float]:
        """Return the levels between which a run is a plain cylinder."""
        first, last = (self.corner(index, is_last=is_last)[0] for is_last in (False, True))
        return first.y + first.radius, last.y - last.radius

    def round_spots(self, index: int) -> list[SurfacePoint]:
        """List points round a run's circle, for a leader in a view along the axis."""
        ways = [self.frame.direction(radial(angle)) for angle in range(45, 405, 45)]
        centres = [self.point(0, level) for level in self.straight(index)]
        return [SurfacePoint(along(centre, way, self.runs[index].radius), way) for way in ways for centre in centres]

    def spots(self, indices: Sequence[int]) -> list[SurfacePoint]:
        """List points along both outlines of some runs, starting with the longest run."""
        spots = []
        for index in sorted(indices, key=lambda index: self.runs[index].start - self.runs[index].end):
            low, high = self.straight(index)
            radius = self.runs[index].radius
            near = [min(share * radius, (high - low) / 2) for share in _NEAR_AN_END]
            levels = [*(low + gap for gap in near), *(high - gap for gap in near)]
            levels += [low + share * (high - low) for share in FRACTIONS[: None if high - low > radius else 3]]
            normals = {side: scaled(self.outwards, -side if self.inside else side) for side in (1, -1)}
            spots += [
                SurfacePoint(self.point(side * radius, level), normals[side]) for level in levels for side in (1, -1)
            ]
        return spots
