"""The pieces of a side frame. The press's opening lies towards -X."""

from calcs.machines.frame_press.geometry import BASE_THICKNESS, BLOCK_MARGIN, BUSH_SCREW, Layout
from calcs.standards.fasteners import cap_screw
from calcs.standards.steel import STRUCTURAL
from calcs.standards.stock import MILLING
from calcs.standards.threads import metric
from parts.features import Bottom, Face, Holes, Side, Stage, circle_points
from parts.forms import Member, Plate
from parts.machines.common import ANCHOR
from parts.machines.frame_press.common import EDGE_ALLOWANCE, steel_part
from parts.machining import blind_tapped
from parts.outline import rectangle
from parts.part import PAINT_BLUE, Part
from parts.placement import MINUS_Z, X

_LATER = Stage.AFTER_WELDING
BASE_MARGIN = 60.0  # beyond the post
LOWER_TIE_DEPTH, LOWER_TIE_THICKNESS = 150.0, 20.0
BUSH_FLOAT = 1.0  # each way, so that a bush can be set to its rod


def post(press: Layout) -> Part:
    """From the top of its base plate."""
    section, hole = press.post, cap_screw(press.sizes.end_screw_diameter).clearance_hole
    levels = [centre + row - BASE_THICKNESS for centre in press.girder_levels for row in press.end_rows]
    points = tuple((-section.height / 2, way * press.end_gauge / 2, level) for level in levels for way in (1, -1))
    holes = Holes(hole, section.flange, points, X, Bottom.BREAKS_IN, stage=_LATER, position_tolerance=0.3)
    form = Member(section, press.post_top - BASE_THICKNESS, features=(holes,))
    return steel_part(
        press, "post", "Post", form, "Pick lengths that are straight within 1 per metre.", colour=PAINT_BLUE
    )


def block(press: Layout) -> Part:
    """Its side at -Y bears on an end plate."""
    bearing = Side(0, stage=_LATER, allowance=EDGE_ALLOWANCE)
    form = Plate(rectangle(press.block_width, press.sizes.block_length), press.sizes.end_plate_thickness, (bearing,))
    return steel_part(press, "block", "Shear block", form, colour=PAINT_BLUE)


def base_plate(press: Layout) -> Part:
    length, width = press.post.height + 2 * BASE_MARGIN, press.post.width + 2 * BASE_MARGIN
    x, y = (length - BASE_MARGIN) / 2, (width - BASE_MARGIN) / 2
    points = tuple((i * x, j * y, BASE_THICKNESS) for i in (1, -1) for j in (1, -1))
    form = Plate(rectangle(length, width), BASE_THICKNESS, (Holes(ANCHOR + 2, BASE_THICKNESS, points, MINUS_Z),))
    return Part("base_plate", "Base plate", form, STRUCTURAL, colour=PAINT_BLUE)


def guide_tie(press: Layout) -> Part:
    """From web to web."""
    thickness, circle, thread = press.tie_thickness, press.bush_circle, metric(BUSH_SCREW)
    screws = circle_points(circle, thickness)
    features = (
        Face(thickness, stage=_LATER, allowance=MILLING, note="Stop 15 short of the welds"),
        Holes(press.bush_outside + 2 * BUSH_FLOAT, thickness, ((0, 0, thickness),), MINUS_Z, stage=_LATER),
        blind_tapped(thread, press.bush_fixing.thread_depth, screws, MINUS_Z, circle=circle, stage=_LATER),
    )
    outline = rectangle(press.post.web_flat, press.sizes.beam_spacing - press.post.web)
    return Part("guide_tie", "Guide tie", Plate(outline, thickness, features), STRUCTURAL, colour=PAINT_BLUE)


def lower_tie_length(press: Layout) -> float:
    return press.sizes.beam_spacing + press.post.width - 2 * BLOCK_MARGIN


def lower_tie(press: Layout) -> Part:
    form = Plate(rectangle(lower_tie_length(press), LOWER_TIE_DEPTH), LOWER_TIE_THICKNESS)
    return Part("lower_tie", "Lower tie", form, STRUCTURAL, colour=PAINT_BLUE)
