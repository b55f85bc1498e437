"""Finds the holes that lie wholly in a plate's metal and meet nothing, since their volume needs no sampling."""

from itertools import pairwise
from typing import TypeAlias

from parts.features import Boss, Holes, Pocket
from parts.forms import Block, Plate, features_of
from parts.placement import Vec3
from parts.profiles import hole_profile

Box: TypeAlias = tuple[Vec3, Vec3]

_GRAZE = 1e-6


def _boxes(holes: Holes) -> list[Box]:
    """Round each hole; just inside it, where it runs along an axis."""
    (_, start), (radius, end) = hole_profile(holes, 0.0).bounds
    sideways = [radius * (abs(way) < 1) - _GRAZE for way in holes.direction]
    (a, b, c), (d, e, f) = (
        [pick(start * way, end * way) + sign * side for way, side in zip(holes.direction, sideways, strict=True)]
        for pick, sign in ((min, -1), (max, 1))
    )
    return [((x + a, y + b, z + c), (x + d, y + e, z + f)) for x, y, z in holes.points]


def _overlap(first: Box, second: Box) -> bool:
    (a, b), (c, d) = first, second
    return a[0] < d[0] and c[0] < b[0] and a[1] < d[1] and c[1] < b[1] and a[2] < d[2] and c[2] < b[2]


def plain_holes(form: Plate | Block) -> list[Holes]:
    drilled = features_of(form, Holes)
    if not drilled or features_of(form, Boss):
        return []
    sides = list(pairwise((form.outline.points[-1], *form.outline.points)))
    flat = [((min(a, c), min(b, d)), (max(a, c), max(b, d))) for (a, b), (c, d) in sides]
    flat += [pocket.outline.bounds for pocket in features_of(form, Pocket)]
    boxes = [_boxes(holes) for holes in drilled]
    obstacles = [((*low, 0.0), (*high, form.length)) for low, high in flat] + [box for each in boxes for box in each]

    def is_plain(box: Box) -> bool:
        (x, y, low), (_, _, high) = box
        crossings = sum((b > y) != (d > y) and x < a + (y - b) * (c - a) / (d - b) for (a, b), (c, d) in sides)
        is_inside = low >= 0 and high <= form.length and crossings % 2 == 1
        return is_inside and not any(other is not box and _overlap(box, other) for other in obstacles)

    return [holes for holes, own in zip(drilled, boxes, strict=True) if all(map(is_plain, own))]
