"""Reading one row of a shop's price list as a line of the book."""

import re
from decimal import Context, Decimal
from typing import NamedTuple

from calcs.errors import InputError
from ramwright.costing.decimals import EXACT
from ramwright.costing.price_items import find_item, unknown_item_advice
from ramwright.costing.price_table import PriceRow, PriceTable
from ramwright.costing.price_units import PriceUnit, agreed_currency, measures_in, other_measures_named, price_unit
from ramwright.costing.prices import Price, split_unit
from ramwright.inputs.numerals import CellNumber, leading_number, tidy
from ramwright.inputs.spelling import find, quoted

LARGEST_PRICE = Decimal("1e12")
CONVERTED = Context(prec=8)  # of a price that is converted to another measure or currency
# A shop may leave out labour and contingency, but nothing that it buys is free.
_MAY_BE_ZERO = ("fabrication", "set-up", "contingency")
_BEFORE_NUMBER = re.compile(r"[^0-9+-]{0,5}?(?= ?[+-]?[.,]?[0-9])|")
_DASH_FOR_CENTS = re.compile(r"(?<=[0-9])[.,]--?(?![0-9])")  # 12,- is 12
_BARE_LOT = re.compile(r"1(?:00?|[ ,.']?000)?")


class StatedPrice(NamedTuple):
    line: Price
    is_measure_assumed: bool  # the file does not say what it is per, so it is taken to be per the book's measure


def read_price_row(row: PriceRow, table: PriceTable) -> StatedPrice:
    """Read a row, and convert its price to the book's measure. A refusal starts with its column."""
    listed = find_item(row.item)
    if listed is None:
        raise InputError(f"item: {unknown_item_advice(row.item)}")
    source = row.source or "own price list"
    try:
        price, sign = _price_and_sign(row.price, listed, table.decimal_mark)
    except InputError as error:
        raise InputError(f"price: {error}") from None
    try:
        if not split_unit(listed.unit)[0]:
            _require_percentage(listed, [*row.units, sign])
            return StatedPrice(Price(listed.item, price, listed.unit, source), is_measure_assumed=False)
        units = [price_unit(text) for text in (*row.units, sign, *table.heading_units) if text]
        currency = agreed_currency(listed, units)
        measures = _measures(listed, units, currency)
        if measures is None:
            _require_no_measure_in_remarks(listed, table.remarks | row.remarks)
    except InputError as error:
        raise InputError(f"unit: {error}") from None
    if measures and measures != 1:
        price = CONVERTED.divide(price, measures)
    line = Price(listed.item, price, f"{currency}/{listed.measure}", source)
    return StatedPrice(line, is_measure_assumed=measures is None)


def _price_and_sign(cell: str, listed: Price, decimal_mark: str) -> tuple[Decimal, str]:
    """Read a price, and the currency or per cent sign that its writer or a spreadsheet's format put beside it."""
    if not cell:
        raise InputError(f"{listed.item} has none. Give one, or remove the line to keep the built-in price.")
    text = _DASH_FOR_CENTS.sub("", tidy(cell).removeprefix("'"))
    before = _BEFORE_NUMBER.match(text)
    assert before
    prefix = before[0] if price_unit(before[0]).currencies else ""
    price, suffix = leading_number(text[len(prefix) :].strip(), "." if isinstance(cell, CellNumber) else decimal_mark)
    sign = f"{prefix} {suffix}".strip()
    if suffix and sign != "%" and not price_unit(sign).currencies:
        raise InputError(f"{quoted(cell)} is not a number such as 12.50.")
    is_free = price == 0 and listed.item.startswith(_MAY_BE_ZERO)
    if not is_free and not 1e-12 <= price < LARGEST_PRICE:
        raise InputError(f"{listed.item} needs a price above zero and below {LARGEST_PRICE:,f}.")
    return price, sign


def _require_percentage(listed: Price, units: list[str]) -> None:
    """Refuse any unit but per cent, unless it is only a currency column's entry beside a per cent sign."""
    others = [unit for unit in units if unit and not find(unit, (listed.unit, "percent", "1"))]
    if others and not (listed.unit in units and all(not price_unit(unit).per for unit in others)):
        raise InputError(f"{listed.item} is in {listed.unit}, not {quoted(others[0])}.")


def _measures(listed: Price, units: list[PriceUnit], currency: str) -> Decimal | None:
    """Count the book's measures that the price is for, or give None if nothing says.

    A lot may have a column of its own, so that 100 and kg make 100 kg.
    """
    pers = [unit.per for unit in units if unit.per]
    lots = [per for per in pers if _BARE_LOT.fullmatch(per)]
    named = [per for per in pers if per not in lots]
    counts = {measures_in(per, listed, currency) for per in named or lots}
    stated_lots = {re.sub("[^0-9]", "", lot[0]) for per in pers if (lot := _BARE_LOT.match(per))}
    if len(counts) > 1 or len(stated_lots) > 1:
        raise InputError(f"{listed.item} is priced per two different measures. State one.")
    if not counts:
        return None
    is_lot_apart = lots and named and not any(per[0].isdigit() for per in named)
    return EXACT.multiply(counts.pop(), int(stated_lots.pop()) if is_lot_apart else 1)


def _require_no_measure_in_remarks(listed: Price, remarks: dict[str, str]) -> None:
    for place, remark in remarks.items():
        if per := next(other_measures_named(remark, listed), None):
            raise InputError(
                f"{listed.item} has none, but {place} names {quoted(per)}. "
                f'Say what the price is per in a column headed "unit", such as {per} or {listed.measure}.'
            )
