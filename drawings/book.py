"""All the sheets in one PDF, at true scale, behind a contents list and with bookmarks."""

import json
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typst

from assemblies.numbering import Entry
from drawings.options import Heading
from drawings.typesetting import typeset, typst_settings

if TYPE_CHECKING:  # binding needs no CAD kernel
    from drawings.drafting import Drawing

_DATA = Path(__file__).parent / "data"
_BOOK = _DATA / "book.typ"


def bind(chapters: Sequence[tuple[Entry, "Drawing"]], heading: Heading) -> bytes:
    sheets = (page.svg.encode() for _, drawing in chapters for page in drawing.pages)
    files = {"main.typ": _BOOK.read_bytes(), **{f"{index}.svg": svg for index, svg in enumerate(sheets)}}
    return typeset(files, **_settings(chapters, heading, with_sheets=True))


def first_pages(chapters: Sequence[tuple[Entry, "Drawing"]], heading: Heading) -> dict[str, int]:
    """By part number, where `bind` starts each drawing, counted from 1. The sheets are left blank for it."""
    settings = _settings(chapters, heading, with_sheets=False)
    starts = json.loads(typst.query(_BOOK.read_bytes(), "<first-page>", field="value", **settings))
    return {entry.number: start for (entry, _), start in zip(chapters, starts, strict=True)}


def _settings(chapters: Sequence[tuple[Entry, "Drawing"]], heading: Heading, *, with_sheets: bool) -> dict[str, Any]:
    listed, indices = [], count()
    for entry, drawing in chapters:
        pages = [
            {"file": f"{next(indices)}.svg" * with_sheets, "width": page.paper.width, "height": page.paper.height}
            for page in drawing.pages
        ]
        paper = drawing.pages[0].paper.name
        listed.append(
            {
                "number": entry.number,
                "name": entry.item.name,
                "quantity": f"{entry.quantity:g}",
                "paper": paper,
                "pages": pages,
            }
        )
    options = heading.options
    facts = {"Owner": options.owner, "Drawn by": options.drawn_by, "Date": options.date, "Revision": options.revision}
    data = {
        "title": heading.title,
        "failing": heading.failing,
        "facts": [pair for pair in facts.items() if pair[1]],
        "drawings": listed,
    }
    return typst_settings(data, heading)
