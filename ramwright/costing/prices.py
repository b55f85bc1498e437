"""The price book: a price for each item, all in one currency."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from importlib.resources import files

from calcs.core.errors import InputError
from ramwright.inputs.tables import read_table, write_table

COLUMNS = ("item", "price", "unit", "source")
_MONEY = re.compile(r"([A-Z]{3})/(.+)")
_CONVERSION = re.compile(r"converted at (1 [A-Z]{3} = [0-9.]+ [A-Z]{3})")


@dataclass(frozen=True)
class Price:
    item: str
    price: Decimal
    unit: str  # "EUR/kg"; only a money row's holds the currency's code
    source: str

    @property
    def is_estimate(self) -> bool:
        return self.source.casefold().startswith("estimate")

    @property
    def measure(self) -> str:
        """What it is the price of one of."""
        return money(self.unit)[1]


@dataclass(frozen=True)
class PriceBook:
    """Made by `load_prices`. All its money is in one currency."""

    currency: str
    lines: Mapping[str, Price] = field(hash=False)  # by item

    def to_csv(self) -> str:
        return write_table(COLUMNS, ((line.item, line.price, line.unit, line.source) for line in self.lines.values()))


def selection(book: PriceBook, items: Iterable[str]) -> PriceBook:
    """The book's lines for those items, none of which may be missing."""
    wanted = set(items)
    if missing := sorted(wanted - book.lines.keys()):
        remedy = f"Add these lines to the price list, all in {book.currency}"
        if book.currency != (home := built_in().currency):
            used = (match[1] for line in book.lines.values() if (match := _CONVERSION.search(line.source)))
            rate = next(used, f"1 {home} = ... {book.currency}")
            remedy += f', or convert the built-in prices with --exchange-rate "{rate}"'
        raise MissingPriceError(f"The price book has no price in {book.currency} for: {'; '.join(missing)}. {remedy}.")
    return PriceBook(book.currency, {item: line for item, line in book.lines.items() if item in wanted})


class MissingPriceError(InputError):
    """A design uses an item that the book lacks."""


@cache
def built_in() -> PriceBook:
    books = [file for file in (files("ramwright") / "data").iterdir() if re.fullmatch(r"prices.*\.csv", file.name)]
    lines = {
        row["item"]: Price(row["item"], Decimal(row["price"]), row["unit"], row["source"])
        for file in sorted(books, key=lambda file: file.name.removesuffix(".csv"))
        for row in read_table(file.read_text(encoding="utf-8-sig"), COLUMNS).rows.values()
    }
    return PriceBook(currency_of(lines.values()), lines)


def money(unit: str) -> tuple[str, str]:
    """The currency, "" if there is none, and what it is per: "EUR/kg" is EUR and kg."""
    match = _MONEY.fullmatch(unit)
    return (match[1], match[2]) if match else ("", unit)


def currency_of(lines: Iterable[Price]) -> str:
    return next((currency for line in lines if (currency := money(line.unit)[0])), "")
