"""Solids as triangles, for sheets, pictures and the page. Importing this module loads the CAD kernel."""

import pickle
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve2d, BRepAdaptor_Surface
from OCP.BRepGProp import BRepGProp_Face
from OCP.BRepLib import BRepLib
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.GeomAbs import GeomAbs_Shape, GeomAbs_SurfaceType
from OCP.gp import gp_Pnt, gp_Vec
from OCP.IMeshTools import IMeshTools_MeshAlgoType, IMeshTools_Parameters
from OCP.Poly import Poly_Triangle
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_REVERSED
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS
from OCP.TopTools import TopTools_IndexedDataMapOfShapeListOfShape, TopTools_IndexedMapOfShape

from calcs.errors import BuildError
from parts.build_cache import cached_in_build
from parts.part import Bought, Part
from parts.placement import Placement, Vec3, unit
from parts.solids import shape_of
from parts.volume import Floats, Indices, axes_of

Triangles: TypeAlias = Floats  # (triangle, corner, xyz), anticlockwise seen from outside

SAG = 0.07  # mm between a facet and its surface
_ANGULAR_DEFLECTION = 0.9  # radians; the kernel gives a circle two chords for each
_LEVEL_TOLERANCE = 1e-6  # mm by which a circle's nodes may differ along its axis
_MERGE_DECIMALS = 4  # decimals of a mm to which the nodes of two faces agree along their edge


class Edge(NamedTuple):
    points: Floats  # the mesh's own nodes, so that a solid's facets never hide its edges by a sag
    normals: Floats | None  # along it, if the surface runs smoothly across


class Band(NamedTuple):
    """A cylinder or cone that goes right round, from one circle to another."""

    centres: Floats
    radii: Floats


class Face(NamedTuple):
    size: int  # in triangles
    is_flat: bool
    axis: tuple[Vec3, Vec3] | None  # a point and a direction, of a cylinder or cone
    band: Band | None


class Mesh(NamedTuple):
    """The triangles, faces and edges of one solid. It is shared, so nothing may change its arrays."""

    nodes: Floats  # each face has its own
    corners: Indices  # (triangle, corner), a face at a time
    faces: tuple[Face, ...]  # in the solid's order
    edges: tuple[Edge, ...]


class ClosedMesh(NamedTuple):
    """The closed surface of one solid. Its faces share the nodes along their edges."""

    nodes: Floats
    corners: Indices
    face_sizes: tuple[int, ...]


def placed(points: Floats, placement: Placement) -> Floats:
    """Move points from a local frame to its parent's. They may be any array whose last axis is xyz."""
    rows = points.reshape(-1, 3) @ axes_of(placement)  # one product is far quicker than one for each triangle
    return (rows + np.array(placement.origin, dtype=np.float64)).reshape(points.shape)


@lru_cache(maxsize=1024)
def solids_of(shape: cq.Shape) -> list[cq.Solid]:
    return shape.Solids()


@lru_cache(maxsize=512)
def closed_meshes(item: Part | Bought) -> list[ClosedMesh]:
    """Return a closed mesh of each of an item's solids, in the item's own frame."""
    try:
        return [closed_mesh_of(solid) for solid in solids_of(shape_of(item))]
    except ValueError as error:
        raise BuildError(f"{item.name}: {error}.") from error


def closed_mesh_of(solid: cq.Shape) -> ClosedMesh:
    """Mesh a solid, and merge the nodes that its faces have in common."""
    nodes, corners, faces, _ = mesh_of(solid)
    # The nudge keeps round sizes, such as 1/32 mm, off the boundary between two roundings.
    points = (nodes + np.pi * 1e-6).round(_MERGE_DECIMALS) + 0.0
    order = np.lexsort(points.T[::-1])
    is_new = np.r_[True, np.diff(points[order], axis=0).any(axis=1)]
    numbers = np.empty_like(order)
    numbers[order] = np.cumsum(is_new) - 1
    corners = numbers[corners]
    has_area = (corners != np.roll(corners, 1, axis=1)).all(axis=1)  # a cone's tip leaves triangles with none
    owners = np.repeat(np.arange(len(faces)), [face.size for face in faces])
    return ClosedMesh(points[order[is_new]], corners[has_area], tuple(np.bincount(owners[has_area]).tolist()))


