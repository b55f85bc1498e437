"""The pieces of the welded body, in the machine's frame."""

from collections.abc import Iterator
from typing import Any

from calcs.machines.baler.chamber import LIP_LAP, PAD, PLAY
from calcs.machines.baler.drives import Drive
from calcs.machines.baler.geometry import Layout
from calcs.standards.fasteners import cap_screw
from calcs.standards.stock import MILLING
from calcs.standards.tables import round_up
from calcs.standards.threads import metric
from parts.features import (
    Characteristic,
    Face,
    Feature,
    GeometricTolerance,
    Holes,
    Pocket,
    Side,
    Stage,
    Step,
    circle_points,
)
from parts.forms import Turned
from parts.machines.baler.plates import WEAR_STEEL, Corners, Interval, PlacedPart, around, box, frame_of, placed_plate
from parts.machines.common import ANCHOR
from parts.machining import blind_tapped
from parts.outline import rectangle
from parts.part import PAINT_BLUE, STEEL, Part, Supply
from parts.placement import MINUS_X, MINUS_Y, MINUS_Z, Placement, Vec2, Vec3, X, Y, Z, at
from parts.treatments import ThroughThickness

STRIP = 120.0  # the width of the liners on which ram 1 runs behind the chamber
PULLED_PLATE = ThroughThickness.Z25  # for the plates that welds pull through their thickness
_PAD_SIDES = (260.0, 160.0)
_HATCH_WIDTH = 420.0


def _plate(
    baler: Layout, role: str, name: str, normal: Vec3, corners: Corners, across: Interval, *worked: Feature, **more: Any
) -> PlacedPart:
    return placed_plate(role, name, baler.sizes.body_material, normal, corners, across, *worked, **more)


def hinge_hole(baler: Layout, diameter: float, start: float, depth: float, **more: Any) -> Holes:
    return Holes(diameter, depth, ((baler.hinge[0], start, baler.hinge[1]),), Y, **more)


def way_pitch(baler: Layout) -> float:
    """Between the liners on which ram 1's wear strips run."""
    return min(baler.ram1.strip_pitch, baler.duty.chamber_width - STRIP)


def floor(baler: Layout) -> PlacedPart:
    skin = baler.skin
    outline = box((baler.rear, baler.front), (-skin, baler.duty.chamber_width + skin))
    return _plate(
        baler, "floor", "Floor", Z, outline, (-skin, -baler.sizes.liner_thickness), through_thickness=PULLED_PLATE
    )


def walls(baler: Layout) -> Iterator[PlacedPart]:
    duty, liner, skin, top = baler.duty, baler.sizes.liner_thickness, baler.skin, baler.wall_top
    (left, right), lintel = baler.window, duty.bale_height + liner
    window = [(left, -liner), (left, lintel), (right, lintel), (right, -liner)]
    outline = [(baler.rear, -liner), *window, (baler.front, -liner), (baler.front, top), (baler.rear, top)]
    hole = hinge_hole(baler, baler.sizes.hub_outside, -skin, skin - liner, limits=(1.0, 0.3))
    yield _plate(baler, "side_wall", "Side wall, at ram 2", Y, outline, (-skin, -liner), hole)
    far = _plate(
        baler, "door_wall", "Side wall, at the door", Y, outline, (-skin, -liner), hole, through_thickness=PULLED_PLATE
    )
    yield far.moved(y=duty.chamber_width + skin + liner)
    between = (-liner, duty.chamber_width + liner)
    yield _plate(baler, "end_wall", "End wall", X, box(between, (-liner, top)), (right, baler.end_face))
    (start, end), width = baler.hatch, min(_HATCH_WIDTH, max(2 * int((way_pitch(baler) - STRIP - 40) / 2), 60))
    opening = rectangle(max(end - start, 60), width, centre=((start + end) / 2, duty.chamber_width / 2), radius=25)
    outline_of_roof, level = box((baler.rear, baler.roof_end), between), (lintel, duty.bale_height + skin)
    yield _plate(baler, "roof", "Roof", Z, outline_of_roof, level, Pocket(opening, stage=Stage.CUT))


def _u_frame(baler: Layout, depth: float, leg: float, tip: float) -> Corners:
    near, far, under, top = -baler.skin, baler.duty.chamber_width + baler.skin, -baler.skin, baler.wall_top
    inside = [(far, top), (far, under), (near, under), (near, top)]
    outside = [(near - leg, under), (near - leg, under - depth), (far + leg, under - depth), (far + leg, under)]
    if tip == leg:
        return [*inside, (near - leg, top), *outside[1:3], (far + leg, top)]
    return [*inside, (near - tip, top), *outside, (far + tip, top)]


