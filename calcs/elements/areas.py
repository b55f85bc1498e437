"""Plain areas, for geometry and masses. Given terms, they appear in a working as part of the formula that uses them."""

import math

from calcs.core.term import recorded


def disc_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def ring_area(outside: float, inside: float) -> float:
    return disc_area(outside) - disc_area(inside)


def over_section(load: float, section: float) -> float:
    """Divide a force by an area, or a moment by a modulus. A section that has vanished gives infinity, so it fails."""
    return load / section if section > 0 else recorded(math.inf, "/", load, section)


def covered_disc_area(diameter: float, *, width: float) -> float:
    """Return the area of a disc that lies under a strip through its centre: the disc less two segments."""
    if width >= diameter:
        return disc_area(diameter)
    return (width * math.sqrt(diameter**2 - width**2) + diameter**2 * math.asin(width / diameter)) / 2
