"""Linear elasticity on one mesh: the movement under a load case, and the reactions that hold it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import ngsolve
import numpy as np

from assemblies.fem.surface import NORMAL, POSITION, Field, Surface, facing_share, indicator
from assemblies.fem.surface_stresses import ON_A_MIRROR
from calcs.core.load_case import ZERO, Force, LoadCase, Mirror, Pressure, Support, vector
from calcs.errors import BuildError
from calcs.standards.constants import POISSON
from parts.volume import Floats


class Solution(NamedTuple):
    movement: Field
    stress: Field  # xx, yy, zz, yz, zx and xy, averaged between elements
    imbalance: float  # between the reactions and what statics expects, as a share of the load


class _Restraint(NamedTuple):
    """One direction that a support holds: along an axis, or about it if it `turns`."""

    support: Support
    axis: int
    turns: bool
    unit: Floats  # the nodal forces of a reaction of 1


def solve(case: LoadCase, surface: Surface) -> Solution:
    """Return the movement and stress under a load case, and how well its reactions balance."""
    space = ngsolve.VectorH1(surface.mesh, order=case.order)
    trial, test = space.TnT()
    stiffness = ngsolve.BilinearForm(space, symmetric=True)
    stiffness += ngsolve.InnerProduct(_stress(trial, case.modulus), _strain(test)).Compile() * ngsolve.dx
    stiffness.Assemble()
    loads = np.sum([_nodal_forces(space, surface, case, load) for load in case.loads], axis=0)
    restraints = [each for support in case.supports for each in _restraints(space, surface, case, support)]
    held = np.zeros(space.ndof, dtype=np.bool_)
    for mirror in case.mirrors:
        held |= _on_mirror(space, mirror)

    movement = ngsolve.GridFunction(space)
    movement.vec.FV().NumPy()[:], reactions = _restrained(space, stiffness.mat, held, loads, restraints)
    internal = (stiffness.mat * movement.vec).Evaluate().FV().NumPy().copy()
    from_supports = sum((each.unit * size for each, size in zip(restraints, reactions, strict=True)), 0 * loads)
    carried = _resultant(space, from_supports + (internal - loads - from_supports) * held)
    extent = float(np.ptp(surface.positions, axis=0).max())
    imbalance = _imbalance(case, carried, restraints, reactions, size=extent)
    return Solution(movement, _smoothed(movement, case), imbalance)


def _strain(movement: Field) -> Field:
    return ngsolve.Sym(ngsolve.Grad(movement))


def _stress(movement: Field, modulus: float) -> Field:
    strain = _strain(movement)
    return modulus / (1 + POISSON) * (strain + POISSON / (1 - 2 * POISSON) * ngsolve.Trace(strain) * ngsolve.Id(3))


def _smoothed(movement: Any, case: LoadCase) -> Field:
    """Return the stress as a continuous field, averaged between elements."""
    tensor = _stress(movement, case.modulus)
    stress = ngsolve.GridFunction(ngsolve.H1(movement.space.mesh, order=case.order - 1, dim=6))
    stress.Set(ngsolve.CF(tuple(tensor[pair] for pair in ((0, 0), (1, 1), (2, 2), (1, 2), (2, 0), (0, 1)))).Compile())
    return stress


def _nodal_forces(space: Any, surface: Surface, case: LoadCase, load: Force | Pressure) -> Floats:
    """Return a load as forces at the nodes."""
    share = indicator(replace(load.on, without=(*load.on.without, *(mirror.plane for mirror in case.mirrors))))
    if isinstance(load, Force) and load.bears and any(load.force):
        share = share * facing_share(load.force)
    weights = surface.weights(share)
    traction = -load.pressure * NORMAL if isinstance(load, Pressure) else _traction(load, surface.positions, weights)
    form = ngsolve.LinearForm(space)
    form += (share * traction * space.TestFunction()).Compile() * surface.measure(weights)
    return np.array(form.Assemble().vec.FV().NumPy())


def _traction(load: Force, positions: Floats, weights: Floats) -> Field:
    """Return the traction that spreads a force evenly, and a couple as over a group of bolts."""
    centre = weights @ positions / weights.sum()
    offsets = positions - centre
    second = offsets.T @ (offsets * weights[:, None])
    twist = np.linalg.solve(np.trace(second) * np.eye(3) - second, load.couple)
    even, turning, middle = (ngsolve.CF(tuple(each)) for each in (np.array(load.force) / weights.sum(), twist, centre))
    return even + ngsolve.Cross(turning, POSITION - middle)


def _restraints(space: Any, surface: Surface, case: LoadCase, support: Support) -> Iterator[_Restraint]:
    for axis in support.along:
        force = Force(support.on, force=vector(axis))
        yield _Restraint(support, axis, turns=False, unit=_nodal_forces(space, surface, case, force))
    for axis in support.about:
        couple = Force(support.on, force=ZERO, couple=vector(axis))
        yield _Restraint(support, axis, turns=True, unit=_nodal_forces(space, surface, case, couple))


def _on_mirror(space: Any, mirror: Mirror) -> Any:
    """Return a mask of the unknowns that would move a plane of symmetry out of itself."""
    mesh = space.mesh
    held = np.zeros(space.ndof, dtype=np.bool_)
    corners = mesh.ngmesh.Elements2D().NumPy()["nodes"][:, :3] - 1
    on_plane = np.abs(mesh.ngmesh.Coordinates()[:, mirror.axis] - mirror.level) < ON_A_MIRROR
    component = space.components[mirror.axis]
    start = space.Range(mirror.axis).start
    for number in np.flatnonzero(on_plane[corners].all(axis=1)).tolist():
        held[start + np.array(component.GetDofNrs(ngsolve.ElementId(ngsolve.BND, number)))] = True
    if not held.any():
        raise BuildError("with these sizes it does not reach its plane of symmetry")
    return held


def _restrained(
    space: Any, matrix: Any, held: Any, loads: Floats, restraints: list[_Restraint]
) -> tuple[Floats, Floats]:
    """Solve for the movement, and for each restraint's reaction.

    A restraint ties many nodes together, which would fill the sparse matrix. So the matrix is factorised on springs
    at three corners, and a small dense system finds both the reactions and the forces that cancel those springs.
    """
    sprung = [unknown for unknown in _corner_unknowns(space) if not held[unknown]]
    springs = np.array([matrix[unknown, unknown] for unknown in sprung])
    for unknown, spring in zip(sprung, springs, strict=True):
        matrix[unknown, unknown] = 2 * spring
    inverse = matrix.Inverse(ngsolve.BitArray((~held).tolist()), inverse="sparsecholesky")
    for unknown, spring in zip(sprung, springs, strict=True):
        matrix[unknown, unknown] = spring
    given = matrix.CreateColVector()

    def response(forces: Floats) -> Floats:
        given.FV().NumPy()[:] = forces
        return np.array((inverse * given).Evaluate().FV().NumPy())

    units = np.array([*(each.unit for each in restraints), *(np.eye(1, space.ndof, each)[0] for each in sprung)])
    free = response(loads)
    responses = np.array([response(unit) for unit in units])
    flexibility = units @ responses.T - np.diag([*[0.0] * len(restraints), *(1 / springs)])
    sizes = np.linalg.solve(flexibility, -units @ free)
    return free + sizes @ responses, sizes[: len(restraints)]


def _corner_unknowns(space: Any) -> list[int]:
    """Return the unknowns of three vertices that lie far apart and not in line."""
    points = space.mesh.ngmesh.Coordinates()
    first = np.linalg.norm(points - points.mean(axis=0), axis=1).argmax()
    second = np.linalg.norm(points - points[first], axis=1).argmax()
    third = np.linalg.norm(np.cross(points - points[first], points[second] - points[first]), axis=1).argmax()
    return [space.Range(axis).start + int(vertex) for axis in range(3) for vertex in (first, second, third)]


def _resultant(space: Any, nodal: Floats) -> Floats:
    """Add up nodal forces. Only those at the vertices count, since their shape functions add up to 1."""
    found: Floats = nodal.reshape(3, -1)[:, : space.mesh.nv].sum(axis=1)
    return found


def _imbalance(case: LoadCase, carried: Floats, restraints: list[_Restraint], reactions: Floats, size: float) -> float:
    """Return how far the reactions are from what statics expects, as a share of the greatest load."""
    stated = np.array([load.force if isinstance(load, Force) else load.thrust for load in case.loads])
    error = carried + stated.sum(axis=0)
    for load in case.loads:
        if isinstance(load, Pressure):
            error *= np.array(load.thrust) != 0
    idle = [
        abs(reaction) / (size if each.turns else 1)
        for each, reaction in zip(restraints, reactions, strict=True)
        if each.support.idle
    ]
    couples = [np.array(load.couple) / size for load in case.loads if isinstance(load, Force)]
    return float(max([np.linalg.norm(error), *idle]) / np.linalg.norm([*stated, *couples], axis=1).max())