@cached_in_build(pickle.dumps)
def mesh_of(solid: cq.Shape) -> Mesh:
    copy = solid.copy().wrapped  # a mesh left on a shape would inflate its bounding box
    settings = IMeshTools_Parameters()
    settings.Deflection = SAG
    settings.Angle = _ANGULAR_DEFLECTION
    settings.MeshAlgo = IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Delabella  # twice as quick as the default
    BRepMesh_IncrementalMesh(copy, settings)
    BRepLib.EncodeRegularity_s(copy, 1e-4)
    faces = TopTools_IndexedMapOfShape()
    faces_by_edge = TopTools_IndexedDataMapOfShapeListOfShape()
    TopExp.MapShapes_s(copy, TopAbs_FACE, faces)
    TopExp.MapShapesAndUniqueAncestors_s(copy, TopAbs_EDGE, TopAbs_FACE, faces_by_edge)
    meshed = [_MeshedFace(TopoDS.Face(faces.FindKey(number))) for number in range(1, faces.Extent() + 1)]
    edges = []
    for number in range(1, faces_by_edge.Extent() + 1):
        edge = TopoDS.Edge(faces_by_edge.FindKey(number))
        beside = faces_by_edge.FindFromIndex(number)
        if not BRep_Tool.Degenerated_s(edge):
            first, last = (meshed[faces.FindIndex(face) - 1] for face in (beside.First(), beside.Last()))
            edges.append(first.edge(edge, last))
            if first is not last:
                first.borders.append(edges[-1].points)
                last.borders.append(edges[-1].points)
    starts = np.cumsum([0, *(len(each.nodes) for each in meshed[:-1])])
    return Mesh(
        nodes=np.concatenate([each.nodes for each in meshed]),
        corners=np.concatenate([each.corners + start for each, start in zip(meshed, starts, strict=True)]),
        faces=tuple(each.described() for each in meshed),
        edges=tuple(edges),
    )


def _triples(rows: Iterable[Any], kind: type) -> Any:
    return np.fromiter(chain.from_iterable(rows), kind).reshape(-1, 3)


class _MeshedFace:
    """A face that the kernel has meshed."""

    def __init__(self, face: Any) -> None:
        self.face = face
        self._place = TopLoc_Location()
        self.borders: list[Floats] = []  # its edges with other faces
        self._mesh = mesh = BRep_Tool.Triangulation_s(face, self._place)
        if mesh is None:
            raise ValueError("one of its faces cannot be meshed")
        self.nodes: Floats = _triples(map(gp_Pnt.Coord, map(mesh.Node, range(1, mesh.NbNodes() + 1))), float)
        if not self._place.IsIdentity():
            move = self._place.Transformation()
            matrix = np.array([[move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
            self.nodes = self.nodes @ matrix[:, :3].T + matrix[:, 3]
        corners = _triples(map(Poly_Triangle.Get, map(mesh.Triangle, range(1, mesh.NbTriangles() + 1))), np.int64) - 1
        self.corners: Indices = corners[:, ::-1] if face.Orientation() == TopAbs_REVERSED else corners

    def described(self) -> Face:
        surface = BRepAdaptor_Surface(self.face, False)
        kinds = GeomAbs_SurfaceType
        kind = surface.GetType()
        ruled = {kinds.GeomAbs_Cylinder: surface.Cylinder, kinds.GeomAbs_Cone: surface.Cone}
        line = ruled[kind]().Axis() if kind in ruled else None
        axis = line and (line.Location().Coord(), line.Direction().Coord())
        return Face(
            size=len(self.corners), is_flat=kind == kinds.GeomAbs_Plane, axis=axis, band=axis and self._band(*axis)
        )

    def _band(self, point: Vec3, way: Vec3) -> Band | None:
        """Return the face as a band about this axis, if all its borders are circles round it."""
        borders = (points @ way for points in self.borders)
        if any(levels.max() - levels.min() > _LEVEL_TOLERANCE for levels in borders):
            return None
        levels = (self.nodes - point) @ way
        ends = [levels.argmin(), levels.argmax()]
        centres = point + levels[ends, None] * way
        return Band(centres, np.linalg.norm(self.nodes[ends] - centres, axis=1))

    def edge(self, edge: Any, other: "_MeshedFace") -> Edge:
        """Return the edge where this face meets another or, at a seam, meets itself."""
        polygon = BRep_Tool.PolygonOnTriangulation_s(edge, self._mesh, self._place)
        points = self.nodes[[polygon.Node(number) - 1 for number in range(1, polygon.NbNodes() + 1)]]
        if other is not self and BRep_Tool.Continuity_s(edge, self.face, other.face) == GeomAbs_Shape.GeomAbs_C0:
            return Edge(points, None)
        curve = BRepAdaptor_Curve2d(edge, self.face)
        first = curve.FirstParameter()
        last = curve.LastParameter()
        probes = (curve.Value(first + share * (last - first)).Coord() for share in (0.3, 0.55))
        return Edge(points, np.array([self._normal(*probe) for probe in probes]))

    def _normal(self, u: float, v: float) -> Vec3:
        normal = gp_Vec()
        BRepGProp_Face(self.face).Normal(u, v, gp_Pnt(), normal)
        return unit(normal.Coord())
