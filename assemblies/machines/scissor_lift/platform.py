"""The platform with its guards, and the entry bar. Z is up from the top pins."""

from collections.abc import Iterator
from functools import lru_cache

from assemblies.machines.placing import centred
from assemblies.machines.scissor_lift.welding import fillets, girth, welding
from assemblies.model import Instance, Measure, Seam, View, Weldment
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.details import DECK_WELD
from calcs.machines.scissor_lift.geometry import Layout
from parts.machines.common import BLUE, YELLOW
from parts.machines.scissor_lift import frames
from parts.part import Part
from parts.placement import MINUS_Z, X, Y, Z, at
from parts.treatments import Paint

_LIGHT_WELD = 3.0
_STITCH, _STITCH_PITCH = 50.0, 150.0
SIDES = (-1, 1)


def rails(layout: Layout, rail: Part) -> Iterator[Instance]:
    """With their flanges inwards."""
    for side in SIDES:
        yield centred(rail, (layout.middle, side * layout.rail_offset, 0), X, Z if side > 0 else MINUS_Z)


def gauge(layout: Layout, x: float) -> Measure:
    half, z = layout.platform_width / 2 - layout.rail.web, layout.rail.web_flat / 2
    return Measure((x, -half, z), (x, half, z), Y, "inside the webs", (1.0, 0.0))


def _stitches(length: float) -> int:
    return max(round(length / _STITCH_PITCH), 1) + 1


def _floor(layout: Layout) -> tuple[list[Instance], list[Seam]]:
    section, flange, half = layout.cross_member, layout.rail.height / 2, layout.rail_offset
    rail, member, deck = frames.top_rail(layout), frames.cross_member(layout), frames.deck(layout)
    packer = frames.packer(layout)
    places = [layout.middle + offset for offset in layout.cross_member_offsets]
    underside, width = layout.beam_level + section.height, frames.packer_width(layout)
    children = [
        *rails(layout, rail),
        *(Instance(packer, at(x, side * half, flange)) for x in places for side in SIDES),
        *(centred(member, (x, 0, layout.beam_level + section.height / 2), Y) for x in places),
        Instance(deck, at(layout.middle, 0, underside)),
    ]
    face, count, edge = -half - width / 2, 2 * len(places), -layout.platform_width / 2
    stitches = len(places) * _stitches(layout.platform_width)
    seams = [
        fillets(
            DECK_WELD, 2 * (section.width + width), count, (packer, rail), (places[1], face, flange), all_round=True
        ),
        fillets(
            DECK_WELD,
            2 * (section.width + width),
            count,
            (packer, member),
            (places[-2], face, layout.beam_level),
            all_round=True,
        ),
        fillets(
            _LIGHT_WELD,
            _STITCH,
            stitches,
            (member, deck),
            (places[1] + section.width / 2 - section.outer_radius, edge, underside),
        ),
    ]
    return children, seams


def post_offset(layout: Layout) -> float:
    """From the middle of the platform, along it."""
    return (layout.deck_length + layout.guard_post.height) / 2


