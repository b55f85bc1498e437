"""Checks that each plate's cutting profile is closed, clean and a blank from which the part can be made."""

import itertools
from collections.abc import Iterator
from pathlib import Path

import cadquery as cq
import ezdxf
import numpy as np
from ezdxf import edgeminer, edgesmith
from ezdxf import path as dxf_path
from ezdxf.math import area

from tools.inspector.geometry import LENGTH_TOLERANCE, Array, bounds, overall_sizes, read_solid
from tools.inspector.manifest import Manifest, Part

_ALLOWED = {"LINE", "ARC", "CIRCLE", "LWPOLYLINE"}
_SPACING = 10  # mm between the points that are tried along an edge
_SAME_CONTOUR = 0.2  # mm
_NO_ALLOWANCE = 0.5  # mm, within which a blank is as large as its part


def check_cuts(pack: Path, manifest: Manifest) -> Iterator[str]:
    """Yield the faults of every cutting profile."""
    for part in manifest["parts"]:
        if part["form"] == "plate":
            faults = _profile_faults(pack / part["cut"], part, read_solid(pack / part["step"]))
            yield from (f"{part['number']}: cutting profile {fault}" for fault in faults)


def _profile_faults(file: Path, part: Part, shape: cq.Shape) -> Iterator[str]:
    document = ezdxf.readfile(file)
    entities = [entity for entity in document.modelspace() if entity.dxf.layer != "MARK"]
    if document.units != ezdxf.units.MM:
        yield "$INSUNITS is not millimetres"
    if others := {entity.dxftype() for entity in entities} - _ALLOWED:
        yield f"holds {', '.join(sorted(others))}"
        return
    paths = [dxf_path.make_path(entity) for entity in entities if edgesmith.is_closed_entity(entity)]
    if edges := list(edgesmith.edges_from_entities_2d(entities)):
        deposit = edgeminer.Deposit(edges)
        if set(deposit.degree_counter()) - {2}:
            yield "has an open or branching contour"
            return
        paths += map(edgesmith.path2d_from_chain, edgeminer.find_all_simple_chains(deposit))
    if not paths:
        yield "has no contour"
        return
    yield from _blank_faults(sorted(paths, key=_area, reverse=True), part["thickness_mm"], shape)


def _area(path: dxf_path.Path) -> float:
    return area(path.flattening(0.01))


def _blank_faults(paths: list[dxf_path.Path], thickness: float, shape: cq.Shape) -> Iterator[str]:
    """Compare a blank with its part. The first path is the outline, and the rest are holes."""
    outline, *holes = contours = [_points_along(path) for path in paths]
    boxes = [np.r_[contour.min(0), contour.max(0)] for contour in contours]
    blank = (_area(paths[0]) - sum(map(_area, paths[1:]))) * thickness
    finished = shape.Volume()
    thin_axes = np.flatnonzero(overall_sizes(shape) < thickness + LENGTH_TOLERANCE).tolist()
    is_flat = len(thin_axes) > 0  # or else it is bent
    has_right_volume = blank >= 0.995 * finished if is_flat else 0.95 * finished <= blank <= 2 * finished
    if any(abs(one - other).max() < _SAME_CONTOUR for one, other in itertools.combinations(boxes, 2)):
        yield "has a contour twice"
    elif not has_right_volume:
        yield f"blank of {blank:.0f} mm3 cannot be right for a part of {finished:.0f} mm3"
    elif is_flat and not any(_fits(outline, holes, shape, plane=[axis - 2, axis - 1]) for axis in thin_axes):
        yield "does not fit the part: it cuts into it, or strays far from its outline"


def _points_along(path: dxf_path.Path) -> Array:
    """Return a contour's corners, and evenly spaced points between them."""
    sides = itertools.pairwise(vertex.vec2 for vertex in path.flattening(0.05))
    return np.vstack(
        [
            np.linspace(tuple(start), tuple(end), int(start.distance(end) / _SPACING) + 1, endpoint=False)
            for start, end in sides
        ]
    )


def _fits(outline: Array, holes: list[Array], shape: cq.Shape, plane: list[int]) -> bool:
    """Tell whether the blank, turned over or by right angles, covers the part and follows its outline."""
    vertices, triangles = shape.copy().tessellate(0.01)
    corners = np.array([[*np.take(vertex.toTuple(), plane), 1] for vertex in vertices])[np.array(triangles)]
    barycentric = np.linalg.inv(corners[np.linalg.det(corners) > 1e-6])  # of the triangles that face up
    edges = (edge.positions(np.linspace(0, 1, int(edge.Length() / _SPACING) + 2)) for edge in shape.Edges())
    rim = np.array([point.toTuple() for edge in edges for point in edge])[:, plane]
    low, high = bounds(shape)[:, plane]
    farthest = 25 + 0.05 * max(high - low)  # mm from the outline to the part
    for points, slack in _placings(np.vstack([outline, *holes]), low, high):
        distances = (np.linalg.norm(rim - point, axis=1).min() for point in points[: len(outline)])
        if not _cuts_into(points, slack, barycentric) and max(distances) <= farthest:
            return True
    return False


def _placings(points: Array, low: Array, high: Array) -> Iterator[tuple[Array, Array]]:
    """Yield the blank's points laid over the part in each likely way, and how far out that may be on each axis."""
    for order, flip in itertools.product(([0, 1], [1, 0]), ((1, 1), (-1, 1), (1, -1), (-1, -1))):
        turned = points[:, order] * flip
        allowances = np.ptp(turned, axis=0) - (high - low)  # each is shared between two sides in an unknown way
        if min(allowances) <= -_NO_ALLOWANCE:
            continue
        slack = 0.5 + 0.001 * max(high - low) + abs(allowances) / 8
        shares = ([0.5, 0, 1, 0.25, 0.75] if allowance > _NO_ALLOWANCE else [0.5] for allowance in allowances)
        for share in itertools.product(*shares):
            yield turned - turned.min(axis=0) + low - allowances * share, slack


def _cuts_into(points: Array, slack: Array, barycentric: Array) -> bool:
    """Tell whether any point lies within the part's triangles, however it is moved by the slack."""
    for step in itertools.product((0, -1, 1), repeat=2):
        probes = np.c_[points + slack * step, np.ones(len(points))]
        points = points[((probes @ barycentric).min(axis=2) > -1e-9).any(axis=0)]
    return len(points) > 0
