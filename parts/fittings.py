"""Parts that several machines have in the same shape."""

from calcs.elements.joints import BoltCircle
from calcs.standards.fasteners import cap_screw
from calcs.standards.materials import material
from parts.features import Chamfer, Face, Holes, Step, circle_points
from parts.forms import Turned
from parts.part import BRONZE, Bought, Charge, EnvelopeSolid, Part, Supply
from parts.placement import MINUS_Z, Vec3, Z
from parts.volume import volume

_THINNEST_STEP = 0.01


def bronze_bush(
    role: str, name: str, bore: float, outside: float, length: float, *, lubrication: str, mouth: float = 0.0
) -> Bought:
    """Return a plain bronze bush. `mouth` chamfers its bore at z = 0, to clear the root of a journal."""
    form = Turned((Step(outside, length),), (Step(bore, length, start=Chamfer(mouth) if mouth else None),))
    grade = material("CuSn12")
    mass = grade.mass_of(volume(form))
    designation = f"Plain bush {bore:g} × {outside:g} × {length:g}, {grade.name}, outside r6, with {lubrication}"
    if mouth:
        designation += f", bore chamfered {mouth:g} × 45° at one end"
    charges = (Charge("bronze bush, each"), Charge("bronze bush, by mass", mass))
    return Bought(
        role,
        name,
        designation=designation,
        charges=charges,
        mass=mass,
        envelope=(EnvelopeSolid(form),),
        material=grade.name,
        sectioned=True,
        colour=BRONZE,
    )


def half_circle_points(circle: BoltCircle, level: float) -> tuple[Vec3, ...]:
    """Return the centres of those holes of a bolt circle that lie on the side of +X."""
    return tuple(point for point in circle_points(circle, level) if point[0] > 0)


def split_ring_half(
    grade: str,
    outside: float,
    bore: float,
    thickness: float,
    *,
    lip_bore: float,
    lip_thickness: float,
    lip_start: float = 0.0,
    circle: BoltCircle,
    screw: float,
) -> Part:
    """Return half of a split ring, whose lip enters the groove of a rod. It lies about +X, with its seat on z = 0."""
    lip = min(lip_thickness, thickness - lip_start)
    above = round(thickness - lip_start - lip, 6)
    steps = Step(bore, lip_start), Step(lip_bore, lip, limits=(0.2, 0.0)), Step(bore, above)
    inside = tuple(step for step in steps if step.length >= _THINNEST_STEP or step.limits)
    holes = Holes(
        diameter=cap_screw(screw).clearance_hole,
        depth=thickness,
        points=half_circle_points(circle, 0),
        direction=Z,
        circle=circle,
    )
    flank = Face(lip_start, normal=MINUS_Z, limits=(0.1, -0.1)) if lip_start else Face(lip, limits=(0.0, -0.1))
    form = Turned((Step(outside, thickness),), inside, (holes, flank), sector=180)
    return Part(
        "split_ring", "Split ring half", form, grade, supply=Supply.PLATE, notes=("The saw's kerf may take up to 3.",)
    )