def portal(baler: Layout) -> PlacedPart:
    depth, across = baler.sizes.portal_depth, (baler.portal_face - baler.sizes.portal_thickness, baler.portal_face)
    return _plate(baler, "portal", "Portal", X, _u_frame(baler, depth, depth, depth), across)


def ribs(baler: Layout) -> Iterator[PlacedPart]:
    sizes, width, skin = baler.sizes, baler.duty.chamber_width, baler.skin
    liner, thickness, under = sizes.liner_thickness, (0.0, sizes.rib_thickness), (-skin - sizes.rib_depth, -skin)
    outline = _u_frame(baler, sizes.frame_depth, baler.frame_leg, baler.frame_leg)
    frame = _plate(baler, "frame", "U frame", X, outline, thickness)
    yield from (frame.moved(x=station) for station in baler.frame_stations)
    apron = _plate(
        baler,
        "apron",
        "Apron",
        Y,
        box((baler.portal_face, baler.front), under),
        (-skin, -liner),
        through_thickness=PULLED_PLATE,
    )
    yield from (apron, apron.moved(y=width + skin + liner))
    rib = _plate(baler, "floor_rib", "Floor rib", X, box((-liner, width + liner), under), thickness)
    yield from (rib.moved(x=station) for station in baler.floor_rib_stations)
    behind = (baler.end_face, baler.rib_face)
    rib = _plate(baler, "end_rib", "End rib", Y, box(behind, (-liner, baler.wall_top)), thickness)
    yield from (rib.moved(y=station) for station in baler.end_rib_stations)


def top_beam(baler: Layout) -> PlacedPart:
    outline = box((baler.rib_face, baler.front), around(baler.duty.chamber_width / 2, baler.inside_width))
    thickness = baler.sizes.top_beam_thickness
    under = round(baler.hinge[1] - thickness / 2)
    return _plate(baler, "top_beam", "Top beam", Z, outline, (under, under + thickness))


def _seat(drive: Drive, frame: Placement, thickness: float, *, outer: float, stage: Stage) -> Iterator[Feature]:
    """For a front flange, on the face at level `outer` of a plate whose frame is on the cylinder's axis."""
    flange, inwards = drive.flange, frame.direction(MINUS_Z if outer else Z)
    points = tuple(map(frame.point, circle_points(flange.circle, outer)))
    yield Holes(flange.support_hole, thickness, (frame.point((0, 0, outer)),), inwards, stage=stage)
    yield Holes(flange.screw.minor, thickness, points, inwards, thread=flange.screw, circle=flange.circle, stage=stage)
    if stage is Stage.AFTER_WELDING:
        yield Face(outer, Z if outer else MINUS_Z, stage=stage, allowance=MILLING, note="Square to the travel in 0.2")


def _mount(
    baler: Layout,
    role: str,
    name: str,
    drive: Drive,
    normal: Vec3,
    axis: Vec2,
    outline: Corners,
    across: Interval,
    *worked: Feature,
    stage: Stage = Stage.MACHINED,
    seat_is_below: bool = False,
    through_thickness: ThroughThickness | None = None,
) -> PlacedPart:
    """A plate that holds a cylinder, by default on the +Z face of its own frame."""
    thickness = round(across[1] - across[0], 6)
    outer = 0.0 if seat_is_below else thickness
    seat = _seat(drive, frame_of(normal, axis, across), thickness, outer=outer, stage=stage)
    return _plate(
        baler, role, name, normal, outline, across, *seat, *worked, origin=axis, through_thickness=through_thickness
    )


def bulkhead1(baler: Layout) -> PlacedPart:
    axis = baler.duty.chamber_width / 2, baler.duty.bale_height / 2
    outline = box(around(axis[0], 2 * (axis[0] + baler.skin)), (axis[1] - baler.bulkhead_side / 2, baler.bulkhead_top))
    across = baler.rear - baler.sizes.bulkhead_thickness, baler.rear
    return _mount(
        baler,
        "bulkhead1",
        "Bulkhead 1",
        baler.ram1_drive,
        X,
        axis,
        outline,
        across,
        stage=Stage.AFTER_WELDING,
        through_thickness=PULLED_PLATE,
        seat_is_below=True,
    )


