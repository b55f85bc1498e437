"""The lift put together, in each pose."""

import math
from dataclasses import replace

from assemblies.machines.scissor_lift import instructions
from assemblies.machines.scissor_lift.chassis import outrigger_places
from assemblies.machines.scissor_lift.mechanism import bodies, cylinder_pins
from assemblies.machines.scissor_lift.weighing import masses
from assemblies.model import Assembly, Instance, Measure, Model, Usage, View, moving_model
from calcs.machines.scissor_lift import Duty, Sizes
from calcs.machines.scissor_lift.circuit import circuit, tank_volume
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.loads import Loading
from calcs.standards.tables import round_up
from parts import hardware
from parts.machines.scissor_lift import bought
from parts.placement import Vec3, X, Y, Z, at

_PACK_DISTANCE = 450.0
_BETWEEN = (0.25, 0.75)  # of the travel; the cylinder's clearance is also a check, at many more angles
_ON_ONE_FOOT = 0.75  # of the laden weight, on the point of tipping towards a corner
_APART = ("power_pack",)


def _angle(layout: Layout, share: float) -> float:
    """At a share of the platform's travel."""
    low, high = math.sin(layout.lowest), math.sin(layout.highest)
    return math.asin(low + share * (high - low))


def _apart(layout: Layout, loading: Loading) -> list[Instance]:
    sizes, ballast = layout.sizes, layout.ballast_reach if layout.sizes.ballast else 0.0
    pack = at(outrigger_places(layout)[1] + ballast + _PACK_DISTANCE, 0, -layout.ground_depth)
    open_ended = sizes.outrigger_section, sizes.anchor_section, sizes.cross_member_section, sizes.guard_post_section
    plugs = bought.plugs(tuple(section for section in (*open_ended, sizes.sill_section) if section))
    prop = bought.prop(round_up(loading.resting_weight / 2, 1000))
    loose = (bought.hose(layout), bought.drain_hose(layout), *[prop] * 4, plugs, bought.rating_plate())
    return [Instance(bought.power_pack(layout), pack), *map(Instance, loose)]


def _assembly(layout: Layout, loading: Loading, angle: float) -> Assembly:
    found = bodies(layout, angle, _foot_load(loading))
    moving = (piece for stage in found.stages for piece in stage)
    pieces = (*found.chassis, *moving, *found.platform, *found.cylinder, *_apart(layout, loading))
    # The search for loose pieces is many times quicker if it meets the bushes first.
    children = tuple(sorted(pieces, key=lambda piece: piece.item.role != "bush"))
    return Assembly(role="lift", name="Scissor lift", children=children, views=(View(Y),))


def _foot_load(loading: Loading) -> float:
    return round_up(_ON_ONE_FOOT * loading.weight, 1000)


def _section(point: Vec3, radius: float, caption: str) -> View:
    return View(X, cut_at=point, detail=(point, radius), caption=caption)


def _views(layout: Layout) -> tuple[View, ...]:
    span, rise = (layout.sizes.arm_length * part(layout.lowest) for part in (math.cos, math.sin))
    quarter, pair = layout.platform_width / 4, (layout.sizes.inner_spacing + layout.boss_pitch) / 2
    reach = layout.boss_pitch + layout.pin_head + 25
    joints = [
        _section((0, quarter + 40, 0), quarter, "Fixed pivot"),
        _section((span, quarter + 40, 0), quarter, "Slider"),
        _section((span / 2, pair, (layout.open_stage + 0.5) * rise), reach, "Open centre"),
        _section(cylinder_pins(layout, layout.lowest)[0], pair + 20, "Cylinder pin"),
        *([_section((0, pair, rise), reach, "Joint")] if layout.duty.stages > 1 else []),
    ]
    return (
        View(Y, caption="Folded"),
        View(X, without=_APART),
        View(Y, cut_at=(0, -layout.inner_gap / 2 + 5, 0), pose="half-way", without=_APART, caption="Half-way"),
        View(Y, pose="raised", without=_APART, caption="Raised"),
        *joints,
    )


def _measures(layout: Layout) -> tuple[Measure, ...]:
    (near, far), half, ground = outrigger_places(layout), layout.sizes.track / 2, -layout.ground_depth
    edge = layout.middle - layout.deck_length / 2

    def floor(angle: float, pose: str) -> Measure:
        return Measure((near, 0, ground), (edge, 0, ground + round(layout.floor_height(angle))), Z, "floor", pose=pose)

    return (
        Measure((near, -half, ground), (far, -half, ground), X, "wheelbase"),
        Measure((near, -half, ground), (near, half, ground), Y, "track"),
        floor(layout.lowest, ""),
        floor(_angle(layout, 0.5), "half-way"),
        floor(layout.highest, "raised"),
    )


def _listed(layout: Layout, loading: Loading, folded: Assembly) -> Assembly:
    oil = Usage(hardware.hydraulic_oil("HLP 46"), round_up(tank_volume(layout) + 1, 1))
    return replace(
        folded,
        views=_views(layout),
        uses=(oil, Usage(hardware.THREAD_LOCKER, 20), Usage(hardware.GREASE, 0.2)),
        measures=_measures(layout),
        notes=instructions.notes(layout),
        ratings=instructions.ratings(layout, loading.masses.total, _foot_load(loading)),
        torques=instructions.torques(layout),
        steps=instructions.steps(layout),
    )


def model(duty: Duty, sizes: Sizes) -> Model:
    layout = Layout(duty, sizes)
    loading = Loading(layout, masses(duty, sizes))

    def assemble(angle: float) -> Assembly:
        found = _assembly(layout, loading, angle)
        return _listed(layout, loading, found) if angle == layout.lowest else found

    poses = {"folded": layout.lowest, "half-way": _angle(layout, 0.5), "raised": layout.highest}
    return moving_model("SL", assemble, poses, [_angle(layout, share) for share in _BETWEEN], circuit(layout))
