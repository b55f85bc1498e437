"""Values that carry their own working, so that a check can print where each of its numbers comes from."""

from typing import NamedTuple

from calcs.elements.areas import disc_area, stress
from calcs.elements.pinned_beams import round_modulus
from calcs.elements.ribbed_plates import bar_modulus, end_patch_moment, patch_moment, stacked


class Worked(NamedTuple):
    symbol: str
    value: float
    steps: tuple[str, ...]
    values: dict[str, float]  # of every symbol in the steps, its own included

    @property
    def name(self) -> str:
        return f"{{{self.symbol}}}"


def stated(symbol: str, value: float) -> Worked:
    return Worked(symbol, value, (), {symbol: value})


def gathered(*terms: Worked) -> tuple[tuple[str, ...], dict[str, float]]:
    steps: dict[str, None] = {}
    values: dict[str, float] = {}
    for term in terms:
        steps |= dict.fromkeys(term.steps)
        values |= term.values
    return tuple(steps), values


def worked(symbol: str, value: float, formula: str, *earlier: Worked, **values: float) -> Worked:
    steps, known = gathered(*earlier)
    return Worked(symbol, value, (*steps, f"{{{symbol}}} = {formula}"), {**known, **values, symbol: value})


def levered(load: Worked, lever: Worked) -> Worked:
    return worked("M", load.value * lever.value, f"{load.name}·{lever.name}", load, lever)


def middle_patch(load: Worked, span: float, patch: float, symbol: str = "M") -> Worked:
    """The moment on two supports, under a load spread about the middle."""
    formula, patch = f"{load.name}·(2·{{L}} − {{c}})/8", min(patch, span)
    return worked(symbol, patch_moment(load.value, span, patch), formula, load, L=span, c=patch)


def end_reaction(load: Worked, span: float, patch: float, offset: float) -> Worked:
    """At the nearer of two supports, under a load that is spread from `offset` onwards."""
    reaction, formula = load.value * (1 - (offset + patch / 2) / span), f"{load.name}·(1 − ({{a}} + {{ce}}/2)/{{L}})"
    return worked("Ve", reaction, formula, load, L=span, ce=patch, a=offset)


def end_patch(load: Worked, span: float, patch: float, offset: float, symbol: str = "M") -> Worked:
    """The greatest moment under that load."""
    moment, formula = (
        end_patch_moment(load.value, span, patch, offset),
        f"{{Ve}}·({{a}} + {{Ve}}·{{ce}}/(2·{load.name}))",
    )
    return worked(symbol, moment, formula, end_reaction(load, span, patch, offset))


def greater(symbol: str, first: Worked, second: Worked) -> Worked:
    return worked(symbol, max(first.value, second.value), f"max({first.name}, {second.name})", first, second)


def halved(symbol: str, load: Worked) -> Worked:
    return worked(symbol, load.value / 2, f"{load.name}/2", load)


def bar(width: float, depth: float) -> Worked:
    return worked("W", bar_modulus(width, depth), "{b}·{h}²/6", b=width, h=depth)


def over_bar(symbol: str, load: Worked, width: float, depth: float) -> Worked:
    return worked(symbol, stress(load.value, width * depth), f"{load.name}/({{b}}·{{h}})", load, b=width, h=depth)


def rectangle(width: float, depth: float) -> Worked:
    return worked("A", width * depth, "{b}·{h}", b=width, h=depth)


def round_bar(diameter: float) -> Worked:
    return worked("W", round_modulus(diameter), "π·{d}³/32", d=diameter)


def over_round_bar(load: Worked, diameter: float) -> Worked:
    return worked("τ", stress(load.value, disc_area(diameter)), f"{load.name}/(π·{{d}}²/4)", load, d=diameter)


_TEE = (
    "{yc} = ({bf}·{tf}²/2 + {b}·{h}·({tf} + {h}/2)) / ({bf}·{tf} + {b}·{h})",
    "{I} = {bf}·{tf}·({tf}²/12 + ({yc} − {tf}/2)²) + {b}·{h}·({h}²/12 + ({tf} + {h}/2 − {yc})²)",
    "{W} = {I} / max({yc}, {tf} + {h} − {yc})",
)
_BOX = (
    "{yc} = ({bf}·{tf}²/2 + {b}·{h}·({tf} + {h}/2) + {bf}·{tc}·({tf} + {h} + {tc}/2)) / ({bf}·({tf} + {tc}) + {b}·{h})",
    "{If} = {bf}·{tf}·({tf}²/12 + ({yc} − {tf}/2)²) + {bf}·{tc}·({tc}²/12 + ({tf} + {h} + {tc}/2 − {yc})²)",
    "{I} = {If} + {b}·{h}·({h}²/12 + ({tf} + {h}/2 − {yc})²)",
    "{W} = {I} / max({yc}, {tf} + {h} + {tc} − {yc})",
)


def tee(flange: tuple[float, float], web: tuple[float, float]) -> Worked:
    """Each is a width and a depth."""
    section, sides = stacked(flange, web), {"bf": flange[0], "tf": flange[1], "b": web[0], "h": web[1]}
    found = {"yc": section.centroid, "I": section.inertia, "W": section.modulus}
    return Worked("W", section.modulus, _TEE, sides | found)


def box_section(flange: tuple[float, float], web: tuple[float, float], cover: float) -> Worked:
    """A T, with a cover as wide as its flange."""
    (width, depth), section = web, stacked(flange, web, (flange[0], cover))
    own = width * depth * (depth**2 / 12 + (flange[1] + depth / 2 - section.centroid) ** 2)
    sides = {"bf": flange[0], "tf": flange[1], "b": width, "h": depth, "tc": cover}
    found = {"yc": section.centroid, "If": section.inertia - own, "I": section.inertia, "W": section.modulus}
    return Worked("W", section.modulus, _BOX, sides | found)
