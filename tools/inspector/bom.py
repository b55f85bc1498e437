"""Checks that the tables agree with the manifest, and that the costs and the checks add up."""

import csv
import math
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TypeAlias

from tools.inspector.manifest import GROUP_FORMS, Manifest

Row: TypeAlias = dict[str, str]

_HALF_A_CENT = 0.005


def check_bom(pack: Path, manifest: Manifest) -> Iterator[str]:
    """Yield the faults of the bill of materials, the totals and the list of checks."""
    table = _read_rows(pack / "bom.csv")
    for name, listed in (("bom.csv", table), ("the manifest", manifest["parts"])):
        counts = Counter(part["number"] for part in listed)
        yield from (f"{number}: listed twice in {name}" for number, count in counts.items() if count > 1)
    rows = {row["number"]: row for row in table}
    yield from _row_faults(rows, manifest)
    yield from _total_faults(list(rows.values()), _read_rows(pack / "materials.csv"), manifest["totals"])
    yield from _check_faults(manifest)


def _read_rows(file: Path) -> list[Row]:
    with file.open(encoding="utf-8-sig", newline="") as lines:
        return list(csv.DictReader(lines))


def _row_faults(rows: dict[str, Row], manifest: Manifest) -> Iterator[str]:
    parts = {part["number"]: part for part in manifest["parts"] if part["form"] not in GROUP_FORMS}
    for number in sorted(rows.keys() ^ parts.keys()):
        yield f"{number}: in only one of bom.csv and the manifest"
    for number in sorted(rows.keys() & parts.keys()):
        quantity, unit_cost, amount = (float(rows[number][column]) for column in ("quantity", "unit_cost", "amount"))
        if not math.isclose(quantity, parts[number]["quantity"]):
            yield f"{number}: quantity differs between bom.csv and the manifest"
        if abs(quantity * unit_cost - amount) > _HALF_A_CENT + 1e-4:  # exactly half a cent is a rounding
            yield f"{number}: quantity x unit cost is not the amount"
        if unit_cost <= 0:
            yield f"{number}: has no price"


def _total_faults(bom: list[Row], materials: list[Row], totals: dict[str, float]) -> Iterator[str]:
    if abs(sum(float(row["amount"]) for row in bom) - totals["material"] - totals["bought"]) > _HALF_A_CENT:
        yield "bom.csv does not add up to material + bought"
    if abs(sum(float(row["amount"]) for row in materials) - totals["material"]) > _HALF_A_CENT:
        yield "materials.csv does not add up to material"
    subtotals = (totals[name] for name in ("material", "bought", "fabrication", "contingency"))
    if abs(sum(subtotals) - totals["cost"]) > _HALF_A_CENT:
        yield "the totals do not add up"


def _check_faults(manifest: Manifest) -> Iterator[str]:
    checks = manifest["checks"]
    if not checks:
        yield "the machine has no checks"
    for check in checks:
        if not math.isclose(check["demand"] / check["capacity"], check["utilisation"], abs_tol=0.002):
            yield f"{check['id']}: utilisation is not demand / capacity"
    if manifest["passed"] != all(check["utilisation"] <= 1 for check in checks):
        yield "'passed' disagrees with the checks"
