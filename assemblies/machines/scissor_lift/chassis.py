"""The chassis, in the lift's own frame."""

from functools import lru_cache

from assemblies.machines.placing import centred
from assemblies.machines.scissor_lift.arms import boss_seam
from assemblies.machines.scissor_lift.platform import SIDES, gauge, rails
from assemblies.machines.scissor_lift.welding import fillets, girth, welding
from assemblies.model import Instance, Measure, Seam, View, Weldment
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.statics import Anchor
from calcs.standards.sections import HollowSection
from parts.features import Stage
from parts.machines.common import BLUE
from parts.machines.scissor_lift import frames, stack
from parts.part import Part
from parts.placement import MINUS_Z, X, Y, Z, at
from parts.treatments import Paint

Pieces = tuple[list[Instance], list[Seam]]


def outrigger_places(layout: Layout) -> list[float]:
    return [layout.middle + way * layout.sizes.wheelbase / 2 for way in SIDES]


def _hung(layout: Layout, beam: Part, section: HollowSection, places: list[float]) -> Pieces:
    """Two beams across, under the sills."""
    children = [centred(beam, (x, 0, -layout.sill_depth - section.height / 2), Y) for x in places]
    around, face = 2 * (section.width + layout.sill.width), -layout.rail_offset - layout.sill.width / 2
    joint, leg = (places[1], face, -layout.sill_depth), layout.sizes.chassis_weld_leg
    return children, [fillets(leg, around, 4, (beam, frames.sill(layout)), joint, all_round=True)]


def _base(layout: Layout) -> Pieces:
    beam, section, places = frames.outrigger(layout), layout.outrigger, outrigger_places(layout)
    children, seams = _hung(layout, beam, section, places)
    plate, underside, half = frames.foot_plate(layout), -layout.sill_depth - section.height, layout.sizes.track / 2
    children += [Instance(plate, at(x, side * half, underside - plate.form.length)) for x in places for side in SIDES]
    around, edge = 2 * (section.width + frames.FOOT_PLATE_LENGTH), (places[0] - section.width / 2, half, underside)
    seams.append(fillets(layout.sizes.chassis_weld_leg, around, 4, (plate, beam), edge, all_round=True))

    post, rail, flange = frames.rest_post(layout), frames.bottom_rail(layout), layout.rail.height / 2
    reach, y = (layout.platform_length - layout.rest_post.height) / 2, layout.rail_offset
    children += [Instance(post, at(layout.middle + way * reach, side * y, flange)) for way in SIDES for side in SIDES]
    foot = (layout.middle + reach, -y - layout.rest_post.width / 2, flange)
    seams.append(fillets(details.DECK_WELD, girth(layout.rest_post), 4, (post, rail), foot, all_round=True))
    sill, level = frames.sill(layout), -flange - layout.sill.height / 2
    sills = [centred(sill, (layout.middle, side * y, level), X) for side in SIDES]
    joint, leg = (layout.middle + 150, -y - layout.sill.width / 2, -flange), layout.sizes.chassis_weld_leg
    seams.append(fillets(leg, sill.form.length, 2, (sill, rail), joint, both_sides=True))
    return [*rails(layout, rail), *sills, *children], seams


def _anchor(layout: Layout, cap: Anchor) -> Pieces:
    beam, section, (behind, ahead) = frames.anchor_beam(layout), layout.anchor_beam, layout.anchor_gaps
    places = [cap.x - behind - section.width / 2, cap.x + ahead + section.width / 2]
    children, seams = _hung(layout, beam, section, places)
    arm, boss, half = frames.anchor_arm(layout), stack.boss(layout, for_cylinder=True), layout.sizes.inner_spacing / 2
    for side in SIDES:
        children += [centred(arm, (cap.x + (ahead - behind) / 2, side * half, cap.z), X)]
        children += [centred(boss, (cap.x, side * half, cap.z), Y)]
    joint = (cap.x + ahead, half, -layout.sill_depth)
    seams.append(fillets(layout.sizes.chassis_weld_leg, girth(layout.arm), 4, (arm, beam), joint, all_round=True))
    return children, [*seams, boss_seam(layout, boss, arm, 2, cap.x, -half, cap.z)]


def _ballast(layout: Layout) -> Pieces:
    slab, section, thickness = frames.ballast(layout), layout.outrigger, layout.ballast_thickness
    face, level = (layout.sizes.wheelbase + section.width) / 2, -layout.sill_depth - section.height / 2
    children = [centred(slab, (layout.middle + way * (face + layout.ballast_reach / 2), 0, level), Z) for way in SIDES]
    joint, joins = (layout.middle + face, 0.0, level + thickness / 2), (slab, frames.outrigger(layout))
    return children, [fillets(layout.sizes.chassis_weld_leg, layout.sizes.track, 2, joins, joint, both_sides=True)]


@lru_cache(maxsize=8)
def chassis(layout: Layout) -> Weldment:
    cap, groups = layout.linkage.cap, [_base(layout), *([_ballast(layout)] if layout.sizes.ballast else [])]
    measures = [gauge(layout, layout.middle - frames.bottom_rail(layout).form.length / 2)]
    notes = [
        "The holes of both [[bottom_rail]] lie at the same end, opposite each other within 0.5.",
        "Weld each [[sill]] first, in short runs on alternate sides, and straighten the rail.",
        "Keep the rails straight, level and parallel within 1, and their insides free of spatter.",
        "Before welding out, make the diagonals between the rails' ends equal within 2.",
        "Stand each [[rest_post]] with its drain hole at the foot. Dress their tops to one level within 0.5.",
        "Fill the flare at a section's rounded corner before the fillet. Chase the threads after welding.",
    ]
    if isinstance(cap, Anchor):
        groups.append(_anchor(layout, cap))
        along, up = layout.dado_bolt_offsets
        ends, later = ((along, 0.0, -up), (cap.x, 0.0, cap.z)), Stage.AFTER_WELDING
        measures += [Measure(*ends, axis, "from the hole", (0.5, -0.5), stage=later) for axis in (X, Z)]
    boring = "Line-bore both bosses in one setting, square to the rails within 0.1 per 100."
    inspection = "; those of the anchor magnetic particle" if layout.is_anchored else ""
    children = tuple(child for pieces, _ in groups for child in pieces)
    return Weldment(
        role="chassis",
        name="Chassis",
        children=children,
        views=(View(Y), View(MINUS_Z, Y), View(X)),
        measures=tuple(measures),
        notes=tuple(notes),
        machining_notes=(boring,) * layout.is_anchored,
        seams=tuple(seam for _, seams in groups for seam in seams),
        welding=welding(children, "B" if layout.is_anchored else "C", f"All welds visual{inspection}"),
        coating=Paint(BLUE, masked="threads, bores and the insides of the flanges"),
    )
