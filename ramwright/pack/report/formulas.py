"""Typesets a check's formula as typst mathematics, in symbols or with the numbers put in."""

import ast
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from calcs.core.derivation import SYMBOL
from ramwright.pack.report.number_text import digits, scaled

_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)  # how tightly each binds
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_REWRITES: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    ("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: f"**({raised[0].translate(_SUPERSCRIPTS)})"),
    (r"\{(\w+)\}", r"'\1'"),
    (r"\|([^|]+)\|", r"abs(\1)"),
    (r"√([\d.]+|'\w+')", r"√(\1)"),
    ("√", "sqrt"),
    ("·", "*"),
    ("−", "-"),
    (r"\^", "**"),
)
_CONSTANT_FIGURES = 9


class _Term(NamedTuple):
    source: str
    binding: int

    def within(self, binding: int) -> str:
        """Return the source, in brackets if it binds less tightly than the operator round it."""
        return self.source if self.binding >= binding else f"({self.source})"


def symbols_in(*formulas: str) -> list[str]:
    """List the symbols that some formulas use, once each and in order."""
    return list(dict.fromkeys(name for formula in formulas for name in SYMBOL.findall(formula)))


@cache
def in_symbols(formula: str) -> str:
    return _typeset(formula, lambda name: _Term(_symbol(name), _ATOM))


def in_numbers(formula: str, values: Mapping[str, float]) -> str:
    return _typeset(formula, lambda name: _number(values[name]))


def _typeset(formula: str, leaf: Callable[[str], _Term]) -> str:
    """Typeset a formula, with `leaf` to set each symbol.

    Fractions are stacked where that saves brackets. A formula that is not arithmetic is set as it is written.
    """
    try:
        return _term(_parsed(formula), leaf, stacked="(" in formula).source
    except SyntaxError:
        pieces = enumerate(SYMBOL.split(formula))
        return " ".join(leaf(piece).within(_ATOM) if index % 2 else _quoted(piece) for index, piece in pieces)


@cache
def _parsed(formula: str) -> ast.expr:
    """Parse a formula as a Python expression, in which each symbol is a string."""
    for pattern, replacement in _REWRITES:
        formula = re.sub(pattern, replacement, formula)
    return ast.parse(formula.strip(), mode="eval").body


def _quoted(words: str) -> str:
    return '"' + words.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _symbol(name: str) -> str:
    """Typeset a symbol as a letter with a subscript, or else as a word."""
    if match := re.fullmatch(r"([ΔΣ]?)([^\W\d_])(?:_(\w+)|([a-z\d]{0,2}))", name):
        operator = match[1]
        letter = match[2]
        subscript = match[3] or match[4]
        return f"{operator} {letter}".strip() + (f"_{_quoted(subscript)}" if subscript else "")
    return _quoted(name.replace("_", " "))


def _number(value: float) -> _Term:
    mantissa, power = scaled(value)
    sign = "−" if value < 0 else ""
    source = sign + _quoted(digits(abs(mantissa))) + (f" dot 10^({power})" if power else "")
    return _Term(source, _SUM if value < 0 else _PRODUCT if power else _ATOM)


def _term(node: ast.expr, leaf: Callable[[str], _Term], *, stacked: bool) -> _Term:
    """Typeset one node of a formula. Only the outermost fractions are stacked, so that no figure is set small."""

    def inner(child: ast.expr, *, stacked: bool = stacked) -> _Term:
        return _term(child, leaf, stacked=stacked)

    match node:
        case ast.Constant(str(name)):
            return leaf(name)
        case ast.Constant(int(number) | float(number)):
            return _Term(_quoted(digits(number, _CONSTANT_FIGURES)), _ATOM)
        case ast.Name("π"):
            return _Term("π", _ATOM)
        case ast.UnaryOp(ast.USub(), operand):
            return _Term(f"−{inner(operand).within(_PRODUCT)}", _SUM)
        case ast.Call(ast.Name(name), arguments):
            function = name if name in ("sqrt", "abs") else f"op({_quoted(name)})"
            return _Term(f"{function}({', '.join(inner(each).source for each in arguments)})", _ATOM)
        case ast.BinOp(left, ast.Add(), right):
            return _Term(f"{inner(left).source} + {inner(right).within(_PRODUCT)}", _SUM)
        case ast.BinOp(left, ast.Sub(), right):
            return _Term(f"{inner(left).source} − {inner(right).within(_PRODUCT)}", _SUM)
        case ast.BinOp(left, ast.Mult(), right):
            return _Term(" dot ".join(inner(each).within(_PRODUCT) for each in (left, right)), _PRODUCT)
        case ast.BinOp(left, ast.Div(), right) if stacked:
            return _Term(f"frac({inner(left, stacked=False).source}, {inner(right, stacked=False).source})", _FRACTION)
        case ast.BinOp(left, ast.Div(), right):
            return _Term(f"{inner(left).within(_PRODUCT)}\\/{inner(right).within(_POWER)}", _PRODUCT)
        case ast.BinOp(left, ast.Pow(), right):
            return _Term(f"{inner(left).within(_ATOM)}^({inner(right, stacked=False).source})", _POWER)
    raise SyntaxError(ast.dump(node))
