"""The loads that a frame press's checks start from, each with its symbol."""

from calcs.core.term import named
from calcs.machines.frame_press.geometry import Layout


def force(press: Layout) -> float:
    return named("F", press.duty.force, "N", "Force of the press")


def on_beam(press: Layout) -> float:
    return named("P", force(press) / 2, "N", "Load on one beam or diaphragm")


def on_post(press: Layout) -> float:
    return named("V", force(press) / 4, "N", "Force in one post")


def post_moment(press: Layout) -> float:
    """Return the moment of a post's force, which acts in the middle of a shear block."""
    lever = named("e", press.eccentricity, "mm", "From the post's axis to the middle of a shear block")
    return named("M", on_post(press) * lever, "N·mm", "Moment on a post")


def pull(press: Layout) -> float:
    return named("Fp", press.sizes.cylinder_pull, "N", "Greatest pull")
