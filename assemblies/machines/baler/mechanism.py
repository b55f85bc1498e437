"""Every piece of the baler: what stands still, and what moves, at any point of the cycle."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assemblies.machines.baler import instructions, weldments
from assemblies.machines.cylinder import cylinder
from assemblies.machines.placing import BOTH_WAYS, moved
from assemblies.model import Assembly, Instance, Measure, View
from calcs.machines.baler.chamber import INSET, PLAY, RAM2_PARK
from calcs.machines.baler.drives import Drive
from calcs.machines.baler.geometry import Layout, Ram
from parts import hardware
from parts.fittings import half_circle_points
from parts.machines.baler import lid, liners, rams
from parts.machines.baler.body import door_plate
from parts.machines.baler.plates import PlacedPart, around
from parts.part import Part
from parts.placement import HERE, MINUS_X, MINUS_Z, Placement, X, Y, Z, at


class Position(NamedTuple):
    """Each as a share of its travel from where it waits for loading."""

    lid: float = 0.0
    locks: float = 0.0
    ram1: float = 0.0
    ram2: float = 0.0
    door: float = 0.0


_CYLINDER_NAMES = {
    "ram1_cylinder": "Ram 1 cylinder",
    "ram2_cylinder": "Ram 2 cylinder",
    "lid_cylinder": "Lid cylinder",
    "door_cylinder": "Door cylinder",
    "lock_cylinder": "Lock cylinder",
}


def _screwed(baler: Layout, pieces: Iterable[PlacedPart]) -> Iterator[Instance]:
    listed = list(pieces)
    yield from (Instance(*piece) for piece in listed)
    yield from map(Instance, liners.screws_for(baler, listed))


def _pinned(baler: Layout, pin: Part, centre: tuple[float, float]) -> Iterator[Instance]:
    frame, half = at(centre[0], baler.duty.chamber_width / 2, centre[1]), pin.form.length / 2
    screw = hardware.cap_screw("pin_screw", "Pin cap screw", lid.CAP_SCREW, lid.CAP_SCREW_LENGTH)
    yield Instance(pin, frame @ at(y=-half, z_axis=Y))
    for way in BOTH_WAYS:
        end = frame @ at(y=way * half, z_axis=(0, way, 0))
        yield from (Instance(lid.pin_cap(baler), end), Instance(screw, end @ at(z=lid.CAP)))


def _seats(baler: Layout) -> list[tuple[str, Drive, Placement]]:
    """Of each front flange: Z is along the rod, and X is up."""
    duty, thickness, door, lock = baler.duty, baler.sizes.bulkhead_thickness, baler.door_drive, baler.lock_drive
    middle, height = baler.channel + duty.bale_width / 2, duty.bale_height / 2
    return [
        ("ram", baler.ram1_drive, at(baler.rear - thickness, duty.chamber_width / 2, height, z_axis=X, x_axis=Z)),
        ("ram", baler.ram2_drive, at(middle, baler.housing_end - thickness, height, z_axis=Y, x_axis=Z)),
        ("door", door, at(baler.door_seat, baler.door_axis, height, z_axis=MINUS_X, x_axis=Z)),
        *(
            ("lock", lock, at(baler.rib_face + lock.seat, y, baler.lock_level, z_axis=MINUS_X, x_axis=Z))
            for y in baler.lock_centres
        ),
    ]


def _bearings(baler: Layout) -> Iterator[Instance]:
    size, journals, (x, z), middle = baler.bearing, baler.journals, baler.trunnion, baler.duty.chamber_width / 2
    bore, block = journals.journal_diameter, lid.bearing(baler)
    bush = lid.bush("journal_bush", "Journal bush", bore, size.bush_outside, size.width, journals.root_radius)
    screw = hardware.cap_screw("bearing_screw", "Bearing screw", baler.sizes.bearing_screw_diameter, size.screw_length)
    for way in BOTH_WAYS:
        y = middle + way * size.centre
        yield Instance(*block.moved(y=y))
        yield Instance(bush, at(x, y - way * size.width / 2, z, z_axis=(0, way, 0)))
        for level in around(z, 2 * size.screw_offset):
            yield Instance(screw, at(baler.pedestal_seat + size.foot, y, level, z_axis=X))


def fixed_pieces(baler: Layout) -> Iterator[Instance]:
    covers = (*liners.body_liners(baler), *liners.fixed_knives(baler))
    yield Instance(weldments.body(baler, covers))
    yield from _screwed(baler, covers)
    length = baler.duty.chamber_width + 2 * baler.boss_length + PLAY
    pin = lid.pin(baler, "hinge_pin", "Hinge pin", baler.sizes.hinge_pin_diameter, length)
    yield from _pinned(baler, pin, baler.hinge)
    yield from _bearings(baler)
    yield Instance(*door_plate(baler))
    screw = hardware.cap_screw(
        "door_screw", "Door plate screw", baler.sizes.door_screw_diameter, baler.door_screw_length
    )
    yield from (Instance(screw, at(baler.door_seat, y, z, z_axis=X)) for y, z in baler.door_screw_points)
    for kind, drive, seat in _seats(baler):
        name, major = f"{kind.capitalize()} flange screw", drive.flange.screw.major
        screw = hardware.cap_screw(f"{kind}_flange_screw", name, major, drive.screw_length)
        for x, y in drive.flange.circle.points:
            yield Instance(screw, seat @ at(x, y, -drive.flange.thickness, z_axis=MINUS_Z))
    yield from map(Instance, instructions.listed())


def _lid(baler: Layout) -> Iterator[Instance]:
    sizes, width, (x, z), eye = baler.sizes, baler.duty.chamber_width, baler.hinge, baler.eye()
    bore, covers = sizes.hinge_pin_diameter, tuple(lid.lid_liners(baler))
    bush = lid.bush("hinge_bush", "Hinge bush", bore, baler.hinge_bush_outside, bore)
    bushes = (Instance(bush, at(x, width / 2 + way * (width / 2 - PLAY), z, z_axis=(0, -way, 0))) for way in BOTH_WAYS)
    yield Instance(
        Assembly(
            role="lined_lid",
            name="Lid, lined",
            children=(Instance(weldments.lid(baler, covers)), *_screwed(baler, covers), *bushes),
            views=(View(Y), View(Z, Y)),
            torques=instructions.LINER_TORQUE,
            steps=(
                "Press in [[hinge_bush]], flush with the hub's ends.",
                f"Fit the liner and knives, with each cutting edge {INSET - PLAY:g} proud of the lid's box.",
            ),
        )
    )
    for way in BOTH_WAYS:
        place = at(eye[0], (width + way * baler.saddle_gap) / 2, eye[1], z_axis=(0, -way, 0))
        yield Instance(lid.spacer(baler), place)
    length = baler.saddle_gap + 2 * sizes.saddle_thickness + PLAY
    yield from _pinned(baler, lid.pin(baler, "lid_pin", "Eye pin", sizes.lid_pin_diameter, length), eye)


def _ram(baler: Layout, which: Ram) -> Iterator[Instance]:
    half_pitch, top, covers = which.strip_pitch / 2, which.height / 2, tuple(rams.ram_liners(baler, which))
    yield Instance(
        Assembly(
            role=f"lined_{which.role}",
            name=f"Ram {which.number}, lined",
            children=(Instance(weldments.ram(baler, which, covers)), *_screwed(baler, covers)),
            views=(View(MINUS_Z, Y), View(X)),
            measures=(Measure((0, -half_pitch, top), (0, half_pitch, top), Y, "strips' centres"),),
            torques=instructions.LINER_TORQUE,
            steps=("Screw on the liner, and the wear strips flush with the back, every head below the surface.",),
        )
    )
    major, half = baler.sizes.coupling_screw_diameter, rams.split_ring(baler)
    screw = hardware.cap_screw("coupling_screw", "Coupling screw", major, baler.coupling_screw_length)
    for frame in (rams.RING_START, rams.RING_START @ at(x_axis=MINUS_X)):
        yield Instance(half, frame)
        heads = half_circle_points(baler.coupling_circle, half.form.length)
        yield from (Instance(screw, frame @ at(*point)) for point in heads)


def _cylinder(drive: Drive, seat: Placement, extension: float) -> Instance:
    name = f"{_CYLINDER_NAMES[drive.role]} {drive.sizes.bore:g}/{drive.sizes.rod_diameter:g} × {drive.duty.stroke:g}"
    placed = seat @ at(z=-drive.interface.mounting_level)
    return Instance(cylinder(drive.duty, drive.sizes, extension, drive.role, name, family=drive.family), placed)


class Mechanism:
    """Everything that moves, made once and placed for each position."""

    def __init__(self, baler: Layout) -> None:
        self.baler, (slab, liner), bolt = baler, rams.door(baler), rams.lock_bolt(baler)
        self.lid = tuple(_lid(baler))
        self.ram1, self.ram2 = tuple(_ram(baler, baler.ram1)), tuple(_ram(baler, baler.ram2))
        self.door = (Instance(*slab), *_screwed(baler, [liner]))
        self.locks = tuple(Instance(*bolt.moved(y=y)) for y in baler.lock_centres)

    def _lid_at(self, opening: float) -> Iterator[Instance]:
        baler, turn = self.baler, math.radians(opening)
        (x, z), (along, up), driver = baler.hinge, baler.heading(opening), baler.lid_drive
        swung = Placement((x, 0, z), (math.cos(turn), 0, math.sin(turn)), (-math.sin(turn), 0, math.cos(turn)))
        yield from moved(self.lid, swung @ at(-x, 0, -z) if opening else HERE)
        centre = baler.trunnion[0], baler.duty.chamber_width / 2, baler.trunnion[1]
        seat = Placement(centre, (-up, 0, along), (along, 0, up))
        yield _cylinder(driver, seat, baler.reach(opening) - driver.interface.closed_length)

    def at(self, position: Position) -> Iterator[Instance]:
        baler, duty = self.baler, self.baler.duty
        first, second = position.ram1 * baler.ram1_drive.duty.stroke, position.ram2 * baler.sizes.ram2_stroke
        door, locks = position.door * baler.door_stroke, position.locks * baler.lock_stroke
        height = duty.bale_height / 2
        yield from self._lid_at((1 - position.lid) * duty.lid_opening)
        yield from moved(self.ram1, at(first + baler.ram1_park - baler.ram1.length, duty.chamber_width / 2, height))
        tail = second - RAM2_PARK - baler.ram2.length
        yield from moved(self.ram2, at(baler.channel + duty.bale_width / 2, tail, height, x_axis=Y))
        yield from moved(self.door, at(door))
        yield from moved(self.locks, at(-locks))
        extensions = first, second, baler.door_stroke - door, locks, locks
        for (_, drive, seat), extension in zip(_seats(baler), extensions, strict=True):
            yield _cylinder(drive, seat, extension)
