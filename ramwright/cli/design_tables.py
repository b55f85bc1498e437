"""A design as tables in a terminal."""

import sys
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import TYPE_CHECKING

from ramwright.cli.console import Console, Styled, Table
from ramwright.cli.streams import complain
from ramwright.costing.rollup import Costing, Totals
from ramwright.costing.takeoff import FABRICATION
from ramwright.design.design import Design
from ramwright.number_format import demand_and_limit, figure, ratio
from ramwright.registry import machine_named

if TYPE_CHECKING:
    from ramwright.parallel import Progress

_MOST_UNUSED_NAMED = 10
_BAR = 10  # characters at a utilisation of 1


def show_design(design: Design) -> None:
    output = Console()
    keys = machine_named(design.spec.machine).duty_keys
    duty = (f"{name} = {keys[name].show(value)}" for name, value in design.duty.items() if value is not None)
    output.print(design.title, style="bold")
    output.print(", ".join(duty), style="dim")
    tables = [_sizes(design), _checks(design)]
    if product := design.product:
        tables += [_materials(design), _operations(product.costing), _totals(design, product.costing.totals)]
    for table in tables:
        output.print()
        output.print(table)
    output.print()
    show_verdict(design)


def show_verdict(design: Design) -> None:
    output = Console()
    for warning in design.warnings:
        output.print(f"Warning: {warning}", style="yellow")
    verdict = Styled("PASS", "bold green") if design.passed else Styled("FAIL", "bold red")
    summary = f" {sum(check.passed for check in design.checks)} of {len(design.checks)} checks pass."
    if totals := design.totals:
        summary += f" Mass {totals.mass_kg:,.1f} kg, cost {totals.cost:,} {design.currency}"
        summary += f"; {share_of(design.estimated, totals.cost)} of it rests on estimated prices."
    output.print(verdict, summary)
    if design.product and (own_items := design.product.costing.prices.own_items):
        output.print(own_prices_used(own_items, design.own_items, "the design uses"))


def own_prices_used(own_items: Sequence[str], used: Collection[str], subject: str) -> str:
    """Say how many of the user's prices count, and name the others if they are few."""
    unused = [item for item in own_items if item not in used]
    count = f"Prices from your list that {subject}: {len(used)} of {len(own_items)}."
    return f"{count} Not used: {'; '.join(unused)}." if 0 < len(unused) <= _MOST_UNUSED_NAMED else count


def share_of(part: Decimal | None, whole: Decimal) -> str:
    """Only all is 100%, and only nothing 0%."""
    if not part or part >= whole:
        return "100%" if part else "0%"
    return f"{min(max(round(100 * part / whole), 1), 99)}%"


@contextmanager
def progress_shown(first: str = "Starting the CAD kernel") -> Iterator["Progress"]:
    """A bar on a terminal, and a line a step in a log."""
    if not sys.stderr.isatty():
        yield lambda done, total, name: complain(f"[{done}/{total}] {name}")
        return
    from rich import console, progress

    errors = console.Console(stderr=True, markup=False, highlight=False, emoji=False)
    name_column = progress.TextColumn("{task.description}", markup=False)
    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeElapsedColumn(), name_column)
    with progress.Progress(*columns, console=errors, transient=True) as bar:
        task = bar.add_task(first, total=None)
        yield lambda done, total, name: bar.update(task, completed=done, total=total, description=name, refresh=True)


def _sizes(design: Design) -> Table:
    table = Table("Size", ">Value", "")
    keys = machine_named(design.spec.machine).size_keys
    for name, value in design.sizes.items():
        is_imposed, key = name in design.spec.sizes, keys[name]
        meaning = Styled(f"imposed: {key.meaning}", "magenta") if is_imposed else Styled(key.meaning, "dim")
        table.add_row(name, key.show(value), meaning)
    return table


def _checks(design: Design) -> Table:
    table = Table("Check", ">Demand", ">Limit", "Unit", ">Utilisation", "")
    for check in design.checks:
        filled = max(0, round(min(check.utilisation, 1) * _BAR))
        bar = Styled("━" * filled + "·" * (_BAR - filled), "green") if check.passed else "FAILS"
        cells = (check.id, *demand_and_limit(check), check.unit, ratio(check.utilisation, 2), bar)
        table.add_row(*cells, style="" if check.passed else "bold red")
    return table


def _materials(design: Design) -> Table:
    table = Table("Material", "Stock", ">kg", f">{design.currency}/kg", f">{design.currency}")
    for line in design.materials:
        table.add_row(line.grade, line.stock, f"{line.kg:,.1f}", f"{line.price:,f}", f"{line.amount:,}")
    return table


def _operations(costing: Costing) -> Table:
    table = Table("Operation", ">Quantity", "Unit", ">Rate", f">{costing.prices.currency}")
    for line in costing.operations_by_rate:
        quantity = figure(line.quantity) + (f" / {line.shared_by}" if line.shared_by > 1 else "")
        table.add_row(
            line.operation.removeprefix(FABRICATION), quantity, line.unit, f"{line.rate:,f}", f"{line.amount:,}"
        )
    return table


def _totals(design: Design, totals: Totals) -> Table:
    table = Table("Cost", f">{design.currency}")
    table.add_row("Material, as stock bought", f"{totals.material:,}")
    table.add_row("Bought items and consumables", f"{totals.bought:,}")
    options = design.spec.costing
    basis = "at a flat rate" if options.flat_rate else f"in a batch of {options.batch}"
    table.add_row(f"Fabrication, {basis}", f"{totals.fabrication:,}")
    table.add_row("Contingency", f"{totals.contingency:,}")
    table.add_row("Total", f"{totals.cost:,}", style="bold")
    return table
