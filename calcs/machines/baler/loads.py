"""The loads that a baler's checks start from, each with its symbol and its working."""

from calcs.core.term import larger, named, sqrt
from calcs.machines.baler.chamber import LOCK_LAP, PLAY, Chamber
from calcs.machines.baler.drives import RAM_PULL

RESIDUAL_SHARE = 0.3  # of its force, with which a bale springs back
_BALE_FRICTION = 0.4
_SLIDE_FRICTION = 0.2


def ram_force(baler: Chamber) -> float:
    return named("F", baler.duty.force, "N", "Force of a ram")


def ram_pull(baler: Chamber) -> float:
    return named("Fp", RAM_PULL * ram_force(baler), "N", "Greatest pull of a ram's cylinder")


def lid_force(baler: Chamber) -> float:
    return named("Fl", baler.duty.lid_force, "N", "Force of the lid's cylinder")


def half_of(force: float) -> float:
    return named("P", force / 2, "N", "Load on one side")


def chamber_width(baler: Chamber) -> float:
    return named("B", baler.duty.chamber_width, "mm", "Width of the chamber")


def bale_width(baler: Chamber) -> float:
    return named("bb", baler.duty.bale_width, "mm", "Width of the bale")


def bale_height(baler: Chamber) -> float:
    return named("hb", baler.duty.bale_height, "mm", "Height of the bale")


def longest_bale(baler: Chamber) -> float:
    return named("lb", baler.longest_bale, "mm", "Length of the longest bale")


def lateral_ratio(baler: Chamber) -> float:
    return named("k", baler.duty.lateral_ratio, "", "Pressure on the walls over that on the ram")


def face_pressure(baler: Chamber) -> float:
    return named("qf", ram_force(baler) / (bale_width(baler) * bale_height(baler)), "MPa", "Pressure on ram 2's face")


def channel_pressure(baler: Chamber) -> float:
    """Return the pressure on all that surrounds the bale."""
    return named("q2", lateral_ratio(baler) * face_pressure(baler), "MPa", "Wall pressure under ram 2")


def slug_pressure(baler: Chamber) -> float:
    """Return the pressure on the whole channel."""
    pressure = lateral_ratio(baler) * ram_force(baler) / (chamber_width(baler) * bale_height(baler))
    return named("q1", pressure, "MPa", "Wall pressure under ram 1")


def chamber_pressure(baler: Chamber) -> float:
    """Return the pressure behind the channel, where ram 1 has not yet reached its full force."""
    return named("q", slug_pressure(baler) / 2, "MPa", "Wall pressure behind the channel")


def floor_load(baler: Chamber) -> float:
    """Return the load on floor and lid by the door: all of the bale's, or half of what ram 1 causes."""
    line = larger(channel_pressure(baler) * longest_bale(baler), slug_pressure(baler) * chamber_width(baler) / 2)
    return named("Pb", line * bale_width(baler), "N", "Load on the channel by the door")


def uplift(baler: Chamber) -> float:
    lid = named("R", baler.lid_length, "mm", "From the hinge to the nose")
    force = (
        floor_load(baler)
        * (lid - bale_width(baler) / 2)
        / (lid - named("la", LOCK_LAP, "mm", "Lap of a lock's bolt") / 2)
    )
    return named("U", force, "N", "Uplift on one lock")


def lock_moment(baler: Chamber) -> float:
    lever = LOCK_LAP / 2 + PLAY + baler.end_skin + baler.sizes.end_depth / 2
    moment = uplift(baler) * named("eu", lever, "mm", "From the bolt's lap to the middle of the cheeks")
    return named("Mu", moment, "N·mm", "Moment of the uplift on the cheeks")


def closing_moment(baler: Chamber) -> float:
    """Return the greatest moment of the whole swing, since a heaped charge may stall the lid anywhere."""
    lever = named("r", baler.greatest_lever, "mm", "Cylinder's greatest lever about the hinge")
    return named("Mc", lid_force(baler) * lever, "N·mm", "Closing moment")


def hinge_load(baler: Chamber) -> float:
    """Return the cylinder's push with the scrap's reaction in mid-chamber. Further open, the two oppose."""
    force = lid_force(baler)
    cosine, sine = baler.heading(0)
    lever = named(
        "r", max(baler.lever(0), baler.lever(baler.cutting_angle)), "mm", "Cylinder's lever as the knives cut"
    )
    scrap = (
        force * lever / named("xs", baler.heel + baler.duty.chamber_length / 2, "mm", "From the hinge to mid-chamber")
    )
    along = force * named("ux", cosine, "", "Cosine of the cylinder's tilt")
    up = force * named("uz", sine, "", "Sine of the cylinder's tilt") + named("Ps", scrap, "N", "Reaction of the scrap")
    return named("Fh", sqrt(along**2 + up**2), "N", "Load on the hinge")


def door_resistance(force: float) -> float:
    """Return the pull that opens the door. Once ram 2 is unloaded, the bale springs back and rubs as the slides do."""
    return RESIDUAL_SHARE * force * (_BALE_FRICTION + _SLIDE_FRICTION)
