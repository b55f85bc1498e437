"""A formula: a plain function that is typed once, and gives both a number and its printed working.

Each argument and the result are annotated with a symbol, such as those of `calcs.core.symbols`. A call computes in
plain floats, which keeps a search fast. Only when a working is printed does the function run again, on terms.
"""

from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any, TypeVar, cast

from calcs.core.term import Symbol, Symbolic, named

_Function = TypeVar("_Function", bound=Callable[..., float])


class Result(Symbolic):
    """What a formula returns: its value, and the call from which its working can be had."""

    __slots__ = ("arguments", "formula")
    formula: Any
    arguments: Mapping[str, float]

    @property
    def source(self) -> str:
        return cast(str, self.formula.source)

    def expanded(self) -> float:
        """Run the formula again on terms, and return the term that holds its arithmetic.

        An argument keeps a symbol that its caller gave it. One that has no symbol at all prints as a number.
        """
        function = self.formula.__wrapped__
        terms = {**(function.__kwdefaults__ or {}), **self.arguments}
        for name, symbol in symbols_of(function).items():
            if name in terms and not isinstance(terms[name], Symbolic):
                terms[name] = named(symbol.name, terms[name], symbol.unit, symbol.meaning)
        return cast(float, function(**terms))


def symbols_of(function: Callable[..., float]) -> dict[str, Symbol]:
    """Return the symbols that a formula declares, by the name of each argument. That of its result is "return"."""
    annotations = function.__annotations__.items()
    return {name: annotation.__metadata__[0] for name, annotation in annotations if hasattr(annotation, "__metadata__")}


def formula(*, source: str) -> Callable[[_Function], _Function]:
    """Mark a function of keyword arguments as a formula. `source` is what a check cites for it."""

    def decorate(function: _Function) -> _Function:
        symbol = symbols_of(function)["return"]

        @wraps(function)
        def call(**arguments: float) -> float:
            plain = arguments.copy()
            for name, argument in arguments.items():
                plain[name] = argument.real
            value = function(**plain)
            if not isinstance(value, (float, int)):
                return value  # an array of results, which has no working
            result = Result(value)
            result.described = symbol
            result.formula = call
            result.arguments = arguments
            return result

        vars(call)["source"] = source
        return cast(_Function, call)

    return decorate
