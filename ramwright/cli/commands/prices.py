"""`ramwright prices` prints the price book."""

import sys

from ramwright.cli.options import (
    ExchangeOption,
    PricesOption,
    read_prices,
)
from ramwright.cli.verdict import show_warnings
from ramwright.costing.plausibility import price_warnings


def prices(path: PricesOption = None, exchange_rate: ExchangeOption = None) -> None:
    """Print the price book as CSV."""
    book = read_prices(path, exchange_rate)
    sys.stdout.write(book.to_csv())
    show_warnings(price_warnings(book, book.own_items), stderr=True)
