"""The baler put together in each pose, with the views of its drawing."""

from dataclasses import replace

from assemblies.machines.baler import instructions
from assemblies.machines.baler.mechanism import Mechanism, Position, fixed_pieces
from assemblies.model import Assembly, Instance, Measure, Model, Usage, View, moving_model
from assemblies.power_unit import power_unit
from calcs.machines.baler import Duty, Sizes
from calcs.machines.baler.cycle import circuit, demand, pressing_travel
from calcs.machines.baler.geometry import Layout, layout_of
from calcs.standards.tables import round_up
from parts import hardware
from parts.machines.baler.body import ground
from parts.placement import MINUS_Z, X, Y, Z, at

_AISLE = 600.0


def _views(baler: Layout, unit: str) -> tuple[View, ...]:
    duty, (x, z) = baler.duty, baler.hinge
    width, height, channel = duty.chamber_width, duty.bale_height / 2, baler.channel + duty.bale_width / 2
    section = View(Y, cut_at=(0, width / 2, 0), without=(unit,))
    plan = View(MINUS_Z, Y, (0, 0, height))
    ring, hinge = (baler.ram1_park - baler.ram1.length, width / 2, height), (x, 0.0, z)
    trunnion = (baler.trunnion[0], width / 2 - baler.bearing.centre, baler.trunnion[1])
    lock = (baler.rib_face, baler.lock_centres[0], baler.lock_level)
    eye = (baler.eye(duty.lid_opening)[0], width / 2, baler.eye(duty.lid_opening)[1])
    return (
        section,
        plan,
        View(X, cut_at=(channel, 0, 0), pose="ejected", without=(unit,), caption="Ejected"),
        replace(plan, detail=(ring, 0.7 * baler.ring_outside), caption="Coupling"),
        View(X, cut_at=hinge, detail=(hinge, 1.2 * baler.sizes.hub_outside), caption="Hinge"),
        View(X, cut_at=eye, detail=(eye, baler.saddle_gap + baler.sizes.saddle_thickness), caption="Eye"),
        View(Y, cut_at=trunnion, detail=(trunnion, 1.2 * baler.bearing.reach), caption="Trunnion"),
        View(Y, cut_at=lock, detail=(lock, baler.sizes.end_depth + 2 * baler.skin), caption="Lock"),
    )


def _measures(baler: Layout) -> tuple[Measure, ...]:
    duty = baler.duty
    length, width, height = duty.chamber_length, duty.chamber_width, duty.bale_height / 2
    return (
        Measure((length, width / 2, 0), (length, width / 2, baler.top), Z, "chamber"),
        Measure((0, 0, height), (0, width, height), Y, "chamber"),
        Measure((baler.ram1_park, width / 2, height), (length, width / 2, height), X, "open"),
        Measure((baler.channel, 0, height), (length, 0, height), X, "bale"),
    )


def model(duty: Duty, sizes: Sizes) -> Model:
    baler = layout_of(duty, sizes)
    place = at(baler.rear, round_up(duty.chamber_width + baler.skin + baler.frame_leg + _AISLE, 10), ground(baler))
    unit = Instance(power_unit(demand(baler), sizes), place)
    fixed, mechanism = tuple(fixed_pieces(baler)), Mechanism(baler)
    drawn = Assembly(
        role="baler",
        name=f"Scrap baler {duty.force / 1000:.0f} kN",
        children=(),
        views=_views(baler, unit.item.role),
        uses=(Usage(hardware.GREASE, 1.0), Usage(hardware.THREAD_LOCKER, 100)),
        measures=_measures(baler),
        notes=instructions.NOTES,
        ratings=instructions.ratings(baler),
        torques=instructions.torques(baler),
        steps=instructions.STEPS,
    )

    def posed(position: Position) -> Assembly:
        return replace(drawn, children=(*fixed, *mechanism.at(position), unit))

    pressing = pressing_travel(baler) / sizes.ram2_stroke
    poses = {
        "loading": Position(),
        "lid-shut": Position(1, 1),
        "pressed": Position(1, 1, 1, pressing),
        "ejected": Position(1, 1, 1, 1, 1),
    }
    # The knives meet, the nose bulges furthest, and once on the way there.
    openings = (baler.cutting_angle * share for share in (0.9, 0.5))
    swing = (0.4, *(1 - min(opening / duty.lid_opening, 1) for opening in openings))
    # The last has three motions half done, each of which keeps to its own space.
    between = (*map(Position, swing), Position(1, 0.5, 0.5, 0, 0.5))
    return moving_model("BL", posed, poses, between, circuit(baler))
