"""Finding the table in a shop's price list, and what each of its columns and rows holds."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from calcs.errors import InputError
from ramwright.costing.price_items import find_item
from ramwright.costing.price_units import is_measure, price_unit
from ramwright.inputs.numerals import decimal_mark_of_table, tidy
from ramwright.inputs.spelling import find, first_few, plain, quoted, unaccented
from ramwright.inputs.tables import SURPLUS_CELLS, Grid, Row, possible_tables, split_heading, unread_notes

_PRICE_HEADING = re.compile(r"(?:unit[ _]?)?price(?:[ _,]+|(?=/)|$)(.*)", re.IGNORECASE)
_PRICE_REMARK = re.compile(r"net|new|[0-9]{4}|(?:ex|excl|without|before)\b.*", re.IGNORECASE)


class Role(Enum):
    """What a column holds, and the headings that it goes by, as `plain` and `unaccented` leave them."""

    ITEM = "item"
    PRICE = "price"
    SOURCE = "source"
    UNIT = (
        "unit units uom um unitofmeasure unitofmeasurement measure per priceper priceunit pricingunit priceuom "
        "pricebasis einheit mengeneinheit me preiseinheit pe unidad unidade unite unita eenheid jednostka jm"
    )
    CURRENCY = "currency curr ccy wahrung moneda moeda devise valuta waluta"
    OTHER = ""


_ROLES = {heading: role for role in Role for heading in role.value.split()}


class PriceRow(NamedTuple):
    """The cells of one row, by what they hold."""

    line: int
    item: str
    price: str
    source: str
    units: list[str]  # from its columns of units and currencies
    remarks: dict[str, str]  # its other cells, by where they are


class PriceTable(NamedTuple):
    rows: list[PriceRow]
    heading_units: list[str]  # what the price's heading, or a row of units, says of every price
    remarks: dict[str, str]  # the text round the table, by where it is
    decimal_mark: str
    notes: list[str]  # for the user, on what was not read


def find_price_table(grids: Sequence[Grid]) -> PriceTable:
    """Read the first table that has an item and a price. A sheet named Prices comes first, and hidden sheets last."""
    ordered = sorted(grids, key=lambda grid: (grid.sheet.casefold() != "prices", grid.is_hidden))
    tables = [each for each in possible_tables(ordered) if {Role.ITEM, Role.PRICE} <= {*map(_role, each.header.cells)}]
    if not tables:
        raise InputError("no line has the headings item and price. Start the table with item,price.")
    table = tables[0]
    headings = table.header.cells[: table.header.width]
    roles = [_role(heading) for heading in headings]
    for role in (Role.ITEM, Role.PRICE, Role.SOURCE):
        if roles.count(role) > 1:
            raise InputError(f"two columns are headed {role.value}. Keep one.")
    heading_units, heading_remarks = _price_heading(headings[roles.index(Role.PRICE)]) or ([], [])
    body: list[Row] = []
    text_rows = table.title_rows()
    for row in table.body():
        price = row.cells[roles.index(Role.PRICE)]
        if not body and price and not row.cells[roles.index(Role.ITEM)] and _is_unit_cell(price):
            heading_units.append(tidy(price).strip("()[]"))
        elif _is_text(row, roles):
            text_rows.append(row)
        elif len(row.cells) > len(roles):
            raise InputError(f"line {row.line} {SURPLUS_CELLS}")
        else:
            body.append(row)
    notes = unread_notes(table, text_rows, rivals=tables) + _assign_other_columns(headings, roles, body)
    rows = [_price_row(row, headings, roles) for row in body]
    remarks = {f"line {row.line}": row.text for row in text_rows} | {"the heading": " ".join(heading_remarks)}
    mark = decimal_mark_of_table((row.price for row in rows), table.grid.delimiter)
    return PriceTable(rows, heading_units, remarks, mark, notes)


def _role(heading: str) -> Role:
    words = unaccented(plain(split_heading(heading)[0])).replace(".", "").replace("/", "")
    return _ROLES.get(words) or (Role.PRICE if _price_heading(heading) else Role.OTHER)


def _price_heading(heading: str) -> tuple[list[str], list[str]] | None:
    """Give the units and the remarks in a heading such as "Price per t (EUR, net)", or None if it heads no price."""
    words, bracketed = split_heading(heading)
    match = _PRICE_HEADING.fullmatch(words)
    if match is None or (match[1] and not price_unit(match[1]).currencies and price_unit(match[1]).per == match[1]):
        return None
    parts = [tidy(part) for part in (match[1], *re.split(r"[,;] |[)\]] ?[(\[]", bracketed)) if part]
    remarks = [part for part in parts if _PRICE_REMARK.fullmatch(part)]
    return [part for part in parts if part not in remarks], remarks


def _is_unit_cell(cell: str) -> bool:
    """Tell whether a cell under the price's heading holds its unit, rather than a price."""
    unit = price_unit(tidy(cell).strip("()[]"))
    return bool(unit.currencies) or is_measure(unit.per)


def _is_text(row: Row, roles: list[Role]) -> bool:
    """Tell whether a row is a comment, a caption or a total. Words with a figure may be a row that lost its commas."""
    item, price = (row.cells[roles.index(role)] for role in (Role.ITEM, Role.PRICE))
    if item.startswith("# ") or find(item.rstrip(":"), ("total", "subtotal", "sum")):
        return True
    if not item and not price:
        return not any(map(find_item, row.cells))
    return row.text == item and not find_item(item) and not re.search("[0-9]", item)


def _assign_other_columns(headings: list[str], roles: list[Role], body: list[Row]) -> list[str]:
    """Take a column that holds nothing but units for one of units, whatever its heading. Say what became of each."""
    notes = []
    unread = []
    for index in [index for index, role in enumerate(roles) if role is Role.OTHER]:
        cells = {tidy(row.cells[index]) for row in body} - {"", "%"}
        if cells and all(is_measure(price_unit(cell).per) for cell in cells):
            roles[index] = Role.UNIT
            notes.append(f"The column {quoted(headings[index])} is read as what each price is per.")
        elif cells:
            unread.append(quoted(headings[index]))
    return [*notes, f"These columns are not read: {first_few(unread)}."] if unread else notes


def _price_row(row: Row, headings: list[str], roles: list[Role]) -> PriceRow:
    def cells(*wanted: Role) -> Iterator[str]:
        return (cell for cell, role in zip(row.cells, roles, strict=True) if role in wanted and cell)

    return PriceRow(
        line=row.line,
        item=next(cells(Role.ITEM), ""),
        price=next(cells(Role.PRICE), ""),
        source=" ".join(next(cells(Role.SOURCE), "").split()),
        units=[tidy(cell) for cell in cells(Role.UNIT, Role.CURRENCY)],
        remarks={
            f"the column {quoted(heading)}": cell
            for heading, cell, role in zip(headings, row.cells, roles, strict=True)
            if role in (Role.OTHER, Role.SOURCE) and cell
        },
    )
