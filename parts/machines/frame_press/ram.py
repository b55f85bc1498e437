"""The slabs that carry the press's force, and the rod's coupling. Each has its underside at z = 0."""

from calcs.machines.frame_press.geometry import GUIDE_POCKET, Layout
from calcs.machines.frame_press.steel import steel_of
from calcs.standards.fasteners import cap_screw
from calcs.standards.materials import material
from calcs.standards.steel import CARBON
from calcs.standards.threads import metric
from parts.features import (
    Bottom,
    Face,
    Holes,
    Step,
    circle_points,
)
from parts.fittings import split_ring_half
from parts.forms import Plate, Turned
from parts.machines.common import ORANGE
from parts.machines.frame_press.common import both_faces, counterbored, steel_part
from parts.machining import blind_tapped, tapped_through
from parts.outline import rectangle
from parts.part import PAINT_ORANGE, Part, Supply
from parts.placement import MINUS_Z, ORIGIN, Z
from parts.treatments import EdgePaint

_EDGES_PAINTED = EdgePaint(ORANGE)


def _cutting_notes(grade: str) -> tuple[str, ...]:
    return () if material(grade).weldable else ("Saw, or flame cut at a preheat of 200 °C and cool slowly.",)


def saddle(press: Layout) -> Part:
    """Make the slab on the crown to which the cylinder's flange is screwed."""
    sizes = press.sizes
    flange = press.ram.flange
    circle = press.flange_circle
    thickness = sizes.saddle_thickness
    features = (
        *both_faces(thickness),
        Holes(diameter=flange.support_hole, depth=thickness, points=(ORIGIN,), direction=Z),
        blind_tapped(
            flange.screw,
            thread_depth=press.flange_fixing.thread_depth,
            points=circle_points(circle, 0),
            direction=Z,
            circle=circle,
        ),
        counterbored(press.saddle_fixing, thickness, tuple((x, y, 0) for x, y in press.seat_points), Z),
    )
    form = Plate(rectangle(press.saddle_length, sizes.beam_spacing), thickness, features)
    notes = _cutting_notes(sizes.saddle_material)
    return steel_part(press, "saddle", "Saddle", form, *notes, coating=_EDGES_PAINTED, colour=PAINT_ORANGE)


def bolster(press: Layout) -> Part:
    """Make the slab on the bed that carries the work."""
    thickness = press.sizes.bolster_thickness
    screws = counterbored(
        press.bolster_fixing, thickness, tuple((x, y, thickness) for x, y in press.seat_points), MINUS_Z
    )
    form = Plate(rectangle(press.bolster_length, press.bolster_width), thickness, (*both_faces(thickness), screws))
    return steel_part(press, "bolster", "Bolster", form, *_cutting_notes(press.sizes.bolster_material))


def table(press: Layout) -> Part:
    """Make the moving slab that is coupled to the piston rod and carries the guide rods."""
    sizes = press.sizes
    circle = press.coupling_circle
    thread = metric(press.sizes.coupling_screw_diameter)
    thickness = sizes.table_thickness
    ends = (press.duty.span / 2, -press.duty.span / 2)
    pockets = tuple((x, 0.0, thickness) for x in ends)
    features = (
        *both_faces(thickness),
        tapped_through(
            thread, depth=thickness, points=circle_points(circle, thickness), direction=MINUS_Z, circle=circle
        ),
        Holes(
            diameter=sizes.guide_rod_diameter,
            depth=GUIDE_POCKET,
            points=pockets,
            direction=MINUS_Z,
            bottom=Bottom.FLAT,
            fit="H7",
            position_tolerance=0.2,
            note="Floors parallel to A within 0.01",
        ),
        counterbored(
            press.guide_fixing, thickness - GUIDE_POCKET, tuple((x, 0, 0) for x in ends), Z, bottom=Bottom.BREAKS_IN
        ),
    )
    form = Plate(rectangle(press.table_length, press.table_width), thickness, features)
    notes = _cutting_notes(sizes.table_material)
    return steel_part(press, "table", "Table", form, *notes, coating=_EDGES_PAINTED, colour=PAINT_ORANGE)


def anchor_ring(press: Layout) -> Part:
    """Make the ring that spaces the split ring from the table, round the collar of the rod."""
    height = press.anchor_height
    circle = press.coupling_circle
    hole = cap_screw(press.sizes.coupling_screw_diameter).clearance_hole
    features = (
        Holes(diameter=hole, depth=height, points=circle_points(circle, 0), direction=Z, circle=circle),
        Face(height, limits=(0.1, 0.0)),
    )
    form = Turned((Step(press.ring_outside, height),), (Step(press.ring_bore, height),), features)
    note = "It must stand 0.1 to 0.3 higher than the collar of the delivered rod."
    return Part("anchor_ring", "Anchor ring", form, CARBON, supply=Supply.PLATE, notes=(note,))


def split_ring(press: Layout) -> Part:
    return split_ring_half(
        steel_of(press, "split_ring").grade,
        outside=press.ring_outside,
        bore=press.ring_bore,
        thickness=press.sizes.split_ring_thickness,
        lip_bore=press.lip_bore,
        lip_thickness=press.lip_thickness,
        circle=press.coupling_circle,
        screw=press.sizes.coupling_screw_diameter,
    )
