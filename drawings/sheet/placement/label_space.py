"""Tracks what is drawn on a view, so that labels can be placed clear of it."""

import copy
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from drawings.primitives import (
    Box,
    Entity,
    Geometry,
    Hatch,
    Leader,
    Pen,
    Primitive,
    Stroke,
    Text,
    box_round,
    exploded,
    geometries,
)

CLEARANCE = 0.5  # round text
_CELL = 1.5  # of the grid for the quick test of a box
_METAL_INSET = 0.3  # so that a leader may touch a cut face without passing through it


class CrowdedError(Exception):
    """A label has no clear place at this scale, so the layout must try another."""


class LabelSpace:
    """The entities of one view so far, sorted into the kinds that a new label must avoid."""

    def __init__(self, entities: Sequence[Entity], silhouette: Geometry) -> None:
        self.entities: list[Entity] = []
        self.silhouette = silhouette
        self.box = Box(np.inf, np.inf, -np.inf, -np.inf)
        self.lines: list[Geometry] = []
        self.hatching: list[Geometry] = []
        self.labels: list[Geometry] = []  # text, and the whole of each symbol
        self.leaders: list[Geometry] = []
        self._drawn_cells = np.empty((2, 0), dtype=int)  # the columns and rows of cells along everything drawn
        shapely.prepare(silhouette)
        self.add(entities)
        self.view_box = self.box
        self.metal = shapely.GeometryCollection(self.hatching).buffer(-_METAL_INSET, quad_segs=1)
        shapely.prepare(self.metal)

    def copy(self) -> "LabelSpace":
        """Return a copy to which entities can be added without changing this one."""
        twin = copy.copy(self)
        vars(twin).update({name: [*value] for name, value in vars(self).items() if isinstance(value, list)})
        return twin

    def add(self, entities: Sequence[Entity], label_boxes: Iterable[Box] = ()) -> None:
        """Add entities. `label_boxes` are areas, such as that of a whole symbol, that nothing may cross."""
        self.entities += entities
        self.labels += [shapely.box(*box) for box in label_boxes]
        self.leaders += [shapely.linestrings(item.path) for item in entities if isinstance(item, Leader)]
        items = list(exploded(entities))
        shapes = geometries(items)
        dots = shapely.get_coordinates(shapely.segmentize(shapes, _CELL)).T.copy()
        low = dots.min(axis=1).tolist()
        high = dots.max(axis=1).tolist()
        self.box = Box(*map(min, self.box[:2], low), *map(max, self.box[2:], high))
        self._drawn_cells = np.concatenate([self._drawn_cells, np.floor(dots / _CELL).astype(int)], axis=1)
        for item, shape in zip(items, shapes, strict=True):
            if isinstance(item, Text):
                self.labels.append(shape)
            elif isinstance(item, Hatch):
                self.hatching.append(shape)
            else:
                self.lines.append(shape)
            if isinstance(item, Stroke) and item.pen in (Pen.NOTE, Pen.DIMENSION) and item.points[0] == item.points[-1]:
                self.labels.append(shapely.polygons(item.points))  # a boxed figure or letter

    def is_surely_taken(self, boxes: NDArray[Any]) -> NDArray[np.bool_]:
        """Tell whether each box holds a whole grid cell in which something is drawn.

        It is a quick filter before the exact test.
        """
        if not len(boxes):
            return np.zeros(0, dtype=bool)
        edges = np.ascontiguousarray(boxes.T) / _CELL
        low = np.ceil(edges[:2]).astype(int)
        high = np.floor(edges[2:]).astype(int)
        corner = np.minimum(low, high).min(axis=1, keepdims=True)
        width, height = np.maximum(low, high).max(axis=1) - corner.ravel()
        x0, y0 = low - corner
        x1, y1 = high - corner
        x, y = self._drawn_cells - corner
        is_near = (x >= 0) & (x < width) & (y >= 0) & (y < height)
        drawn = np.zeros((width + 1, height + 1), dtype=np.int32)
        drawn[x[is_near] + 1, y[is_near] + 1] = 1
        sums = drawn.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)
        return np.asarray((x0 < x1) & (y0 < y1) & (sums[x1, y1] - sums[x0, y1] - sums[x1, y0] + sums[x0, y0] > 0))

    def is_clear(self, entities: Sequence[Primitive], keep_off: Sequence[Geometry] = ()) -> bool:
        """Tell whether new text would lie on nothing, and new lines on no text."""
        boxes = [box_round(item.points).grown(CLEARANCE) for item in entities if isinstance(item, Text)]
        everything = [*self.lines, *self.hatching, *self.labels, *keep_off]
        if boxes and _any_meet(shapely.box(*np.transpose(boxes)), everything):
            return False
        return not _any_meet(geometries([item for item in entities if not isinstance(item, Text)]), self.labels)


def _any_meet(these: Sequence[Geometry], those: Sequence[Geometry]) -> bool:
    return bool(shapely.intersects(np.array(these, dtype=object)[:, None], np.array(those, dtype=object)).any())


def hits(shapes: NDArray[Any], obstacles: Any, within: float = 0.0) -> NDArray[np.int64]:
    """Count the obstacles in a tree that each shape meets."""
    met = obstacles.query(shapes, "dwithin", within) if within else obstacles.query(shapes, "intersects")
    return np.bincount(met[0], minlength=len(shapes))
