"""What the CAD kernel tells a drawing about a solid: its edges, facets, silhouettes and sections."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Section
from OCP.BRepLib import BRepLib
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.GeomAbs import GeomAbs_CurveType, GeomAbs_Shape, GeomAbs_SurfaceType
from OCP.gp import gp_Ax2, gp_Dir, gp_Pln, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from OCP.TopExp import TopExp, TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Compound
from OCP.TopTools import TopTools_IndexedDataMapOfShapeListOfShape

from assemblies.mesh import Triangles, meshed_copy, nodes_of, triangles_of
from parts.placement import Vec3, dot, scaled
from parts.volume import Floats

SAG = 0.07  # mm between a facet and its surface
_TURN = 0.9
_NEARLY_EDGE_ON = 0.3  # a surface may turn this far beyond its last facet


class Edge(NamedTuple):
    points: Floats  # the mesh's own nodes, so that a solid's facets never hide its edges by a sag
    normals: Floats | None  # along it, if the surface runs smoothly across


class CurvedFace(NamedTuple):
    face: Any
    normals: Floats  # of its facets
    axis: tuple[Vec3, Vec3] | None  # a point and a direction, of a cylinder or cone

    def may_turn_away(self, sight: Vec3, level: float | None) -> bool:
        """Whether it may have a silhouette, other than one in the plane of a section."""
        if self.axis and level is not None:
            point, way = self.axis
            if abs(dot(way, sight)) < 1e-9 and abs(dot(point, sight) - level) < 1e-6:
                return False
        facing = self.normals @ sight
        low, high = facing.min(), facing.max()
        return bool(low < _NEARLY_EDGE_ON and high > -_NEARLY_EDGE_ON and high - low > 1e-4)


class Wireframe(NamedTuple):
    edges: tuple[Edge, ...]
    triangles: Triangles
    curved: tuple[CurvedFace, ...]


@lru_cache(maxsize=512)
def wireframe(solid: cq.Shape) -> Wireframe:
    copy = meshed_copy(solid, SAG, _TURN)
    BRepLib.EncodeRegularity_s(copy.wrapped, 1e-4)
    sides = TopTools_IndexedDataMapOfShapeListOfShape()
    TopExp.MapShapesAndUniqueAncestors_s(copy.wrapped, TopAbs_EDGE, TopAbs_FACE, sides)
    found = ((TopoDS.Edge(sides.FindKey(n)), sides.FindFromIndex(n)) for n in range(1, sides.Extent() + 1))
    edges = tuple(
        _edge(edge, TopoDS.Face(faces.First()), TopoDS.Face(faces.Last()))
        for edge, faces in found
        if not BRep_Tool.Degenerated_s(edge)
    )
    meshes = [(face.wrapped, triangles_of(face)) for face in copy.Faces()]
    curved = tuple(filter(None, (_curved(face, mesh) for face, mesh in meshes)))
    return Wireframe(edges, np.concatenate([mesh for _, mesh in meshes]), curved)


@lru_cache(maxsize=512)
def solids_of(shape: cq.Shape) -> list[cq.Solid]:
    return shape.Solids()


@lru_cache(maxsize=512)
def points_of(shape: cq.Shape) -> Floats:
    """The nodes of its mesh, each once."""
    corners = np.concatenate([wireframe(solid).triangles for solid in solids_of(shape)]).reshape(-1, 3)
    return np.asarray(corners[np.unique(corners @ (1.0, math.pi, math.e), return_index=True)[1]])


def area_vectors(triangles: Triangles) -> Floats:
    """Out of the solid, and as long as each is large."""
    (ax, ay, az), (bx, by, bz) = (triangles[:, 1] - triangles[:, 0]).T, (triangles[:, 2] - triangles[:, 0]).T
    return np.asarray(np.column_stack([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx]) / 2)


def _curved(face: Any, mesh: Triangles) -> CurvedFace | None:
    surface = BRepAdaptor_Surface(face, False)
    kind = surface.GetType()
    if kind == GeomAbs_SurfaceType.GeomAbs_Plane:
        return None
    ruled = {GeomAbs_SurfaceType.GeomAbs_Cylinder: surface.Cylinder, GeomAbs_SurfaceType.GeomAbs_Cone: surface.Cone}
    line = ruled[kind]().Axis() if kind in ruled else None
    normals = area_vectors(mesh)
    normals /= np.maximum(np.linalg.norm(normals, axis=1), 1e-12)[:, None]
    return CurvedFace(face, normals, line and (line.Location().Coord(), line.Direction().Coord()))


def _edge(edge: Any, face: Any, other: Any) -> Edge:
    place = TopLoc_Location()
    mesh = BRep_Tool.Triangulation_s(face, place)
    polygon = BRep_Tool.PolygonOnTriangulation_s(edge, mesh, place)
    points = nodes_of(mesh, place, map(polygon.Node, range(1, polygon.NbNodes() + 1)))
    is_seam = face.IsSame(other)
    if not is_seam and BRep_Tool.Continuity_s(edge, face, other) == GeomAbs_Shape.GeomAbs_C0:
        return Edge(points, None)
    curve, surface = BRepAdaptor_Curve(edge), cq.Face(face)
    first, last = curve.FirstParameter(), curve.LastParameter()
    probes = (cq.Vector(curve.Value(first + share * (last - first))) for share in (0.3, 0.55))
    return Edge(points, np.array([surface.normalAt(probe).toTuple() for probe in probes]))


def silhouettes(solid: cq.Shape, sight: Vec3, level: float | None) -> list[Floats]:
    """Where curved faces turn away, seen or not. The kernel finds these quickly; it is its hiding that is slow."""
    faces = [curved.face for curved in wireframe(solid).curved if curved.may_turn_away(sight, level)]
    if not faces:
        return []
    builder, together = BRep_Builder(), TopoDS_Compound()
    builder.MakeCompound(together)
    for face in faces:
        builder.Add(together, face)
    finder = HLRBRep_Algo()
    finder.Add(together)
    finder.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*sight))))
    finder.Update()
    found = HLRBRep_HLRToShape(finder).OutLineVCompound3d()
    return [] if found.IsNull() else [_sampled(edge) for edge in _edges_of(found)]


def section_edges(solid: cq.Shape, sight: Vec3, level: float) -> list[Floats]:
    """Where a plane meets its faces. Edges that join have the very same point at their ends."""
    section = BRepAlgoAPI_Section(solid.wrapped, gp_Pln(gp_Pnt(*scaled(sight, level)), gp_Dir(*sight)), False)
    section.SetNonDestructive(True)
    section.Build()
    found = []
    for edge in _edges_of(section.Shape()) if section.IsDone() else ():
        points = _sampled(edge)
        points[[0, -1]] = [BRep_Tool.Pnt_s(end(edge)).Coord() for end in (TopExp.FirstVertex_s, TopExp.LastVertex_s)]
        found.append(points)
    return found


def _edges_of(shape: Any) -> Iterable[Any]:
    explorer = TopExp_Explorer(shape, TopAbs_EDGE)
    while explorer.More():
        if not BRep_Tool.Degenerated_s(edge := TopoDS.Edge(explorer.Current())):
            yield edge
        explorer.Next()


def _sampled(edge: Any) -> Floats:
    curve = BRepAdaptor_Curve(edge)
    if curve.GetType() == GeomAbs_CurveType.GeomAbs_Line:
        return np.array([curve.Value(end).Coord() for end in (curve.FirstParameter(), curve.LastParameter())])
    sampler = GCPnts_TangentialDeflection(curve, 0.2, SAG / 2, 5)
    return np.array([sampler.Value(index + 1).Coord() for index in range(sampler.NbPoints())])
