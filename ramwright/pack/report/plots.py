"""Scales a plot to a unit square, for the template to draw."""

import math
from typing import Any, NamedTuple

from calcs.core.report import Axis, Curve, Plot
from ramwright.pack.report.number_text import figure

_MOST_STEPS = 7
_HEADROOM = 1.06  # keeps the highest curve off the frame
_ROUND_STEPS = (1, 2, 5, 10, 20)


class _Scale(NamedTuple):
    axis: Axis
    ticks: list[float]

    def fraction(self, value: float) -> float:
        """Return how far along the axis a value lies, from 0 to 1."""
        return round((value / self.axis.size - self.ticks[0]) / (self.ticks[-1] - self.ticks[0]), 4)

    def reading(self, value: float) -> str:
        space = "" if self.axis.unit in ("°", "") else " "
        return f"{figure(value / self.axis.size, 4 if self.axis.unit else 2)}{space}{self.axis.unit}"

    @property
    def drawn(self) -> dict[str, Any]:
        ticks = [(self.fraction(tick * self.axis.size), figure(tick)) for tick in self.ticks]
        return {
            "name": ", ".join(filter(None, (self.axis.name, self.axis.unit))),
            "ticks": ticks,
            "zero": self.fraction(0),
        }


def ticks(low: float, high: float) -> list[float]:
    """Choose round numbers that enclose a range."""
    span = (high - low) or abs(high) or 1.0
    decade = 10.0 ** math.floor(math.log10(span / _MOST_STEPS))
    step = next(decade * size for size in _ROUND_STEPS if span / (decade * size) <= _MOST_STEPS)
    first = math.floor(low / step + 1e-9)
    last = math.ceil(high / step - 1e-9)
    return [count * step for count in range(first, max(last, first + 1) + 1)]


def is_drawable(plot: Plot) -> bool:
    """Tell whether all of a plot's numbers are finite. Imposed sizes that leave no metal give no finite stress."""
    numbers = [number for curve in plot.curves for number in (*curve.x, *curve.y)]
    return all(map(math.isfinite, (*numbers, *(level for _, level in plot.levels))))


def plot_data(plot: Plot) -> dict[str, Any]:
    """Return a plot's axes, curves and limit lines, with every position as a fraction of its axis."""
    across = [x / plot.x.size for curve in plot.curves for x in curve.x]
    heights = (0, *(y for curve in plot.curves for y in curve.y), *(level for _, level in plot.levels))
    upright = [_HEADROOM * y / plot.y.size for y in heights]
    x, y = _Scale(plot.x, ticks(min(across), max(across))), _Scale(plot.y, ticks(min(upright), max(upright)))

    def drawn(curve: Curve) -> dict[str, Any]:
        place, peak = curve.peak
        return {
            "name": curve.name,
            "points": [(x.fraction(a), y.fraction(b)) for a, b in zip(curve.x, curve.y, strict=True)],
            "peak": (x.fraction(place), y.fraction(peak)),
            "reading": f"{y.reading(peak)} at {x.reading(place)}",
            "check": curve.check,
        }

    return {
        "title": plot.title,
        "caption": plot.caption,
        "x": x.drawn,
        "y": y.drawn,
        "curves": list(map(drawn, plot.curves)),
        "levels": [{"name": name, "at": y.fraction(level), "reading": y.reading(level)} for name, level in plot.levels],
    }
