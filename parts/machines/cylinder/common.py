"""What the cylinder's part definitions share."""

from typing import Any

from calcs.machines.cylinder import Parent, role_in
from calcs.machines.cylinder.details import Seat
from calcs.machines.cylinder.geometry import Layout
from calcs.machines.cylinder.interface import Opening
from calcs.machines.cylinder.steel import steel_of
from calcs.standards.seals import LEAD_IN_ANGLE
from parts.features import Chamfer, ChamferPurpose, Characteristic, GeometricTolerance, Groove, Holes
from parts.forms import Form
from parts.machines.common import BLUE
from parts.machines.cylinder.seals import SealDuty, seal_duty, seal_name
from parts.machining import port_hole
from parts.part import Part
from parts.placement import scaled
from parts.treatments import Paint

RUN_OUT = GeometricTolerance(Characteristic.RUN_OUT, 0.05, ("A",))
SQUARE = GeometricTolerance(Characteristic.PERPENDICULARITY, 0.05, ("A",))
PIVOT_SQUARE = GeometricTolerance(Characteristic.PERPENDICULARITY, 0.1, ("A",), per_length=100)
HOLE_POSITION = GeometricTolerance(Characteristic.POSITION, 0.4, ("A",), diametral=True)
PAINT = Paint(BLUE, masked="bores, ports, threads and machined faces")


def mention(parent: Parent, role: str) -> str:
    return f"[[{role_in(parent, role)}]]"


def steel_part(layout: Layout, parent: Parent, role: str, name: str, form: Form, *notes: str, **more: Any) -> Part:
    """Of the steel that the checks assumed."""
    return Part(role_in(parent, role), name, form, steel_of(layout, role).grade, notes=notes, **more)


def lead_in(length: float) -> Chamfer:
    return Chamfer(length, LEAD_IN_ANGLE, purpose=ChamferPurpose.SEAL_LEAD_IN)


def seal_grooves(parent: Parent, seats: dict[str, tuple[Seat, ...]]) -> tuple[Groove, ...]:
    return tuple(_groove(parent, role, seat) for role, alike in seats.items() for seat in alike)


def _groove(parent: Parent, role: str, seat: Seat) -> Groove:
    """A guide's floor sets the clearance of metal to metal, so it is held closer than a seal's."""
    inside = seat.floor > seat.sealed
    duty = seal_duty(role)
    return Groove(
        seat.start,
        seat.width,
        seat.floor,
        inside,
        width_limits=(0.2, 0.0),
        greatest_radius=0.3,
        flank_roughness=3.2,
        fit=("H" if inside else "h") + ("8" if duty is SealDuty.GUIDE else "9"),
        roughness=0.8 if duty is SealDuty.SLIDING_SEAL else 1.6,
        note=f"{seal_name(role)} {mention(parent, role)}",
    )


def port(opening: Opening, name: str, origin: float, reach: float, **more: Any) -> Holes:
    """In a part whose own z = 0 lies at the level `origin`."""
    x, y, level = opening.point
    # Rounded, so that the heads of cylinders with different strokes are equal to the last bit.
    point, inwards = (x, y, round(level - origin, 6)), scaled(opening.outwards, -1)
    depth = opening.spot_face_depth
    return port_hole(opening.port, point, inwards, spot_face_depth=depth, reach=reach, note=f"Port {name}", **more)
