"""Renders one sheet of a DXF as a page. Text stays text, so that the PDF can be searched.

It knows only the entities that `dxf` writes, and so is ten times as quick as ezdxf's general renderer.
"""

import math
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

import numpy as np

from drawings.lettering import CAP_HEIGHT, CODE_BREAKER, FONT_FAMILY
from drawings.primitives import Move, Pen, polar
from drawings.sheet.frame import Paper
from parts.placement import Vec2

_PENS = {pen.layer: pen for pen in Pen}
_LEFTWARDS = ("R", "AL", "AN", "RLE", "RLO", "RLI")  # classes of Unicode


class SvgPage(NamedTuple):
    """One sheet as SVG, at the true size of its paper."""

    svg: str
    paper: Paper


def render(entities: Iterable[Any], to_paper: Move, paper: Paper) -> SvgPage:
    """Render DXF entities as a page. `to_paper` brings model space to mm from the sheet's lower left corner."""
    strokes: dict[tuple[float, tuple[float, ...]], list[str]] = {}
    fills = []
    texts = []
    for entity in _exploded(entities):
        if entity.dxftype() == "TEXT":
            texts.append(_text(entity, to_paper))
        elif entity.dxftype() == "SOLID":
            fills.append(_path(entity.vertices(), to_paper) + "Z")
        else:
            pen = _PENS[entity.dxf.layer]
            width = entity.dxf.get("lineweight", 100 * pen.width) / 100
            strokes.setdefault((width, pen.dashes), []).extend(_paths(entity, to_paper))
    lines = "".join(
        f'<path stroke-width="{width:g}" stroke-dasharray="{" ".join(f"{abs(dash):g}" for dash in dashes) or "none"}" '
        f'd="{"".join(paths)}"/>'
        for (width, dashes), paths in strokes.items()
    )
    return SvgPage(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{paper.width}mm" height="{paper.height}mm" '
        f'viewBox="0 {-paper.height} {paper.width} {paper.height}"><g transform="scale(1 -1)">'
        f'<g fill="none" stroke="#000" stroke-linecap="round" stroke-linejoin="round">{lines}</g>'
        f'<path d="{"".join(fills)}"/></g>'
        f'<g font-family="{FONT_FAMILY}" style="font-kerning:none" xml:space="preserve">{"".join(texts)}</g></svg>',
        paper,
    )


def _exploded(entities: Iterable[Any]) -> Iterator[Any]:
    for entity in entities:
        yield from entity.get_geometry_block() if entity.dxftype() == "DIMENSION" else (entity,)


def _pair(point: Vec2) -> str:
    return f"{point[0]:.3f} {point[1]:.3f}"


def _path(points: Iterable[Any], to_paper: Move) -> str:
    return "M" + "L".join(_pair(to_paper((point[0], point[1]))) for point in points)


def _paths(entity: Any, to_paper: Move) -> Sequence[str]:
    kind = entity.dxftype()
    dxf = entity.dxf
    if kind == "LINE":
        return [_path((dxf.start, dxf.end), to_paper)]
    if kind == "LWPOLYLINE":
        return [_path(entity.vertices(), to_paper) + "Z" * entity.closed]
    if kind == "HATCH":
        return [_path(ends, to_paper) for ends in _hatch_lines(entity)]
    start, sweep = (0, 360) if kind == "CIRCLE" else (dxf.start_angle, (dxf.end_angle - dxf.start_angle) % 360)
    centre = to_paper((dxf.center.x, dxf.center.y))
    radius = dxf.radius * to_paper.scale
    first, *rest = (_pair(polar(centre, radius, start + sweep * third / 3)) for third in range(4))
    return [f"M{first}" + "".join(f"A{radius:.4f} {radius:.4f} 0 0 1 {end}" for end in rest)]


def _hatch_lines(hatch: Any) -> list[list[Vec2]]:
    """Compute a hatch's strokes. Along each line of its pattern, the boundary starts and ends them by turns."""
    (pattern,) = hatch.pattern.lines
    cos, sin = math.cos(math.radians(pattern.angle)), math.sin(math.radians(pattern.angle))
    turn = np.array([[cos, -sin], [sin, cos]])
    pitch = pattern.offset.magnitude
    rings = [np.array(path.vertices)[:, :2] @ turn for path in hatch.paths]
    u0, v0 = np.vstack(rings).T
    u1, v1 = np.vstack([np.roll(ring, -1, axis=0) for ring in rings]).T
    levels = pitch * np.arange(math.ceil(v0.min() / pitch), math.floor(v0.max() / pitch) + 1)
    rows, sides = np.nonzero((v0 > levels[:, None]) != (v1 > levels[:, None]))
    along = u0[sides] + (levels[rows] - v0[sides]) * (u1 - u0)[sides] / (v1 - v0)[sides]
    crossings = np.column_stack([along, levels[rows]])[np.lexsort((along, rows))]
    return list((crossings @ turn.T).reshape(-1, 2, 2).tolist())


def _text(entity: Any, to_paper: Move) -> str:
    x, y = to_paper((entity.dxf.insert.x, entity.dxf.insert.y))
    place = f"translate({x:.3f} {-y:.3f}) rotate({-entity.dxf.rotation:g})"
    words = escape(entity.plain_text().replace(CODE_BREAKER, ""))
    size = entity.dxf.height * to_paper.scale / CAP_HEIGHT
    # Widths were measured without kerning; but without it typst fails on a script that runs from the right.
    is_leftwards = any(unicodedata.bidirectional(letter) in _LEFTWARDS for letter in words)
    style = ' style="font-kerning:auto"' * is_leftwards
    return f'<text transform="{place}" font-size="{size:.3f}"{style}>{words}</text>'
