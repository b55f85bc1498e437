"""How any machine is solved: choose sizes, judge them apart, and explain a refusal."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeAlias, TypeVar, cast

from calcs.core.check import Check, all_pass, failing, failures_in_words, governing
from calcs.core.errors import InputError, NoDesignError
from calcs.core.parameter import Parameter, QuantityType, Value, parameters_of

Duty = TypeVar("Duty")
Sizes = TypeVar("Sizes")
Size = TypeVar("Size", bound=Value)
Imposed: TypeAlias = Mapping[str, Value]
Trials: TypeAlias = Sequence[Mapping[str, Value]]  # changes to a duty, of which the first that works is named

_PROBES = 24  # over a key's whole range, before bisecting between the last two


@dataclass(frozen=True)
class Method(Generic[Duty, Sizes]):
    name: str
    title: str
    purpose: str
    """One sentence that says what the machine is for."""
    duty: type[Duty]
    sizes: type[Sizes]
    settle: Callable[[Duty], Duty]
    """Fills defaults that depend on other keys; raises InputError where keys contradict each other."""
    size: Callable[[Duty, Imposed], Sizes]
    """The least sizes that pass; where none do, the nearest miss, so that `checks` can say why."""
    checks: Callable[[Duty, Sizes], tuple[Check, ...]]
    warnings: Callable[[Duty, Sizes], tuple[str, ...]]
    trials: Callable[[Duty, Sequence[Check]], Iterable[Trials]] | None = None
    """For a machine that is slow to size: the few cures that a refusal tries, in place of searching each key."""
    causes: Callable[[list[Check]], list[Check]] = list
    """Of the checks that the nearest miss fails, those that a refusal names, where the rest only follow from them."""


@dataclass(frozen=True)
class Solution(Generic[Duty, Sizes]):
    duty: Duty
    sizes: Sizes
    checks: tuple[Check, ...]
    warnings: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return all_pass(self.checks)


def given(imposed: Imposed, size_id: str, otherwise: Size) -> Size:
    """The imposed size, or else the one that follows by rule."""
    return cast(Size, imposed.get(size_id, otherwise))


def least(imposed: Imposed, size_id: str, series: Iterable[Size], passes: Callable[[Size], bool]) -> Size:
    """The imposed size; or the first of a finite series that passes; or its last, to be failed by the checks."""
    if size_id in imposed:
        return cast(Size, imposed[size_id])
    for candidate in series:
        if passes(candidate):
            break
    return candidate


def stride(last: int, passes: Callable[[int], bool]) -> int:
    """The first index that passes, or else `last`, where all that follow a passing one pass too.

    Most sizes need few steps, so it strides ahead from 0, twice as far each time, and then halves the last stride.
    """
    failed, index = -1, 0
    while index < last and not passes(index):
        failed, index = index, min(2 * index + 1, last)
    return bisect_left(range(index), True, lo=failed + 1, key=passes)


def solve(method: Method[Duty, Sizes], duty: Duty, imposed: Imposed) -> Solution[Duty, Sizes]:
    """Size and check. With imposed sizes a failing solution is returned, as an audit; without, it is refused."""
    solution = attempt(method, duty, imposed)
    if not imposed and not solution.passed:
        raise NoDesignError(_refusal(method, duty, method.causes(failing(solution.checks))))
    return solution


def attempt(method: Method[Duty, Sizes], duty: Duty, imposed: Imposed) -> Solution[Duty, Sizes]:
    """As `solve`, but a duty with no design gives its nearest miss, and no time is spent on a cure."""
    settled = method.settle(duty)
    sizes = method.size(settled, imposed)
    checks = method.checks(settled, sizes)
    warnings = method.warnings(settled, sizes) if imposed or all_pass(checks) else ()
    return Solution(settled, sizes, checks, warnings)


def _refusal(method: Method[Duty, Sizes], duty: Duty, failed: list[Check]) -> str:
    worst = governing(failed)
    keys = parameters_of(method.duty)
    names = dict.fromkeys(name for check in (worst, *failed) for name in check.remedies)
    if method.trials:
        found = (_first_cure(method, duty, trials) for trials in method.trials(duty, failed))
    else:
        found = (_cure(method, duty, keys[name]) for name in names)
    cures = [cure for cure in found if cure]
    message = f"No {method.name} design passes this duty. {failures_in_words(failed)}"
    if cures:
        return f"{message} It would work with {'; or '.join(cures)}."
    searched = "of those tried cures it" if method.trials else "cures it within its range"
    return f"{message} No one key {searched}: {_joint_cure(method, duty, [keys[n] for n in names])}."


def _works(method: Method[Duty, Sizes], duty: Duty, changes: Mapping[str, Value]) -> bool:
    try:
        changed = method.settle(replace(cast(Any, duty), **changes))
    except InputError:
        return False
    return all_pass(method.checks(changed, method.size(changed, {})))


def _first_cure(method: Method[Duty, Sizes], duty: Duty, trials: Trials) -> str | None:
    keys = parameters_of(method.duty)
    changes = next((changes for changes in trials if _works(method, duty, changes)), {})
    return _in_words(keys, changes) or None


def _in_words(keys: Mapping[str, Parameter], changes: Mapping[str, Value]) -> str:
    stated = (
        f"{name} left out" if value is None else f"{name} = {keys[name].show(value)}" for name, value in changes.items()
    )
    return " and ".join(stated)


def _cure(method: Method[Duty, Sizes], duty: Duty, key: Parameter) -> str | None:
    """The nearest value of one key at which a design exists. Whatever is named has been tried."""
    present = getattr(method.settle(duty), key.name)

    def works(value: Value) -> bool:
        return _works(method, duty, {key.name: value})

    if key.kind in (QuantityType.CHOICE, QuantityType.FLAG):
        options: Iterable[Value] = key.choices or (not present,)
        found = next((option for option in options if option != present and works(option)), None)
    else:
        found = None if present is None else _nearest(key, present, works)
    return None if found is None else f"{key.name} = {key.show(found)}"


def _grain(key: Parameter, value: float) -> float:
    """The step in which a value is suggested: three figures in the unit shown, and whole mm, kN or bar from 10 up."""
    if key.kind is QuantityType.COUNT:
        return 1
    unit = key.display[1]
    shown = max(abs(value) / unit, 1e-3)
    return unit * (1.0 if shown >= 10 else 10.0 ** (math.floor(math.log10(shown)) - 2))


def _probes(key: Parameter, present: float) -> Iterator[tuple[float, float]]:
    """Pairs of a value and the one before it, spreading both ways from the present one to the ends of the range."""
    low = present / 4 if key.low is None else key.low
    high = present * 4 if key.high is None else key.high
    stride = (high - low) / _PROBES
    for step in range(1, _PROBES + 1):
        for way in (1, -1):
            before = present + way * (step - 1) * stride
            if (before < high) if way > 0 else (before > low):
                yield min(max(before + way * stride, low), high), before


def _nearest(key: Parameter, present: float, works: Callable[[Value], bool]) -> float | None:
    grain = _grain(key, present)
    for value, before in _probes(key, present):
        inwards = math.floor if value > present else math.ceil
        good, bad = inwards(round(value / grain, 6)), round(before / grain)
        if works(good * grain):
            return _bisected(good, bad, grain, works)
    return None


def _bisected(good: int, bad: int, grain: float, works: Callable[[Value], bool]) -> float:
    """Return the value that works beside one that does not. `good` and `bad` count steps of `grain`."""
    while abs(good - bad) > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if works(middle * grain) else (good, middle)
    return good * grain


def _joint_cure(method: Method[Duty, Sizes], duty: Duty, keys: list[Parameter]) -> str:
    """Find values of several keys that work together, and take back as much of that change as still works."""
    changes = next((each for each in _towards_defaults(method, duty, keys) if _works(method, duty, each)), None)
    if changes is None:
        return f"change {', '.join(key.name for key in keys) or 'the duty'} together"
    for name in reversed(list(changes)):
        without = {other: value for other, value in changes.items() if other != name}
        if changes[name] == getattr(duty, name) or _works(method, duty, without):
            changes = without
    if not method.trials:
        # Twice, since a key that has come nearer may let an earlier one come nearer too.
        for key in 2 * [key for key in keys if key.name in changes]:
            changes[key.name] = _nearest_together(method, duty, changes, key)
    return f"it would work with {_in_words(parameters_of(method.duty), changes)}"


def _towards_defaults(method: Method[Duty, Sizes], duty: Duty, keys: list[Parameter]) -> Iterator[dict[str, Value]]:
    """Yield ever greater changes: first the optional keys are left out, then the rest move to their defaults."""
    for tenths in (3, 6, 8, 10) if method.trials else range(11):
        changes: dict[str, Value] = {}
        for key in keys:
            present = getattr(duty, key.name)
            if key.default is None or tenths == 10:
                changes[key.name] = key.default
            elif tenths and not isinstance(key.default, str | bool):
                grain = _grain(key, present)
                changes[key.name] = round((present + (key.default - present) * tenths / 10) / grain) * grain
        yield changes


def _nearest_together(method: Method[Duty, Sizes], duty: Duty, changes: Mapping[str, Value], key: Parameter) -> Value:
    """Return the value of one key, nearest to the stated one, that still works with the other changes."""
    stated, working = getattr(duty, key.name), changes[key.name]
    if working is None:
        sizes = method.size(method.settle(replace(cast(Any, duty), **changes)), {})
        working = getattr(sizes, key.found_as or key.name, None)
    if stated is None or working is None or isinstance(working, str | bool):
        return changes[key.name]

    def works(value: Value) -> bool:
        in_range = isinstance(value, float | int) and (key.low or 0) <= value <= (key.high or math.inf)
        return in_range and _works(method, duty, {**changes, key.name: value})

    grain = _grain(key, stated)
    good = (math.ceil if working > stated else math.floor)(round(working / grain, 6))
    if not works(good * grain):
        return changes[key.name]
    return _bisected(good, round(stated / grain), grain, works)
