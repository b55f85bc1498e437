"""Every check of a lift, in the order that its report gives them."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import numpy as np

from calcs.core.check import Check, Checks
from calcs.machines.scissor_lift import checks_drive as drive
from calcs.machines.scissor_lift import checks_frames as frames
from calcs.machines.scissor_lift import checks_stack as stack
from calcs.machines.scissor_lift import fits
from calcs.machines.scissor_lift.duty import Duty
from calcs.machines.scissor_lift.judging import Judge
from calcs.machines.scissor_lift.layout import Layout
from calcs.machines.scissor_lift.loads import Loading, Masses
from calcs.machines.scissor_lift.sizes import Sizes


def _judges(layout: Layout) -> Iterator[Judge]:
    yield from (fits.reach, fits.travel, fits.folded_angle, frames.tipping_sideways, frames.tipping_lengthwise)
    yield from (
        stack.arms,
        stack.arm_webs,
        stack.boss_bearing,
        stack.boss_welds,
        stack.cross_tubes,
        stack.joint_pins,
        stack.cap_screws,
        stack.cylinder_pins,
    )
    yield from (stack.dados, stack.dado_bolts, frames.rails, frames.resting_rails, frames.deck, frames.cross_members)
    if layout.duty.persons:
        yield from (frames.guard_rails, frames.guard_posts, fits.guard_joints)
    if layout.is_anchored:
        yield from (frames.anchor_arms, frames.anchor_beams, fits.anchor_joints)
    yield from (frames.rest_posts, frames.outriggers, frames.feet, frames.chassis_welds)
    yield from (
        fits.folding,
        fits.width,
        fits.boss_in_web,
        fits.boss_walls,
        fits.tube_bore,
        fits.pin_ends,
        fits.dado_in_rail,
    )
    yield from (
        fits.dado_bolt_room,
        fits.lengths,
        fits.anchor_room,
        fits.footprint,
        fits.foot_room,
        fits.posts_on_rails,
    )
    yield from (
        fits.sill_height,
        fits.sill_width,
        fits.stations,
        fits.between_arms,
        fits.cylinder_clearance,
        fits.weldable,
    )
    yield from (drive.pressure, drive.pump, drive.motor, drive.speed, drive.own_checks)


def judged(layout: Layout, loading: Loading, judges: Iterable[Judge]) -> Checks:
    return (check for judge in judges for check in judge(layout, loading))


@lru_cache(maxsize=4)  # the search ends by judging its result, and then its caller does
def checks(duty: Duty, sizes: Sizes, masses: Masses) -> tuple[Check, ...]:
    layout = Layout(duty, sizes)
    with np.errstate(all="ignore"):  # an overflow is an infinite demand, which fails
        return tuple(judged(layout, Loading(layout, masses), _judges(layout)))
