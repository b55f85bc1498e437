"""A solid as curved tetrahedra of the second order."""

import math
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import cadquery as cq
import ngsolve
import numpy as np
from netgen import meshing, occ

from calcs.errors import BuildError
from calcs.load_case import LoadCase

ORDER = 2
_MOST_ELEMENTS = 60_000  # which the solver factorises within 2 GB
_GRADING = 0.6
# A thin curved wall can defeat the mesher at one size and not at the next.
_RETRIES = (1.0, 0.9, 0.8, 0.65)


def geometry_of(solid: cq.Shape) -> Any:
    """Netgen has a CAD kernel of its own, and takes a solid from another only as a file."""
    with tempfile.TemporaryDirectory(prefix="ramwright-") as folder, _silence():
        path = str(Path(folder) / "solid.brep")
        solid.exportBrep(path)
        return occ.OCCGeometry(path)


def mesh_of(geometry: Any, case: LoadCase, scale: float) -> Any:
    """With every size of element multiplied by `scale`."""
    for retry in _RETRIES:
        share = scale * retry
        sizes = meshing.MeshingParameters(
            maxh=case.element * share,
            curvaturesafety=case.per_radius / share,
            grading=_GRADING,
            closeedgefac=None,
            optsteps3d=2,
        )
        for start, end, size in case.details:
            for x, y, z in np.linspace(start, end, 2 + int(math.dist(start, end) / (size * share))).tolist():
                sizes.RestrictH(x, y, z, size * share)
        try:
            with _silence():
                mesh = ngsolve.Mesh(geometry.GenerateMesh(sizes))
        except meshing.NgException:
            continue
        if mesh.ne > _MOST_ELEMENTS:
            raise BuildError(f"it needs {mesh.ne:,} elements, and the limit is {_MOST_ELEMENTS:,}")
        if mesh.ne:
            mesh.Curve(ORDER)
            return mesh
    raise BuildError("its solid cannot be meshed")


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
