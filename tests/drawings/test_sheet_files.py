import io
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from assemblies.numbering import index_parts
from calcs.core.errors import BuildError
from drawings.book import bind, first_pages
from drawings.drafting import Drawing, draft
from drawings.options import DrawingOptions, Heading
from drawings.sheet import frame
from drawings.sheet.lint import collisions
from drawings.sheet.pages import Page
from tests.drawings.samples import (
    BRACKET,
    GLAND,
    HEADING,
    SPACER,
    STAND,
    Read,
    assert_extents_are_true,
    drafted,
    drawing,
    subject,
)

POINTS_PER_MM = 72 / 25.4


def book(items, heading=HEADING):
    return bind([(subject(item)[0], drawing(item, heading)) for item in items], heading)


def test_the_dxf_holds_real_text_dimensions_and_hatching_in_millimetres():
    sheet = Read(GLAND)
    assert not sheet.document.audit().errors
    assert sheet.document.header["$INSUNITS"] == 4
    assert {entity.dxftype() for entity in sheet.space} >= {"DIMENSION", "TEXT", "HATCH", "CIRCLE", "LINE"}
    assert not sheet.space.query("SPLINE MTEXT")
    assert "Ø<> f7 (-0.036/-0.071)" in [dimension.dxf.text for dimension in sheet.dimensions]


def test_a_datum_survives_a_program_that_redraws_dimensions():
    assert not any("A" in figure.split() for figure in Read(GLAND).figures)
    assert [text.dxf.text for text in Read(GLAND).on_layer("DIMENSION", "TEXT")] == ["A"]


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
    contents = PdfReader(io.BytesIO(book([BRACKET], heading))).pages[0].extract_text()
    for text in (title, *fields):
        assert on_sheets.count(text.replace(" ", "")) == len(drawing(BRACKET, heading).pages)
        assert text.replace(" ", "") in "".join(contents.split())
    assert max(map(len, contents.splitlines())) < 119


def test_the_widest_part_numbers_are_never_split():
    prefix = "W" * 16
    model = subject(STAND)[2]
    numbers = index_parts(model, prefix)
    dxf = draft(numbers.entries[0], numbers, model, HEADING).dxf.decode()
    assert set(re.findall(r"WW+\S*", dxf)) == {f"{prefix}-{end}" for end in ("A01", "W01", "W01.", "P03", "B01")}


def test_quotes_dashes_and_the_minus_sign_are_ascii_and_letters_stay_as_typed():
    bush = replace(SPACER, name="Bush \u2013 long", notes=("Fit “dry”, \u22120.1, to 5 µm at 20 °C.",))
    texts = Read(bush, Heading("O\u2019Brien\u2014„Łódź” пресс")).texts
    assert {"Bush - long", 'Fit "dry", -0.1, to 5 µm at 20 °C.', 'O\'Brien-"Łódź" пресс'} <= {*texts}


@pytest.mark.parametrize("item", [SPACER, BRACKET], ids=["one sheet", "two sheets"])
def test_the_header_gives_the_true_extents_and_the_saved_view_shows_them(item):
    assert_extents_are_true(Read(item).document)


@pytest.mark.parametrize("title", ["<script>&amp;", "#panic() $x$ *b*", "=1+1", r"{\P \U+2205", "50%%c ^J"])
def test_a_users_text_stays_text(title):
    heading = Heading(title)
    assert title in [text.replace("\u200b", "") for text in Read(SPACER, heading).texts]
    for page in PdfReader(io.BytesIO(book([SPACER], heading))).pages:
        assert title in page.extract_text()


@pytest.mark.parametrize("words", ["مكبس هيدروليكي", "מכבש", "پرس ۶۰", "\u202eab", "液压缸", "प्रेस", "เครื่องกด", "👷"])
def test_a_title_may_be_in_any_script(words):
    heading = Heading(f"D6 {words} 60 t", DrawingOptions(owner=words))
    assert heading.title in Read(SPACER, heading).texts
    assert "T-P01" in PdfReader(io.BytesIO(book([SPACER], heading))).pages[1].extract_text()


