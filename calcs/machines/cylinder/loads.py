"""The loads that a cylinder's checks start from, each with its symbol."""

from calcs.core.term import named
from calcs.elements.areas import disc_area
from calcs.machines.cylinder.geometry import Layout
from calcs.standards.constants import STEEL_WEIGHT

LOAD_KEYS = ("pressure", "force")  # the duty keys that they follow from


def pressure(cylinder: Layout) -> float:
    return named("p", cylinder.sizes.working_pressure, "MPa", "Working pressure")


def thrust(cylinder: Layout) -> float:
    return named("F", cylinder.thrust, "N", "Thrust at the working pressure")


def pull(cylinder: Layout) -> float:
    return named("F", cylinder.pull, "N", "Greatest pull")


def piston_pull(cylinder: Layout) -> float:
    """Return the pull on the piston's thread. Oil that creeps into the blind hole adds to it."""
    under_the_rod = cylinder.sizes.working_pressure * disc_area(cylinder.piston_thread.major)
    return named("F", cylinder.pull + under_the_rod, "N", "Pull, plus the pressure on the thread's section")


def weight(cylinder: Layout) -> float:
    """Return more than the cylinder weighs: the weight of a solid bar that is thicker and longer than it."""
    diameter = cylinder.sizes.barrel_outside + 30
    length = cylinder.duty.stroke + 4 * cylinder.sizes.bore + 100 + (cylinder.duty.closed_length or 0.0)
    return named("G", STEEL_WEIGHT * disc_area(diameter) * length, "N", "More than the cylinder's weight")
