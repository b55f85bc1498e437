"""The tank's pieces, its lid and its cleaning cover, with where each goes in the tank's frame."""

import math
from dataclasses import dataclass

from calcs.elements.joints import BoltCircle
from calcs.hydraulics.unit import BREATHER, LEG_HEIGHT, LID_GAP, TANK_STEEL, Unit
from calcs.standards import fasteners
from calcs.standards.sections import hollow_section
from calcs.standards.tables import round_up
from calcs.standards.threads import metric, pipe
from parts.features import Chamfer, Feature, Holes, Pocket, Stage, Step, circle_points
from parts.forms import Form, Member, Plate, Turned
from parts.machining import blind_tapped, tapped
from parts.outline import Outline, circle, polygon, rectangle
from parts.part import PAINT_BLUE, Part
from parts.placement import MINUS_Z, Vec2
from parts.treatments import TankPaint

SCREW = 10.0
LEG_SIDE = 50.0
LEG = f"SHS {LEG_SIDE:g}x{LEG_SIDE:g}x4"
FOOT_LENGTH, FOOT_WIDTH, FOOT_THICKNESS = 110.0, 70.0, 10.0
RIM_THICKNESS = 12.0
RING_THICKNESS, RING_WIDTH, COVER_THICKNESS = 25.0, 30.0, 8.0
DRAIN_THREAD, DRAIN_OUTSIDE, DRAIN_LENGTH, DRAIN_HOLE = "G3/4", 40.0, 25.0, 25.0
GAUGE_CENTRES = 127.0
PAINT = TankPaint("RAL 5010")

_SKIRT = 10.0  # of wall below the floor, for the fillet weld
_SCREW_PITCH = 240.0  # at most


@dataclass(frozen=True)
class Tank:
    """Levels are from the shop floor."""

    unit: Unit

    @property
    def wall(self) -> float:
        return self.unit.sizes.tank_wall

    @property
    def floor_underside(self) -> float:
        """At the low end."""
        return LEG_HEIGHT + _SKIRT

    @property
    def floor_low(self) -> float:
        return self.floor_underside + self.wall

    @property
    def floor_high(self) -> float:
        return self.floor_low + self.unit.fall

    @property
    def top(self) -> float:
        return round_up(self.floor_high + self.unit.depth, 1)

    @property
    def wall_top(self) -> float:
        return self.top - RIM_THICKNESS

    @property
    def deck(self) -> float:
        return self.top + self.unit.sizes.tank_lid_thickness

    @property
    def oil_level(self) -> float:
        return round(self.floor_high + self.unit.head(self.unit.oil))

    @property
    def outside(self) -> Vec2:
        """Half the length and half the width, over the walls."""
        return self.unit.length / 2 + self.wall, self.unit.width / 2 + self.wall

    @property
    def rim(self) -> Vec2:
        """Half the length and half the width."""
        x, y = self.outside
        return round_up(x + LEG_SIDE + 5), round_up(y + LEG_SIDE + 5)

    @property
    def leg_place(self) -> Vec2:
        return self.unit.length / 2 - LEG_SIDE / 2 - 10, self.outside[1] + LEG_SIDE / 2

    @property
    def screw_places(self) -> tuple[Vec2, ...]:
        x, y = (half - 20 for half in self.rim)
        xs, ys = _spaced(x), _spaced(y)
        return tuple((a, b) for a in xs for b in ys if abs(a) == x or abs(b) == y)

    @property
    def baffle_x(self) -> float:
        return self.unit.pump_chamber - self.unit.length / 2

    @property
    def baffle_foot(self) -> float:
        return round_up(self.floor_high - self.unit.fall * self.unit.pump_chamber / self.unit.length + 0.1, 1)

    @property
    def opening(self) -> float:
        return min(round_up(0.35 * self.unit.width, 10), 350.0)

    @property
    def opening_place(self) -> Vec2:
        """Its Y and its level."""
        return 0.0, round_up(self.floor_low + DRAIN_OUTSIDE + 25 + self.opening / 2 + RING_WIDTH)

    @property
    def cover_circle(self) -> BoltCircle:
        count = 6 if self.opening <= 200 else 8 if self.opening <= 280 else 12
        return BoltCircle(self.opening + RING_WIDTH, count)

    @property
    def drain_level(self) -> float:
        return round_up(self.floor_low + DRAIN_HOLE / 2, 1)

    @property
    def gauge_place(self) -> Vec2:
        """Its Y, and the level of its upper screw."""
        return self.unit.width / 2 - 35, min(round_up(self.oil_level + 30), round_up(self.wall_top - 35))

    @property
    def manifold_place(self) -> Vec2:
        """Its +X face is over the end wall, so that the valves stand clear of all else."""
        half = self.unit.valve.block / 2
        return self.unit.length / 2 - half, half + LID_GAP - self.unit.width / 2

    @property
    def return_filter_place(self) -> Vec2:
        inset = self.unit.return_filter.diameter / 2 + LID_GAP
        return self.unit.length / 2 - inset, self.unit.width / 2 - inset

    @property
    def pressure_filter_place(self) -> Vec2:
        unit = self.unit
        y = (unit.valve.block - unit.return_filter.diameter) / 2
        return unit.length / 2 - unit.pressure_filter.diameter / 2 - LID_GAP, y


