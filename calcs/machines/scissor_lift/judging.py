"""The shapes that most of a lift's checks take."""

import math
from collections.abc import Callable, Mapping
from functools import partial
from typing import TypeAlias

import numpy as np

from calcs.core import check
from calcs.core.check import Check, Checks
from calcs.core.limits import Limit, held, yield_limit
from calcs.elements.columns import critical_stress, is_slender
from calcs.machines.scissor_lift.layout import Layout
from calcs.machines.scissor_lift.loads import Loading
from calcs.machines.scissor_lift.statics import Floats
from calcs.standards.constants import STEEL_MODULUS
from calcs.standards.sections import HollowSection

Judge: TypeAlias = Callable[[Layout, Loading], Checks]
Values: TypeAlias = dict[str, Floats | float]

_STIFFNESS = 250  # span over deflection
LOAD_KEYS = ("equipment_mass", "persons", "platform_width", "platform_length", "stages", "lift_height")
BEAM, THROAT = "Beam on two supports", "Throat shear"

fit = partial(check.fit, remedies=LOAD_KEYS)


def allowable(layout: Layout, strength: float, *shares: float) -> Limit:
    return yield_limit(strength, layout.duty.safety_factor, *shares, named="S")


def buckling(layout: Layout, section: HollowSection, strength: float, length: float, ends: float) -> tuple[Limit, str]:
    """About the weak axis, over `ends` times the length; and the curve that applies."""
    safety, slenderness = layout.duty.safety_factor, ends * length / math.sqrt(section.weak_inertia / section.area)
    critical = critical_stress(slenderness, strength, STEEL_MODULUS) * section.area
    values = {"Fcr": critical, "S": safety, "λ": slenderness, "K": ends, "L": length, "E": STEEL_MODULUS}
    values |= {"Iz": section.weak_inertia, "A": section.area}
    if is_slender(slenderness, strength, STEEL_MODULUS):
        curve, step = "Euler", "{Fcr} = {A}·π²·{E} / {λ}²"
    else:
        curve, step, values["fy"] = "Johnson", "{Fcr} = {A}·({fy} − ({fy}·{λ}/(2·π))²/{E})", strength
    return Limit(critical / safety, "{Fcr} / {S}", values, "N", ("{λ} = {K}·{L} / √({Iz}/{A})", step)), curve


def per(load: Floats, section: float) -> Floats:
    """A section that has vanished gives infinity, so it fails."""
    return load / section if section > 0 else np.full_like(load, np.inf)


def steady(
    check_id: str,
    title: str,
    roles: tuple[str, ...],
    demand: float,
    formula: str,
    values: Mapping[str, float],
    limit: Limit,
    reference: str = "Nominal stress",
    remedies: tuple[str, ...] = LOAD_KEYS,
    steps: tuple[str, ...] = (),
) -> Check:
    return held(check_id, title, roles, demand, formula, values, limit, reference, remedies, steps)


def swept(
    loading: Loading,
    check_id: str,
    title: str,
    roles: tuple[str, ...],
    demand: Floats,
    formula: str,
    values: Mapping[str, Floats | float],
    limit: Limit,
    reference: str = "Nominal stress",
    *,
    steps: tuple[str, ...] = (),
    factored: bool = True,
) -> Check:
    """At the worst angle and load case, which its title names. Arrays run (case, angle, ...)."""
    index, factor, where = loading.worst(demand, factored=factored)
    there = {name: _at(value, index) if isinstance(value, np.ndarray) else value for name, value in values.items()}
    if factor != 1:
        formula = f"({formula}) / {factor:g}"
    worst = demand.item(index) / factor
    return steady(check_id, f"{title}, {where}", roles, worst, formula, there, limit, reference, steps=steps)


def _at(value: Floats, index: tuple[int, ...]) -> float:
    """What the solver leaves of a force that is nil reads as nil."""
    found = value.item(*[place if size > 1 else 0 for place, size in zip(index, value.shape, strict=False)])
    return found if abs(found) > 1e-6 else 0.0


def stiff(span: float, symbol: str = "l") -> Limit:
    return Limit(span / _STIFFNESS, f"{{{symbol}}} / {_STIFFNESS}", {}, "mm")
