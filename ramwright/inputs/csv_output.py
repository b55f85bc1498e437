"""Writing CSV in which a spreadsheet takes text for text, and never for a formula."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import TypeAlias

Cell: TypeAlias = str | float | Decimal | None

_FORMULA = re.compile(r"'*(?:\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|[\t\r])")
# The csv module quotes only for its own delimiter, but a spreadsheet may split at any of these, and run what follows.
_NEEDS_QUOTES = re.compile(r'[,;"\t\r\n]')


def write_table(headings: Sequence[str], rows: Iterable[Sequence[Cell]]) -> str:
    """Write a whole table as CSV text."""
    return "".join(csv_line(row) for row in (headings, *rows))


def csv_line(row: Sequence[Cell]) -> str:
    """Write one row. Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    return (",".join(map(_cell_text, row)) or '""') + "\n"


def unescaped(cell: str) -> str:
    """Take off the apostrophe that `csv_line` puts before a formula."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def _cell_text(value: Cell) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        text = f"'{value}" if _FORMULA.match(value) else value
        return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
    return f"{value:f}" if isinstance(value, Decimal) else f"{value:.12g}"
