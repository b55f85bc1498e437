"""One row of a shop's price list: its item, its figure, and all that is said of its currency and measure."""

import re
from collections.abc import Mapping
from decimal import Context, Decimal

from calcs.core.errors import InputError
from calcs.core.parameter import QuantityType
from ramwright.costing.decimals import EXACT, exact
from ramwright.costing.prices import Price, money
from ramwright.inputs.numerals import Figure, leading_number, tidy
from ramwright.inputs.spelling import find, nearest, plain, quoted
from ramwright.inputs.tables import split_heading
from ramwright.inputs.units import unit_size

LARGEST_PRICE = Decimal("1e12")
CONVERTED = Context(prec=8)
# A shop may leave out labour and contingency, but nothing that it buys is free.
_MAY_BE_ZERO = ("fabrication", "set-up", "contingency")
# The currencies that a sign may stand for. One that stands for several needs the code beside it.
_SIGNS = {
    "€": "EUR",
    "euro": "EUR",
    "euros": "EUR",
    "£": "GBP",
    "₹": "INR",
    "₩": "KRW",
    "₺": "TRY",
    "zł": "PLN",
    "kč": "CZK",
    "us$": "USD",
    "c$": "CAD",
    "a$": "AUD",
    "r$": "BRL",
    "$": "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU BRL",
    "¥": "JPY CNY",
    "kr": "SEK NOK DKK ISK",
    "fr": "CHF XOF XAF",
    "rs": "INR PKR LKR NPR",
}
_NO_CURRENCY = ("net", "vat", "tax", "new", "old", "avg", "ton", "tot", "day", "hrs", "lbs", "kgs", "lpm", "pcs", "set")
_CURRENCY = "|".join([*map(re.escape, sorted(_SIGNS, key=len, reverse=True)), "[a-z]{3}"])
_UNIT = re.compile(
    rf"(?:in )?((?:[a-z]{{3}}(?![a-z$])|{_CURRENCY}))\.?(?: ?/ ?(.+)| per (.+)| (each|ea))?", re.IGNORECASE
)
_BEFORE = re.compile(r"[^0-9+-]{0,5}?(?= ?[+-]?[.,]?[0-9])|")
_PRICE_HEADING = re.compile(r"(?:unit[ _]?)?price(?:[ _,]+|(?=/)|$)(.*)", re.IGNORECASE)
_PIECE = ("", "each", "ea", "piece", "pc", "pcs")
_MEASURES = (QuantityType.MASS, QuantityType.LENGTH, QuantityType.AREA, QuantityType.VOLUME, QuantityType.POWER)


def price_heading(cell: str) -> tuple[str, str]:
    """As `split_heading`, but "Price, EUR" and "Unit price" head the price too, and "(net)" is no unit."""
    words, note = split_heading(cell)
    match = _PRICE_HEADING.fullmatch(words)
    if match is None or (match[1] and not _reading(match[1])[0]):
        return words, note
    is_remark = re.fullmatch(r"(?i)net|new|[0-9]{4}|(?:ex|excl|without|before)\b.*", note)
    return "price", match[1] or ("" if is_remark else note)


def is_caption(row: Mapping[str, str], known: Mapping[str, Price]) -> bool:
    """A heading over some items, a note, or a total. Words with a figure in them may be a row that lost its commas."""
    is_alone = not any(cell for column, cell in row.items() if column != "item")
    is_words = is_alone and plain(row["item"]) not in known and not re.search("[0-9]", row["item"])
    return is_words or bool(find(row["item"], ("total", "sum")))


