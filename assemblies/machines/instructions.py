"""Figures as an assembly drawing gives them to the fitter."""

import math
from collections.abc import Mapping

from calcs.elements.bolted_joint import screw_torque
from calcs.standards.tables import SLACK
from calcs.standards.threads import metric


def rated(value: float) -> str:
    """To a tenth, since a duty in other units has six figures; and never above what was checked."""
    return f"{math.floor(10 * (value + SLACK)) / 10:g}"


def rated_force(force: float) -> str:
    return f"{force / 1000:.4g} kN"


def preloaded(majors: Mapping[str, float]) -> tuple[tuple[str, str], ...]:
    """Each role's torque, from its thread's diameter."""
    return tuple((role, f"{screw_torque(metric(major)):g} N·m, oiled") for role, major in majors.items())


def locked(torque: float) -> str:
    """`torque` is in N·m, and is given to two figures."""
    return f"{float(f'{torque:.2g}'):g} N·m, with thread locker"
