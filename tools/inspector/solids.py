"""Checks each made part's STEP file against the manifest."""

import math
from collections.abc import Iterator
from pathlib import Path

from tools.inspector.geometry import read_solid
from tools.inspector.manifest import MADE_FORMS, Manifest

_CUBIC_METRES_PER_MM3 = 1e-9


def check_solids(pack: Path, manifest: Manifest) -> Iterator[str]:
    """Yield a fault for each made part that is not one valid solid of its stated mass, or outweighs its stock."""
    for part in manifest["parts"]:
        if part["form"] not in MADE_FORMS:
            continue
        number = part["number"]
        shape = read_solid(pack / part["step"])
        if len(shape.Solids()) != 1 or not shape.isValid():
            yield f"{number}: STEP is not one valid solid"
        mass = shape.Volume() * part["density_kg_m3"] * _CUBIC_METRES_PER_MM3
        if not math.isclose(mass, part["mass_kg"], rel_tol=0.01, abs_tol=0.002):
            yield f"{number}: solid weighs {mass:.3f} kg, manifest says {part['mass_kg']}"
        if part["stock_mass_kg"] < mass * 0.995:
            yield f"{number}: stock is lighter than the finished part"
