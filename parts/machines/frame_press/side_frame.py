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

BASE_MARGIN = 60.0  # beyond the post
LOWER_TIE_DEPTH = 150.0
LOWER_TIE_THICKNESS = 20.0
BUSH_FLOAT = 1.0  # each way, so that a bush can be set to its rod
_ANCHOR_HOLE = ANCHOR + 2


def post(press: Layout) -> Part:
    """Make a post, with z = 0 on the top of its base plate."""
    section = press.post
    hole = cap_screw(press.sizes.end_screw_diameter).clearance_hole
    levels = [centre + row - BASE_THICKNESS for centre in press.girder_levels for row in press.end_rows]
    points = tuple((-section.height / 2, way * press.end_gauge / 2, level) for level in levels for way in (1, -1))
    holes = Holes(
        diameter=hole,
        depth=section.flange,
        points=points,
        direction=X,
        bottom=Bottom.BREAKS_IN,
        stage=Stage.AFTER_WELDING,
        position_tolerance=0.3,
    )
    form = Member(section, press.post_top - BASE_THICKNESS, features=(holes,))
    return steel_part(
        press, "post", "Post", form, "Pick lengths that are straight within 1 per metre.", colour=PAINT_BLUE
    )


def block(press: Layout) -> Part:
    """Make a shear block, whose side at -Y bears on an end plate."""
    bearing = Side(0, stage=Stage.AFTER_WELDING, allowance=EDGE_ALLOWANCE)
    form = Plate(rectangle(press.block_width, press.sizes.block_length), press.sizes.end_plate_thickness, (bearing,))
    return steel_part(press, "block", "Shear block", form, colour=PAINT_BLUE)


def base_plate(press: Layout) -> Part:
    length = press.post.height + 2 * BASE_MARGIN
    width = press.post.width + 2 * BASE_MARGIN
    x = (length - BASE_MARGIN) / 2
    y = (width - BASE_MARGIN) / 2
    points = tuple((i * x, j * y, BASE_THICKNESS) for i in (1, -1) for j in (1, -1))
    form = Plate(
        rectangle(length, width),
        BASE_THICKNESS,
        (Holes(diameter=_ANCHOR_HOLE, depth=BASE_THICKNESS, points=points, direction=MINUS_Z),),
    )
    return Part("base_plate", "Base plate", form, STRUCTURAL, colour=PAINT_BLUE)


def guide_tie(press: Layout) -> Part:
    """Make the plate that holds a guide bush, and runs from the web of one post to that of the other."""
    thickness = press.tie_thickness
    circle = press.bush_circle
    thread = metric(BUSH_SCREW)
    screws = circle_points(circle, thickness)
    features = (
        Face(thickness, stage=Stage.AFTER_WELDING, allowance=MILLING, note="Stop 15 short of the welds"),
        Holes(
            diameter=press.bush_outside + 2 * BUSH_FLOAT,
            depth=thickness,
            points=((0, 0, thickness),),
            direction=MINUS_Z,
            stage=Stage.AFTER_WELDING,
        ),
        blind_tapped(
            thread,
            thread_depth=press.bush_fixing.thread_depth,
            points=screws,
            direction=MINUS_Z,
            circle=circle,
            stage=Stage.AFTER_WELDING,
        ),
    )
    outline = rectangle(width=press.post.web_flat, height=press.sizes.beam_spacing - press.post.web)
    return Part("guide_tie", "Guide tie", Plate(outline, thickness, features), STRUCTURAL, colour=PAINT_BLUE)


def lower_tie_length(press: Layout) -> float:
    return press.sizes.beam_spacing + press.post.width - 2 * BLOCK_MARGIN


def lower_tie(press: Layout) -> Part:
    form = Plate(rectangle(width=lower_tie_length(press), height=LOWER_TIE_DEPTH), LOWER_TIE_THICKNESS)
    return Part("lower_tie", "Lower tie", form, STRUCTURAL, colour=PAINT_BLUE)
