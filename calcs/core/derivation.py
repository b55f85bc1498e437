"""Write out the working of a demand and its limit from the terms that computed them.

Expressions name their symbols in braces, as in "{F} / {A}", so that they can be set in symbols or in numbers.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from calcs.core.formula import Result
from calcs.core.term import Named, Operation, Symbol, Symbolic

SYMBOL = re.compile(r"\{(\w+)\}")

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class WorkingStep(NamedTuple):
    """How one value follows from others, as "A" does from "π·{d}²/4"."""

    symbol: str
    expression: str


@dataclass(frozen=True)
class Derivation:
    demand: str
    limit: str
    steps: tuple[WorkingStep, ...]  # each after those that it reads
    values: Mapping[str, float]
    symbols: Mapping[str, Symbol]
    sources: tuple[str, ...]  # of the formulas that it uses


class _Binding(IntEnum):
    """How tightly an expression holds together, which decides where it needs brackets."""

    SUM = 0
    QUOTIENT = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


class _Text(NamedTuple):
    text: str
    binding: _Binding

    def within(self, binding: _Binding) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


def derive(demand: float, limit: float) -> Derivation:
    writer = _Writer()
    demand_text = writer.defining(demand)
    limit_text = writer.defining(limit)
    return Derivation(
        demand=demand_text,
        limit=limit_text,
        steps=tuple(writer.steps),
        values=writer.values,
        symbols=writer.symbols,
        sources=tuple(writer.sources),
    )


class _Writer:
    """Collects the steps, values and symbols of the terms that it is asked to write."""

    def __init__(self) -> None:
        self.steps: list[WorkingStep] = []
        self.values: dict[str, float] = {}
        self.symbols: dict[str, Symbol] = {}
        self.sources: dict[str, None] = {}
        self._names: dict[tuple[Symbol, str, str | None], str] = {}

    def defining(self, term: float) -> str:
        """Write the arithmetic that gives a term, or its symbol if it was only stated."""
        arithmetic = self._arithmetic(term)
        return self._written(term if arithmetic is None else arithmetic, is_outermost=True).text

    def _arithmetic(self, term: float) -> Operation | None:
        if isinstance(term, Named):
            return self._arithmetic(term.origin)
        if isinstance(term, Result):
            self.sources[term.source] = None
            return self._arithmetic(term.expanded())
        return term if isinstance(term, Operation) else None

    def _written(self, term: float, *, is_outermost: bool = False) -> _Text:
        if isinstance(term, Symbolic):
            return _Text(f"{{{self._name(term)}}}", _Binding.ATOM)
        if not isinstance(term, Operation):
            return _constant(term)
        if (kept := _without_identity(term)) is not None:
            return self._written(kept, is_outermost=is_outermost)
        return _operation(term, [self._written(operand) for operand in term.operands], is_outermost=is_outermost)

    def _name(self, term: Symbolic) -> str:
        """Return a term's symbol, and add its step if it is new. Two quantities with one symbol are numbered."""
        arithmetic = self._arithmetic(term)
        text = None if arithmetic is None else self._written(arithmetic, is_outermost=True).text
        identity = (term.symbol, repr(term.real), text)
        if identity not in self._names:
            numbered = (f"{term.symbol.name}{number if number > 1 else ''}" for number in count(1))
            name = self._names[identity] = next(name for name in numbered if name not in self.symbols)
            self.symbols[name] = term.symbol
            self.values[name] = term.real
            if text is not None:
                self.steps.append(WorkingStep(name, text))
        return self._names[identity]


def _without_identity(term: Operation) -> float | None:
    """Return the one operand that matters, if the other is a factor or divisor of 1 or an added 0."""
    if term.sign not in ("+", "-", "*", "/"):
        return None
    left, right = term.operands
    identity = 0 if term.sign in ("+", "-") else 1
    if type(right) in (int, float) and right == identity:
        return left
    if term.sign in ("+", "*") and type(left) in (int, float) and left == identity:
        return right
    return None


def _operation(term: Operation, operands: list[_Text], *, is_outermost: bool) -> _Text:
    first = operands[0]
    last = operands[-1]
    match term.sign:
        case "+":
            return _Text(f"{first.text} + {last.within(_Binding.QUOTIENT)}", _Binding.SUM)
        case "-":
            return _Text(f"{first.text} − {last.within(_Binding.QUOTIENT)}", _Binding.SUM)
        case "negative":
            return _Text(f"−{first.within(_Binding.QUOTIENT)}", _Binding.SUM)
        case "*":
            binding = _Binding.QUOTIENT if last.binding is _Binding.QUOTIENT else _Binding.PRODUCT
            return _Text(f"{first.within(_Binding.PRODUCT)}·{last.within(_Binding.QUOTIENT)}", binding)
        case "/":
            stroke = " / " if is_outermost else "/"
            return _Text(f"{first.within(_Binding.PRODUCT)}{stroke}{last.within(_Binding.POWER)}", _Binding.QUOTIENT)
        case "^":
            is_whole = last.text.isdigit()
            exponent = last.text.translate(_SUPERSCRIPTS) if is_whole else f"^({last.text})"
            return _Text(first.within(_Binding.ATOM) + exponent, _Binding.POWER)
        case "sqrt":
            return _Text(f"√({first.text})", _Binding.ATOM)
        case "abs":
            return _Text(f"|{first.text}|", _Binding.ATOM)
    return _Text(f"{term.sign}({', '.join(operand.text for operand in operands)})", _Binding.ATOM)


def _constant(value: float) -> _Text:
    """Write a number as it was typed. Python has worked out 2·π or √3 before a term sees it, so those are sought."""
    if not math.isfinite(value):
        return _Text("∞", _Binding.ATOM)
    if value < 0:
        return _Text(f"−{_constant(-value).text}", _Binding.SUM)
    if not _is_short(value):
        if math.isclose(value, math.pi):
            return _Text("π", _Binding.ATOM)
        if math.isclose(value, math.pi**2):
            return _Text("π²", _Binding.POWER)
        if _is_short(value / math.pi):
            return _Text(f"{value / math.pi:g}·π", _Binding.PRODUCT)
        if _is_short(value * math.pi):
            return _Text(f"{value * math.pi:g}/π", _Binding.QUOTIENT)
        if _is_short(value**2):
            return _Text(f"√{value**2:g}", _Binding.POWER)
        if math.isclose(fraction := Fraction(value).limit_denominator(12), value):
            return _Text(str(fraction), _Binding.QUOTIENT)
    return _Text(f"{float(f'{value:.6g}'):.12g}", _Binding.ATOM)


def _is_short(value: float) -> bool:
    return math.isclose(value, float(f"{value:.6g}"), rel_tol=1e-12)
