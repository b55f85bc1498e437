"""Each check as the report shows it: its row in the summary, and its working."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, TypeAlias

from assemblies.numbering import PartIndex
from calcs.core.check import GEOMETRY, Check, in_words
from calcs.core.report import Chapter
from parts.part import Part
from ramwright.pack.report.figures import figure, outcome, utilisation
from ramwright.pack.report.formulas import SYMBOL, in_numbers, in_symbols, symbols_in

Derived: TypeAlias = dict[tuple[str | float, ...], str]  # a step and its numbers: the id of the check that shows it

_MOST_INPUTS_REPEATED = 2


def is_fit(check: Check) -> bool:
    """Whether it only compares two dimensions, which need no working."""
    return check.reference == GEOMETRY and bool(SYMBOL.fullmatch(check.formula)) and not check.steps


def named_parts(roles: tuple[str, ...], part_index: PartIndex) -> list[tuple[str, str]]:
    entries = (part_index.by_role[role] for role in roles if role in part_index.by_role)
    return [(each.number, each.item.name + _grade(each.item)) for each in entries]


def _grade(item: object) -> str:
    return f", {item.material}" if isinstance(item, Part) else ""


def row(check: Check) -> dict[str, Any]:
    demand, capacity = outcome(check)
    owner = in_words(check.id.partition(".")[0])
    return {
        "id": check.id,
        "title": check.title.removesuffix(f" ({owner})"),  # the id says whose it is
        "demand": demand,
        "capacity": capacity,
        "unit": check.unit,
        "utilisation": utilisation(check),
        "bar": round(min(max(check.utilisation, 0), 1), 3),
        "passed": check.passed,
    }


def working(check: Check, chapter: Chapter, part_index: PartIndex, derived: Derived) -> dict[str, Any]:
    """`derived` gains the steps that are first worked here."""
    shown = row(check) | {"parts": named_parts(check.parts, part_index), "reference": check.reference}
    if is_fit(check):
        return shown
    check, sources = _without_repeats(check, derived)
    glossary = {name: chapter.symbol(check, name) for name in symbols_in(*check.steps, check.formula, check.limit)}
    units = {name: symbol.unit for name, symbol in glossary.items() if symbol}
    symbols = [
        (in_symbols(f"{{{name}}}"), _amount(check, name, units), symbol.meaning if symbol else "", sources.get(name))
        for name, symbol in glossary.items()
    ]
    return shown | {"lines": list(lines(check, units)), "symbols": symbols}


def _without_repeats(check: Check, derived: Derived) -> tuple[Check, dict[str, str]]:
    """Less each long step that an earlier check worked with the same numbers; and that check's id, by symbol."""
    needed, kept, sources = set(symbols_in(check.formula, check.limit)), [], {}
    for step in reversed(check.steps):
        name, *inputs = symbols_in(step)
        if name not in needed:
            continue
        first = derived.setdefault((step, *(check.values[each] for each in inputs)), check.id)
        if first != check.id and len(inputs) > _MOST_INPUTS_REPEATED:
            sources[name] = first
        else:
            kept.append(step)
            needed.update(inputs)
    return replace(check, steps=tuple(reversed(kept))), sources


def _amount(check: Check, name: str, units: dict[str, str]) -> str:
    return f"{figure(check.values[name])} {units.get(name, '')}".strip().replace(" °", "°")


def lines(check: Check, units: dict[str, str]) -> Iterator[dict[str, Any]]:
    """Each step, then the demand and the limit: the forms that each takes, and its result."""
    for step in check.steps:
        symbol, _, formula = step.partition(" = ")
        forms = [in_symbols(symbol), *_forms(formula, check)]
        yield {"name": "", "forms": forms, "result": _amount(check, symbol.strip("{}"), units)}
    for name, formula, result in zip(("Demand", "Limit"), (check.formula, check.limit), outcome(check), strict=True):
        stated = "∞: these sizes leave no metal to carry the load" if result == "∞" else f"{result} {check.unit}"
        yield {"name": name, "forms": _forms(formula, check), "result": stated.strip()}


def _forms(formula: str, check: Check) -> list[str]:
    """In symbols and in numbers, less any that would only repeat the result."""
    if formula.replace(".", "").isdigit():
        return []
    if SYMBOL.fullmatch(formula) or not SYMBOL.search(formula):
        return [in_symbols(formula)]
    return [in_symbols(formula), in_numbers(formula, check.values)]
