"""One pass of the search: each size steps up until the checks that it decides pass."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any, TypeAlias

from calcs.core.check import Checks, Component, all_pass, run_checks
from calcs.core.parameter import Value, record_of
from calcs.core.sizer import CheckGroup, Choice, Fallback, Imposed, Rule, Search, Sizer, Step, When, given
from calcs.hydraulics import series
from calcs.machines.cylinder.checks import piston, screwed_gland, strut
from calcs.machines.cylinder.checks import pivots as cylinder_pivots
from calcs.machines.cylinder.sizes import BOLTED_GLAND_SIZES, THREADED_END_SIZES
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.checks import (
    arms,
    bosses,
    chassis,
    chassis_lives,
    drive,
    fits,
    pin_lives,
    pins,
    platform,
    platform_lives,
    rails,
    safeguards,
)
from calcs.machines.scissor_lift.duty import STEEPEST, Duty
from calcs.machines.scissor_lift.estimate import bare_masses
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.loads import LoadedLift, Masses, loaded, relief_setting
from calcs.machines.scissor_lift.sizes import Sizes
from calcs.machines.scissor_lift.speed import greatest_speed, speed_ratios
from calcs.standards.catalogue import StockCatalogue
from calcs.standards.materials import material
from calcs.standards.sections import HollowSection
from calcs.standards.steel import WELDABLE_BAR
from calcs.standards.tables import round_up

Steps: TypeAlias = tuple[Step[LoadedLift], ...]
Group: TypeAlias = CheckGroup[LoadedLift]

GREATEST_OFFSET = 0.8
_LARGEST_IN_PLASTIC = 75.0  # a pin that is any thicker only for its dado's sake gets a bronze one
_MOST_BOSS_GROWTH = 60.0  # of the cylinder's bosses over the others
_THINNEST_ROD = 22.0
_USUAL_SPACING = 0.4  # of the inner arms, over the platform's width
_LEAN_SPACING = 0.25
_STOUT = 32  # a section's depth over its wall
_WIDEST = 6000.0  # of the footprint
_LARGEST_MOTOR = 15.0  # kW, in a compact pack
_SEARCH_ONLY = Component()  # its checks steer the search, and are no part of the design
_BOLTED_SIZES = (*BOLTED_GLAND_SIZES, *THREADED_END_SIZES, "lug_material", "eye_material", "eye_shank_diameter")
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


def _suits_an_outrigger(section: HollowSection) -> bool:
    is_stout = section.wall >= max(4, section.height / _STOUT)
    return is_stout and section.height >= 80 and section.width >= 60 and 1.5 <= section.height / section.width <= 2


@cache
def _series(stock: StockCatalogue) -> dict[str, Sequence[Any]]:
    """Return what each size is chosen from, least first."""

    def squares(least: float, greatest: float) -> list[str]:
        return [each.designation for each in details.squares(stock.hollow_sections) if least <= each.width <= greatest]

    return {
        "arm_section": [each.designation for each in stock.hollow_sections if _suits_an_arm(each)],
        "outrigger_section": [each.designation for each in stock.hollow_sections if _suits_an_outrigger(each)],
        "joint_pin_diameter": steps(35, 140, 5),
        "cylinder_pin_diameter": steps(30, 160, 5),
        "boss_diameter": (50.0,),  # it then follows the pins
        "cylinder_boss_diameter": (50.0,),
        "boss_weld": details.BOSS_WELDS,
        "boss_weld_leg": (4.0, 5.0, 6.0, 8.0, 10.0),
        "cross_tube_wall": (5.0, 6.3, 8.0, 10.0, 12.5),
        "cylinder_offset": steps(0.6, GREATEST_OFFSET, 0.02),
        "bore": [bore for bore in stock.bores if 40 <= bore <= 250],
        "pump_displacement": series.series("gear pump"),
        "least_pump_speed": steps(drive.LEAST_PUMP_SPEED, 1, 0.05)[::-1],
        "motor_power": [motor.power for motor in series.motors() if motor.power <= _LARGEST_MOTOR],
        "rail_section": [each.designation for each in stock.channels],
        "sill_section": [
            each.designation for each in stock.hollow_sections if each.wall >= 4 and 40 <= each.width <= 100
        ],
        "dado_bolt_diameter": (8.0, 10.0, 12.0, 16.0, 20.0, 24.0),
        "deck_thickness": [plate for plate in stock.plates if 3 <= plate <= 12],
        "cross_member_section": squares(40, 160),
        "packer_weld_leg": (4.0, 5.0, 6.0, 8.0),
        "guard_rail_section": squares(30, 100),
        "guard_post_section": squares(40, 100),
        "rest_post_section": squares(40, 100),
        "chassis_weld_leg": (5.0, 6.0, 8.0, 10.0, 12.0),
        "foot_diameter": (24.0, 30.0, 36.0),
        "load_cell_capacity": (10e3, 20e3, 30e3, 50e3, 100e3, 200e3, 300e3, 500e3),
        "fence_height": (2000.0,),
        "fence_distance": steps(600, 1800, 50),
    }


def absent(duty: Duty) -> list[str]:
    """Return the sizes that this lift does not have."""
    guards = [] if duty.persons else ["guard_rail_section", "guard_post_section", "guard_material"]
    return [*guards, "anchor_section"] if duty.stages > 2 else guards


def _construction(imposed: Imposed) -> str:
    """Return the compact cylinder, unless an imposed size is one that it does not have, or an unweldable rod."""
    is_weldable = material(given(imposed, "rod_material", WELDABLE_BAR)).weldable
    return details.BOLTED if not is_weldable or any(name in imposed for name in _BOLTED_SIZES) else details.COMPACT


def smallest(duty: Duty, imposed: Imposed, stock: StockCatalogue, *, lowest_angle: float) -> Sizes:
    """Return the sizes from which a search starts."""
    start: dict[str, Any] = {name: choices[0] for name, choices in _series(stock).items()} | _MATERIALS
    start |= dict.fromkeys(("folded_height", "raised_height", "cylinder_force", "stroke", "ballast"), 0.0)
    start |= {
        "arm_length": 2.0 * (round(duty.platform_length - 2 * details.PLATFORM_OVERHANG) // 2),
        "lowest_angle": lowest_angle,
        "highest_angle": STEEPEST,
        "inner_spacing": 0.0,
        "cylinder_construction": _construction(imposed),
        "rod_diameter": _THINNEST_ROD,
        "relief_pressure": duty.pressure,
        "anchor_section": "SHS 80x80x5",
        "track": round_up(duty.platform_width + 80, 100),
        "wheelbase": round_up(duty.platform_length, 100),
    }
    sizes: Sizes = record_of(Sizes, {**start, **imposed, **dict.fromkeys(absent(duty))})
    return sizes


class LiftSizer(Sizer[Sizes, LoadedLift]):
    """A sizer whose checks use the loads of the last weighing, and which keeps the arms far enough apart."""

    def __init__(self, duty: Duty, imposed: Imposed, stock: StockCatalogue, sizes: Sizes, *, is_lean: bool) -> None:
        self.duty = duty
        self.is_lean = is_lean  # the last resort: thinner arms, closer together, which lightens the cylinder's pins
        self._least_spacing = (_LEAN_SPACING if is_lean else _USUAL_SPACING) * duty.platform_width
        self._cylinder_room = 0.0  # between the inner bosses
        self._loading: Any = None  # until the travel is known
        super().__init__(
            sizes, lay_out=lambda sizes: LoadedLift(duty, sizes, self._loading), imposed=imposed, stock=stock
        )
        self.set(inner_spacing=max(sizes.inner_spacing, round_up(self._least_spacing, 10)))
        self.run(*_TRAVEL)
        self.load(bare_masses(duty, self.sizes))

    def load(self, masses: Masses) -> None:
        """Work out the loads of the present sizes with these masses."""
        self.layout = loaded(self.duty, self.sizes, masses)
        self._loading = self.layout.loading

    def set(self, **values: Any) -> None:
        arm = self.sizes.arm_section
        super().set(**values)
        if self._cylinder_room and self.sizes.arm_section != arm:
            self.space_arms(self._cylinder_room)

    def space_arms(self, cylinder_room: float) -> None:
        self._cylinder_room = cylinder_room
        self.set(inner_spacing=round_up(max(self._least_spacing, cylinder_room + self.layout.boss_length), 10))


def _rising(size_id: str, *decided_by: Group, preferring: Sequence[Group] = ()) -> Choice[LoadedLift]:
    """Declare a size that steps up through its series from where it stands."""

    def among(lift: Layout, stock: StockCatalogue) -> Sequence[Value]:
        candidates = _series(stock)[size_id]
        return candidates[candidates.index(getattr(lift.sizes, size_id)) :]

    return Choice(size_id, among=among, decided_by=decided_by, preferring=preferring)


def _striding(size_id: str, *decided_by: Group) -> Choice[LoadedLift]:
    """Declare a rising size for which a larger candidate can never do worse."""
    return replace(_rising(size_id, *decided_by), search=Search.STRIDE)


def _restart(*size_ids: str) -> Steps:
    """Put sizes back to the least of their series."""

    def to_least(size_id: str) -> Rule[LoadedLift]:
        return Rule(size_id, lambda _, stock: _series(stock)[size_id][0])

    return tuple(map(to_least, size_ids))


def _highest_angle(lift: Layout, stock: StockCatalogue) -> float:
    sine = (lift.wanted_height - lift.floor_height(0)) / lift.stack_height(math.pi / 2)
    angle = round_up(math.degrees(math.asin(min(max(sine, 0.0), 1.0))), 0.01)
    return max(min(angle, STEEPEST), round_up(lift.sizes.lowest_angle + 0.5, 0.01))


_TRAVEL: Steps = (
    Rule("highest_angle", _highest_angle),
    Rule("folded_height", lambda lift, _: round(lift.floor_height(lift.lowest), 1)),
    Rule("raised_height", lambda lift, _: round(lift.floor_height(lift.highest), 1)),
    Rule("stroke", lambda lift, _: lift.stroke),
)


def _stout_arms(lift: LoadedLift) -> Checks:
    yield _SEARCH_ONLY.fit("arm.stout", "Arms: stout walls", needed=lift.arm.height, available=_STOUT * lift.arm.wall)
    yield from arms.arm_webs(lift)


_RESTART_STACK: Steps = (
    *_restart("joint_pin_diameter", "boss_diameter", "dado_bolt_diameter"),
    # The anchor sinks as the sections grow, which eases the cylinder.
    When(
        lambda lift: lift.is_anchored,
        then=(*_restart("cylinder_pin_diameter", "bore"), Rule("rod_diameter", _THINNEST_ROD)),
    ),
    Rule("sliding_dado_material", _MATERIALS["sliding_dado_material"]),
)
_PIN_FOR_THE_DADOS = _striding("joint_pin_diameter", pins.dados)


def _bosses(lift: Layout, stock: StockCatalogue) -> list[float]:
    sizes = lift.sizes
    least = max(sizes.joint_pin_diameter + 25, sizes.cylinder_pin_diameter + 20, sizes.boss_diameter)
    return steps(round_up(least), least + 40, 5)


_CYLINDER_BOSS_AS_THE_OTHERS: Step[LoadedLift] = Rule(
    "cylinder_boss_diameter", lambda lift, _: lift.sizes.boss_diameter
)
_ROUND_THE_PINS: Steps = (
    _rising("dado_bolt_diameter", pins.dado_bolts, pin_lives.dado_bolts),
    _rising("joint_pin_diameter", fits.dado_bolt_room),
    Choice(
        "boss_diameter",  # a thicker tube may need a larger boss, to clear the pin
        among=_bosses,
        with_each=[
            _CYLINDER_BOSS_AS_THE_OTHERS,
            *_restart("cross_tube_wall"),
            _rising("cross_tube_wall", bosses.cross_tubes),
        ],
        decided_by=[fits.boss_walls, fits.tube_bore, bosses.cross_tubes],
    ),
)


_BOSS_WELDS = (bosses.boss_welds, bosses.boss_lives)


def _cylinder_bosses(lift: Layout, stock: StockCatalogue) -> list[float]:
    """Return the joints' boss and larger ones, as far as the arm has room for them."""
    least = lift.sizes.boss_diameter
    on_the_flat = details.flat_of(lift.arm, lift.arm.height) - 2 * (lift.boss_weld_width + 1)
    beside_the_end_boss = 2 * (lift.station_inset - 2 * details.CLEARANCE) - least
    return steps(least, min(least + _MOST_BOSS_GROWTH, on_the_flat, beside_the_end_boss), 10)


