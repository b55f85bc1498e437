"""The loads that several checks start from, with their working."""

from calcs.machines.baler.chamber import LOCK_LAP, PLAY, Chamber
from calcs.machines.baler.working import Worked, stated, worked


def ram_force(baler: Chamber) -> Worked:
    return stated("F", baler.duty.force)


def lid_force(baler: Chamber) -> Worked:
    return stated("Fl", baler.duty.lid_force)


def channel_pressure(baler: Chamber) -> Worked:
    duty, formula = baler.duty, "{k}·{F}/({bb}·{hb})"
    values = {"k": duty.lateral_ratio, "F": duty.force, "bb": duty.bale_width, "hb": duty.bale_height}
    return worked("q2", baler.channel_pressure, formula, **values)


def slug_pressure(baler: Chamber) -> Worked:
    duty, formula = baler.duty, "{k}·{F}/({B}·{hb})"
    values = {"k": duty.lateral_ratio, "F": duty.force, "B": duty.chamber_width, "hb": duty.bale_height}
    return worked("q1", baler.slug_pressure, formula, **values)


def chamber_pressure(baler: Chamber) -> Worked:
    """Behind the channel, where ram 1 has not yet reached its full force."""
    return worked("q", baler.slug_pressure / 2, "{q1}/2", slug_pressure(baler))


def floor_load(baler: Chamber) -> Worked:
    """On the half of the channel by the door."""
    formula, pressures = "{bb}·max({q2}·{lb}, {q1}·{B}/2)", (channel_pressure(baler), slug_pressure(baler))
    return worked("Pb", baler.floor_load, formula, *pressures, lb=baler.longest_bale)


def uplift(baler: Chamber) -> Worked:
    formula = f"{{Pb}}·({{R}} − {{bb}}/2)/({{R}} − {LOCK_LAP / 2:g})"
    return worked("U", baler.uplift, formula, floor_load(baler), R=baler.lid_length)


def lock_moment(baler: Chamber) -> Worked:
    """Of that uplift, about the middle of the cheeks."""
    lever, lift = LOCK_LAP / 2 + PLAY + baler.end_skin + baler.sizes.end_depth / 2, uplift(baler)
    return worked("Mu", lift.value * lever, "{U}·{eu}", lift, eu=lever)


def _about_the_hinge(baler: Chamber, moment: float) -> Worked:
    force = baler.duty.lid_force
    return worked("Mc", moment, "{Fl}·{r}", Fl=force, r=moment / force)


def closing_moment(baler: Chamber) -> Worked:
    return _about_the_hinge(baler, baler.closing_moment)


def hinge_load(baler: Chamber) -> Worked:
    """On one end of the pin."""
    (along, up), formula = baler.heading(0), "√(({Fl}·{ux})² + ({Fl}·{uz} + {Mc}/{xs})²)/2"
    middle, moment = baler.heel + baler.duty.chamber_length / 2, _about_the_hinge(baler, baler.cutting_moment)
    return worked("P", baler.hinge_load / 2, formula, moment, ux=along, uz=up, xs=middle)
