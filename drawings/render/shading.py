"""Normals that shade each face of a solid smoothly and keep the edges between faces sharp."""

from typing import NamedTuple

import numpy as np

from assemblies.mesh import ClosedMesh
from drawings.projection.vectors import area_vectors, unit_vectors
from parts.volume import Floats, Indices


class ShadedMesh(NamedTuple):
    vertices: Floats  # each face has its own
    normals: Floats  # at each vertex
    triangles: Indices  # (triangle, corner)
    faces: Indices  # the face that each triangle is on


def smooth_shaded(solids: list[ClosedMesh]) -> ShadedMesh:
    """Give each vertex a normal: the mean, weighted by angle, of the triangles of its face that meet there."""
    corners = np.concatenate([np.empty((0, 3, 3)), *(solid.nodes[solid.corners] for solid in solids)])
    nodes = np.concatenate([np.empty((0, 3), dtype=np.int64), *(solid.corners for solid in solids)])
    sizes = np.array([size for solid in solids for size in solid.face_sizes], dtype=np.int64)
    faces = np.repeat(np.arange(len(sizes)), sizes)
    distinct, triangles = np.unique(nodes + nodes.size * faces[:, None], return_inverse=True)
    triangles = triangles.reshape(-1, 3)
    vertices = np.empty((len(distinct), 3))
    vertices[triangles] = corners

    sides = unit_vectors(np.roll(corners, -1, axis=1) - corners)
    angles = np.arccos(-(sides * np.roll(sides, 1, axis=1)).sum(axis=2).clip(-1, 1))
    normals = unit_vectors(area_vectors(corners))
    sums = np.column_stack([np.bincount(triangles.ravel(), (angles * way[:, None]).ravel()) for way in normals.T])
    return ShadedMesh(vertices, unit_vectors(sums.astype(np.float64)), triangles, faces)
