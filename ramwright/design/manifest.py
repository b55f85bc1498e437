"""manifest.json: the whole design, for programs."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from assemblies.model import Group, mass_of
from assemblies.numbering import Entry, PartIndex
from calcs.core.check import Check
from calcs.core.parameter import Parameter, Value
from calcs.standards.materials import material
from parts.forms import Plate
from parts.part import Bought, Consumable, Part
from parts.stock import blank_thickness, stock_mass, stock_of
from ramwright.costing.decimals import thousandths
from ramwright.registry import machine_named

if TYPE_CHECKING:
    from ramwright.design.design import Design

# Keys may be added under one format. It rises only if a key must go or change its meaning.
FORMAT = 1
NAME = "manifest.json"


def manifest(design: "Design") -> dict[str, Any]:
    machine, product = machine_named(design.spec.machine), design.product
    part_index = product.part_index if product else None
    return {
        "format": FORMAT,
        "machine": machine.name,
        "title": design.title,
        "revision": design.spec.drawing.revision,
        "passed": design.passed,
        "currency": design.currency,
        "warnings": list(design.warnings),
        "duty": {name: _quantity(machine.duty_keys[name], value) for name, value in design.duty.items()},
        "sizes": {
            name: _quantity(machine.size_keys[name], value) | {"imposed": name in design.spec.sizes}
            for name, value in design.sizes.items()
        },
        "checks": [_check(check, part_index) for check in design.checks],
        "parts": [_part(entry, part_index) for entry in part_index.entries] if part_index else [],
        "operations": [_floats(asdict(line)) for line in design.operations],
        "costing": _floats(asdict(design.spec.costing) | {"estimated": design.estimated}),
        "totals": _floats(asdict(design.totals)) if design.totals else None,
    }


def _floats(record: Mapping[str, Any]) -> dict[str, Any]:
    return {name: float(value) if isinstance(value, Decimal) else value for name, value in record.items()}


def as_json(content: Mapping[str, Any]) -> str:
    return json.dumps(content, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def _quantity(key: Parameter, value: Value) -> dict[str, Any]:
    return {"value": float(f"{value:.12g}") if isinstance(value, float) else value, "unit": key.kind.unit}


def _check(check: Check, part_index: PartIndex | None) -> dict[str, Any]:
    return {
        "id": check.id,
        "title": check.title,
        "parts": list(part_index.numbers(check.parts)) if part_index else [],
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "utilisation": check.utilisation,
        "rule": check.rule,
        "working": check.working,
        "reference": check.reference,
    }


def _part(entry: Entry, part_index: PartIndex) -> dict[str, Any]:
    item = entry.item
    part: dict[str, Any] = {
        "number": entry.number,
        "name": item.name,
        "role": item.role,
        "form": entry.form,
        "quantity": entry.quantity,
        "used_in": list(entry.used_in),
    }
    if isinstance(item, Consumable):
        return part | {"designation": part_index.resolve(item.designation), "unit": item.unit}
    if _stands_apart(entry, part_index):
        part["free_standing"] = True
    part["mass_kg"] = float(thousandths(mass_of(item)))
    if isinstance(item, Group):
        return part | {"children": dict(entry.children)}
    if item.threads:
        part["threads"] = [{"designation": thread.designation, "major_mm": thread.major} for thread in item.threads]
    if isinstance(item, Bought):
        part["designation"] = part_index.resolve(item.designation)
        return part
    return part | _made(item)


def _stands_apart(entry: Entry, part_index: PartIndex) -> bool:
    """Itself, or by being used only in groups that do."""
    if isinstance(entry.item, Bought | Group) and entry.item.free_standing:
        return True
    parents = [part_index.by_number[number] for number in entry.used_in]
    return bool(parents) and all(_stands_apart(parent, part_index) for parent in parents)


def _made(part: Part) -> dict[str, Any]:
    made = {
        "material": material(part.material).name,
        "density_kg_m3": part.density,
        "stock": stock_of(part).description,
        "stock_mass_kg": float(thousandths(stock_mass(part))),
    }
    return made | ({"thickness_mm": blank_thickness(part.form)} if isinstance(part.form, Plate) else {})
