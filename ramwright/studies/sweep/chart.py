"""What a sweep's plot shows."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcs.core.parameter import Parameter
from drawings.render.chart import Chart, Point, Series
from ramwright.inputs.quantities import is_numeric
from ramwright.inputs.spelling import shortened
from ramwright.registry import machine_named
from ramwright.spec.keys import key_named
from ramwright.spec.reading import Spec, stated_number
from ramwright.studies.sweep.plan import unit_typed
from ramwright.studies.sweep.variant import Variant

PLOT_SUFFIXES = (".png", ".svg", ".pdf")
_MOST_SIZES = 4  # that are followed along one line
_MOST_LINES = 10
_MOST_NAMED = 40


def chart_of(spec: Spec, keys: Sequence[str], variants: Sequence[Variant], currency: str) -> Chart:
    """A line for each value of the other keys, along the numeric key with the most values; or else a dot a row."""
    machine = machine_named(spec.machine)
    title = spec.title or machine.title
    sizes = machine.size_keys
    numeric = {name: key for name in keys if (key := key_named(machine, name)[1]) and is_numeric(key)}
    along = max(numeric, key=lambda name: len({variant.inputs[name] for variant in variants}), default=None)
    lines: defaultdict[str, list[Variant]] = defaultdict(list)
    for variant in variants:
        settings = (f"{name} = {variant.inputs[name] or 'as spec'}" for name in keys if name != along)
        lines[", ".join(settings)].append(variant)
    if along is None or len(lines) > min(_MOST_LINES, len(variants) / 2):
        dots = tuple(_point(row, variant, (), sizes) for row, variant in enumerate(variants, start=1))
        label, names = _names(keys, variants)
        return Chart(title, label, currency, (Series("", dots, joined=False),), names)
    unit, size = unit_typed(numeric[along], variants[0].inputs[along])
    placed = {label: _placed(along, size, members) for label, members in lines.items()}
    followed = _followed([[variant for _, variant in line] for line in placed.values()], along)
    series = (
        Series(label, tuple(_point(x, variant, followed, sizes) for x, variant in line))
        for label, line in placed.items()
    )
    return Chart(title, f"{along}, {unit}" if unit else along, currency, tuple(series))


def _names(keys: Sequence[str], variants: Sequence[Variant]) -> tuple[str, tuple[str, ...]]:
    """What a few dots are called: by a table's first column if it tells them apart, or by the keys that differ."""
    if len(variants) > _MOST_NAMED:
        return "Row", ()
    counts = {name: len({variant.inputs.get(name) for variant in variants}) for name in variants[0].inputs}
    first = next(iter(counts))
    columns = [first] if counts[first] == len(variants) else [name for name in keys if counts[name] > 1]
    names = (shortened(", ".join(variant.inputs[name] or "as spec" for name in columns)) for variant in variants)
    return (", ".join(columns), tuple(names)) if columns else ("Row", ())


def _placed(along: str, size: float, variants: Sequence[Variant]) -> list[tuple[float, Variant]]:
    readable = (variant for variant in variants if variant.fault != "input" and variant.inputs[along])
    places = ((stated_number(each.spec, along) / size, each) for each in readable if each.spec)
    return sorted(places, key=lambda pair: pair[0])


def _followed(lines: Sequence[Sequence[Variant]], along: str) -> list[str]:
    """The first main sizes that change, leaving to last those that creep with nearly every variant."""
    changes: defaultdict[str, int] = defaultdict(int)
    for line in lines:
        for before, after in pairwise(variant for variant in line if variant.cost is not None):
            for name, value in after.sizes.items():
                changes[name] += value != before.sizes[name] and along not in (name, f"sizes.{name}")
    steps = sum(len(line) - 1 for line in lines)
    stepping = sorted((name for name in changes if changes[name]), key=lambda name: changes[name] > steps / 2)
    return stepping[: max(_MOST_SIZES // len(lines), 1)]


def _point(x: float, variant: Variant, followed: Sequence[str], keys: Mapping[str, Parameter]) -> Point:
    if variant.cost is None or variant.mass_kg is None:
        return Point(x, None, None, False, variant.governing_check, {})
    sizes = {name: keys[name].show(variant.sizes[name]) for name in followed}
    return Point(x, float(variant.cost), float(variant.mass_kg), variant.passed, variant.governing_check, sizes)
