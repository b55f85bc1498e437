"""Tables in and out: read as spreadsheets save them, and written so that they take text for text."""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeAlias

from calcs.core.errors import InputError
from ramwright.inputs.spelling import plain
from ramwright.inputs.text import LARGEST_FILE, is_workbook, read_text

Record: TypeAlias = tuple[int, list[str]]  # a line's number and its cells
Cell: TypeAlias = str | float | Decimal | None

SURPLUS_CELLS = "has more cells than headings. Put quotes round a cell that holds a comma."
MOST_LINES, MOST_COLUMNS, LONGEST_CELL, MOST_TITLE_LINES = 1_000_000, 250, 10_000, 200
_LONGEST_HEADING = 200
_FORMULA = re.compile(r"'*(?:\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|[\t\r])")
_NEEDS_QUOTES = re.compile(r'[,;"\t\r\n]')  # a spreadsheet may split at any of these
_HEADING = re.compile(r"([^(\[]*)(?:[(\[](.*)[)\]])?[ :*]*")
_RULE = re.compile(r"[-=_*:+ ]*")


class Grid(NamedTuple):
    """One way to read a file: a sheet of a workbook, or text split at one delimiter."""

    records: Callable[[], Iterator[Record]]
    delimiter: str = ""
    sheet: str = ""


@dataclass(frozen=True)
class Table:
    delimiter: str
    notes: dict[str, str] = field(hash=False)  # what each heading has in brackets: "EUR" of "Price (EUR)"
    rows: dict[int, dict[str, str]] = field(hash=False)  # by line number, then column


def grids_of(path: Path, *, first_sheet: str = "", largest: int = LARGEST_FILE) -> list[Grid]:
    """A file's kind is told by its content, whatever it is called."""
    if not is_workbook(path):
        text = read_text(path, largest)
        if text.count("\n") > MOST_LINES:
            raise InputError(f"{path}: has more than the limit of {MOST_LINES:,} lines.")
        return _text_grids(text)
    from ramwright.inputs.xlsx import read_sheets

    sheets = read_sheets(path)
    names = sorted(sheets, key=lambda name: name.casefold() != first_sheet)
    return [Grid(sheets[name].__iter__, sheet=name) for name in names]


def read_table(text: str, required: Sequence[str], optional: Sequence[str] = ()) -> Table:
    return find_table(_text_grids(text), required, optional)


def find_table(
    grids: Sequence[Grid],
    required: Sequence[str],
    optional: Sequence[str] = (),
    heading: Callable[[str], tuple[str, str]] | None = None,
) -> Table:
    """The rows under the first line that holds the required headings. Other columns and empty rows are passed over.

    `heading` stands in for `split_heading`, where a column goes by several names.
    """
    known = {plain(name): name for name in (*required, *optional)}
    for grid, (top, cells) in possible_headers(grids):
        headings = [(heading or split_heading)(cell) if cell else ("", "") for cell in cells]
        names = [known.get(plain(words), "") for words, _ in headings]
        if all(name in names for name in required):
            notes = {name: note for name, (_, note) in zip(names, headings, strict=True) if name}
            return Table(grid.delimiter, notes, dict(_rows(body_of(grid, (top, cells)), cells, names)))
    raise InputError(f"no line has the headings {' and '.join(required)}. Start the table with {','.join(required)}.")


def possible_headers(grids: Iterable[Grid]) -> Iterator[tuple[Grid, Record]]:
    """The first lines in each reading of a file. One with the wrong delimiter may well trip over a quote."""
    for grid in grids:
        with suppress(InputError):
            for line, cells in islice(grid.records(), MOST_TITLE_LINES):
                beyond = next(filter(None, cells[MOST_COLUMNS:]), "")
                yield grid, (line, [*cells[:MOST_COLUMNS], beyond])


def split_heading(cell: str) -> tuple[str, str]:
    """Its words, and what it has in brackets."""
    text = " ".join(unicodedata.normalize("NFKC", cell[:_LONGEST_HEADING]).split())
    match = _HEADING.fullmatch(text)
    return (match[1].rstrip(" :*"), (match[2] or "").strip()) if match else (text, "")


def body_of(grid: Grid, header: Record) -> Iterator[Record]:
    """Without empty rows, rules, comments and repeated headings. Only a row that overflows is longer than they are."""
    top, headings = header
    width = width_of(headings)
    if width > MOST_COLUMNS:
        raise InputError(f"line {top} has more than the limit of {MOST_COLUMNS} columns.")
    for line, cells in grid.records():
        if line <= top or _RULE.fullmatch("".join(cells)) or cells[:width] == headings[:width] or _is_comment(cells):
            continue
        for column, cell in enumerate(cells, start=1):
            if len(cell) > LONGEST_CELL:
                raise InputError(f"line {line}, column {column}: is over the limit of {LONGEST_CELL:,} characters.")
        padded = [_unguarded(cell) for cell in cells] + [""] * width
        yield line, padded[: max(width, width_of(cells))]


def width_of(cells: list[str]) -> int:
    return max(index for index, cell in enumerate(cells) if cell) + 1


def _is_comment(cells: list[str]) -> bool:
    """A row may be numbered # 12."""
    return cells[0].startswith("# ") and not (cells[0][2:].isdecimal() and any(cells[1:]))


def _text_grids(text: str) -> list[Grid]:
    return [Grid(partial(_records, text, delimiter), delimiter) for delimiter in ",;\t|"]


def _records(text: str, delimiter: str) -> Iterator[Record]:
    held: list[str] = []  # the lines of the record being read

    def lines() -> Iterator[str]:
        for line in re.finditer(r"[^\n]*\n|[^\n]+", text):
            held.append(line[0])
            yield line[0]

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            if len(held) > 1:  # a quote left open would swallow the rows below it
                list(csv.reader(held, delimiter=delimiter, skipinitialspace=True, strict=True))
            held.clear()
            if cells:
                yield start, [cell.strip() for cell in cells]
            start = reader.line_num + 1
    except csv.Error:
        cause = f"opens a quote that is not closed, or has a cell over the limit of {LONGEST_CELL:,} characters"
        raise InputError(f"line {start} {cause}.") from None


def _rows(body: Iterator[Record], header: list[str], names: list[str]) -> Iterator[tuple[int, dict[str, str]]]:
    if twice := [name for name in names if name and names.count(name) > 1]:
        raise InputError(f"two columns are headed {twice[0]}. Keep one.")
    width = width_of(header)
    for line, cells in body:
        if len(cells) > width:
            raise InputError(f"line {line} {SURPLUS_CELLS}")
        yield line, {name: cell for name, cell in zip(names, cells, strict=False) if name}


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def write_table(headings: Sequence[str], rows: Iterable[Sequence[Cell]]) -> str:
    return "".join(csv_line(row) for row in (headings, *rows))


def csv_line(row: Sequence[Cell]) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe, which reading takes off."""
    return (",".join(map(_cell, row)) or '""') + "\n"


def _cell(value: Cell) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        text = f"'{value}" if _FORMULA.match(value) else value
        return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
    return f"{value:f}" if isinstance(value, Decimal) else f"{value:.12g}"
