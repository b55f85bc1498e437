"""The search for the least cylinder that passes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache, partial
from itertools import islice
from typing import Any

from calcs.core.check import governing
from calcs.core.draft import Draft, steps_from
from calcs.core.method import Imposed, given
from calcs.core.parameter import Value, parameters_of
from calcs.elements.areas import disc_area, ring_area
from calcs.machines.cylinder import checks_body as body
from calcs.machines.cylinder import checks_mounting as mounting
from calcs.machines.cylinder import checks_rod as moving
from calcs.machines.cylinder.checks import Judge, rod_judges
from calcs.machines.cylinder.duty import Duty, settle
from calcs.machines.cylinder.layout import RELIEF_OVERRIDE, Layout
from calcs.machines.cylinder.sizes import PORTS, Sizes
from calcs.standards.cylinders import bores, rod_diameters
from calcs.standards.fasteners import cap_screw_sizes, circlip_shafts
from calcs.standards.materials import yield_strength
from calcs.standards.steel import ALLOY, CARBON, STRUCTURAL
from calcs.standards.tables import SLACK, round_up, sizes_from
from calcs.standards.threads import rod_end_series

_GREATEST_ROD_RATIO = 0.75
_LARGEST_OF_EIGHT = 42.0  # above this screw, a flange takes sixteen
_MOST_TRIALS = 48  # rods sized in full; only an imposed size that none can cure uses them all
_LEAST_GLAND_SCREW = 6.0
_LEAST_RELIEF_SETTING = 2.0  # MPa; an estimate of the lowest that stock valves hold steadily
_SPIGOT = 0.8  # its least length, in rod diameters
# Stand-ins for sizes that are not chosen yet. No check that decides an earlier size reads them.
_UNCHOSEN: dict[str, Any] = {name: 1 for name, key in parameters_of(Sizes).items() if not key.when_omitted}


class _Draft(Draft[Sizes, Layout]):
    def __init__(self, duty: Duty, imposed: Imposed, sizes: Sizes) -> None:
        super().__init__(imposed, sizes, partial(Layout, duty))
        self.duty = duty

    def choose(
        self, size_id: str, series: Iterable[Value], *judges: Judge, then: Callable[[], None] | None = None
    ) -> None:
        """The first that passes, or else the last. `then` chooses the sizes that depend on it, before it is judged."""

        def works() -> bool:
            if then:
                then()
            return self.passes(*judges)

        self.first(size_id, series, works)


def size(duty: Duty, imposed: Imposed) -> Sizes:
    """The first bore and rod that pass, in carbon steel before alloy; failing all, the nearest miss."""
    return _search(settle(duty), tuple(imposed.items()))


@lru_cache(maxsize=256)  # a parent machine asks for the same cylinder again as its own sizes change
def _search(duty: Duty, imposed_items: tuple[tuple[str, Value], ...]) -> Sizes:
    imposed = dict(imposed_items)

    def hopeful() -> Iterator[_Draft]:
        return islice((draft for draft in _candidates(duty, imposed) if _promise(draft) <= 1), _MOST_TRIALS)

    walls = (moving.piston_walls, body.gland_walls, *([moving.eye_bearing] if duty.rod_end == "eye" else []))
    nearest: Sizes | None = None
    for draft in (draft for draft in hopeful() if _ends_hold(draft) and _stands(draft)):
        _complete(draft)
        if draft.passes(*rod_judges(duty)):
            if draft.passes(*walls):
                return draft.sizes
            nearest = nearest or draft.sizes
    if nearest:
        return nearest
    draft = next(hopeful(), None) or min(_candidates(duty, imposed), key=_promise)
    _complete(draft)
    return draft.sizes


def _ends_hold(draft: _Draft) -> bool:
    """Whether the rod is worth sizing the rest round."""
    _piston_thread(draft)
    if not draft.passes(moving.piston_shoulder, moving.piston_neck):
        return False
    if draft.duty.rod_end == "groove":
        _groove(draft)
        return draft.passes(moving.groove_depth, moving.groove_width, moving.groove_neck)
    _end_thread(draft)
    return draft.passes(moving.end_shoulder, moving.end_neck)


def _promise(draft: _Draft) -> float:
    """The rod's utilisation at an open length that the finished cylinder cannot be shorter than."""
    duty = draft.duty
    behind = {"clevis": 1.0, "trunnion": 0.0 if duty.trunnion_position else 0.5}.get(duty.mounting, 0.0)
    length = duty.stroke + given(draft.imposed, "closed_length", duty.closed_length or behind * duty.stroke)
    return governing(moving.column(draft.layout, length)).utilisation


def _stands(draft: _Draft) -> bool:
    """A flanged rod is also a column with the least that the gland and its own end add to its length."""
    if draft.duty.closed_length or not draft.duty.has_flange or draft.duty.rod_end == "eye":
        return True
    sizes = draft.sizes
    shortest = _Draft(draft.duty, draft.imposed, sizes)
    shortest.set(port_b=PORTS[0], gland_screw_diameter=_LEAST_GLAND_SCREW)
    shortest.set(gland_spigot_length=_SPIGOT * sizes.rod_diameter)
    if draft.duty.rod_end == "thread":
        shortest.set(end_thread_length=shortest.layout.end_thread.major)
    return shortest.passes(moving.rod)


