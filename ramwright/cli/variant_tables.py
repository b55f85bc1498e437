"""Sweeps and comparisons in a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal

from calcs.core.parameter import Parameter, Value
from ramwright.cli.console import Console, Styled, Table
from ramwright.cli.design_tables import own_prices_used, progress_shown, share_of, show_verdict
from ramwright.cli.streams import complain
from ramwright.costing.plausibility import price_warnings
from ramwright.costing.rollup import Totals
from ramwright.inputs.spelling import shortened
from ramwright.number_format import ratio
from ramwright.registry import machine_named
from ramwright.studies.compare import Comparison, Difference, Share
from ramwright.studies.sweep.sweep import Sweep, SweepSummary
from ramwright.studies.sweep.variant import Variant

_LOG_INTERVAL, _BAR_INTERVAL = 5.0, 0.1  # s
_TOTALS = {"material": "Material", "bought": "Bought", "fabrication": "Fabrication", "contingency": "Contingency"}


@contextmanager
def sweep_shown(sweep: Sweep, *, with_rows: bool) -> Iterator[Callable[[Variant, SweepSummary], None]]:
    """Progress and faults go to standard error as they come; `with_rows` prints a table at the end, however it ends."""
    if sweep._plan.note:
        complain(sweep._plan.note)
    if sweep.carried:
        complain(f"Copied to the results, since they are not keys: {', '.join(sweep.carried)}.")
    named = [name.rpartition(".")[2].replace("_", " ") for name in sweep.keys]
    results = (">Mass, kg", f">Cost, {sweep._book.currency}", "Governing check", ">Utilisation", "")
    table = Table(*sweep.carried[:1], *named, *results)
    interval = _BAR_INTERVAL if sys.stderr.isatty() else _LOG_INTERVAL
    due = time.monotonic() + interval

    def show(variant: Variant, summary: SweepSummary) -> None:
        nonlocal due
        if with_rows:
            table.add_row(*_cells(sweep, variant), style="" if variant.passed else "red")
        for notice in variant.notices:
            complain(notice)
        if variant.fault:
            is_placed = variant.message.startswith("line ")
            complain(variant.message if is_placed else f"{_named(sweep, variant)}: {variant.message}")
        if variant.pack or time.monotonic() > due:
            due, best = time.monotonic() + interval, summary.cheapest
            words = f"cheapest so far {best.cost:,} {best.currency}" if best else "none passes so far"
            step(summary.count, len(sweep), f"{variant.pack}; {words}" if variant.pack else words)

    try:
        with progress_shown("Starting") as step:
            yield show
    finally:
        if table.rows:
            Console().print(table)


def _cells(sweep: Sweep, variant: Variant) -> list[str]:
    mass = "" if variant.mass_kg is None else f"{variant.mass_kg:,.1f}"
    cost = "" if variant.cost is None else f"{variant.cost:,}"
    utilisation = "" if variant.utilisation is None else ratio(variant.utilisation, 3)
    inputs = (
        shortened(variant.inputs[name] or _priced(sweep, variant, name)) for name in (*sweep.carried[:1], *sweep.keys)
    )
    return [*inputs, mass, cost, variant.governing_check, utilisation, _verdict(variant)]


def _priced(sweep: Sweep, variant: Variant, name: str) -> str:
    """Give the value that an empty cell of a duty key stood for."""
    key = machine_named(sweep.spec.machine).duty_keys.get(name)
    return key.show(variant.duty.get(name)) if key else ""


def _verdict(variant: Variant) -> str:
    if variant.passed:
        return ""
    if variant.cost:
        return "FAILS"
    return "bad row" if variant.fault == "input" else "no design"


def _named(sweep: Sweep, variant: Variant) -> str:
    names = (*sweep.carried[:1], *sweep.keys)
    return (
        ", ".join(f"{name} = {shortened(variant.inputs[name])}" for name in names if variant.inputs[name])
        or "the spec itself"
    )


def show_summary(sweep: Sweep, summary: SweepSummary, *, stderr: bool) -> None:
    output = Console(stderr=stderr)
    machine = machine_named(sweep.spec.machine)
    fixed = [key for key in machine.main_duty if key.name not in sweep.keys]
    if duty := [f"{key.name} = {key.show(sweep.spec.duty.get(key.name, key.default))}" for key in fixed]:
        output.print(f"Every variant has {', '.join(duty)}.")
    if own_items := sweep._book.own_items:
        output.print(own_prices_used(own_items, summary.own_items, "the variants use"))
    used = [item for item in own_items if item in summary.own_items]
    for warning in price_warnings(sweep._book, used):
        output.print(f"Warning: {warning}", style="yellow")
    output.print(f"{summary.passed:,} of {summary.count:,} variants pass.")
    if (best := summary.cheapest) and best.cost:
        figures = f"{best.cost:,} {best.currency} and {best.mass_kg:,.1f} kg"
        estimates = f"; {share_of(best.estimated, best.cost)} of that cost rests on estimated prices."
        output.print(f"Cheapest: {_named(sweep, best)}, at ", Styled(figures, "bold"), estimates)


def show_comparison(comparison: Comparison) -> None:
    output, first, second = Console(), comparison.first, comparison.second
    one, other = machine_named(first.spec.machine), machine_named(second.spec.machine)
    keys = Table("Key", ">First", ">Second")
    for name, pair in comparison.duty.items():
        keys.add_row(name, _shown(one.duty_keys.get(name), pair[0]), _shown(other.duty_keys.get(name), pair[1]))
    for name, value in vars(first.spec.costing).items():
        if value != (changed := getattr(second.spec.costing, name)):
            keys.add_row(f"costing.{name}", str(value).lower(), str(changed).lower())
    for name, pair in comparison.sizes.items():
        shown = _shown(one.size_keys.get(name), pair[0]), _shown(other.size_keys.get(name), pair[1])
        keys.add_row(f"sizes.{name}", *shown)
    tables = [keys, _lines(comparison)]
    if first.totals and second.totals:
        tables.append(_totals(first.totals, second.totals, first.currency))
    if not keys.rows and not comparison.lines:
        output.print("The two designs are the same.")
        output.print()
    for table in tables:
        if table.rows:
            output.print(table)
            output.print()
    for label, design in (("First", first), ("Second", second)):
        output.print(f"{label}: {design.title}", style="bold")
        show_verdict(design)


def _shown(key: Parameter | None, value: Value) -> str:
    return key.show(value) if key and value is not None else "-"


def _change(difference: Decimal, form: str = "+,") -> Styled:
    return Styled(format(difference, form), "red" if difference > 0 else "green") if difference else Styled("")


def _lines(comparison: Comparison) -> Table:
    table = Table("Part, with its work", "First", "Second", ">kg", ">First", ">Second", f">{comparison.first.currency}")
    for line in comparison.lines:
        pair = (line.first, line.second)
        before, after = (share.mass_kg if share else Decimal(0) for share in pair)
        costs = (f"{share.cost:,}" if share else "-" for share in pair)
        mass = _change(round(after - before, 1), "+,.1f")
        table.add_row(line.name, *(_described(line, share) for share in pair), mass, *costs, _change(line.cost))
    return table


def _described(line: Difference, share: Share | None) -> str:
    if share is None:
        return "-"
    is_regraded = line.first and line.second and line.first.material != line.second.material
    grade = f"{share.material.partition(',')[0]} " if is_regraded else ""
    count = "" if share.quantity == 1 else f"{share.quantity:g} × "
    return f"{count}{grade}{share.stock or 'work on the group'}"


def _totals(first: Totals, second: Totals, currency: str) -> Table:
    table = Table("Total", ">First", ">Second", ">Change", ">%")
    rows = [("Mass, kg", round(first.mass_kg, 1), round(second.mass_kg, 1))]
    rows += [(label, getattr(first, name), getattr(second, name)) for name, label in _TOTALS.items()]
    for label, before, after in [*rows, (f"Cost, {currency}", first.cost, second.cost)]:
        share = _change((after - before) / before * 100, "+.1f") if before else ""
        style = "bold" if label.startswith("Cost") else ""
        table.add_row(label, f"{before:,}", f"{after:,}", _change(after - before), share, style=style)
    return table
