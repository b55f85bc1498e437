"""A section that is welded up from plates: a rib on its share of a wall, with or without a cover."""

from functools import lru_cache
from typing import NamedTuple

from calcs.core.term import larger, named


class Layer(NamedTuple):
    """A rectangle, laid on the one before it."""

    width: float
    depth: float


class BuiltUpSection(NamedTuple):
    layers: tuple[Layer, ...]
    area: float
    centroid: float  # from the first layer's free face
    inertia: float
    modulus: float  # at the farther face

    def neck_shear(self, force: float) -> float:
        """Return the shear stress where the second layer meets the first (Jourawski)."""
        flange, web = self.layers[:2]
        first_moment = flange.width * flange.depth * (self.centroid - flange.depth / 2)
        return force * first_moment / (self.inertia * web.width)


def built_up(*layers: Layer) -> BuiltUpSection:
    """Work out a section by the parallel-axis theorem.

    >>> section = built_up(Layer(100, 10), Layer(8, 180), Layer(100, 10))
    >>> section.area, section.centroid, round(section.inertia)
    (3440, 100.0, 21954667)
    """
    area: float = 0
    first_moment: float = 0
    depth: float = 0
    centres = []
    for layer in layers:
        centres.append(depth + layer.depth / 2)
        area += layer.width * layer.depth
        first_moment += layer.width * layer.depth * centres[-1]
        depth += layer.depth
    centroid = named("yc", first_moment / area, "mm", "Centroid, from the plate's face")
    inertia: float = 0
    for number, (layer, centre) in enumerate(zip(layers, centres, strict=True), 1):
        own = layer.width * layer.depth * (layer.depth**2 / 12 + (centre - centroid) ** 2)
        inertia += named(f"I{number}", own, "mm⁴", f"Share of layer {number} in the second moment")
    inertia = named("I", inertia, "mm⁴", "Second moment of area")
    modulus = named("W", inertia / larger(centroid, depth - centroid), "mm³", "Section modulus")
    return BuiltUpSection(layers=layers, area=area, centroid=centroid, inertia=inertia, modulus=modulus)


@lru_cache(maxsize=256)  # a search asks again for those whose sizes it is not changing
def ribbed(*, width: float, thickness: float, web: float, web_depth: float, cover: float = 0.0) -> BuiltUpSection:
    """Return a T of a plate and a web. With a `cover` as wide as the plate, it is an I."""
    width = named("bf", width, "mm", "Width of plate that the web carries")
    layers = [
        Layer(width, named("tf", thickness, "mm", "Thickness of that plate")),
        Layer(named("tw", web, "mm", "Thickness of the web"), named("hw", web_depth, "mm", "Depth of the web")),
    ]
    if cover:
        layers.append(Layer(width, named("tc", cover, "mm", "Thickness of the cover")))
    return built_up(*layers)