def _needed_pressure(duty: Duty, bore: float, rod: float) -> float:
    annulus = max(ring_area(bore, rod), SLACK)
    return max(duty.force / (duty.efficiency * disc_area(bore)), (duty.pull_force or 0.0) / annulus)


def _rods(duty: Duty, imposed: Imposed, bore: float) -> list[float]:
    low, high = duty.rod_ratio * bore - SLACK, _GREATEST_ROD_RATIO * bore + SLACK
    if "rod_diameter" in imposed:
        rod = given(imposed, "rod_diameter", 0.0)
        return [rod] if rod <= high else []
    return [rod for rod in rod_diameters() if low <= rod <= high]


def _ratings(duty: Duty, needed: float) -> list[float]:
    """The pressures to try for a bore that is larger than the push calls for."""
    if duty.is_relieved_by_machine:
        return [min(round_up(needed + SLACK * 2, 0.1), duty.pressure)]
    relieved = max(round_up(RELIEF_OVERRIDE * needed + SLACK * 2, 0.1), _LEAST_RELIEF_SETTING)
    return [duty.pressure, relieved] if relieved < duty.pressure else [duty.pressure]


def _pairs(duty: Duty, imposed: Imposed) -> Iterator[tuple[float, float, float]]:
    """Bore, rod and working pressure. In each bore, every rod is first tried at the supply's pressure."""
    series = [given(imposed, "bore", 0.0)] if "bore" in imposed else bores()
    first = next((bore for bore in series if _needed_pressure(duty, bore, 0.0) <= duty.pressure + SLACK), series[-1])
    found = False
    for bore in (bore for bore in series if bore >= first):
        options = [
            (bore, rod, rating)
            for rod in _rods(duty, imposed, bore)
            if (needed := _needed_pressure(duty, bore, rod)) <= duty.pressure + SLACK
            for rating in ([duty.pressure] if bore == first else _ratings(duty, needed))
        ]
        found = found or bool(options)
        if not duty.is_relieved_by_machine:
            options.sort(key=lambda option: option[2] < duty.pressure)
        yield from options
        if found and "rod_diameter" in imposed:
            return
    if not found:
        bore = series[-1]
        rods = _rods(duty, imposed, bore) or [round_up(duty.rod_ratio * bore, 1)]
        yield bore, given(imposed, "rod_diameter", rods[0]), duty.pressure


def _candidates(duty: Duty, imposed: Imposed) -> Iterator[_Draft]:
    start = {**_UNCHOSEN, "barrel_material": "E355", "cap_material": STRUCTURAL, "head_material": STRUCTURAL}
    grades = [imposed["rod_material"]] if "rod_material" in imposed else [CARBON, ALLOY]
    for bore, rod, pressure in _pairs(duty, imposed):
        for grade in grades:
            chosen = {"bore": bore, "rod_diameter": rod, "rod_material": grade}
            yield _Draft(duty, imposed, Sizes(**{**start, **imposed, **chosen, "working_pressure": pressure}))


def _complete(draft: _Draft) -> None:
    duty = draft.duty
    _barrel(draft)
    if duty.has_pins:
        _pins(draft)
    draft.choose("cap_thickness", steps_from(0.1 * draft.sizes.bore), body.cap)
    _head(draft)
    _gland(draft)
    _piston(draft)
    if duty.rod_end == "groove":
        _groove(draft)
    else:
        _threaded_end(draft)
    if duty.mounting == "trunnion":
        _trunnion(draft)
    draft.set(closed_length=duty.closed_length or draft.layout.least_closed_length)
    draft.adopt(replace(draft.sizes, open_length=round(draft.sizes.closed_length + duty.stroke, 6)))


def _pins(draft: _Draft) -> None:
    duty = draft.duty
    draft.set(pin_material=ALLOY, lug_material=STRUCTURAL if duty.mounting == "clevis" else None)
    series = [duty.pin_diameter] if duty.pin_diameter else [shaft for shaft in circlip_shafts() if shaft % 5 == 0]
    eye = [mounting.eye_section] if duty.rod_end == "eye" else []
    draft.choose("pin_diameter", series, mounting.pins, *eye)


def _barrel(draft: _Draft) -> None:
    bore = draft.sizes.bore
    # Thin-wall theory at the grade's best yield asks for less than Lamé, so the search can start there.
    thinnest = bore * (1 + 3 * draft.sizes.working_pressure / yield_strength(draft.sizes.barrel_material, 0))
    draft.choose("barrel_outside", steps_from(max(bore + 10, thinnest)), body.barrel)
    for name, judge in (("port_a", body.port_a), ("port_b", body.port_b)):
        draft.choose(f"{name}_count", (1, 2), judge, then=partial(draft.choose, name, PORTS, judge))
    # The spigot keeps the piston a wall's thickness away from the shrinkage of the last weld.
    draft.set(cap_spigot_length=round_up(max(0.1 * bore, (draft.sizes.barrel_outside - bore) / 2, 15)))


