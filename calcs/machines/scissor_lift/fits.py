"""Whether the lift reaches its height, folds, and can be put together."""

import math

from calcs.core.check import Checks
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.clearance import gaps
from calcs.machines.scissor_lift.details import CLEARANCE, flat_of
from calcs.machines.scissor_lift.duty import LONGEST, MOST_STAGES, STEEPEST
from calcs.machines.scissor_lift.judging import LOAD_KEYS, fit
from calcs.machines.scissor_lift.layout import Layout
from calcs.machines.scissor_lift.loads import Loading
from calcs.machines.scissor_lift.statics import Anchor
from calcs.standards.fasteners import cap_screw
from calcs.standards.materials import material
from calcs.standards.tables import round_up

REACH_KEYS = ("stages", "platform_length", "lift_height")
HEIGHT_CHECKS = frozenset({"reach", "travel", "angle.raised", "angle.folded"})
LEAST_TRAVEL = 200.0
_FOLD_KEYS = ("platform_length", *LOAD_KEYS)
_WIDTH_KEYS = ("platform_width", *LOAD_KEYS)
_BOSS_WALL = 7.0


def _would_reach(layout: Layout) -> str:
    """By geometry alone. The deep sections of a hopeless design are not counted on."""
    rise = (layout.duty.lift_height - min(layout.floor_height(0), details.USUAL_BASE)) / math.sin(
        math.radians(STEEPEST)
    )
    stages = math.ceil(rise / layout.sizes.arm_length)

    def length(count: int) -> float:
        return round_up(rise / count + 2 * details.PLATFORM_OVERHANG, 10)

    enough = next((count for count in range(layout.duty.stages, MOST_STAGES) if length(count) <= LONGEST), MOST_STAGES)
    longer = f"{enough} stages and " * (enough != layout.duty.stages) + f"a platform {length(enough):g} mm long"
    if stages > MOST_STAGES:
        return longer
    return f"{stages} stages" + f", or {longer}" * (enough < stages)


def reach(layout: Layout, loading: Loading) -> Checks:
    raised, title = round(layout.floor_height(layout.highest), 1), "Reach of the raised floor"
    if raised < layout.duty.lift_height and layout.sizes.highest_angle >= STEEPEST:
        title += f" (this height takes {_would_reach(layout)})"
    yield fit("reach", title, "platform", layout.duty.lift_height, raised, remedies=REACH_KEYS)


def travel(layout: Layout, loading: Loading) -> Checks:
    sizes, title = layout.sizes, f"Travel of {LEAST_TRAVEL:g} mm or more below lift_height"
    needed = layout.floor_height(layout.lowest) + LEAST_TRAVEL
    yield fit("travel", title, "platform", needed, layout.duty.lift_height, remedies=REACH_KEYS)
    yield fit(
        "angle.raised", "Arms: not too steep", "arm", sizes.highest_angle, STEEPEST, remedies=REACH_KEYS, unit="deg"
    )
    title = "Arms: steeper raised than folded"
    yield fit(
        "angle.folded", title, "arm", sizes.lowest_angle + 0.5, sizes.highest_angle, remedies=REACH_KEYS, unit="deg"
    )


def boss_in_web(layout: Layout, loading: Loading) -> Checks:
    needed, flat = layout.sizes.boss_diameter + 2 * details.BOSS_WELD + 2, flat_of(layout.arm, layout.arm.height)
    title = "Bosses: room for their welds on the flat of the arm"
    if needed > flat and layout.arm.height >= details.DEEPEST_ARM:
        title += " (own weight calls for larger pins than the deepest arm can hold)"
    yield fit("boss.web", title, "arm", needed, flat)


def boss_walls(layout: Layout, loading: Loading) -> Checks:
    sizes = layout.sizes
    bore = max(layout.bush_outside, sizes.cylinder_pin_diameter)
    yield fit("boss.wall", "Bosses: wall round the bore", "joint_boss", bore + 2 * _BOSS_WALL, sizes.boss_diameter)


def tube_bore(layout: Layout, loading: Loading) -> Checks:
    title, needed = "Cross tubes: clear of the pin and the boring bar", layout.sizes.joint_pin_diameter + 5
    yield fit("cross_tube.bore", title, "cross_tube", needed, layout.cross_tube.bore)


