"""Chooses the least sizes that pass, around any that are imposed."""

from collections.abc import Callable, Sequence
from dataclasses import fields
from functools import partial
from typing import Any

from calcs.core.check import Check
from calcs.core.draft import Draft
from calcs.core.method import Imposed, least, stride
from calcs.machines.track_press import frame_checks as frame
from calcs.machines.track_press import lifting
from calcs.machines.track_press import train_checks as train
from calcs.machines.track_press.duty import Duty
from calcs.machines.track_press.fits import ROOMS, SCREW_CLEARANCE, window_floor
from calcs.machines.track_press.layout import BLOCK_FILLET, Layout
from calcs.machines.track_press.sizes import Sizes
from calcs.standards.eye_bolts import eye_bolts
from calcs.standards.hollow_cylinders import hand_pumps, hollow_cylinder, hollow_cylinders
from calcs.standards.stock import listed_or_forged, plate_thicknesses
from calcs.standards.tables import round_up
from calcs.standards.threads import coarse_series, whitworth_series

_Judge = Callable[[Layout], Check]

_STEELS = {
    **dict.fromkeys(("screw", "insert", "coupling", "pusher"), "30CrNiMo8"),
    "tie_rod": "42CrMo4",
    **dict.fromkeys(("flange", "c_plate", "crosshead", "anvil"), "S690QL"),
}
_UNSIZED = dict.fromkeys((field.name for field in fields(Sizes)), 1.0)
_SMALLEST_ROD = 24.0
_STEPS = 400  # of a growing size: far more than any duty needs


class _Draft(Draft[Sizes, Layout]):
    """Sizes in the making. One that is not yet chosen is 1 mm, so each rule may use only those before it."""

    def __init__(self, duty: Duty, imposed: Imposed, **chosen: str) -> None:
        self.duty = duty
        steels = {f"{role}_material": grade for role, grade in _STEELS.items()}
        values: dict[str, Any] = {**_UNSIZED, **steels, "pump_model": hand_pumps()[0].model, **imposed, **chosen}
        values["working_pressure"] = duty.force / hollow_cylinder(chosen["cylinder_model"]).area
        super().__init__(imposed, Sizes(**values), partial(Layout, duty))

    def meets(self, *judges: _Judge) -> bool:
        return all(judge(self.layout).passed for judge in judges)

    def with_room(self, size_id: str, wanted: float) -> float:
        return max(wanted, ROOMS[size_id].least(self.layout)) if size_id in ROOMS else wanted

    def fix(self, size_id: str, value: float) -> None:
        self.set(**{size_id: float(value)})

    def round(self, size_id: str, wanted: float = 0.0) -> None:
        """The next multiple of 5 that leaves room."""
        self.fix(size_id, max(round_up(self.with_room(size_id, wanted)), 5))

    def pick(self, size_id: str, series: Sequence[float], *judges: _Judge) -> None:
        self.first(size_id, series, lambda: self.meets(*judges))

    def grow(self, size_id: str, start: float, *judges: _Judge, step: float = 5.0) -> None:
        """The least step that leaves room and passes."""
        first = max(round_up(self.with_room(size_id, start), step), step)

        def passes(index: int) -> bool:
            self.fix(size_id, first + index * step)
            return self.meets(*judges)

        if size_id not in self.imposed:
            self.fix(size_id, first + step * stride(_STEPS, passes))


def size(duty: Duty, imposed: Imposed) -> Sizes:
    """The smallest cylinder whose screw and collar carry the force."""
    models = [line.model for line in hollow_cylinders() if duty.force <= line.area * line.rated_pressure]
    candidates = [str(imposed["cylinder_model"])] if "cylinder_model" in imposed else models
    drafts = []
    for model in candidates or [hollow_cylinders()[-1].model]:
        drafts.append(_with_lifting_eyes(duty, imposed, model))
        if not _cylinder_faults(drafts[-1].layout):
            return drafts[-1].sizes
    # An imposed size may fail on every cylinder; a larger one is then no cure, and only the duty's own limit is.
    return min(drafts if imposed else drafts[-1:], key=lambda draft: _cylinder_faults(draft.layout)).sizes


def _cylinder_faults(press: Layout) -> int:
    judges = (train.screw_buckling, train.screw_thread, train.screw_seat, train.insert_shoulder)
    found = (*(judge(press) for judge in judges), *frame.collar_thread(press))
    too_fat = press.sizes.screw_diameter > press.cylinder.centre_hole - SCREW_CLEARANCE
    return too_fat + sum(not check.passed for check in found)


