"""The parts that are cut and turned. A plate's outline has its origin in the middle of its lower edge."""

from collections.abc import Iterable

from calcs.machines.shop_press.checks import steel_of
from calcs.machines.shop_press.geometry import LEDGE, LIGHT_PLATE, SIDE_PLAY, TIE_DEPTH, Layout
from calcs.standards.fatigue_details import CUT_EDGE, LOADED_HOLE, SMOOTH_NOTCHES
from calcs.standards.steel import STRUCTURAL
from calcs.standards.tables import round_up
from parts.features import Chamfer, Feature, Holes, Radius, Step
from parts.forms import Plate, Turned
from parts.machining import tapped_through
from parts.outline import Outline, mirrored_polygon, rectangle
from parts.part import BLACKENED, BRIGHT, PAINT_BLUE, PAINT_ORANGE, Colour, Part
from parts.placement import MINUS_X, MINUS_Z, Vec2
from parts.treatments import BlackOxide

PIN_HEAD = 12.0  # its length
LINCH_PIN = 8.0
LINCH_PIN_GAP = 8.0  # from a beam's face to the middle of that pin
_ROPE_HOLE = 14.0
_ANCHOR_HOLE = 22.0
_ANCHOR_INSET = 35.0
_PIN_TAIL = 25.0
_CENTRES_TOLERANCE = 0.2


def _holes(diameter: float, thickness: float, places: Iterable[Vec2], tolerance: float | None = None) -> Holes:
    points = tuple((x, y, thickness) for x, y in places)
    return Holes(diameter=diameter, depth=thickness, points=points, direction=MINUS_Z, position_tolerance=tolerance)


def _standing(width: float, height: float) -> Outline:
    return rectangle(width, height, centre=(0, height / 2))


def _plate(
    role: str,
    name: str,
    outline: Outline,
    thickness: float,
    *features: Feature,
    notes: tuple[str, ...] = (),
    colour: Colour = PAINT_BLUE,
) -> Part:
    return Part(role, name, Plate(outline, thickness, features), STRUCTURAL, notes=notes, colour=colour)


def upright(press: Layout) -> Part:
    sizes = press.sizes
    places = [(0.0, level - sizes.foot_thickness) for level in (*press.pin_levels, press.crown_pin_level)]
    holes = _holes(press.hole, sizes.upright_thickness, places, _CENTRES_TOLERANCE)
    outline = _standing(sizes.upright_width, press.top - sizes.foot_thickness)
    notes = ("Drill all four clamped together, so that they share the load.", LOADED_HOLE.requirement)
    return _plate("upright", "Upright", outline, sizes.upright_thickness, holes, notes=notes)


def foot(press: Layout) -> Part:
    sizes = press.sizes
    places = [(0.0, way * (sizes.foot_length / 2 - _ANCHOR_INSET)) for way in (1, -1)]
    holes = _holes(_ANCHOR_HOLE, sizes.foot_thickness, places)
    return _plate("foot", "Foot", rectangle(press.foot_width, sizes.foot_length), sizes.foot_thickness, holes)


def tie(press: Layout) -> Part:
    return _plate("tie", "Tie", _standing(press.beam_length - 2 * LEDGE, TIE_DEPTH), LIGHT_PLATE)


def spacer(press: Layout) -> Part:
    hole = _holes(_ROPE_HOLE, LIGHT_PLATE, [(0, LEDGE + _ROPE_HOLE / 2)])
    return _plate("spacer", "Spacer", _standing(press.upright_gap, TIE_DEPTH), LIGHT_PLATE, hole)


def cross_plate(press: Layout) -> Part:
    height = press.sizes.beam_depth - 2 * LEDGE
    hole = _holes(_ROPE_HOLE, LIGHT_PLATE, [(0, height - LEDGE - _ROPE_HOLE / 2)])
    outline = _standing(press.beam_gap, height)
    return _plate("cross_plate", "Cross plate", outline, LIGHT_PLATE, hole, colour=PAINT_ORANGE)


def bed_plate(press: Layout) -> Part:
    """Make a plate of the bed. Its half-round seats keep it on the pins, and the pins in it."""
    sizes = press.sizes
    centre, radius, end = press.pin_centres / 2, press.hole / 2, press.beam_length / 2
    near, far = centre - radius, centre + radius
    seat = [(near, 0.0, 0.0), (near, radius, radius), (far, radius, radius), (far, 0.0, 0.0)]
    outline = mirrored_polygon([*seat, (end, 0.0, 0.0), (end, sizes.beam_depth, 0.0)])
    notes = ("Dress both plates clamped together, until their seats and their top edges agree.", CUT_EDGE.requirement)
    return _plate("bed_plate", "Bed plate", outline, sizes.beam_thickness, notes=notes, colour=PAINT_ORANGE)


def crown_plate(press: Layout) -> Part:
    sizes = press.sizes
    places = [(way * press.pin_centres / 2, sizes.beam_depth / 2) for way in (1, -1)]
    holes = _holes(press.hole, sizes.beam_thickness, places, _CENTRES_TOLERANCE)
    notes = ("Drill both clamped together, and dress their lower edges flat.", LOADED_HOLE.requirement)
    outline = _standing(press.beam_length, sizes.beam_depth)
    return _plate("crown_plate", "Crown plate", outline, sizes.beam_thickness, holes, notes=notes, colour=PAINT_ORANGE)


def ram_plate(press: Layout) -> Part:
    thickness = press.sizes.ram_plate_thickness
    bore = tapped_through(press.ram.collar_thread, depth=thickness, points=((0, 0, thickness),), direction=MINUS_Z)
    outline = rectangle(press.ram_plate_width, press.beam_width + 2 * LEDGE)
    notes = ("Buy [[ram]] first, and try its collar in the thread.", SMOOTH_NOTCHES)
    return _plate("ram_plate", "Ram's plate", outline, thickness, bore, notes=notes, colour=PAINT_ORANGE)


def v_block(press: Layout) -> Part:
    """Make a V-block, which bridges the bed. A lip at each end hangs below y = 0, outside the bed's plates."""
    sizes = press.sizes
    inside = press.beam_width / 2 + SIDE_PLAY
    end = inside + LEDGE - SIDE_PLAY
    top = sizes.v_block_depth + press.v_depth
    lip = [(inside, 0.0, 0.0), (inside, -LEDGE, 0.0), (end, -LEDGE, 0.0)]
    vee = [(press.v_depth, top, 0.0), (0.0, sizes.v_block_depth, round_up(press.v_depth / 4))]
    form = Plate(mirrored_polygon([*lip, (end, top, 0.0), *vee]), sizes.v_block_thickness)
    notes = ("Dress both blocks clamped together, to one height.", CUT_EDGE.requirement, SMOOTH_NOTCHES)
    return Part("v_block", "V-block", form, STRUCTURAL, notes=notes, coating=BlackOxide(), colour=BLACKENED)


def pin(press: Layout) -> Part:
    """Make a pin, with its head below z = PIN_HEAD."""
    diameter = press.sizes.pin_diameter
    head = Step(diameter + LEDGE, PIN_HEAD, start=Chamfer(2))
    shank = Step(diameter, press.beam_width + _PIN_TAIL, fit="h11", start=Radius(0.5), end=Chamfer(4, angle=30))
    level = PIN_HEAD + press.beam_width + LINCH_PIN_GAP
    hole = Holes(diameter=LINCH_PIN + 0.5, depth=diameter, points=((diameter / 2, 0, level),), direction=MINUS_X)
    return Part("pin", "Pin", Turned((head, shank), features=(hole,)), steel_of(press, "pin").grade, colour=BRIGHT)