def test_a_panic_in_the_typesetter_is_an_error_with_a_remedy(monkeypatch):
    def panic(*files, **settings):
        raise type("PanicException", (BaseException,), {})("byte range")

    monkeypatch.setattr("typst.compile", panic)
    with pytest.raises(BuildError, match=r"byte range.*title"):
        book([SPACER])


def test_the_pdf_has_contents_bookmarks_and_pages_of_true_size():
    reader = PdfReader(io.BytesIO(book([GLAND, BRACKET])))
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
    blank = Page('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>', frame.A4)
    entry = subject(SPACER)[0]
    chapters = [(replace(entry, number=f"N{n}"), Drawing(b"", (blank,) * (1 + n % 2))) for n in range(count)]
    reader = PdfReader(io.BytesIO(bind(chapters, HEADING)))
    marked = {mark.title.split()[0]: reader.get_destination_page_number(mark) + 1 for mark in reader.outline[1:]}
    assert first_pages(chapters, HEADING) == marked
    assert marked["N0"] == (2 if count == 2 else 3)


@pytest.mark.slow
def test_the_bytes_do_not_depend_on_the_process():
    script = "from tests.drawings.samples import *; print(drawing(STAND).dxf + drawing(GLAND).dxf)"
    runs = {
        subprocess.run(
            [sys.executable, "-c", script], env={**os.environ, "PYTHONHASHSEED": seed}, capture_output=True, check=True
        ).stdout
        for seed in "12"
    }
    assert len(runs) == 1


def needs(program):
    if not shutil.which(program):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")


def inked(pdf, page=1):
    """Which pixels of an A3 page are dark, at four to the millimetre."""
    needs("pdftoppm")
    command = ["pdftoppm", "-f", str(page), "-l", str(page), "-gray", "-scale-to-x", "1680", "-scale-to-y", "1188", "-"]
    return (
        np.array(Image.open(io.BytesIO(subprocess.run(command, input=pdf, capture_output=True, check=True).stdout)))
        < 200
    )


def share_drawn(dark, points):
    """Of points in model space."""
    pixels = np.rint(np.array(points) * drafted(GLAND).layout.scale * 4).astype(int)
    return np.mean([dark[1188 - y - 2 : 1188 - y + 3, x - 2 : x + 3].any() for x, y in pixels])


def rim():
    flange = max(Read(GLAND).on_layer("OUTLINE", "CIRCLE"), key=lambda circle: circle.dxf.radius)
    return [point.vec2 for point in flange.vertices(range(0, 360, 5))]


@pytest.mark.slow
def test_the_pdf_draws_the_part_at_its_stated_scale():
    assert share_drawn(inked(book([GLAND]), 2), rim()) == 1


@pytest.mark.slow
def test_librecad_draws_the_outline_hatching_and_figures_where_we_put_them(tmp_path):
    needs("librecad")
    (tmp_path / "gland.dxf").write_bytes(drawing(GLAND).dxf)
    environment = {**os.environ, "HOME": str(tmp_path), "QT_QPA_PLATFORM": "offscreen"}
    command = ["librecad", "dxf2pdf", "-a", "-m", "-p", "420x297", "gland.dxf"]
    subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=True, timeout=120)
    dark, sheet = inked((tmp_path / "gland.pdf").read_bytes()), Read(GLAND)
    assert share_drawn(dark, rim()) == 1
    bore = next(dimension for dimension in sheet.dimensions if sheet.figure(dimension).startswith("Ø56"))
    length = next(dimension for dimension in sheet.dimensions if sheet.figure(dimension) == "75")
    left, axis = length.dxf.defpoint2.x, (bore.dxf.defpoint2.y + bore.dxf.defpoint3.y) / 2
    assert share_drawn(dark, [(left + x, axis + 40) for x in range(25, 45)]) > 0.5  # hatched wall
    assert share_drawn(dark, [(left + x, axis + 9) for x in range(25, 28)]) < 0.5  # empty bore
    assert share_drawn(dark, [dimension.dxf.text_midpoint.vec2 for dimension in sheet.dimensions]) > 0.6


@pytest.mark.parametrize("paper", [frame.A4, frame.A3, frame.A2, frame.A1, frame.A0], ids=lambda paper: paper.name)
def test_every_paper_has_a_clean_frame(paper):
    assert list(collisions(list(frame.frame_ink(paper)))) == []