def _eye_for(imposed: Imposed, load: float) -> str:
    return least(imposed, "lifting_eye", eye_bolts(), lambda name: eye_bolts()[name].inclined_load >= load)


def _with_lifting_eyes(duty: Duty, imposed: Imposed, model: str) -> _Draft:
    """Larger eyes need thicker plates, which weigh more: so size again until the eyes no longer grow."""
    eye = _eye_for(imposed, 0)
    while True:
        draft = _Draft(duty, imposed, cylinder_model=model, lifting_eye=eye)
        for stage in (_push_train, _body, _flange, _c_plates, _lengths):
            stage(draft)
        needed = _eye_for(imposed, max(lifting.lifting_eye(draft.layout).demand, eye_bolts()[eye].inclined_load))
        if needed == eye:
            return draft
        eye = needed


def _push_train(draft: _Draft) -> None:
    hole = draft.layout.cylinder.centre_hole - SCREW_CLEARANCE
    draft.fix("jaw", round_up(draft.duty.pin_length + 10, 1))
    draft.round("screw_advance", 20)
    draft.fix("screw_diameter", max(thread.major for thread in whitworth_series() if thread.major <= hole))
    draft.fix("pusher_diameter", round(draft.duty.pin_diameter - 1, 2))
    draft.fix("pusher_chamfer", 2)
    draft.fix("coupling_web", 20)
    draft.round("coupling_diameter", 1.4 * max(draft.sizes.screw_diameter, draft.sizes.pusher_diameter))
    draft.grow("crank_radius", 150, train.crank_effort)


def _body(draft: _Draft) -> None:
    """A thick anvil is of a weaker stock than its nose was first sized for."""
    for _ in range(2):
        _section(draft)
        _blocks(draft)
        if frame.anvil_bearing(draft.layout).passed:
            return


def _section(draft: _Draft) -> None:
    """The press seen along the pin."""
    thickness = draft.with_room("c_plate_thickness", round_up(0.06 * draft.duty.force**0.5))
    draft.fix("c_plate_thickness", listed_or_forged(plate_thicknesses(), thickness))
    draft.fix("c_corner_radius", draft.sizes.c_plate_thickness)
    draft.grow("anvil_nose_diameter", draft.layout.anvil_bore + 10, frame.anvil_bearing)
    draft.round("c_plate_gap", draft.sizes.anvil_nose_diameter + 10 - 2 * draft.sizes.c_plate_thickness)
    rods = [thread.major for thread in coarse_series() if thread.major >= _SMALLEST_ROD]
    draft.pick("tie_rod_diameter", rods, frame.tie_rod_tension, frame.nut_proof)
    draft.round("tie_rod_spacing")


def _blocks(draft: _Draft) -> None:
    rod = draft.sizes.tie_rod_diameter
    draft.grow("block_height", 2.2 * max(draft.duty.pin_diameter, rod), frame.block_seating)
    crosshead = (frame.crosshead_bore, frame.crosshead_overrun, frame.crosshead_shear, frame.tie_rod_thread)
    draft.grow("crosshead_thickness", 1.25 * rod, *crosshead)
    draft.grow("anvil_thickness", 20, frame.anvil_bore, frame.anvil_shear)
    draft.round("throat")


def _flange(draft: _Draft) -> None:
    draft.round("flange_height", 1.6 * draft.layout.cylinder.outside)
    thinnest = draft.with_room("flange_thickness", 0)
    draft.pick("flange_thickness", [plate for plate in plate_thicknesses() if plate >= thinnest], frame.flange_bore)
    draft.grow("insert_length", draft.sizes.screw_diameter, train.screw_thread)


def _c_plates(draft: _Draft) -> None:
    draft.fix("joining_plate_length", max(window_floor(draft.layout), 5))
    draft.grow("weld_leg", BLOCK_FILLET, frame.joining_weld, step=1)
    draft.fix(
        "joining_plate_thickness", listed_or_forged(plate_thicknesses(), draft.with_room("joining_plate_thickness", 25))
    )
    draft.grow("c_plate_depth", 0, frame.c_plate_corner, frame.c_plate_back)


def _lengths(draft: _Draft) -> None:
    draft.round("pusher_length")
    draft.round("tie_rod_length")
    draft.round("screw_length")
