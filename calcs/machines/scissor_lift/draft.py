"""One pass of the search: each size steps up until the checks that it decides pass."""

import math
from collections.abc import Iterable, Sequence
from functools import cache, partial
from typing import Any

import calcs.core.draft
from calcs.core.check import Checks, all_pass
from calcs.core.method import Imposed, stride
from calcs.core.parameter import Value, changed
from calcs.hydraulics import series
from calcs.machines.scissor_lift import checks_drive as drive
from calcs.machines.scissor_lift import checks_frames as frames
from calcs.machines.scissor_lift import checks_stack as stack
from calcs.machines.scissor_lift import details, fits
from calcs.machines.scissor_lift.checks import judged
from calcs.machines.scissor_lift.duty import STEEPEST, Duty
from calcs.machines.scissor_lift.estimate import bare_masses
from calcs.machines.scissor_lift.judging import Judge, fit
from calcs.machines.scissor_lift.layout import Layout
from calcs.machines.scissor_lift.loads import Loading, Masses
from calcs.machines.scissor_lift.sizes import Sizes
from calcs.standards.cylinders import bores, rod_diameters
from calcs.standards.sections import HollowSection, hollow_section, hollow_sections, rolled_sections
from calcs.standards.tables import round_up

GREATEST_OFFSET = 0.8
_LARGEST_IN_PLASTIC = 75.0  # a pin that is any thicker only for its dado's sake gets a bronze one
_THINNEST_ROD = 22.0
_USUAL_SPACING, _LEAN_SPACING = 0.4, 0.25  # of the inner arms, over the platform's width
_STOUT = 32  # an arm's depth over its wall
_WIDEST = 6000.0  # of the footprint
_LARGEST_MOTOR = 15.0  # kW, in a compact pack
_MATERIALS = {
    "arm_material": "S355J2H",
    "boss_material": "E355",
    "joint_pin_material": "42CrMo4",
    "cylinder_pin_material": "42CrMo4",
    "fixed_dado_material": "S235",
    "sliding_dado_material": "PE-UHMW",
    "rail_material": "S355",
    "deck_material": "S355",
    "frame_material": "S355J2H",
    "guard_material": "S355J2H",
}


def steps(first: float, last: float, step: float) -> list[float]:
    return [round(float(first + index * step), 2) for index in range(int((last - first) / step + 1e-6) + 1)] or [first]


def _suits_an_arm(section: HollowSection) -> bool:
    return section.wall >= 4 and 80 <= section.height <= details.DEEPEST_ARM and section.height >= 1.5 * section.width


@cache
def _series() -> dict[str, Sequence[Any]]:
    """What each size is chosen from, least first."""
    oblong = [
        each.designation
        for each in hollow_sections()
        if each.height >= 80 and each.wall >= max(4, each.height / 32) and 1.5 <= each.height / each.width <= 2
    ]
    squares = [each for each in details.squares() if each.width <= 100]
    return {
        "arm_section": [each.designation for each in hollow_sections() if _suits_an_arm(each)],
        "outrigger_section": [name for name in oblong if hollow_section(name).width >= 60],
        "joint_pin_diameter": steps(35, 140, 5),
        "cylinder_pin_diameter": steps(30, 160, 5),
        "boss_diameter": (50.0,),  # it then follows the pins
        "cross_tube_wall": (5.0, 6.3, 8.0, 10.0, 12.5),
        "cylinder_offset": steps(0.6, GREATEST_OFFSET, 0.02),
        "bore": [bore for bore in bores() if 40 <= bore <= 250],
        "pump_displacement": series.series("gear pump"),
        "motor_power": [motor.power for motor in series.motors() if motor.power <= _LARGEST_MOTOR],
        "rail_section": [each.designation for each in rolled_sections("UPE")],
        "sill_section": [each.designation for each in hollow_sections() if each.wall >= 4 and 40 <= each.width <= 100],
        "dado_bolt_diameter": (8.0, 10.0, 12.0, 16.0, 20.0, 24.0),
        "deck_thickness": (3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0),
        "cross_member_section": [each.designation for each in details.squares() if 40 <= each.width <= 160],
        "guard_rail_section": [each.designation for each in squares if each.width >= 30],
        "guard_post_section": [each.designation for each in squares if each.width >= 40],
        "rest_post_section": [each.designation for each in squares if each.width >= 40],
        "chassis_weld_leg": (5.0, 6.0, 8.0, 10.0, 12.0),
        "foot_diameter": (24.0, 30.0, 36.0),
    }


