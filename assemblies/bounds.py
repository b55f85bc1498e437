"""Quick proofs that two solids are clear of each other, or touch. What they cannot prove is left to the kernel."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import TypeAlias

import cadquery as cq
import numpy as np
import shapely
from numpy.typing import NDArray
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib

from assemblies.mesh import placed
from calcs.standards.threads import Thread
from parts.bodies import Revolved, additions, removals
from parts.features import Boss
from parts.forms import Form, Turned, features_of
from parts.outline import Arc, facets
from parts.placement import Placement
from parts.profiles import turned_profile
from parts.solids import OVERRUN, solid
from parts.surface_points import POINT_DEPTH, SurfacePoints, sagitta, surface_points
from parts.volume import in_metal

Boxes: TypeAlias = NDArray[np.float64]  # (..., low and high, xyz)

TOUCHING = 1e-3  # mm by which boxes may overlap and still only touch
SLEEVE_MARGIN = 0.02  # mm, so that the sleeve's faces do not coincide with the thread's
_NEGLIGIBLE_AREA = 1e-5  # mm² of a half section


def _box_of(shape: cq.Shape) -> Boxes:
    """Return a box round a shape. It may be a little loose, since the tightest takes fifty times as long."""
    box = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, box, False)
    return np.array([box.CornerMin().Coord(), box.CornerMax().Coord()])


def placed_boxes(boxes: Boxes, placement: Placement) -> Boxes:
    """Return boxes, square to the parent's axes, that hold these boxes once they are placed."""
    centres = placed((boxes[..., 0, :] + boxes[..., 1, :]) / 2, placement)
    halves = (boxes[..., 1, :] - boxes[..., 0, :]) / 2 @ np.abs([placement.x_axis, placement.y_axis, placement.z_axis])
    return np.stack([centres - halves, centres + halves], axis=-2)


def overlap_lengths(first: Boxes, second: Boxes) -> NDArray[np.float64]:
    """Return how far boxes overlap along each axis. A gap is negative."""
    return np.minimum(first[..., 1, :], second[..., 1, :]) - np.maximum(first[..., 0, :], second[..., 0, :])


def _is_upright(placement: Placement) -> bool:
    return math.hypot(*placement.z_axis[:2]) < 1e-9


def _is_coaxial(placement: Placement) -> bool:
    return _is_upright(placement) and math.hypot(*placement.origin[:2]) < 1e-6


def _shifted(region: shapely.Geometry, upright: Placement) -> shapely.Geometry:
    """Move a region in (radius, level) to the level of an upright placement, which may turn it over."""
    return shapely.transform(region, lambda points: points * (1, upright.z_axis[2]) + (0, upright.origin[2]))


def _is_sleeve(piece: shapely.Geometry, threads: tuple[Thread, ...]) -> bool:
    """Tell whether a region in (radius, level) lies between the minor and major diameters of a thread."""
    inner, _, outer, _ = piece.bounds
    return any(max(abs(2 * inner - each.minor), abs(2 * outer - each.major)) < SLEEVE_MARGIN for each in threads)


class BoundedSolid:
    """A form's solid, with the bounds that save most exact tests."""

    def __init__(self, form: Form) -> None:
        self.form = form
        self.shape = solid(form)
        self.box = _box_of(self.shape)
        self.is_round = isinstance(form, Turned) and form.sector == 360 and not any((*additions(form), *removals(form)))

    @cached_property
    def faces(self) -> list[cq.Face]:
        return self.shape.Faces()

    @cached_property
    def face_boxes(self) -> Boxes:
        return np.array([_box_of(face) for face in self.faces])

    @cached_property
    def surface(self) -> SurfacePoints:
        return surface_points(self.form)

    @cached_property
    def _holes(self) -> list[Revolved]:
        return [body for body in removals(self.form, OVERRUN) if isinstance(body, Revolved)]

    @cached_property
    def _half_section(self) -> shapely.Geometry | None:
        """A region in (radius, level) that holds all the metal of a turned part. Other forms have none."""
        if not isinstance(self.form, Turned) or features_of(self.form, Boss):
            return None
        profile = turned_profile(self.form)
        arcs = (segment for segment in profile.segments if isinstance(segment, Arc))
        bulges = [shapely.LineString(facets(arc)).buffer(sagitta(arc), cap_style="flat") for arc in arcs]
        return shapely.union_all([shapely.make_valid(shapely.Polygon(profile.points)), *bulges])

    def swept(self, placement: Placement, within: float) -> shapely.Geometry:
        """Return a region in the parent's (radius, level) that holds this solid, out to the radius `within`."""
        low, high = placed_boxes(self.box, placement)
        if self._half_section is None or not _is_upright(placement):
            nearest = np.maximum(np.maximum(low, -high), 0)
            farthest = np.maximum(-low, high)
            return shapely.box(math.hypot(*nearest[:2]), low[2], math.hypot(*farthest[:2]), high[2])
        if _is_coaxial(placement):
            return _shifted(self._half_section, placement)
        offset = math.hypot(*placement.origin[:2])
        _, bottom, radius, top = self._half_section.bounds
        reached = self._half_section.intersection(shapely.box(offset - within, bottom, offset + within, top))
        if reached.is_empty:
            return reached
        _, bottom, _, top = reached.bounds
        return _shifted(shapely.box(max(offset - radius, 0), bottom, offset + radius, top), placement)

    def coaxial_holes(self, placement: Placement) -> Iterator[shapely.Geometry]:
        for hole in self._holes:
            if _is_coaxial(axis := placement @ hole.placement):
                yield _shifted(shapely.make_valid(shapely.Polygon(hole.profile.points)), axis)

    def is_clear_of(self, other: "BoundedSolid", placement: Placement, threads: tuple[Thread, ...]) -> bool:
        """Tell whether the bounds prove that two solids share no more than the sleeves of these threads."""
        if overlap_lengths(self.box, placed_boxes(other.box, placement)).min() < TOUCHING:
            return True
        if self._half_section is None:
            return False
        common = self._half_section.intersection(other.swept(placement, self._half_section.bounds[2]))
        if common.area < _NEGLIGIBLE_AREA:
            return True
        for hole in other.coaxial_holes(placement):
            common = common.difference(hole)
        return all(piece.area < _NEGLIGIBLE_AREA or _is_sleeve(piece, threads) for piece in shapely.get_parts(common))

    def is_within(self, other: "BoundedSolid", placement: Placement, gap: float) -> bool:
        """Tell whether some point of the other's surface is proved to be within `gap` of this one's metal."""
        reach = gap - self.surface.error - other.surface.error
        if reach <= 2 * POINT_DEPTH:
            return False
        points, normals, _ = other.surface
        probes = placed(np.concatenate([points + step * normals for step in (2 * POINT_DEPTH, reach)]), placement)
        near = probes[((self.box[0] <= probes) & (probes <= self.box[1])).all(axis=1)]
        return bool(len(near) and in_metal(self.form, near).any())
