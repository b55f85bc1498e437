"""The search for the least lift that passes: step up whatever fails, weigh again, and repeat."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple, TypeAlias

import numpy as np

from calcs.core.check import Check, run_checks
from calcs.core.sizer import Imposed, given
from calcs.machines.scissor_lift.checks import all_checks, drive, fits
from calcs.machines.scissor_lift.choices import (
    GREATEST_OFFSET,
    LiftSizer,
    absent,
    revise_rest,
    revise_stack,
    smallest,
    steps,
)
from calcs.machines.scissor_lift.duty import STEEPEST_FOLD, Duty
from calcs.machines.scissor_lift.estimate import bare_masses
from calcs.machines.scissor_lift.geometry import Layout
from calcs.machines.scissor_lift.loads import Masses
from calcs.machines.scissor_lift.sizes import Sizes
from calcs.standards.catalogue import StockCatalogue

Weigh: TypeAlias = Callable[[Duty, Sizes], Masses]

_EARLY_PASSES, _MOST_PASSES = 3, 14
_FOLD_STEP = 2.0
_OUT_OF_REACH = 300.0  # mm: more than heavier sections could add to the height
_ROOM = (fits.width, fits.folding, fits.boss_in_web)
# The search goes on past these, so that a refusal can say how far the duty is missed.
_NOT_SEARCHED = ("reach", "folded_angle")
_UNCHOSEN = (fits.travel, fits.stations, fits.cylinder_clearance, drive.pump, drive.motor, drive.speed)


def _settle(sizer: LiftSizer, weigh: Weigh, *, early: int = 0, to_the_end: bool = False) -> bool:
    """Until a pass changes nothing, so that the sizes have been judged under their own masses.

    After the `early` passes sizes only rise, so it gives up, and is false, once they have outgrown their room.
    """
    last_stack = None
    for count in range(_MOST_PASSES):
        before, is_early = sizer.sizes, count < early
        sizer.load(weigh(sizer.duty, before))
        revise_stack(sizer, afresh=is_early)
        may_stop = not (to_the_end or is_early)
        if may_stop and not sizer.passes(*_ROOM):
            return False
        weighed_stack = before.arm_section, before.joint_pin_diameter, before.bore, before.rail_section
        revise_rest(sizer, afresh=weighed_stack != last_stack)
        last_stack = weighed_stack
        if may_stop and _is_cylinder_too_long(sizer):
            return False
        is_unchanged = sizer.layout.shape == Layout(sizer.duty, before).shape
        # An early pass judges the arms between the least rails, and undoes the cures of the cylinder.
        if is_unchanged and (not is_early or (sizer.passes(*_ROOM) and not sizer.layout.cylinder.failures)):
            break
    return True


def _is_cylinder_too_long(sizer: LiftSizer) -> bool:
    layout = sizer.layout
    is_last = "cylinder_offset" in sizer.imposed or layout.sizes.cylinder_offset >= GREATEST_OFFSET
    return is_last and layout.cylinder.interface.least_closed_length > layout.closed_length


class _Attempt(NamedTuple):
    sizer: LiftSizer
    failed: tuple[Check, ...]
    has_room: bool

    @property
    def is_too_flat(self) -> bool:
        """A steeper fold eases every check but those of height."""
        return any(check.id not in fits.HEIGHT_CHECKS for check in self.failed)

    @property
    def badness(self) -> float:
        return sum(min(check.utilisation, 2.0) - 0.9 for check in self.failed) + 10 * (not self.has_room)


def _rough(sizer: LiftSizer, early: int) -> _Attempt:
    """On the bare masses, and judged only on what no size was chosen to pass."""
    duty, imposed = sizer.duty, sizer.imposed
    has_room = _settle(sizer, bare_masses, early=early)
    if imposed:  # they may fail anything
        found = all_checks(duty, sizer.sizes, bare_masses(duty, sizer.sizes))
    else:
        found = (*run_checks(sizer.layout, (*_ROOM, *_UNCHOSEN)), *sizer.layout.cylinder.failures)
    return _Attempt(
        sizer, tuple(check for check in found if not check.passed and check.id not in _NOT_SEARCHED), has_room
    )


def _finished(rough: _Attempt, weigh: Weigh) -> _Attempt:
    if rough.failed:
        return rough
    sizer = rough.sizer
    has_room = _settle(sizer, weigh)
    found = all_checks(sizer.duty, sizer.sizes, weigh(sizer.duty, sizer.sizes))
    return _Attempt(
        sizer, tuple(check for check in found if not check.passed and check.id not in _NOT_SEARCHED), has_room
    )


def _folds(duty: Duty, imposed: Imposed, stock: StockCatalogue) -> list[float]:
    """From the flattest; and of the others, those at which the least of lifts would have its travel."""
    first = given(imposed, "lowest_angle", duty.flattest_fold)
    if "lowest_angle" in imposed:
        return [first]
    layout, highest = (
        Layout(duty, smallest(duty, imposed, stock, lowest_angle=first)),
        duty.lift_height - fits.LEAST_TRAVEL,
    )
    _, *steeper = dict.fromkeys([*steps(first, STEEPEST_FOLD, _FOLD_STEP), STEEPEST_FOLD])
    return [first, *(fold for fold in steeper if layout.floor_height(math.radians(fold)) <= highest)]


class _Folding:
    """Rough attempts at several folds. Each starts from the nearest steeper one that held."""

    def __init__(self, duty: Duty, imposed: Imposed, stock: StockCatalogue, *, is_lean: bool) -> None:
        self._duty = duty
        self._imposed = imposed
        self._stock = stock
        self._is_lean = is_lean
        self._tried: dict[float, _Attempt] = {}

    def at(self, fold: float) -> _Attempt:
        if fold not in self._tried:
            duty, imposed = self._duty, self._imposed
            steeper = [angle for angle, tried in self._tried.items() if angle > fold and not tried.is_too_flat]
            if steeper:
                start, early = replace(self._tried[min(steeper)].sizer.sizes, lowest_angle=fold), 1
            else:
                start, early = (
                    smallest(duty, imposed, self._stock, lowest_angle=fold),
                    _EARLY_PASSES + (duty.stages <= 2),
                )
            self._tried[fold] = _rough(LiftSizer(duty, imposed, self._stock, start, is_lean=self._is_lean), early)
        return self._tried[fold]

    def attempts(self, folds: list[float], weigh: Weigh) -> Iterator[_Attempt]:
        """From the flattest that may pass. The steepest is tried early, as a lift that fails there fails at any."""
        start = 0
        if self.at(folds[0]).is_too_flat:
            yield self.at(folds[0])
            start = last = len(folds) - 1
            if last and not self.at(folds[last]).is_too_flat:
                start = bisect_left(folds, True, 1, last, key=lambda fold: not self.at(fold).is_too_flat)
        for fold in folds[start:]:
            yield (attempt := _finished(self.at(fold), weigh))
            if not attempt.is_too_flat:
                return


def _attempts(duty: Duty, imposed: Imposed, stock: StockCatalogue, weigh: Weigh) -> Iterator[_Attempt]:
    folds = _folds(duty, imposed, stock)
    usual = _Folding(duty, imposed, stock, is_lean=False)
    first = usual.at(folds[0])
    if not imposed and first.sizer.sizes.raised_height < duty.lift_height - _OUT_OF_REACH:
        yield first._replace(failed=tuple(fits.reach(first.sizer.layout)), has_room=False)
        return
    yield from usual.attempts(folds, weigh)
    if not imposed:
        yield from _Folding(duty, imposed, stock, is_lean=True).attempts(folds, weigh)


def size(duty: Duty, imposed: Imposed, stock: StockCatalogue, weigh: Weigh) -> Sizes:
    """At the flattest fold that passes; failing all, the nearest miss. `weigh` gives the masses of any sizes."""
    imposed, misses = {name: value for name, value in imposed.items() if name not in absent(duty)}, []
    with np.errstate(all="ignore"):
        for attempt in _attempts(duty, imposed, stock, weigh):
            if not attempt.failed:
                return attempt.sizer.sizes
            misses.append(attempt)
        nearest = min(misses, key=lambda miss: miss.badness)
        if imposed or nearest.has_room:  # so that only what cannot be cured is seen to fail
            _settle(nearest.sizer, weigh, to_the_end=bool(imposed))
    return nearest.sizer.sizes
