"""Projects placed solids into one view, with sections cut and hidden lines removed."""

import itertools
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import cadquery as cq
import numpy as np
import shapely

from assemblies.mesh import SAG, solids_of
from drawings.primitives import Geometry, Pen, Round, Stroke
from drawings.projection.curves import ComplexPoint, distinct, extent, fitted, stretch_of, uncovered
from drawings.projection.occlusion import Facets, hidden_stretches
from drawings.projection.scene import CUT_DECIMALS, Camera, CutFace, Scene
from drawings.projection.solid_projection import SolidProjection, cut, depths, plane_axes, project_solid
from parts.placement import HERE, Placement, Vec2, Vec3, dot
from parts.volume import Floats

_GRAZE = 1e-3
_SLIVER = 4 * SAG  # a hidden line may stick out past a faceted outline by this much


class PlacedShape(NamedTuple):
    """A shape to be projected, with its placement and whether sections cut it."""

    shape: cq.Shape
    placement: Placement = HERE
    is_sectioned: bool = True
    shaft: Vec3 | None = None  # the axis of a piece that is cut across, but never along

    def is_cut_by(self, camera: Camera) -> bool:
        return self.is_sectioned and (self.shaft is None or abs(dot(self.shaft, camera.sight)) > 1e-6)


class _SolidInView(NamedTuple):
    """One solid of a piece, and the transformation that brings it to (x, y, depth) of the view."""

    piece: int
    projection: SolidProjection
    turn: Floats
    shift: Floats

    def in_view(self) -> SolidProjection:
        points = self.projection.points @ self.turn + self.shift
        triangles = self.projection.triangles @ self.turn + self.shift
        return self.projection._replace(points=points, triangles=triangles)


def project(pieces: Sequence[PlacedShape], camera: Camera, *, with_hidden: bool = False) -> Scene:
    """Project shapes into a view. With `with_hidden`, hidden lines are dashed rather than left out."""
    faces: list[CutFace] = []
    nearest: dict[object, _SolidInView] = {}
    for index, piece in enumerate(pieces):
        standing, areas = _sectioned(piece, index, camera)
        faces += [CutFace(index, area, piece.is_cut_by(camera)) for area in areas]
        for each in standing:  # a copy that stands square behind another adds nothing
            place = (id(each.projection), *np.r_[each.turn.ravel(), each.shift[:2]].round(6).tolist())
            nearest[place] = min(nearest.get(place, each), each, key=lambda copy: copy.shift[2])
    shown = [(each.piece, each.in_view()) for each in nearest.values()]
    owners = np.concatenate([np.full(len(each.triangles), index) for index, each in shown])
    facets = Facets(np.concatenate([each.triangles for _, each in shown]), owners)
    points = np.concatenate([each.points for _, each in shown])
    counts = [n for _, each in shown for n in each.counts]
    stretches = hidden_stretches(points, counts, [reach for _, each in shown for reach in each.reaches], facets)
    lines = zip(itertools.accumulate(counts), counts, stretches, strict=True)
    spots = (points[:, 0] + 1j * points[:, 1]).tolist()
    edges = [(spots[end - count : end], hidden) for end, count, hidden in lines]
    drawn = distinct(curve for line, hidden in edges for curve in _curves(line, _gaps(hidden, len(line) - 1)))
    if with_hidden:
        drawn += uncovered(distinct(curve for edge in edges for curve in _curves(edge[0], edge[1], Pen.HIDDEN)), drawn)
    return Scene(tuple(drawn), _without_overlaps(faces), facets)


def _sectioned(piece: PlacedShape, index: int, camera: Camera) -> tuple[list[_SolidInView], list[Geometry]]:
    """Return the solids that a section leaves of a piece, and the faces where the plane meets it."""
    frame = piece.placement
    axes = np.array([camera.right, camera.up, camera.sight]).T
    turn = np.array([frame.x_axis, frame.y_axis, frame.z_axis]) @ axes
    shift = frame.origin @ axes
    x, y, z = (round(part, 12) + 0.0 for part in turn[:, 2].tolist())
    sight = (x, y, z)
    solids = solids_of(piece.shape)
    kept: dict[cq.Solid, float | None] = dict.fromkeys(solids)
    areas = []
    if camera.cut is not None:
        level = round(camera.cut - float(shift[2]), CUT_DECIMALS) + 0.0
        beyond = [solid for solid in solids if depths(solid, sight)[1] > level + _GRAZE]
        crossed = [solid for solid in beyond if depths(solid, sight)[0] < level - _GRAZE]
        flat = plane_axes(sight) @ turn[:, :2]
        for solid in crossed:
            area = shapely.transform(cut(solid, sight, level).area, lambda points: (points @ flat + shift[:2]).round(4))
            areas += [*shapely.get_parts(shapely.make_valid(area))]
        if piece.is_cut_by(camera) or not areas:
            kept = {solid: level if solid in crossed else None for solid in beyond}
    standing = [_SolidInView(index, project_solid(solid, sight, level), turn, shift) for solid, level in kept.items()]
    return standing, areas


def _gaps(stretches: list[Vec2], length: float) -> list[Vec2]:
    ends = [0.0, *(end for stretch in stretches for end in stretch), length]
    return [(low, high) for low, high in zip(ends[::2], ends[1::2], strict=True) if high > low + 1e-6]


def _curves(spots: list[ComplexPoint], stretches: list[Vec2], pen: Pen = Pen.OUTLINE) -> Iterable[Stroke | Round]:
    if stretches == [(0, len(spots) - 1)]:
        return fitted(spots, [spots], pen)
    parts = [part for stretch in stretches if extent(part := stretch_of(spots, *stretch)) > _SLIVER]
    return fitted(spots, parts, pen) if parts else ()


def _without_overlaps(faces: list[CutFace]) -> tuple[CutFace, ...]:
    """Trim cut faces that overlap, as those of mating threads do.

    The outside thread is drawn: that of the piece left whole, or else of the slimmer one.
    """
    done: list[CutFace] = []
    real = (face for face in faces if face.area.area > 0)
    for face in sorted(real, key=lambda face: (face.is_hatched, round(face.area.bounds[3] - face.area.bounds[1], 3))):
        area = face.area
        for other in done:
            if area.intersects(other.area):
                area = area.difference(other.area)
        if area.area > 0:
            done.append(face._replace(area=area))
    return tuple(done)