def housing(baler: Layout) -> Iterator[PlacedPart]:
    duty, liner, skin, end = baler.duty, baler.sizes.liner_thickness, baler.skin, baler.housing_end
    outline = box((baler.portal_face, baler.end_face), (end, -skin))
    flat = _plate(baler, "housing_flat", "Housing floor and roof", Z, outline, (-skin, -liner))
    over = Placement((2 * baler.channel + duty.bale_width, 0, duty.bale_height), MINUS_X, MINUS_Z)
    yield from (flat, flat.turned(over))
    outline, across = box((end, -skin), (-liner, duty.bale_height + liner)), (baler.portal_face, baler.window[0])
    side = _plate(baler, "housing_side", "Housing side", X, outline, across)
    yield from (side, side.turned(over))
    axis = baler.channel + duty.bale_width / 2, duty.bale_height / 2
    across = end - baler.sizes.bulkhead_thickness, end
    outline = box(around(axis[0], baler.bulkhead_side), around(axis[1], baler.bulkhead_side))
    yield _mount(
        baler,
        "bulkhead2",
        "Bulkhead 2",
        baler.ram2_drive,
        Y,
        axis,
        outline,
        across,
        stage=Stage.AFTER_WELDING,
        through_thickness=PULLED_PLATE,
    )


def window_facings(baler: Layout) -> Iterator[PlacedPart]:
    """Too narrow for screws, so they are welded in."""
    duty, liner, across = baler.duty, baler.sizes.liner_thickness, (-baler.skin, 0.0)
    outline = box((baler.channel, duty.chamber_length), across)
    flat = placed_plate("window_sill", "Window's sill and head", WEAR_STEEL, Z, outline, (-liner, 0), colour=STEEL)
    outline, level = box(across, (-liner, duty.bale_height + liner)), (baler.window[0], baler.channel)
    side = placed_plate("window_jamb", "Window's jamb", WEAR_STEEL, X, outline, level, colour=STEEL)
    for piece in (flat, flat.moved(z=duty.bale_height + liner), side, side.moved(x=duty.chamber_length - level[0])):
        yield from (piece, piece.moved(y=duty.chamber_width + baler.skin))


def lock_guides(baler: Layout) -> Iterator[PlacedPart]:
    sizes, behind, gap = baler.sizes, (baler.end_face, baler.rib_face), baler.lock_gap
    low, high, thickness = baler.top + PLAY, baler.top + sizes.lock_side + 2 * PLAY, sizes.keeper_thickness
    outline, over = box(behind, (-sizes.liner_thickness, high)), around(0, baler.lock_width)
    cheek = _plate(baler, "cheek", "Lock cheek", Y, outline, (gap / 2, baler.lock_width / 2))
    sill = _plate(baler, "sill", "Lock sill", Z, box(behind, around(0, gap)), (low - thickness, low))
    keeper = _plate(baler, "keeper", "Lock keeper", Z, box(behind, over), (high, high + thickness))
    lock, axis = baler.lock_drive, (0.0, baler.lock_level)
    outline = box(around(0, max(baler.lock_width - 20, lock.flange.outside)), around(axis[1], baler.lock_plate_height))
    across = baler.rib_face, baler.rib_face + lock.seat
    seat = _mount(baler, "lock_plate", "Lock cylinder's plate", lock, X, axis, outline, across)
    for piece in (cheek, cheek.moved(y=-gap - sizes.cheek_thickness), sill, keeper, seat):
        yield from (piece.moved(y=centre) for centre in baler.lock_centres)


def slides(baler: Layout) -> Iterator[PlacedPart]:
    middle, wall, thickness = baler.duty.bale_height / 2, baler.door_face - PLAY, baler.sizes.slide_thickness
    back, lip, outside = baler.slide_reach, baler.lip_face, baler.lip_face + thickness
    way, tip = back - thickness, back - thickness - LIP_LAP - PLAY
    section = [(wall, way), (lip, way), (lip, tip), (outside, tip), (outside, back), (wall, back)]
    across, thread = (baler.portal_face, baler.slide_end), metric(baler.sizes.door_screw_diameter)
    depth = baler.door_screw_length - baler.sizes.door_plate_thickness + 3
    for role, name, side in (("slide", "Upper door slide", 1), ("lower_slide", "Lower door slide", -1)):
        points = tuple((across[1], y, z) for y, z in baler.door_screw_points if (z - middle) * side > 0)
        outline, screws = [(y, middle + side * z) for y, z in section], blind_tapped(thread, depth, points, MINUS_X)
        yield _plate(baler, role, name, X, outline, across, screws, milled=True)