def _is_worth_enlarging(lift: LoadedLift) -> bool:
    return all_pass(run_checks(lift, (fits.boss_in_web, fits.width, arms.arms)))


# The cylinder's bosses have the shortest lives, and larger ones weigh far less than the next arm.
_CYLINDER_BOSS: Steps = (
    _CYLINDER_BOSS_AS_THE_OTHERS,
    When(
        _is_worth_enlarging,
        then=[
            Choice("cylinder_boss_diameter", _cylinder_bosses, decided_by=_BOSS_WELDS, if_none_passes=Fallback.FIRST)
        ],
    ),
)


def revise_stack(sizer: LiftSizer, *, afresh: bool) -> None:
    """Choose the pins, bosses and arms. Pins for the first, narrow arms are too thick, so early passes start afresh."""
    if afresh:
        if sizer.sizes.arm_section == _series(sizer.stock)["arm_section"][0]:  # short bushes would call for huge pins
            sizer.run(_rising("arm_section", _stout_arms, arms.arms))
        sizer.run(*_RESTART_STACK)
    sizer.run(
        _striding("cylinder_pin_diameter", pins.cylinder_pins, pin_lives.cylinder_pins),
        _striding("joint_pin_diameter", pins.joint_pins, pin_lives.joint_pins),
    )
    strong_enough = sizer.sizes.joint_pin_diameter
    sizer.run(_PIN_FOR_THE_DADOS)
    if sizer.sizes.joint_pin_diameter > max(strong_enough, _LARGEST_IN_PLASTIC):
        sizer.set(joint_pin_diameter=strong_enough, sliding_dado_material="CuSn12")
        sizer.run(_PIN_FOR_THE_DADOS)
    sizer.run(*_ROUND_THE_PINS)
    if afresh:
        sizer.run(*_restart("arm_section", "rail_section", "sill_section"))
    walls = arms.arm_webs if sizer.is_lean else _stout_arms
    anchor = [chassis.anchor_arms] if sizer.layout.is_anchored else []
    checks = (fits.boss_in_web, walls, arms.arms, bosses.boss_bearing, *anchor, *_BOSS_WELDS)
    sizer.set(boss_weld=details.BUTT)  # a better weld comes before a heavier arm
    if sizer.sizes.boss_weld == details.FILLET:  # it is imposed
        sizer.run(_rising("boss_weld_leg", *_BOSS_WELDS))
    arm = _rising("arm_section", *checks, preferring=[fits.width, fits.folding])
    sizer.run(replace(arm, with_each=_CYLINDER_BOSS))


