"""The strength of the platform and the chassis, and stability."""

import math

import numpy as np

from calcs.core.check import Checks
from calcs.core.limits import Limit
from calcs.elements import twisted_channels as twisted
from calcs.elements.areas import stress
from calcs.elements.deck_plates import patch_sag, spread_sag
from calcs.elements.fillets import fillet_shear
from calcs.elements.pinned_beams import greatest_moment, midspan_deflection
from calcs.elements.ribbed_plates import panel_stress
from calcs.elements.slabs import strip_patch_stress
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.checks_stack import NET_STEPS, arm_yield, net_section
from calcs.machines.scissor_lift.duty import PERSON_MASS
from calcs.machines.scissor_lift.judging import BEAM, THROAT, Values, allowable, buckling, per, steady, stiff, swept
from calcs.machines.scissor_lift.layout import Layout
from calcs.machines.scissor_lift.loads import FOOTPRINT, OCCASIONAL, Loading
from calcs.machines.scissor_lift.statics import LOWER, Anchor, Floats, inner, outer
from calcs.standards.constants import GRAVITY, SHEAR_RATIO, STEEL_MODULUS
from calcs.standards.fasteners import bolt_yield
from calcs.standards.materials import yield_strength
from calcs.standards.sections import HollowSection
from calcs.standards.threads import metric

TIPPING_RATIO = 1.25
GUARD_FORCE = 500.0
FOOT_CLASS = "4.6"
_FREE_EDGE = 1.15  # on a foot's stress where no toe board stiffens the edge; finite elements give 1.09
_PERSON = PERSON_MASS * GRAVITY
_TWISTED = "Beam on two supports, with restrained warping"
_SPREAD = ("{q} = {Ge} / ({k}·{lp}·{bp})",)
_TIPPING_KEYS = ("slope", "wind_pressure", "lift_height")


def _rail_yield(layout: Layout) -> float:
    return yield_strength(layout.sizes.rail_material, layout.rail.flange)


def _frame_yield(layout: Layout, section: HollowSection) -> float:
    return yield_strength(layout.sizes.frame_material, section.wall)


def _stacked(*columns: Floats | float, like: Floats) -> Floats:
    return np.stack([np.broadcast_to(column, like.shape) for column in columns], axis=-1)


def _span(loading: Loading) -> Floats:
    return loading.layout.sizes.arm_length * np.cos(loading.layout.angles)


def _on_anchor(loading: Loading) -> tuple[Floats, Floats]:
    """The push along and down, on one side."""
    along, up = loading.layout.linkage.cylinder_axis(loading.layout.angles).T
    return np.abs(loading.forces.cylinder * along), loading.forces.cylinder * up + loading.masses.cylinder * GRAVITY / 4


def _warping(layout: Layout, load: Floats, span: float, stiffener: float = 0.0) -> tuple[Floats, float]:
    """The bimoment that a dado's load puts into its rail between two restraints, and the modulus for it."""
    rail = layout.rail
    shape = rail.height - rail.flange, rail.width - rail.web / 2, rail.web, rail.flange
    lever = twisted.shear_centre(*shape) + rail.web / 2 + details.DADO_THICKNESS - details.DADO_SEAT / 2
    torsion = twisted.open_torsion_constant(*shape) + stiffener
    return load * twisted.bimoment(lever, span, torsion, twisted.warping_constant(*shape)), twisted.warping_modulus(
        *shape
    )


def rails(layout: Layout, loading: Loading) -> Checks:
    rail, limit = layout.rail, allowable(layout, _rail_yield(layout))
    force, lever = loading.on_dados[..., 2:], details.DADO_THICKNESS / 2
    width = layout.dado_length + details.DADO_THICKNESS
    values: Values = {"R": force, "e": lever, "l": width, "tf": rail.flange}
    names = "rail.flange", "Rails: flange under a sliding dado", ("bottom_rail", "top_rail")
    demand = per(6 * force * lever, width * rail.flange**2)
    yield swept(loading, *names, demand, "6·{R}·{e} / ({l}·{tf}²)", values, limit, "Cantilever strip")

    places, loads, couple = loading.on_top_rail
    moment = greatest_moment(places, loads, _stacked(0.0, _span(loading), like=couple)) + couple
    bimoment, modulus = _warping(layout, loading.on_dados[..., 1::2].max(axis=-1), layout.cross_member_pitch)
    of_top = "top_rail.bending", "Top rails: bending, and twisting between the cross members", ("top_rail",)
    values, demand = (
        {"M": moment, "W": rail.modulus, "B": bimoment, "Ww": modulus},
        moment / rail.modulus + bimoment / modulus,
    )
    yield swept(loading, *of_top, demand, "{M}/{W} + {B}/{Ww}", values, limit, _TWISTED)
    yield from bottom_rails(layout, loading)


