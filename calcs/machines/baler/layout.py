"""Where everything lies that depends on a cylinder."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from calcs.elements.areas import disc_area, ring_area
from calcs.hydraulics.checks import RELIEF_MARGIN
from calcs.joints import BoltCircle
from calcs.machines.baler.chamber import (
    COVER,
    DOOR_END_LAP,
    DOOR_LAP,
    INSET,
    PLAY,
    RAM2_PARK,
    Chamber,
    bays,
)
from calcs.machines.baler.drives import (
    ENGAGEMENT,
    LID_PULL,
    RAM_PULL,
    THINNEST_ROD,
    Drive,
    asked,
    drive,
    lengthened,
    shortened,
)
from calcs.machines.baler.duty import Duty
from calcs.machines.baler.sizes import Sizes
from calcs.machines.cylinder.details import Flange, Pivot, RodGroove, Trunnion
from calcs.standards.fasteners import cap_screw, screw_length
from calcs.standards.stock import listed_or_forged, plate_thicknesses
from calcs.standards.tables import SLACK, round_up
from calcs.standards.threads import Thread

MM3_A_SECOND = 1e6 / 60  # in one l/min
LIFT_MARGIN = 2.0  # of the lid cylinder's pull over the lid's weight
RING_PLAY = 2.0  # on the diameters of the rod and its neck
HATCH_MARGIN = 50.0
_HOLDING_MARGIN = 1.3
_LEAST_HOLDING = 2.0  # MPa
_MOST_FOR_EIGHT_SCREWS = 1200e3  # N, of a ram
_STEEL_WEIGHT = 7850e-9 * 9.81  # N/mm³


class Ram(NamedTuple):
    """A welded box. Its sizes are over the liner and wear strips."""

    role: str
    length: float
    width: float
    height: float
    bays: int  # on each side of the spine
    gap: float  # between its webs
    outer_gap: float  # of the outermost bay, which takes up what a round pitch leaves
    strip_pitch: float  # between the wear strips, which lie on the middle of those bays


class Mover(NamedTuple):
    """A cylinder, so far as the cycle's time depends on it."""

    kind: str
    cylinders: int
    bore: float
    rod: float
    stroke: float


class Bearing(NamedTuple):
    """The block on each journal, which is screwed to its pedestal's seat."""

    bush_outside: float
    width: float
    half: float  # from the journal's axis to the seat, and to the block's sides
    screw_offset: float
    reach: float  # from the axis to the end of a foot
    foot: float
    screw_length: float
    centre: float  # from the cylinder's axis


