"""Points on a form's surface, from which its neighbours can be felt for without the CAD kernel."""

import math
from typing import NamedTuple

import numpy as np

from parts.bodies import Body, Prism, additions, base_body
from parts.forms import Form
from parts.outline import Arc, Line, Outline, facets
from parts.volume import Floats, axes_of, in_metal

POINT_DEPTH = 0.02  # mm under the surface
_ALONG = np.array([0.04, 0.5, 0.96])
_TURNS = np.array([-0.45, -0.2, 0.05, 0.3])  # of the sector
_INSETS = (1.0, 6.0)  # mm from the edge of a prism's end


class SurfacePoints(NamedTuple):
    """Each point is in the metal, just under a face whose outward normal is given."""

    points: Floats
    normals: Floats
    error: float  # mm by which the form's facets may stray from its arcs


def surface_points(form: Form) -> SurfacePoints:
    bodies = (base_body(form), *additions(form))
    surface, normals = (np.concatenate(column) for column in zip(*map(_on_surface, bodies), strict=True))
    surface, normals = np.concatenate([surface, surface]), np.concatenate([normals, -normals])
    points = surface - POINT_DEPTH * normals
    kept = in_metal(form, points)
    pockets = (outline for feature in form.features if (outline := getattr(feature, "outline", None)))
    outlines = (*(outline for body in bodies for outline in _outlines(body)), *pockets)
    arcs = (segment for outline in outlines for segment in outline.segments if isinstance(segment, Arc))
    return SurfacePoints(points[kept], normals[kept], max(map(sagitta, arcs), default=0.0))


def sagitta(arc: Arc) -> float:
    """How far it bulges past its facets."""
    return arc.radius * (1 - math.cos(arc.sweep / (len(facets(arc)) - 1) / 2))


def _outlines(body: Body) -> tuple[Outline, ...]:
    if isinstance(body, Prism):
        return (body.outline, body.hollow) if body.hollow else (body.outline,)
    return (body.profile,)


def _on_sides(outline: Outline) -> tuple[Floats, Floats]:
    """Points on its facets, and normals that may point either way."""
    sides: list[Line] = []
    for segment in outline.segments:
        corners = facets(segment)
        sides += list(map(Line, corners, corners[1:]))[:: 1 + len(corners) // 8]
    starts, ends = (np.array([getattr(side, end) for side in sides]).reshape(-1, 2) for end in ("start", "end"))
    runs = ends - starts
    normals = runs[:, ::-1] * (1, -1) / np.hypot(*runs.T)[:, None]
    return (starts + runs * _ALONG[:, None, None]).reshape(-1, 2), np.tile(normals, (len(_ALONG), 1))


def _on_surface(body: Body) -> tuple[Floats, Floats]:
    flat, across = (np.concatenate(column) for column in zip(*map(_on_sides, _outlines(body)), strict=True))
    if isinstance(body, Prism):
        rings = [(_lifted(flat, share * body.length), _lifted(across, 0.0)) for share in _ALONG]
        near_edges = np.concatenate([flat + way * inset * across for inset in _INSETS for way in (1, -1)])
        rings += [(_lifted(near_edges, level), _lifted(0 * near_edges, 1.0)) for level in (0.0, body.length)]
    else:
        rings = [(_turned(flat, angle), _turned(across, angle)) for angle in _TURNS * math.radians(body.sector)]
    points, normals = (np.concatenate(column) @ axes_of(body.placement) for column in zip(*rings, strict=True))
    return points + body.placement.origin, normals


def _lifted(flat: Floats, level: float) -> Floats:
    return np.column_stack([flat, np.full(len(flat), level)])


def _turned(flat: Floats, angle: float) -> Floats:
    return np.column_stack([flat[:, 0] * math.cos(angle), flat[:, 0] * math.sin(angle), flat[:, 1]])
