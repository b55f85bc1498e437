"""A view's direction, and the lines and cut faces that it shows, in mm of the model."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from drawings.primitives import Box, Geometry, Round, Stroke, bounds, geometries
from drawings.projection.occlusion import Facets
from parts.placement import Vec2, Vec3, cross, dot, is_parallel, scaled

# Well within the kernel's 1e-7, since it takes minutes over a plane that only just misses a drill's point.
CUT_DECIMALS = 9
ALIGNED = 0.999  # the cosine above which two directions count as one

# As shares of a view's shorter side.
_FACET_ERROR = 0.0003
_LINE_THICKENING = 0.001
_METAL_INSET = 0.003

_NEAR_A_LINE = 0.1  # mm


@dataclass(frozen=True)
class Camera:
    """The direction of an orthographic view, and the depth of its cutting plane if it is a section."""

    sight: Vec3
    up: Vec3
    cut: float | None = None  # a section's distance along the sight; what is nearer is taken away

    @property
    def right(self) -> Vec3:
        return cross(self.sight, self.up)

    def flat(self, point: Vec3) -> Vec2:
        """Project a point of the model into the view."""
        return (dot(point, self.right), dot(point, self.up))

    def shows_true(self, direction: Vec3) -> bool:
        """Tell whether a direction lies across or up the paper, and so is shown at true length."""
        return is_parallel(direction, self.right) or is_parallel(direction, self.up)

    def cuts_through(self, point: Vec3, direction: Vec3) -> bool:
        """Tell whether a line lies in the section's plane."""
        is_level = abs(dot(direction, self.sight)) < 1e-6
        return self.cut is not None and is_level and abs(dot(point, self.sight) - self.cut) < 1e-3

    def name_of(self, other: "Camera") -> str:
        """Name another view by where it looks from, for when it is not drawn in projection from this one."""
        ways = {"From the left": self.right, "From below": self.up, "From the front": self.sight}
        opposites = dict(zip(("From the right", "From above", "From behind"), ways.values(), strict=True))
        ways |= {name: scaled(way, -1) for name, way in opposites.items()}
        return next((name for name, way in ways.items() if dot(way, other.sight) > ALIGNED), "Oblique view")

    def beside(self, sight: Vec3, cut: float | None = None) -> "Camera":
        """Return the camera of the view that is projected from this one and looks along `sight`."""
        return Camera(sight, scaled(self.sight, -dot(sight, self.up)) if is_parallel(sight, self.up) else self.up, cut)


class CutFace(NamedTuple):
    """An area where the cutting plane meets a piece."""

    piece: int  # its index among the solids drawn
    area: Geometry
    is_hatched: bool  # a screw or shaft that lies in the plane is left whole


@dataclass(frozen=True)
class Scene:
    """The lines and cut faces of one view, with the facets that tell which piece shows where."""

    lines: tuple[Stroke | Round, ...]
    cut_faces: tuple[CutFace, ...]
    facets: Facets

    def first_hit(self, point: Vec2, cut: float | None) -> tuple[float, int] | None:
        """Return the depth and index of the piece that shows at a point."""
        piece = self.hatched_at(point)
        return self.facets.first_hit(point) if piece is None else (cut or 0.0, piece)

    def hatched_at(self, point: Vec2) -> int | None:
        """Return the index of the piece whose hatched face holds a point."""
        pieces, areas = self._hatched
        found = areas.query(shapely.points(point), "intersects") if pieces else ()
        return pieces[min(found)] if len(found) else None

    @cached_property
    def _hatched(self) -> tuple[list[int], Geometry]:
        faces = [face for face in self.cut_faces if face.is_hatched]
        return [face.piece for face in faces], shapely.STRtree([face.area for face in faces])

    @cached_property
    def box(self) -> Box:
        return bounds(self.lines)

    @cached_property
    def _tree(self) -> Geometry:
        return shapely.STRtree(geometries(self.lines))

    def nearest_on_a_line(self, point: Vec2) -> Vec2:
        """Return the nearest point that lies on a drawn line."""
        spot = shapely.Point(point)
        x, y = shapely.shortest_line(self._tree.geometries[self._tree.nearest(spot)], spot).coords[0]
        return (x, y)

    def is_on_a_line(self, point: Vec2) -> bool:
        """Tell whether a point lies on a drawn line, to within the error of a faceted arc."""
        return bool(self.on_lines([point])[0])

    def on_lines(self, points: Sequence[Vec2]) -> NDArray[np.bool_]:
        """Tell for each of many points whether it lies on a drawn line."""
        known = self._on_lines
        reach = _NEAR_A_LINE + _FACET_ERROR * min(self.box.width, self.box.height)
        if new := [point for point in points if point not in known]:
            near = self._tree.query(shapely.points(new), "dwithin", reach)[0]
            known.update(zip(new, np.bincount(near, minlength=len(new)) > 0, strict=True))
        return np.array([known[point] for point in points], dtype=bool)

    @cached_property
    def _on_lines(self) -> dict[Vec2, bool]:
        """A cache for `on_lines`, which is asked about every hole many times."""
        return {}

    @cached_property
    def _web(self) -> Geometry:
        """The lines, thickened enough to close the gaps that faceted arcs leave."""
        reach = _LINE_THICKENING * min(self.box.width, self.box.height)
        return shapely.union_all(shapely.buffer(self._tree.geometries, reach, quad_segs=1))

    @cached_property
    def cells(self) -> list[Geometry]:
        """The patches that the lines enclose."""
        return list(shapely.get_parts(self.silhouette.difference(self._web)))

    @cached_property
    def silhouette(self) -> Geometry:
        """The area within the view's outermost lines."""
        return shapely.union_all(shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(self._web))))

    @cached_property
    def cut_area(self) -> Geometry:
        return shapely.union_all([face.area for face in self.cut_faces])

    @cached_property
    def metal(self) -> Geometry:
        """The area that an extension line should not cross, a little shrunk so that it may run along an edge."""
        inset = _METAL_INSET * min(self.box.width, self.box.height)
        return (self.cut_area if self.cut_faces else self.silhouette).buffer(-inset)
