"""The grammar of numbers. Nothing is evaluated, and what has two readings is refused."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Context, Decimal

from calcs.errors import InputError
from ramwright.inputs.spelling import quoted

LONGEST_NUMBER = 100  # characters, with its unit
UNKNOWN_MARK = "?"  # the decimal mark of a file in which either a point or a comma may be one

_EXACT = Context(prec=2 * LONGEST_NUMBER)  # the caller's context may round to a few figures
_QUOTIENT = Context(prec=28)
_PLAIN_MARKS = str.maketrans(
    dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-")
    | dict.fromkeys("\u2018\u2019\u2032\u00b4\u02b9\u02bc`", "'")
    | dict.fromkeys("\u201c\u201d\u201f\u2033\u02ba\u02dd\u3003", '"')
    | dict.fromkeys("\u2044\u2215", "/")
    | dict.fromkeys("\u22c5\u2219", "·")
    | dict.fromkeys("\u00ba\u02da", "°")
    | {"\u066b": ".", "\u066c": "_"}  # Arabic
)
_SUPERSCRIPT = "[⁰¹²³⁴-⁹]"
_FOOTNOTE = re.compile("(?<=[0-9])(?=[₀-₉①-⓿❶-➓])")  # which would be normalised to one more digit
# 1.1/2 is 1 1/2 in a British catalogue.
_WHOLE = r"(?P<whole>[0-9]+)(?:[ -]+| ?[+&] ?| and |\.(?=[0-9]+/(?:[248]|16|32|64)\b))"
_FRACTION = rf"(?:{_WHOLE})?(?P<top>[0-9]+) ?/ ?(?P<bottom>[0-9]+)"
_POWER = r"10(?:\^|\*\*)(?P<power>[+-]?[0-9]{1,3})(?![0-9])"
_DIGITS = r"(?P<digits>[.,]?[0-9]+(?:(?:[.,_ ]|'(?=[0-9]{3}))[0-9]+)*\.?)"  # 1'250 is Swiss, 5'6" is not
_EXPONENT = r"(?:(?:[eE]| ?[xX×*·] ?10(?:\^|\*\*))(?P<exponent>[+-]?[0-9]{1,3})(?![0-9]))?"
_NUMBER = re.compile(rf"(?P<sign>[+-]?) ?(?:{_FRACTION}|{_POWER}|{_DIGITS}{_EXPONENT})")
_MIDDLE_DOT = re.compile(r"(?<=[0-9])·(?!10[*^])(?=[0-9])")
# 1,250 and 1.250 are each a thousand times larger in one country than in another.
AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9]|[.,][0-9])")
# The second form is the Indian one: 12,50,000.
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,'_ ])[0-9]{3}(?:\1[0-9]{3})*|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}")
# Any other, as in 50/60 or 380/400, is likelier to be two values.
_DENOMINATORS = (*range(1, 11), 12, 16, 32, 64, 128, 1000)


class CellNumber(str):
    """The text of a workbook's number. It has one reading, and is no evidence of the user's decimal mark."""


def tidy(text: str) -> str:
    """Replace typographic spaces, signs, primes, powers and fractions with their plain forms."""
    text = text.translate(_PLAIN_MARKS)
    if not text.isascii():
        text = _FOOTNOTE.sub("^", "".join(map(_plain_character, text)))
        text = re.sub(f"[¼-¾⅐-⅟]|(?<![A-Za-z]){_SUPERSCRIPT}{{1,2}}/[₀-₉]", r" \g<0>", text)
        text = re.sub(f"(?<! )(?<!{_SUPERSCRIPT})⁻?{_SUPERSCRIPT}+", r"^\g<0>", text)
        text = re.sub(f" (?={_SUPERSCRIPT}+(?!{_SUPERSCRIPT}|/[₀-₉]))", "^", text)
        text = unicodedata.normalize("NFKC", text).translate(_PLAIN_MARKS)
    return " ".join(text.split())


def _plain_character(character: str) -> str:
    """Turn a digit of any script into an ASCII digit, and drop a character that is invisible."""
    if character.isdecimal():
        return str(int(character))
    return "" if unicodedata.category(character) == "Cf" else character


def leading_number(text: str, decimal_mark: str = "") -> tuple[Decimal, str]:
    """Split tidied text into the number that it starts with, and the rest.

    `decimal_mark` settles 1,250 and 1.250 where a whole file shows which it uses: "." or ",", or `UNKNOWN_MARK`.
    Without it a point is a decimal point, and only the comma is in doubt.
    """
    if len(text) > LONGEST_NUMBER:
        raise InputError(f"{quoted(text)} is too long for a number: the limit is {LONGEST_NUMBER} characters.")
    text, raised_points = _MIDDLE_DOT.subn(".", text)  # the decimal point of old British print
    match = _NUMBER.match(text)
    if match is None:
        raise InputError(f"{quoted(text)} does not start with a number.")
    if match["top"]:
        size = _fraction(match)
    else:
        size = _decimal((match["digits"] or "1").rstrip("."), "." if raised_points else decimal_mark)
        size = _EXACT.scaleb(size, int(match["exponent"] or match["power"] or 0))
    return _EXACT.minus(size) if match["sign"] == "-" else size, text[match.end() :].strip()


def without_exponent(number: Decimal) -> str:
    """Write a number in full, with no zero at the end of its decimals."""
    return f"{_EXACT.normalize(number):f}"


def _decimal_mark_of(text: str) -> str:
    """Find the decimal mark that a number proves its writer to use, if any. 1.250.000 proves a comma."""
    match = re.search(_DIGITS, text)
    if match is None or AMBIGUOUS.fullmatch(digits := match[0].rstrip(".")):
        return ""
    marks = re.findall("[.,]", digits)
    if marks and marks.count(marks[-1]) > 1:
        return {".": ",", ",": "."}[marks[-1]] if _GROUPED.fullmatch(digits) else ""
    return str(marks[-1]) if marks else ""


def decimal_mark_of_table(cells: Iterable[str], delimiter: str) -> str:
    """Find the `decimal_mark` of a table from its numbers. A comma between its cells implies a decimal point."""
    marks = {_decimal_mark_of(tidy(cell)) for cell in cells if not isinstance(cell, CellNumber)} - {""}
    if len(marks) == 1:
        return marks.pop()
    return UNKNOWN_MARK if marks or delimiter != "," else ""


def _fraction(match: re.Match[str]) -> Decimal:
    whole = int(match["whole"] or 0)
    top = int(match["top"])
    bottom = int(match["bottom"])
    if bottom not in _DENOMINATORS or (match["whole"] and top >= bottom):
        raise InputError(f"{quoted(match[0])} is not a fraction such as 2 1/8. Give one value, in decimals.")
    if top > bottom and top >= 10:
        raise InputError(f"{quoted(match[0])} may lack a space, as 21/8 does for 2 1/8. Add it, or use decimals.")
    return _QUOTIENT.divide(whole * bottom + top, bottom)


def _decimal(digits: str, decimal_mark: str) -> Decimal:
    """Read digits that may be grouped in thousands and may have a decimal mark."""
    mark = _decimal_mark_of(digits)
    if doubtful := AMBIGUOUS.fullmatch(digits):
        if decimal_mark == UNKNOWN_MARK or (not decimal_mark and doubtful[1] == ","):
            large = digits.replace(doubtful[1], "")
            small = without_exponent(Decimal(digits.replace(",", ".")))
            if decimal_mark and AMBIGUOUS.fullmatch(small):
                small += "0"
            raise InputError(f"{digits} could be {large} or {small}. Write the one that you mean.")
        mark = doubtful[1] if doubtful[1] == (decimal_mark or ".") else ""
    whole, _, decimals = digits.partition(mark) if mark else (digits, "", "")
    is_grouped_rightly = re.fullmatch("[0-9]*", whole) or _GROUPED.fullmatch(whole)
    if not is_grouped_rightly or not re.fullmatch("[0-9]*|(?:[0-9]{3} )+[0-9]{1,3}", decimals):
        raise InputError(f"{quoted(digits)} is not one number. Group digits in threes, or not at all.")
    return Decimal(re.sub("[^0-9]", "", whole) + "." + decimals.replace(" ", ""))
