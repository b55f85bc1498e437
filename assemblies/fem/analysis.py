"""One load case, solved on a mesh and again on a finer one."""

from typing import NamedTuple

import cadquery as cq
import ngsolve
import numpy as np

from assemblies.fem.elasticity import Solved, solve
from assemblies.fem.meshing import geometry_of, mesh_of
from assemblies.fem.readings import Figure, read, tresca, von_mises
from assemblies.fem.skin import Skin
from assemblies.fem.surface import NORMAL, POSITION, Surface, rule_of, subdivided
from calcs.core.errors import BuildError
from calcs.core.load_case import LoadCase, Quantity, Reading

REFINEMENT = 2 / 3  # of every element's size
_OF_THE_FIGURE, _OF_THE_LIMIT = 0.05, 0.02  # a change between meshes within either counts as converged
_SMALL_MESH = {2: 15_000, 3: 6_000}  # elements, by order
_FINER = 1.2
_MOST_IMBALANCE = 0.005


class Run(NamedTuple):
    elements: int
    figures: tuple[Figure, ...]  # one for each reading
    imbalance: float
    skin: Skin


class Analysis(NamedTuple):
    """The last two meshes."""

    coarse: Run
    fine: Run


def has_converged(reading: Reading, before: Figure, after: Figure) -> bool:
    return abs(after.value - before.value) <= max(_OF_THE_FIGURE * after.value, _OF_THE_LIMIT * reading.check.capacity)


def analyse(case: LoadCase, solid: cq.Shape) -> Analysis:
    """A case whose figures still move is refined again, while its mesh is small."""
    geometry = geometry_of(solid)

    def run(level: int) -> Run:
        return _run(case, Surface(mesh_of(geometry, case, REFINEMENT**level)))

    found = Analysis(run(0), run(1))
    converged = all(map(has_converged, case.readings, found.coarse.figures, found.fine.figures))
    is_finer = found.fine.elements > _FINER * found.coarse.elements  # the mesher's second try may have been as fine
    if not (converged and is_finer) and found.fine.elements < _SMALL_MESH[case.order]:
        return Analysis(found.fine, run(2))
    return found


def _run(case: LoadCase, surface: Surface) -> Run:
    solved = solve(case, surface)
    if not solved.imbalance < _MOST_IMBALANCE:
        raise BuildError(f"its reactions miss the load by {solved.imbalance:.1%}")
    figures = tuple(read(reading, solved, surface) for reading in case.readings)
    return Run(surface.mesh.ne, figures, solved.imbalance, _skin(case, solved, surface))


def _skin(case: LoadCase, solved: Solved, surface: Surface) -> Skin:
    points = surface.mesh.MapToAllElements(rule_of(subdivided(case.order).reshape(-1, 2)), ngsolve.BND)
    corners, normals, stress, movement = (
        field(points).reshape(len(points) // 3, 3, -1) for field in (POSITION, NORMAL, solved.stress, solved.movement)
    )
    faces = surface.mesh.ngmesh.Elements2D().NumPy()["index"].repeat(case.order**2)
    combined = tresca if case.criterion is Quantity.TRESCA else von_mises
    return Skin(corners, normals, combined(stress), np.linalg.norm(movement, axis=-1), faces)
