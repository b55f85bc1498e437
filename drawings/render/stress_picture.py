"""Draws a solved load case in colour: its stress with the places that were read, and its deflection."""

import io
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from assemblies.fem.surface_stresses import SurfaceStresses, reflected
from assemblies.mesh import placed
from calcs.core.load_case import LoadCase, Quantity
from drawings.lettering import FONT_FILE, FONT_FOLDER
from drawings.projection.vectors import area_vectors, unit_vectors
from drawings.render.raster import RasterScene, camera_for, edges_of, gradients_of, nearest_triangles, sampled
from parts.placement import Vec3, unit
from parts.volume import Floats

# In pixels.
_WIDTH = 1800
_PANEL_HEIGHT = 720
_HEAD = 130  # holds the title and the caption
_TITLE_TOP = 24
_CAPTION_TOP = 72
_LINE = 34  # of text under the views
_TEXT_INDENT = 38  # leaves room for a badge
_MARGIN = 40
_LEGEND = 150  # the width that it takes beside a view
_LEGEND_GAP = 20
_LEGEND_TOP = 30
_LEGEND_FOOT = 80
_BAND_WIDTH = 30
_BAND_HEIGHT = 48
_FIGURE_INDENT = 40
_BADGE_RADIUS = 13
_DOT_RADIUS = 4
_LEADER_LENGTH = 50
_TITLE_SIZE = 34
_TEXT_SIZE = 20
_FIGURE_SIZE = 19
_BADGE_TEXT_SIZE = 17

_FILLED = 0.94  # the share of a view that the solid spans
_AMBIENT = 0.72
_LIGHT_STRENGTH = 0.28
_OVERSAMPLING = 2
_SKIN_DEEP = 3.0  # pixels
_LEADERS = _LEADER_LENGTH * np.array([(np.cos(angle), -np.sin(angle)) for angle in np.radians(np.arange(135, 495, 45))])
_BLACK = (25, 28, 33)
_GREY = (95, 100, 108)
_RED = (190, 20, 30)
_BANDS = np.array(
    [
        *((52, 70, 175), (58, 118, 222), (55, 168, 232), (45, 205, 200), (75, 220, 135)),
        *((150, 230, 75), (215, 225, 55), (250, 190, 50), (245, 130, 35), (215, 50, 25)),
        (235, 60, 220),  # beyond the scale
    ]
)
_LIGHT = np.array(unit((-0.3, 0.5, 0.8)))


class Marker(NamedTuple):
    """A place where a result was read, and its line of text under the picture."""

    point: Vec3
    text: str
    is_stress: bool
    fails: bool


def stress_picture(case: LoadCase, stresses: SurfaceStresses, marks: Sequence[Marker], caption: str) -> bytes:
    """Draw a load case as a PNG. The scale of stress ends at the highest limit, so any excess stands out."""
    top = max(each.check.capacity * each.factor for each in case.readings if each.quantity is not Quantity.MOVEMENT)
    points = np.array([[mark.point for mark in marks]])
    for mirror in case.mirrors:
        if mirror.unfolded:
            stresses = stresses.unfolded(mirror)
            points = np.concatenate([points, reflected(points, mirror)])
    image = Image.new("RGB", (_WIDTH, _HEAD + _PANEL_HEIGHT + _LINE * len(marks) + _MARGIN), "white")
    pen = ImageDraw.Draw(image)
    frame = camera_for(case.sight, case.up).inverse()
    pen.text((_MARGIN, _TITLE_TOP), case.title, _BLACK, _font(_TITLE_SIZE))
    pen.text((_MARGIN, _CAPTION_TOP), caption, _GREY, _font(_TEXT_SIZE))
    size = _WIDTH // 2 - _LEGEND - _MARGIN, _PANEL_HEIGHT - _MARGIN
    corners = placed(stresses.corners, frame)
    points = placed(points, frame)
    low = corners.min(axis=(0, 1))
    high = corners.max(axis=(0, 1))
    scale = _FILLED * min(np.array(size) / (high - low)[:2])
    corners, points = ((each - (low + high) / 2) * scale + (size[0] / 2, size[1] / 2, 0) for each in (corners, points))
    most = float(stresses.movement.max())
    scene = RasterScene(corners * _OVERSAMPLING, placed(stresses.normals, frame), stresses.faces, 0 * stresses.faces)
    views, depths = _views(scene, np.stack([stresses.stress / top, stresses.movement / most], axis=-1), size)
    points, are_hidden = _best_seen(points, depths)
    criterion = "Tresca" if case.criterion is Quantity.TRESCA else "von Mises"
    scales = (f"{criterion}\nMPa", top, bool(stresses.stress.max() > top)), ("Deflection\nmm", most, False)
    for side, (view, legend) in enumerate(zip(views, scales, strict=True)):
        left = _MARGIN + side * (_WIDTH - _MARGIN) // 2
        image.paste(view, (left, _HEAD))
        _legend(pen, left + size[0] + _LEGEND_GAP, *legend)
        spots = points[:, :2] * (1, -1) + (left, _HEAD + size[1])
        _pointers(pen, {index + 1: spots[index] for index, mark in enumerate(marks) if mark.is_stress != bool(side)})
    for number, (mark, is_hidden) in enumerate(zip(marks, are_hidden, strict=True), start=1):
        level = _HEAD + _PANEL_HEIGHT + _LINE * (number - 0.5)
        _badge(pen, _MARGIN + _BADGE_RADIUS, level, number)
        words = mark.text + (" Hidden in this view." if is_hidden else "")
        pen.text((_MARGIN + _TEXT_INDENT, level), words, _RED if mark.fails else _BLACK, _font(_TEXT_SIZE), "lm")
    stream = io.BytesIO()
    image.save(stream, "PNG")
    return stream.getvalue()


