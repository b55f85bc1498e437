"""The strength of the arms, bosses, pins, bushes and dados."""

import math

import numpy as np

from calcs.core.check import Check, Checks, in_words
from calcs.core.limits import Limit
from calcs.elements.areas import disc_area
from calcs.elements.fillets import fillet_shear
from calcs.elements.pinned_beams import (
    holed_area,
    holed_modulus,
    holed_weak_modulus,
    pin_flexibility,
    ring_modulus,
    round_modulus,
)
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.details import DADO_SEAT, DADO_THICKNESS, SCREW_CLASS
from calcs.machines.scissor_lift.judging import BEAM, THROAT, Values, allowable, buckling, per, steady, stiff, swept
from calcs.machines.scissor_lift.layout import Layout
from calcs.machines.scissor_lift.loads import Loading
from calcs.machines.scissor_lift.statics import CENTRE, Floats, outer
from calcs.standards.constants import SHEAR_RATIO, STEEL_MODULUS
from calcs.standards.fasteners import bolt_yield, cap_screw
from calcs.standards.materials import yield_strength
from calcs.standards.stock import bar_to_turn, plate_to_mill
from calcs.standards.threads import metric

NET_STEPS = ("{An} = {A} − 2·{t}·{D}", "{Wn} = ({I} − {t}·{D}³/6) / ({h}/2)")
_WEAK_STEP = "{Wz} = ({Iz} − {D}·({b}³ − ({b} − 2·{t})³)/12) / ({b}/2)"
_ROUND = ("{W} = π·{d}³/32",)
_BUSH_PRESSURE = Limit(25.0, "25", {})
_ARMS, _BOSSES = ("arm", "cylinder_arm"), ("joint_boss", "cylinder_boss")


def arm_yield(layout: Layout) -> float:
    return yield_strength(layout.sizes.arm_material, layout.arm.wall)


def _boss_yield(layout: Layout) -> float:
    return yield_strength(layout.sizes.boss_material, layout.sizes.boss_diameter / 4)


def sway(layout: Layout, loading: Loading) -> Floats:
    """The upright force on each arm's end that holds the moment of a side load."""
    return loading.side_moment / (layout.sizes.inner_spacing + layout.outer_spacing)


def _joint_force(layout: Layout, loading: Loading) -> Floats:
    return loading.joint_force + sway(layout, loading)


def _open_centre_force(layout: Layout, loading: Loading) -> Floats:
    """A side load's forces at both ends of an arm meet at its centre."""
    return loading.pin_forces[:, :, outer(layout.open_stage), CENTRE] + 2 * sway(layout, loading)


def net_section(layout: Layout) -> dict[str, float]:
    """Through a boss, which is taken to carry nothing."""
    arm, hole = layout.arm, layout.sizes.boss_diameter
    return {
        "An": holed_area(arm.area, arm.wall, hole),
        "Wn": holed_modulus(arm.inertia, arm.height, arm.wall, hole),
        "Wz": holed_weak_modulus(arm.weak_inertia, arm.width, arm.wall, hole),
    } | {
        "A": arm.area,
        "I": arm.inertia,
        "Iz": arm.weak_inertia,
        "h": arm.height,
        "b": arm.width,
        "t": arm.wall,
        "D": hole,
    }


def arm_stress(layout: Layout, loading: Loading) -> tuple[Floats, Values]:
    """(case, angle, arm, station), and the values of its formula."""
    length, forces, net = layout.sizes.arm_length, loading.forces, net_section(layout)
    upright, angles = sway(layout, loading)[..., None, None], loading.layout.angles[:, None, None]
    axial, stations = _axial(layout, loading), loading.layout.linkage.stations
    moment = forces.moment + upright * (np.minimum(stations, length - stations) * np.cos(angles))
    # No pin ties the two sides of the open stage together, so its arms take the couple of their offset.
    is_open = np.arange(2 * layout.duty.stages) // 2 == layout.open_stage
    offset = loading.pin_forces[..., CENTRE] * (is_open * layout.boss_pitch / 2)
    sideways = (loading.side_force[..., None] * length / 4 + offset)[..., None]
    stress = per(axial, net["An"]) + per(moment, net["Wn"]) + per(sideways, net["Wz"])
    return stress, {"N": axial, "M": moment, "Mz": sideways, **net}


