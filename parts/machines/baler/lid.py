"""The lid, as it lies when shut, and its pins and bearings."""

from collections.abc import Iterator
from typing import Any

from calcs.machines.baler.chamber import COVER, HEEL, INSET, PLAY, STOP_WIDTH
from calcs.machines.baler.geometry import Layout
from calcs.standards.fasteners import cap_screw
from calcs.standards.threads import metric
from parts.features import Chamfer, Feature, Holes, Stage, Step
from parts.fittings import bronze_bush
from parts.forms import Turned
from parts.hardware import ring
from parts.machines.baler.body import hinge_hole
from parts.machines.baler.liners import liner, place_liner
from parts.machines.baler.plates import Corners, Interval, PlacedPart, around, box, placed_plate
from parts.machining import blind_tapped
from parts.part import BRIGHT, PAINT_ORANGE, Bought, Part, Supply
from parts.placement import MINUS_X, MINUS_Z, ORIGIN, Vec3, X, Y, Z, at

CAP, CAP_SCREW, CAP_SCREW_LENGTH = 12.0, 16.0, 35.0
_KNIFE_WIDTH = 60.0


def _plate(
    baler: Layout, role: str, name: str, normal: Vec3, corners: Corners, across: Interval, *worked: Feature, **more: Any
) -> PlacedPart:
    return placed_plate(
        role, name, baler.sizes.lid_material, normal, corners, across, *worked, colour=PAINT_ORANGE, **more
    )


def _web_end(baler: Layout) -> float:
    return baler.duty.chamber_length - INSET - baler.sizes.nose_thickness


def _web(baler: Layout, role: str, name: str, thickness: float, horn: Corners = (), *worked: Feature) -> PlacedPart:
    """From y = 0. Its round end lies inside the heel."""
    (x, z), low, radius, end = baler.hinge, baler.duty.bale_height + baler.skin, baler.heel - HEEL, _web_end(baler)
    heel = [(x, z + radius), (x - radius, z + radius, radius), (x - radius, z - radius, radius), (x, z - radius)]
    outline = [(x, low), (end, low), (end, baler.top), *horn, (x, baler.top), *heel]
    hole = hinge_hole(baler, baler.sizes.hub_outside, 0, thickness, limits=(1.0, 0.3))
    return _plate(baler, role, name, Y, outline, (0, thickness), hole, *worked, origin=baler.hinge)


def _saddle(baler: Layout) -> PlacedPart:
    sizes, (x, z), radius, (start, end) = baler.sizes, baler.eye(), baler.pivot.radius, baler.saddle_base
    eye = [(x + radius, z), (x + radius, z + radius, radius), (x - radius, z + radius, radius), (x - radius, z)]
    bore = Holes(
        sizes.lid_pin_diameter,
        sizes.saddle_thickness,
        ((x, 0, z),),
        Y,
        stage=Stage.AFTER_WELDING,
        fit="H8",
        note="In line, parallel to the hinge in 0.1",
    )
    return _web(baler, "saddle", "Saddle", sizes.saddle_thickness, [(end, baler.top), *eye, (start, baler.top)], bore)


def lid_box(baler: Layout) -> Iterator[PlacedPart]:
    """The covers lie between the webs, so that each can be welded from outside."""
    sizes, duty, (count, gap), x = baler.sizes, baler.duty, baler.lid_bays, baler.hinge[0]
    middle, web, end = duty.chamber_width / 2, sizes.lid_web_thickness, _web_end(baler)
    wide, low = around(middle, duty.chamber_width - 2 * INSET), duty.bale_height + baler.skin
    outline = box((x, end + sizes.nose_thickness), wide)
    yield _plate(baler, "lid_face", "Lid's face", Z, outline, (low - sizes.wall_thickness, low))
    yield _plate(baler, "nose", "Lid's nose", X, box(wide, (low, baler.top)), (end, end + sizes.nose_thickness))
    saddle, plain, inner = _saddle(baler), _web(baler, "lid_web", "Lid's web", web), baler.saddle_gap / 2
    yield from (saddle.moved(y=middle + inner), saddle.moved(y=middle - inner - sizes.saddle_thickness))
    starts = [inner + sizes.saddle_thickness + index * (gap + web) for index in range(count)]
    for start in starts:
        yield from (plain.moved(y=middle + start + gap), plain.moved(y=middle - start - gap - web))
    level = baler.top - COVER, baler.top
    cover = _plate(baler, "lid_cover", "Lid's cover", Z, box((x, end), (0, gap)), level)
    for start in starts:
        yield from (cover.moved(y=middle + start), cover.moved(y=middle - start - gap))
    outline = box((x, end), around(middle, baler.saddle_gap))
    yield _plate(baler, "lid_middle_cover", "Lid's middle cover", Z, outline, level)


def stop_bar(baler: Layout) -> PlacedPart:
    width, level = baler.duty.chamber_width, (baler.top, baler.top + baler.sizes.stop_thickness)
    outline = box((baler.stop_start, baler.stop_start + STOP_WIDTH), around(width / 2, width + 2 * baler.skin))
    return _plate(baler, "stop", "Stop bar", Z, outline, level)