@cache
def _font(size: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(FONT_FOLDER / FONT_FILE, size)


def _views(scene: RasterScene, shares: Floats, size: tuple[int, int]) -> tuple[list[Image.Image], Floats]:
    """Draw a view for each quantity in `shares`, which is 1 at the top of its scale. Also return each pixel's depth."""
    seen = (scene.normals[..., 2].max(axis=1) > -0.1) & (np.abs(area_vectors(scene.corners)[:, 2]) > 1e-6)
    corners, normals, faces, pieces = (each[seen] for each in scene)
    shown = nearest_triangles(corners, size[0] * _OVERSAMPLING, size[1] * _OVERSAMPLING)
    gradients = gradients_of(corners, np.concatenate([normals, corners[..., 2:], shares[seen]], axis=2))
    edges = edges_of(RasterScene(corners, normals, faces, pieces), gradients[..., :4], shown)
    rows, columns = np.nonzero(shown >= 0)
    values = sampled(gradients[shown[rows, columns]], rows, columns)
    light = _AMBIENT + _LIGHT_STRENGTH * (unit_vectors(values[:, :3]) @ _LIGHT).clip(0)
    views = []
    for share in values[:, 4:].T:
        pixels = np.full((*shown.shape, 3), 255, dtype=np.uint8)
        bands = (share * (len(_BANDS) - 1) - 1e-3).astype(np.int64).clip(0, len(_BANDS) - 1)
        pixels[rows, columns] = _BANDS[bands] * light[:, None]
        pixels[edges] = _BLACK
        views.append(Image.fromarray(pixels[::-1]).reduce(_OVERSAMPLING))
    depths = np.full(shown.shape, -np.inf)
    depths[rows, columns] = values[:, 3] / _OVERSAMPLING
    return views, depths[::_OVERSAMPLING, ::_OVERSAMPLING]


def _best_seen(points: Floats, depths: Floats) -> tuple[Floats, list[bool]]:
    """Choose the least buried mirror image (image, place, xyz) of each place, and tell if even that is hidden."""
    columns, rows = np.moveaxis(points[..., :2].astype(np.int64), -1, 0)
    around = [depths[rows + down, columns + across] for down in (-1, 0, 2) for across in (-1, 0, 2)]
    buried = (np.min(around, axis=0) - points[..., 2]).clip(_SKIN_DEEP)
    best = (buried - 1e-6 * points[..., 2]).argmin(axis=0), np.arange(points.shape[1])
    return points[best], (buried[best] > _SKIN_DEEP).tolist()


def _legend(pen: ImageDraw.ImageDraw, left: float, heading: str, top: float, is_exceeded: bool) -> None:
    count = len(_BANDS) - 1
    bottom = _HEAD + _PANEL_HEIGHT - _LEGEND_FOOT
    pen.text((left, _HEAD + _LEGEND_TOP), heading, _BLACK, _font(_TEXT_SIZE))
    for band, colour in enumerate(_BANDS[: count + is_exceeded].tolist()):
        pen.rectangle(
            (left, bottom - _BAND_HEIGHT * (band + 1), left + _BAND_WIDTH, bottom - _BAND_HEIGHT * band),
            tuple(colour),
            _BLACK,
        )
    decimals = max(2 - int(np.floor(np.log10(top))), 0)
    for band in range(count + 1):
        pen.text(
            (left + _FIGURE_INDENT, bottom - _BAND_HEIGHT * band),
            f"{top * band / count:.{decimals}f}",
            _BLACK,
            _font(_FIGURE_SIZE),
            "lm",
        )


def _pointers(pen: ImageDraw.ImageDraw, spots: dict[int, Floats]) -> None:
    """Number each place, with a leader in the direction that is farthest from the other places and numbers."""
    taken = list(spots.values())
    for number, spot in spots.items():
        room = np.linalg.norm((spot + _LEADERS)[:, None] - np.array(taken), axis=2).min(axis=1)
        taken.append(spot + _LEADERS[room.round().argmax()])
        x, y = spot.tolist()
        end_x, end_y = taken[-1].tolist()
        pen.line((x, y, end_x, end_y), fill=_BLACK, width=2)
        pen.ellipse(
            (x - _DOT_RADIUS, y - _DOT_RADIUS, x + _DOT_RADIUS, y + _DOT_RADIUS), fill="white", outline=_BLACK, width=2
        )
        _badge(pen, end_x, end_y, number)


def _badge(pen: ImageDraw.ImageDraw, x: float, y: float, number: int) -> None:
    pen.ellipse(
        (x - _BADGE_RADIUS, y - _BADGE_RADIUS, x + _BADGE_RADIUS, y + _BADGE_RADIUS),
        fill="white",
        outline=_BLACK,
        width=2,
    )
    pen.text((x, y), str(number), _BLACK, _font(_BADGE_TEXT_SIZE), "mm")