def _axial(layout: Layout, loading: Loading) -> Floats:
    return np.asarray(loading.forces.axial + (sway(layout, loading) * np.sin(loading.layout.angles))[..., None, None])


def arms(layout: Layout, loading: Loading) -> Checks:
    arm, length, strength, hole = layout.arm, layout.sizes.arm_length, arm_yield(layout), layout.sizes.boss_diameter
    (stress, values), limit = arm_stress(layout, loading), allowable(layout, strength)
    formula, title = "{N}/{An} + {M}/{Wn} + {Mz}/{Wz}", "Arms: stress through a boss"
    yield swept(loading, "arm.stress", title, _ARMS, stress, formula, values, limit, steps=(*NET_STEPS, _WEAK_STEP))

    shear, webs = loading.forces.shear + sway(layout, loading)[..., None, None], 2 * arm.wall * (arm.height - hole)
    limit, title = allowable(layout, strength, SHEAR_RATIO), "Arms: shear beside a boss"
    values, steps = {"V": shear, "Av": webs, "t": arm.wall, "h": arm.height, "D": hole}, ("{Av} = 2·{t}·({h} − {D})",)
    yield swept(loading, "arm.shear", title, _ARMS, per(shear, webs), "{V} / {Av}", values, limit, steps=steps)

    axial = _axial(layout, loading)
    # These curves are of a perfect strut, so an occasional load gets no relief here.
    (limit, curve), title = buckling(layout, arm, strength, length, 1.0), "Arms: buckling sideways between the end pins"
    yield swept(loading, "arm.buckling", title, _ARMS, axial, "{N}", {"N": axial}, limit, curve, factored=False)


def arm_webs(layout: Layout, loading: Loading) -> Checks:
    """At this limit a web in even compression buckles at about 1.8 times its yield."""
    arm, strength = layout.arm, arm_yield(layout)
    limit = Limit(42 * math.sqrt(235 / strength), "42·√(235/{fy})", {"fy": strength}, "")
    names, values = (
        ("arm.web", "Arms: webs stout enough to yield before they buckle", _ARMS),
        {"h": arm.height, "t": arm.wall},
    )
    yield steady(*names, arm.height / arm.wall - 3, "({h} − 3·{t}) / {t}", values, limit, "Plate buckling")


def _on_boss(layout: Layout, loading: Loading) -> tuple[Floats, float]:
    """The greatest force on any, and the yield of the weaker of boss and arm."""
    strength = min(arm_yield(layout), _boss_yield(layout))
    return np.maximum(_joint_force(layout, loading), loading.push / 2), strength


def boss_bearing(layout: Layout, loading: Loading) -> Checks:
    (force, strength), diameter, wall = _on_boss(layout, loading), layout.sizes.boss_diameter, layout.arm.wall
    values: Values = {"R": force, "t": wall, "D": diameter}
    names, demand = ("boss.bearing", "Bosses: bearing in the webs", _BOSSES), per(force, 2 * wall * diameter)
    yield swept(loading, *names, demand, "{R} / (2·{t}·{D})", values, allowable(layout, strength))


def boss_welds(layout: Layout, loading: Loading) -> Checks:
    (force, strength), diameter, leg = _on_boss(layout, loading), layout.sizes.boss_diameter, details.BOSS_WELD
    values: Values = {"R": force, "z": leg, "D": diameter}
    names, demand = ("boss.weld", "Bosses: welds", _BOSSES), force * fillet_shear(1, leg, 2 * math.pi * diameter)
    yield swept(
        loading, *names, demand, "{R} / (0.7·{z}·2·π·{D})", values, allowable(layout, strength, SHEAR_RATIO), THROAT
    )


