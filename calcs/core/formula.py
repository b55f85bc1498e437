"""A formula: a plain function that is typed once, and gives both a number and its printed working.

Each argument and the result are annotated with a symbol, such as those of `calcs.core.symbols`. A call computes in
plain floats, which keeps a search fast. Only when a working is printed does the function run again, on terms.
"""

from collections.abc import Callable, Mapping
from functools import update_wrapper
from typing import Any, TypeVar, cast

from calcs.core.term import Named, Symbol, Term, named

_Function = TypeVar("_Function", bound=Callable[..., float])


class Formula:
    """A function with the symbols of its arguments and result, and the source of its equation."""

    __qualname__: str

    def __init__(self, function: Callable[..., float], source: str) -> None:
        update_wrapper(self, function)
        self.function = function
        self.source = source
        self.symbols: dict[str, Symbol] = {
            name: annotation.__metadata__[0]
            for name, annotation in function.__annotations__.items()
            if hasattr(annotation, "__metadata__")
        }
        self.result = self.symbols["return"]

    def __call__(self, **arguments: float) -> float:
        value = self.function(**{name: argument.real for name, argument in arguments.items()})
        if not isinstance(value, float | int):
            return value  # an array of results, which has no working
        term = Result(value)
        term.symbol = self.result
        term.formula = self
        term.arguments = arguments
        return term

    def __reduce__(self) -> str:
        """Pickle it by name, as a function is, so that checks can pass between processes."""
        return self.__qualname__

    def expanded(self, arguments: Mapping[str, float]) -> float:
        """Run the function on terms, and return the term that holds its arithmetic."""
        stated = {**(self.function.__kwdefaults__ or {}), **arguments}
        return self.function(**{name: self._as_term(name, value) for name, value in stated.items()})

    def _as_term(self, name: str, value: float) -> float:
        """An argument keeps a symbol that its caller gave it. One that has no symbol at all prints as a number."""
        if name not in self.symbols or isinstance(value, Named | Result):
            return value
        symbol = self.symbols[name]
        return named(symbol.name, value, symbol.unit, symbol.meaning)


class Result(Term):
    """What a formula returns: its value, and the call from which its working can be had."""

    __slots__ = ("arguments", "formula", "symbol")
    symbol: Symbol
    formula: Formula
    arguments: Mapping[str, float]


def formula(*, source: str) -> Callable[[_Function], _Function]:
    """Mark a function of keyword arguments as a formula. `source` is what a check cites for it."""

    def decorate(function: _Function) -> _Function:
        return cast(_Function, cast(Any, Formula(function, source)))

    return decorate
