"""Lines and tables for any terminal or pipe. Rich would take longer over them than a design takes to size."""

import os
import re
import shutil
import sys
import textwrap
import unicodedata
from itertools import zip_longest
from typing import NamedTuple, TypeAlias

from ramwright.cli.streams import printable

_CODES = {"bold": "1", "dim": "2", "red": "31", "green": "32", "yellow": "33", "magenta": "35", "cyan": "36"}
_GAP = "  "
_NARROWEST, _LONGEST_WORD = 8, 40  # characters, of a column that is wrapped
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")


class Styled(NamedTuple):
    text: str
    style: str = ""  # such as "bold red"


Words: TypeAlias = str | Styled


class Table:
    """A heading that starts with > is of a column of figures. Those and the first column are never wrapped."""

    def __init__(self, *headings: str) -> None:
        self.headings = headings
        self.rows: list[list[Styled]] = []

    def add_row(self, *cells: Words, style: str = "") -> None:
        self.rows.append([_styled(cell, style) for cell in cells])


class Console:
    """Nothing is read as markup or passed on as a control code, so users' text stays text."""

    def __init__(self, *, stderr: bool = False) -> None:
        self._stream = sys.stderr if stderr else sys.stdout
        self.is_terminal = self._stream.isatty()
        self._has_colour = self.is_terminal and _takes_colour()

    def print(self, *pieces: Words | Table, style: str = "") -> None:
        shown = (
            self._laid_out(piece) if isinstance(piece, Table) else self._painted(self._safe(_styled(piece, style)))
            for piece in pieces
        )
        print("".join(shown), file=self._stream)

    def _safe(self, words: Styled) -> Styled:
        return Styled(printable(_CONTROL.sub(" ", words.text), self._stream.encoding or "utf-8"), words.style)

    def _painted(self, words: Styled) -> str:
        if not (self._has_colour and words.style and words.text):
            return words.text
        return f"\x1b[{';'.join(_CODES[name] for name in words.style.split())}m{words.text}\x1b[0m"

    def _laid_out(self, table: Table) -> str:
        figures = [heading.startswith(">") for heading in table.headings]
        head = [Styled(heading.lstrip(">"), "bold cyan") for heading in table.headings]
        rows = [[self._safe(cell) for cell in row] for row in (head, *table.rows)]
        widths = [max(_width(cell.text) for cell in column) for column in zip_longest(*rows, fillvalue=Styled(""))]
        if self.is_terminal:
            words = {index: [row[index].text for row in rows if row[index:]] for index in range(1, len(widths))}
            _narrow(widths, {index: _narrowest(texts) for index, texts in words.items() if not figures[index]})
        lines = [self._row(row, widths, figures) for row in rows]
        lines.insert(1, self._safe(Styled("─" * _across(widths))).text)
        return "\n".join(lines)

    def _row(self, row: list[Styled], widths: list[int], figures: list[bool]) -> str:
        wrapped = [
            [cell.text] if _width(cell.text) <= width else textwrap.wrap(cell.text, width)
            for cell, width in zip(row, widths, strict=False)
        ]
        lines = []
        for texts in zip_longest(*wrapped, fillvalue=""):
            cells = []
            for text, cell, width, is_figures in zip(texts, row, widths, figures, strict=False):
                painted, padding = self._painted(Styled(text, cell.style)), " " * (width - _width(text))
                cells.append(padding + painted if is_figures else painted + padding)
            lines.append(_GAP.join(cells).rstrip())
        return "\n".join(lines)


def _styled(words: Words, style: str) -> Styled:
    return Styled(words, style) if isinstance(words, str) else Styled(words.text, words.style or style)


def _takes_colour() -> bool:
    """Windows' old console would print the codes; the terminals there that obey them name themselves."""
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    return os.name != "nt" or any(name in os.environ for name in ("WT_SESSION", "TERM_PROGRAM", "TERM"))


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in text if not unicodedata.combining(each))


def _across(widths: list[int]) -> int:
    return sum(widths) + len(_GAP) * (len(widths) - 1)


def _narrowest(texts: list[str]) -> int:
    """Only a word longer than any name of ours is broken."""
    longest = max((_width(word) for text in texts for word in text.split()), default=0)
    return min(max(longest, _NARROWEST), _LONGEST_WORD)


def _narrow(widths: list[int], least: dict[int, int]) -> None:
    """Takes from the widest column of words until the table fits the terminal."""
    room = shutil.get_terminal_size().columns
    while _across(widths) > room and (spare := [index for index in least if widths[index] > least[index]]):
        widths[max(spare, key=widths.__getitem__)] -= 1
