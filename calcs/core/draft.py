"""Sizes that are being chosen one by one. Each machine adds the order, and the checks that decide each."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Generic, TypeVar

from calcs.core.check import Checks, all_pass, judged
from calcs.core.method import Imposed
from calcs.core.parameter import Value, changed
from calcs.standards.tables import round_up

Sizes = TypeVar("Sizes")
Layout = TypeVar("Layout")


def steps_from(start: float, step: float = 5.0, count: int = 200) -> Iterable[float]:
    """Multiples of `step`, from the first that is at least `start`."""
    first = round_up(start, step)
    return (first + index * step for index in range(count))


class Draft(Generic[Sizes, Layout]):
    """An imposed size is never changed. `works` judges the draft as it stands, and may choose sizes that follow."""

    def __init__(self, imposed: Imposed, sizes: Sizes, lay_out: Callable[[Sizes], Layout]) -> None:
        self.imposed, self._lay_out = imposed, lay_out
        self.sizes, self.layout = sizes, lay_out(sizes)

    def adopt(self, sizes: Sizes) -> None:
        self.sizes, self.layout = sizes, self._lay_out(sizes)

    def set(self, **values: Any) -> None:
        if self.imposed:
            values = {name: self.imposed.get(name, value) for name, value in values.items()}
        self.adopt(changed(self.sizes, values))

    def passes(self, *judges: Callable[[Layout], Checks]) -> bool:
        return all_pass(judged(self.layout, judges))

    def first(self, size_id: str, series: Iterable[Value], works: Callable[[], bool]) -> bool:
        """Leaves the first size that works, or else the last; and tells which."""
        for value in [self.imposed[size_id]] if size_id in self.imposed else series:
            self.set(**{size_id: value})
            if works():
                return True
        return False

    def bisect(self, size_id: str, series: Sequence[Value], works: Callable[[], bool]) -> int:
        """As `first`, where a larger size can only help. The size's place in the series is returned."""
        series = [self.imposed[size_id]] if size_id in self.imposed else series

        def works_at(value: Value) -> bool:
            self.set(**{size_id: value})
            return works()

        index = bisect_left(series, True, hi=len(series) - 1, key=works_at)
        self.set(**{size_id: series[index]})
        return index
