"""The lug, the rod eye, and their bushes and pins. The pin's axis is Z; a shank points to -Y."""

from calcs.machines.cylinder import Parent, role_in
from calcs.machines.cylinder.details import LUG_BEVEL, Pivot, bevel_length, socket_mouth
from calcs.machines.cylinder.geometry import Layout
from calcs.standards.tables import round_up
from calcs.standards.threads import metric
from parts.features import (
    Boss,
    Bottom,
    Chamfer,
    ChamferPurpose,
    Feature,
    Groove,
    Holes,
    Recess,
    RecessKind,
    Stage,
    Step,
)
from parts.fittings import bronze_bush
from parts.forms import Block, Turned
from parts.machines.common import nipple_hole
from parts.machines.cylinder.common import PAINT, PIVOT_SQUARE, mention, steel_part
from parts.outline import polygon
from parts.part import BRIGHT, PAINT_BLUE, Bought, Part
from parts.placement import MINUS_X, MINUS_Y, ORIGIN, Y, Z

_PIN_FLOAT = 0.5  # between a circlip and the fork


def _eye_block(pivot: Pivot, shank: Step, *features: Feature) -> Block:
    radius = pivot.radius
    half_root, waist = shank.diameter / 2 + 2, -0.25 * radius
    if half_root < radius - 2:
        side = [(half_root, -radius), (radius, min(round(-half_root, 2), round(waist, 2)))]
    else:
        side = [(radius, -radius)]
    corners = [*side, (radius, radius, radius), (-radius, radius, radius), *((-x, y) for x, y in reversed(side))]
    nipple = nipple_hole((radius, 0.0, pivot.width / 2), round_up(radius - pivot.pin_diameter / 2, 1))
    boss = Boss((0, -radius, pivot.width / 2), MINUS_Y, (shank,))
    return Block(polygon(corners), pivot.width, (boss, *features, nipple))


def lug(layout: Layout, parent: Parent) -> Part:
    pivot = layout.pivot
    cone = Chamfer(bevel_length(pivot.lug_weld), 90 - LUG_BEVEL, purpose=ChamferPurpose.WELD_PREPARATION)
    seat = Holes(
        pivot.bush_outside,
        pivot.width,
        (ORIGIN,),
        Z,
        stage=Stage.AFTER_WELDING,
        allowance=1.5,
        fit="H7",
        roughness=1.6,
        control=PIVOT_SQUARE,
    )
    form = _eye_block(pivot, Step(pivot.lug_shank, round(pivot.lug_reach - pivot.radius, 2), end=cone), seat)
    return steel_part(layout, parent, "lug", "Cap lug", form, "Grain along the shank.", colour=PAINT_BLUE)


def eye(layout: Layout, parent: Parent) -> Part:
    pivot, end = layout.pivot, layout.eye
    thread, screw, middle = end.thread, metric(end.set_screw), pivot.width / 2
    mouth = Recess(RecessKind.COUNTERSINK, socket_mouth(thread))
    entry, side = (0.0, -end.reach, middle), (end.shank_diameter / 2, end.set_screw_station - end.reach, middle)
    wall = round_up((end.shank_diameter - thread.minor) / 2 + 1, 1)
    form = _eye_block(
        pivot,
        Step(end.shank_diameter, round(end.reach - pivot.radius, 2), end=Chamfer(0.5)),
        Holes(pivot.bush_outside, pivot.width, (ORIGIN,), Z, fit="H7", roughness=1.6, control=PIVOT_SQUARE),
        Holes(thread.minor, end.hole_depth, (entry,), Y, Bottom.FLAT, thread, end.thread_length, mouth, datum="A"),
        Holes(screw.minor, wall, (side,), MINUS_X, Bottom.BREAKS_IN, screw),
    )
    notes = "Grain along the shank.", "Face the shank's end in the same setting as its thread."
    return steel_part(layout, parent, "eye", "Rod eye", form, *notes, coating=PAINT, colour=PAINT_BLUE)


def bush(layout: Layout, parent: Parent) -> Bought:
    pivot = layout.pivot
    sizes = pivot.pin_diameter, pivot.bush_outside, pivot.width
    return bronze_bush(role_in(parent, "bush"), "Bush", *sizes, lubrication="grease groove and hole")


def pin_margin(pivot: Pivot) -> float:
    """From the pin's end to its groove."""
    return round_up(pivot.circlip.edge_margin + 2, 1)


def pin_length(pivot: Pivot) -> float:
    return round_up(pivot.fork_width + 2 * (_PIN_FLOAT + pivot.circlip.groove_width + pin_margin(pivot)), 0.1)


def pin(layout: Layout, parent: Parent) -> Part:
    pivot, clip = layout.pivot, layout.pivot.circlip
    length, margin, edge = pin_length(pivot), pin_margin(pivot), Chamfer(1.5, 20)
    note = f"for {mention(parent, 'circlip')}"
    grooves = tuple(
        Groove(start, clip.groove_width, clip.groove_diameter, width_limits=(0.14, 0.0), fit="h11", note=note)
        for start in (margin, round(length - margin - clip.groove_width, 2))
    )
    form = Turned((Step(pivot.pin_diameter, length, edge, edge, fit="f7", roughness=0.8),), features=grooves)
    return steel_part(layout, parent, "pin", "Pin", form, "Centre holes allowed.", colour=BRIGHT)
