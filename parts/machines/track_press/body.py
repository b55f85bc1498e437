"""The pieces of the welded C body."""

from calcs.machines.track_press.geometry import NOSE_LENGTH, Layout
from parts.features import (
    Boss,
    Characteristic,
    Face,
    GeometricTolerance,
    Holes,
    Radius,
    Recess,
    RecessKind,
    Side,
    Span,
    Stage,
    Step,
)
from parts.forms import Block, Plate
from parts.machining import blind_tapped
from parts.outline import polygon, rectangle
from parts.part import PAINT_BLUE, Part
from parts.placement import MINUS_Y, MINUS_Z, Vec3, Z

EDGE_ALLOWANCE = 3.0


def eye_hole(press: Layout, point: Vec3, direction: Vec3) -> Holes:
    """Countersunk, so that the radius under a collar clears the first turn."""
    thread = press.eye.thread
    mouth = Recess(RecessKind.COUNTERSINK, thread.major + 1)
    return blind_tapped(thread, press.eye_thread_depth, (point,), direction, recess=mouth)


def c_plate(press: Layout) -> Part:
    """The origin is on the pin's axis, in the middle of the window."""
    sizes = press.sizes
    radius, depth, thickness = sizes.c_corner_radius, sizes.c_plate_depth, sizes.c_plate_thickness
    inner, outer, top = press.window / 2, press.window / 2 + depth, sizes.block_height / 2
    floor, bottom = -sizes.throat, -press.axis_height
    outside = [(-outer, top), (-outer, bottom, radius + depth), (outer, bottom, radius + depth), (outer, top)]
    window = [(inner, top), (inner, floor, radius), (-inner, floor, radius), (-inner, top)]
    eye = (press.body_eye_station - press.window_centre, top, thickness / 2)
    # The whole window is milled: a cut that stopped at a radius would leave a notch where the stress is highest.
    features = (
        Side(4, allowance=EDGE_ALLOWANCE, roughness=3.2, datum="A"),
        Side(5, allowance=EDGE_ALLOWANCE, roughness=3.2),
        Side(
            6,
            allowance=EDGE_ALLOWANCE,
            roughness=3.2,
            control=GeometricTolerance(Characteristic.PARALLELISM, 0.1, ("A",)),
        ),
        Span(4, 6, (0.3, 0.0)),
        Side(3, allowance=EDGE_ALLOWANCE),
        Side(7, allowance=EDGE_ALLOWANCE),
        eye_hole(press, eye, MINUS_Y),
    )
    notes = (
        "Mill both plates clamped together, the window's radii included.",
        "No step, notch, stamp or weld in the window's radii.",
    )
    form = Plate(polygon([*outside, *window]), thickness, features)
    return Part("c_plate", "C plate", form, sizes.c_plate_material, notes=notes, colour=PAINT_BLUE)


def joining_plate(press: Layout) -> Part:
    sizes = press.sizes
    edges = (Side(0, allowance=EDGE_ALLOWANCE), Side(2, allowance=EDGE_ALLOWANCE), Span(0, 2, (0.5, 0.0)))
    form = Plate(rectangle(sizes.joining_plate_length, sizes.c_plate_gap), sizes.joining_plate_thickness, edges)
    grade = sizes.c_plate_material
    return Part("joining_plate", "Joining plate", form, grade, colour=PAINT_BLUE)


def _seat() -> Face:
    return Face(
        0,
        MINUS_Z,
        roughness=3.2,
        control=GeometricTolerance(Characteristic.FLATNESS, 0.05),
        note="Bears on [[c_plate]]",
    )


def crosshead(press: Layout) -> Part:
    """Its face on the C's arms is at z = 0."""
    sizes, thread = press.sizes, press.rod_thread
    thickness, half = sizes.crosshead_thickness, sizes.tie_rod_spacing / 2
    guide = Holes(
        press.guide_bore,
        thickness,
        ((0, 0, 0),),
        Z,
        stage=Stage.AFTER_WELDING,
        fit="H10",
        roughness=1.6,
        datum="A",
    )
    rods = Holes(
        thread.minor,
        thickness,
        ((-half, 0, 0), (half, 0, 0)),
        Z,
        thread=thread,
        position_tolerance=0.2,
        stage=Stage.AFTER_WELDING,
        control=GeometricTolerance(Characteristic.PARALLELISM, 0.05, ("A",), diametral=True),
    )
    form = Block(rectangle(press.yoke_length, sizes.block_height), thickness, (_seat(), guide, rods))
    return Part("crosshead", "Crosshead", form, sizes.crosshead_material, colour=PAINT_BLUE)


def anvil(press: Layout) -> Part:
    """Its face on the C's arms is at z = 0, and its nose points along +Z."""
    sizes = press.sizes
    thickness, overall = sizes.anvil_thickness, sizes.anvil_thickness + NOSE_LENGTH
    nose = Boss((0, 0, thickness), Z, (Step(sizes.anvil_nose_diameter, NOSE_LENGTH, start=Radius(2)),))
    square = GeometricTolerance(Characteristic.PERPENDICULARITY, 0.1, ("A",))
    nose_face = Face(overall, stage=Stage.AFTER_WELDING, allowance=1, roughness=3.2, control=square)
    in_line = GeometricTolerance(Characteristic.COAXIALITY, 0.2, ("A",), diametral=True)
    bore = Holes(press.anvil_bore, overall, ((0, 0, 0),), Z, stage=Stage.AFTER_WELDING, control=in_line)
    form = Block(rectangle(press.body_width, sizes.block_height), thickness, (_seat(), nose, nose_face, bore))
    return Part("anvil", "Anvil", form, sizes.anvil_material, colour=PAINT_BLUE)
