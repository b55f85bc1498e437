"""Draws a shaded picture of a weldment or assembly."""

import io
from functools import lru_cache
from typing import NamedTuple

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from PIL import Image

from assemblies.mesh import ClosedMesh, closed_mesh_of, closed_meshes, placed
from assemblies.model import Group, Leaf, leaves
from calcs.errors import InputError
from drawings.projection.vectors import unit_vectors
from drawings.render.raster import (
    BATCH,
    RasterScene,
    camera_for,
    edges_of,
    gradients_of,
    may_show,
    nearest_triangles,
    sampled,
)
from drawings.render.shading import smooth_shaded
from parts.kernel import default_precision
from parts.part import Bought, Part
from parts.placement import Placement, Vec3, Z, at, unit
from parts.solids import location, shape_of
from parts.volume import Floats, Indices

_OVERSAMPLING = 2
_MARGIN = 0.04  # of the picture, on each side
_EDGE_SHADE = 0.22  # the share of its colour that an edge keeps
# In the camera's frame: X to the right, Y up and Z towards the reader.
_KEY_LIGHT = np.array(unit((-0.4, 0.65, 0.65)))
_FILL_LIGHT = np.array(unit((0.7, -0.1, 0.7)))
_GLINT = np.array(unit((-0.25, 0.4, 0.88)))
_AMBIENT = 0.42
_KEY_STRENGTH = 0.42
_FILL_STRENGTH = 0.2
_SHEEN = 0.04  # the share of all light that comes back white
_GLINT_STRENGTH = 0.12
_GLINT_SHARPNESS = 24
_DEPTH_BIAS = 0.1  # pixels, between the smallest piece and the largest


class _Surface(NamedTuple):
    corners: Floats  # (triangle, corner, xyz)
    normals: Floats  # at each corner
    faces: Indices  # the face that each triangle is on


@default_precision()
def picture(
    group: Group, *, sight: Vec3, up: Vec3 = Z, cut_at: Vec3 | None = None, size: tuple[int, int] = (1600, 1000)
) -> bytes:
    """Draw a PNG that looks along `sight`. With `cut_at`, what is nearer along the sight's main axis is cut away."""
    if not any(sight) or not any(up) or min(size) < 1:
        raise InputError("A picture needs a sight and an up that are not zero, and a size of at least one pixel.")
    width, height = (side * _OVERSAMPLING for side in size)
    plane = None if cut_at is None else at(*cut_at, z_axis=_main_axis(sight))
    pieces = [(leaf, _surface(leaf, plane)) for leaf in leaves(group)]
    if not any(len(surface.faces) for _, surface in pieces):
        raise InputError(f"{group.name}: there is nothing to show{' beyond that cut' if plane else ''}.")
    scene = _scene(pieces, camera_for(sight, up), width, height)
    colours = np.array([leaf.item.colour for leaf, _ in pieces])
    pixels = _painted(scene, colours, nearest_triangles(scene.corners, width, height))
    stream = io.BytesIO()
    Image.fromarray(pixels[::-1]).reduce(_OVERSAMPLING).save(stream, "PNG")
    return stream.getvalue()


def _main_axis(sight: Vec3) -> Vec3:
    main = int(np.argmax(np.abs(sight)))
    return unit((sight[0] * (main == 0), sight[1] * (main == 1), sight[2] * (main == 2)))


def _surface(leaf: Leaf, plane: Placement | None) -> _Surface:
    """Return the triangles of a piece that lie on the +Z side of the cutting plane, in the piece's own frame."""
    whole = _whole_surface(leaf.item)
    if plane is None:
        return whole
    plane = leaf.placement.inverse() @ plane
    offsets = whole.corners - plane.origin
    levels = offsets @ plane.z_axis
    if levels.min() > -1e-6:
        return whole
    if levels.max() < 1e-6:
        return _smoothed([])
    reach = 2 * float(np.linalg.norm(offsets, axis=2).max())
    kept = cq.Solid.makeBox(2 * reach, 2 * reach, reach, (-reach, -reach, 0)).moved(location(plane))
    halves = [solid.copy().intersect(kept) for solid in shape_of(leaf.item).Solids()]
    return _smoothed([closed_mesh_of(solid) for half in halves for solid in half.Solids()])


@lru_cache(maxsize=256)
def _whole_surface(item: Part | Bought) -> _Surface:
    return _smoothed(closed_meshes(item))


def _smoothed(solids: list[ClosedMesh]) -> _Surface:
    shaded = smooth_shaded(solids)
    return _Surface(shaded.vertices[shaded.triangles], shaded.normals[shaded.triangles], shaded.faces)


def _scene(pieces: list[tuple[Leaf, _Surface]], camera: Placement, width: int, height: int) -> RasterScene:
    seen = [(camera.inverse() @ leaf.placement, surface) for leaf, surface in pieces]
    corners = np.concatenate([placed(surface.corners, frame) for frame, surface in seen])
    normals = np.concatenate([placed(surface.normals, frame) - frame.origin for frame, surface in seen])
    faces = np.concatenate([surface.faces for _, surface in pieces])
    owners = np.repeat(np.arange(len(pieces)), [len(surface.faces) for _, surface in pieces])
    low, high = _box(corners)
    scale = (1 - 2 * _MARGIN) * min(np.array([width, height]) / (high - low)[:2])
    corners = (corners - (low + high) / 2) * scale + (width / 2, height / 2, 0)
    # Where two pieces share a surface, as the halves of a cut thread do, the smaller one shows.
    sizes = [np.ptp(_box(surface.corners), axis=0).prod() if len(surface.faces) else 0.0 for _, surface in pieces]
    corners[..., 2] -= _DEPTH_BIAS / len(pieces) * np.argsort(np.argsort(sizes, kind="stable"))[owners, None]
    front = np.flatnonzero(may_show(corners))
    return RasterScene(corners[front], normals[front], faces[front], owners[front])


def _box(corners: Floats) -> Floats:
    return np.array([(levels.min(), levels.max()) for levels in corners.reshape(-1, 3).T]).T


def _painted(scene: RasterScene, colours: Floats, shown: Indices) -> NDArray[np.uint8]:
    image = np.full((*shown.shape, 3), 255, dtype=np.uint8)
    gradients = gradients_of(scene.corners, np.concatenate([scene.normals, scene.corners[..., 2:]], axis=2))
    covered = np.argwhere(shown >= 0)
    for batch in np.array_split(covered, 1 + len(covered) // BATCH):
        rows, columns = batch.T
        triangles = shown[rows, columns]
        normals = unit_vectors(sampled(gradients[triangles, :, :3], rows, columns))
        image[rows, columns] = 255 * _lit(colours[scene.pieces[triangles]], normals)
    edges = edges_of(scene, gradients, shown)
    image[edges] = image[edges] * _EDGE_SHADE
    return image


def _lit(colours: Floats, normals: Floats) -> Floats:
    light = _AMBIENT + _KEY_STRENGTH * (normals @ _KEY_LIGHT).clip(0) + _FILL_STRENGTH * (normals @ _FILL_LIGHT).clip(0)
    glint = _SHEEN * light + _GLINT_STRENGTH * (normals @ _GLINT).clip(0) ** _GLINT_SHARPNESS
    lit: Floats = (colours * light[:, None] + glint[:, None]).clip(0, 1)
    return lit
