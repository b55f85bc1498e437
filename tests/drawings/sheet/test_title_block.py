import io

import pytest
from pypdf import PdfReader

from drawings.options import DrawingOptions, Heading
from tests.drawings.samples import (
    BRACKET,
    SPACER,
    Read,
    drawing,
    drawing_set,
)


def test_the_title_block_takes_the_drawing_table():
    options = DrawingOptions("Muñoz Works", "RM", "2031-04-09", "C")
    texts = Read(SPACER, Heading("Press for the D6 chain", options)).texts
    assert {"Muñoz Works", "RM", "2031-04-09", "C", "Press for the D6 chain", "T-P01", "Spacer", "1/1"} <= {*texts}
    assert "NOT FOR MANUFACTURE" not in texts


def test_every_sheet_of_a_failing_design_is_stamped():
    assert Read(BRACKET, Heading("Weak", failing=True)).texts.count("NOT FOR MANUFACTURE") == 2


def test_a_field_borrows_room_from_its_row_before_it_is_wrapped():
    title = "Press for the chains of the D6 and D7 tractors of the northern quarry"
    options = DrawingOptions(date="30 September 2027", revision="Prototype 2", drawn_by="María José Fernández")
    assert {title, options.date, options.revision, options.drawn_by} <= {*Read(SPACER, Heading(title, options)).texts}


@pytest.mark.parametrize("filling", ["W" * 119, "Quarry no. 7, " * 8, "\u01c4" * 119], ids=["wide", "words", "widest"])
def test_the_longest_text_is_whole_on_every_sheet_and_within_the_contents_page(filling):
    title, *fields = (f"{number}{filling}" for number in range(5))
    heading = Heading(title, DrawingOptions(*fields), failing=True)
    on_sheets = "".join(Read(BRACKET, heading).texts).replace(" ", "")
    contents = PdfReader(io.BytesIO(drawing_set([BRACKET], heading))).pages[0].extract_text()
    for text in (title, *fields):
        assert on_sheets.count(text.replace(" ", "")) == len(drawing(BRACKET, heading).pages)
        assert text.replace(" ", "") in "".join(contents.split())
    assert max(map(len, contents.splitlines())) < 119