def price_line(row: Mapping[str, str], known: Mapping[str, Price], heading_unit: str, decimal_mark: str) -> Price:
    """A refusal starts with its column."""
    listed = known.get(plain(row["item"]))
    if listed is None:
        close = nearest(row["item"], (line.item for line in known.values()))
        hint = f'Did you mean "{close}"? ' if close else ""
        raise InputError(f"item: {quoted(row['item'])} is not in the price book. {hint}`ramwright prices` lists them.")
    if not row["price"]:
        raise InputError(f"price: {listed.item} has none. Give one, or remove the line to keep the built-in price.")
    try:
        price, sign = _figure(tidy(row["price"]), "." if isinstance(row["price"], Figure) else decimal_mark)
    except InputError as error:
        raise InputError(f"price: {error}") from None
    if not 0 <= price < LARGEST_PRICE or (price < 1e-12 and not (price == 0 and listed.item.startswith(_MAY_BE_ZERO))):
        raise InputError(f"price: {listed.item} needs a price above zero and below {LARGEST_PRICE:,f}.")
    source, units = " ".join(row.get("source", "").split()) or "own price list", [tidy(row.get("unit", "")), sign]
    if not money(listed.unit)[0]:
        if wrong := [unit for unit in units if unit and not find(unit, (listed.unit, "percent"))]:
            raise InputError(f"unit: {listed.item} is in {listed.unit}, not {quoted(wrong[0])}.")
        return Price(listed.item, price, listed.unit, source)
    readings = [_reading(unit) for unit in (*units, tidy(row.get("currency", "")), heading_unit) if unit]
    unit = listed.unit.replace(money(listed.unit)[0], _currency(listed, [codes for codes, _ in readings if codes]), 1)
    measures = {_measures_in(per, listed) for _, per in readings if per} or {Decimal(1)}
    if len(measures) > 1:
        raise InputError(f"unit: {listed.item} is priced per two different measures. State one.")
    per = measures.pop()
    return Price(listed.item, price if per == 1 else CONVERTED.divide(price, per), unit, source)


def _figure(cell: str, decimal_mark: str) -> tuple[Decimal, str]:
    """A price, and the currency or per cent sign that its writer or a spreadsheet's format put beside it."""
    text = re.sub(r"(?<=[0-9])[.,]--?(?![0-9])", "", cell.removeprefix("'"))  # 12,- is 12
    before = _BEFORE.match(text)
    assert before
    sign = before[0] if _reading(before[0])[0] else ""
    price, after = leading_number(text[len(sign) :].strip(), decimal_mark)
    unit = f"{sign} {after}".strip()
    if after and unit != "%" and not _reading(unit)[0]:
        raise InputError(f"{quoted(cell)} is not a number such as 12.50.")
    return price, unit


def _reading(unit: str) -> tuple[tuple[str, ...], str]:
    """The currencies that a unit may be in, and what it is per."""
    match = _UNIT.fullmatch(unit)
    if (
        match is None
        or match[1].casefold() in _NO_CURRENCY
        or not (match[1].isascii() or match[1].casefold() in _SIGNS)
    ):
        return (), re.sub("(?i)^(?:/|per) ?", "", unit)
    return tuple(_SIGNS.get(match[1].casefold(), match[1].upper()).split()), match[2] or match[3] or match[4] or ""


def _currency(listed: Price, candidates: list[tuple[str, ...]]) -> str:
    agreed = set.intersection(*map(set, candidates)) if candidates else set()
    if candidates and not agreed:
        names = sorted({codes[0] if len(codes) == 1 else _sign_of(codes) for codes in candidates})
        raise InputError(f"unit: the row is in both {' and '.join(names)}. Use one currency.")
    if len(agreed) != 1:
        example = listed.unit.replace(money(listed.unit)[0], candidates[0][0], 1) if candidates else listed.unit
        raise InputError(f"unit: {listed.item} needs its currency's code, as in {example}.")
    return agreed.pop()


def _sign_of(codes: tuple[str, ...]) -> str:
    return next(sign for sign, listed in _SIGNS.items() if tuple(listed.split()) == codes)


def _measures_in(per: str, listed: Price) -> Decimal:
    """How many of the book's measure a price is for: a merchant quotes by the tonne, the pound or the hundred."""
    measure, lot = listed.measure, re.fullmatch(r"(10{0,3}) ?([^0-9]*)", per)
    count, unit = (Decimal(lot[1]), lot[2]) if lot else (Decimal(1), per)
    if plain(unit).replace("^", "") == plain(measure) or (plain(unit).rstrip(".") in _PIECE and measure in _PIECE):
        return count
    for kind in _MEASURES:
        if (ours := unit_size(measure, kind)) and (theirs := unit_size(unit, kind)):
            return EXACT.multiply(count, exact(theirs / ours))
    raise InputError(f"unit: {listed.item} is priced in {listed.unit}, not per {quoted(per)}. Convert it.")