def _spaced(half: float) -> list[float]:
    bays = min(math.ceil(2 * half / _SCREW_PITCH), 12)
    return [-half, *(float(round(half * (2 * index / bays - 1))) for index in range(1, bays)), half]


def _piece(role: str, name: str, form: Form) -> Part:
    return Part(f"unit.{role}", name, form, TANK_STEEL, colour=PAINT_BLUE)


def _through(diameter: float, thickness: float, *places: Vec2, stage: Stage = Stage.MACHINED, note: str = "") -> Holes:
    return Holes(diameter, thickness, tuple((x, y, thickness) for x, y in places), MINUS_Z, stage=stage, note=note)


def _tapped_through(major: float, thickness: float, *places: Vec2) -> Holes:
    thread = metric(major)
    return Holes(thread.minor, thickness, tuple((x, y, thickness) for x, y in places), MINUS_Z, thread=thread)


def _wall(tank: Tank, width: float, *features: Feature) -> Plate:
    """From its lower edge's middle."""
    height = max(tank.wall_top - LEG_HEIGHT, 1.0)
    return Plate(rectangle(width, height, centre=(0, height / 2)), tank.wall, features)


def side(tank: Tank) -> Part:
    return _piece("side", "Tank side", _wall(tank, tank.unit.length))


def plain_end(tank: Tank) -> Part:
    return _piece("plain_end", "Tank end", _wall(tank, 2 * tank.outside[1]))


def service_end(tank: Tank) -> Part:
    (y, level), (gauge_y, gauge_level) = tank.opening_place, tank.gauge_place
    gauge = [(gauge_y, gauge_level - LEG_HEIGHT - drop) for drop in (0, GAUGE_CENTRES)]
    holes = (
        _through(tank.opening, tank.wall, (y, level - LEG_HEIGHT), stage=Stage.CUT),
        _through(DRAIN_HOLE, tank.wall, (0, tank.drain_level - LEG_HEIGHT), stage=Stage.CUT),
        _through(12.5, tank.wall, *gauge, note="for [[unit.level_gauge]]"),
    )
    return _piece("service_end", "Tank end with openings", _wall(tank, 2 * tank.outside[1], *holes))


def floor(tank: Tank) -> Part:
    """From the middle of its low edge, towards -X."""
    length = tank.unit.length - 1
    return _piece("floor", "Tank floor", Plate(rectangle(length, tank.unit.width, centre=(-length / 2, 0)), tank.wall))


def baffle(tank: Tank) -> Part:
    """Oil passes over it at every level, and through its cut corners, by which the tank drains."""
    unit = tank.unit
    half, corner = unit.width / 2, round_up(unit.width / 10)
    height = max(round_up(0.7 * unit.head(unit.oil - unit.rod_volume)), 2 * corner)
    right = [(half - corner, 0.0), (half, corner), (half, height)]
    return _piece("baffle", "Baffle", Plate(polygon([*right, *((-x, y) for x, y in reversed(right))]), tank.wall))


