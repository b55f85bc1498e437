"""The area and the section modulus of plain cross-sections."""

import math
from typing import Annotated

from calcs.core.formula import formula
from calcs.core.symbols import Area, Depth, Diameter, Inertia, Inside, Length, Outside, SectionModulus, Thickness, Width
from calcs.core.term import Symbol
from calcs.elements.areas import disc_area

Wall = Annotated[float, Symbol("t", "mm", "Wall of the section")]
Hole = Annotated[float, Symbol("D", "mm", "Diameter of the hole")]


@formula(source="")
def rectangle_area(*, width: Width, depth: Depth) -> Area:
    """Return the area of a rectangle.

    >>> rectangle_area(width=20, depth=30)
    600.0
    """
    return width * depth


@formula(source="")
def round_area(*, diameter: Diameter) -> Area:
    """Return the area of a round bar. A diameter that has vanished gives none.

    >>> round(round_area(diameter=20), 2)
    314.16
    """
    return disc_area(max(diameter, 0.0))


@formula(source="")
def annulus_area(*, outside: Outside, inside: Inside) -> Area:
    """Return the area between two circles.

    >>> round(annulus_area(outside=50, inside=30), 1)
    1256.6
    """
    return math.pi * (outside**2 - inside**2) / 4


@formula(source="")
def rectangle_modulus(*, width: Width, depth: Depth) -> SectionModulus:
    """Return the elastic section modulus of a rectangle that is bent in the direction of its depth.

    >>> rectangle_modulus(width=20, depth=30)
    3000.0
    """
    return width * depth**2 / 6


@formula(source="")
def bored_modulus(
    *, width: Width, bore: Annotated[float, Symbol("d", "mm", "Diameter of the bore")], thickness: Thickness
) -> SectionModulus:
    """Return the section modulus of a slab through its bore. It is not positive if the bore leaves nothing.

    >>> bored_modulus(width=100, bore=40, thickness=10)
    1000.0
    """
    return (width - bore) * thickness**2 / 6


@formula(source="")
def round_modulus(*, diameter: Diameter) -> SectionModulus:
    """Return the section modulus of a round bar.

    >>> round(round_modulus(diameter=50))
    12272
    """
    return math.pi * diameter**3 / 32


@formula(source="")
def punched_area(*, diameter: Diameter, length: Length) -> Area:
    """Return the cylindrical surface on which a round plug would be sheared out.

    >>> round(punched_area(diameter=20, length=5), 2)
    314.16
    """
    return math.pi * diameter * length


@formula(source="Peterson")
def cross_drilled_modulus(
    *, diameter: Diameter, hole: Annotated[float, Symbol("d0", "mm", "Diameter of the cross hole")]
) -> SectionModulus:
    """Return the section modulus of a round bar with a cross hole in the plane of bending.

    >>> round(cross_drilled_modulus(diameter=60, hole=10))
    15206
    """
    return math.pi * diameter**3 / 32 - hole * diameter**2 / 6


@formula(source="")
def annulus_modulus(*, outside: Outside, inside: Inside) -> SectionModulus:
    """Return the section modulus of a round tube.

    >>> round(annulus_modulus(outside=100, inside=80))
    57962
    """
    return math.pi * (outside**4 - inside**4) / (32 * outside)


@formula(source="")
def holed_box_area(
    *, area: Area, wall: Wall, hole: Hole
) -> Annotated[float, Symbol("An", "mm²", "Area, less the holes")]:
    """Return the area of a hollow section with a hole through both webs.

    >>> holed_box_area(area=2000, wall=5, hole=90)
    1100.0
    """
    return area - 2 * wall * hole


@formula(source="")
def holed_box_modulus(
    *, inertia: Inertia, depth: Depth, wall: Wall, hole: Hole
) -> Annotated[float, Symbol("Wn", "mm³", "Section modulus, less the holes")]:
    """Return the modulus of a hollow section with a hole through both webs, for bending in their plane.

    >>> holed_box_modulus(inertia=5_216_000, depth=100, wall=6, hole=60)
    100000.0
    """
    return (inertia - wall * hole**3 / 6) / (depth / 2)


@formula(source="")
def holed_box_weak_modulus(
    *,
    inertia: Annotated[float, Symbol("Iz", "mm⁴", "Second moment about the weak axis")],
    width: Width,
    wall: Wall,
    hole: Hole,
) -> Annotated[float, Symbol("Wz", "mm³", "Modulus about the weak axis, less the holes")]:
    """Return the modulus of a hollow section with a hole through both webs, for bending along the hole.

    >>> holed_box_weak_modulus(inertia=1_955_000, width=60, wall=5, hole=60)
    50000.0
    """
    return (inertia - hole * (width**3 - (width - 2 * wall) ** 3) / 12) / (width / 2)