def door_plate(baler: Layout) -> PlacedPart:
    axis, across = (baler.door_axis, baler.duty.bale_height / 2), (baler.slide_end, baler.door_seat)
    outline = box(around(axis[0], baler.door_plate_width), around(axis[1], 2 * baler.slide_reach))
    hole, points = cap_screw(baler.sizes.door_screw_diameter).clearance_hole, baler.door_screw_points
    screws = Holes(hole, baler.sizes.door_plate_thickness, tuple((across[1], y, z) for y, z in points), MINUS_X)
    return _mount(baler, "door_plate", "Door cylinder's plate", baler.door_drive, X, axis, outline, across, screws)


def pedestals(baler: Layout) -> Iterator[PlacedPart]:
    sizes, bearing, seat, toe = baler.sizes, baler.bearing, baler.pedestal_seat, baler.pedestal_toe
    roof, level, middle = baler.duty.bale_height + baler.skin, baler.trunnion[1], baler.duty.chamber_width / 2
    outline = box(around(middle, baler.inside_width), (roof, baler.wall_top))
    yield _plate(baler, "cross_beam", "Cross beam", X, outline, (toe, toe + sizes.cross_beam_thickness))
    low, high = around(level, 2 * bearing.reach + 10)
    front = [(toe, roof), (toe, baler.wall_top), (seat, low), (seat, high)]
    outline = [(baler.rear, roof), *front, (seat - baler.pedestal_neck, high), (baler.rear, baler.wall_top)]
    points = tuple((seat, 0.0, z) for z in around(level, 2 * bearing.screw_offset))
    depth = bearing.screw_length - bearing.foot + 3
    worked = (
        Side(3, stage=Stage.AFTER_WELDING, allowance=4, note="Both seats in one plane, parallel to the hinge in 0.2"),
        blind_tapped(metric(sizes.bearing_screw_diameter), depth, points, MINUS_X, stage=Stage.AFTER_WELDING),
    )
    pedestal = _plate(baler, "pedestal", "Pedestal", Y, outline, around(0, sizes.pedestal_thickness), *worked)
    yield from (pedestal.moved(y=y) for y in around(middle, 2 * bearing.centre))


def ground(baler: Layout) -> float:
    return -baler.skin - baler.sizes.portal_depth - PAD


def feet(baler: Layout) -> Iterator[PlacedPart]:
    sizes, width, level = baler.sizes, baler.duty.chamber_width, ground(baler) + PAD
    across = baler.rear + 150, baler.rear + 150 + sizes.rib_thickness
    outline = box(around(width / 2, baler.inside_width), (level, -baler.skin))
    yield _plate(baler, "rear_foot", "Rear foot", X, outline, across)
    length = round_up(max(_PAD_SIDES[0], sizes.portal_thickness + 160), 10)
    holes = Holes(ANCHOR + 4, PAD, tuple((x, 0.0, level) for x in around(0, length - 70)), MINUS_Z)
    outline = box(around(0, length), around(0, _PAD_SIDES[1]))
    pad = _plate(baler, "pad", "Foot pad", Z, outline, (level - PAD, level), holes)
    for x in (sum(across) / 2, baler.portal_face - sizes.portal_thickness / 2):
        yield from (pad.moved(round(x), y) for y in around(width / 2, width - _PAD_SIDES[1]))


def bosses(baler: Layout) -> Iterator[PlacedPart]:
    sizes, length, (x, z) = baler.sizes, baler.boss_length, baler.hinge
    straight = GeometricTolerance(Characteristic.CYLINDRICITY, 0.05)
    bore = Step(
        sizes.hinge_pin_diameter,
        length,
        stage=Stage.AFTER_WELDING,
        fit="H8",
        roughness=1.6,
        allowance=3,
        control=straight,
        note="Both bored in line",
    )
    form = Turned((Step(sizes.hub_outside, length),), (bore,))
    boss = Part("boss", "Hinge boss", form, sizes.body_material, Supply.TUBE, colour=PAINT_BLUE)
    yield PlacedPart(boss, at(x, 0, z, z_axis=MINUS_Y))
    yield PlacedPart(boss, at(x, baler.duty.chamber_width, z, z_axis=Y))
