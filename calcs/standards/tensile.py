"""Tensile strength, which only fatigue estimates need."""

from calcs.standards.materials import material
from calcs.standards.tables import rows


def tensile_strength(name: str, yield_strength: float) -> float:
    """Return a low estimate of the tensile strength in MPa, for a grade at some yield."""
    grades = (material(name).name, "other")
    return yield_strength + next(float(row["margin"]) for row in rows("tensile_margins") if row["grade"] in grades)