def settle_boss_welds(sizer: LiftSizer) -> None:
    """Take fillets in place of butt welds if they last as well. The least fit on the bosses as those stand."""
    if sizer.sizes.boss_weld == details.BUTT:
        before = sizer.save()
        sizer.set(boss_weld=details.FILLET)
        if not sizer.passes(fits.boss_in_web, *_BOSS_WELDS) or sizer.layout.boss_length != before[1].boss_length:
            sizer.restore(before)


def _rod(lift: Layout) -> Checks:
    """Check the rod as a strut, and that a compact cylinder's bore has room round it."""
    yield from strut.rod(lift.cylinder.layout)
    if lift.has_cross_tubes:
        yield from screwed_gland.walls(lift.cylinder.layout)
        yield from piston.room_round_the_rod(lift.cylinder.layout)


def _eyes(lift: Layout) -> Checks:
    yield from cylinder_pivots.bearings(lift.cylinder.layout)
    yield from cylinder_pivots.pins(lift.cylinder.layout)


def _rods(lift: Layout, stock: StockCatalogue) -> list[float]:
    bore = lift.sizes.bore
    rods = [rod for rod in stock.chrome_bars if max(0.55 * bore, lift.sizes.rod_diameter) <= rod <= 0.75 * bore]
    return rods or [round_up(0.6 * bore, 1)]


