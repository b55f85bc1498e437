"""The search for the lightest press that passes: the cylinder, the posts, the beams, then the plates."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from calcs.core.check import Checks
from calcs.core.draft import Draft, steps_from
from calcs.core.method import Imposed, given
from calcs.core.parameter import Value, parameters_of
from calcs.hydraulics.sizing import size_unit
from calcs.machines import cylinder
from calcs.machines.frame_press import checks_frame as frame
from calcs.machines.frame_press import checks_ram as moving
from calcs.machines.frame_press.duty import Duty, settle
from calcs.machines.frame_press.layout import LIGHT_FILLET, Layout
from calcs.machines.frame_press.power import demand
from calcs.machines.frame_press.ram import cylinder_duty
from calcs.machines.frame_press.sizes import CYLINDER_IDS, SECTIONS, Sizes
from calcs.machines.frame_press.strength import WELDED
from calcs.standards.constants import GRAVITY
from calcs.standards.fasteners import cap_screw_sizes
from calcs.standards.steel import ALLOY, CARBON, STRUCTURAL
from calcs.standards.stock import plate_thicknesses
from calcs.standards.tables import next_size, round_up, sizes_from

Judge: TypeAlias = Callable[[Layout], Checks]

_SECTIONS = SECTIONS[SECTIONS.index("HEB 140") :]  # smaller ones have no room for the end screws
_MOST_PASSES = 6
_LARGEST_BLOCK_WELD = 18.0
# Stand-ins for sizes that are not chosen yet. No check that decides an earlier size reads them.
_UNCHOSEN: dict[str, Any] = dict.fromkeys(parameters_of(Sizes), 1)
_STEELS = {f"{role}_material": STRUCTURAL for role in (*WELDED, "saddle")}
_STEELS |= {"bolster_material": CARBON, "table_material": CARBON}


def _steps(start: float, step: float = 5.0, count: int = 63) -> list[float]:
    return list(steps_from(start, step, count))


class _Draft(Draft[Sizes, Layout]):
    def least(self, size_id: str, series: Sequence[Value], judge: Judge) -> None:
        self.bisect(size_id, series, lambda: self.passes(judge))


def size(duty: Duty, imposed: Imposed) -> Sizes:
    """The cylinder must lift the table and clear the coupling, which are sized round it: so both rise until they do."""
    duty = settle(duty)
    pull, closed = (duty.return_force or 0.0) + GRAVITY * duty.tool_mass, 0.0
    for _ in range(_MOST_PASSES):
        pull, closed = given(imposed, "cylinder_pull", pull), given(imposed, "closed_length", closed)
        draft = _around(duty, imposed, pull, closed)
        press = draft.layout
        is_strong = press.pull <= pull or "cylinder_pull" in imposed
        if is_strong and (press.coupled_length <= closed or "closed_length" in imposed):
            break
        pull, closed = max(pull, round_up(press.pull + 200, 1000)), max(closed, press.coupled_length)
    draft.set(
        **vars(size_unit(demand(press), imposed)),
        working_pressure=press.working_pressure,
        frame_opening=round(frame.frame_opening(press), 2),
        bolster_height=press.bolster_top,
        overall_height=round(press.height, 2),
    )
    return draft.sizes


def _around(duty: Duty, imposed: Imposed, pull: float, closed_length: float) -> _Draft:
    asked = cylinder_duty(duty, pull, closed_length or None)
    chosen = cylinder.size(asked, {name: imposed[name] for name in CYLINDER_IDS if name in imposed})
    fitted = cylinder.Fitted(asked, chosen)
    draft = _Draft(imposed, Sizes(**_UNCHOSEN), lambda sizes: Layout(duty, sizes, fitted))
    draft.set(
        **{name: getattr(chosen, name) for name in CYLINDER_IDS},
        **_STEELS,
        cylinder_pull=pull,
        cylinder_rating=chosen.working_pressure,
        guide_rod_diameter=40.0 if duty.force <= 500e3 else 70.0 if duty.force <= 2500e3 else 90.0,
    )
    _coupling(draft)
    draft.bisect("post_section", _SECTIONS, lambda: _post(draft))
    _post(draft)
    draft.least("block_length", _steps(50, count=255), frame.block_welds)
    strong = _SECTIONS[draft.bisect("beam_section", _SECTIONS, lambda: _beam_serves(draft)) :]
    if not draft.first("beam_section", strong, lambda: _girder(draft)):
        draft.set(beam_section=strong[0])
        _girder(draft)
    draft.least("bolster_thickness", _steps(25), moving.bolster)
    draft.least("table_thickness", _steps(50), moving.table)
    return draft


def _coupling(draft: _Draft) -> None:
    draft.first(
        "coupling_screw_diameter", sizes_from(cap_screw_sizes(), 10), lambda: draft.passes(moving.coupling_screws)
    )
    draft.first("split_ring_material", (CARBON, ALLOY), lambda: draft.passes(moving.ring_lip))
    lip = draft.layout.lip_thickness
    draft.least("split_ring_thickness", [lip, *_steps(lip + 1, 1)], moving.split_ring)


def _post(draft: _Draft) -> bool:
    section = draft.layout.post
    screws = sizes_from(cap_screw_sizes(), 12)
    draft.set(
        end_screw_diameter=max((size for size in screws if size <= section.width / 12), default=screws[0]),
        block_weld_leg=min(float(round(section.flange / 1.4)), _LARGEST_BLOCK_WELD),
    )
    draft.least("end_plate_thickness", sizes_from(plate_thicknesses(), 20)[:13], frame.block_bearing)
    return draft.passes(frame.post)


def _beam_serves(draft: _Draft) -> bool:
    return draft.passes(frame.beam_strength, frame.beam_stiffness) and _web_welds(draft)


def _web_welds(draft: _Draft) -> bool:
    legs = _steps(LIGHT_FILLET, 1, int(draft.layout.beam.web - LIGHT_FILLET) + 1)
    return draft.first("web_weld_leg", legs, lambda: draft.passes(frame.web_welds))


def _girder(draft: _Draft) -> bool:
    """Everything that follows from the beam. True if it is deep enough for its end screws."""
    _web_welds(draft)
    press = draft.layout
    draft.set(stiffener_thickness=next_size(plate_thicknesses(), press.beam.web))
    around_barrel = press.sizes.barrel_outside + 50 + press.end_width
    spacing = max(around_barrel, press.ram.flange.outside, press.ring_outside + press.post.width + 40)
    draft.first("beam_spacing", _steps(spacing, 10, 12), lambda: _plates(draft))
    most = max(int((press.beam.inside_height / press.sizes.end_screw_diameter - 1) / 3), 2)
    return draft.first("end_screw_rows", range(2, most + 1), lambda: draft.passes(frame.end_screws))


def _plates(draft: _Draft) -> bool:
    def screws_hold() -> bool:
        draft.least("diaphragm_thickness", sizes_from(plate_thicknesses(), 15), frame.diaphragm)
        draft.least("saddle_thickness", _steps(25), moving.saddle)
        return draft.passes(moving.seat_screws)

    screws = sizes_from(cap_screw_sizes(), 12)
    # Thicker plates only add weight, so a screw that fails under the thinnest need not be tried.
    draft.set(diaphragm_thickness=0.0, saddle_thickness=0.0)
    draft.least("seat_screw_diameter", screws, moving.seat_screws)
    draft.first("seat_screw_diameter", sizes_from(screws, draft.sizes.seat_screw_diameter), screws_hold)
    return draft.passes(moving.saddle_holes, frame.spacing)