def absent(duty: Duty) -> list[str]:
    """The sizes that this lift does not have."""
    guards = ["guard_rail_section", "guard_post_section", "guard_material"]
    return guards * (not duty.persons) + ["anchor_section"] * (duty.stages > 2)


def smallest(duty: Duty, imposed: Imposed, lowest_angle: float) -> Sizes:
    start: dict[str, Any] = {name: choices[0] for name, choices in _series().items()} | _MATERIALS
    start |= dict.fromkeys(("folded_height", "raised_height", "cylinder_force", "stroke", "ballast"), 0.0)
    start |= {
        "arm_length": 2.0 * (round(duty.platform_length - 2 * details.PLATFORM_OVERHANG) // 2),
        "lowest_angle": lowest_angle,
        "highest_angle": STEEPEST,
        "inner_spacing": 0.0,
        "rod_diameter": _THINNEST_ROD,
        "relief_pressure": duty.pressure,
        "anchor_section": "SHS 80x80x5",
        "track": round_up(duty.platform_width + 80, 100),
        "wheelbase": round_up(duty.platform_length, 100),
    }
    return Sizes(**{**start, **imposed, **dict.fromkeys(absent(duty))})


class Draft(calcs.core.draft.Draft[Sizes, Layout]):
    """Sizes that only rise, each chosen by the checks that it decides, under the loads of the last weighing."""

    def __init__(self, duty: Duty, imposed: Imposed, sizes: Sizes, *, is_lean: bool) -> None:
        super().__init__(imposed, sizes, partial(Layout, duty))
        self.duty = duty
        self.is_lean = is_lean  # the last resort: thinner arms, closer together, which lightens the cylinder's pins
        self.spacing = (_LEAN_SPACING if is_lean else _USUAL_SPACING) * duty.platform_width
        self.gap = 0.0  # that the cylinder needs between the inner bosses
        self.set(inner_spacing=max(sizes.inner_spacing, round_up(self.spacing, 10)))
        self.set_travel()
        self.load(bare_masses(duty, self.sizes))

    def load(self, masses: Masses) -> None:
        self.loading = Loading(self.layout, masses)

    def holds(self, *judges: Judge) -> bool:
        return all_pass(judged(self.layout, self.loading, judges))

    def set(self, **values: Any) -> None:
        now = vars(self.sizes)
        if fresh := {name: new for name, new in values.items() if name not in self.imposed and new != now[name]}:
            self.adopt(changed(self.sizes, fresh))
            if self.gap and "arm_section" in fresh:
                self.set_spacing()

    def set_spacing(self) -> None:
        self.set(inner_spacing=round_up(max(self.spacing, self.gap + self.layout.boss_length), 10))

    def reset(self, *size_ids: str) -> None:
        self.set(**{name: _series()[name][0] for name in size_ids})

    def choose(
        self, size_id: str, *judges: Judge, among: Iterable[Value] | None = None, fitting: Sequence[Judge] = ()
    ) -> None:
        """The first that passes and is `fitting`; or else the first that passes; or else the last."""
        if size_id in self.imposed:
            return
        candidates = self._from_here(size_id) if among is None else list(among)
        if not (fitting and self.first(size_id, candidates, lambda: self.holds(*fitting, *judges))):
            self.first(size_id, candidates, lambda: self.holds(*judges))

    def raise_to(self, size_id: str, *judges: Judge, among: Sequence[Value] | None = None) -> None:
        """As `choose`, by bisection, where all that follow a passing value pass too."""
        if size_id in self.imposed:
            return
        values = self._from_here(size_id) if among is None else among

        def works(index: int) -> bool:
            self.set(**{size_id: values[index]})
            return self.holds(*judges)

        self.set(**{size_id: values[stride(len(values) - 1, works)]})

    def _from_here(self, size_id: str) -> Sequence[Value]:
        return _series()[size_id][_series()[size_id].index(getattr(self.sizes, size_id)) :]

    def set_travel(self) -> None:
        layout = self.layout
        sine = (self.duty.lift_height - layout.floor_height(0)) / layout.stack_height(math.pi / 2)
        angle = round_up(math.degrees(math.asin(min(max(sine, 0.0), 1.0))), 0.01)
        self.set(highest_angle=max(min(angle, STEEPEST), round_up(self.sizes.lowest_angle + 0.5, 0.01)))
        layout = self.layout
        folded, raised = (round(layout.floor_height(angle), 1) for angle in (layout.lowest, layout.highest))
        self.set(folded_height=folded, raised_height=raised, stroke=layout.stroke)


def revise_stack(draft: Draft, *, afresh: bool) -> None:
    """Pins that were chosen for the first, narrow arms are too thick, so the early passes start afresh."""
    if afresh:
        if draft.sizes.arm_section == _series()["arm_section"][0]:  # its short bushes would call for huge pins
            draft.choose("arm_section", _stout, stack.arms)
        draft.reset("joint_pin_diameter", "boss_diameter", "dado_bolt_diameter")
        if draft.layout.is_anchored:  # the anchor sinks as the sections grow, which eases the cylinder
            draft.reset("cylinder_pin_diameter", "bore")
            draft.set(rod_diameter=_THINNEST_ROD)
        draft.set(sliding_dado_material=_MATERIALS["sliding_dado_material"])
    draft.raise_to("cylinder_pin_diameter", stack.cylinder_pins)
    draft.raise_to("joint_pin_diameter", stack.joint_pins)
    strong_enough = draft.sizes.joint_pin_diameter
    draft.raise_to("joint_pin_diameter", stack.dados)
    if draft.sizes.joint_pin_diameter > max(strong_enough, _LARGEST_IN_PLASTIC):
        draft.set(joint_pin_diameter=strong_enough, sliding_dado_material="CuSn12")
        draft.raise_to("joint_pin_diameter", stack.dados)
    draft.choose("dado_bolt_diameter", stack.dado_bolts)
    draft.choose("joint_pin_diameter", fits.dado_bolt_room)
    sizes = draft.sizes
    least = max(sizes.joint_pin_diameter + 25, sizes.cylinder_pin_diameter + 20, sizes.boss_diameter)
    for boss in steps(round_up(least), least + 40, 5):  # a thicker tube may need a larger boss, to clear the pin
        draft.set(boss_diameter=boss)
        draft.choose("cross_tube_wall", stack.cross_tubes, among=_series()["cross_tube_wall"])
        if draft.holds(fits.boss_walls, fits.tube_bore, stack.boss_welds, stack.cross_tubes):
            break
    if afresh:
        draft.reset("arm_section", "rail_section", "sill_section")
    anchor = [frames.anchor_arms] if draft.layout.is_anchored else []
    walls = stack.arm_webs if draft.is_lean else _stout
    draft.choose(
        "arm_section",
        fits.boss_in_web,
        walls,
        stack.arms,
        stack.boss_bearing,
        *anchor,
        fitting=(fits.width, fits.folding),
    )


def _stout(layout: Layout, loading: Loading) -> Checks:
    yield fit("", "", "", layout.arm.height, _STOUT * layout.arm.wall)
    yield from stack.arm_webs(layout, loading)


def _frames(draft: Draft) -> None:
    draft.choose("cross_member_section", frames.cross_members)
    draft.choose("deck_thickness", frames.deck)
    if draft.duty.persons:
        draft.choose("guard_rail_section", frames.guard_rails)
        draft.choose("guard_post_section", fits.guard_joints, frames.guard_posts)
    if draft.layout.is_anchored:
        level = [each for each in hollow_sections() if each.height == draft.layout.arm.height and each.wall >= 5]
        names = [each.designation for each in level if each.width >= 0.7 * each.height] or [draft.sizes.arm_section]
        draft.choose("anchor_section", frames.anchor_beams, among=names)
    draft.choose("chassis_weld_leg", frames.chassis_welds)
    draft.choose("rest_post_section", frames.rest_posts, fitting=(fits.posts_on_rails,))
    draft.choose("rail_section", fits.dado_in_rail, fits.posts_on_rails)
    draft.choose("sill_section", fits.sill_height, fitting=(fits.sill_width,))
    draft.choose("rail_section", fits.sill_width, frames.resting_rails, frames.rails, stack.dado_bolts)


def _ground_clearance(layout: Layout, loading: Loading) -> Checks:
    """A rule of the search: the anchor hangs no lower than the outriggers."""
    yield fit(
        "", "", "", max(layout.arm.height, layout.arm.height / 2 + layout.eye_radius - 45), layout.outrigger.height
    )


def _drive(draft: Draft) -> None:
    draft.raise_to("bore", drive.pressure)
    force = float(draft.loading.push.max())
    draft.set(cylinder_force=round_up(force, 10), relief_pressure=drive.relief_pressure(draft.layout, force))
    draft.raise_to("pump_displacement", drive.pump, among=_series()["pump_displacement"])
    draft.raise_to("motor_power", drive.motor, among=_series()["motor_power"])
    bore = draft.sizes.bore
    rods = [rod for rod in rod_diameters() if max(0.55 * bore, draft.sizes.rod_diameter) <= rod <= 0.75 * bore]
    draft.choose("rod_diameter", _rod, among=rods or [round_up(0.6 * bore, 1)])
    if not draft.holds(_rod):  # a larger bore takes a thicker rod, at less pressure
        draft.set(bore=next((larger for larger in _series()["bore"] if larger > bore), bore))
    elif not draft.holds(_eyes):
        draft.choose("cylinder_pin_diameter", _eyes)


def _rod(layout: Layout, loading: Loading) -> Checks:
    return (check for check in layout.cylinder.failures if check.id.startswith("rod."))


def _eyes(layout: Layout, loading: Loading) -> Checks:
    return (check for check in layout.cylinder.failures if check.id.startswith(("pin.", "lug.")))


def _place_cylinder(draft: Draft) -> None:
    layout = draft.layout
    dead = layout.cylinder.interface.least_closed_length - layout.stroke
    draft.gap = layout.cylinder_width + 2 * (layout.pin_head + details.CLEARANCE)
    draft.set_spacing()

    def has_room(layout: Layout, loading: Loading) -> Checks:
        yield fit("", "", "", dead + layout.stroke, layout.closed_length)

    draft.choose("cylinder_offset", has_room)
    if layout.is_anchored and not draft.holds(fits.cylinder_clearance):
        draft.choose("cylinder_offset", has_room, fitting=(fits.cylinder_clearance,))


def _footprint(draft: Draft, *, afresh: bool) -> None:
    """A heavier lift tips less easily, so the footprint is chosen afresh whenever the stack has grown."""
    draft.choose("foot_diameter", frames.feet)
    sizes, layout = draft.sizes, draft.layout
    track = max(round_up(draft.duty.platform_width + 2 * sizes.foot_diameter, 100), 0 if afresh else sizes.track)
    wheelbase = max(round_up(layout.least_wheelbase, 100), 0 if afresh else sizes.wheelbase)
    draft.raise_to("track", frames.tipping_sideways, among=steps(track, _WIDEST, 100))
    draft.raise_to("wheelbase", frames.tipping_lengthwise, among=steps(wheelbase, _WIDEST, 100))
    if layout.is_anchored:
        draft.choose("wheelbase", among=steps(draft.sizes.wheelbase, _WIDEST, 100), fitting=(fits.anchor_room,))
    if afresh:
        draft.reset("outrigger_section")
    ground = [_ground_clearance] if layout.is_anchored else []
    draft.choose("outrigger_section", fits.foot_room, *ground, frames.outriggers)


def revise_rest(draft: Draft, *, afresh: bool) -> None:
    """All but the stack."""
    _drive(draft)
    _frames(draft)
    _footprint(draft, afresh=afresh)
    draft.set_travel()
    _place_cylinder(draft)
    draft.set_travel()
