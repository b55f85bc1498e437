"""The usual papers for each kind of drawing, and how small it may be drawn."""

from typing import NamedTuple

from drawings.annotation.marks import Callout, Linear
from drawings.annotation.plan import DrawingKind, Plan
from drawings.primitives import Round
from drawings.sheet.frame import A1, A2, A3, Paper


class LayoutDefaults(NamedTuple):
    """How a kind of drawing is usually laid out."""

    slenderness: float  # length over height, beyond which a view may be broken
    least_size: float  # of the main view on paper; below it a larger sheet is taken
    papers: tuple[tuple[Paper, int], ...]  # each with the sheets that it may run over by


LAYOUT_DEFAULTS = {
    DrawingKind.PART: LayoutDefaults(slenderness=4.0, least_size=60.0, papers=((A3, 2), (A2, 2))),
    DrawingKind.WELDMENT: LayoutDefaults(slenderness=2.5, least_size=140.0, papers=((A3, 0), (A2, 1), (A1, 3))),
    DrawingKind.ASSEMBLY: LayoutDefaults(slenderness=2.5, least_size=220.0, papers=((A3, 0), (A2, 2), (A1, 4))),
}
_LEAST_HOLE = 1.0  # on paper
_LEAST_HEIGHT = 20.0  # of a view on paper
_SIMPLE = 12  # dimensions and callouts
# At 1:10 and below a bolt hole is a dot, so what is made from the sheet must fill more of it.
_SMALL_SCALE = 0.1
_SMALL_SCALE_FACTOR = 1.5
_AMPLE_WELDMENT_SCALE = 0.5


def is_legible(plan: Plan, scale: float, leeway: float = 1.0) -> bool:
    """Tell whether a drawing is large enough at a scale.

    A part is judged by its largest view, which for a long block is not its face.
    """
    is_part = plan.kind is DrawingKind.PART
    panels = plan.sheet_groups[0].panels[: None if is_part else 1]
    box = max((panel.scene.box for panel in panels), key=lambda box: max(box.width, box.height))
    circles = (line for panel in panels for line in panel.scene.lines if isinstance(line, Round) and line.sweep > 359)
    if is_part and scale < _SMALL_SCALE and any(2 * circle.radius * scale < _LEAST_HOLE for circle in circles):
        return False
    least = LAYOUT_DEFAULTS[plan.kind].least_size
    if scale <= _SMALL_SCALE and plan.kind is not DrawingKind.ASSEMBLY:
        least *= _SMALL_SCALE_FACTOR
    ample_scale = _AMPLE_WELDMENT_SCALE if plan.kind is DrawingKind.WELDMENT else 1
    return scale >= ample_scale or (box.apparent_size * scale >= leeway * least and box.height * scale >= _LEAST_HEIGHT)


def is_simple(plan: Plan) -> bool:
    """Tell whether a part has few enough dimensions and callouts for A4."""
    marks = [mark for sheet_group in plan.sheet_groups for panel in sheet_group.panels for mark in panel.marks]
    return plan.kind is DrawingKind.PART and sum(isinstance(mark, Linear | Callout) for mark in marks) <= _SIMPLE
