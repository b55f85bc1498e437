"""What the lift's weldments share."""

from collections.abc import Iterable

from assemblies.machines.welding import MAG, WIRE, preheat
from assemblies.model import Instance, Seam, Welding
from calcs.elements.joints import Weld, WeldKind
from calcs.standards.sections import Section
from parts.part import Part
from parts.placement import Vec3
from parts.treatments import AsWelded


def welding(children: Iterable[Instance], level: str, inspection: str) -> Welding:
    return Welding(MAG, WIRE, preheat(children), level, inspection, stress_relief=AsWelded())


def fillets(leg: float, length: float, runs: int, joins: tuple[Part, Part], *points: Vec3, **how: bool) -> Seam:
    weld = Weld(WeldKind.FILLET, leg, float(round(length)), runs, **how)
    return Seam(weld, (joins[0].role, joins[1].role), points)


def girth(section: Section) -> float:
    return 2 * (section.height + section.width)
