"""Where the cost goes."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from ramwright.costing.takeoff import FABRICATION, SET_UP
from ramwright.design.design import Design
from ramwright.pack.page.listing import ListedPart

_DEAREST = 8


class Share(NamedTuple):
    name: str
    amount: Decimal
    lines: list[tuple[str, Decimal]]  # the dearest first; they add up to the amount


def shares(design: Design) -> list[Share]:
    totals = design.totals
    assert totals
    stock = ((f"{line.grade}, {line.stock}", line.amount) for line in design.materials)
    bought = ((line.name, line.amount) for line in design.bom if line.form in ("bought", "consumable"))
    work = ((_trade(line.operation), line.amount) for line in design.operations)
    return [
        Share("Material", totals.material, _gathered(stock)),
        Share("Bought items", totals.bought, _gathered(bought)),
        Share("Fabrication", totals.fabrication, _gathered(work)),
        Share("Contingency", totals.contingency, []),
    ]


def dearest_parts(parts: Iterable[ListedPart]) -> list[ListedPart]:
    return sorted((part for part in parts if part.line), key=lambda part: -part.cost)[:_DEAREST]


def _trade(operation: str) -> str:
    return "Setting up" if operation.startswith(SET_UP) else operation.removeprefix(FABRICATION).capitalize()


def _gathered(lines: Iterable[tuple[str, Decimal]]) -> list[tuple[str, Decimal]]:
    sums: defaultdict[str, Decimal] = defaultdict(Decimal)
    for name, amount in lines:
        sums[name] += amount
    return sorted(sums.items(), key=lambda line: -line[1])
