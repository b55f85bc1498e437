"""What the lift's weldments share."""

from assemblies.machines.welding import MAG, WIRE
from assemblies.model import Instance, Seam, Welding
from calcs.joints import Weld, WeldKind
from calcs.standards.sections import Section
from parts.part import Part
from parts.placement import Vec3, X, Z, along, at


def welding(level: str, inspection: str) -> Welding:
    preheat = "None above 5 °C; 100 °C where a piece is over 30 thick"
    return Welding(MAG, WIRE, preheat, level, inspection, "None")


def paint(colour: str, masked: str) -> str:
    return f"Blast Sa 2½; epoxy primer and polyurethane, 120 µm, {colour}. Mask {masked}"


def fillets(leg: float, length: float, runs: int, joins: tuple[Part, Part], *points: Vec3, **how: bool) -> Seam:
    weld = Weld(WeldKind.FILLET, leg, float(round(length)), runs, **how)
    return Seam(weld, (joins[0].role, joins[1].role), points)


def girth(section: Section) -> float:
    return 2 * (section.height + section.width)


def centred(part: Part, centre: Vec3, direction: Vec3, height: Vec3 = Z) -> Instance:
    """With the middle of its length at `centre`."""
    start = along(centre, direction, -part.form.length / 2)
    return Instance(part, at(*start, z_axis=direction, x_axis=X if direction == height else height))
