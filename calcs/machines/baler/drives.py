"""The baler's cylinders: what each is asked, and how it is set."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

from calcs.core.check import Check
from calcs.core.term import named
from calcs.elements.joints import Fixing
from calcs.machines import cylinder
from calcs.machines.baler.duty import Duty
from calcs.standards.catalogue import usual_stock
from calcs.standards.stock import listed_or_forged, plate_thicknesses

RAM_PULL, LID_PULL = 0.15, 1 / 3  # of the push, or for a heavy lid more; rod-side relief valves keep them so
THINNEST_ROD = 0.3  # of its bore; only a lack of room, or an imposed size, makes a rod thinner than usual
FASTEST = {"lock": 25.0, "door": 200.0, "lid": 200.0, "ram": 250.0}  # mm/s; throttles keep them so
_DOOR_PUSH = 0.3  # of a ram's
_LOCK_PUSH = 45e3
_REMEDIES = ("pressure", "force", "lid_force", "bales_per_hour")


def asked(duty: Duty, kind: str, stroke: float, speed: float, **changes: Any) -> cylinder.Duty:
    """`kind` is ram, lid, door or lock."""
    force = {"ram": duty.force, "lid": duty.lid_force, "door": _DOOR_PUSH * duty.force, "lock": _LOCK_PUSH}[kind]
    usual: dict[str, Any] = {
        "force": force,
        "pressure": duty.pressure,
        "stroke": max(stroke, 1.0),
        "mounting": "trunnion" if kind == "lid" else "front_flange",
        "rod_end": {"ram": "groove", "lid": "eye"}.get(kind, "thread"),
        "guided": kind != "lid",
        "pull_force": {"ram": RAM_PULL * force, "lid": LID_PULL * force}.get(kind),
        "efficiency": 1,
        "is_relieved_by_machine": True,
        "rod_ratio": 0.55 if kind == "lock" else 0.5,
        "speed": max(round(min(speed, FASTEST[kind])), 1),
    }
    return cylinder.Duty(**usual | changes)


@dataclass(frozen=True)
class Drive(cylinder.SizedCylinder):
    role: str
    family: str = ""  # the role of the cylinder that this is a shorter copy of, and shares parts with

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return cylinder.all_checks(self.duty, self.sizes, self.role, _REMEDIES, family=self.family)

    @property
    def screw_length(self) -> float:
        return Fixing(self.flange.screw.major, self.flange.thickness).length

    @cached_property
    def seat(self) -> float:
        """The thinnest plate that holds the flange's screws, and hides the gland and its screws."""
        gland = max(segment.end for segment in self.interface.envelope) - self.interface.mounting_level
        return listed_or_forged(plate_thicknesses(), max(gland + 2, self.screw_length - self.flange.thickness))

    @property
    def end_length(self) -> float:
        return self.interface.rod_tip - self.interface.rod_shoulder

    @property
    def push_setting(self) -> float:
        """The pressure that gives the force asked, if the cylinder is rated for it."""
        return min(self.duty.force / self.interface.piston_area, self.sizes.working_pressure, self.duty.pressure)

    @property
    def pull_setting(self) -> float:
        return min(self.interface.pull / max(self.interface.annulus_area, 1.0), self.sizes.working_pressure)

    def pull_within(self, relief: float) -> float:
        """Return its pull at its rod side's setting, or at the main relief's if that is lower."""
        setting = named("p", min(self.pull_setting, relief), "MPa", "Setting of the rod side's relief")
        return named(
            "Fa", setting * named("Aa", self.interface.annulus_area, "mm²", "Area of the annulus"), "N", "Pull"
        )


@lru_cache(maxsize=256)
def drive(role: str, duty: cylinder.Duty, bore: float, rod: float) -> Drive:
    """As short as it can be, with any trunnion as far forward as it goes."""
    found = Drive(duty, cylinder.size(duty, {"bore": bore, "rod_diameter": rod}, usual_stock()), role)
    if not found.interface.trunnion_range:
        return found
    moved = Drive(duty, replace(found.sizes, trunnion_position=found.interface.trunnion_range[0]), role)
    return lengthened(moved, moved.interface.least_closed_length)


@lru_cache(maxsize=256)
def shortened(longer: Drive, role: str, stroke: float) -> Drive:
    """Of the same parts, but for its barrel and rod."""
    alike = Drive(replace(longer.duty, stroke=max(stroke, 1.0)), longer.sizes, role, family=longer.role)
    return lengthened(alike, 0.0)


@lru_cache(maxsize=256)
def lengthened(shortest: Drive, closed_length: float) -> Drive:
    closed = round(max(closed_length, shortest.interface.least_closed_length), 2)
    sizes = replace(shortest.sizes, closed_length=closed, open_length=closed + shortest.duty.stroke)
    return replace(shortest, sizes=sizes)
