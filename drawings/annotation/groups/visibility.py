"""Finds which piece a view shows at a point, for balloons and for weld arrows that must end on a visible joint."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import shapely

from assemblies.model import Leaf
from drawings.annotation.marks import Panel, window_shape
from drawings.primitives import Geometry
from parts.placement import Vec2, Vec3, dot

_NEAR_ENOUGH = 0.3  # to the middle of a patch, in halves of its mean width
_CLIPPED = 0.3  # of its clearance, where the rim of a detail cuts a patch off
_RIM = 0.02  # its width, as a share of the way round a detail
_THROUGH_A_HOLE = 0.002  # of its clearance: a dot there would be taken for the piece that has the hole
_FACETING = 1.5  # mm by which a mesh may miss its surface
_BESIDE_AN_EDGE = 0.5  # mm, where the view is probed for something in front
_ROUNDNESS = 0.95  # of a patch that counts as a disc; a circle's is 1
_BEYOND_A_DISC = 1.3  # radii
_NEAR_THE_RIM = 0.3  # of a patch's clearance
_PATCH_END = 3  # heights that are kept at each end of a long patch


class Opening(NamedTuple):
    """A place where a piece shows, and how far that is from any line."""

    point: Vec2
    clearance: float
    area: float
    is_hatched: bool
    is_at_the_rim: bool  # of a detail


class Visibility:
    """What can be seen of a group's pieces in one view."""

    def __init__(self, leaves: Sequence[Leaf], panel: Panel) -> None:
        self.leaves = leaves
        self.panel = panel

    def first_hit(self, point: Vec2) -> tuple[float, int] | None:
        return self.panel.scene.first_hit(point, self.panel.camera.cut)

    def sees(self, point: Vec3) -> bool:
        """Tell whether a point on an edge is drawn in this view, with nothing in front of it."""
        camera = self.panel.camera
        window = self.panel.window
        x, y = camera.flat(point)
        depth = dot(point, camera.sight)
        if camera.cut is not None and depth < camera.cut - 1e-3:
            return False
        if window and not window_shape(window).contains(shapely.Point(x, y)):
            return False
        around = (self.first_hit((x + i * _BESIDE_AN_EDGE, y + j * _BESIDE_AN_EDGE)) for i in (-1, 1) for j in (-1, 1))
        return self.panel.scene.is_on_a_line((x, y)) and any(
            hit is None or hit[0] > depth - _FACETING for hit in around
        )

    @cached_property
    def openings(self) -> dict[str, list[Opening]]:
        """The places where each of the group's direct children shows, by role, with the roomiest first."""
        found: dict[str, list[Opening]] = {}
        window = window_shape(self.panel.window) if self.panel.window else None
        cells = shapely.intersection(self.panel.scene.cells, window) if window else self.panel.scene.cells
        patches = [patch for cell in shapely.get_parts(cells) for patch in _patches(cell)]
        areas = shapely.area(patches)
        rims = shapely.length(patches)
        circles = shapely.get_coordinates(shapely.maximum_inscribed_circle(patches, _NEAR_ENOUGH * areas / rims))
        are_discs = (4 * math.pi * areas > _ROUNDNESS * rims**2).tolist()
        for area, is_disc, (centre, rim) in zip(areas.tolist(), are_discs, circles.reshape(-1, 2, 2), strict=True):
            x, y = centre.round(3).tolist()
            if hit := self.first_hit((x, y)):
                clearance = round(math.dist(centre, rim), 3)
                is_cut = self.panel.scene.hatched_at((x, y)) is not None
                beside = self.first_hit((x, y + _BEYOND_A_DISC * math.sqrt(area / math.pi))) if is_disc else None
                is_far_behind = beside and beside[1] != hit[1] and beside[0] < hit[0] - clearance
                is_clipped = window and window.exterior.dwithin(shapely.Point(rim), _NEAR_THE_RIM * clearance)
                is_at_the_rim = bool(window and window.exterior.dwithin(shapely.Point(x, y), _RIM * window.length))
                weight = _THROUGH_A_HOLE if is_far_behind else _CLIPPED if is_clipped else 1
                # The middle of a round piece is on its centre line, where a dot would be lost.
                point = (x, y if is_cut else y + clearance / 2)
                opening = Opening(
                    point,
                    clearance=weight * clearance,
                    area=weight**2 * area,
                    is_hatched=is_cut,
                    is_at_the_rim=is_at_the_rim,
                )
                found.setdefault(self.leaves[hit[1]].owner.role, []).append(opening)
        return {
            role: sorted(places, key=lambda place: (-place.clearance, place.point)) for role, places in found.items()
        }


def _patches(cell: Geometry) -> list[Geometry]:
    """Cut a long patch down to its two ends, so that a break may take its middle."""
    if not cell.area:
        return []
    left, bottom, right, top = cell.bounds
    reach = _PATCH_END * (top - bottom)
    if right - left <= 2 * reach:
        return [cell]
    ends = shapely.intersection(cell, shapely.box([left, right - reach], bottom, [left + reach, right], top))
    return [patch for patch in shapely.get_parts(ends) if patch.area > 0]
