"""The lint must notice each thing that can go wrong: every test spoils a sound drawing."""

from dataclasses import replace

import pytest

from calcs.errors import BuildError
from drawings import drafting
from drawings.primitives import Dimension, Leader, Move, Pen, Round, Stroke, Text, Tip, exploded
from drawings.sheet.lint import faults
from drawings.sheet.packing import Placed
from parts.features import Characteristic, GeometricTolerance, Step
from parts.forms import Turned
from tests.drawings.samples import ARM, BRACKET, COVER, GLAND, HEADING, ROD, SPACER, STAND, drafted, subject


def found(item, draft):
    entry, numbers, _ = subject(item)
    return "; ".join(faults(draft, entry, numbers))


def says(item, start):
    return any(isinstance(text, Text) and text.text.startswith(start) for text in exploded([item]))


def with_entities(item, change):
    """The drawing with `change` made to the entities of its sheets and of its graphics."""
    draft = drafted(item)

    def changed(placed):
        return Placed(replace(placed.graphic, entities=tuple(change(placed.graphic.entities))), placed.offset)

    sheets = tuple(sheet._replace(graphics=tuple(map(changed, sheet.graphics))) for sheet in draft.layout.sheets)
    return replace(
        draft,
        layout=replace(draft.layout, sheets=sheets),
        sheets=tuple(tuple(change(entities)) for entities in draft.sheets),
    )


@pytest.mark.parametrize("item", [GLAND, ROD, ARM, COVER, BRACKET, STAND], ids=lambda item: item.name)
def test_a_sound_drawing_has_no_fault(item):
    assert found(item, drafted(item)) == ""


@pytest.mark.parametrize(
    ("item", "dropped", "fault"),
    [
        (GLAND, "Ø100 f7", "does not give Ø100 f7"),
        (GLAND, "Ø130", "does not give Ø130"),
        (GLAND, "9.7", "does not give 9.7"),
        (GLAND, "28.3", "nothing locates the feature at Z = 12"),
        (GLAND, "Ra 0.8", "does not give Ra 0.8"),
        (ARM, "1200", "nothing locates the feature at Z = 1270"),
        (ROD, "M48", "does not give M48×5"),
        (BRACKET, "Ø50 H7", "does not give Ø50 H7"),
        (BRACKET, "z7", "weld of T-P02 to T-P01 has no symbol"),
        (STAND, "3", "T-B01 has 0 balloons"),
    ],
    ids=lambda value: getattr(value, "name", value),
)
def test_a_dropped_label_is_a_fault(item, dropped, fault):
    def drop(entities):
        return [each for each in entities if not (isinstance(each, Dimension | Leader) and says(each, dropped))]

    assert fault in found(item, with_entities(item, drop))


def test_a_leader_that_ends_on_nothing_is_a_fault():
    def shift(entities):
        return [each.moved(Move(3, 2)) if isinstance(each, Leader) and says(each, "8×") else each for each in entities]

    assert "'8× Ø11 through Equally spaced, 45° apart' ends on nothing" in found(GLAND, with_entities(GLAND, shift))


def test_a_dimension_to_an_undrawn_centre_line_is_a_fault():
    def undraw(entities):
        return [each for each in entities if not (isinstance(each, Stroke | Round) and each.pen is Pen.CENTRE)]

    assert "'1200 ±0.2' starts from nothing" in found(ARM, with_entities(ARM, undraw))


def test_text_on_an_outline_or_on_other_text_is_a_fault():
    draft = drafted(SPACER)
    (entities,) = draft.sheets
    edge = next(each for each in entities if isinstance(each, Stroke) and each.pen is Pen.OUTLINE)
    title = next(each for each in entities if says(each, "Spacer"))
    strays = (Text("stray", (edge.points[0][0] - 2, edge.points[0][1] - 1)), Text("twice", title.at))
    fault = found(SPACER, replace(draft, sheets=((*entities, *strays),)))
    assert "'stray' lies on a line" in fault
    assert "'twice' lies on 'Spacer'" in fault


def test_a_figure_that_leaves_the_frame_is_a_fault():
    draft = drafted(SPACER)
    (sheet,) = draft.layout.sheets
    astray = sheet._replace(graphics=(sheet.graphics[0].moved(150, 0), *sheet.graphics[1:]))
    assert "leaves the frame" in found(SPACER, replace(draft, layout=replace(draft.layout, sheets=(astray,))))


def test_crossed_balloon_leaders_are_a_fault():
    def swap(entities):
        first, second = ([each for each in entities if isinstance(each, Leader) and each.tip is Tip.DOT] or [None] * 2)[
            :2
        ]
        if first is None:
            return entities
        (ax, ay), (bx, by) = first.path
        crossing = replace(second, path=((ax - 5, (ay + by) / 2), (bx + 5, (ay + by) / 2)))
        return [crossing if each is second else each for each in entities]

    assert "cross" in found(STAND, with_entities(STAND, swap))


def test_a_fault_stops_the_drawing_and_names_the_part():
    unfounded = Step(40, 30, control=GeometricTolerance(Characteristic.RUN_OUT, 0.05, ("B",)))
    with pytest.raises(BuildError, match=r"T-P01 Spacer.*datum B is used but not shown"):
        drafting.draft(*subject(replace(SPACER, form=Turned((unfounded,)))), HEADING)
