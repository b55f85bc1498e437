"""A solid as curved tetrahedra."""

import math
import pickle
import subprocess
import sys
import tempfile
from itertools import count, product
from pathlib import Path
from typing import Any, NamedTuple

import cadquery as cq
import ngsolve
import numpy as np

from assemblies.fem import mesher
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
_MOST_SECONDS = 60  # for one attempt; the largest mesh that is solved takes about 10
_LEAST_VOLUME = 0.2  # anywhere in a curved element, as a share of the straight one's
_HALVINGS = 3  # of a distorted element's curvature, before it is left straight
_LATTICE = [point for point in product((0, 0.5, 1), repeat=3) if sum(point) <= 1]
_PROBES = ngsolve.IntegrationRule(_LATTICE, [1] * len(_LATTICE))


def mesh_of(solid: cq.Shape, case: LoadCase, scale: float) -> Any:
    """Mesh a solid for a load case, with every size of element multiplied by `scale`."""
    for attempt in _ATTEMPTS:
        mesh = _attempted(solid, case, scale, attempt)
        if mesh is None or not mesh.ne:
            continue
        if mesh.ne > _MOST_ELEMENTS[case.order]:
            raise BuildError(f"it needs {mesh.ne:,} elements, and the limit is {_MOST_ELEMENTS[case.order]:,}")
        _curve(mesh, case.order)
        return mesh
    raise BuildError("its solid cannot be meshed")


def _attempted(solid: cq.Shape, case: LoadCase, scale: float, attempt: _Attempt) -> Any:
    """Return the mesh that one run of the mesher gives, or None if it fails, crashes or runs out of time."""
    share = scale * attempt.size
    per_radius = case.per_radius * attempt.per_radius / scale
    sizes = {
        "maxh": case.element * share,
        "curvaturesafety": per_radius,
        "segmentsperedge": min(per_radius, 1),
        "grading": attempt.grading,
        "closeedgefac": None,
        "optsteps3d": 2,
    }
    small_at = []
    for start, end, wanted in case.refinements:
        size = max(wanted, _FINEST * case.element) * share
        points = np.linspace(start, end, 2 + int(math.dist(start, end) / size)).tolist()
        small_at += [(*point, size) for point in points]
    with tempfile.TemporaryDirectory(prefix="ramwright-") as folder:
        brep, result = Path(folder) / "solid.brep", Path(folder) / "mesh.pickle"
        solid.exportBrep(str(brep))  # Netgen has a CAD kernel of its own, and takes a solid from another only as a file
        job = {"solid": str(brep), "mesh": str(result), "sizes": sizes, "small_at": small_at, "seconds": _MOST_SECONDS}
        command = [sys.executable, "-P", mesher.__file__]
        run = subprocess.run(command, input=pickle.dumps(job), cwd=folder, capture_output=True, check=False)
        return None if run.returncode else ngsolve.Mesh(pickle.loads(result.read_bytes()))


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
