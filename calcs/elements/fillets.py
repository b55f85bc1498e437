"""Fillet welds in shear along their length."""

from calcs.elements.areas import stress

THROAT_PER_LEG = 0.7


def fillet_shear(load: float, leg: float, length: float) -> float:
    """τ = F/(0.7·z·l) on the throat of equal-leg fillets of total length l (Shigley: welded joints). MPa."""
    return stress(load, THROAT_PER_LEG * leg * length)
