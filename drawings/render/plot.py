"""Plots a sweep: cost, mass, and beneath them a strip for the governing check and for each size that steps."""

import io
import warnings
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise
from string import ascii_uppercase
from typing import Any, NamedTuple

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, MaxNLocator

from drawings.render.chart import Chart, Point, Series

_COLOURS = (
    "#1F5FA8",
    "#D9730D",
    "#2E8B57",
    "#8E44AD",
    "#6B4F2A",
    "#17A2B8",
    "#C2185B",
    "#555555",
    "#9A9A00",
    "#000000",
)
_FAILING = "#C62828"
# In inches.
_WIDTH = 11.0
_PANEL = 2.7
_STRIP = 0.3
_TITLE_AND_LEGEND = 1.8

_BAND_HEIGHT = 0.86  # of its strip
_NO_DESIGN_LEVEL = 0.03  # of a panel's height
_MANY_POINTS = 150  # from which their dots are small
_CROWDED = 0.8  # the share of the axis that names may fill before they are slanted
_LETTERS_ACROSS = 135  # of a strip's text
_MOST_LINES_WITH_STRIPS = 4
# Users' text is never read as mathematics, and one chart gives one file.
_SETTINGS: Any = {"font.size": 9, "text.parse_math": False, "svg.hashsalt": "ramwright", "svg.fonttype": "none"}
_UNDATED: dict[str, dict[str, None]] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}, "png": {}}


class _Strip(NamedTuple):
    label: str
    colour: str
    values: list[tuple[float, str]]


def draw(chart: Chart, kind: str) -> bytes:
    """Draw a chart as a file whose `kind` is png, svg or pdf."""
    strips = list(_strips(chart))
    heights = [_PANEL, _PANEL, *([_STRIP * len(strips)] if strips else [])]
    with matplotlib.style.context(["default", _SETTINGS]), warnings.catch_warnings(action="ignore"):
        figure = Figure((_WIDTH, sum(heights) + _TITLE_AND_LEGEND), layout="constrained")
        panels = figure.subplots(len(heights), sharex=True, height_ratios=heights)
        _curves(panels[0], chart, f"Cost, {chart.currency}", lambda point: point.cost)
        _curves(panels[1], chart, "Mass, kg", lambda point: point.mass)
        _mark_cheapest(panels[0], chart)
        keyed = _draw_strips(panels[2], strips) if strips else []
        if chart.names:
            is_crowded = len(chart.names) * max(map(len, chart.names)) > _LETTERS_ACROSS * _CROWDED
            slant: Any = {"rotation": 40, "ha": "right", "rotation_mode": "anchor"} if is_crowded else {}
            panels[-1].set_xticks(range(1, len(chart.names) + 1), chart.names, **slant)
            panels[-1].set_xlim(0.5, len(chart.names) + 0.5)
        elif not chart.series[0].joined:
            panels[-1].xaxis.set_major_locator(MaxNLocator(integer=True))
        panels[-1].set_xlabel(chart.x_label)
        panels[0].set_title(chart.title, loc="left", fontsize=13, fontweight="bold")
        figure.legend(handles=_legend(chart, keyed), loc="outside lower center", ncols=5, frameon=False)
        content = io.BytesIO()
        figure.savefig(content, format=kind, dpi=140, metadata=_UNDATED[kind])
    return content.getvalue()


def _changes(series: Series, of: Callable[[Point], object]) -> list[Point]:
    """List the first point after each change of some property."""
    designed = (point for point in series.points if point.cost is not None and series.joined)
    return [after for before, after in pairwise(designed) if of(before) != of(after)]


def _curves(axes: Axes, chart: Chart, label: str, height: Callable[[Point], float | None]) -> None:
    def plot(points: Sequence[Point], marker: str, colour: str, size: float, fill: str = "none") -> None:
        xs = [point.x for point in points]
        ys = [height(point) or float("nan") for point in points]
        axes.plot(xs, ys, marker, color=colour, markersize=size, markerfacecolor=fill, linewidth=1.3)

    for series, colour in zip(chart.series, _COLOURS, strict=False):
        passing = [point if point.passed else point._replace(cost=None, mass=None) for point in series.points]
        dot_size = 3 if len(passing) < _MANY_POINTS else 1.2
        plot(passing, "o-" if series.joined else "o", colour, size=dot_size, fill=colour)
        plot([point for point in series.points if not point.passed], "x", _FAILING, size=5)
        plot(_changes(series, lambda point: point.sizes), "s", colour, size=7)
        plot(_changes(series, lambda point: point.check), "D", colour, size=9)
        absent = [point.x for point in series.points if point.cost is None]
        axes.plot(absent, [_NO_DESIGN_LEVEL] * len(absent), "|", color=_FAILING, transform=axes.get_xaxis_transform())
    axes.set_ylabel(label)
    axes.margins(y=0.12)
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
    axes.grid(color="#E4E7EB")
    axes.spines[["top", "right"]].set_visible(False)