def _next_bore(lift: Layout, stock: StockCatalogue) -> float:
    return next((bore for bore in _series(stock)["bore"] if bore > lift.sizes.bore), lift.sizes.bore)


def _relief_pressure(lift: LoadedLift, stock: StockCatalogue) -> float:
    return relief_setting(lift, push=lift.loading.greatest_push)


def _least_pump_speed(lift: Layout, stock: StockCatalogue) -> float:
    """Return the greatest share of the pump's speed at which the platform is nowhere too fast, or else the least."""
    allowed = greatest_speed(lift.duty) / (float(speed_ratios(lift).max()) * lift.rod_speed)
    shares = _series(stock)["least_pump_speed"]
    return float(next((share for share in shares if share <= allowed), shares[-1]))


_POWER_PACK: Steps = (
    replace(_striding("pump_displacement", drive.pump), with_each=[Rule("least_pump_speed", _least_pump_speed)]),
    _striding("motor_power", drive.motor),
)
_DRIVE: Steps = (
    _striding("bore", drive.pressure),
    Rule("cylinder_force", lambda lift, _: round_up(lift.loading.greatest_push, 10)),
    Rule("relief_pressure", _relief_pressure),
    *_restart("pump_displacement", "motor_power"),
    *_POWER_PACK,
    Choice("rod_diameter", among=_rods, decided_by=[_rod]),
    When(
        lambda lift: all_pass(_rod(lift)),
        then=[_rising("cylinder_pin_diameter", _eyes)],
        otherwise=[Rule("bore", _next_bore)],  # a larger bore takes a thicker rod, at less pressure
    ),
)


