"""The press put together, with its table at any height."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from assemblies.machines.cylinder import cylinder
from assemblies.machines.frame_press import instructions
from assemblies.machines.frame_press.weldments import girder, side_frame
from assemblies.machines.instructions import rated_force
from assemblies.machines.placing import BOTH_WAYS, moved
from assemblies.model import Assembly, Instance, Measure, Model, Usage, View, moving_model
from assemblies.power_unit import power_unit
from calcs.elements.joints import Fixing
from calcs.hydraulics.plumbing import unit_circuit
from calcs.machines.cylinder.details import NIPPLE_THREAD
from calcs.machines.frame_press import Duty, Sizes
from calcs.machines.frame_press.geometry import BUSH_COLLAR, BUSH_SCREW, GUIDE_POCKET, Layout, layout_of
from calcs.machines.frame_press.power import demand
from calcs.machines.frame_press.ram import ROLE
from calcs.standards.tables import round_up
from parts import hardware
from parts.machines.common import NIPPLE_SEAT, floor_anchor
from parts.machines.frame_press import guides, ram
from parts.machines.frame_press.side_frame import BASE_MARGIN
from parts.part import Bought
from parts.placement import MINUS_X, MINUS_Z, ORIGIN, Placement, X, Y, Z, at

_ANCHORS = 16  # four in each base plate
_AISLE = 600.0  # between the rear base plates and the power unit


def _screw(role: str, name: str, fixing: Fixing) -> Bought:
    return hardware.cap_screw(role, name, fixing.major, fixing.length)


def _sides(press: Layout) -> tuple[Placement, Placement]:
    return at(press.duty.span / 2), at(-press.duty.span / 2, x_axis=MINUS_X)


def _frame(press: Layout) -> Iterator[Instance]:
    (bed, crown), frame, beams, fixing = press.girder_levels, side_frame(press), girder(press), press.end_fixing
    screw = _screw("end_screw", "End screw", fixing)
    yield from (Instance(frame, side) for side in _sides(press))
    yield from (Instance(beams, at(z=bed)), Instance(beams, at(z=crown, z_axis=MINUS_Z)))
    flange = -press.post.height / 2
    for side, j, k, centre, row in product(_sides(press), BOTH_WAYS, BOTH_WAYS, (bed, crown), press.end_rows):
        y, z = (j * press.sizes.beam_spacing + k * press.end_gauge) / 2, centre + row
        yield Instance(screw, side @ at(flange + fixing.grip, y, z, z_axis=X))
    yield from [Instance(floor_anchor("floor_anchor", "Floor anchor", price="floor anchor"))] * _ANCHORS


def _slabs(press: Layout) -> Iterator[Instance]:
    yield Instance(ram.saddle(press), at(z=press.saddle_bottom))
    yield Instance(ram.bolster(press), at(z=press.bed_seat))
    above = _screw("saddle_screw", "Saddle screw", press.saddle_fixing)
    below = _screw("bolster_screw", "Bolster screw", press.bolster_fixing)
    for x, y in press.seat_points:
        yield Instance(above, at(x, y, press.crown_seat - press.saddle_fixing.grip, z_axis=MINUS_Z))
        yield Instance(below, at(x, y, press.bed_seat + press.bolster_fixing.grip))
    screw, level = _screw("flange_screw", "Flange screw", press.flange_fixing), press.saddle_bottom
    for x, y in press.flange_circle.points:
        yield Instance(screw, at(x, y, level - press.flange_fixing.grip, z_axis=MINUS_Z))


def _bushes(press: Layout) -> Iterator[Instance]:
    bush, wiper, reach = guides.bush(press), guides.wiper(press), press.bush_reach
    screw = hardware.cap_screw("bush_screw", "Bush screw", BUSH_SCREW, press.bush_fixing.length, "8.8")
    washer = hardware.washer("bush_washer", "Bush washer", BUSH_SCREW)
    nipple = hardware.grease_nipple("nipple", NIPPLE_THREAD)
    for side in _sides(press):
        frame = side @ at(z=press.crown_seat - reach)
        yield Instance(bush, frame)
        yield from (Instance(wiper, frame @ at(z=seat.start)) for seat in guides.wiper_seats(press))
        radius = guides.bush_collar(press) / 2 - NIPPLE_SEAT
        yield Instance(nipple, frame @ at(radius, 0, guides.nipple_level(press), z_axis=X))
        for x, y in press.bush_circle.points:
            yield Instance(screw, frame @ at(x, y, reach + press.bush_fixing.grip))
            yield Instance(washer, frame @ at(x, y, reach + BUSH_COLLAR))
        yield from [Instance(guides.SPRING_PIN)] * 2


def _moving(press: Layout) -> Iterator[Instance]:
    top, half, rod = press.table_top, ram.split_ring(press), guides.guide_rod(press)
    yield Instance(ram.table(press), at(z=press.table_bottom))
    yield Instance(ram.anchor_ring(press), at(z=top))
    yield from (Instance(half, at(z=top + press.anchor_height, x_axis=way)) for way in (X, MINUS_X))
    screw = _screw("coupling_screw", "Coupling screw", press.coupling)
    yield from (Instance(screw, at(x, y, top + press.coupling.grip)) for x, y in press.coupling_circle.points)
    screw = _screw("guide_screw", "Guide screw", press.guide_fixing)
    for side in _sides(press):
        yield Instance(rod, side @ at(z=top - GUIDE_POCKET))
        yield Instance(screw, side @ at(z=top - GUIDE_POCKET - press.guide_fixing.grip, z_axis=MINUS_Z))


def _power_unit(press: Layout) -> Instance:
    rear = (press.sizes.beam_spacing + press.end_width) / 2 + BASE_MARGIN
    return Instance(power_unit(demand(press), press.sizes), at(y=round_up(rear + _AISLE, 10)))


def _views(press: Layout, unit: str) -> tuple[View, ...]:
    sizes, half = press.sizes, press.duty.span / 2
    section = View(Y, cut_at=ORIGIN, without=(unit,))
    ring = (press.coupling_circle.diameter / 2, 0.0, press.table_top + press.coupling.grip / 2)
    bush = (half, 0.0, press.crown_seat + (BUSH_COLLAR - press.bush_reach) / 2)
    joint = (press.opening / 2, (sizes.beam_spacing - press.end_gauge) / 2, press.girder_levels[1] + press.end_rows[-1])
    return (
        section,
        View(MINUS_X),
        replace(section, cut_at=None, pose="lowered", caption="Lowered"),
        replace(section, detail=(ring, 2 * press.coupling.grip), caption="Coupling"),
        replace(section, detail=(bush, 0.7 * guides.bush_collar(press)), caption="Guide"),
        replace(section, cut_at=joint, detail=(joint, 8 * sizes.end_screw_diameter), caption="Shear block"),
    )


def _measures(press: Layout) -> tuple[Measure, ...]:
    x, top, half = press.bolster_length / 2, press.bolster_top, press.duty.span / 2
    lowered, rod_top = press.table_bottom - press.duty.stroke, press.table_top - GUIDE_POCKET + press.guide_length
    return (
        Measure((-half, 0, 0), (-x, 0, top), Z),
        Measure((-x, 0, top), (-x, 0, press.table_bottom), Z, "daylight"),
        Measure((-x, 0, top), (-x, 0, lowered), Z, "shut", pose="lowered"),
        Measure((-half, 0, rod_top), (half, 0, rod_top), X, "span"),
    )


def model(duty: Duty, sizes: Sizes) -> Model:
    press = layout_of(duty, sizes)
    unit, moving = _power_unit(press), tuple(_moving(press))
    fixed = (*_frame(press), *_slabs(press), *_bushes(press))
    mounting = at(z=press.saddle_bottom + press.ram.interface.mounting_level, z_axis=MINUS_Z, x_axis=Y)
    drawn = Assembly(
        role="press",
        name=f"Frame press {rated_force(duty.force)}",
        children=(),
        views=_views(press, unit.item.role),
        uses=(Usage(hardware.GREASE, 0.1), Usage(hardware.THREAD_LOCKER, 5)),
        measures=_measures(press),
        notes=instructions.notes(press),
        ratings=instructions.ratings(press),
        torques=instructions.torques(press),
        steps=instructions.steps(press),
    )

    def lowered_by(travel: float) -> Assembly:
        driver = Instance(cylinder(press.ram.duty, press.ram.sizes, travel, ROLE), mounting)
        return replace(drawn, children=(*fixed, *moved(moving, at(z=-travel)), driver, unit))

    poses = {"raised": 0.0, "lowered": duty.stroke}
    return moving_model("FP", lowered_by, poses, [duty.stroke / 2], unit_circuit(demand(press), sizes))
