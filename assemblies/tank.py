"""The power unit's tank, as a weldment."""

import math
from collections.abc import Iterator

from assemblies.model import Instance, Measure, Seam, View, Welding, Weldment
from calcs.elements.joints import Weld, WeldKind
from calcs.hydraulics.unit import LEG_HEIGHT
from parts.placement import MINUS_X, MINUS_Y, MINUS_Z, Placement, Vec3, X, Y, Z, at
from parts.power_unit import tank as pieces
from parts.power_unit.tank import Tank
from parts.treatments import AsWelded


def on_service_end(tank: Tank, y: float, level: float, out: float = 0.0) -> Placement:
    """A frame on the outside of the +X wall, with its Y up."""
    return at(tank.outside[0] + out, y, level, z_axis=X, x_axis=Y)


def _children(tank: Tank) -> Iterator[Instance]:
    unit, (x, y) = tank.unit, tank.outside
    side, leg, foot = pieces.side(tank), pieces.leg(tank), pieces.foot()
    yield from (Instance(side, at(0, face, LEG_HEIGHT, z_axis=MINUS_Y, x_axis=X)) for face in (y, -unit.width / 2))
    yield Instance(pieces.plain_end(tank), at(-x, 0, LEG_HEIGHT, z_axis=X, x_axis=Y))
    yield Instance(pieces.service_end(tank), on_service_end(tank, 0, LEG_HEIGHT, -tank.wall))
    slope = (unit.fall, 0, unit.length)
    yield Instance(pieces.floor(tank), at(unit.length / 2 - 1, 0, tank.floor_underside, z_axis=slope, x_axis=X))
    yield Instance(pieces.baffle(tank), at(tank.baffle_x, 0, tank.baffle_foot, z_axis=X, x_axis=Y))
    yield Instance(pieces.rim(tank), at(z=tank.wall_top))
    for way in (1, -1):
        for leg_x in (tank.leg_place[0], -tank.leg_place[0]):
            yield Instance(leg, at(leg_x, way * tank.leg_place[1], pieces.FOOT_THICKNESS))
            yield Instance(foot, at(leg_x, way * tank.leg_place[1], x_axis=(way, 0, 0)))
    yield Instance(pieces.cover_ring(tank), on_service_end(tank, *tank.opening_place))
    yield Instance(pieces.drain_boss(), on_service_end(tank, 0, tank.drain_level))


def _seams(tank: Tank) -> Iterator[Seam]:
    unit, (x, y), leg = tank.unit, tank.outside, min(tank.wall, 5.0)
    half_length, half_width = unit.length / 2, unit.width / 2
    height, middle = tank.wall_top - LEG_HEIGHT, (tank.wall_top + LEG_HEIGHT) / 2
    (leg_x, leg_y), half_leg = tank.leg_place, pieces.LEG_SIDE / 2
    ring, level = tank.opening / 2 + pieces.RING_WIDTH, tank.opening_place[1]

    def seam(
        first: str, second: str, length: float, *points: Vec3, runs: int = 1, round_: bool = False, both: bool = False
    ) -> Seam:
        weld = Weld(WeldKind.FILLET, leg, round(length), runs, both_sides=both, all_round=round_)
        return Seam(weld, (f"unit.{first}", f"unit.{second}"), points)

    yield seam("side", "plain_end", height, (-half_length, half_width, middle), runs=2)
    yield seam("side", "service_end", height, (half_length, half_width, middle), runs=2)
    under_floor = ((0, half_width, tank.floor_underside + unit.fall / 2), (-half_length, 0, tank.floor_high))
    yield seam("floor", "side", 2 * (unit.length + unit.width), *under_floor, round_=True, both=True)
    yield seam("baffle", "side", unit.depth / 2, (tank.baffle_x, half_width, tank.baffle_foot + unit.width / 6), runs=2)
    yield seam("rim", "side", 4 * (x + y), (-x, 0, tank.wall_top), (x, 0, tank.wall_top), round_=True)
    yield seam("leg", "side", height, (leg_x + half_leg, -y, middle), (-leg_x + half_leg, y, middle), runs=8)
    yield seam("leg", "rim", 3 * pieces.LEG_SIDE, (leg_x + half_leg, -leg_y - half_leg, tank.wall_top), runs=4)
    feet = ((leg_x + half_leg, way * (leg_y + half_leg), pieces.FOOT_THICKNESS) for way in (1, -1))
    yield seam("leg", "foot", 4 * pieces.LEG_SIDE, *feet, runs=4, round_=True)
    yield seam("cover_ring", "service_end", math.tau * ring, (x, 0, level + ring), round_=True)
    boss = (x, 0, tank.drain_level - pieces.DRAIN_OUTSIDE / 2)
    yield seam("drain_boss", "service_end", math.pi * pieces.DRAIN_OUTSIDE, boss, round_=True)


def tank_weldment(tank: Tank) -> Weldment:
    unit = tank.unit
    high_end = (-unit.length / 2, 0.0)
    return Weldment(
        role="unit.tank",
        name=f"Tank, {unit.sizes.tank_volume:g} l",
        children=tuple(_children(tank)),
        views=(View(Y, cut_at=(0, 0, 0)), View(MINUS_X), View(MINUS_Z, up=Y, cut_at=(0, 0, tank.wall_top - 20))),
        measures=(Measure((*high_end, LEG_HEIGHT), (*high_end, tank.floor_underside + unit.fall), Z, caption="floor"),),
        seams=tuple(_seams(tank)),
        welding=Welding(
            process="MAG (135)",
            filler="G3Si1 (ISO 14341-A)",
            preheat="None above 5 °C",
            quality_level="C",
            inspection="Visual; then fill with water for 4 h before painting: no weld may weep",
            stress_relief=AsWelded(),
        ),
        coating=pieces.PAINT,
        notes=(
            f"[[unit.floor]] falls {unit.fall:g} towards the drain. Weld it to all four walls, above and below.",
            "Keep the weld on top of [[unit.floor]] clear of the drain's hole.",
            "Weld [[unit.rim]] in short opposite runs: its face must stay flat within 1.",
            "Remove all slag, spatter and scale from the inside.",
        ),
    )
