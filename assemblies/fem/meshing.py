"""A solid as curved tetrahedra."""

import math
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count, product
from pathlib import Path
from typing import Any, NamedTuple

import cadquery as cq
import ngsolve
import numpy as np
from netgen import meshing, occ

from calcs.core.load_case import LoadCase
from calcs.errors import BuildError


class _Attempt(NamedTuple):
    size: float  # a factor on every element's size
    per_radius: float  # a factor on the number of elements to a radius
    grading: float  # the rate at which sizes may grow


_MOST_ELEMENTS = {2: 45_000, 3: 14_000}  # by order, which the solver factorises within 2 GB
_FINEST = 1 / 30  # of the largest element, however small a radius is imposed
# A thin curved wall can defeat the mesher at one size and not at the next.
_ATTEMPTS = (
    _Attempt(size=1.0, per_radius=1.0, grading=0.6),
    _Attempt(size=1.0, per_radius=1.0, grading=0.35),
    _Attempt(size=0.9, per_radius=1.3, grading=0.3),
    _Attempt(size=0.8, per_radius=2.0, grading=0.25),
    _Attempt(size=0.65, per_radius=3.0, grading=0.2),
)
_LEAST_VOLUME = 0.2  # anywhere in a curved element, as a share of the straight one's
_HALVINGS = 3  # of a distorted element's curvature, before it is left straight
_LATTICE = [point for point in product((0, 0.5, 1), repeat=3) if sum(point) <= 1]
_PROBES = ngsolve.IntegrationRule(_LATTICE, [1] * len(_LATTICE))


def geometry_of(solid: cq.Shape) -> Any:
    """Hand a solid to Netgen, which has a CAD kernel of its own and takes one from another only as a file."""
    with tempfile.TemporaryDirectory(prefix="ramwright-") as folder, _silence():
        path = str(Path(folder) / "solid.brep")
        solid.exportBrep(path)
        return occ.OCCGeometry(path)


def mesh_of(geometry: Any, case: LoadCase, scale: float) -> Any:
    """Mesh a solid for a load case, with every size of element multiplied by `scale`."""
    for attempt in _ATTEMPTS:
        share = scale * attempt.size
        per_radius = case.per_radius * attempt.per_radius / scale
        sizes = meshing.MeshingParameters(
            maxh=case.element * share,
            curvaturesafety=per_radius,
            segmentsperedge=min(per_radius, 1),
            grading=attempt.grading,
            closeedgefac=None,
            optsteps3d=2,
        )
        for start, end, wanted in case.refinements:
            size = max(wanted, _FINEST * case.element)
            for x, y, z in np.linspace(start, end, 2 + int(math.dist(start, end) / (size * share))).tolist():
                sizes.RestrictH(x, y, z, size * share)
        try:
            with _silence():
                mesh = ngsolve.Mesh(geometry.GenerateMesh(sizes))
        except meshing.NgException:
            continue
        if mesh.ne > _MOST_ELEMENTS[case.order]:
            raise BuildError(f"it needs {mesh.ne:,} elements, and the limit is {_MOST_ELEMENTS[case.order]:,}")
        if mesh.ne:
            _curve(mesh, case.order)
            return mesh
    raise BuildError("its solid cannot be meshed")


def _curve(mesh: Any, order: int) -> None:
    """Bend the elements to the surface, but leave straighter the few that this would distort.

    A thin element can be bent inside out, which would falsify the stiffness.
    """
    bending = ngsolve.GridFunction(ngsolve.VectorH1(mesh, order=order))
    mesh.Curve(order)
    bending.Set(ngsolve.CF((ngsolve.x, ngsolve.y, ngsolve.z)))
    mesh.Curve(1)
    shifts = bending.vec.FV().NumPy()
    shifts.reshape(3, -1)[:, : mesh.nv] = 0
    points = mesh.MapToAllElements(_PROBES, ngsolve.VOL).reshape(mesh.ne, -1)
    volume = ngsolve.Det(ngsolve.Id(3) + ngsolve.Grad(bending))
    for turn in count():
        distorted = np.flatnonzero(volume(points.ravel()).reshape(mesh.ne, -1).min(axis=1) < _LEAST_VOLUME).tolist()
        if not distorted:
            break
        unknowns = [bending.space.GetDofNrs(ngsolve.ElementId(ngsolve.VOL, number)) for number in distorted]
        shifts[np.unique(unknowns)] *= 0.5 if turn < _HALVINGS else 0.0
    if turn:
        mesh.SetDeformation(bending)
    else:
        mesh.Curve(order)


@contextmanager
def _silence() -> Iterator[None]:
    """Discard what the mesher writes past Python to both streams, where it would spoil JSON."""
    sys.stdout.flush()
    sys.stderr.flush()
    kept = {stream: os.dup(stream) for stream in (1, 2)}
    try:
        with Path(os.devnull).open("wb") as sink:
            for stream in kept:
                os.dup2(sink.fileno(), stream)
        yield
    finally:
        for stream, copy in kept.items():
            os.dup2(copy, stream)
            os.close(copy)