@dataclass(frozen=True)
class Layout(Chamber):
    @cached_property
    def movers(self) -> dict[str, Mover]:
        """By the name of what each moves, in the order of the cycle."""
        sizes = self.sizes
        return {
            "Lid": Mover("lid", 1, sizes.lid_bore, sizes.lid_rod_diameter, self.lid_stroke),
            "Locks": Mover("lock", 2, sizes.lock_bore, sizes.lock_rod_diameter, self.lock_stroke),
            "Ram 1": Mover("ram", 1, sizes.ram_bore, sizes.ram_rod_diameter, self.ram1_stroke),
            "Ram 2": Mover("ram", 1, sizes.ram_bore, sizes.ram_rod_diameter, sizes.ram2_stroke),
            "Door": Mover("door", 1, sizes.door_bore, sizes.door_rod_diameter, self.door_stroke),
        }

    def _drive(self, kind: str, stroke: float, **changes: Any) -> Drive:
        bore, rod = getattr(self.sizes, f"{kind}_bore"), getattr(self.sizes, f"{kind}_rod_diameter")
        speed = self.sizes.pump_flow * MM3_A_SECOND / disc_area(bore)
        duty = asked(self.duty, kind, stroke, speed, rod_ratio=THINNEST_ROD, **changes)
        return drive(f"{kind}_cylinder", duty, bore, rod)

    def _rating(self, *needed: float) -> float:
        """Of a cylinder whose relief valves are set to these pressures."""
        return min(round_up(max(needed) + 2 * SLACK, 0.1), self.duty.pressure)

    # The rams

    @cached_property
    def _ram_pattern(self) -> Drive:
        """Both rams' cylinders are this one, each with its own stroke."""
        stroke = round_up(max(self.ram1_stroke, self.sizes.ram2_stroke), 50)
        bore, force = self.sizes.ram_bore, self.duty.force
        annulus = max(ring_area(bore, self.sizes.ram_rod_diameter), 1.0)
        rating = self._rating(force / disc_area(bore), RAM_PULL * force / annulus)
        return self._drive("ram", stroke, pressure=rating)

    @property
    def ram_flange(self) -> Flange:
        return self._ram_pattern.flange

    @property
    def ram_seat(self) -> float:
        return self._ram_pattern.seat

    @property
    def groove(self) -> RodGroove:
        assert self._ram_pattern.interface.groove
        return self._ram_pattern.interface.groove

    @property
    def ring_bore(self) -> float:
        return self.sizes.ram_rod_diameter + RING_PLAY

    @property
    def coupling_circle(self) -> BoltCircle:
        diameter = round_up(self.ring_bore + 2 * self.sizes.coupling_screw_diameter)
        count = 8 if self.duty.force <= _MOST_FOR_EIGHT_SCREWS else 12
        return BoltCircle(diameter, count, 180 / count)

    @property
    def ring_outside(self) -> float:
        return round_up(self.coupling_circle.diameter + 2.5 * self.sizes.coupling_screw_diameter)

    @property
    def coupling_screw_length(self) -> float:
        major = self.sizes.coupling_screw_diameter
        return screw_length(major, self.sizes.split_ring_thickness + ENGAGEMENT * major)

    @property
    def coupling_thread_depth(self) -> float:
        return self.coupling_screw_length - self.sizes.split_ring_thickness + 2

    @cached_property
    def ram_rear_thickness(self) -> float:
        """The screws' holes are blind, since webs are welded behind them."""
        drilled = self.coupling_thread_depth + 1.2 * self.sizes.coupling_screw_diameter
        return listed_or_forged(plate_thicknesses(), max(drilled, 0.4 * self.sizes.ram_rod_diameter))

    @property
    def ram2_back(self) -> float:
        """The shorter side of its rear plate."""
        return min(self.duty.bale_width, self.duty.bale_height) - 2 * (PLAY + self.sizes.liner_thickness)

    @cached_property
    def _room_behind(self) -> float:
        """From a parked ram to its bulkhead."""
        coupling = self.sizes.split_ring_thickness + self.sizes.coupling_screw_diameter + 20
        return round_up(max(coupling, self._ram_pattern.interface.least_closed_length - self.sizes.bulkhead_thickness))

    def _ram(self, role: str, length: float, width: float) -> Ram:
        sizes, web = self.sizes, self.sizes.ram_web_thickness
        box = width - 2 * (PLAY + sizes.liner_thickness)
        side = (box - sizes.ram_spine_thickness) / 2
        count = bays(side, sizes.rib_pitch)
        pitch = min(round_up(side / count, 1), max(sizes.rib_pitch, side / count))
        gap, outer = (max(round(bay - web, 6), 1.0) for bay in (pitch, side - (count - 1) * pitch))
        height = self.duty.bale_height - 2 * PLAY
        return Ram(role, round_up(length), width - 2 * PLAY, height, count, gap, outer, box - 2 * web - outer)

    @cached_property
    def ram1(self) -> Ram:
        """At full stroke its tail is still under the roof."""
        return self._ram("ram1", self.channel - self.roof_end + 60, self.duty.chamber_width)

    @cached_property
    def ram2(self) -> Ram:
        length = max(1.3 * self.duty.bale_height, self.sizes.portal_depth + self.skin)
        return self._ram("ram2", length, self.duty.bale_width)

    @cached_property
    def rear(self) -> float:
        """The inner face of bulkhead 1."""
        behind_ram = self.ram1.length - self.ram1_park + self._room_behind
        return -round_up(max(behind_ram, self.pedestal_neck + 50 - self.pedestal_seat))

    @property
    def housing_end(self) -> float:
        """The inner face of bulkhead 2."""
        return -RAM2_PARK - self.ram2.length - self._room_behind

    @property
    def bulkhead_side(self) -> float:
        housing = max(self.duty.bale_width + 2 * self.end_skin, self.duty.bale_height + 2 * self.skin) + 30
        return round_up(max(housing, self.ram_flange.outside + 10), 10)

    @property
    def bulkhead_top(self) -> float:
        return max(self.wall_top, (self.duty.bale_height + self.bulkhead_side) / 2)

    @cached_property
    def ram1_drive(self) -> Drive:
        gap = self.ram1_park - self.ram1.length - self.rear
        short = shortened(self._ram_pattern, "ram1_cylinder", self.ram1_stroke)
        return lengthened(short, gap + self.sizes.bulkhead_thickness)

    @cached_property
    def ram2_drive(self) -> Drive:
        short = shortened(self._ram_pattern, "ram2_cylinder", self.sizes.ram2_stroke)
        return lengthened(short, self._room_behind + self.sizes.bulkhead_thickness)

    # The lid

    @cached_property
    def lid_drive(self) -> Drive:
        pull, pin = self.lid_pull, self.sizes.lid_pin_diameter
        rating = self._rating(self.duty.lid_force / disc_area(self.sizes.lid_bore), pull / self._lid_annulus)
        short = self._drive("lid", self.lid_stroke, pin_diameter=pin, pull_force=pull, pressure=rating)
        return lengthened(short, self.lid_closed_length)

    @property
    def pivot(self) -> Pivot:
        return Pivot(self.sizes.lid_pin_diameter)

    @property
    def journals(self) -> Trunnion:
        assert self.lid_drive.interface.trunnion
        return self.lid_drive.interface.trunnion

    @property
    def saddle_gap(self) -> float:
        """It clears the eye's shank and the rod, and leaves room for a spacer on each side of the eye."""
        widest = max(self.lid_drive.sizes.eye_shank_diameter or 0.0, self.sizes.lid_rod_diameter)
        return round_up(max(widest + 4, self.pivot.width + 12), 2)

    @property
    def saddle_base(self) -> tuple[float, float]:
        return self.hinge[0] + 40, self.eye()[0] + round_up(max(0.2 * self.lid_length, self.pivot.radius + 20), 10)

    @property
    def stop_start(self) -> float:
        """The stop bar lies over the channel, unless the saddles reach further."""
        return max(self.channel, self.saddle_base[1] + 30)

    @property
    def lid_bays(self) -> tuple[int, float]:
        """How many there are outside each saddle, and the gap between their webs."""
        side = (self.duty.chamber_width - self.saddle_gap) / 2 - INSET - self.sizes.saddle_thickness
        count = bays(side, self.sizes.rib_pitch)
        return count, max(float(int(side / count - self.sizes.lid_web_thickness)), 1.0)

    @cached_property
    def lid_hanging_pull(self) -> float:
        """The most that the lid's weight pulls on the rod. The weight is estimated, on the high side."""
        sizes = self.sizes
        count = bays(self.duty.chamber_width / 2 - sizes.saddle_thickness, sizes.rib_pitch)
        webs = 2 * (count * sizes.lid_web_thickness + 1.5 * sizes.saddle_thickness)
        section = self.duty.chamber_width * (self.skin + COVER) + 2 * self.heel * webs
        moment = 1.2 * _STEEL_WEIGHT * section * self.lid_length**2 / 2
        return moment / max(min(map(self.lever, self.openings)), 1.0)

    @property
    def _lid_annulus(self) -> float:
        return max(ring_area(self.sizes.lid_bore, self.sizes.lid_rod_diameter), 1.0)

    @property
    def counterbalance(self) -> float:
        """The setting that holds the lid up."""
        return max(_HOLDING_MARGIN * self.lid_hanging_pull / self._lid_annulus, _LEAST_HOLDING)

    @cached_property
    def lid_pull(self) -> float:
        """What the rod-side relief valve lets the lid's cylinder pull with."""
        usual, most = LID_PULL * self.duty.lid_force, self.duty.pressure * self._lid_annulus
        needed = max(LIFT_MARGIN * self.lid_hanging_pull, (self.counterbalance + RELIEF_MARGIN) * self._lid_annulus)
        return usual if needed <= usual else max(min(round_up(needed + 1, 20e3), float(int(most))), usual)

    @cached_property
    def bearing(self) -> Bearing:
        journals, major = self.journals, self.sizes.bearing_screw_diameter
        bush = round_up(journals.journal_diameter + 2 * journals.root_radius + 8)
        half, foot = round_up(0.7 * bush), round_up(2.5 * major)
        offset = round_up(half + cap_screw(major).head_diameter / 2 + 10)
        width = 2.0 * max(int((journals.journal_length - PLAY) / 2), 1)
        length = screw_length(major, foot + ENGAGEMENT * major)
        centre = journals.side / 2 + PLAY + width / 2
        return Bearing(bush, width, half, offset, round_up(offset + 1.5 * major), foot, length, centre)

    @property
    def pedestal_seat(self) -> float:
        return self.trunnion[0] - self.bearing.half

    @property
    def pedestal_neck(self) -> float:
        return round_up(2 * self.journals.journal_diameter)

    @property
    def pedestal_toe(self) -> float:
        return self.trunnion[0] + round_up(0.15 * self.lid_length)

    @property
    def hatch(self) -> tuple[float, float]:
        """Where the opening in the roof starts and ends, through which ram 1 is coupled."""
        return self.pedestal_toe + self.sizes.cross_beam_thickness + HATCH_MARGIN, self.roof_end - HATCH_MARGIN

    # The door and the locks

    @cached_property
    def _short_door(self) -> Drive:
        return self._drive("door", self.door_stroke)

    @property
    def _open_door_end(self) -> float:
        return self.duty.chamber_length + DOOR_END_LAP + self.door_stroke

    @property
    def slide_end(self) -> float:
        short = self._short_door
        plain = short.interface.least_closed_length - short.end_length
        return round_up(max(self._open_door_end + max(plain - self.sizes.door_plate_thickness, 10), self.front + 20))

    @cached_property
    def door_drive(self) -> Drive:
        short = self._short_door
        return lengthened(short, self.door_seat - self._open_door_end + short.end_length)

    @property
    def door_seat(self) -> float:
        """The outer face of the plate that holds the door's cylinder. It comes off, to let the door out."""
        return self.slide_end + self.sizes.door_plate_thickness

    @property
    def door_plate_width(self) -> float:
        lip = self.lip_face + self.sizes.slide_thickness - self.door_axis
        return round_up(max(self._short_door.flange.outside, 2 * lip) + 20)

    @property
    def door_screw_level(self) -> float:
        """From the channel's axis."""
        return self.slide_reach - self.sizes.slide_thickness / 2

    @property
    def door_screw_points(self) -> tuple[tuple[float, float], ...]:
        """Their y and z, the lower pair first."""
        half, middle = round(0.3 * self.sizes.door_thickness + 5), self.duty.bale_height / 2
        return tuple((self.door_axis + i * half, middle + j * self.door_screw_level) for j in (-1, 1) for i in (-1, 1))

    @property
    def door_screw_length(self) -> float:
        major = self.sizes.door_screw_diameter
        return screw_length(major, self.sizes.door_plate_thickness + ENGAGEMENT * major)

    @property
    def slide_reach(self) -> float:
        """From the channel's axis to the back of a slide."""
        return self.duty.bale_height / 2 + DOOR_LAP + PLAY + self.sizes.slide_thickness

    @cached_property
    def lock_drive(self) -> Drive:
        return self._drive("lock", self.lock_stroke)

    @property
    def lock_plate_height(self) -> float:
        return self.lock_drive.flange.outside + 20

    @property
    def lock_tail(self) -> float:
        """The rear of a parked bolt, where the rod's shoulder meets it."""
        lock = self.lock_drive
        return self.rib_face + lock.seat - (lock.interface.closed_length - lock.end_length)

    @property
    def drives(self) -> dict[str, Drive]:
        """Named as `movers` are."""
        return {
            "Lid": self.lid_drive,
            "Locks": self.lock_drive,
            "Ram 1": self.ram1_drive,
            "Ram 2": self.ram2_drive,
            "Door": self.door_drive,
        }

    @property
    def relief(self) -> float:
        return max(each.push_setting for each in self.drives.values())


def end_thread(threaded: Drive) -> Thread:
    assert threaded.interface.end_thread
    return threaded.interface.end_thread


@lru_cache(maxsize=16)
def layout_of(duty: Duty, sizes: Sizes) -> Layout:
    return Layout(duty, sizes)
