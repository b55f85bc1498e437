"""A shop's own price list, laid over the built-in book."""

import os
import re
from decimal import Decimal
from pathlib import Path

from calcs.core.errors import InputError
from ramwright.costing.decimals import EXACT
from ramwright.costing.price_rows import CONVERTED, LARGEST_PRICE, is_caption, price_heading, price_line
from ramwright.costing.prices import COLUMNS, Price, PriceBook, built_in, currency_of, money
from ramwright.inputs.numerals import habitual_mark, leading_number, tidy
from ramwright.inputs.spelling import plain, quoted
from ramwright.inputs.tables import Table, find_table, grids_of

_MOST_FAULTS = 20  # in one message
_EQUATION = re.compile(r"(?:1 ?)?([A-Za-z]{3}) ?= ?(.+?) ?([A-Za-z]{3})")


def load_prices(
    path: str | os.PathLike[str] | None = None, *, exchange_rate: str | float | Decimal | None = None
) -> PriceBook:
    """The built-in book, with the lines of a CSV or XLSX file in place of its own.

    A file in another currency must price all that a design uses, unless `exchange_rate` converts the built-in prices:
    "1 EUR = 1.08 USD", or just 1.08.
    """
    book, stated = built_in(), {}
    if path is not None:
        grids = grids_of(Path(path), first_sheet="prices")
        try:
            stated = _stated(find_table(grids, COLUMNS[:2], (*COLUMNS[2:], "currency"), price_heading), book)
        except InputError as error:
            raise InputError("\n".join(f"{path}: {fault}" for fault in str(error).splitlines())) from None
    currency = currency_of(stated.values())
    if exchange_rate is not None:
        book = _converted(book, *_exchange(str(exchange_rate), book.currency, currency))
    currency = currency or book.currency
    kept = {item: line for item, line in book.lines.items() if item in stated or money(line.unit)[0] in ("", currency)}
    return PriceBook(currency, kept | stated)


def _exchange(typed: str, home: str, listed: str) -> tuple[str, Decimal]:
    """The currency to convert to, and how much of it one of `home` buys."""
    form = f'Write it as "1 {home} = 1.08 {listed if listed not in ("", home) else "USD"}".'
    match = _EQUATION.fullmatch(tidy(typed))
    left, figure, right = (match[1].upper(), match[2], match[3].upper()) if match else (home, tidy(typed), listed)
    try:
        rate, rest = leading_number(figure)
    except InputError as error:
        raise InputError(f"--exchange-rate: {error} {form}") from None
    if rest or not CONVERTED.divide(1, LARGEST_PRICE) < rate < LARGEST_PRICE:
        raise InputError(f"--exchange-rate: {quoted(typed)} is not a rate above zero. {form}")
    other = right if left == home else left
    if other in ("", home) or home not in (left, right):
        raise InputError(f"--exchange-rate: it must lie between the built-in {home} and another currency. {form}")
    if listed not in ("", other):
        raise InputError(f"--exchange-rate: it is for {other}, but the price list is in {listed}. Use one currency.")
    return other, rate if left == home else CONVERTED.divide(1, rate)


def _converted(book: PriceBook, currency: str, rate: Decimal) -> PriceBook:
    def converted(line: Price) -> Price:
        if not money(line.unit)[0]:
            return line
        price = CONVERTED.plus(EXACT.multiply(line.price, rate))
        source = f"{line.source}; converted at 1 {book.currency} = {rate:f} {currency}"
        return Price(line.item, price, line.unit.replace(book.currency, currency, 1), source)

    return PriceBook(currency, {item: converted(line) for item, line in book.lines.items()})


def _stated(table: Table, book: PriceBook) -> dict[str, Price]:
    """Every faulty line is reported at once."""
    known = {plain(item): line for item, line in book.lines.items()}
    mark = habitual_mark((row["price"] for row in table.rows.values()), table.delimiter)
    heading_unit = table.notes["price"]
    stated: dict[str, Price] = {}
    faults: list[str] = []
    for index, (number, row) in enumerate(table.rows.items()):
        if len(faults) == _MOST_FAULTS:
            faults.append(f"the lines from {number} on were not read.")
            break
        if not index and not row["item"] and not any(map(str.isdigit, row["price"])):  # a row of units
            heading_unit = heading_unit or row["price"].strip("()[]-")
            continue
        if is_caption(row, known):
            continue
        try:
            line = price_line(row, known, heading_unit, mark)
            if stated.get(line.item, line).price != line.price:
                raise InputError(f"item: {line.item} has another price further up. Keep one.")
            currency, earlier = currency_of([line]), currency_of(stated.values())
            if currency and earlier and currency != earlier:
                raise InputError(f"unit: {currency} differs from the {earlier} further up. Use one currency.")
            stated[line.item] = line
        except InputError as error:
            faults.append(f"line {number}, column {error}")
    if faults or not stated:
        raise InputError("\n".join(faults) or "there are no prices under the headings.")
    return stated
