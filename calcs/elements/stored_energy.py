"""The energy that a loaded press holds, and the part of it that a piece can get when it lets go. It is in N·mm."""

from typing import Annotated

from calcs.core.formula import formula
from calcs.core.symbols import Pressure
from calcs.core.term import Symbol

OIL_IN_A_HOSE = 1400.0  # MPa: an estimate of its bulk modulus, which allows for the swelling of the barrel and the hose

Energy = Annotated[float, Symbol("W", "N·mm", "Energy")]
Mass = Annotated[float, Symbol("m", "kg", "Mass")]


@formula(source="")
def oil_energy(
    *,
    pressure: Pressure,
    volume: Annotated[float, Symbol("V", "mm³", "Oil under pressure")],
    bulk_modulus: Annotated[float, Symbol("K", "MPa", "Bulk modulus of the oil")],
) -> Annotated[float, Symbol("Wo", "N·mm", "Energy in the oil")]:
    """Return the energy of compressed oil.

    >>> oil_energy(pressure=70, volume=1e6, bulk_modulus=1400)
    1750000.0
    """
    return pressure**2 * volume / (2 * bulk_modulus)


@formula(source="Conservation of energy")
def thrown_energy(
    *,
    in_steel: Energy,
    in_oil: Energy,
    thrown_mass: Mass,
    train_mass: Mass,
) -> Annotated[float, Symbol("Wp", "N·mm", "Energy that the thrown piece can get")]:
    """Return the most energy that a thrown piece can get.

    It may get all that the steel holds. The oil drives the push train and the piece at one speed, so they share its
    energy by their masses.

    >>> thrown_energy(in_steel=1000, in_oil=4000, thrown_mass=4, train_mass=36)
    1400.0
    """
    return in_steel + in_oil * thrown_mass / (thrown_mass + train_mass)