def _anchor_beams(lift: Layout, stock: StockCatalogue) -> list[str]:
    level = [each for each in stock.hollow_sections if each.height == lift.arm.height and each.wall >= 5]
    return [each.designation for each in level if each.width >= 0.7 * each.height] or [lift.sizes.arm_section]


_GUARDS: Steps = (
    _rising("guard_rail_section", platform.guard_rails, platform_lives.guard_rails),
    _rising("guard_post_section", fits.guard_joints, platform.guard_posts, platform_lives.guard_posts),
)
_PACKERS = (platform.packers, platform_lives.packers)
_CROSS_MEMBERS = (platform.cross_members, platform.twisted_cross_members, platform_lives.cross_members)
_FRAMES: Steps = (
    _rising("cross_member_section", platform.cross_members, platform_lives.cross_members),
    When(lambda lift: lift.duty.persons, then=_GUARDS),
    When(
        lambda lift: lift.is_anchored,
        then=[Choice("anchor_section", _anchor_beams, decided_by=[chassis.anchor_beams, chassis_lives.anchor_beams])],
    ),
    _rising("chassis_weld_leg", chassis.chassis_welds, chassis_lives.anchor_welds),
    _rising("rest_post_section", chassis.rest_posts, chassis_lives.rest_posts, preferring=[fits.posts_on_rails]),
    _rising("rail_section", fits.dado_in_rail, fits.posts_on_rails),
    _rising("sill_section", fits.sill_height, preferring=[fits.sill_width]),
    _rising(
        "rail_section",
        fits.sill_width,
        rails.resting_rails,
        rails.rails,
        chassis_lives.rails_at_the_posts,
        pins.dado_bolts,
    ),
    replace(
        _rising("cross_member_section", *_CROSS_MEMBERS, *_PACKERS),
        with_each=[*_restart("packer_weld_leg"), _rising("packer_weld_leg", *_PACKERS)],
    ),
    _rising("deck_thickness", platform.deck, platform_lives.deck),
    _rising("foot_diameter", chassis.feet, chassis_lives.feet),
)


