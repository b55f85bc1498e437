"""Which levels are fixed to which. A dimension between two that already are would close a chain."""

_SAME_LEVEL = 2e-3


class Chains:
    def __init__(self) -> None:
        self._chain_of: dict[int, dict[float, float]] = {}

    def _chain(self, axis: int, level: float) -> float:
        known = self._chain_of.setdefault(axis, {})
        level = next((other for other in known if abs(other - level) < _SAME_LEVEL), level)
        return known.setdefault(level, level)

    def holds(self, axis: int, first: float, second: float) -> bool:
        return self._chain(axis, first) == self._chain(axis, second)

    def fixed_to(self, axis: int, level: float) -> list[float]:
        chain = self._chain(axis, level)
        return [other for other, its_chain in self._chain_of[axis].items() if its_chain == chain]

    def join(self, axis: int, first: float, second: float) -> None:
        kept, lost = self._chain(axis, first), self._chain(axis, second)
        self._chain_of[axis] = {
            level: kept if chain == lost else chain for level, chain in self._chain_of[axis].items()
        }
