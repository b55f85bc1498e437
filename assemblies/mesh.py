"""Solids as triangles, for pictures and the page. Importing this module loads the CAD kernel."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location

from calcs.errors import BuildError
from parts.part import Bought, Part
from parts.placement import Placement
from parts.solids import shape_of

Triangles: TypeAlias = NDArray[np.float64]  # (triangle, corner, xyz), anticlockwise seen from outside

_SAG = 0.15  # mm between a chord and its curve
_TURN = 0.4  # radians; the kernel gives a circle two chords for each
_WELD = 4  # decimals of a mm to which the nodes of two faces agree along their edge


class Skin(NamedTuple):
    """The closed surface of one solid. Its faces share the nodes along their edges."""

    nodes: NDArray[np.float64]  # (node, xyz)
    corners: NDArray[np.int64]  # (triangle, corner), a face at a time, anticlockwise seen from outside
    face_sizes: tuple[int, ...]  # how many triangles each face has


def skins(item: Part | Bought) -> list[Skin]:
    """One for each of its solids, in the item's own frame."""
    try:
        return [_welded(faces) for faces in _meshed_solids(shape_of(item))]
    except ValueError as error:
        raise BuildError(f"{item.name}: {error}.") from error


def _welded(faces: list[Triangles]) -> Skin:
    # The nudge keeps round sizes, such as 1/32 mm, off the boundary between two roundings.
    points = (np.concatenate(faces).reshape(-1, 3) + np.pi * 1e-6).round(_WELD)
    nodes, numbers = np.unique(points + 0.0, axis=0, return_inverse=True)
    corners = numbers.reshape(-1, 3)
    has_area = (corners != np.roll(corners, 1, axis=1)).all(axis=1)  # a cone's tip leaves triangles with none
    owners = np.repeat(np.arange(len(faces)), [len(face) for face in faces])
    return Skin(nodes, corners[has_area], tuple(np.bincount(owners[has_area]).tolist()))


def placed(points: NDArray[np.float64], placement: Placement) -> NDArray[np.float64]:
    """Any array whose last axis is xyz, from a local frame to its parent's."""
    axes = np.array([placement.x_axis, placement.y_axis, placement.z_axis], dtype=np.float64)
    return points @ axes + np.array(placement.origin, dtype=np.float64)


def face_triangles(shape: cq.Shape) -> list[Triangles]:
    """An array for each face. They are shared, so they are read-only."""
    return [face for solid in _meshed_solids(shape) for face in solid]


@lru_cache(maxsize=256)
def _meshed_solids(shape: cq.Shape) -> list[list[Triangles]]:
    return [[triangles_of(face) for face in solid.Faces()] for solid in meshed_copy(shape, _SAG, _TURN).Solids()]


def meshed_copy(shape: cq.Shape, sag: float, turn: float) -> cq.Shape:
    copy = shape.copy()  # a mesh left on a shape would inflate its bounding box
    BRepMesh_IncrementalMesh(copy.wrapped, sag, False, turn, False)
    return copy


def nodes_of(mesh: Any, place: Any, numbers: Iterable[int]) -> NDArray[np.float64]:
    """Some nodes of one of the kernel's triangulations, where it is placed."""
    nodes = np.array([mesh.Node(number).Coord() for number in numbers])
    if place.IsIdentity():
        return nodes
    move = place.Transformation()
    matrix = np.array([[move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
    return np.asarray(nodes @ matrix[:, :3].T + matrix[:, 3])


def triangles_of(face: cq.Face) -> Triangles:
    place = TopLoc_Location()
    mesh = BRep_Tool.Triangulation_s(face.wrapped, place)
    if mesh is None:
        raise ValueError("one of its faces cannot be meshed")
    nodes = nodes_of(mesh, place, range(1, mesh.NbNodes() + 1))
    corners = np.array([mesh.Triangle(index + 1).Get() for index in range(mesh.NbTriangles())]) - 1
    found: Triangles = nodes[corners[:, ::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else corners]
    found.flags.writeable = False
    return found