def _mark_cheapest(axes: Axes, chart: Chart) -> None:
    passing = [(point.cost, point.x) for series in chart.series for point in series.points if point.passed]
    if passing:
        cost, x = min(passing)
        axes.plot([x], [cost or 0], "*", color="#F2B705", markeredgecolor="black", markersize=13, markeredgewidth=0.6)


def _strips(chart: Chart) -> Iterator[_Strip]:
    if len(chart.series) > _MOST_LINES_WITH_STRIPS:
        return
    for series, colour in zip(chart.series, _COLOURS, strict=False):
        if series.joined and series.points:
            yield _Strip("governing check", colour, [(point.x, point.check) for point in series.points])
            for name in dict.fromkeys(name for point in series.points for name in point.sizes):
                yield _Strip(name, colour, [(point.x, point.sizes.get(name, "")) for point in series.points])


def _draw_strips(axes: Axes, strips: list[_Strip]) -> list[str]:
    """Draw the strips, and return the names that were too long for their bands and got a letter instead.

    A band ends midway between two variants.
    """
    keyed: list[str] = []
    left, right = axes.get_xlim()
    for row, strip in enumerate(strips):
        xs = [x for x, _ in strip.values]
        edges = [left, *((a + b) / 2 for a, b in pairwise(xs)), right]
        start = 0
        for index, (text, run) in enumerate(groupby(text for _, text in strip.values)):
            end = start + len(list(run))
            low = edges[start]
            width = edges[end] - edges[start]
            start = end
            if not text:
                continue
            axes.barh(
                row,
                width,
                height=_BAND_HEIGHT,
                left=low,
                color=strip.colour,
                alpha=0.3 if index % 2 else 0.13,
                linewidth=0,
            )
            room = int(width / (right - left) * _LETTERS_ACROSS)
            fitting = [words for words in (text, text.partition(" ")[0]) if len(words) <= room]
            words = fitting[0] if fitting else ""
            if not fitting and room and text[0].isalpha() and (text in keyed or len(keyed) < len(ascii_uppercase)):
                keyed += [] if text in keyed else [text]
                words = ascii_uppercase[keyed.index(text)]
            axes.text(low + width / 2, row, words, ha="center", va="center", fontsize=7.5)
    axes.set_yticks(range(len(strips)), [strip.label for strip in strips])
    axes.set(xlim=(left, right), ylim=(len(strips) - 0.5, -0.5))
    axes.tick_params(axis="y", length=0)
    axes.spines[["top", "right", "left"]].set_visible(False)
    return keyed


def _legend(chart: Chart, keyed: list[str]) -> list[Line2D]:
    points = [point for series in chart.series for point in series.points]
    marks = {
        ("s", "black", "a size changes"): any(_changes(each, lambda point: point.sizes) for each in chart.series),
        ("D", "black", "the governing check changes"): any(_changes(each, lambda p: p.check) for each in chart.series),
        ("x", _FAILING, "fails"): any(point.cost is not None and not point.passed for point in points),
        ("|", _FAILING, "no design"): any(point.cost is None for point in points),
        ("*", "#B88A00", "the cheapest that passes"): any(point.passed for point in points),
    }
    lines = zip(chart.series, _COLOURS, strict=False)
    handles = [Line2D([], [], color=colour, label=series.label) for series, colour in lines if series.label] + [
        Line2D([], [], color=colour, marker=marker, markerfacecolor="none", linestyle="", markersize=7, label=label)
        for (marker, colour, label), is_used in marks.items()
        if is_used
    ]
    letters = zip(ascii_uppercase, keyed, strict=False)
    return handles + [Line2D([], [], linestyle="", label=f"{letter}: {name}") for letter, name in letters]