def _head(draft: _Draft) -> None:
    bore = draft.sizes.bore
    count = 8 if bore <= 100 else 12 if bore <= 200 else 16 if bore <= 320 else 24
    screws = sizes_from(cap_screw_sizes(), _LEAST_GLAND_SCREW)
    diameter = partial(draft.choose, "gland_screw_diameter", screws, body.gland_screws)
    # Where so many heads would crowd each other, fewer and larger screws fit.
    draft.choose("gland_screw_count", (count, count - 4, count), body.gland_screws, then=diameter)
    outside = round_up(max(draft.sizes.barrel_outside + 10, draft.layout.gland_outside))
    if not draft.duty.has_flange:
        draft.choose("head_outside", steps_from(outside), body.head)
        return
    draft.set(head_outside=outside)
    screws = sizes_from(cap_screw_sizes(), max(8, 2 * draft.sizes.gland_screw_diameter / 3))
    for count, series in ((8, [size for size in screws if size <= _LARGEST_OF_EIGHT] or screws), (16, screws)):
        draft.set(mounting_screw_count=count)
        draft.choose("mounting_screw_diameter", series, mounting.mounting_screws)
        if draft.passes(mounting.mounting_screws):
            break
    draft.choose("head_outside", steps_from(outside), body.head, mounting.flange_holes)
    draft.choose("flange_thickness", steps_from(1.5 * draft.layout.flange.screw.major), mounting.flange_thickness)


def _gland(draft: _Draft) -> None:
    sizes = draft.sizes
    draft.choose("gland_material", (CARBON, ALLOY), body.gland_walls)
    draft.choose("gland_thickness", steps_from(1.5 * sizes.gland_screw_diameter), body.gland_flange)
    room = [mounting.flange_room] if draft.duty.has_flange else []
    draft.choose("gland_spigot_length", steps_from(_SPIGOT * sizes.rod_diameter), body.gland_spigot, *room)


def _threads(rod: float) -> list[float]:
    """The largest first, since that has the strongest neck; a smaller one leaves more shoulder."""
    fitting = [thread.major for thread in rod_end_series() if thread.major <= 0.8 * rod + SLACK]
    return fitting[::-1][:3] or [rod_end_series()[0].major]


def _piston_thread(draft: _Draft) -> None:
    draft.choose("piston_thread_diameter", _threads(draft.sizes.rod_diameter), moving.piston_shoulder)


def _end_thread(draft: _Draft) -> None:
    draft.choose("end_thread_diameter", _threads(draft.sizes.rod_diameter), moving.end_shoulder)


def _piston(draft: _Draft) -> None:
    sizes = draft.sizes
    _piston_thread(draft)
    draft.choose("piston_material", (CARBON, ALLOY), moving.piston_walls)
    draft.choose("piston_thread_length", _thread_lengths(draft.sizes.piston_thread_diameter, 0.8), moving.piston_flanks)
    shortest = max(0.6 * sizes.bore, draft.sizes.piston_thread_length + 10)
    draft.choose("piston_length", steps_from(shortest), moving.piston_length)


def _thread_lengths(major: float, least_ratio: float) -> Iterable[float]:
    """Beyond about twice its diameter a longer thread carries no more."""
    step = 1 if major < 50 else 2 if major < 120 else 5
    return steps_from(least_ratio * major, step, int(1.2 * major / step) + 1)


def _threaded_end(draft: _Draft) -> None:
    has_eye = draft.duty.rod_end == "eye"
    _end_thread(draft)
    major = draft.layout.end_thread.major
    if has_eye:
        # A shank as wide as the eye would meet its faces in a feather edge.
        width = draft.layout.pivot.width
        shanks = [
            size for size in steps_from(1.5 * major, count=40) if min(abs(size - width), abs(size - 2 * width)) >= 2
        ]
        shank = partial(draft.choose, "eye_shank_diameter", shanks, moving.eye_shank)
        draft.choose("eye_material", (STRUCTURAL, ALLOY), moving.eye_bearing, mounting.eye_section, then=shank)
    draft.choose("end_thread_length", _thread_lengths(major, 0.8 if has_eye else 1), moving.end_flanks)


def _groove(draft: _Draft) -> None:
    rod = draft.sizes.rod_diameter
    draft.set(groove_width=round_up(max(10, 0.1 * rod), 1))
    draft.choose("groove_depth", steps_from(max(3, 0.05 * rod), 1, int(rod / 8) + 1), moving.groove_depth)
    draft.choose("groove_width", steps_from(max(10, 0.1 * rod), 1), moving.groove_width)


def _trunnion(draft: _Draft) -> None:
    draft.set(trunnion_material=STRUCTURAL)
    draft.choose("trunnion_weld_leg", steps_from(5, 1), mounting.trunnion_welds)
    draft.choose("journal_diameter", steps_from(2 * draft.layout.trunnion_weld.size + 4), mounting.journals)
    low, high = draft.layout.trunnion_range
    if low + 1 > high:
        draft.set(stop_length=round_up(low + 1 - high))
    draft.set(trunnion_position=draft.duty.trunnion_position or float(round(sum(draft.layout.trunnion_range) / 2)))
