"""The press put together, with its table at any height."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from assemblies.machines.cylinder import cylinder
from assemblies.machines.frame_press import instructions
from assemblies.machines.frame_press.weldments import girder, side_frame
from assemblies.machines.instructions import in_kilonewtons
from assemblies.machines.placing import BOTH_WAYS, moved
from assemblies.model import Assembly, Detail, Instance, Measure, Model, Usage, View, moving_model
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
_DOWELS_PER_BUSH = 2
_AISLE = 600.0  # between the rear base plates and the power unit


def _screw(role: str, name: str, fixing: Fixing) -> Bought:
    return hardware.cap_screw(role, name, major=fixing.major, length=fixing.length)


def _sides(press: Layout) -> tuple[Placement, Placement]:
    """Return the frames of the right and left sides, on the floor under the guide rods, with X outwards."""
    return at(press.duty.span / 2), at(-press.duty.span / 2, x_axis=MINUS_X)


def _frame(press: Layout) -> Iterator[Instance]:
    """Yield the side frames and girders, with their screws and anchors."""
    bed, crown = press.girder_levels
    frame = side_frame(press)
    yield from (Instance(frame, side) for side in _sides(press))
    beams = girder(press)
    yield Instance(beams, at(z=bed))
    yield Instance(beams, at(z=crown, z_axis=MINUS_Z))
    screw = _screw("end_screw", "End screw", press.end_fixing)
    under_head = -press.post.height / 2 + press.end_fixing.grip
    for side, post, column, level, row in product(_sides(press), BOTH_WAYS, BOTH_WAYS, (bed, crown), press.end_rows):
        y = (post * press.sizes.beam_spacing + column * press.end_gauge) / 2
        yield Instance(screw, side @ at(under_head, y, level + row, z_axis=X))
    yield from [Instance(floor_anchor("floor_anchor", "Floor anchor", price="floor anchor"))] * _ANCHORS


def _saddle_and_bolster(press: Layout) -> Iterator[Instance]:
    yield Instance(ram.saddle(press), at(z=press.saddle_bottom))
    yield Instance(ram.bolster(press), at(z=press.bed_seat))
    saddle_screw = _screw("saddle_screw", "Saddle screw", press.saddle_fixing)
    bolster_screw = _screw("bolster_screw", "Bolster screw", press.bolster_fixing)
    for x, y in press.seat_points:
        yield Instance(saddle_screw, at(x, y, press.crown_seat - press.saddle_fixing.grip, z_axis=MINUS_Z))
        yield Instance(bolster_screw, at(x, y, press.bed_seat + press.bolster_fixing.grip))
    flange_screw = _screw("flange_screw", "Flange screw", press.flange_fixing)
    for x, y in press.flange_circle.points:
        yield Instance(flange_screw, at(x, y, press.saddle_bottom - press.flange_fixing.grip, z_axis=MINUS_Z))


def _guide_bushes(press: Layout) -> Iterator[Instance]:
    bush = guides.bush(press)
    wiper = guides.wiper(press)
    screw = hardware.cap_screw(
        "bush_screw", "Bush screw", major=BUSH_SCREW, length=press.bush_fixing.length, property_class="8.8"
    )
    washer = hardware.washer("bush_washer", "Bush washer", BUSH_SCREW)
    nipple = hardware.grease_nipple("nipple", NIPPLE_THREAD)
    nipple_seat = guides.bush_collar(press) / 2 - NIPPLE_SEAT
    for side in _sides(press):
        frame = side @ at(z=press.crown_seat - press.bush_reach)
        yield Instance(bush, frame)
        yield from (Instance(wiper, frame @ at(z=seat.start)) for seat in guides.wiper_seats(press))
        yield Instance(nipple, frame @ at(nipple_seat, 0, guides.nipple_level(press), z_axis=X))
        for x, y in press.bush_circle.points:
            yield Instance(screw, frame @ at(x, y, press.bush_reach + press.bush_fixing.grip))
            yield Instance(washer, frame @ at(x, y, press.bush_reach + BUSH_COLLAR))
        yield from [Instance(guides.SPRING_PIN)] * _DOWELS_PER_BUSH


def _moving_pieces(press: Layout) -> Iterator[Instance]:
    """Yield the raised table, with its coupling and its guide rods."""
    top = press.table_top
    yield Instance(ram.table(press), at(z=press.table_bottom))
    yield Instance(ram.anchor_ring(press), at(z=top))
    half_ring = ram.split_ring(press)
    yield from (Instance(half_ring, at(z=top + press.anchor_height, x_axis=way)) for way in (X, MINUS_X))
    coupling_screw = _screw("coupling_screw", "Coupling screw", press.coupling)
    for x, y in press.coupling_circle.points:
        yield Instance(coupling_screw, at(x, y, top + press.coupling.grip))
    rod = guides.guide_rod(press)
    guide_screw = _screw("guide_screw", "Guide screw", press.guide_fixing)
    for side in _sides(press):
        yield Instance(rod, side @ at(z=top - GUIDE_POCKET))
        yield Instance(guide_screw, side @ at(z=top - GUIDE_POCKET - press.guide_fixing.grip, z_axis=MINUS_Z))


def _power_unit(press: Layout) -> Instance:
    rear = (press.sizes.beam_spacing + press.end_width) / 2 + BASE_MARGIN
    return Instance(power_unit(demand(press), press.sizes), at(y=round_up(rear + _AISLE, step=10)))


def _views(press: Layout, unit_role: str) -> tuple[View, ...]:
    sizes = press.sizes
    _, crown = press.girder_levels
    section = View(Y, cut_at=ORIGIN, without=(unit_role,))
    ring = (press.coupling_circle.diameter / 2, 0.0, press.table_top + press.coupling.grip / 2)
    bush = (press.duty.span / 2, 0.0, press.crown_seat + (BUSH_COLLAR - press.bush_reach) / 2)
    joint = (press.opening / 2, (sizes.beam_spacing - press.end_gauge) / 2, crown + press.end_rows[-1])
    return (
        section,
        View(MINUS_X),
        replace(section, cut_at=None, pose="lowered", caption="Lowered"),
        replace(section, detail=Detail(ring, radius=2 * press.coupling.grip), caption="Coupling"),
        replace(section, detail=Detail(bush, radius=0.7 * guides.bush_collar(press)), caption="Guide"),
        replace(
            section, cut_at=joint, detail=Detail(joint, radius=8 * sizes.end_screw_diameter), caption="Shear block"
        ),
    )


def _measures(press: Layout) -> tuple[Measure, ...]:
    half_span = press.duty.span / 2
    left = -press.bolster_length / 2
    bolster = (left, 0, press.bolster_top)
    rod_top = press.table_top - GUIDE_POCKET + press.guide_length
    return (
        Measure((-half_span, 0, 0), bolster, Z),
        Measure(bolster, (left, 0, press.table_bottom), Z, caption="daylight"),
        Measure(bolster, (left, 0, press.table_bottom - press.duty.stroke), Z, caption="shut", pose="lowered"),
        Measure((-half_span, 0, rod_top), (half_span, 0, rod_top), X, caption="span"),
    )


def model(duty: Duty, sizes: Sizes) -> Model:
    press = layout_of(duty, sizes)
    unit = _power_unit(press)
    moving = tuple(_moving_pieces(press))
    fixed = (*_frame(press), *_saddle_and_bolster(press), *_guide_bushes(press))
    mounting = at(z=press.saddle_bottom + press.ram.interface.mounting_level, z_axis=MINUS_Z, x_axis=Y)
    drawn = Assembly(
        role="press",
        name=f"Frame press {in_kilonewtons(duty.force)}",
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
    return moving_model(
        "FP", lowered_by, poses=poses, between=[duty.stroke / 2], circuit=unit_circuit(demand(press), sizes)
    )
