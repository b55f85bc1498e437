"""The sizes of paper, and their ISO 5457 frame."""

from collections.abc import Iterator
from typing import NamedTuple

from drawings.lettering import NORMAL, SMALL
from drawings.primitives import Box, Entity, Pen, Stroke, centred, rectangle

_FIELD = 50.0  # of the grid in the border
_GRID_LETTERS = "ABCDEFGHJKLMNPQRSTUV"


class Paper(NamedTuple):
    """A size of paper, in mm."""

    name: str
    width: float
    height: float
    text_height: float  # of notes and tables, so that any sheet can be read when printed on A4

    @property
    def border(self) -> Box:
        return Box(20, 10, self.width - 10, self.height - 10)


A4 = Paper("A4", 210, 297, SMALL)
A3 = Paper("A3", 420, 297, SMALL)
A2 = Paper("A2", 594, 420, NORMAL)
A1 = Paper("A1", 841, 594, NORMAL)
A0 = Paper("A0", 1189, 841, NORMAL)


def draw_frame(paper: Paper) -> Iterator[Entity]:
    """Draw the edge of the paper, the border, the centring marks and the grid references."""
    border = paper.border
    yield rectangle(Box(0, 0, paper.width, paper.height), Pen.FRAME)
    yield rectangle(border, Pen.FRAME, 0.7)
    for is_across, low, high in ((True, border.left, border.right), (False, border.bottom, border.top)):
        middle = (paper.width if is_across else paper.height) / 2
        inner = [level for step in range(-12, 13) if low + 15 < (level := middle + step * _FIELD) < high - 15]
        edges = [low, *inner, high] if is_across else [high, *reversed(inner), low]
        for rim, way in ((border.bottom, -1), (border.top, 1)) if is_across else ((border.left, -1), (border.right, 1)):
            for level in inner:
                ends = (rim, rim + way * (10 if level == middle else 5))
                yield Stroke(
                    tuple((level, end) if is_across else (end, level) for end in ends),
                    Pen.FRAME,
                    0.7 if level == middle else 0.35,
                )
            for index in range(len(edges) - 1):
                level, row = (edges[index] + edges[index + 1]) / 2, rim + way * 3.5
                yield (
                    centred(str(index + 1), (level, row)) if is_across else centred(_GRID_LETTERS[index], (row, level))
                )