def bottom_rails(layout: Layout, loading: Loading) -> Checks:
    rail, pins, cap = layout.rail, loading.forces.pins, loading.layout.linkage.cap
    side, half = loading.side_moment / (2 * layout.dado_spacing), layout.sizes.wheelbase / 2
    along, fixed, sliding = (
        np.abs(pins[:, :, inner(0), LOWER, 0]),
        *(pins[:, :, a, LOWER, 1] for a in (inner(0), outer(0))),
    )
    x, z, down = (*cap, _on_anchor(loading)[1]) if isinstance(cap, Anchor) else (0.0, layout.ground_depth, 0.0)
    places = _stacked(0.0, _span(loading), x, like=side)
    supports = _stacked(layout.middle - half, layout.middle + half, like=side)
    moment = greatest_moment(places, _stacked(fixed + side, sliding + side, down, like=side), supports) + along * abs(z)
    box = twisted.box_torsion_constant(layout.sill.height, layout.sill.width, layout.sill.wall)
    bimoment, modulus = _warping(layout, np.maximum(abs(fixed), abs(sliding)) + side, 2 * half, box)
    values: Values = {"M": moment, "W": rail.modulus, "N": along, "A": rail.area}
    values |= {"B": bimoment, "Ww": modulus}
    names = "bottom_rail.bending", "Bottom rails: bending and twisting between the outriggers", ("bottom_rail", "sill")
    demand, limit = (
        moment / rail.modulus + along / rail.area + bimoment / modulus,
        allowable(layout, _rail_yield(layout)),
    )
    yield swept(loading, *names, demand, "{M}/{W} + {N}/{A} + {B}/{Ww}", values, limit, _TWISTED)


def resting_rails(layout: Layout, loading: Loading) -> Checks:
    """The swept cases crowd the payload to an end, which spares the middle of the rail."""
    rail, span, load = layout.rail, layout.platform_length, layout.duty.payload * GRAVITY
    own, limit = loading.masses.platform.mass * GRAVITY, allowable(layout, _rail_yield(layout))
    names = "top_rail.middle", "Top rails: the payload in the middle of one, between the rest posts", ("top_rail",)
    demand, values = (load + own / 4) * span / 4 / rail.modulus, {"P": load, "G": own, "l": span, "W": rail.modulus}
    yield steady(*names, demand, "({P} + {G}/4)·{l} / (4·{W})", values, limit, BEAM)


def _spread(layout: Layout) -> dict[str, float]:
    """The pressure q of the equipment on its share k of the deck."""
    weight, share = layout.duty.equipment_mass * GRAVITY, 0.25 if layout.duty.persons else 0.5
    length, width = layout.platform_length, layout.platform_width
    return {"q": weight / (share * length * width), "Ge": weight, "k": share, "lp": length, "bp": width}


def deck(layout: Layout, loading: Loading) -> Checks:
    """Even a goods table is walked on, to load it."""
    thickness, spread = layout.sizes.deck_thickness, _spread(layout)
    pressure = spread["q"]
    span = max(layout.cross_member_pitch - layout.cross_member.width, 1.0)
    values = {"P": _PERSON, "a": span, "t": thickness, "E": STEEL_MODULUS, **spread}
    edge, at_edge = (1.0, "") if layout.duty.persons else (_FREE_EDGE, f"{_FREE_EDGE:g}·")
    underfoot = edge * strip_patch_stress(_PERSON, span, FOOTPRINT, thickness)
    demand = max(underfoot, panel_stress(pressure, span, math.inf, thickness))
    formula = f"max({at_edge}" + "1.5·{P}·(1.3·ln(4/π·max({a}/100, 1)) + 1)/π, 0.75·{q}·{a}²) / {t}²"
    limit = allowable(layout, yield_strength(layout.sizes.deck_material, thickness, flat=True))
    yield steady(
        "deck.stress", "Deck: stress", ("deck",), demand, formula, values, limit, "Roark, long plate", steps=_SPREAD
    )
    sag = max(patch_sag(_PERSON, span, thickness, STEEL_MODULUS), spread_sag(pressure, span, thickness, STEEL_MODULUS))
    formula, limit = (
        "max(0.185·{P}, 0.142·{q}·{a}²)·{a}² / ({E}·{t}³)",
        stiff(span, "a"),
    )
    yield steady(
        "deck.sag", "Deck: sag", ("deck",), sag, formula, values, limit, "Timoshenko, long plate", steps=_SPREAD
    )


