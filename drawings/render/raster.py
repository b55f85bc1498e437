"""Turns triangles into pixels through a depth buffer, so that a picture needs no graphics driver."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drawings.projection.vectors import area_vectors, unit_vectors
from parts.placement import Placement, Vec3, Y, Z, cross, is_parallel, scaled, unit
from parts.volume import Floats, Indices

BATCH = 500_000  # pixels filled at a time, which bounds the memory
_CREASE = 0.93  # the cosine between two faces' normals, below which their edge is drawn
_LEAP = 3.0  # pixels of depth, beyond what the slopes explain, at which one surface hides another


class RasterScene(NamedTuple):
    """Every triangle that faces the reader, in pixels. Z grows towards the reader."""

    corners: Floats
    normals: Floats
    faces: Indices
    pieces: Indices


def camera_for(sight: Vec3, up: Vec3) -> Placement:
    """Return the frame of a view along `sight`, with X to the right, Y up and Z towards the reader."""
    sight = unit(sight)
    up = next(way for way in (unit(up), Y, Z) if not is_parallel(way, sight))
    return Placement(x_axis=unit(cross(sight, up)), z_axis=scaled(sight, -1))


def may_show(corners: Floats) -> NDArray[np.bool_]:
    """Tell whether each triangle faces the reader and its box holds a pixel. Most of a large machine's do not."""
    (ax, bx, cx), (ay, by, cy) = np.ceil(corners[..., :2].T)
    return np.asarray(((ax != bx) | (ax != cx)) & ((ay != by) | (ay != cy)) & (area_vectors(corners)[:, 2] > 1e-6))


def gradients_of(corners: Floats, values: Floats) -> Floats:
    """Find each triangle's coefficients of x, y and 1 that give `values` (triangle, corner, any) at its corners."""
    return np.linalg.solve(np.concatenate([corners[..., :2], np.ones((len(corners), 3, 1))], axis=2), values)


def _ranges(starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Expand many ranges of integers. Return the index of each integer's range, and the integers."""
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) + (starts - np.cumsum(counts) + counts)[which]


def _covered_pixels(corners: Floats) -> Iterator[tuple[Indices, Indices, Indices]]:
    """Yield the pixels that triangles cover, as batches of triangle, column and row."""
    low, middle, high = np.take_along_axis(corners, corners[..., 1].argsort(axis=1)[..., None], axis=1).swapaxes(0, 1)
    first, last = (np.ceil(corner[:, 1]).astype(np.int64) for corner in (low, high))
    triangles, rows = _ranges(first, last - first)

    def crossing(start: Floats, end: Floats) -> Floats:
        slope = (end[:, 0] - start[:, 0]) / np.maximum(end[:, 1] - start[:, 1], 1e-12)
        columns: Floats = start[triangles, 0] + (rows - start[triangles, 1]) * slope[triangles]
        return columns

    bent = np.where(rows < middle[triangles, 1], crossing(low, middle), crossing(middle, high))
    straight = crossing(low, high)
    left, right = (np.ceil(pick(straight, bent)).astype(np.int64) for pick in (np.minimum, np.maximum))
    counts = right - left
    breaks = np.searchsorted(np.cumsum(counts), np.arange(BATCH, counts.sum(), BATCH))
    for batch in np.split(np.arange(len(counts)), breaks):
        which, columns = _ranges(left[batch], counts[batch])
        yield triangles[batch][which], columns, rows[batch][which]


def nearest_triangles(corners: Floats, width: int, height: int) -> Indices:
    """Return the triangle that each pixel shows, or -1."""
    by_column, by_row, constant = gradients_of(corners, corners[..., 2:])[..., 0].T
    nearest = np.full(width * height, -np.inf)
    shown = np.full(width * height, -1)
    for triangles, columns, rows in _covered_pixels(corners):
        pixels = rows * width + columns
        levels = by_column[triangles] * columns + by_row[triangles] * rows + constant[triangles]
        np.maximum.at(nearest, pixels, levels)
        wins = levels == nearest[pixels]
        shown[pixels[wins]] = triangles[wins]
    return shown.reshape(height, width)


def sampled(gradients: Floats, rows: Indices, columns: Indices) -> Floats:
    """Evaluate the result of `gradients_of` at some pixels."""
    return gradients[:, 0] * columns[:, None] + gradients[:, 1] * rows[:, None] + gradients[:, 2]


def edges_of(scene: RasterScene, gradients: Floats, shown: Indices) -> NDArray[np.bool_]:
    """Find the pixels to draw as edges. `gradients` are those of the normal, and then of the depth."""
    return _edges(scene, gradients, shown, (1, 0)) | _edges(scene, gradients, shown, (0, 1))


def _edges(scene: RasterScene, gradients: Floats, shown: Indices, step: tuple[int, int]) -> NDArray[np.bool_]:
    """Find the pixels on both sides of a change of piece, a crease or a leap in depth, towards one neighbour."""
    down, right = step
    rows, columns = np.nonzero(shown[down:, right:] != shown[: len(shown) - down, : shown.shape[1] - right])
    here = shown[rows, columns]
    there = shown[rows + down, columns + right]
    first, second = (sampled(gradients[side], rows, columns) for side in (here, there))
    slopes = abs(gradients[here, down, 3]) + abs(gradients[there, down, 3])
    is_leap = abs(first[:, 3] - second[:, 3]) > _LEAP + slopes
    is_bent = (unit_vectors(first[:, :3]) * unit_vectors(second[:, :3])).sum(axis=1) < _CREASE
    is_crease = is_bent & (scene.faces[here] != scene.faces[there])
    is_edge = (here < 0) | (there < 0) | (scene.pieces[here] != scene.pieces[there]) | is_crease | is_leap
    edges = np.zeros(shown.shape, dtype=np.bool_)
    edges[rows[is_edge], columns[is_edge]] = edges[rows[is_edge] + down, columns[is_edge] + right] = True
    return edges
