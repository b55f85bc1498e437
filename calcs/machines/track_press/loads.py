"""The loads that a track-pin press's checks start from, each with its symbol."""

from calcs.core.term import named
from calcs.machines.track_press.geometry import Layout

ROD_SHARE = 0.6  # of the push on one of the two tie rods, for uneven sharing


def push(press: Layout) -> float:
    return named("F", press.duty.force, "N", "Push on the pin")


def on_c_plate(press: Layout) -> float:
    return named("P", push(press) / 2, "N", "Load on one C plate")


def on_tie_rod(press: Layout) -> float:
    return named("P", ROD_SHARE * push(press), "N", "Load on the more laden tie rod")
