"""The search for the least press that passes: the smallest cylinder that serves, with the other sizes round it."""

from collections.abc import Callable, Sequence
from dataclasses import fields
from functools import partial
from typing import Any

from calcs.core.check import failing, run_checks
from calcs.core.sizer import CheckGroup, Choice, Imposed, Rule, Search, Sizer, Step, When, given, steps_from
from calcs.machines.track_press.checks import frame, lifting, push_train
from calcs.machines.track_press.checks.fits import ROOMS, SCREW_CLEARANCE, window_floor
from calcs.machines.track_press.duty import Duty
from calcs.machines.track_press.geometry import BLOCK_FILLET, Layout
from calcs.machines.track_press.sizes import Sizes
from calcs.standards.catalogue import StockCatalogue
from calcs.standards.eye_bolts import eye_bolts
from calcs.standards.hollow_cylinders import hand_pumps, hollow_cylinder
from calcs.standards.stock import listed_or_forged
from calcs.standards.tables import round_up, sizes_from
from calcs.standards.threads import coarse_series, whitworth_series

_SMALLEST_ROD = 24.0
_MOST_STEPS = 401  # of a growing size: far more than any duty needs
# A size that is not chosen yet is 1 mm, so each step may use only those before it.
_START: dict[str, Any] = {
    **dict.fromkeys((field.name for field in fields(Sizes)), 1.0),
    **{f"{role}_material": "30CrNiMo8" for role in ("screw", "insert", "coupling", "pusher")},
    **{f"{role}_material": "S690QL" for role in ("flange", "c_plate", "crosshead", "anvil")},
    "tie_rod_material": "42CrMo4",
}


def _with_room(press: Layout, size_id: str, wanted: float) -> float:
    return max(wanted, ROOMS[size_id].least(press)) if size_id in ROOMS else wanted


def _rounded(size_id: str, at_least: Callable[[Layout], float] = lambda _: 0.0) -> Rule[Layout]:
    """Declare a size that is the next multiple of 5 mm to leave room for the others."""
    return Rule(size_id, lambda press, _: max(round_up(_with_room(press, size_id, at_least(press))), 5.0))


def _plate(size_id: str, at_least: Callable[[Layout], float]) -> Rule[Layout]:
    """Declare a size that is the next plate to leave room for the others."""
    return Rule(
        size_id, lambda press, stock: listed_or_forged(stock.plates, _with_room(press, size_id, at_least(press)))
    )


def _grown(
    size_id: str, at_least: Callable[[Layout], float], *, decided_by: Sequence[CheckGroup[Layout]], step: float = 5.0
) -> Choice[Layout]:
    """Declare a size that is the least multiple of `step` to leave room and pass."""

    def among(press: Layout, stock: StockCatalogue) -> Sequence[float]:
        return steps_from(max(_with_room(press, size_id, at_least(press)), step), step=step, count=_MOST_STEPS)

    return Choice(size_id, among=among, decided_by=decided_by, search=Search.STRIDE)


def _thickest_screw(press: Layout, stock: StockCatalogue) -> float:
    hole = press.cylinder.centre_hole - SCREW_CLEARANCE
    return max(thread.major for thread in whitworth_series() if thread.major <= hole)


def _tie_rods(press: Layout, stock: StockCatalogue) -> list[float]:
    return [thread.major for thread in coarse_series() if thread.major >= _SMALLEST_ROD]