def cross_tubes(layout: Layout, loading: Loading) -> Checks:
    """The inner arms' whole share of a side load's moment is taken to pass through one weld."""
    outside, depth, spacing = layout.cross_tube.outside, layout.tube_weld, layout.sizes.inner_spacing
    modulus, moment = ring_modulus(outside, outside - 2 * depth), sway(layout, loading) * spacing
    values: Values = {"M": moment, "W": modulus, "Mx": loading.side_moment, "gi": spacing, "go": layout.outer_spacing}
    values |= {"D": outside, "s": depth}
    steps = "{M} = {Mx}·{gi} / ({gi} + {go})", "{W} = π·({D}⁴ − ({D} − 2·{s})⁴) / (32·{D})"
    names = "cross_tube.weld", "Cross tubes: bending of the weld by a side load", ("cross_tube",)
    limit = allowable(layout, _boss_yield(layout))
    yield swept(loading, *names, per(moment, modulus), "{M} / {W}", values, limit, steps=steps)


def _on_fixed_dados(layout: Layout, loading: Loading) -> Floats:
    """A side load also turns the inclined arms in plan, which only the fixed dados resist.

    That force acts along the rails, but a space frame shows that it must be added in full to be safe.
    """
    turning = (loading.side_moment + loading.side_force * layout.sizes.arm_length) / layout.dado_spacing
    return np.asarray(loading.on_dados[..., :2] + turning[..., None])


def _sag(loading: Loading, role: str, diameter: float, span: float, force: Floats, lever: Floats | float) -> Check:
    """Under the full load of every case."""
    sag = force * pin_flexibility(np.asarray(lever), span, diameter, STEEL_MODULUS)
    values: Values = {"R": force, "e": lever, "l": span, "d": diameter, "E": STEEL_MODULUS}
    formula = "{R}·{e}·(8·(3·{l}² − 4·{e}²)/(3·π·{d}⁴) + 3.74/{d}²) / {E}"
    names = f"{role}.deflection", f"{in_words(role).capitalize()}s: deflection", (role,)
    return swept(loading, *names, sag, formula, values, stiff(span), "Beam theory, with shear", factored=False)


def joint_pins(layout: Layout, loading: Loading) -> Checks:
    sizes, pin, length = layout.sizes, layout.sizes.joint_pin_diameter, layout.boss_length
    strength = yield_strength(sizes.joint_pin_material, bar_to_turn(pin))
    roles = ("joint_pin", "short_pin") if layout.duty.stages > 1 else ("short_pin",)
    force = np.maximum(_joint_force(layout, loading), _open_centre_force(layout, loading))
    modulus, limit = round_modulus(pin), allowable(layout, strength)
    values: Values = {"R": force, "e": layout.boss_pitch, "W": modulus, "d": pin, "b": length}
    stress, title = per(force * layout.boss_pitch, modulus), "Joint pins: bending"
    yield swept(loading, "joint_pin.bending", title, roles, stress, "{R}·{e} / {W}", values, limit, BEAM, steps=_ROUND)
    stress, formula = per(4 * force, 3 * disc_area(pin)), "4·{R} / (3·π·{d}²/4)"
    half = allowable(layout, strength, 0.5)
    yield swept(loading, "joint_pin.shear", "Joint pins: shear", roles, stress, formula, values, half)
    if layout.duty.stages > 1:
        yield _sag(loading, "joint_pin", pin, layout.outer_spacing, force, layout.boss_pitch)
    pressure, title, source = per(force, pin * length), "Bushes: pressure", "Bronze, slow"
    yield swept(loading, "bush.pressure", title, ("bush",), pressure, "{R} / ({d}·{b})", values, _BUSH_PRESSURE, source)

    force, title = _open_centre_force(layout, loading), "Bushes: pressure at the edge, on a short pin"
    pressure, formula = (
        per(force * (1 + 3 * layout.boss_pitch / length), pin * length),
        "{R}·(1 + 3·{e}/{b}) / ({d}·{b})",
    )
    values = {**values, "R": force}
    yield swept(loading, "bush.edge_pressure", title, ("bush",), pressure, formula, values, _BUSH_PRESSURE, source)

    force = loading.on_dados
    spacings = np.array([[[sizes.inner_spacing, layout.outer_spacing, layout.outer_spacing, sizes.inner_spacing]]])
    lever = np.abs(layout.dado_spacing - spacings) / 2
    stress, values = per(force * lever, modulus), {"R": force, "e": lever, "W": modulus, "d": pin}
    yield swept(
        loading,
        "end_pin.bending",
        "End pins: bending",
        ("end_pin",),
        stress,
        "{R}·{e} / {W}",
        values,
        limit,
        BEAM,
        steps=_ROUND,
    )
    yield _sag(loading, "end_pin", pin, layout.dado_spacing, force, lever)