def _tracks(lift: Layout, stock: StockCatalogue) -> list[float]:
    least = round_up(lift.duty.platform_width + 2 * lift.sizes.foot_diameter, 100)
    return steps(max(least, lift.sizes.track), _WIDEST, 100)


def _wheelbases(lift: Layout, stock: StockCatalogue) -> list[float]:
    return steps(max(round_up(lift.least_wheelbase, 100), lift.sizes.wheelbase), _WIDEST, 100)


def _ground_clearance(lift: Layout) -> Checks:
    if lift.is_anchored:
        depth = max(lift.arm.height, lift.arm.height / 2 + lift.eye_radius - 45)
        title = "The anchor hangs no lower than the outriggers"
        yield _SEARCH_ONLY.fit("anchor.ground", title, needed=depth, available=lift.outrigger.height)


_FOOTPRINT: Steps = (
    Choice("track", among=_tracks, decided_by=[chassis.tipping_sideways], search=Search.STRIDE),
    Choice("wheelbase", among=_wheelbases, decided_by=[chassis.tipping_lengthwise], search=Search.STRIDE),
    When(lambda lift: lift.is_anchored, then=[Choice("wheelbase", among=_wheelbases, preferring=[fits.anchor_room])]),
)
_OUTRIGGER = _rising(
    "outrigger_section", fits.foot_room, _ground_clearance, chassis.outriggers, chassis_lives.outriggers
)
_ON_THE_OUTRIGGERS: Steps = (
    _rising("chassis_weld_leg", chassis.outrigger_welds, chassis_lives.outrigger_welds),
    *_restart("load_cell_capacity", "fence_distance"),
    _rising("load_cell_capacity", safeguards.load_cells),
    _rising("fence_distance", safeguards.fence),
)


def _place_cylinder(sizer: LiftSizer) -> None:
    before = sizer.layout
    dead_length = before.cylinder.interface.least_closed_length - before.stroke
    sizer.space_arms(before.cylinder_width + 2 * (before.pin_head + details.CLEARANCE))

    def has_room(lift: Layout) -> Checks:
        needed = dead_length + lift.stroke
        yield _SEARCH_ONLY.fit("cylinder.room", "The closed cylinder fits", needed=needed, available=lift.closed_length)

    sizer.run(_rising("cylinder_offset", has_room))
    if before.is_anchored and not sizer.passes(fits.cylinder_clearance):
        sizer.run(_rising("cylinder_offset", has_room, preferring=[fits.cylinder_clearance]))


def revise_rest(sizer: LiftSizer, *, afresh: bool) -> None:
    """Choose all but the stack. A heavier lift tips less easily, so its footprint starts afresh when that has grown."""
    sizer.run(*_DRIVE, *_FRAMES)
    if afresh:
        sizer.set(track=0.0, wheelbase=0.0)
    sizer.run(*_FOOTPRINT)
    if afresh:
        sizer.run(*_restart("outrigger_section"))
    sizer.run(_OUTRIGGER, *_ON_THE_OUTRIGGERS, *_TRAVEL)
    _place_cylinder(sizer)
    sizer.run(*_TRAVEL, *_POWER_PACK)  # the stroke may have grown
