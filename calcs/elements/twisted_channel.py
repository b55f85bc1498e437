"""A channel that is loaded off its shear centre, by thin-walled theory (Roark: torsion with restrained warping)."""

import math
from dataclasses import dataclass

from calcs.standards.constants import POISSON

_SHEAR_OVER_YOUNG = 1 / (2 * (1 + POISSON))


@dataclass(frozen=True, kw_only=True)
class ThinChannel:
    """`depth` and `breadth` are to the middle of the walls, and `web` and `flange` are their thicknesses."""

    depth: float
    breadth: float
    web: float
    flange: float

    @property
    def shear_centre(self) -> float:
        """Its distance behind the middle of the web, in mm."""
        return 3 * self.breadth**2 * self.flange / (6 * self.breadth * self.flange + self.depth * self.web)

    @property
    def warping_constant(self) -> float:
        """Cw, in mm⁶."""
        flange_area = self.breadth * self.flange
        web_area = self.depth * self.web
        ratio = (3 * flange_area + 2 * web_area) / (6 * flange_area + web_area)
        return self.flange * self.breadth**3 * self.depth**2 / 12 * ratio

    @property
    def torsion_constant(self) -> float:
        """J of the open section, in mm⁴."""
        return (2 * self.breadth * self.flange**3 + self.depth * self.web**3) / 3

    @property
    def warping_modulus(self) -> float:
        """What a bimoment is divided by to give the stress at a flange's tip, in mm⁴."""
        return self.warping_constant / (self.depth * (self.breadth - self.shear_centre) / 2)


def box_torsion_constant(*, height: float, width: float, wall: float) -> float:
    """Return J of a hollow section from its outside sizes, in mm⁴ (Bredt).

    >>> box_torsion_constant(height=54, width=54, wall=4)
    500000.0
    """
    return 2 * wall * ((height - wall) * (width - wall)) ** 2 / (height + width - 2 * wall)


def bimoment(*, torque: float, span: float, torsion_constant: float, warping_constant: float) -> float:
    """Return the bimoment under a torque midway between ends that cannot twist, in N·mm².

    A short span only warps, so that it is a quarter of torque times span:

    >>> round(bimoment(torque=400, span=1, torsion_constant=3e4, warping_constant=1.2e9))
    100
    """
    decay = math.sqrt(_SHEAR_OVER_YOUNG * torsion_constant / warping_constant)
    return math.tanh(decay * span / 2) * torque / (2 * decay)
