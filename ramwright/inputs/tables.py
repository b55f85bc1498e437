"""Reading tables from CSV and XLSX files, as spreadsheets save them."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice, takewhile
from pathlib import Path
from typing import NamedTuple

from calcs.errors import InputError
from ramwright.inputs.csv_output import unescaped
from ramwright.inputs.spelling import first_few, quoted
from ramwright.inputs.text import LARGEST_FILE, is_workbook, read_text

MOST_LINES = 1_000_000
MOST_COLUMNS = 250
MOST_TITLE_LINES = 200
LONGEST_CELL = 10_000  # characters
SURPLUS_CELLS = "has more cells than headings. Put quotes round a cell that holds a comma."

_DELIMITERS = ",;\t|"
_LONGEST_HEADING = 200  # characters
_HEADING = re.compile(r"([^(\[]*)(?:[(\[](.*)[)\]])?[ :*]*")
_RULED_LINE = re.compile(r"[-=_*:+ ]*")


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def width(self) -> int:
        """The number of cells, up to the last that is filled."""
        return max((index + 1 for index, cell in enumerate(self.cells) if cell), default=0)

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))


class Grid(NamedTuple):
    """One way to read a file: a sheet of a workbook, or text that is split at one delimiter."""

    rows: Callable[[], Iterator[Row]]
    delimiter: str = ""
    sheet: str = ""
    is_hidden: bool = False


class InputTable(NamedTuple):
    """A grid, and the row of it that is taken for the headings."""

    grid: Grid
    header: Row

    def title_rows(self) -> list[Row]:
        """Give the rows of text above the headings."""
        above = takewhile(lambda row: row.line < self.header.line, self.grid.rows())
        return [row for row in above if not _is_blank(row)]

    def body(self) -> Iterator[Row]:
        """Give the rows below the headings, except empty rows, ruled lines and repeats of the headings.

        Each has as many cells as the header, unless it overflows.
        """
        width = self.header.width
        if width > MOST_COLUMNS:
            raise InputError(f"line {self.header.line} has more than the limit of {MOST_COLUMNS} columns.")
        for row in self.grid.rows():
            is_repeat = row.width <= width and row.cells[:width] == self.header.cells[:width]
            if row.line <= self.header.line or is_repeat or _is_blank(row):
                continue
            for column, cell in enumerate(row.cells, start=1):
                if len(cell) > LONGEST_CELL:
                    limit = f"the limit of {LONGEST_CELL:,} characters"
                    raise InputError(f"line {row.line}, column {column}: is over {limit}.")
            padded = [unescaped(cell) for cell in row.cells] + [""] * width
            yield Row(row.line, padded[: max(width, row.width)])


def read_grids(path: Path, *, largest: int = LARGEST_FILE) -> list[Grid]:
    """Give each way to read a file. Its kind is told by its content, whatever it is called."""
    if is_workbook(path):
        from ramwright.inputs.xlsx import read_sheets

        return [
            Grid(partial(_numbered_rows, sheet.rows), sheet=sheet.name, is_hidden=sheet.is_hidden)
            for sheet in read_sheets(path)
        ]
    text = read_text(path, largest)
    if text.count("\n") > MOST_LINES:
        raise InputError(f"{path}: has more than the limit of {MOST_LINES:,} lines.")
    return [Grid(partial(_csv_rows, text, delimiter), delimiter) for delimiter in _DELIMITERS]


def possible_tables(grids: Iterable[Grid]) -> Iterator[InputTable]:
    """Try each of the first rows of each grid as its header."""
    for grid in grids:
        with suppress(InputError):  # text that is split at the wrong delimiter may well trip over a quote
            for line, cells in islice(grid.rows(), MOST_TITLE_LINES):
                first_beyond_limit = next(filter(None, cells[MOST_COLUMNS:]), "")
                yield InputTable(grid, Row(line, [*cells[:MOST_COLUMNS], first_beyond_limit]))


def split_heading(cell: str) -> tuple[str, str]:
    """Split a heading into its words and what it has in brackets."""
    text = " ".join(unicodedata.normalize("NFKC", cell[:_LONGEST_HEADING]).split())
    match = _HEADING.fullmatch(text)
    return (match[1].rstrip(" :*"), (match[2] or "").strip()) if match else (text, "")


def unread_notes(table: InputTable, text_rows: Sequence[Row], rivals: Iterable[InputTable]) -> list[str]:
    """Name the rows that were taken for mere text, and the sheets of other tables that might have been read."""
    notes = []
    if text_rows:
        lines = [f"line {row.line} ({quoted(row.text)})" for row in text_rows]
        notes.append(f"Taken for titles, comments or totals, and not read: {first_few(lines)}.")
    sheets = dict.fromkeys(quoted(rival.grid.sheet) for rival in rivals if rival.grid.sheet != table.grid.sheet)
    if sheets:
        notes.append(f"Only the sheet {quoted(table.grid.sheet)} is read, not {', '.join(sheets)}.")
    return notes


def _is_blank(row: Row) -> bool:
    return _RULED_LINE.fullmatch("".join(row.cells)) is not None


def _numbered_rows(rows: Iterable[tuple[int, list[str]]]) -> Iterator[Row]:
    return map(Row._make, rows)


def _csv_rows(text: str, delimiter: str) -> Iterator[Row]:
    source = io.StringIO(text)
    reader = csv.reader(source, delimiter=delimiter, skipinitialspace=True)
    line = 1
    start = 0
    try:
        for cells in reader:
            if reader.line_num > line:  # a cell of several lines is read strictly, or an open quote would swallow rows
                list(csv.reader([text[start : source.tell()]], delimiter=delimiter, skipinitialspace=True, strict=True))
            if cells:
                yield Row(line, [cell.strip() for cell in cells])
            line = reader.line_num + 1
            start = source.tell()
    except csv.Error:
        cause = f"opens a quote that is not closed, or has a cell over the limit of {LONGEST_CELL:,} characters"
        raise InputError(f"line {line} {cause}.") from None
