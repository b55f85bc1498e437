"""The cost, as the report's tables."""

from collections.abc import Iterator

from calcs.core.report import Table
from ramwright.costing.rollup import CONTINGENCY, Costing
from ramwright.costing.takeoff import FABRICATION
from ramwright.pack.report.figures import digits, money


def tables(costing: Costing, currency: str) -> tuple[Table, ...]:
    """The last row of each is its total."""
    totals, amount = costing.totals, f">{currency}"
    summary = (
        ("Material", money(totals.material)),
        ("Bought items", money(totals.bought)),
        ("Fabrication", money(totals.fabrication)),
        (f"Contingency, {costing.prices.lines[CONTINGENCY].price:f} %", money(totals.contingency)),
        ("Total", money(totals.cost)),
    )
    batch = f", of a batch of {costing.batch}" * (costing.batch > 1)
    caption = (
        f"For one machine{batch}. Of the total, {money(costing.estimated)} {currency} rests on estimated prices. "
        "prices.csv has each price and its source, and bom.xlsx every line."
    )
    materials = [
        (line.grade, line.stock, money(line.kg), money(line.price), money(line.amount)) for line in costing.materials
    ]
    return (
        Table("Summary", ("Cost", amount), summary, caption),
        Table(
            "Material",
            ("Grade", "Stock", ">kg", f"{amount}/kg", amount),
            (*materials, ("Total", "", "", "", money(totals.material))),
        ),
        Table(
            "Bought items",
            ("Number", "Item", ">Quantity", "Unit", amount),
            (*_bought(costing), ("Total", "", "", "", money(totals.bought))),
        ),
        Table(
            "Fabrication",
            ("Operation", ">Quantity", "Unit", ">Rate", amount),
            (*_operations(costing), ("Total", "", "", "", money(totals.fabrication))),
        ),
    )


def _bought(costing: Costing) -> Iterator[tuple[str, ...]]:
    for need, line in zip(costing.needs, costing.bom, strict=True):
        if not need.stock:
            yield line.number, line.name, digits(line.quantity), line.unit, money(line.amount)


def _operations(costing: Costing) -> Iterator[tuple[str, ...]]:
    for line in costing.operations_by_rate:
        quantity = digits(float(line.quantity)) + f" / {line.shared_by}" * (line.shared_by > 1)
        yield line.operation.removeprefix(FABRICATION), quantity, line.unit, money(line.rate), money(line.amount)
