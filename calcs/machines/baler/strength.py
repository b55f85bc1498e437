"""The limits that the baler's checks hold its steel to. Every load pulsates from zero."""

from collections.abc import Iterator
from dataclasses import replace

from calcs.core.check import Check
from calcs.core.limits import Limit, held, yield_limit
from calcs.elements.areas import ring_area, stress
from calcs.elements.preloaded_screws import LOAD_FACTOR, screw_checks
from calcs.elements.ribbed_plates import panel_stress
from calcs.elements.thick_walls import bore_tresca_stress
from calcs.machines.baler.working import Worked, gathered, worked
from calcs.standards.fasteners import cap_screw
from calcs.standards.steel import Steel, as_supplied
from calcs.standards.threads import metric

PULSATING, SAFETY = 0.95, 2.0
BUTT_FACTOR, FILLET_FACTOR = 0.5, 0.4
WELD_YIELD = 355.0  # MPa; a stronger steel gives a weld no more fatigue strength
BUSH_PRESSURE = 49.0  # MPa, for wear
SEAT_FACTOR = 2.1  # the pressure that a screw's head may put on steel, over its yield; an estimate
RESIDUAL_SHARE, BALE_FRICTION, SLIDE_FRICTION = 0.3, 0.4, 0.2
LOAD_KEYS = ("force", "lateral_ratio")
LID_KEYS = ("lid_force",)
_WELD_STRENGTH = f"min({{fy}}, {WELD_YIELD:g})"
_ON_THE_THROAT = "Stresses on a weld's throat, summed as vectors"


def plate(grade: str, thickness: float) -> Steel:
    return as_supplied(grade, thickness, True)


def allowable(strength: float, weld_factor: float = 1.0) -> Limit:
    if weld_factor == 1:
        return yield_limit(strength, SAFETY, PULSATING)
    capacity, formula, *_ = yield_limit(min(strength, WELD_YIELD), SAFETY, weld_factor, PULSATING)
    return Limit(capacity, formula.replace("{fy}", _WELD_STRENGTH), {"fy": strength})


def door_resistance(force: float) -> float:
    """Once ram 2 is unloaded, the bale springs back with a share of its force, and rubs as the slides do."""
    return RESIDUAL_SHARE * force * (BALE_FRICTION + SLIDE_FRICTION)


def stressed(
    check_id: str,
    title: str,
    steel: Steel,
    demand: float,
    formula: str,
    *terms: Worked,
    reference: str,
    weld: float = 1.0,
    remedies: tuple[str, ...] = LOAD_KEYS,
    also: tuple[str, ...] = (),
) -> Check:
    """A stress in the part that the id starts with and in those `also`; or with a `weld` factor, in their weld."""
    steps, values = gathered(*terms)
    parts, limit = (check_id.partition(".")[0], *also), allowable(steel.strength, weld)
    return held(check_id, title, parts, demand, formula, values, limit, reference, remedies, steps)


def bent(
    check_id: str,
    title: str,
    steel: Steel,
    moment: Worked,
    modulus: Worked,
    *,
    direct: Worked | None = None,
    shear: Worked | None = None,
    weld: float = 1.0,
    remedies: tuple[str, ...] = LOAD_KEYS,
    also: tuple[str, ...] = (),
) -> Check:
    """Bending with any direct stress, and any shear taken to act at the same point."""
    demand, formula = stress(abs(moment.value), modulus.value), f"|{moment.name}| / {modulus.name}"
    if moment.value >= 0:
        formula = formula.replace("|", "")
    if direct:
        demand, formula = demand + direct.value, f"{formula} + {direct.name}"
    if shear:
        weight = 3 if weld == 1 else 1
        demand = (demand**2 + weight * shear.value**2) ** 0.5
        formula = f"√(({formula})² + {'3·' * (weld == 1)}{shear.name}²)"
    terms = (term for term in (moment, modulus, direct, shear) if term)
    reference = "Beam theory" if weld == 1 else _ON_THE_THROAT
    return stressed(
        check_id, title, steel, demand, formula, *terms, reference=reference, weld=weld, remedies=remedies, also=also
    )


