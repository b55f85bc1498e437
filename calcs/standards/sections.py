"""Cold-formed hollow sections of EN 10219-2, and the hot-rolled HEB and UPE of EN 10365.

A section's height lies along X and its width along Y, about the middle of the box round it. `inertia` and the moduli
are for bending in the plane of the height; those named `weak`, in the plane of the width. All are in mm.
"""

import math
import re
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple, TypeAlias

from calcs.errors import InputError
from calcs.standards.tables import numbers, rows

_NUMBER = r"([0-9]+(?:[.,][0-9]+)?)"
_DESIGNATION = re.compile(rf"(?:[RS]HS)?{_NUMBER}[X×]{_NUMBER}[X×]{_NUMBER}")
_SUGGESTIONS = 6


class _AreaElement(NamedTuple):
    """A rectangle or a fillet in the half of a section at +X. A negative area takes metal away."""

    area: float
    x: float
    y: float
    gyration_x: float  # the square of the radius of gyration along X, about its own centroid
    gyration_y: float


def _rectangle(x0: float, x1: float, y0: float, y1: float, sign: int = 1) -> _AreaElement:
    return _AreaElement(
        area=sign * (x1 - x0) * (y1 - y0),
        x=(x0 + x1) / 2,
        y=(y0 + y1) / 2,
        gyration_x=(x1 - x0) ** 2 / 12,
        gyration_y=(y1 - y0) ** 2 / 12,
    )


def _fillet(radius: float, x: float, y: float, towards_y: int, sign: int = 1) -> _AreaElement:
    """Return the area between a square corner at (x, y) and its rounding. It lies towards -X and `towards_y`."""
    share = 1 - math.pi / 4
    offset = radius * (5 / 6 - math.pi / 4) / share
    gyration = radius**2 * (1 - 5 * math.pi / 16) / share - offset**2
    return _AreaElement(
        area=sign * share * radius**2, x=x - offset, y=y + towards_y * offset, gyration_x=gyration, gyration_y=gyration
    )


@dataclass(frozen=True)
class _Shape(ABC):
    designation: str
    height: float
    width: float

    @property
    @abstractmethod
    def _half(self) -> tuple[_AreaElement, ...]: ...

    @cached_property
    def area(self) -> float:
        return 2 * sum(element.area for element in self._half)

    @cached_property
    def centroid(self) -> float:
        """Return the centroid's place along Y, which is zero except in a channel."""
        return round(2 * sum(element.area * element.y for element in self._half) / self.area, 9)

    @cached_property
    def inertia(self) -> float:
        return 2 * sum(element.area * (element.x**2 + element.gyration_x) for element in self._half)

    @cached_property
    def weak_inertia(self) -> float:
        return 2 * sum(element.area * ((element.y - self.centroid) ** 2 + element.gyration_y) for element in self._half)

    @property
    def modulus(self) -> float:
        return self.inertia / (self.height / 2)

    @property
    def weak_modulus(self) -> float:
        """Return the section modulus to the farther edge, for bending in the plane of the width."""
        return self.weak_inertia / (self.width / 2 + abs(self.centroid))

    @cached_property
    def plastic_modulus(self) -> float:
        """Return twice the first moment of half the section."""
        return 2 * sum(element.area * element.x for element in self._half)


@dataclass(frozen=True)
class HollowSection(_Shape):
    """A square or rectangular tube. `height` is the longer side."""

    wall: float

    @property
    def outer_radius(self) -> float:
        """Return the corner radius from which the standard calculates its section properties."""
        if self.wall <= 6:
            return 2.0 * self.wall
        return (2.5 if self.wall <= 10 else 3.0) * self.wall

    @property
    def inner_radius(self) -> float:
        return self.outer_radius - self.wall

    @property
    def _half(self) -> tuple[_AreaElement, ...]:
        elements = []
        for inset, radius, sign in ((0.0, self.outer_radius, 1), (self.wall, self.inner_radius, -1)):
            x = self.height / 2 - inset
            y = self.width / 2 - inset
            elements += [
                _rectangle(x0=0, x1=x, y0=-y, y1=y, sign=sign),
                *(_fillet(radius, x=x, y=way * y, towards_y=-way, sign=-sign) for way in (1, -1)),
            ]
        return tuple(elements)

    @property
    def thickest(self) -> float:
        """Return the thickness that sets its yield."""
        return self.wall

    @property
    def standard(self) -> str:
        return "EN 10219-2"