_PUSH_TRAIN: tuple[Step[Layout], ...] = (
    Rule("jaw", lambda press, _: float(round_up(press.duty.pin_length + 10, 1))),
    _rounded("screw_advance", lambda _: 20),
    Rule("screw_diameter", _thickest_screw),
    Rule("pusher_diameter", lambda press, _: round(press.duty.pin_diameter - 1.0, 2)),
    Rule("pusher_chamfer", 2.0),
    Rule("coupling_web", 20.0),
    _rounded("coupling_diameter", lambda press: 1.4 * max(press.sizes.screw_diameter, press.sizes.pusher_diameter)),
    _grown("crank_radius", lambda _: 150, decided_by=[push_train.crank_effort]),
)
_BODY: tuple[Step[Layout], ...] = (
    _plate("c_plate_thickness", lambda press: round_up(0.06 * press.duty.force**0.5)),
    Rule("c_corner_radius", lambda press, _: press.sizes.c_plate_thickness),
    _grown("anvil_nose_diameter", lambda press: press.anvil_bore + 10, decided_by=[frame.anvil_bearing]),
    _rounded("c_plate_gap", lambda press: press.sizes.anvil_nose_diameter + 10 - 2 * press.sizes.c_plate_thickness),
    Choice("tie_rod_diameter", among=_tie_rods, decided_by=[frame.tie_rod_tension, frame.nut_proof]),
    _rounded("tie_rod_spacing"),
    _grown(
        "block_height",
        lambda press: 2.2 * max(press.duty.pin_diameter, press.sizes.tie_rod_diameter),
        decided_by=[frame.block_seating],
    ),
    _grown(
        "crosshead_thickness",
        lambda press: 1.25 * press.sizes.tie_rod_diameter,
        decided_by=[frame.crosshead, frame.tie_rod_thread],
    ),
    _grown("anvil_thickness", lambda _: 20, decided_by=[frame.anvil]),
    _rounded("throat"),
)
_AROUND_THE_CYLINDER: tuple[Step[Layout], ...] = (
    *_PUSH_TRAIN,
    *_BODY,
    # A thick anvil is of a weaker stock than its nose was first sized for.
    When(lambda press: failing(frame.anvil_bearing(press)), then=_BODY),
    _rounded("flange_height", lambda press: 1.6 * press.cylinder.outside),
    Choice(
        "flange_thickness",
        among=lambda press, stock: sizes_from(stock.plates, _with_room(press, "flange_thickness", 0)),
        decided_by=[frame.flange],
    ),
    _grown("insert_length", lambda press: press.sizes.screw_diameter, decided_by=[push_train.screw_thread]),
    Rule("joining_plate_length", lambda press, _: max(window_floor(press), 5.0)),
    _grown("weld_leg", lambda _: BLOCK_FILLET, decided_by=[frame.joining_weld], step=1.0),
    _plate("joining_plate_thickness", lambda _: 25),
    _grown("c_plate_depth", lambda _: 0, decided_by=[frame.c_plate]),
    _rounded("pusher_length"),
    _rounded("tie_rod_length"),
    _rounded("screw_length"),
)


def size(duty: Duty, imposed: Imposed, stock: StockCatalogue) -> Sizes:
    """Size a press round the smallest cylinder whose screw and collar carry the force."""
    rated = [each.model for each in stock.hollow_cylinders if duty.force <= each.area * each.rated_pressure]
    models = [str(imposed["cylinder_model"])] if "cylinder_model" in imposed else rated
    presses = []
    for model in models or [stock.hollow_cylinders[-1].model]:
        presses.append(_with_lifting_eyes(duty, imposed, stock, cylinder_model=model))
        if not _cylinder_faults(presses[-1]):
            return presses[-1].sizes
    # An imposed size may fail on every cylinder; a larger one is then no cure, and only the duty's own limit is.
    return min(presses if imposed else presses[-1:], key=_cylinder_faults).sizes


def _cylinder_faults(press: Layout) -> int:
    """Count the failures that a larger cylinder could cure."""
    groups = (push_train.screw_buckling, push_train.screw_thread, push_train.screw_seats, frame.collar_thread)
    is_too_thick = press.sizes.screw_diameter > press.cylinder.centre_hole - SCREW_CLEARANCE
    return is_too_thick + len(failing(run_checks(press, groups)))


def _eye_for(imposed: Imposed, load: float) -> str:
    eyes = eye_bolts()
    least = next((name for name, eye in eyes.items() if eye.inclined_load >= load), list(eyes)[-1])
    return given(imposed, "lifting_eye", least)


def _with_lifting_eyes(duty: Duty, imposed: Imposed, stock: StockCatalogue, *, cylinder_model: str) -> Layout:
    """Size the press until its eyes no longer grow. Larger eyes need thicker plates, which weigh more."""
    start = {**_START, "pump_model": hand_pumps()[0].model, **imposed, "cylinder_model": cylinder_model}
    start["working_pressure"] = duty.force / hollow_cylinder(cylinder_model).area
    eye = _eye_for(imposed, 0)
    while True:
        start["lifting_eye"] = eye
        sizer = Sizer(Sizes(**start), lay_out=partial(Layout, duty), imposed=imposed, stock=stock)
        sizer.run(*_AROUND_THE_CYLINDER)
        needed = _eye_for(imposed, max(lifting.lifting_eye(sizer.layout).demand, eye_bolts()[eye].inclined_load))
        if needed == eye:
            return sizer.layout
        eye = needed
