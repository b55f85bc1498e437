"""Our parsers give the right value or a refusal, whatever they are fed. FUZZ=5000 runs that many examples of each."""

import contextlib
import csv
import io
import math
import os
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.core.parameter import OtherForm, Parameter, QuantityType
from ramwright import InputError, load_prices, load_spec, parse_spec
from ramwright.inputs.csv_output import csv_line
from ramwright.inputs.numerals import leading_number, tidy
from ramwright.inputs.values import duty_value
from ramwright.inputs.xlsx import shown_number
from ramwright.registry import machine_named
from ramwright.studies.sweep.enquiries import table_plan
from ramwright.studies.sweep.plan import grid

fuzzed = settings(derandomize=True, deadline=None, database=None, max_examples=int(os.environ.get("FUZZ", 25)))

FIGURES = ["0", "1", "2", "50", "250", "1.250", "1,250", "1/8", "e9", "e999", "e-999", "10^", "½", "²", "⁻¹", "·"]
MARKS = [*" .,'\"/-+%:()[]=#;|\t\n\r\\\0", "\u00a0", "\ufeff"]
UNITS = ["mm", "m", "in", "ft", "t", "ton", "kg", "cm2", "bar", "g", "s", "min", "gal", "°", "V", "Ø", "M", "per "]


def mixed(*words, most=8):
    pieces = st.sampled_from([*FIGURES, *MARKS, *UNITS]) | st.characters(codec="utf-8")
    return st.lists(pieces | st.sampled_from(words or [""]), max_size=most).map("".join)


def edited(text, *words):
    """A sound file with a few stretches replaced, which gets further than noise does."""

    def applied(edits):
        result = text
        for start, length, new in edits:
            result = result[:start] + new + result[start + length :]
        return result

    return st.lists(st.tuples(st.integers(0, len(text)), st.integers(0, 6), mixed(*words, most=3)), max_size=4).map(
        applied
    )


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("fuzz") / "file"
    return lambda content: (path.write_bytes(content), path)[1]


@fuzzed
@given(st.sampled_from(FIGURES), mixed(), st.sampled_from([None, *OtherForm]))
def test_a_quantity(figure, rest, form):
    for kind in QuantityType:
        with contextlib.suppress(InputError):
            value = duty_value(
                Parameter("it", kind, "", None, None, 1e300, (), None, "", False, other_form=form), figure + rest
            )
            assert isinstance(value, str | bool) or 0 < value < math.inf


@fuzzed
@given(st.integers(0, 10**12), st.integers(0, 5), st.sampled_from([",.", ".,", " ,", " .", "'.", "\u202f,"]))
def test_a_number_in_any_countrys_writing_is_never_misread(digits, decimals, marks):
    number = Decimal(digits).scaleb(-decimals)
    text = tidy(f"{number:,f}".translate(str.maketrans(",.", marks)))
    assert leading_number(text, marks[1]) == (number, "")
    with contextlib.suppress(InputError):
        assert leading_number(text, "?") == (number, "")


SPEC = 'machine = "cylinder"\ntitle = "A"\n[duty]\nforce = "50 t"\nguided = true\n[sizes]\nbore = "5 in"\n[drawing]\n'


@fuzzed
@given(edited(SPEC, "{", "}", "'''", "2027-01-31", "10:00:00", "nan", "date = ", "\\uFFFF", "duty.", "port_a = "))
def test_a_spec_is_refused_or_is_written_back_as_itself(text):
    with contextlib.suppress(InputError):
        written = parse_spec(text).to_toml()
        try:
            assert parse_spec(written).to_toml() == written
        except InputError as error:
            pytest.fail(str(error))


PRICES = "item,price,unit,source\nS355 plate,2.5,EUR/kg,Ours\ngrease nipple,€ 1,each,\ncontingency,5,%,\n"
ENCODINGS = st.sampled_from(["utf-8", "utf-16", "utf-16-be", "cp1252"])


@fuzzed
@given(edited(PRICES, "$", "USD", "/100 ", "kr", ",-", "currency"), ENCODINGS)
def test_a_price_list_is_refused_or_is_written_back_as_itself(file, text, encoding):
    try:
        book = load_prices(file(text.encode(encoding, "replace")))
    except InputError:
        return
    assert all(0 < line.price < math.inf or line.item == "contingency" for line in book.lines.values())
    assert load_prices(file(book.to_csv().encode())) == book


@fuzzed
@given(mixed("1 EUR = ", " USD"))
def test_an_exchange_rate(text):
    with contextlib.suppress(InputError):
        assert load_prices(exchange_rate=f"1 EUR = {text} USD").lines["grease"].price > 0


@fuzzed
@given(edited("Job,force (t),stroke,guided\nA,50,1 250 mm,yes\nB,62.5,2 1/8 in,\n", "sizes.", "Total"), ENCODINGS)
def test_a_table_of_enquiries(file, text, encoding):
    try:
        plan = table_plan(machine_named("cylinder"), file(text.encode(encoding, "replace")))
    except InputError:
        return
    rows = list(plan.enquiries())
    assert len(rows) == plan.count
    assert all(tuple(row.cells) == plan.columns for row in rows)


@fuzzed
@given(st.binary(max_size=40), st.sampled_from([b"", b"PK\x03\x04", b"\xff\xfe", b"item,price\n"]))
def test_any_bytes(file, content, start):
    for load in (load_spec, load_prices):
        with pytest.raises(InputError):
            load(file(start + content))


@fuzzed
@given(edited("2in:1 m 20 cm:3"))
def test_every_step_of_a_range_is_a_value_of_its_key(text):
    spec = load_spec("cylinder")
    try:
        plan = grid(spec, {"sizes.bore": text})
    except InputError:
        return
    for row, _ in zip(plan.enquiries(), range(5), strict=False):
        assert spec.changed(row.cells).sizes["bore"] > 0


@fuzzed
@given(st.floats(allow_nan=False, allow_infinity=False), mixed("General", "0.00", "#,##0", "[$€-407]", "_", "*", "?"))
def test_a_cell_in_any_number_format_shows_a_figure(value, pattern):
    assert any(map(str.isdigit, shown_number(value, pattern))) or abs(value) > 1e300


@fuzzed
@given(st.lists(mixed("@").filter(lambda text: "\0" not in text), min_size=1, max_size=3))
def test_a_csv_cell_is_its_text_and_never_a_formula(cells):
    (row,) = csv.reader(io.StringIO(csv_line(cells), newline=""))
    assert all(found in (cell, f"'{cell}") for found, cell in zip(row, cells, strict=True))
    assert not any(found.lstrip().startswith(("=", "+", "-", "@")) for found in row)
