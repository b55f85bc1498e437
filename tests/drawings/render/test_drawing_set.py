import io
from dataclasses import replace

import pytest
from pypdf import PdfReader

from calcs.errors import BuildError
from drawings.options import DrawingOptions, Heading
from drawings.render.drawing_set import drawing_set_pdf, first_pages
from drawings.render.dxf import Drawing
from drawings.render.svg import SvgPage
from drawings.sheet import frame
from tests.drawings.samples import (
    BRACKET,
    GLAND,
    HEADING,
    SPACER,
    Read,
    drawing_set,
    subject,
)

POINTS_PER_MM = 72 / 25.4


@pytest.mark.parametrize("words", ["مكبس هيدروليكي", "מכבש", "پرس ۶۰", "\u202eab", "液压缸", "प्रेस", "เครื่องกด", "👷"])
def test_a_title_may_be_in_any_script(words):
    heading = Heading(f"D6 {words} 60 t", DrawingOptions(owner=words))
    assert heading.title in Read(SPACER, heading).texts
    assert "T-P01" in PdfReader(io.BytesIO(drawing_set([SPACER], heading))).pages[1].extract_text()


def test_a_panic_in_the_typesetter_is_an_error_with_a_remedy(monkeypatch):
    def panic(*files, **settings):
        raise type("PanicException", (BaseException,), {})("byte range")

    monkeypatch.setattr("typst.compile", panic)
    with pytest.raises(BuildError, match=r"byte range.*title"):
        drawing_set([SPACER])


def test_the_pdf_has_contents_bookmarks_and_pages_of_true_size():
    reader = PdfReader(io.BytesIO(drawing_set([GLAND, BRACKET])))
    assert [(mark.title, reader.get_destination_page_number(mark)) for mark in reader.outline] == [
        ("Contents", 0),
        ("T-P01 Gland", 1),
        ("T-W01 Bracket", 2),
    ]
    assert len(reader.pages) == 4
    assert "Bracket" in reader.pages[0].extract_text()
    size = reader.pages[1].mediabox
    assert (size.width / POINTS_PER_MM, size.height / POINTS_PER_MM) == pytest.approx((420, 297))
    assert "Ø158.75" in reader.pages[1].extract_text()


@pytest.mark.parametrize("count", [2, 45])
def test_first_pages_are_where_the_bookmarks_lead(count):
    """The longer list runs on to a second page."""
    blank = SvgPage('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>', frame.A4)
    entry = subject(SPACER)[0]
    drawings = [(replace(entry, number=f"N{n}"), Drawing(b"", (blank,) * (1 + n % 2))) for n in range(count)]
    reader = PdfReader(io.BytesIO(drawing_set_pdf(drawings, HEADING)))
    marked = {mark.title.split()[0]: reader.get_destination_page_number(mark) + 1 for mark in reader.outline[1:]}
    assert first_pages(drawings, HEADING) == marked
    assert marked["N0"] == (2 if count == 2 else 3)
