"""Fatigue under a load that rises from zero and falls again: of welded details, and of machined steel."""

from typing import Annotated

from calcs.core.formula import formula
from calcs.core.symbols import Cycles, Stress, YieldStrength
from calcs.core.term import Symbol

PARTIAL_FACTOR = 1.15
REFERENCE_CYCLES = 2e6  # at which a detail's strength is its category

Category = Annotated[float, Symbol("Δσc", "MPa", "Category of the welded detail")]
EnduranceLimit = Annotated[float, Symbol("Se", "MPa", "Endurance limit")]


@formula(source="EN 1993-1-9")
def normal_stress_range(
    *, category: Category, cycles: Cycles
) -> Annotated[float, Symbol("Δσ", "MPa", "Range of stress that the detail endures")]:
    """Return the range of normal stress that a welded detail endures. The line holds below five million cycles.

    >>> round(normal_stress_range(category=115, cycles=250_000))
    200
    """
    gain: float = (REFERENCE_CYCLES / cycles) ** (1 / 3)
    return category * gain / PARTIAL_FACTOR


@formula(source="EN 1993-1-9")
def shear_stress_range(
    *, category: Category, cycles: Cycles
) -> Annotated[float, Symbol("Δτ", "MPa", "Range of shear that the detail endures")]:
    """Return the range of shear stress that a welded detail endures.

    >>> round(shear_stress_range(category=115, cycles=62_500))
    200
    """
    gain: float = (REFERENCE_CYCLES / cycles) ** (1 / 5)
    return category * gain / PARTIAL_FACTOR


@formula(source="")
def endurance_limit(
    *,
    strength: YieldStrength,
    tensile_strength: Annotated[float, Symbol("fu", "MPa", "Tensile strength, estimated")],
) -> EnduranceLimit:
    """Estimate the endurance limit of steel. The rule is empirical, and its 39 MPa is 400 kp/cm².

    >>> endurance_limit(strength=400, tensile_strength=600)
    264.0
    """
    return 0.225 * (strength + tensile_strength) + 39


@formula(source="Soderberg")
def soderberg_usage(
    *,
    peak: Stress,
    strength: YieldStrength,
    endurance: EnduranceLimit,
    notch_factor: Annotated[float, Symbol("Kf", "", "Notch factor, estimated")] = 1.0,
) -> Annotated[float, Symbol("u", "", "Share of Soderberg's line that is used")]:
    """Return the inverse of the safety factor on Soderberg's line. Mean and amplitude are each half of the peak.

    >>> soderberg_usage(peak=240, strength=300, endurance=200)
    1.0
    """
    return peak / (2 * strength) + notch_factor * peak / (2 * endurance)
