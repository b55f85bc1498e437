"""The plates on which the power unit's valves are stacked, and the studs that hold them.

Their sizes and masses are estimates. Each stands on z = 0.
"""

from itertools import accumulate

from calcs.hydraulics.plumbing import bar
from calcs.hydraulics.series import Valve
from calcs.hydraulics.stacks import Stack
from calcs.hydraulics.unit import Unit
from calcs.standards.materials import STEEL_DENSITY
from calcs.standards.tables import round_up
from parts.envelopes import box_solid
from parts.part import BRIGHT, Bought, EnvelopeSolid
from parts.power_unit.common import bought_item, rated

_STATION_GAP = 20.0
_SOLID_SHARE = 0.85  # of a block that is left after drilling
_SUB_PLATE_OVER_SANDWICH = 1.5  # in thickness


def block_mass(solid_volume: float) -> float:
    return _SOLID_SHARE * solid_volume * STEEL_DENSITY


def sandwich_body(size: Valve) -> EnvelopeSolid:
    return box_solid(length=size.block, width=size.width, height=size.plate)


def sandwich_mass(size: Valve) -> float:
    return block_mass(size.block * size.width * size.plate)


def _plate(role: str, name: str, designation: str, *, length: float, width: float, height: float) -> Bought:
    mass = block_mass(length * width * height)
    envelope = [box_solid(length=length, width=width, height=height)]
    return bought_item(
        role, name, designation, mass=mass, envelope=envelope, price="manifold", size=mass, colour=BRIGHT
    )


def station_levels(unit: Unit) -> list[float]:
    """Return the height of each station's middle above the manifold's foot."""
    pitch = unit.valve.width + _STATION_GAP
    return [_STATION_GAP + top - pitch / 2 for top in accumulate([pitch] * len(unit.branches))]


def manifold_height(unit: Unit) -> float:
    return round_up(station_levels(unit)[-1] + unit.valve.width / 2 + 1.5 * _STATION_GAP)


def manifold(unit: Unit) -> Bought:
    """Return the upright bar that the directional valves' stacks are fixed to."""
    size = unit.valve
    count = len(unit.branches)
    lines = {"P": unit.pipe_run("pressure"), "T": unit.pipe_run("return")}
    for branch in unit.branches:
        lines |= {f"A{branch.number}": branch.cap, f"B{branch.number}": branch.rod}
    by_port = {run.port: [name for name in lines if lines[name].port == run.port] for run in lines.values()}
    ports = "; ".join(f"{', '.join(names)}: {port}" for port, names in by_port.items())
    stations = f"{count} stations in parallel" if count > 1 else "one station"
    designation = (
        f"Steel sub-plate, ISO 4401-{size.surface}, {stations}; {rated(unit, unit.return_flow)}. "
        f"Ports {ports}; G1/4 for a gauge on P and on each A and B"
    )
    return _plate(
        "manifold", "Manifold", designation, length=size.block, width=size.block, height=manifold_height(unit)
    )


def sub_plate_thickness(stack: Stack) -> float:
    return round_up(_SUB_PLATE_OVER_SANDWICH * stack.size.plate)


def sub_plate(unit: Unit, stack: Stack) -> Bought:
    size = stack.size
    designation = (
        f"Steel, ISO 4401-{size.surface}; {rated(unit, unit.idle_flow)}. "
        f"Ports {unit.pipe_run('pressure').port}: P and T below, A at the side, B plugged"
    )
    height = sub_plate_thickness(stack)
    return _plate(
        stack.base, "Sub-plate", designation, length=unit.sub_plate_side, width=unit.sub_plate_side, height=height
    )


def _blank(role: str, name: str, designation: str, *, size: Valve) -> Bought:
    mass = sandwich_mass(size)
    envelope = [sandwich_body(size)]
    return bought_item(
        role, name, designation, mass=mass, envelope=envelope, price="sandwich plate", size=mass, colour=BRIGHT
    )


def cover_plate(unit: Unit, stack: Stack) -> Bought:
    designation = f"Steel, ISO 4401-{stack.size.surface}; joins P to A and B to T; {rated(unit, unit.idle_flow)}"
    return _blank(stack.top, "Crossover cover plate", designation, size=stack.size)


def reducing_plate(unit: Unit, stack: Stack) -> Bought:
    designation = (
        f"Steel, from ISO 4401-{unit.valve.surface} to ISO 4401-{stack.size.surface}; with its own screws; "
        f"at least {bar(unit.demand.greatest_pressure)}"
    )
    return _blank(stack.reducer, "Reducing plate", designation, size=unit.valve)


def stud_kit(stack: Stack) -> Bought:
    size = stack.size
    count = len(stack.plates)
    through = f"{count} sandwich plate{'s' * (count != 1)} and [[unit.{stack.top}]]"
    designation = f"{size.studs}, class 12.9, with nuts; the plates' maker's kit for {through}"
    mass = 0.03 * (count + 1) * sandwich_mass(size)
    return bought_item(f"stud_kit{stack.number}", "Stud kit", designation, mass=mass, price="stud kit", size=mass)
