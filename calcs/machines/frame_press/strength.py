"""Each part's steel, and the limits that the checks hold it to."""

from collections.abc import Callable

from calcs.core.check import Check
from calcs.core.limits import held, yield_limit
from calcs.elements.weld_fatigue import PARTIAL_FACTOR, normal_range, shear_range
from calcs.machines.frame_press.layout import Layout
from calcs.machines.frame_press.sizes import Sizes
from calcs.standards.steel import Steel, as_supplied, from_plate

# Detail categories of EN 1993-1-9.
CROSS_WELD = 80.0  # a stiffener across a flange; and a fillet's throat in shear
LONG_ATTACHMENT = 56.0  # the end of a plate welded along the stress
_STATIC_WELD_SHEAR = 110.0
WELDED = ("beam", "post", "diaphragm", "end_plate", "block")
REACTION = "{V} = {F} / 4"
_LIFE = ("cycles", "force")

_STEELS: dict[str, Callable[[Layout, Sizes], Steel]] = {
    "beam": lambda press, sizes: as_supplied(sizes.beam_material, press.beam.thickest, True),
    "post": lambda press, sizes: as_supplied(sizes.post_material, press.post.thickest, True),
    "diaphragm": lambda _, sizes: as_supplied(sizes.diaphragm_material, sizes.diaphragm_thickness, True),
    "end_plate": lambda _, sizes: from_plate(sizes.end_plate_material, sizes.end_plate_thickness),
    "block": lambda _, sizes: as_supplied(sizes.block_material, sizes.end_plate_thickness, True),
    "saddle": lambda _, sizes: from_plate(sizes.saddle_material, sizes.saddle_thickness),
    "bolster": lambda _, sizes: from_plate(sizes.bolster_material, sizes.bolster_thickness),
    "table": lambda _, sizes: from_plate(sizes.table_material, sizes.table_thickness),
    "split_ring": lambda _, sizes: from_plate(sizes.split_ring_material, sizes.split_ring_thickness),
}


def steel_of(press: Layout, role: str) -> Steel:
    """With the yield of the stock that is bought."""
    return _STEELS[role](press, press.sizes)


def steels(press: Layout) -> dict[str, Steel]:
    return {role: steel_of(press, role) for role in _STEELS}


def static(
    press: Layout,
    check_id: str,
    title: str,
    demand: float,
    formula: str,
    values: dict[str, float],
    reference: str = "Nominal stress",
    safety: float = 2,
    remedies: tuple[str, ...] = ("force",),
    steps: tuple[str, ...] = (),
) -> Check:
    """A stress in the part that the id starts with, against its yield over a safety factor."""
    role = check_id.partition(".")[0]
    steel, values = steel_of(press, role), {"F": press.duty.force, **values} if steps else values
    limit = yield_limit(steel.strength, safety)
    return held(check_id, title, (role,), demand, formula, values, limit, reference, remedies, steps)


def at_a_weld(
    press: Layout,
    check_id: str,
    title: str,
    demand: float,
    formula: str,
    values: dict[str, float],
    category: float = CROSS_WELD,
    steps: tuple[str, ...] = (),
) -> Check:
    """A stress in the part that the id starts with, against half its yield and the fatigue strength of its detail."""
    role, cycles = check_id.partition(".")[0], press.duty.cycles
    values = {**values, "F": press.duty.force, "fy": steel_of(press, role).strength, "N": cycles}
    capacity = min(values["fy"] / 2, normal_range(category, cycles))
    limit = f"min({{fy}} / 2, {category:g}·(2·10⁶/{{N}})^(1/3) / {PARTIAL_FACTOR:g})"
    reference = f"Beam theory; EN 1993-1-9, detail {category:g}"
    return Check(check_id, title, (role,), demand, capacity, "MPa", formula, limit, values, reference, _LIFE, steps)


def in_a_throat(
    press: Layout,
    check_id: str,
    title: str,
    parts: tuple[str, ...],
    demand: float,
    formula: str,
    values: dict[str, float],
    steps: tuple[str, ...] = (REACTION,),
) -> Check:
    capacity = min(_STATIC_WELD_SHEAR, shear_range(CROSS_WELD, press.duty.cycles))
    limit = f"min({_STATIC_WELD_SHEAR:g}, {CROSS_WELD:g}·(2·10⁶/{{N}})^(1/5) / {PARTIAL_FACTOR:g})"
    values = {**values, "F": press.duty.force, "N": press.duty.cycles}
    reference = f"Throat shear; EN 1993-1-9, detail {CROSS_WELD:g}"
    return Check(check_id, title, parts, demand, capacity, "MPa", formula, limit, values, reference, _LIFE, steps)
