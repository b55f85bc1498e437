"""The rams, the door and the lock bolts.

A ram's frame has its origin in the middle of its back, with X along its travel and Z up.
"""

from collections.abc import Iterator
from typing import Any

from calcs.machines.baler.chamber import DOOR_END_LAP, DOOR_LAP, WEAR_STRIP
from calcs.machines.baler.drives import Drive
from calcs.machines.baler.geometry import RING_PLAY, Layout, Ram
from calcs.machines.cylinder.details import socket_mouth
from calcs.standards.threads import metric
from parts.features import Feature, Holes, Recess, RecessKind
from parts.fittings import split_ring_half
from parts.machines.baler.liners import liner, place_liner
from parts.machines.baler.plates import Corners, Interval, PlacedPart, around, box, placed_plate
from parts.machines.baler.tapping import tapped_for
from parts.machining import blind_tapped
from parts.part import BRIGHT, PAINT_ORANGE, Part
from parts.placement import MINUS_X, MINUS_Y, MINUS_Z, Vec3, X, Y, Z, at

RING_START = at(z_axis=MINUS_X, x_axis=Y)  # the frame of one half of the split ring
_UPSIDE_DOWN = at(z_axis=MINUS_Z)


def _named(ram: Ram, piece: str) -> tuple[str, str]:
    return f"{ram.role}_{piece}", f"Ram {ram.number}'s {piece.replace('_', ' ')}"


def ram_box(baler: Layout, ram: Ram) -> Iterator[PlacedPart]:
    """The skins lie between the webs, so that each can be welded from outside."""
    sizes, rear, circle = baler.sizes, baler.ram_rear_thickness, baler.coupling_circle

    def plate(piece: str, normal: Vec3, corners: Corners, across: Interval, *worked: Feature) -> PlacedPart:
        return placed_plate(
            *_named(ram, piece), sizes.ram_material, normal, corners, across, *worked, colour=PAINT_ORANGE
        )

    web, spine, strips = sizes.ram_web_thickness, sizes.ram_spine_thickness, 2 * sizes.liner_thickness
    long, high = (rear, ram.length - baler.skin), around(0, ram.height - strips)
    thread = metric(sizes.coupling_screw_diameter)
    points = tuple((0.0, y, z) for y, z in circle.points)
    holes = blind_tapped(thread, baler.coupling_thread_depth, points, X, circle=circle)
    yield plate("back", X, box(around(0, ram.width - strips), high), (0, rear), holes)
    yield plate("spine", Y, box(long, high), around(0, spine))
    face = long[1], long[1] + sizes.wall_thickness
    yield plate("face", X, box(around(0, ram.width - 4), around(0, ram.height - 4)), face)
    for index in range(ram.bays):
        start, is_outer = spine / 2 + index * (ram.gap + web), index == ram.bays - 1
        inner, gap = ("", ram.outer_gap) if is_outer else ("inner_", ram.gap)
        upright = plate(f"{inner}web", Y, box(long, high), (0, web)).moved(y=start + gap)
        skin = plate(f"{inner}skin", Z, box(long, (0, gap)), (0, web)).moved(y=start, z=high[1] - web)
        for piece in (upright, skin, skin.moved(y=-2 * start - gap)):
            yield from (piece, piece.turned(_UPSIDE_DOWN))


def ram_liners(baler: Layout, ram: Ram) -> Iterator[PlacedPart]:
    yield place_liner(liner(baler, *_named(ram, "liner"), ram.width, ram.height), (ram.length, 0, 0), X, Y)
    length = 10 * int((ram.length - baler.skin) / 10 - 1)
    strip = liner(baler, *_named(ram, "wear_strip"), length, WEAR_STRIP, bare_start=baler.ram_rear_thickness)
    x = length / 2
    for y in around(0, ram.strip_pitch):
        yield place_liner(strip, (x, y, ram.height / 2), Z, X)
        yield place_liner(strip, (x, y, -ram.height / 2), MINUS_Z, X)
    yield from (place_liner(strip, (x, way * ram.width / 2, 0), (0, way, 0), X) for way in (1, -1))


def split_ring(baler: Layout) -> Part:
    """Its lip has 0.25 of play on each side in the groove."""
    sizes, groove = baler.sizes, baler.groove
    return split_ring_half(
        sizes.split_ring_material,
        baler.ring_outside,
        baler.ring_bore,
        sizes.split_ring_thickness,
        lip_bore=max(groove.neck + RING_PLAY, 0.1),
        lip_thickness=max(groove.width - 0.5, 0.1),
        lip_start=min(groove.collar + 0.25, sizes.split_ring_thickness / 2),
        circle=baler.coupling_circle,
        screw=sizes.coupling_screw_diameter,
    )


def _socket(drive: Drive, point: Vec3, **more: Any) -> Holes:
    thread = drive.end_thread
    mouth = Recess(RecessKind.COUNTERSINK, socket_mouth(thread))
    return blind_tapped(thread, drive.end_length + 2, (point,), MINUS_X, recess=mouth, **more)


def door(baler: Layout) -> tuple[PlacedPart, PlacedPart]:
    """Shut, and its liner."""
    duty = baler.duty
    x, z = baler.channel + duty.bale_width / 2, duty.bale_height / 2
    length, height = duty.bale_width + 2 * DOOR_END_LAP, duty.bale_height + 2 * DOOR_LAP
    socket = _socket(baler.door_drive, (x + length / 2, baler.door_axis, z), position_tolerance=0.2)
    outline, across = box(around(x, length), around(z, height)), around(baler.door_axis, baler.sizes.door_thickness)
    slab = placed_plate(
        "door", "Door", baler.sizes.door_material, Y, outline, across, socket, milled=True, colour=PAINT_ORANGE
    )
    # Two rows of screws, which keep clear of the rod's socket.
    lining = liner(baler, "door_liner", "Door's liner", length, height, row_pitch=height)
    cover = place_liner(lining, (x, baler.door_face, z), MINUS_Y, X)
    return tapped_for([cover], [slab])[0], cover


def lock_bolt(baler: Layout) -> PlacedPart:
    """Parked, about y = 0. Its nose is led in, to ride on to a lid that is not quite down."""
    side, nose, tail = baler.sizes.lock_side, baler.lock_park, baler.lock_tail
    low, high = around(baler.lock_level, side)
    outline = [(nose + 2, low), (tail, low), (tail, high), (nose, high), (nose, low + 2)]
    socket = _socket(baler.lock_drive, (tail, 0, baler.lock_level), position_tolerance=0.2)
    grade = baler.sizes.lock_material
    return placed_plate(
        "lock_bolt", "Lock bolt", grade, Y, outline, around(0, side), socket, milled=True, colour=BRIGHT
    )