def cross_members(layout: Layout, loading: Loading) -> Checks:
    section, span = layout.cross_member, 2 * layout.rail_offset
    spread, pitch, persons = _spread(layout), layout.cross_member_pitch, max(layout.duty.persons, 1)
    load, limit = (
        persons * _PERSON + spread["q"] * pitch * spread["bp"],
        allowable(layout, _frame_yield(layout, section)),
    )
    values = {"P": load, "l": span, "W": section.modulus, "n": persons, "Gp": _PERSON, "s": pitch, **spread}
    names = "cross_member.bending", "Cross members: bending", ("cross_member",)
    demand, steps = stress(load * abs(span) / 4, section.modulus), (*_SPREAD, "{P} = {n}·{Gp} + {q}·{s}·{bp}")
    yield steady(*names, demand, "{P}·{l} / (4·{W})", values, limit, BEAM, steps=steps)


def _guard_limit(layout: Layout, section: HollowSection, *shares: float) -> Limit:
    return allowable(layout, yield_strength(layout.sizes.guard_material or "", section.wall), OCCASIONAL, *shares)


def guard_rails(layout: Layout, loading: Loading) -> Checks:
    rail, span, roles = layout.guard_rail, max(layout.deck_length, 2 * layout.rail_offset), ("side_rail", "end_rail")
    values = {"F": GUARD_FORCE, "l": span, "W": rail.weak_modulus, "E": STEEL_MODULUS, "I": rail.weak_inertia}
    demand, limit = GUARD_FORCE * span / 4 / rail.weak_modulus, _guard_limit(layout, rail)
    yield steady("guard_rail.bending", "Guard rails: bending", roles, demand, "{F}·{l} / (4·{W})", values, limit, BEAM)
    bow, formula = midspan_deflection(GUARD_FORCE, span, STEEL_MODULUS, rail.weak_inertia), "{F}·{l}³ / (48·{E}·{I})"
    limit = stiff(span)
    yield steady("guard_rail.deflection", "Guard rails: deflection", roles, bow, formula, values, limit, BEAM)


def guard_posts(layout: Layout, loading: Loading) -> Checks:
    post, roles = layout.guard_post, ("guard_post",)
    lever = details.TOP_RAIL + layout.floor_level - layout.rail.height / 2
    values = {"F": GUARD_FORCE, "h": lever, "W": post.weak_modulus, "z": details.POST_WELD, "b": post.width}
    demand, limit = GUARD_FORCE * lever / post.weak_modulus, _guard_limit(layout, post)
    yield steady(
        "guard_post.bending", "Guard posts: bending", roles, demand, "{F}·{h} / {W}", values, limit, "Cantilever"
    )
    demand = fillet_shear(GUARD_FORCE * lever, details.POST_WELD, 4 * post.width**2 / 3)
    formula, limit = "{F}·{h} / (0.7·{z}·4·{b}²/3)", _guard_limit(layout, post, SHEAR_RATIO)
    yield steady(
        "guard_post.weld", "Guard posts: weld at the foot", roles, demand, formula, values, limit, "Weld as a line"
    )


def rest_posts(layout: Layout, loading: Loading) -> Checks:
    post, load = layout.rest_post, loading.resting_weight
    limit, curve = buckling(layout, post, _frame_yield(layout, post), max(layout.rest_post_length, 1.0), 2.0)
    names = (
        "rest_post.buckling",
        "Rest posts: the laden platform on two posts that are free at the top",
        ("rest_post",),
    )
    yield steady(*names, load / 2, "{G} / 2", {"G": load}, limit, curve)


def outriggers(layout: Layout, loading: Loading) -> Checks:
    """Half of the weight on one foot allows for feet that are set unevenly."""
    beam, lever = layout.outrigger, max(layout.sizes.track / 2 - layout.rail_offset, layout.rail.width)
    values, limit = {"G": loading.weight, "e": lever, "W": beam.modulus}, allowable(layout, _frame_yield(layout, beam))
    names = "outrigger.bending", "Outriggers: half of the laden weight on one foot", ("outrigger",)
    yield steady(*names, loading.weight / 2 * lever / beam.modulus, "({G}/2)·{e} / {W}", values, limit, "Cantilever")


