"""The sizes of paper, and their ISO 5457 frame."""

from collections.abc import Iterator
from typing import NamedTuple

from drawings.lettering import NORMAL, SMALL
from drawings.primitives import Box, Entity, Pen, Stroke, centred, rectangle

_MARGIN = 10  # between the edge of the paper and the border
_FILING_MARGIN = 20  # on the left
_HEAVY_LINE = 0.7
_GRID_LINE = 0.35
_CENTRING_MARK = 10  # long
_GRID_MARK = 5
_GRID_TEXT_OFFSET = 3.5  # from the border to the middle of a letter
_FIELD = 50.0  # of the grid in the border
_LEAST_FIELD = 15  # at a corner
_MOST_FIELDS = 12  # each way from the middle
_GRID_LETTERS = "ABCDEFGHJKLMNPQRSTUV"


class Paper(NamedTuple):
    """A size of paper, in mm."""

    name: str
    width: float
    height: float
    text_height: float  # of notes and tables, so that any sheet can be read when printed on A4

    @property
    def border(self) -> Box:
        return Box(left=_FILING_MARGIN, bottom=_MARGIN, right=self.width - _MARGIN, top=self.height - _MARGIN)


A4 = Paper("A4", width=210, height=297, text_height=SMALL)
A3 = Paper("A3", width=420, height=297, text_height=SMALL)
A2 = Paper("A2", width=594, height=420, text_height=NORMAL)
A1 = Paper("A1", width=841, height=594, text_height=NORMAL)
A0 = Paper("A0", width=1189, height=841, text_height=NORMAL)


def draw_frame(paper: Paper) -> Iterator[Entity]:
    """Draw the edge of the paper, the border, the centring marks and the grid references."""
    yield rectangle(Box(0, 0, paper.width, paper.height), Pen.FRAME)
    yield rectangle(paper.border, Pen.FRAME, _HEAVY_LINE)
    yield from _grid_references(paper, is_across=True)
    yield from _grid_references(paper, is_across=False)


def _grid_references(paper: Paper, *, is_across: bool) -> Iterator[Entity]:
    """Draw the marks and numbers along the top and bottom, or else the marks and letters down both sides."""
    left, bottom, right, top = paper.border
    low, high = (left, right) if is_across else (bottom, top)
    rims = (bottom, top) if is_across else (left, right)
    middle = (paper.width if is_across else paper.height) / 2
    levels = (middle + step * _FIELD for step in range(-_MOST_FIELDS, _MOST_FIELDS + 1))
    inner = [level for level in levels if low + _LEAST_FIELD < level < high - _LEAST_FIELD]
    edges = [low, *inner, high] if is_across else [high, *reversed(inner), low]

    def point(level: float, offset: float) -> tuple[float, float]:
        return (level, offset) if is_across else (offset, level)

    for rim, outwards in zip(rims, (-1, 1), strict=True):
        for level in inner:
            length = _CENTRING_MARK if level == middle else _GRID_MARK
            width = _HEAVY_LINE if level == middle else _GRID_LINE
            yield Stroke((point(level, rim), point(level, rim + outwards * length)), Pen.FRAME, width)
        for index in range(len(edges) - 1):
            name = str(index + 1) if is_across else _GRID_LETTERS[index]
            yield centred(name, point((edges[index] + edges[index + 1]) / 2, rim + outwards * _GRID_TEXT_OFFSET))
