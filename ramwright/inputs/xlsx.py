"""Reading a workbook's cells as the text that a person sees in them."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from itertools import repeat
from pathlib import Path
from typing import Any

from calcs.core.errors import InputError
from ramwright.inputs.numerals import Figure
from ramwright.inputs.text import read_bytes

LARGEST_WORKBOOK, LARGEST_UNPACKED = 20_000_000, 50_000_000  # bytes
MOST_CELLS = 2_000_000  # counting the empty ones before and above those that are used
_TOO_MANY = f"spans more than the limit of {MOST_CELLS:,} cells. Save the table alone."
_FAR_ROW = re.compile(rb'row r="[1-9][0-9]{7}')
_PICTURES = re.compile(r"xl/media/.*\.(?:png|jpe?g|gif|bmp|tiff?|emf|wmf)", re.IGNORECASE)
_LITERAL = re.compile(r'\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|"([^"]*)"|\\(.)|([€£$¥₹°])')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})""")

Records = list[tuple[int, list[str]]]


def read_sheets(path: Path) -> dict[str, Records]:
    """The rows of each visible sheet, with their numbers."""
    content = read_bytes(path, LARGEST_WORKBOOK)
    try:
        with warnings.catch_warnings(action="ignore"):
            return _sheets(content, _unpacked(content))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except Exception as error:  # a damaged workbook fails in the zip, XML or openpyxl's own way
        raise InputError(f"{path}: is not an XLSX workbook that can be read. Save it as XLSX or CSV.") from error


def _unpacked(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = [member for member in archive.infolist() if not _PICTURES.fullmatch(member.filename)]
        if sum(member.file_size for member in members) > LARGEST_UNPACKED:
            raise InputError(f"unpacks to more than the limit of {LARGEST_UNPACKED // 10**6} MB. Save the table alone.")
        parts = {member.filename: archive.open(member).read(member.file_size) for member in members}
    if any(b"<!ENTITY" in part for part in parts.values()):  # with which a small part can stand for a huge one
        raise ValueError("no spreadsheet declares entities")
    return parts


def _sheets(content: bytes, parts: dict[str, bytes]) -> dict[str, Records]:
    import openpyxl

    values = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    formulas, sheets, cells = None, {}, 0
    for sheet in (sheet for sheet in values.worksheets if sheet.sheet_state == "visible"):
        source, written = parts[sheet._worksheet_path], None
        if _FAR_ROW.search(source):
            raise InputError(_TOO_MANY)
        if _FORMULA.search(source):
            formulas = formulas or openpyxl.load_workbook(io.BytesIO(content), read_only=True, keep_links=False)
            written = formulas[sheet.title]
        records = []
        for number, texts in enumerate(_rows(sheet, written), start=1):
            if (cells := cells + (len(texts) or 1)) > MOST_CELLS:
                raise InputError(_TOO_MANY)
            if any(texts):
                records.append((number, texts))
        sheets[sheet.title] = _filled_down(records, source)
    return sheets


def _rows(sheet: Any, written: Any) -> Iterator[list[str]]:
    for each in filter(None, (sheet, written)):
        each.reset_dimensions()  # some programs state them wrongly
    formulas = written.iter_rows(values_only=True) if written else repeat(repeat(None))
    for row, typed in zip(sheet.iter_rows(), formulas, strict=False):
        yield [_text(cell, formula) for cell, formula in zip(row, typed, strict=False)]


def _filled_down(records: Records, source: bytes) -> Records:
    """Cells merged down a column show one value beside each of their rows, but only the first holds it."""
    from openpyxl.utils import column_index_from_string

    starting: dict[int, dict[int, int]] = {}
    for letters, top, bottom in _MERGED.findall(source):
        starting.setdefault(int(top), {})[column_index_from_string(letters.decode()) - 1] = int(bottom)
    running: dict[int, tuple[int, str]] = {}
    for number, texts in records:
        running = {column: (bottom, text) for column, (bottom, text) in running.items() if number <= bottom}
        for column, (_, text) in running.items():
            texts += [""] * (column + 1 - len(texts))
            texts[column] = texts[column] or text
        merged = starting.get(number, {}).items()
        running |= {column: (bottom, texts[column]) for column, bottom in merged if column < len(texts)}
    return records


def _text(cell: Any, formula: object) -> str:
    value = cell.value
    if value is None:  # a formula that was never calculated must not pass for an empty cell
        return str(getattr(formula, "text", formula)) if formula and cell.data_type == "n" else ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime):
        return value.isoformat().removesuffix("T00:00:00")
    if not isinstance(value, int | float):
        return str(value).strip()
    return _shown(value, (cell.number_format or "").partition(";")[0][:255])


def _shown(value: float, pattern: str) -> Figure:
    """All its figures, with what its format puts round it: a unit, a currency, or the Q-00 of Q-007."""
    bare = _LITERAL.sub(lambda literal: " " * len(literal[0]), pattern)
    digits = re.search(r"[0#?][0#?.,]*|General|@|$", bare)
    assert digits
    before, after = (
        "".join("".join(groups) for groups in _LITERAL.findall(part))
        for part in (pattern[: digits.start()], pattern[digits.end() :])
    )
    thousands = len(digits[0]) - len(digits[0].rstrip(",")) if after.strip() else 0  # 0.0, "t" shows kg as t
    scale, after = (100, "%") if "%" in bare else (0.001**thousands, after.strip())
    figure = f"{Decimal(f'{value * scale:.15g}'):f}"
    if re.fullmatch("0+", digits[0]) and figure.isdecimal():
        figure = figure.zfill(len(digits[0]))
    return Figure(f"{before}{figure} {after}".strip())
