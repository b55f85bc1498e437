"""The masses and centres of the lift's own parts, without the CAD kernel."""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from assemblies.machines.scissor_lift.mechanism import bodies
from assemblies.model import Group, Instance, Item
from calcs.core.check import all_pass
from calcs.errors import RamwrightError
from calcs.machines.scissor_lift import Duty, Sizes
from calcs.machines.scissor_lift.checks import all_checks
from calcs.machines.scissor_lift.estimate import bare_masses
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.loads import Masses, PointMass
from parts.part import Part
from parts.placement import ORIGIN, Vec3
from parts.volume import centre


class _MassProperties:
    """Works out masses and centres of gravity. It remembers the mass of each role."""

    def __init__(self) -> None:
        self._masses: dict[str, float] = {}

    def mass(self, item: Item) -> float:
        if item.role not in self._masses:
            self._masses[item.role] = self.total(item.children) if isinstance(item, Group) else item.mass
        return self._masses[item.role]

    def total(self, pieces: Sequence[Instance]) -> float:
        return sum(self.mass(piece.item) for piece in pieces)

    def centre(self, pieces: Sequence[Instance]) -> Vec3:
        points = [placement.point(self._own_centre(item)) for item, placement in pieces]
        x, y, z = np.average(points, axis=0, weights=[self.mass(piece.item) for piece in pieces]).tolist()
        return x, y, z

    def _own_centre(self, item: Item) -> Vec3:
        if isinstance(item, Group):
            return self.centre(item.children)
        if isinstance(item, Part):
            return centre(item.form)
        return item.envelope[0].placement.point(centre(item.envelope[0].form)) if item.envelope else ORIGIN

    def lumped(self, pieces: list[Instance], level: float) -> PointMass:
        x, _, z = self.centre(pieces)
        return PointMass(self.total(pieces), x, z - level)


@lru_cache(maxsize=64)
def _weighed(layout: Layout) -> Masses:
    found = bodies(layout, layout.highest)
    properties = _MassProperties()
    return Masses(
        platform=properties.lumped(found.platform, level=layout.stack_height(layout.highest)),
        stages=tuple(map(properties.total, found.stages)),
        cylinder=properties.total(found.cylinder),
        chassis=properties.lumped(found.chassis, level=0.0),
    )


def masses(duty: Duty, sizes: Sizes) -> Masses:
    """Return the masses of the raised lift. The power pack stands apart, and adds nothing to stability.

    Imposed sizes that leave the parts no shape fail their fit checks; the rest are then judged on the bare sections.
    """
    try:
        with np.errstate(all="ignore"):
            found = _weighed(Layout(duty, sizes).shape)
    except (ArithmeticError, ValueError, LookupError, RamwrightError):
        if _passes_on_bare_sections(duty, sizes):
            raise
        return bare_masses(duty, sizes)
    is_finite = math.isfinite(sum((*found.platform, *found.chassis, *found.stages, found.cylinder)))
    return found if is_finite else bare_masses(duty, sizes)


def _passes_on_bare_sections(duty: Duty, sizes: Sizes) -> bool:
    return all_pass(all_checks(duty, sizes, bare_masses(duty, sizes)))
