"""Each limit of the manual refuses by name."""

import io
import zipfile

import openpyxl
import pytest

from ramwright import InputError, load_prices, parse_spec, sweep

MACHINE = 'machine = "cylinder"\n'


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("#" * 1_000_001, "limit of 1 MB"),
        ("a = " + "[" * 21 + "]" * 21, "limit is 20 levels"),
        ("a = " + "{a = " * 21 + "1" + "}" * 21, "limit is 20 levels"),
        ("a" + ".a" * 400_000 + " = 1", "limit is 20 levels"),
        ("[" + '"=".' * 100_000 + "a]", "limit is 20 levels"),
        ("title = " + "9" * 5000, "too long a number"),
        ("title = 0x" + "f" * 5000, "needs text"),
        (f'title = "{"x" * 121}"', "takes 120"),
        (f'[duty]\nforce = "{"0" * 100}1 t"', "limit is 100 characters"),
        (f"[duty]\n{'x' * 500_000} = 1", "no such key"),
    ],
    ids=range(10),
)
def test_a_spec_beyond_a_limit_is_refused_in_few_words(text, said):
    with pytest.raises(InputError, match=said) as refusal:
        parse_spec(MACHINE + text)
    assert len(str(refusal.value)) < 400


def test_brackets_and_dots_in_text_and_comments_are_not_nesting():
    assert parse_spec(f"{MACHINE}title = '{'[.' * 30}'  # {'{.' * 30}").title == "[." * 30


def far_cells():
    return b"".join(b'<row r="%d"><c r="XFD%d"/></row>' % (row, row) for row in range(2, 200)) + b"</sheetData>"


def altered_workbook(path, old, new):
    book = openpyxl.Workbook()
    book.active.append(["item", "price"])
    book.save(content := io.BytesIO())
    with zipfile.ZipFile(content) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(old, new))
    return path


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (b"<sheetData>", lambda: b"<sheetData>" + b" " * 50_000_000, "unpacks to more than the limit of 50 MB"),
        (b'<row r="1"', lambda: b'<row r="9999999999"', "limit of 2,000,000 cells"),
        pytest.param(b"</sheetData>", far_cells, "limit of 2,000,000 cells", marks=pytest.mark.slow),
        (b"<worksheet", lambda: b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet', "not an XLSX workbook"),
    ],
    ids=range(4),
)
def test_a_small_workbook_that_stands_for_a_huge_one_is_refused(tmp_path, old, new, said):
    with pytest.raises(InputError, match=said):
        load_prices(altered_workbook(tmp_path / "prices.xlsx", old, new()))


@pytest.mark.parametrize("start", [b"force\n", b"PK\x03\x04"])
def test_a_table_beyond_its_size_is_refused(tmp_path, start):
    (tmp_path / "table").write_bytes(start.ljust(20_000_001))
    with pytest.raises(InputError, match="limit of 20 MB"):
        sweep("cylinder", table=tmp_path / "table")


def test_a_table_of_too_many_rows_is_refused(tmp_path):
    (tmp_path / "table").write_bytes(b"force\n" + b"1\n" * 1_000_100)
    with pytest.raises(InputError, match="limit of 1,000,000"):
        sweep("cylinder", table=tmp_path / "table")


def test_a_price_list_of_nothing_but_faults_is_not_read_to_its_end(tmp_path):
    (tmp_path / "prices.csv").write_bytes(b"item,price\n" + b"x,1\n" * 1000)
    with pytest.raises(InputError, match="lines from 22 on were not read"):
        load_prices(tmp_path / "prices.csv")