def _rim_outline(tank: Tank) -> Outline:
    return rectangle(2 * tank.rim[0], 2 * tank.rim[1], radius=20)


def rim(tank: Tank) -> Part:
    window = Pocket(rectangle(tank.unit.length, tank.unit.width, radius=10), stage=Stage.CUT)
    holes = _tapped_through(SCREW, RIM_THICKNESS, *tank.screw_places)
    return _piece("rim", "Tank rim", Plate(_rim_outline(tank), RIM_THICKNESS, (window, holes)))


def leg(tank: Tank) -> Part:
    form = Member(hollow_section(LEG), tank.wall_top - FOOT_THICKNESS)
    return Part("unit.leg", "Tank leg", form, "S355J2H", colour=PAINT_BLUE)


def foot() -> Part:
    """The leg stands on its origin, and the anchor's hole is towards +Y."""
    outline = rectangle(FOOT_WIDTH, FOOT_LENGTH, centre=(0, (FOOT_LENGTH - FOOT_WIDTH) / 2))
    hole = _through(14, FOOT_THICKNESS, (0, FOOT_LENGTH - FOOT_WIDTH / 2 - 20))
    return _piece("foot", "Tank foot", Plate(outline, FOOT_THICKNESS, (hole,)))


def cover_ring(tank: Tank) -> Part:
    """Its holes are blind, so that no oil creeps along a thread."""
    bolts = tank.cover_circle
    holes = blind_tapped(metric(SCREW), 13, circle_points(bolts, RING_THICKNESS), MINUS_Z, circle=bolts)
    bore = _through(tank.opening, RING_THICKNESS, (0, 0), stage=Stage.CUT)
    form = Plate(circle(tank.opening + 2 * RING_WIDTH), RING_THICKNESS, (bore, holes))
    return _piece("cover_ring", "Cover ring", form)


def drain_boss() -> Part:
    inside = tapped(pipe(DRAIN_THREAD), DRAIN_LENGTH, end=Chamfer(1))
    return _piece("drain_boss", "Drain boss", Turned((Step(DRAIN_OUTSIDE, DRAIN_LENGTH, end=Chamfer(1)),), (inside,)))


def cover(tank: Tank) -> Part:
    bolts, clearance = tank.cover_circle, fasteners.cap_screw(SCREW).clearance_hole
    holes = Holes(clearance, COVER_THICKNESS, circle_points(bolts, COVER_THICKNESS), MINUS_Z, circle=bolts)
    form = Plate(circle(tank.opening + 2 * RING_WIDTH), COVER_THICKNESS, (holes,))
    return Part("unit.cover", "Cleaning cover", form, TANK_STEEL, coating=PAINT, colour=PAINT_BLUE)


def lid(tank: Tank) -> Part:
    unit, thickness = tank.unit, tank.unit.sizes.tank_lid_thickness
    motor = unit.motor
    offset = round(motor.circle / math.sqrt(8), 1)
    corners = [(unit.motor_x + x, y) for x in (-offset, offset) for y in (-offset, offset)]
    openings = (
        (motor.spigot + 4, (unit.motor_x, 0.0), "bell_housing"),
        (unit.return_filter.diameter - 18, tank.return_filter_place, "return_filter"),
        (round_up(0.55 * unit.valve.block), tank.manifold_place, "manifold"),
        (BREATHER - 18, unit.breather_place, "breather"),
    )
    holes = (
        _through(fasteners.cap_screw(SCREW).clearance_hole, thickness, *tank.screw_places),
        _tapped_through(motor.screw, thickness, *corners),
        *(_through(size, thickness, at, stage=Stage.CUT, note=f"for [[unit.{role}]]") for size, at, role in openings),
    )
    notes = (
        "Buy the items named first, and suit their openings to them.",
        "Drill and tap the fixings of the manifold, filters and breather from the items themselves.",
    )
    form = Plate(_rim_outline(tank), thickness, holes)
    return Part("unit.lid", "Tank lid", form, TANK_STEEL, notes=notes, coating=PAINT, colour=PAINT_BLUE)
