"""Places an angle's dimension on the nearest arc where its figure is clear."""

import math
from collections.abc import Sequence

import shapely

from drawings.annotation.dimension_text import EXACT_BOX_MARGIN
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

_FIRST_ARC = 6  # beyond the feature
_ARC_PITCH = 3
_MOST_ARCS = 30
_TEXT_GAP = 3
_TEXT_PLACES = (0.5, 0.9, 0.1, 1.5, -0.5)  # as shares of the angle, the best first
_ARC_TAIL = 290  # degrees × radius, or about 5 mm: it carries the arrows outside a short arc


def place_angle(mark: Angular, viewport: Viewport, label_space: LabelSpace, reserved: Sequence[Geometry]) -> None:
    """Add an angle's dimension, keeping its figure off the `reserved` lines."""
    vertex = viewport.point(mark.vertex)
    start = mark.start
    end = mark.start + mark.sweep
    text = f"{number_text(mark.sweep)}°"
    drawn = mark.radius * viewport.scale
    text = f"({text})" if mark.is_reference else text
    reach = text_width(text, NORMAL) / 2 + _TEXT_GAP
    start_at = drawn if mark.legs_from is None else mark.legs_from * viewport.scale
    for radius in (drawn + _FIRST_ARC + _ARC_PITCH * step for step in range(_MOST_ARCS)):
        for share in _TEXT_PLACES:
            label = centred(text, polar(vertex, radius + reach, start + share * mark.sweep))
            entities: list[Primitive] = [label]
            if mark.is_exact:
                entities.append(rectangle(bounds([label]).grown(EXACT_BOX_MARGIN), Pen.DIMENSION))
            is_short = radius * math.radians(mark.sweep) < 2 * ARROW_LENGTH + 1
            spare = _ARC_TAIL / radius if is_short else 0.0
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
                    [
                        Dimension(
                            entities=(*entities, *legs),
                            first=first,
                            second=second,
                            line_at=on_arc,
                            upright=False,
                            value=mark.sweep,
                            wording=wording,
                            vertex=vertex,
                        )
                    ]
                )
                return
    raise CrowdedError(f"the angle {text} has no clear place")
