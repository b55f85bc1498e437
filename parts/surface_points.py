"""Points on a form's surface, with which the clash test finds the parts that touch it without the CAD kernel."""

import math
from typing import NamedTuple

import numpy as np

from parts.bodies import Body, Prism, additions, base_body
from parts.features import Pocket
from parts.forms import Form, features_of
from parts.outline import Arc, Line, Outline, facets
from parts.volume import Floats, axes_of, in_metal

POINT_DEPTH = 0.02  # mm under the surface
_FRACTIONS_OF_LENGTH = np.array([0.04, 0.5, 0.96])
_FRACTIONS_OF_SECTOR = np.array([-0.45, -0.2, 0.05, 0.3])
_INSETS = (1.0, 6.0)  # mm from the edge of a prism's end


class SurfacePoints(NamedTuple):
    """Points in the metal just under a form's faces, each with its face's outward normal."""

    points: Floats
    normals: Floats
    error: float  # mm by which the form's facets may stray from its arcs


def surface_points(form: Form) -> SurfacePoints:
    """Spread points over the faces of a form's body and bosses, leaving out those that features cut away."""
    bodies = (base_body(form), *additions(form))
    surface, normals = (np.concatenate(column) for column in zip(*map(_on_surface, bodies), strict=True))
    surface = np.concatenate([surface, surface])
    normals = np.concatenate([normals, -normals])
    points = surface - POINT_DEPTH * normals
    kept = in_metal(form, points)
    pockets = (pocket.outline for pocket in features_of(form, Pocket))
    outlines = (*(outline for body in bodies for outline in _outlines(body)), *pockets)
    arcs = (segment for outline in outlines for segment in outline.segments if isinstance(segment, Arc))
    return SurfacePoints(points[kept], normals[kept], max(map(sagitta, arcs), default=0.0))


def sagitta(arc: Arc) -> float:
    """Return the greatest distance between an arc and its facets."""
    return arc.radius * (1 - math.cos(arc.sweep / (len(facets(arc)) - 1) / 2))


def _outlines(body: Body) -> tuple[Outline, ...]:
    if isinstance(body, Prism):
        return (body.outline, body.hollow) if body.hollow else (body.outline,)
    return (body.profile,)


def _on_sides(outline: Outline) -> tuple[Floats, Floats]:
    """Return points on an outline's facets, and their normals, which may point in or out."""
    sides: list[Line] = []
    for segment in outline.segments:
        corners = facets(segment)
        sides += list(map(Line, corners, corners[1:]))[:: 1 + len(corners) // 8]
    starts = np.array([side.start for side in sides]).reshape(-1, 2)
    ends = np.array([side.end for side in sides]).reshape(-1, 2)
    spans = ends - starts
    normals = spans[:, ::-1] * (1, -1) / np.hypot(*spans.T)[:, None]
    return (starts + spans * _FRACTIONS_OF_LENGTH[:, None, None]).reshape(-1, 2), np.tile(
        normals, (len(_FRACTIONS_OF_LENGTH), 1)
    )


def _on_surface(body: Body) -> tuple[Floats, Floats]:
    """Return points on a body's faces, and their normals, which may point in or out."""
    flat, across = (np.concatenate(column) for column in zip(*map(_on_sides, _outlines(body)), strict=True))
    if isinstance(body, Prism):
        rings = [(_at_level(flat, share * body.length), _at_level(across, 0.0)) for share in _FRACTIONS_OF_LENGTH]
        near_edges = np.concatenate([flat + way * inset * across for inset in _INSETS for way in (1, -1)])
        rings += [(_at_level(near_edges, level), _at_level(0 * near_edges, 1.0)) for level in (0.0, body.length)]
    else:
        rings = [
            (_revolved(flat, angle), _revolved(across, angle))
            for angle in _FRACTIONS_OF_SECTOR * math.radians(body.sector)
        ]
    points, normals = (np.concatenate(column) @ axes_of(body.placement) for column in zip(*rings, strict=True))
    return points + body.placement.origin, normals


def _at_level(flat: Floats, level: float) -> Floats:
    return np.column_stack([flat, np.full(len(flat), level)])


def _revolved(flat: Floats, angle: float) -> Floats:
    return np.column_stack([flat[:, 0] * math.cos(angle), flat[:, 0] * math.sin(angle), flat[:, 1]])
