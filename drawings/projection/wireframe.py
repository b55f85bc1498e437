"""Gets a solid's edges, facets, silhouettes and sections from the CAD kernel."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepAlgoAPI import BRepAlgoAPI_Section
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.gp import gp_Ax2, gp_Dir, gp_Pln, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopExp import TopExp, TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Compound

from assemblies.mesh import SAG, Band, Edge, Triangles, mesh_of, solids_of
from drawings.projection.vectors import area_vectors, unit_vectors
from parts.kernel import default_precision
from parts.placement import Vec3, dot, scaled
from parts.volume import Floats

_NEARLY_EDGE_ON = 0.3  # a surface may turn this far beyond its last facet
_SAMPLING_ANGLE = 0.2  # radians
_FEWEST_SAMPLES = 5


class CurvedFace(NamedTuple):
    """A face that is not flat, and so may have a silhouette."""

    number: int  # among the solid's faces
    normals: Floats  # of its facets
    axis: tuple[Vec3, Vec3] | None  # a point and a direction, of a cylinder or cone
    band: Band | None

    def may_turn_away(self, sight: Vec3, level: float | None) -> bool:
        """Tell whether it may have a silhouette, other than one in the plane of a section."""
        if self.axis and level is not None:
            point, way = self.axis
            if abs(dot(way, sight)) < 1e-9 and abs(dot(point, sight) - level) < 1e-6:
                return False
        facing = self.normals @ sight
        low = facing.min()
        high = facing.max()
        return bool(low < _NEARLY_EDGE_ON and high > -_NEARLY_EDGE_ON and high - low > 1e-4)


class Wireframe(NamedTuple):
    """What every view of a solid needs from its mesh."""

    edges: tuple[Edge, ...]
    triangles: Triangles
    curved: tuple[CurvedFace, ...]


@lru_cache(maxsize=1024)
def wireframe(solid: cq.Shape) -> Wireframe:
    """Collect a solid's edges, triangles and curved faces."""
    nodes, corners, faces, edges = mesh_of(solid)
    triangles = nodes[corners]
    normals = np.split(unit_vectors(area_vectors(triangles)), np.cumsum([face.size for face in faces]))
    curved = (CurvedFace(n, normals[n], face.axis, face.band) for n, face in enumerate(faces) if not face.is_flat)
    return Wireframe(edges, triangles, tuple(curved))


@lru_cache(maxsize=512)
def points_of(shape: cq.Shape) -> Floats:
    """Return the nodes of a shape's mesh, each once."""
    nodes = np.concatenate([mesh_of(solid).nodes for solid in solids_of(shape)])
    return np.asarray(nodes[np.unique(nodes @ (1.0, math.pi, math.e), return_index=True)[1]])


@lru_cache(maxsize=1024)
def _own_faces(solid: cq.Shape) -> list[cq.Face]:
    """Return the faces of a copy of a solid, since the search for silhouettes changes those that it is given."""
    return solid.copy().Faces()


def silhouettes(solid: cq.Shape, sight: Vec3, level: float | None) -> list[Floats]:
    """Find the lines along which curved faces turn away from the reader, whether they are seen or not."""
    turning = [curved for curved in wireframe(solid).curved if curved.may_turn_away(sight, level)]
    bands = [curved.band for curved in turning if curved.band]
    others = [curved.number for curved in turning if not curved.band]
    return [*_band_silhouettes(bands, sight), *_kernel_silhouettes(solid, others, sight)]


def _band_silhouettes(bands: list[Band], sight: Vec3) -> list[Floats]:
    """Compute the silhouettes of whole cylinders and cones: two straight lines on each."""
    if not bands:
        return []
    centres = np.array([band.centres for band in bands])
    radii = np.array([band.radii for band in bands])
    rises = centres[:, 1] - centres[:, 0]
    ways = unit_vectors(rises)
    across = sight - (ways @ sight)[:, None] * ways
    # The normal at an outward direction r is r - taper * way, so r . sight = taper * way . sight.
    tapers = (radii[:, 1] - radii[:, 0]) / np.linalg.norm(rises, axis=1)
    cosines = tapers * (ways @ sight) / np.maximum(np.linalg.norm(across, axis=1), 1e-12)
    has_two = abs(cosines) < 1
    ahead = unit_vectors(across)[has_two]
    aside = unit_vectors(np.cross(ways, across))[has_two]
    cosines = cosines[has_two, None]
    centres = centres[has_two]
    radii = radii[has_two, :, None]
    outwards = (cosines * ahead + side * np.sqrt(1 - cosines**2) * aside for side in (1, -1))
    return [line for outward in outwards for line in centres + radii * outward[:, None]]


@default_precision()
def _kernel_silhouettes(solid: cq.Shape, numbers: list[int], sight: Vec3) -> list[Floats]:
    """Ask the kernel for the silhouettes of some faces. That is quick, unlike its hidden-line removal."""
    if not numbers:
        return []
    builder = BRep_Builder()
    together = TopoDS_Compound()
    builder.MakeCompound(together)
    for number in numbers:
        builder.Add(together, _own_faces(solid)[number].wrapped)
    finder = HLRBRep_Algo()
    finder.Add(together)
    finder.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*sight))))
    finder.Update()
    found = HLRBRep_HLRToShape(finder).OutLineVCompound3d()
    return [] if found.IsNull() else [_sampled(edge) for edge in _edges_of(found)]


@default_precision()
def section_edges(solid: cq.Shape, sight: Vec3, level: float) -> list[Floats]:
    """Find the edges where a plane meets a solid's faces. Edges that join have exactly the same end point."""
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
    sampler = GCPnts_TangentialDeflection(curve, _SAMPLING_ANGLE, SAG / 2, _FEWEST_SAMPLES)
    return np.array([sampler.Value(index + 1).Coord() for index in range(sampler.NbPoints())])
