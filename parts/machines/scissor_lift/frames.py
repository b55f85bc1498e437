"""The pieces of the platform, its guards and the chassis."""

from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.geometry import Layout
from calcs.standards.fasteners import cap_screw
from calcs.standards.sections import Section
from calcs.standards.threads import metric
from parts.features import Bottom, Holes
from parts.forms import Member, Plate
from parts.machines.scissor_lift.stack import dado_bolt_points, holed_member
from parts.outline import rectangle
from parts.part import PAINT_BLUE, Colour, Part
from parts.placement import ORIGIN, X, Y, Z

RAIL_OVERHANG = 15.0  # of a bottom rail beyond the outrigger, for the sill's weld
OUTRIGGER_OVERHANG = 55.0
FOOT_PLATE_LENGTH, FOOT_PLATE_THICKNESS = 80.0, 25.0
TOE_BOARD_THICKNESS = 3.0
SLEEVE_LENGTH = 80.0
_POST_ABOVE_RAIL = 10.0
_YELLOW: Colour = (0.95, 0.78, 0.1)


def _member(role: str, name: str, section: Section, length: float, grade: str, *holes: Holes) -> Part:
    return Part(role, name, Member(section, round(length, 2), features=holes), grade, colour=PAINT_BLUE)


def _plate(role: str, name: str, sizes: tuple[float, float, float], grade: str, *holes: Holes) -> Part:
    length, width, thickness = (round(size, 2) for size in sizes)
    return Part(role, name, Plate(rectangle(length, width), thickness, holes), grade, colour=PAINT_BLUE)


def _rail(layout: Layout, role: str, name: str, length: float) -> Part:
    """Centred on the platform, with z = 0 at the fixed end."""
    rail, pivot = layout.rail, length / 2 - layout.middle
    points = tuple((up, -rail.width / 2, round(pivot + along, 2)) for along, up in dado_bolt_points(layout))
    holes = Holes(
        cap_screw(layout.sizes.dado_bolt_diameter).clearance_hole, rail.web, points, Y, position_tolerance=0.2
    )
    return _member(role, name, rail, length, layout.sizes.rail_material, holes)


def top_rail(layout: Layout) -> Part:
    return _rail(layout, "top_rail", "Top rail", layout.platform_length)


def bottom_rail(layout: Layout) -> Part:
    return _rail(
        layout, "bottom_rail", "Bottom rail", layout.sizes.wheelbase + layout.outrigger.width + 2 * RAIL_OVERHANG
    )


def packer_width(layout: Layout) -> float:
    return layout.rail.width - 2 * (details.DECK_WELD + 1)


def packer(layout: Layout) -> Part:
    """As long as its cross member is wide, so that it bears on both walls."""
    sizes = layout.cross_member.width, packer_width(layout), layout.packer
    return _plate("packer", "Packer", sizes, layout.sizes.rail_material)


def sill(layout: Layout) -> Part:
    return _member("sill", "Sill", layout.sill, bottom_rail(layout).form.length, layout.sizes.frame_material)


def cross_member(layout: Layout) -> Part:
    width, grade = layout.platform_width, layout.sizes.frame_material
    return _member("cross_member", "Cross member", layout.cross_member, width, grade)


def deck(layout: Layout) -> Part:
    sizes = layout.deck_length, layout.platform_width, layout.sizes.deck_thickness
    return _plate("deck", "Deck plate", sizes, layout.sizes.deck_material)


def _guard(layout: Layout, role: str, name: str, section: Section, length: float) -> Part:
    return Part(role, name, Member(section, round(length, 2)), layout.sizes.guard_material or "", colour=_YELLOW)


def guard_post(layout: Layout) -> Part:
    length = layout.floor_level + details.TOP_RAIL + _POST_ABOVE_RAIL - layout.rail.height / 2
    return _guard(layout, "guard_post", "Guard post", layout.guard_post, length)


def side_rail(layout: Layout) -> Part:
    return _guard(layout, "side_rail", "Side guard rail", layout.guard_rail, layout.deck_length)


def end_rail(layout: Layout) -> Part:
    return _guard(
        layout, "end_rail", "End guard rail", layout.guard_rail, 2 * layout.rail_offset - layout.guard_post.width
    )


def sleeve(layout: Layout) -> Part:
    return _guard(layout, "sleeve", "Entry bar sleeve", details.sleeve_over(layout.guard_post), SLEEVE_LENGTH)


def entry_rail(layout: Layout) -> Part:
    length = 2 * layout.rail_offset - details.sleeve_over(layout.guard_post).width
    return _guard(layout, "entry_rail", "Entry rail", layout.guard_rail, length)


def toe_board(layout: Layout, *, at_end: bool) -> Part:
    length = round(2 * layout.rail_offset - TOE_BOARD_THICKNESS if at_end else layout.deck_length, 2)
    names = ("end_toe_board", "End toe board") if at_end else ("side_toe_board", "Side toe board")
    return Part(*names, Plate(rectangle(length, details.TOE_BOARD), TOE_BOARD_THICKNESS), "S235", colour=_YELLOW)


def outrigger(layout: Layout) -> Part:
    """Its underside is at -X."""
    beam, track = layout.outrigger, layout.sizes.track
    points = tuple((-beam.height / 2, 0.0, OUTRIGGER_OVERHANG + level) for level in (0.0, track))
    holes = Holes(cap_screw(layout.sizes.foot_diameter).clearance_hole, beam.wall, points, X, Bottom.BREAKS_IN)
    return _member("outrigger", "Outrigger", beam, track + 2 * OUTRIGGER_OVERHANG, layout.sizes.frame_material, holes)


def foot_plate(layout: Layout) -> Part:
    thread = metric(layout.sizes.foot_diameter)
    hole = Holes(thread.minor, FOOT_PLATE_THICKNESS, (ORIGIN,), Z, thread=thread)
    sizes = layout.outrigger.width, FOOT_PLATE_LENGTH, FOOT_PLATE_THICKNESS
    return _plate("foot_plate", "Foot plate", sizes, layout.sizes.rail_material, hole)


def rest_post(layout: Layout) -> Part:
    """Its top stays open, to bear on the rail."""
    post, length = layout.rest_post, layout.rest_post_length
    point = (-post.height / 2, 0.0, min(15.0, length / 2))
    drain = Holes(6.0, post.wall, (point,), X, Bottom.BREAKS_IN, note="drain; this end down")
    return _member("rest_post", "Rest post", post, length, layout.sizes.frame_material, drain)


def anchor_beam(layout: Layout) -> Part:
    width, grade = layout.platform_width, layout.sizes.frame_material
    return _member("anchor_beam", "Anchor beam", layout.anchor_beam, width, grade)


def anchor_arm(layout: Layout) -> Part:
    behind, ahead = layout.anchor_gaps
    return holed_member(layout, "anchor_arm", "Anchor arm", behind + ahead, {"cylinder_boss": (behind,)}, PAINT_BLUE)


def ballast(layout: Layout) -> Part:
    return _plate("ballast", "Ballast", (layout.ballast_reach, layout.sizes.track, layout.ballast_thickness), "S235")
