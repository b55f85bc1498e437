"""Tells the reader of a drawing's first sheet what is on the others."""

from collections.abc import Iterator, Sequence

from drawings.annotation.plan import Column, Table
from drawings.lettering import SMALL
from drawings.sheet.blocks import set_block
from drawings.sheet.packing import Placed, SheetSpace, bottom_right

_MEASURES = (50.0, 32.0, 22.0)  # in heights of its text


def add_contents(pages: Sequence[tuple[str, SheetSpace]]) -> None:
    """Add a table of the further sheets to the first, if it has room to spare.

    Each page comes with its document type.
    """
    (first_type, first), *rest = pages
    rows = tuple(
        (str(number), "; ".join(dict.fromkeys(_names(page))) if kind == first_type else kind)
        for number, (kind, page) in enumerate(rest, 2)
    )
    table = Table("Further sheets", (Column("", share=1, is_number=True), Column("", share=9)), rows)
    for measure in _MEASURES if rows else ():
        graphic = next(set_block(table, SMALL, first.room.height, measure))
        if first.add([Placed(graphic, (0, 0))], bottom_right):
            return


def _names(page: SheetSpace) -> Iterator[str]:
    for graphic in (placed.graphic for cluster in page.clusters for placed in cluster):
        if graphic.silhouette is None:
            yield graphic.name
        else:
            yield f"View “{graphic.name}”"