def cap_screws(layout: Layout, loading: Loading) -> Checks:
    area, force = metric(details.CAP_SCREW).stress_area, loading.side_force
    limit, title = allowable(layout, bolt_yield(SCREW_CLASS)), "Pin caps: the whole side force on one cap's screws"
    values: Values = {"Q": force, "As": area}
    yield swept(loading, "pin_cap.screws", title, ("cap_screw",), per(force, 2 * area), "{Q} / (2·{As})", values, limit)


def cylinder_pins(layout: Layout, loading: Loading) -> Checks:
    sizes, pin, force = layout.sizes, layout.sizes.cylinder_pin_diameter, loading.push
    limit = allowable(layout, yield_strength(sizes.cylinder_pin_material, bar_to_turn(pin)))
    sections = (
        ("bending", "in the eye", layout.eye_width / 4, 0.0),
        ("cross_hole", "at a cross hole", layout.cross_bolt_offset, cap_screw(details.CROSS_BOLT).clearance_hole),
    )
    for name, place, offset, hole in sections:
        lever, modulus = abs(sizes.inner_spacing / 2 - offset), round_modulus(pin, hole)
        names = f"cylinder_pin.{name}", f"Cylinder pins: bending {place}", ("cylinder_pin",)
        values: Values = {"F": force, "e": lever, "W": modulus, "d": pin}
        if hole:
            values["d0"] = hole
        demand, steps = per(force / 2 * lever, modulus), ("{W} = π·{d}³/32 − {d0}·{d}²/6",) if hole else _ROUND
        yield swept(loading, *names, demand, "({F}/2)·{e} / {W}", values, limit, BEAM, steps=steps)
    lever = abs(sizes.inner_spacing / 2 - layout.eye_width / 4)
    yield _sag(loading, "cylinder_pin", pin, sizes.inner_spacing, force / 2, lever)


def dados(layout: Layout, loading: Loading) -> Checks:
    sizes, seat = layout.sizes, DADO_SEAT - details.FLOAT
    for name, grade, force in (
        ("fixed", sizes.fixed_dado_material, _on_fixed_dados(layout, loading)),
        ("sliding", sizes.sliding_dado_material, loading.on_dados[..., 2:]),
    ):
        limit = allowable(layout, yield_strength(grade, plate_to_mill(DADO_THICKNESS), flat=True))
        names = f"{name}_dado.bearing", f"{name.capitalize()} dados: bearing of the pin", (f"{name}_dado",)
        values: Values = {"R": force, "l": seat, "d": sizes.joint_pin_diameter}
        yield swept(loading, *names, per(force, seat * sizes.joint_pin_diameter), "{R} / ({l}·{d})", values, limit)


def dado_bolts(layout: Layout, loading: Loading) -> Checks:
    bolt, force, web = metric(layout.sizes.dado_bolt_diameter), _on_fixed_dados(layout, loading), layout.rail.web
    values: Values = {"R": force, "As": bolt.stress_area, "d": bolt.major, "tw": web}
    limit, names = allowable(layout, bolt_yield(SCREW_CLASS), 0.5), ("Dado screws: shear", ("dado_bolt",))
    yield swept(loading, "dado_bolt.shear", *names, per(force, 4 * bolt.stress_area), "{R} / (4·{As})", values, limit)
    limit = allowable(layout, yield_strength(layout.sizes.rail_material, layout.rail.flange), 1.5)
    in_web = "Dado screws: bearing in the rail's web", ("bottom_rail", "top_rail")
    yield swept(
        loading, "dado_bolt.bearing", *in_web, per(force, 4 * bolt.major * web), "{R} / (4·{d}·{tw})", values, limit
    )
