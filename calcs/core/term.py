"""Numbers that remember how they were worked out, so that a check can print its working.

A term is a float. Arithmetic on a term gives another term, which holds the operator and the operands.
The functions `sqrt`, `ln`, `smaller` and so on do the same, and are ordinary functions of ordinary floats.
"""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple


class Symbol(NamedTuple):
    """How a quantity is printed in a working, and explained in the list of symbols under it."""

    name: str
    unit: str
    meaning: str


def _recording(sign: str, function: Callable[[Any, Any], float], *, is_reflected: bool = False) -> Any:
    """Return a method of `Term` that applies a binary operator and records it."""

    def method(self: float, other: float) -> Any:
        if not isinstance(other, (float, int)):
            return NotImplemented
        left, right = (other, self) if is_reflected else (self, other)
        # `.real` is the plain float under a term.
        result = Operation(function(left.real, right.real))
        result.sign = sign
        result.operands = (left, right)
        return result

    return method


class Term(float):
    """A float whose arithmetic is recorded."""

    __slots__ = ()

    __add__ = _recording("+", operator.add)
    __radd__ = _recording("+", operator.add, is_reflected=True)
    __sub__ = _recording("-", operator.sub)
    __rsub__ = _recording("-", operator.sub, is_reflected=True)
    __mul__ = _recording("*", operator.mul)
    __rmul__ = _recording("*", operator.mul, is_reflected=True)
    __truediv__ = _recording("/", operator.truediv)
    __rtruediv__ = _recording("/", operator.truediv, is_reflected=True)
    __pow__ = _recording("^", operator.pow)

    def __neg__(self) -> float:
        return recorded(-self.real, "negative", self)

    def __abs__(self) -> float:
        return recorded(abs(self.real), "abs", self)


class Operation(Term):
    """The result of an operator or a function on terms."""

    __slots__ = ("operands", "sign")
    sign: str
    operands: tuple[float, ...]


class Symbolic(Term):
    """A quantity with a symbol."""

    __slots__ = ("described",)
    described: tuple[str, str, str]  # a `Symbol` takes twice as long to make, and a search makes thousands

    @property
    def symbol(self) -> Symbol:
        return Symbol(*self.described)


class Named(Symbolic):
    """A value that was given a symbol. It is a step of the working if its `origin` is itself a term."""

    __slots__ = ("origin",)
    origin: float


def named(name: str, value: float, unit: str, meaning: str) -> float:
    """Give a value the symbol, the unit and the meaning that a working shows for it.

    >>> force = named("F", 2000.0, "N", "Force of the press")
    >>> named("V", force / 4, "N", "Force in one post")
    500.0
    """
    term = Named(value)
    term.described = (name, unit, meaning)
    term.origin = value
    return term


def recorded(value: float, sign: str, *operands: float) -> float:
    """Return `value` as the result of an operation, or as a plain float if no operand is a term."""
    for operand in operands:
        if isinstance(operand, Term):
            result = Operation(value)
            result.sign = sign
            result.operands = operands
            return result
    return value


def sqrt(value: float) -> float:
    return recorded(math.sqrt(value), "sqrt", value)


def ln(value: float) -> float:
    return recorded(math.log(value), "ln", value)


def tanh(value: float) -> float:
    return recorded(math.tanh(value), "tanh", value)


def sin(degrees: float) -> float:
    return recorded(math.sin(math.radians(degrees)), "sin", degrees)


def cos(degrees: float) -> float:
    return recorded(math.cos(math.radians(degrees)), "cos", degrees)


def tan(degrees: float) -> float:
    return recorded(math.tan(math.radians(degrees)), "tan", degrees)


def smaller(first: float, second: float) -> float:
    """Return the smaller of two values. Unlike `min`, it shows both in the working."""
    return recorded(min(first.real, second.real), "min", first, second)


def larger(first: float, second: float) -> float:
    """Return the larger of two values. Unlike `max`, it shows both in the working."""
    return recorded(max(first.real, second.real), "max", first, second)
