"""Finds the holes that lie wholly in a plate's metal and meet nothing, since their volume needs no sampling."""

from itertools import pairwise
from typing import TypeAlias

import shapely

from parts.features import Boss, Holes, Pocket
from parts.forms import Block, Plate, features_of
from parts.outline import TINY
from parts.placement import Vec3
from parts.profiles import hole_profile

Box: TypeAlias = tuple[Vec3, Vec3]


def _boxes(holes: Holes) -> list[Box]:
    """Return a box round each hole. It is shrunk a little, so that a hole may end on a face without crossing it."""
    (_, start), (radius, end) = hole_profile(holes).bounds
    low = []
    high = []
    for component in holes.direction:
        sideways = (radius if abs(component) < 1 else 0.0) - TINY
        low.append(min(start * component, end * component) - sideways)
        high.append(max(start * component, end * component) + sideways)
    return [((x + low[0], y + low[1], z + low[2]), (x + high[0], y + high[1], z + high[2])) for x, y, z in holes.points]


def _overlap(first: Box, second: Box) -> bool:
    low, high = first
    other_low, other_high = second
    return (
        low[0] < other_high[0]
        and other_low[0] < high[0]
        and low[1] < other_high[1]
        and other_low[1] < high[1]
        and low[2] < other_high[2]
        and other_low[2] < high[2]
    )


def plain_holes(form: Plate | Block) -> list[Holes]:
    """Return the sets of holes that meet no side, pocket or other hole of a form."""
    drilled = features_of(form, Holes)
    if not drilled or features_of(form, Boss):
        return []
    sides = list(pairwise((form.outline.points[-1], *form.outline.points)))
    rectangles = [((min(x0, x1), min(y0, y1)), (max(x0, x1), max(y0, y1))) for (x0, y0), (x1, y1) in sides]
    rectangles += [pocket.outline.bounds for pocket in features_of(form, Pocket)]
    region = form.outline.region
    boxes = [_boxes(holes) for holes in drilled]
    obstacles = [((*low, 0.0), (*high, form.length)) for low, high in rectangles] + [
        box for each in boxes for box in each
    ]

    def is_plain(box: Box) -> bool:
        (x, y, low), (_, _, high) = box
        is_inside = low >= 0 and high <= form.length and shapely.contains_xy(region, x, y)
        return is_inside and not any(other is not box and _overlap(box, other) for other in obstacles)

    return [holes for holes, own in zip(drilled, boxes, strict=True) if all(map(is_plain, own))]
