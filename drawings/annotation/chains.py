"""Tracks chains of dimensions, so that no size is given twice."""

_SAME_LEVEL = 2e-3


class Chains:
    """The sets of levels that are fixed to each other along each axis.

    A level is a coordinate along one axis. A dimension between two levels of one set would close a chain.
    """

    def __init__(self) -> None:
        self._chain_of: dict[int, dict[float, float]] = {}

    def _chain(self, axis: int, level: float) -> float:
        known = self._chain_of.setdefault(axis, {})
        level = next((other for other in known if abs(other - level) < _SAME_LEVEL), level)
        return known.setdefault(level, level)

    def holds(self, axis: int, first: float, second: float) -> bool:
        """Tell whether two levels are fixed to each other already."""
        return self._chain(axis, first) == self._chain(axis, second)

    def fixed_to(self, axis: int, level: float) -> list[float]:
        """List the levels that are fixed to this one."""
        chain = self._chain(axis, level)
        return [other for other, its_chain in self._chain_of[axis].items() if its_chain == chain]

    def join(self, axis: int, first: float, second: float) -> None:
        """Record that two levels are fixed to each other."""
        kept = self._chain(axis, first)
        lost = self._chain(axis, second)
        self._chain_of[axis] = {
            level: kept if chain == lost else chain for level, chain in self._chain_of[axis].items()
        }
