"""Every piece of the lift at any angle, grouped by what it moves with."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from assemblies.machines.cylinder import cylinder
from assemblies.machines.placing import moved
from assemblies.machines.scissor_lift.arms import inner_frame, outer_arm
from assemblies.machines.scissor_lift.chassis import chassis, outrigger_places
from assemblies.machines.scissor_lift.joints import joints_of
from assemblies.machines.scissor_lift.platform import SIDES, entry_bar, platform, post_offset
from assemblies.model import Instance
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.statics import Station
from parts import hardware
from parts.machines.scissor_lift import bought, frames
from parts.placement import MINUS_Z, Placement, Vec3, X, Y, Z, along, at, cross


class Bodies(NamedTuple):
    """A joint between two stages counts with the upper one."""

    chassis: list[Instance]
    stages: list[list[Instance]]
    cylinder: list[Instance]
    platform: list[Instance]


def _arm_frame(start: Vec3, end: Vec3) -> Placement:
    """With its X axis from `start` towards `end`."""
    x, y, z = along(end, start, -1)
    return at(*start, z_axis=(-z, 0, x), x_axis=(x, y, z))


def _stage(layout: Layout, stage: int, span: float, rise: float) -> list[Instance]:
    linkage, joints, low, is_open = layout.linkage, joints_of(layout), stage * rise, stage == layout.open_stage
    pins = [end for end in (linkage.cap, linkage.rod) if isinstance(end, Station) and end.stage == stage]
    ends: list[Vec3] = [(0.0, 0.0, low), (span, 0.0, low + rise)]
    if pins and pins[0].distance > layout.middle:  # one frame serves either end of the cylinder, turned end for end
        ends.reverse()
    inner, half = _arm_frame(*ends), layout.outer_spacing / 2
    outers = [_arm_frame((span, side * half, low), (0.0, side * half, low + rise)) for side in SIDES]
    found = [Instance(inner_frame(layout, for_cylinder=bool(pins), is_open=is_open), inner)]
    found += [Instance(outer_arm(layout), frame) for frame in outers]
    for frame in (*(inner @ at(y=side * layout.sizes.inner_spacing / 2) for side in SIDES), *outers):
        found += moved(joints.bushes, frame)
    found += moved(joints.open if is_open else joints.through, inner @ at(layout.middle))
    if stage:
        found += [piece for x in (0.0, span) for piece in moved(joints.through, replace(inner, origin=(x, 0, low)))]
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
        *(piece for frame in frames_at for piece in moved(joints_of(layout).cylinder, frame)),
    ]


def _feet(layout: Layout, load: float) -> Iterator[Instance]:
    foot, nut = bought.foot(layout, load), hardware.nut("foot_nut", "Foot lock nut", layout.sizes.foot_diameter, "8")
    plate = details.FOOT_HEIGHT - frames.FOOT_PLATE_THICKNESS - layout.ground_depth
    for x in outrigger_places(layout):
        for y in (side * layout.sizes.track / 2 for side in SIDES):
            yield from (Instance(foot, at(x, y, -layout.ground_depth)), Instance(nut, at(x, y, plate, z_axis=MINUS_Z)))


def bodies(layout: Layout, angle: float, foot_load: float = 0.0) -> Bodies:
    span, rise = (layout.sizes.arm_length * part(angle) for part in (math.cos, math.sin))
    (bottom_fixed, bottom_sliding), (top_fixed, top_sliding) = joints_of(layout).bottom, joints_of(layout).top
    carried = [Instance(platform(layout)), *top_fixed, *moved(top_sliding, at(span))]
    if layout.duty.persons:
        level = layout.floor_level + details.MID_RAIL + layout.guard_rail.height / 2
        carried.append(Instance(entry_bar(layout), at(layout.middle - post_offset(layout), 0, level)))
    return Bodies(
        [Instance(chassis(layout)), *_feet(layout, foot_load), *bottom_fixed, *moved(bottom_sliding, at(span))],
        [_stage(layout, stage, span, rise) for stage in range(layout.duty.stages)],
        _cylinder(layout, angle),
        moved(carried, at(z=layout.duty.stages * rise)),
    )