def _guards(layout: Layout) -> tuple[list[Instance], list[Seam]]:
    post, side_rail, end_rail = frames.guard_post(layout), frames.side_rail(layout), frames.end_rail(layout)
    side_board, end_board = frames.toe_board(layout, at_end=False), frames.toe_board(layout, at_end=True)
    half, middle, floor, flange = layout.rail_offset, layout.middle, layout.floor_level, layout.rail.height / 2
    near, far = (middle + way * post_offset(layout) for way in SIDES)
    top, mid = floor + details.TOP_RAIL - layout.guard_rail.height / 2, floor + details.MID_RAIL
    board, inside = floor + details.TOE_BOARD / 2, layout.deck_length / 2
    children = [
        *(Instance(post, at(x, side * half, flange)) for x in (near, far) for side in SIDES),
        *(centred(side_rail, (middle, side * half, z), X) for z in (top, mid) for side in SIDES),
        *(centred(end_rail, (x, 0, z), Y) for x, z in ((near, top), (far, top), (far, mid))),
        *(centred(side_board, (middle, side * half, board), Y, X) for side in SIDES),
        *(
            centred(end_board, (middle + way * (inside - frames.TOE_BOARD_THICKNESS / 2), 0, board), X, Y)
            for way in SIDES
        ),
    ]
    rail, member, deck = frames.top_rail(layout), frames.cross_member(layout), frames.deck(layout)
    corner, outside, bar = middle + inside, -half - layout.guard_post.width / 2, layout.guard_rail
    board_face, end_face = -half - frames.TOE_BOARD_THICKNESS / 2, half - layout.guard_post.width / 2
    seams = [
        fillets(details.POST_WELD, girth(layout.guard_post), 4, (post, rail), (far, outside, flange), all_round=True),
        fillets(
            _LIGHT_WELD, layout.cross_member.height, 4, (post, member), (corner, outside, floor - 20), both_sides=True
        ),
        fillets(_LIGHT_WELD, girth(bar), 8, (side_rail, post), (corner, -half - bar.width / 2, mid), all_round=True),
        fillets(_LIGHT_WELD, girth(bar), 6, (end_rail, post), (near - bar.width / 2, end_face, top), all_round=True),
        fillets(_LIGHT_WELD, details.TOE_BOARD, 4, (side_board, post), (corner, board_face, board)),
        fillets(_LIGHT_WELD, _STITCH, 2 * _stitches(2 * inside), (side_board, deck), (middle, board_face, floor)),
        fillets(_LIGHT_WELD, details.TOE_BOARD, 4, (end_board, post), (middle - inside, end_face, board)),
        fillets(_LIGHT_WELD, _STITCH, 2 * _stitches(2 * half), (end_board, deck), (middle - inside, 0, floor)),
    ]
    return children, seams


@lru_cache(maxsize=8)
def platform(layout: Layout) -> Weldment:
    children, seams = _floor(layout)
    notes = [
        "The holes of both [[top_rail]] lie at the same end, opposite each other within 0.5.",
        "Keep the rails straight and parallel within 1, and their insides free of spatter.",
        "Before welding out, make the diagonals between the rails' ends equal within 2.",
        f"Space the {_STITCH:g} long stitches evenly. Fill the flare at a section's rounded corner before the fillet.",
    ]
    if layout.duty.persons:
        guards, guard_seams = _guards(layout)
        children, seams = children + guards, seams + guard_seams
        notes += [
            "Weld the posts all round before the packers beside them, and grind those packers to clear the welds.",
            "Slide [[entry_bar]] on to the posts at the rails' drilled end, above the mid rails, before the top rails.",
        ]
    colours = f"{BLUE}, guards {YELLOW}, deck non-slip" if layout.duty.persons else f"{BLUE}, deck non-slip"
    return Weldment(
        role="platform",
        name="Platform",
        children=tuple(children),
        views=(View(Y), View(X)),
        measures=(gauge(layout, layout.middle - layout.platform_length / 2),),
        notes=tuple(notes),
        seams=tuple(seams),
        welding=welding(children, "C", "All welds visual"),
        coating=Paint(colours, masked="the insides of the flanges, and grease them"),
    )


@lru_cache(maxsize=8)
def entry_bar(layout: Layout) -> Weldment:
    """It slides on two posts, and falls back on to the side rails. z = 0 is its underside."""
    sleeve, rail, half = frames.sleeve(layout), frames.entry_rail(layout), layout.rail_offset
    joint = (0.0, rail.form.length / 2, (frames.SLEEVE_LENGTH + layout.guard_rail.height) / 2)
    sleeves = (Instance(sleeve, at(y=side * half)) for side in SIDES)
    children = (centred(rail, (0, 0, frames.SLEEVE_LENGTH / 2), Y), *sleeves)
    return Weldment(
        role="entry_bar",
        name="Entry bar",
        children=children,
        views=(View(X), View(MINUS_Z, X)),
        notes=("Clear the seam from inside the sleeves. Tack it on the posts of [[platform]]: it must fall freely.",),
        seams=(fillets(_LIGHT_WELD, girth(layout.guard_rail), 2, (rail, sleeve), joint, all_round=True),),
        welding=welding(children, "C", "All welds visual"),
        coating=Paint(YELLOW, masked="the insides of the sleeves"),
    )