def folding(layout: Layout, loading: Loading) -> Checks:
    """An arm comes nearest to the like arm above it or, with one stage, to the other arm's end pin."""
    arm, boss = layout.arm.height, layout.sizes.boss_diameter
    needed = (max(arm, boss) if layout.duty.stages > 1 else (arm + boss) / 2) + CLEARANCE
    available = layout.sizes.arm_length * min(math.sin(2 * angle) for angle in (layout.lowest, layout.highest)) / 2
    yield fit("folding.arms", "Folded: clearance between arms", "arm", needed, available, remedies=_FOLD_KEYS)
    title = "Folded: room for the rest posts"
    yield fit(
        "folding.rails",
        title,
        "rest_post",
        layout.rail.height + 30,
        layout.stack_height(layout.lowest),
        remedies=_FOLD_KEYS,
    )


def width(layout: Layout, loading: Loading) -> Checks:
    needed, title = (
        layout.stack_width + 2 * layout.rail.width + CLEARANCE,
        "Width of the stack between the rails",
    )
    yield fit("stack.width", title, "top_rail", needed, layout.platform_width, remedies=_WIDTH_KEYS)


def pin_ends(layout: Layout, loading: Loading) -> Checks:
    pin, screw = layout.sizes.joint_pin_diameter, cap_screw(details.CAP_SCREW)
    yield fit("pin_cap.pitch", "Pin caps: room for both screws", "pin_cap", screw.head_diameter + 4, pin / 2)


def dado_in_rail(layout: Layout, loading: Loading) -> Checks:
    pin = layout.sizes.joint_pin_diameter
    yield fit(
        "dado.height",
        "Dados: wall above and below the pin",
        "sliding_dado",
        pin + max(25, 2 * layout.dado_chamfer),
        layout.dado_height,
    )
    screw, up = cap_screw(layout.sizes.dado_bolt_diameter), layout.dado_bolt_offsets[1]
    title = "Dado screws: their holes lie in the flat of the web"
    yield fit("dado_bolt.web", title, "top_rail", 2 * up + screw.clearance_hole + 2, layout.rail.web_flat)
    yield fit(
        "rail.width",
        "Rails: the flanges cover the dados",
        "top_rail",
        details.DADO_THICKNESS + layout.rail.web,
        layout.rail.width,
    )


def dado_bolt_room(layout: Layout, loading: Loading) -> Checks:
    screw, (along, up) = cap_screw(layout.sizes.dado_bolt_diameter), layout.dado_bolt_offsets
    yield fit("dado_bolt.pitch", "Dado screws: clear of each other", "dado_bolt", screw.head_diameter + 4, 2 * up)
    needed = (layout.sizes.joint_pin_diameter + screw.thread.major) / 2 + 5
    yield fit("dado_bolt.pin", "Dado screws: clear of the pin", "fixed_dado", needed, math.hypot(along, up))


def lengths(layout: Layout, loading: Loading) -> Checks:
    sizes, length = layout.sizes, layout.platform_length
    title = "Dados: within the rails, even with the arms flat"
    yield fit("dado.in_rail", title, "sliding_dado", sizes.arm_length + layout.dado_length, length)


def anchor_room(layout: Layout, loading: Loading) -> Checks:
    sizes, keys = layout.sizes, ("platform_length",)
    if isinstance(cap := layout.linkage.cap, Anchor):
        (behind, ahead), beam = layout.anchor_gaps, layout.anchor_beam.width
        farthest = max(layout.middle - cap.x + behind, cap.x + ahead - layout.middle) + beam
        needed = 2 * (farthest + 2 * CLEARANCE) + layout.outrigger.width
        yield fit(
            "anchor_beam.room",
            "Anchor beams: between the outriggers",
            "anchor_beam",
            needed,
            sizes.wheelbase,
            remedies=keys,
        )


def footprint(layout: Layout, loading: Loading) -> Checks:
    sizes = layout.sizes
    yield fit(
        "wheelbase",
        "Wheelbase: no shorter than the platform",
        "outrigger",
        layout.least_wheelbase,
        sizes.wheelbase,
    )
    needed = layout.platform_width + 2 * sizes.foot_diameter
    yield fit("track", "Track: feet beyond the rails", "outrigger", needed, sizes.track)


def foot_room(layout: Layout, loading: Loading) -> Checks:
    hole, flat = cap_screw(layout.sizes.foot_diameter).clearance_hole, flat_of(layout.outrigger, layout.outrigger.width)
    yield fit("foot.hole", "Feet: their holes lie in the flat of the outrigger", "outrigger", hole + 4, flat)


