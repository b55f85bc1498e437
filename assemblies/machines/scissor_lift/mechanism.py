"""Every piece of the lift at any angle, grouped by what it moves with."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from assemblies.machines.cylinder import cylinder
from assemblies.machines.scissor_lift.arms import inner_frame, outer_arm
from assemblies.machines.scissor_lift.chassis import chassis, outrigger_places
from assemblies.machines.scissor_lift.platform import SIDES, entry_bar, platform, post_offset
from assemblies.machines.scissor_lift.welding import centred
from assemblies.model import Instance
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.details import DADO_THICKNESS, FLOAT, SCREW_CLASS
from calcs.machines.scissor_lift.layout import Layout
from calcs.machines.scissor_lift.statics import Station
from calcs.standards import fasteners
from parts import hardware
from parts.machines.scissor_lift import bought, frames, stack
from parts.part import Part
from parts.placement import MINUS_X, MINUS_Z, Placement, Vec3, X, Y, Z, along, at, cross


def _outwards(side: int) -> Vec3:
    return (0.0, float(side), 0.0)


class Joints:
    """The loose pieces of each kind of joint, about a pin on the Y axis."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout

    def _capped(self, pin: Part, y: float) -> Iterator[Instance]:
        cap, half = stack.pin_cap(self.layout), self.layout.cap_screw_pitch / 2
        screw = hardware.cap_screw("cap_screw", "Pin cap screw", details.CAP_SCREW, stack.CAP_SCREW_LENGTH, SCREW_CLASS)
        yield centred(pin, (0, y, 0), Y, X)
        for side in SIDES:
            end = at(y=y + side * pin.form.length / 2, z_axis=_outwards(side))
            yield Instance(cap, end)
            yield from (Instance(screw, end @ at(x, 0, details.CAP_THICKNESS)) for x in (-half, half))

    @cached_property
    def _washers(self) -> list[Instance]:
        washer, face = (
            bought.thrust_washer(self.layout),
            (self.layout.sizes.inner_spacing + self.layout.boss_length) / 2,
        )
        return [Instance(washer, at(y=side * face, z_axis=_outwards(side))) for side in SIDES]

    @cached_property
    def bushes(self) -> list[Instance]:
        """Of one arm, in its own frame."""
        bush, length = bought.bush(self.layout), self.layout.sizes.arm_length
        return [Instance(bush, at(x, -self.layout.boss_length / 2, z_axis=Y)) for x in (0.0, length / 2, length)]

    @cached_property
    def through(self) -> list[Instance]:
        return [*self._capped(stack.joint_pin(self.layout, is_short=False), 0.0), *self._washers]

    @cached_property
    def open(self) -> list[Instance]:
        pin, y = (
            stack.joint_pin(self.layout, is_short=True),
            (self.layout.sizes.inner_spacing + self.layout.boss_pitch) / 2,
        )
        return [*self._capped(pin, -y), *self._capped(pin, y), *self._washers]

    def _end(self, dado: Part, *, for_inner: bool) -> Iterator[Instance]:
        layout, spacer = self.layout, stack.end_spacer(self.layout, for_inner=for_inner)
        spacing, face = (
            layout.sizes.inner_spacing if for_inner else layout.outer_spacing,
            (layout.dado_spacing - DADO_THICKNESS) / 2,
        )
        yield centred(stack.end_pin(layout), (0, 0, 0), Y, X)
        for side in SIDES:
            yield Instance(spacer, at(y=side * (spacing + layout.boss_length) / 2, z_axis=_outwards(side)))
            yield centred(dado, (0, side * face, 0), X, MINUS_Z if side > 0 else Z)
        if not for_inner:
            yield centred(stack.middle_spacer(layout), (0, 0, 0), Y, X)

    def _fixed(self, *, for_inner: bool) -> Iterator[Instance]:
        layout, web = self.layout, self.layout.platform_width / 2
        sizes = layout.sizes.dado_bolt_diameter, stack.dado_bolt_length(layout)
        screw = hardware.cap_screw("dado_bolt", "Dado screw", *sizes, SCREW_CLASS)
        yield from self._end(stack.fixed_dado(layout), for_inner=for_inner)
        for x, z in stack.dado_bolt_points(layout):
            yield from (Instance(screw, at(x, side * web, z, z_axis=_outwards(side))) for side in SIDES)

    @cached_property
    def bottom(self) -> tuple[list[Instance], list[Instance]]:
        """Fixed and sliding."""
        return list(self._fixed(for_inner=True)), list(self._end(stack.sliding_dado(self.layout), for_inner=False))

    @cached_property
    def top(self) -> tuple[list[Instance], list[Instance]]:
        return list(self._fixed(for_inner=False)), list(self._end(stack.sliding_dado(self.layout), for_inner=True))

    @cached_property
    def cylinder(self) -> list[Instance]:
        """With its bolts along X."""
        layout, major = self.layout, details.CROSS_BOLT
        spacer, radius = (
            stack.cylinder_spacer(layout),
            details.spacer_tube(layout.sizes.cylinder_pin_diameter).outside / 2,
        )
        length = fasteners.screw_length(major, 2 * radius + fasteners.nut(major).height + 3)
        bolt = hardware.cap_screw("cross_bolt", "Cross bolt", major, length, SCREW_CLASS)
        nut = hardware.nut("cross_nut", "Cross bolt nut", major, "8")
        found = [centred(stack.cylinder_pin(layout), (0, 0, 0), Y, X)]
        for side in SIDES:
            y = side * layout.cross_bolt_offset
            found.append(Instance(spacer, at(y=side * (layout.inner_gap / 2 - FLOAT), z_axis=_outwards(-side))))
            found += [Instance(bolt, at(radius, y, z_axis=X)), Instance(nut, at(-radius, y, z_axis=MINUS_X))]
        return found