def feet(layout: Layout, loading: Loading) -> Checks:
    area, limit = metric(layout.sizes.foot_diameter).stress_area, allowable(layout, bolt_yield(FOOT_CLASS))
    names = "foot.stem", "Feet: half of the laden weight on one stem", ("foot",)
    yield steady(*names, stress(loading.weight / 2, area), "({G}/2) / {As}", {"G": loading.weight, "As": area}, limit)


def _on_anchor_beam(layout: Layout, loading: Loading) -> tuple[Floats, Floats]:
    """Along and down, at one end of the more laden beam. The two share the push along, and hold its couple."""
    (along, down), (behind, ahead) = _on_anchor(loading), loading.layout.anchor_gaps
    couple = along * (layout.sill.height + layout.arm.height / 2)
    return along / 2, (down * max(behind, ahead) + couple) / (behind + ahead)


def anchor_beams(layout: Layout, loading: Loading) -> Checks:
    beam, (along, down) = layout.anchor_beam, _on_anchor_beam(layout, loading)
    lever = abs(layout.platform_width - layout.sizes.inner_spacing) / 2
    values: Values = {"V": down, "H": along, "e": lever, "W": beam.modulus, "Wz": beam.weak_modulus}
    demand, limit = (
        lever * (down / beam.modulus + along / beam.weak_modulus),
        allowable(layout, _frame_yield(layout, beam)),
    )
    names = "anchor_beam.bending", "Anchor beams: bending both ways", ("anchor_beam",)
    yield swept(loading, *names, demand, "{e}·({V}/{W} + {H}/{Wz})", values, limit, BEAM)


def anchor_arms(layout: Layout, loading: Loading) -> Checks:
    (along, down), (behind, ahead), net = _on_anchor(loading), loading.layout.anchor_gaps, net_section(layout)
    moment = down * behind * ahead / (behind + ahead)
    values: Values = {"N": along, "M": moment, **net}
    names = "anchor_arm.stress", "Anchor arms: stress through the boss", ("anchor_arm",)
    demand, limit = per(along, net["An"]) + per(moment, net["Wn"]), allowable(layout, arm_yield(layout))
    yield swept(loading, *names, demand, "{N}/{An} + {M}/{Wn}", values, limit, BEAM, steps=NET_STEPS)


def chassis_welds(layout: Layout, loading: Loading) -> Checks:
    leg, limit = layout.sizes.chassis_weld_leg, allowable(layout, _rail_yield(layout), SHEAR_RATIO)
    if layout.is_anchored:
        force, length = np.hypot(*_on_anchor_beam(layout, loading)), layout.anchor_beam.width
        names = "anchor_beam.weld", "Anchor beams: one of the two welds along a sill", ("sill",)
        values: Values = {"R": force, "z": leg, "l": length}
        yield swept(loading, *names, force * fillet_shear(1, leg, length), "{R} / (0.7·{z}·{l})", values, limit, THROAT)
    if layout.sizes.ballast:
        weight, reach, thickness = layout.sizes.ballast / 2 * GRAVITY, layout.ballast_reach, layout.ballast_thickness
        demand = fillet_shear(weight * (1 + reach / (2 * thickness)), leg, layout.sizes.track / 4)
        values_ = {"G": weight, "e": reach / 2, "t": thickness, "z": leg, "l": layout.sizes.track / 4}
        names = "ballast.weld", "Ballast: welds, counting a quarter of their length", ("ballast",)
        yield steady(*names, demand, "{G}·(1 + {e}/{t}) / (0.7·{z}·{l})", values_, limit, THROAT)


def _tipping(loading: Loading, name: str, spacing: float) -> Checks:
    overturning, restoring, where, _ = loading.tipping(spacing, sideways=name == "sideways")
    limit = Limit(restoring / 1000, "{Mr}", {"Mr": restoring / 1000}, "N·m")
    names = f"tipping.{name}", f"Tipping {name}, {where}", ("outrigger", "foot")
    demand, values = TIPPING_RATIO * overturning / 1000, {"Mo": overturning / 1000}
    source = "Moments about the downhill feet"
    yield steady(*names, demand, f"{TIPPING_RATIO:g}·{{Mo}}", values, limit, source, _TIPPING_KEYS)


def tipping_sideways(layout: Layout, loading: Loading) -> Checks:
    return _tipping(loading, "sideways", layout.sizes.track)


def tipping_lengthwise(layout: Layout, loading: Loading) -> Checks:
    return _tipping(loading, "lengthwise", layout.sizes.wheelbase)