def posts_on_rails(layout: Layout, loading: Loading) -> Checks:
    flange = layout.rail.width
    needed = layout.rest_post.width + 2 * details.DECK_WELD
    yield fit("rest_post.width", "Rest posts: room for their welds on the flange", "rest_post", needed, flange)
    if layout.duty.persons:
        needed = layout.guard_post.width + 2 * details.POST_WELD
        yield fit("guard_post.width", "Guard posts: room for their welds on the flange", "guard_post", needed, flange)


def sill_height(layout: Layout, loading: Loading) -> Checks:
    title = "Sills: deep enough for the arms' corners to pass the beams"
    yield fit("sill.height", title, "sill", max(layout.corner_reach, 0.0), layout.sill.height)


def sill_width(layout: Layout, loading: Loading) -> Checks:
    needed = layout.sill.width + 2 * layout.sizes.chassis_weld_leg
    yield fit("sill.width", "Sills: room for their welds on the flange", "sill", needed, layout.rail.width)


def guard_joints(layout: Layout, loading: Loading) -> Checks:
    post, rail = layout.guard_post, layout.guard_rail
    yield fit("guard_rail.width", "Guard rails: no wider than their posts", "side_rail", rail.height, post.width)
    yield fit(
        "guard_post.square", "Guard posts: square, for the entry bar's sleeves", "guard_post", post.height, post.width
    )


def anchor_joints(layout: Layout, loading: Loading) -> Checks:
    heights = layout.arm.height, layout.anchor_beam.height
    title = "Anchor beams: as deep as the arms, so that their flanges meet"
    yield fit("anchor_beam.height", title, "anchor_beam", max(heights), min(heights))


def stations(layout: Layout, loading: Loading) -> Checks:
    sizes, inset, keys = layout.sizes, layout.station_inset, _FOLD_KEYS
    apart, title = min(inset, layout.middle - inset), "Cylinder bosses: clear of the other bosses"
    yield fit("cylinder_boss.room", title, "cylinder_arm", sizes.boss_diameter + 2 * CLEARANCE, apart, remedies=keys)
    yield fit(
        "cylinder_offset",
        "Cylinder: pins within the arms",
        "cylinder",
        sizes.cylinder_offset,
        0.98,
        remedies=keys,
        unit="",
    )


def between_arms(layout: Layout, loading: Loading) -> Checks:
    needed = layout.cylinder_width + 2 * (layout.pin_head + CLEARANCE)
    title = "Room for the cylinder between the short pins"
    yield fit("inner_spacing", title, "cylinder", needed, layout.inner_gap, remedies=_WIDTH_KEYS)
    title = "Cylinder spacers: long enough for their bolts"
    yield fit(
        "cylinder_spacer.length", title, "cylinder_spacer", 2 * details.CROSS_BOLT_INSET, layout.cylinder_spacer_length
    )


def cylinder_clearance(layout: Layout, loading: Loading) -> Checks:
    """Both sides are raised by the cylinder's radius, so that an overlap still gives a ratio."""
    names = ("tubes", "the cross tubes, pins and beams"), ("deck", "the deck"), ("ground", "the ground")
    radius = layout.barrel_envelope / 2
    for (name, what), gap in zip(names, gaps(layout), strict=True):
        title = f"Clearance of {CLEARANCE:g} mm from the cylinder to {what} ({gap.size:.0f} mm at {gap.angle:.3g}°)"
        yield fit(f"clearance.{name}", title, "cylinder", radius + CLEARANCE, radius + gap.size, remedies=_FOLD_KEYS)


def folded_angle(layout: Layout, loading: Loading) -> Checks:
    if asked := layout.duty.folded_angle:
        title = "The arms fold as flat as folded_angle"
        yield fit(
            "folded_angle", title, "arm", layout.sizes.lowest_angle, asked, remedies=("folded_angle",), unit="deg"
        )


def weldable(layout: Layout, loading: Loading) -> Checks:
    sizes = layout.sizes
    grades = (sizes.arm_material, sizes.boss_material, sizes.rail_material, sizes.deck_material, sizes.frame_material)
    unfit = sorted({grade for grade in (*grades, sizes.guard_material) if grade and not material(grade).weldable})
    title = f"Weldable steel for welded parts{': not ' * bool(unfit)}{', '.join(unfit)}"
    yield fit("weldable", title, "arm", len(unfit), 0.5, remedies=(), unit="")
