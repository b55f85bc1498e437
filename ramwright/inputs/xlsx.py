"""Reading a workbook's cells as the text that a person sees in them."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import IO, Any, NamedTuple
from xml.etree.ElementTree import iterparse

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import range_boundaries

from calcs.errors import InputError
from ramwright.inputs.numerals import CellNumber
from ramwright.inputs.text import read_bytes

LARGEST_WORKBOOK = 20_000_000  # bytes
LARGEST_UNPACKED = 50_000_000  # bytes
MOST_CELLS = 2_000_000  # counting the empty ones before and above those that are used

_TOO_MANY_CELLS = f"spans more than the limit of {MOST_CELLS:,} cells. Save the table alone."
_PICTURE = re.compile(r"xl/media/.*\.(?:png|jpe?g|gif|bmp|tiff?|emf|wmf)", re.IGNORECASE)
# The parts of a number format that stand for no digit. The groups hold those that are shown as they are.
_FORMAT_LITERAL = re.compile(r'\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|"([^"]*)"|\\(.)|([€£$¥₹°])')
_FORMAT_DIGITS = re.compile(r"[0#?][0#?.,]*|General|@|$")
_LONGEST_FORMAT = 255  # characters, as in Excel


class SheetText(NamedTuple):
    """The rows of a sheet that are not empty, each with its number."""

    name: str
    is_hidden: bool
    rows: list[tuple[int, list[str]]]


class _SheetLayout(NamedTuple):
    """What openpyxl's streaming reader leaves out of a sheet."""

    merges: dict[int, dict[int, int]]  # the last row of each merged range, by its first row and its column's index
    uncalculated: dict[str, str]  # the formulas that have no value, by cell


def read_sheets(path: Path) -> list[SheetText]:
    """Read every sheet of an XLSX file."""
    content = io.BytesIO(read_bytes(path, LARGEST_WORKBOOK))
    try:
        with warnings.catch_warnings(action="ignore"):
            _require_small_when_unpacked(content)
            return list(_sheets(content))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except Exception as error:  # a damaged workbook fails in the zip, XML or openpyxl's own way
        raise InputError(f"{path}: is not an XLSX workbook that can be read. Save it as XLSX or CSV.") from error


def shown_number(value: float, number_format: str) -> CellNumber:
    """Write a number with all its figures, and with the unit, currency or prefix that its format puts round it."""
    pattern = number_format.partition(";")[0][:_LONGEST_FORMAT]
    without_literals = _FORMAT_LITERAL.sub(lambda literal: " " * len(literal[0]), pattern)
    digits = _FORMAT_DIGITS.search(without_literals)
    assert digits
    prefix = _literals_in(pattern[: digits.start()])
    suffix = _literals_in(pattern[digits.end() :]).strip()
    if "%" in without_literals:
        value = value * 100
        suffix = "%"
    elif suffix:  # each comma after the digits divides by 1000, so the format 0.0," t" shows kg as t
        value *= 0.001 ** (len(digits[0]) - len(digits[0].rstrip(",")))
    figures = f"{Decimal(f'{value:.15g}'):f}"
    if re.fullmatch("0+", digits[0]) and figures.isdecimal():
        figures = figures.zfill(len(digits[0]))
    return CellNumber(f"{prefix}{figures} {suffix}".strip())


def _literals_in(pattern: str) -> str:
    return "".join("".join(groups) for groups in _FORMAT_LITERAL.findall(pattern))


def _require_small_when_unpacked(content: IO[bytes]) -> None:
    with zipfile.ZipFile(content) as archive:
        members = [member for member in archive.infolist() if not _PICTURE.fullmatch(member.filename)]
        if sum(member.file_size for member in members) > LARGEST_UNPACKED:
            raise InputError(f"unpacks to more than the limit of {LARGEST_UNPACKED // 10**6} MB. Save the table alone.")
        # An XML entity lets a small part stand for a huge one.
        if any(b"<!ENTITY" in archive.open(member).read(member.file_size) for member in members):
            raise ValueError("no spreadsheet declares entities")


def _sheets(content: IO[bytes]) -> Iterator[SheetText]:
    reader = ExcelReader(content, read_only=True, data_only=True, keep_links=False)
    reader.read()
    members = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    cell_count = 0
    for sheet in reader.wb.worksheets:
        layout = _layout(reader.archive.open(members[sheet.title]))
        sheet.reset_dimensions()  # some programs state them wrongly
        rows = []
        for number, cells in enumerate(sheet.iter_rows(), start=1):
            cell_count += len(cells) or 1
            if cell_count > MOST_CELLS:
                raise InputError(_TOO_MANY_CELLS)
            texts = [_cell_text(cell, layout) for cell in cells]
            if any(texts):
                rows.append((number, texts))
        _fill_merged_cells(rows, layout)
        yield SheetText(sheet.title, is_hidden=sheet.sheet_state != "visible", rows=rows)


def _layout(source: IO[bytes]) -> _SheetLayout:
    layout = _SheetLayout(merges={}, uncalculated={})
    for _, element in iterparse(source):
        match element.tag.rpartition("}")[2]:
            case "mergeCell":
                column, top, _, bottom = range_boundaries(element.attrib["ref"])
                layout.merges.setdefault(top, {})[column - 1] = bottom
            case "c" if element.find("{*}f") is not None and element.get("t", "n") == "n":
                if not element.findtext("{*}v"):
                    layout.uncalculated[element.get("r", "")] = f"={element.findtext('{*}f')}"
            case "row":
                if int(element.get("r", 0)) > MOST_CELLS:
                    raise InputError(_TOO_MANY_CELLS)
                element.clear()
    return layout


def _fill_merged_cells(rows: list[tuple[int, list[str]]], layout: _SheetLayout) -> None:
    """Copy the value of cells that are merged down a column into each of their rows. Only the first holds it."""
    open_ranges: dict[int, tuple[int, str]] = {}  # the last row and the text, by column
    for number, texts in rows:
        open_ranges = {column: (bottom, text) for column, (bottom, text) in open_ranges.items() if number <= bottom}
        for column, (_, text) in open_ranges.items():
            texts += [""] * (column + 1 - len(texts))
            texts[column] = texts[column] or text
        for column, bottom in layout.merges.get(number, {}).items():
            if column < len(texts):
                open_ranges[column] = (bottom, texts[column])


def _cell_text(cell: Any, layout: _SheetLayout) -> str:
    value = cell.value
    if value is None:  # a formula that was never calculated must not pass for an empty cell
        return layout.uncalculated.get(getattr(cell, "coordinate", "-"), "")
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, int | float):
        return shown_number(value, cell.number_format or "")
    return str(value).strip()
