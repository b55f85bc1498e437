"""A solid as curved tetrahedra."""

import math
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count, product
from pathlib import Path
from typing import Any

import cadquery as cq
import ngsolve
import numpy as np
from netgen import meshing, occ

from calcs.core.errors import BuildError
from calcs.core.load_case import LoadCase

_MOST_ELEMENTS = {2: 45_000, 3: 14_000}  # by order, which the solver factorises within 2 GB
_FINEST = 1 / 30  # of the largest element, however small a radius is imposed
# A thin curved wall can defeat the mesher at one size and not at the next.
# Each try has factors on the size and on the elements to a radius, and a rate at which sizes may grow.
_TRIES = ((1.0, 1.0, 0.6), (1.0, 1.0, 0.35), (0.9, 1.3, 0.3), (0.8, 2.0, 0.25), (0.65, 3.0, 0.2))
_LEAST_VOLUME = 0.2  # anywhere in a curved element, as a share of the straight one's
_HALVINGS = 3
_LATTICE = [point for point in product((0, 0.5, 1), repeat=3) if sum(point) <= 1]
_PROBES = ngsolve.IntegrationRule(_LATTICE, [1] * len(_LATTICE))


def geometry_of(solid: cq.Shape) -> Any:
    """Netgen has a CAD kernel of its own, and takes a solid from another only as a file."""
    with tempfile.TemporaryDirectory(prefix="ramwright-") as folder, _silence():
        path = str(Path(folder) / "solid.brep")
        solid.exportBrep(path)
        return occ.OCCGeometry(path)


def mesh_of(geometry: Any, case: LoadCase, scale: float) -> Any:
    """With every size of element multiplied by `scale`."""
    for smaller, rounder, grading in _TRIES:
        share, per_radius = scale * smaller, case.per_radius * rounder / scale
        sizes = meshing.MeshingParameters(
            maxh=case.element * share,
            curvaturesafety=per_radius,
            segmentsperedge=min(per_radius, 1),
            grading=grading,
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
    """Bending a thin element to the surface can turn it inside out, which would falsify the stiffness.

    The few that this would crush are left straighter.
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
        crushed = np.flatnonzero(volume(points.ravel()).reshape(mesh.ne, -1).min(axis=1) < _LEAST_VOLUME).tolist()
        if not crushed:
            break
        unknowns = [bending.space.GetDofNrs(ngsolve.ElementId(ngsolve.VOL, number)) for number in crushed]
        shifts[np.unique(unknowns)] *= 0.5 if turn < _HALVINGS else 0.0
    if turn:
        mesh.SetDeformation(bending)
    else:
        mesh.Curve(order)


@contextmanager
def _silence() -> Iterator[None]:
    """The mesher writes past Python to both streams, where it would spoil JSON."""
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