# How a mean stress counts against the allowable: its factor, and that as the formula shows it.
_MEAN_STRESSES = {"direct": (1.0, "{} / {}"), "shear": (3**0.5, "√3·{} / {}"), "bearing": (1 / 1.5, "{} / (1.5·{})")}


def loaded(
    check_id: str,
    title: str,
    steel: Steel,
    load: Worked,
    area: Worked,
    kind: str = "direct",
    *,
    weld: float = 1.0,
    remedies: tuple[str, ...] = LOAD_KEYS,
    also: tuple[str, ...] = (),
) -> Check:
    factor, pattern = _MEAN_STRESSES[kind]
    rule = factor * stress(load.value, area.value), pattern.format(load.name, area.name)
    return stressed(
        check_id, title, steel, *rule, load, area, reference="Nominal stress", weld=weld, remedies=remedies, also=also
    )


def panel(
    check_id: str, title: str, steel: Steel, pressure: Worked, sides: tuple[float, float], wall: float, *also: str
) -> Check:
    short, long = sorted(sides)
    formula = f"0.75·{pressure.name}·{{ap}}² / ({{t}}²·(1 + 1.61·({{ap}}/{{cp}})³))"
    given = pressure._replace(values={**pressure.values, "ap": short, "cp": long, "t": wall})
    demand, reference = panel_stress(pressure.value, short, long, wall), "Roark: plate on four supported edges"
    return stressed(check_id, title, steel, demand, formula, given, reference=reference, also=also)


def hub(check_id: str, title: str, steel: Steel, load: Worked, outside: float, bore: float, width: float) -> Check:
    mean = stress(load.value, bore * width)
    pressure = worked("q", mean, f"{load.name}/({{d}}·{{b}})", load, D=outside, d=bore, b=width)
    demand, formula = bore_tresca_stress(mean, outside, bore), "2·{q}·{D}² / ({D}² − {d}²)"
    return stressed(check_id, title, steel, demand, formula, pressure, reference="Lamé", remedies=LID_KEYS)


def bush(role: str, title: str, load: Worked, diameter: float, width: float) -> Check:
    values, demand = {**load.values, "d": diameter, "b": width}, stress(load.value, diameter * width)
    rule = demand, BUSH_PRESSURE, "MPa", f"{load.name} / ({{d}}·{{b}})", f"{BUSH_PRESSURE:g}"
    return Check(f"{role}.pressure", title, (role,), *rule, values, "Wear limit", LID_KEYS, load.steps)


def screws(role: str, what: str, major: float, load: Worked, seat: Steel, remedies: tuple[str, ...]) -> Iterator[Check]:
    """`load` is "P", on one screw. `seat` is the steel under its head."""
    thread, screw = metric(major), cap_screw(major)
    for check in screw_checks(role, what, (role,), thread, load.value, remedies):
        yield replace(check, values={**load.values, **check.values}, steps=(*load.steps, *check.steps))
    head, hole = screw.head_diameter, screw.clearance_hole
    yield replace(
        check,
        id=f"{role}.seat",
        title=f"{what}: pressure under the head",
        demand=stress(check.values["Fv"] + LOAD_FACTOR * load.value, ring_area(head, hole)),
        capacity=SEAT_FACTOR * seat.strength,
        unit="MPa",
        formula=f"({{Fv}} + {LOAD_FACTOR:g}·{{P}}) / (π·({{dk}}² − {{dh}}²)/4)",
        limit=f"{SEAT_FACTOR:g}·{{fs}}",
        values={**load.values, **check.values, "dk": head, "dh": hole, "fs": seat.strength},
        reference="Nominal pressure; the limit is an estimate",
        steps=load.steps,
    )
