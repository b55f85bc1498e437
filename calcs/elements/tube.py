"""A thick-walled tube or hub under a pressure in its bore."""

from dataclasses import dataclass

from calcs.core.check import Check
from calcs.core.formula import formula
from calcs.core.symbols import EquivalentStress, Inside, Outside, Pressure
from calcs.elements.areas import over_section
from calcs.elements.member import Member


@dataclass(frozen=True, kw_only=True)
class Tube:
    member: Member
    outside: float
    bore: float

    def under_pressure(self, check_id: str, title: str, *, pressure: float) -> Check:
        """Check the stress at the bore, where it is greatest."""
        return self.member.stress(check_id, title, bore_stress(pressure=pressure, outside=self.outside, bore=self.bore))


@formula(source="Lamé; Tresca")
def bore_stress(*, pressure: Pressure, outside: Outside, bore: Inside) -> EquivalentStress:
    """Return the hoop stress less the radial stress, at the bore.

    >>> bore_stress(pressure=3, outside=20, bore=10)
    8.0
    """
    return over_section(2 * pressure * outside**2, outside**2 - bore**2)