@dataclass(frozen=True)
class RolledSection(_Shape):
    """An H, or a channel with parallel flanges whose web is at -Y. `web` and `flange` are thicknesses."""

    web: float
    flange: float
    root_radius: float
    is_channel: bool

    @property
    def web_faces(self) -> tuple[float, float]:
        """Return the places of the web's two faces along Y."""
        back = -(self.width if self.is_channel else self.web) / 2
        return back, back + self.web

    @property
    def inside_height(self) -> float:
        """Return the clear height between the flanges."""
        return self.height - 2 * self.flange

    @property
    def web_flat(self) -> float:
        """Return the height of the web between the root radii."""
        return self.inside_height - 2 * self.root_radius

    @property
    def _half(self) -> tuple[_AreaElement, ...]:
        inner = self.inside_height / 2
        back, front = self.web_faces
        roots = ((front, 1),) if self.is_channel else ((front, 1), (back, -1))
        return (
            _rectangle(x0=inner, x1=self.height / 2, y0=-self.width / 2, y1=self.width / 2),
            _rectangle(x0=0, x1=inner, y0=back, y1=front),
            *(_fillet(self.root_radius, x=inner, y=y, towards_y=way) for y, way in roots),
        )

    @property
    def thickest(self) -> float:
        """Return the thickness that sets its yield."""
        return self.flange

    @property
    def standard(self) -> str:
        return "EN 10365"


Section: TypeAlias = HollowSection | RolledSection


@cache
def rolled_sections(series: str) -> tuple[RolledSection, ...]:
    """Return the series "HEB" or "UPE", lightest first."""
    return tuple(
        RolledSection(
            designation=f"{series} {row['height']}",
            height=float(row["height"]),
            width=float(row["width"]),
            web=float(row["web"]),
            flange=float(row["flange"]),
            root_radius=float(row["root_radius"]),
            is_channel=series == "UPE",
        )
        for row in rows("rolled_sections")
        if row["series"] == series
    )


@cache
def rolled_section(designation: str) -> RolledSection:
    """Return a listed section by its name: "HEB 300", "HEB-300", "HE 300 B" or "UPE 120"."""
    name = re.sub(r"^HE([0-9]+)B$", r"HEB\1", re.sub(r"[\s-]", "", designation.upper()))
    series = rolled_sections(name[:3])
    for section in series:
        if section.designation.replace(" ", "") == name:
            return section
    known = ", ".join(section.designation for section in series) or "such as HEB 300 and UPE 120"
    raise InputError(f"The rolled section {designation!r} is not listed. The sections are {known}.")


def _section(height: float, width: float, wall: float) -> HollowSection:
    shape = "SHS" if height == width else "RHS"
    return HollowSection(f"{shape} {height:g}x{width:g}x{wall:g}", height, width, wall)


@cache
def hollow_sections() -> tuple[HollowSection, ...]:
    """Return the common sizes, lightest first."""
    listed = (
        _section(float(row["height"]), float(row["width"]), wall)
        for row in rows("hollow_sections")
        for wall in numbers(row["walls"])
    )
    return tuple(sorted(listed, key=lambda section: section.area))


@cache
def hollow_section(designation: str) -> HollowSection:
    """Return a listed section by its name, which has the longer side first: "RHS 140x80x5"."""
    parsed = _DESIGNATION.fullmatch("".join(designation.upper().split()))
    if parsed is None:
        raise InputError(f"{designation!r} is not a hollow section. Write it as 'RHS 140x80x5' or 'SHS 40x40x3'.")
    wanted = tuple(float(size.replace(",", ".")) for size in parsed.groups())
    nearest = sorted(hollow_sections(), key=lambda near: math.dist(wanted, (near.height, near.width, near.wall)))
    if (nearest[0].height, nearest[0].width, nearest[0].wall) != wanted:
        known = ", ".join(section.designation for section in nearest[:_SUGGESTIONS])
        raise InputError(f"The hollow section {designation!r} is not listed. The nearest are {known}.")
    return nearest[0]
