"""One load case, solved on a mesh and again on a finer one."""

from typing import NamedTuple

import cadquery as cq
import ngsolve
import numpy as np

from assemblies.fem.elasticity import Solution, solve
from assemblies.fem.meshing import mesh_of
from assemblies.fem.readings import Peak, read, tresca, von_mises
from assemblies.fem.surface import NORMAL, POSITION, Surface, rule_of, subdivided
from assemblies.fem.surface_stresses import SurfaceStresses
from calcs.core.load_case import LoadCase, Quantity, Reading
from calcs.errors import BuildError

REFINEMENT = 2 / 3  # of every element's size
# A reading has converged if it changes between meshes by less than either of these.
_SHARE_OF_READING = 0.05
_SHARE_OF_LIMIT = 0.02
_SMALL_MESH = {2: 15_000, 3: 6_000}  # elements, by order
_FINER = 1.2  # times as many elements
_MOST_IMBALANCE = 0.005


class MeshResult(NamedTuple):
    """What one mesh gives."""

    elements: int
    peaks: tuple[Peak, ...]  # one for each reading
    imbalance: float
    surface: SurfaceStresses


class Analysis(NamedTuple):
    """The results of the last two meshes."""

    coarse: MeshResult
    fine: MeshResult


def has_converged(reading: Reading, before: Peak, after: Peak) -> bool:
    allowed = max(_SHARE_OF_READING * after.value, _SHARE_OF_LIMIT * reading.check.capacity)
    return abs(after.value - before.value) <= allowed


def analyse(case: LoadCase, solid: cq.Shape) -> Analysis:
    """Solve a load case on two meshes, and on a third if its readings still change and the second is small."""

    def result(refinements: int) -> MeshResult:
        return _solve_and_read(case, Surface(mesh_of(solid, case, scale=REFINEMENT**refinements)))

    coarse = result(refinements=0)
    fine = result(refinements=1)
    converged = all(map(has_converged, case.readings, coarse.peaks, fine.peaks))
    is_finer = fine.elements > _FINER * coarse.elements  # the mesher's second try may have been as fine
    if not (converged and is_finer) and fine.elements < _SMALL_MESH[case.order]:
        return Analysis(coarse=fine, fine=result(refinements=2))
    return Analysis(coarse, fine)


def _solve_and_read(case: LoadCase, surface: Surface) -> MeshResult:
    solution = solve(case, surface)
    if not solution.imbalance < _MOST_IMBALANCE:
        raise BuildError(f"its reactions miss the load by {solution.imbalance:.1%}")
    return MeshResult(
        elements=surface.mesh.ne,
        peaks=tuple(read(reading, solution, surface) for reading in case.readings),
        imbalance=solution.imbalance,
        surface=_surface_stresses(case, solution, surface),
    )


def _surface_stresses(case: LoadCase, solution: Solution, surface: Surface) -> SurfaceStresses:
    points = surface.mesh.MapToAllElements(rule_of(subdivided(case.order).reshape(-1, 2)), ngsolve.BND)
    corners, normals, stress, movement = (
        field(points).reshape(len(points) // 3, 3, -1)
        for field in (POSITION, NORMAL, solution.stress, solution.movement)
    )
    faces = surface.mesh.ngmesh.Elements2D().NumPy()["index"].repeat(case.order**2)
    combined = tresca if case.criterion is Quantity.TRESCA else von_mises
    return SurfaceStresses(corners, normals, combined(stress), np.linalg.norm(movement, axis=-1), faces)