@lru_cache(maxsize=8)
def _joints(layout: Layout) -> Joints:
    return Joints(layout)


class Bodies(NamedTuple):
    """A joint between two stages counts with the upper one."""

    chassis: list[Instance]
    stages: list[list[Instance]]
    cylinder: list[Instance]
    platform: list[Instance]


def _placed(pieces: list[Instance], frame: Placement) -> list[Instance]:
    return [Instance(item, frame @ placement) for item, placement in pieces]


def _arm_frame(start: Vec3, end: Vec3) -> Placement:
    """With its X axis from `start` towards `end`."""
    x, y, z = along(end, start, -1)
    return at(*start, z_axis=(-z, 0, x), x_axis=(x, y, z))


def _stage(layout: Layout, stage: int, span: float, rise: float) -> list[Instance]:
    linkage, joints, low, is_open = layout.linkage, _joints(layout), stage * rise, stage == layout.open_stage
    pins = [end for end in (linkage.cap, linkage.rod) if isinstance(end, Station) and end.stage == stage]
    ends: list[Vec3] = [(0.0, 0.0, low), (span, 0.0, low + rise)]
    if pins and pins[0].distance > layout.middle:  # one frame serves either end of the cylinder, turned end for end
        ends.reverse()
    inner, half = _arm_frame(*ends), layout.outer_spacing / 2
    outers = [_arm_frame((span, side * half, low), (0.0, side * half, low + rise)) for side in SIDES]
    found = [Instance(inner_frame(layout, for_cylinder=bool(pins), is_open=is_open), inner)]
    found += [Instance(outer_arm(layout), frame) for frame in outers]
    for frame in (*(inner @ at(y=side * layout.sizes.inner_spacing / 2) for side in SIDES), *outers):
        found += _placed(joints.bushes, frame)
    found += _placed(joints.open if is_open else joints.through, inner @ at(layout.middle))
    if stage:
        found += [piece for x in (0.0, span) for piece in _placed(joints.through, replace(inner, origin=(x, 0, low)))]
    return found


def cylinder_pins(layout: Layout, angle: float) -> tuple[Vec3, Vec3]:
    linkage, angles = layout.linkage, np.array([angle])
    (cap_x, cap_z), (rod_x, rod_z) = (linkage.pin(end, angles)[0].tolist() for end in (linkage.cap, linkage.rod))
    return (cap_x, 0.0, cap_z), (rod_x, 0.0, rod_z)


def _cylinder(layout: Layout, angle: float) -> list[Instance]:
    fitted, (cap, rod) = layout.cylinder, cylinder_pins(layout, angle)
    x, _, z = along(rod, cap, -1)
    body = at(*cap, z_axis=(x, 0, z), x_axis=(-z, 0, x)) @ at(z=-fitted.interface.mounting_level)
    across_arm = (-math.sin(angle), 0.0, math.cos(angle))
    ways = (Z if layout.is_anchored else across_arm, across_arm)
    frames_at = [at(*pin, z_axis=cross(way, Y), x_axis=way) for pin, way in zip((cap, rod), ways, strict=True)]
    extension = max(math.hypot(x, z) - fitted.interface.closed_length, 0.0)
    return [
        Instance(cylinder(fitted.duty, fitted.sizes, extension, "cylinder"), body),
        Instance(bought.holding_valve(layout), body @ at(*fitted.interface.ports_a[0].point, z_axis=X)),
        *(piece for frame in frames_at for piece in _placed(_joints(layout).cylinder, frame)),
    ]


def _feet(layout: Layout, load: float) -> Iterator[Instance]:
    foot, nut = bought.foot(layout, load), hardware.nut("foot_nut", "Foot lock nut", layout.sizes.foot_diameter, "8")
    plate = details.FOOT_HEIGHT - frames.FOOT_PLATE_THICKNESS - layout.ground_depth
    for x in outrigger_places(layout):
        for y in (side * layout.sizes.track / 2 for side in SIDES):
            yield from (Instance(foot, at(x, y, -layout.ground_depth)), Instance(nut, at(x, y, plate, z_axis=MINUS_Z)))


def bodies(layout: Layout, angle: float, foot_load: float = 0.0) -> Bodies:
    span, rise = (layout.sizes.arm_length * part(angle) for part in (math.cos, math.sin))
    (bottom_fixed, bottom_sliding), (top_fixed, top_sliding) = _joints(layout).bottom, _joints(layout).top
    carried = [Instance(platform(layout)), *top_fixed, *_placed(top_sliding, at(span))]
    if layout.duty.persons:
        level = layout.floor_level + details.MID_RAIL + layout.guard_rail.height / 2
        carried.append(Instance(entry_bar(layout), at(layout.middle - post_offset(layout), 0, level)))
    return Bodies(
        [Instance(chassis(layout)), *_feet(layout, foot_load), *bottom_fixed, *_placed(bottom_sliding, at(span))],
        [_stage(layout, stage, span, rise) for stage in range(layout.duty.stages)],
        _cylinder(layout, angle),
        _placed(carried, at(z=layout.duty.stages * rise)),
    )
