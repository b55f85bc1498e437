"""Places an angle's dimension on the nearest arc where its figure is clear."""

import math
from collections.abc import Sequence

import shapely

from drawings.annotation.marks import Angular
from drawings.lettering import NORMAL, number_text, text_width
from drawings.primitives import (
    ARROW_LENGTH,
    Dimension,
    Geometry,
    Pen,
    Primitive,
    Round,
    Stroke,
    arrowhead,
    bounds,
    centred,
    polar,
    rectangle,
)
from drawings.sheet.placement.dimensions import OVERSHOOT
from drawings.sheet.placement.label_space import CrowdedError, LabelSpace
from drawings.sheet.placement.viewport import Viewport


def place_angle(mark: Angular, viewport: Viewport, label_space: LabelSpace, reserved: Sequence[Geometry]) -> None:
    """Add an angle's dimension, keeping its figure off the `reserved` lines."""
    vertex, start, end = viewport.point(mark.vertex), mark.start, mark.start + mark.sweep
    text, drawn = f"{number_text(mark.sweep)}°", mark.radius * viewport.scale
    text = f"({text})" if mark.is_reference else text
    reach = text_width(text, NORMAL) / 2 + 3
    start_at = drawn if mark.legs_from is None else mark.legs_from * viewport.scale
    for radius in (drawn + 6 + 3 * step for step in range(30)):
        for share in (0.5, 0.9, 0.1, 1.5, -0.5):
            label = centred(text, polar(vertex, radius + reach, start + share * mark.sweep))
            entities: list[Primitive] = [
                label,
                *([rectangle(bounds([label]).grown(0.6), Pen.DIMENSION)] * mark.is_exact),
            ]
            is_short = radius * math.radians(mark.sweep) < 2 * ARROW_LENGTH + 1
            spare = 290 / radius if is_short else 0.0
            entities.append(Round(vertex, radius, Pen.DIMENSION, start - spare, mark.sweep + 2 * spare))
            legs = [
                Stroke((polar(vertex, start_at, leg), polar(vertex, radius + OVERSHOOT, leg)), Pen.DIMENSION)
                for leg in (start, end)
            ]
            for leg, inwards in ((start, 90), (end, -90)):
                entities.append(
                    arrowhead(polar(vertex, radius, leg), leg + (-inwards if is_short else inwards), Pen.DIMENSION)
                )
            own = [shapely.linestrings(item.points) for item in (*legs, *entities[1 + mark.is_exact :])]
            if label_space.is_clear([*entities, *legs], [*reserved, *own]):
                first, second = (polar(vertex, max(drawn, 1), leg) for leg in (start, end))
                on_arc = polar(vertex, radius, start + mark.sweep / 2)
                wording = f"[{text}]" if mark.is_exact else text  # redrawn, it would not stand in its box
                label_space.add(
                    [Dimension((*entities, *legs), first, second, on_arc, False, mark.sweep, wording, vertex)]
                )
                return
    raise CrowdedError(f"the angle {text} has no clear place")
