"""The whole press in each pose. X is the pin's axis and +X the push; x = 0 is the anvil's nose and +Z is up."""

from collections.abc import Iterator
from dataclasses import replace

from assemblies.machines.placing import moved
from assemblies.machines.track_press import instructions, weldments
from assemblies.machines.track_press.circuit import circuit
from assemblies.model import Assembly, Instance, Measure, Model, Remark, Usage, View, mass_of, moving_model
from calcs.machines.track_press import Duty, Sizes
from calcs.machines.track_press.geometry import NUT_CLASS, SET_SCREW, SQUARE_LENGTH, Layout
from calcs.standards.tables import round_up
from parts import hardware
from parts.machines.track_press import bought, frame, train
from parts.part import Bought
from parts.placement import MINUS_X, MINUS_Z, ORIGIN, Placement, X, Y, Z, at, radial

_AISLE = 200.0  # between the press and its pump


def model(duty: Duty, sizes: Sizes) -> Model:
    press = Layout(duty, sizes)
    fixed, moving = tuple(_frame(press)), tuple(_train(press))
    crank, beside, insert = _crank(press), _hydraulics(press), train.insert(press)

    def children(share: float, turn: float = 0.0) -> tuple[Instance, ...]:
        """With the ram and the screw both at this share of their travel, and the crank turned so many degrees."""
        stroke, travel = share * press.cylinder.stroke, at(share * press.travel)
        turned = _on_axis(press.screw_rear) @ at(x_axis=radial(turn))
        return (
            *fixed,
            Instance(bought.cylinder(press, stroke), _on_axis(press.cylinder_base)),
            Instance(insert, _on_axis(press.ram_face - train.spigot_length(press) + stroke)),
            *moved(moving, travel),
            *moved(crank, travel @ turned),
            *beside,
        )

    retracted = _assembly(press, children(0))

    def posed(position: tuple[float, float]) -> Assembly:
        return replace(retracted, children=children(*position)) if any(position) else retracted

    return moving_model("TP", posed, {"retracted": (0, 0), "extended": (1, 0)}, [(0.5, 0), (1, 90)], circuit(press))


def _on_axis(x: float) -> Placement:
    """For a turned part that runs along the push, with its +X side up."""
    return at(x, z_axis=X, x_axis=Z)


def _set_screw(press: Layout) -> Bought:
    return hardware.set_screw("set_screw", "Set screw", SET_SCREW, train.set_screw_length(press))


def _frame(press: Layout) -> Iterator[Instance]:
    sizes = press.sizes
    rod, eye = frame.tie_rod(press), bought.lifting_eye(press.eye)
    nut = hardware.nut("nut", "Hexagon nut", press.rod_thread.major, NUT_CLASS)
    yield Instance(weldments.body(press))
    yield Instance(frame.flange(press), at(press.flange_rear, z_axis=X))
    if not press.has_collar:
        yield Instance(frame.keeper(press), at(press.front_nut_seat, z_axis=MINUS_X))
    for side in (1, -1):
        y = side * sizes.tie_rod_spacing / 2
        yield Instance(rod, at(press.rod_rear, y, z_axis=X))
        yield Instance(nut, at(press.front_nut_seat, y, z_axis=X))
        yield Instance(nut, at(press.flange_rear, y, z_axis=MINUS_X))
        plate_centre = side * (sizes.c_plate_gap + sizes.c_plate_thickness) / 2
        yield Instance(eye, at(press.body_eye_station, plate_centre, sizes.block_height / 2))
    yield Instance(eye, at(press.flange_centre, 0, sizes.flange_height / 2))
    yield Instance(frame.foot(press), at(press.flange_centre, 0, -press.axis_height))


def _train(press: Layout) -> Iterator[Instance]:
    yield Instance(train.screw(press), _on_axis(press.screw_rear))
    yield Instance(train.coupling(press), _on_axis(press.coupling_rear))
    yield Instance(train.pusher(press), _on_axis(-press.sizes.jaw - press.sizes.pusher_length))
    seats = (press.screw_nose_diameter, press.pusher_groove_diameter)
    for level, seat in zip(train.set_screw_levels(press), seats, strict=True):
        yield Instance(_set_screw(press), at(press.coupling_rear + level, 0, seat / 2))


def _crank(press: Layout) -> tuple[Instance, ...]:
    """In the screw's frame."""
    seat = at(press.square / 2, 0, SQUARE_LENGTH / 2, z_axis=X)
    return Instance(weldments.crank(press)), Instance(_set_screw(press), seat)


def _hydraulics(press: Layout) -> tuple[Instance, ...]:
    aside = max(press.yoke_length / 2, press.body_width / 2, press.crank_sweep) + _AISLE + press.pump.width / 2
    place = at(round(press.ram_face - press.pump.length / 2), round_up(aside), -press.axis_height)
    return Instance(bought.pump(press), place), Instance(bought.hose()), Instance(bought.hose())


def _views(press: Layout) -> tuple[View, ...]:
    section = View(Y, cut_at=ORIGIN, without=("pump",))
    train_length = press.coupling_length + press.sizes.insert_length + train.spigot_length(press)
    train_centre = (press.coupling_rear + press.coupling_length - train_length / 2, 0, 0)
    return (
        section,
        View(MINUS_Z, up=Y, cut_at=ORIGIN),
        replace(section, pose="extended", caption="Extended"),
        replace(section, detail=(train_centre, 0.6 * train_length), caption="Insert and coupling"),
    )


def _measures(press: Layout) -> tuple[Measure, ...]:
    sizes, top = press.sizes, press.sizes.block_height / 2
    nose, half = (0, 0, sizes.anvil_nose_diameter / 2), sizes.tie_rod_spacing / 2
    tip = (press.travel - sizes.jaw, 0, 0)
    return (
        Measure((-sizes.jaw, 0, top), nose, X, "jaw"),
        Measure((press.window_centre, 0, -sizes.throat), ORIGIN, Z, "throat"),
        Measure((press.window_centre, 0, -press.axis_height), ORIGIN, Z, "to floor"),
        Measure((press.front_nut_seat, 0, sizes.flange_height / 2), (press.window_rear, 0, top), X, "set"),
        Measure((press.rod_rear, -half, 0), (press.rod_rear, half, 0), Y),
        Measure((-sizes.jaw, 0, top), tip, X, "travel", pose="extended"),
    )


def _assembly(press: Layout, children: tuple[Instance, ...]) -> Assembly:
    lifted = sum(mass_of(item) for item, _ in children if item.role not in ("pump", "hose"))
    advance, retract = map(_on_axis(press.cylinder_base).point, bought.port_tips(press))
    return Assembly(
        role="press",
        name="Track-pin press",
        children=children,
        views=_views(press),
        uses=(
            Usage(
                hardware.hydraulic_oil("ISO VG 32, as the pump's maker allows"),
                round_up(press.pump.usable_oil / 1000, 1),
            ),
            Usage(hardware.THREAD_LOCKER, 20),
            Usage(hardware.GREASE, 0.1),
        ),
        measures=_measures(press),
        remarks=(Remark(advance, "Advance"), Remark(retract, "Retract")),
        notes=instructions.NOTES,
        ratings=instructions.ratings(press, lifted),
        torques=instructions.torques(press),
        steps=instructions.steps(press),
    )