def hub(baler: Layout) -> PlacedPart:
    sizes, length, (x, z) = baler.sizes, baler.duty.chamber_width - 2 * PLAY, baler.hinge
    bush = min(sizes.hinge_pin_diameter, length / 3)
    seat = Step(baler.hinge_bush_outside, bush, stage=Stage.AFTER_WELDING, fit="H7", roughness=1.6, allowance=3)
    inside = seat, Step(baler.hinge_bush_outside - 6, length - 2 * bush), seat
    form = Turned((Step(sizes.hub_outside, length),), inside)
    part = Part("hub", "Lid's hub", form, sizes.lid_material, Supply.TUBE, colour=PAINT_ORANGE)
    return PlacedPart(part, at(x, PLAY, z, z_axis=Y))


def heel(baler: Layout) -> PlacedPart:
    length, outside, (x, z) = baler.duty.chamber_width - 2 * INSET, 2 * baler.heel, baler.hinge
    form = Turned((Step(outside, length),), (Step(outside - 2 * HEEL, length),), sector=180)
    note = "One half is used. It may be rolled from plate instead, true to the outside within 1."
    part = Part("heel", "Lid's heel", form, baler.sizes.lid_material, Supply.TUBE, (note,), colour=PAINT_ORANGE)
    return PlacedPart(part, at(x, INSET, z, z_axis=Y, x_axis=MINUS_X))


def lid_liners(baler: Layout) -> Iterator[PlacedPart]:
    duty, start = baler.duty, baler.hinge[0]
    end, width, z = duty.chamber_length - PLAY - _KNIFE_WIDTH, duty.chamber_width - 2 * PLAY, duty.bale_height
    x, y = (start + end) / 2, duty.chamber_width / 2
    yield place_liner(
        liner(baler, "lid_liner", "Lid's liner", end - start, width - 2 * _KNIFE_WIDTH), (x, y, z), MINUS_Z, X
    )
    knife = liner(baler, "lid_knife", "Lid's side knife", end - start, _KNIFE_WIDTH, is_knife=True)
    yield from (place_liner(knife, (x, side, z), MINUS_Z, X) for side in around(y, width - _KNIFE_WIDTH))
    knife = liner(baler, "nose_knife", "Lid's nose knife", width, _KNIFE_WIDTH, is_knife=True)
    yield place_liner(knife, (end + _KNIFE_WIDTH / 2, y, z), MINUS_Z, Y)


def pin(baler: Layout, role: str, name: str, diameter: float, length: float, *notes: str) -> Part:
    lead, thread = Chamfer(4, 20), metric(CAP_SCREW)
    depth = CAP_SCREW_LENGTH - CAP + 5
    ends = blind_tapped(thread, depth, (ORIGIN,), Z), blind_tapped(thread, depth, ((0, 0, length),), MINUS_Z)
    form = Turned((Step(diameter, length, lead, lead, fit="f7", roughness=0.8),), features=ends)
    return Part(role, name, form, baler.sizes.pin_material, notes=notes, colour=BRIGHT)


def pin_cap(baler: Layout) -> Part:
    outside = max(baler.sizes.hinge_pin_diameter, baler.sizes.lid_pin_diameter) + 25
    return Part("pin_cap", "Pin cap", ring(outside, cap_screw(CAP_SCREW).clearance_hole, CAP), "S355")


def spacer(baler: Layout) -> Part:
    bore, length = baler.sizes.lid_pin_diameter + 1, round((baler.saddle_gap - baler.pivot.width - PLAY) / 2, 2)
    return Part("eye_spacer", "Spacer", ring(bore + 24, bore, length), "S355")


def bush(role: str, name: str, bore: float, outside: float, length: float, mouth: float = 0.0) -> Bought:
    return bronze_bush(role, name, bore, outside, length, lubrication="graphite plugs", mouth=mouth)


def bearing(baler: Layout) -> PlacedPart:
    """About y = 0, with its feet on the pedestal's seat."""
    block, (x, z), seat = baler.bearing, baler.trunnion, baler.pedestal_seat
    foot, nose = seat + block.foot, x + block.half
    upper = [(nose, block.half), (foot, block.half), (foot, block.reach), (seat, block.reach)]
    outline = [*((u, z + v) for u, v in upper), *((u, z - v) for u, v in reversed(upper))]
    points = tuple((foot, 0.0, level) for level in around(z, 2 * block.screw_offset))
    worked = (
        Holes(block.bush_outside, block.width, ((x, -block.width / 2, z),), Y, fit="H7", position_tolerance=0.05),
        Holes(cap_screw(baler.sizes.bearing_screw_diameter).clearance_hole, block.foot, points, MINUS_X),
    )
    grade, across = baler.sizes.body_material, around(0, block.width)
    return placed_plate("bearing", "Trunnion bearing", grade, Y, outline, across, *worked, origin=(x, z), milled=True)
