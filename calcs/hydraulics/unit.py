"""All that follows from a power unit's demand and sizes: flows, oil, heat, current, and where things stand.

The tank's frame has its origin on the floor under the tank's middle. The pump's chamber is towards -X; the floor
falls towards +X, where the oil returns and where the drain and the cleaning cover are.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calcs.core.term import larger, named
from calcs.elements.areas import disc_area, ring_area
from calcs.hydraulics import formulas, series
from calcs.hydraulics.branch import Branch, PipeRun, in_its_own_pipe, least_valve
from calcs.hydraulics.circuit import Device
from calcs.hydraulics.demand import Demand, Service
from calcs.hydraulics.series import Motor, Pipe, Valve
from calcs.hydraulics.sizes import UnitSizes
from calcs.standards.tables import round_up

POWER_FACTOR = 0.85
_LISTED_VOLTAGE = 400.0  # of the motors' currents
DECOMPRESSED_IN = 2.0  # s, to which the throttle is set
STAR_DELTA_FROM = 7.5  # kW
CABLE_LENGTH = 25.0  # m, assumed
TANK_STEEL = "S235"
AIR_SPACE = 1.15  # gross volume over oil
USUAL_FILL = 0.8  # of the gross volume
_LENGTH_OVER_WIDTH = 1.25  # of the tank, which is about as deep as it is wide
WALL_COOLING = 0.012  # kW/(m² K)
HOTTEST_OIL = 60.0  # °C
OIL_TRIP = HOTTEST_OIL + 10  # °C, at which the pump is stopped
OIL_RISE = HOTTEST_OIL - 25  # K, in a shop at 25 °C
OIL_DENSITY = 880e-9  # kg/mm³
LEG_SIDE = 50.0
LEG = f"SHS {LEG_SIDE:g}x{LEG_SIDE:g}x4"
LEG_HEIGHT = 150.0
FLOOR_FALL = 25.0  # one in so many
LID_GAP = 10.0  # between things on the lid
_TWO_PIPE_ENDS = 5.5  # times the pipe's outside, with a rim to seal on; an estimate
BREATHER = 50.0  # its diameter
STRAINER_LIFT = 30.0  # above the floor's high end

_WORKING = ("cap", "rod")
LINES = ("suction", "pressure", "return", *_WORKING)


class RoundEnvelope(NamedTuple):
    """The estimated size of an upright, round bought item."""

    diameter: float
    length: float


def motor_current(power: float, *, voltage: float) -> float:
    frame = series.motor(power)
    listed = frame.current * power / frame.power  # in proportion, if the power is imposed
    return formulas.line_current(listed=listed, listed_at=_LISTED_VOLTAGE, voltage=voltage)


def area_ratio(service: Service) -> float:
    """Return the piston's area over the annulus's. A rod that fills its bore fails the cylinder's own check."""
    return disc_area(service.bore) / max(ring_area(service.bore, service.rod), 0.01 * disc_area(service.bore))


def is_unloaded(demand: Demand) -> bool:
    """Tell whether the pump idles through an unloading valve, and not through the centre of a 4/3 valve."""
    return demand.is_guarded or demand.centre is not Device.TANDEM_CENTRE


def rod_throttle_flow(service: Service) -> float | None:
    """Return the flow of a throttle in line B. Without one, the pump's whole flow would pass to that line's relief."""
    return (
        service.throttled_to / area_ratio(service) if service.throttled_to and service.rod_relief is not None else None
    )


def _filter_envelope(flow: float, least_diameter: float) -> RoundEnvelope:
    diameter = max(least_diameter, round_up(22 * flow**0.33, 10))
    return RoundEnvelope(diameter=diameter, length=2 * diameter)


@dataclass(frozen=True)
class Unit:
    """A sized power unit. Flows are in l/min, volumes in litres and powers in kW."""

    demand: Demand
    sizes: UnitSizes

    @property
    def delivery(self) -> float:
        """Return the flow at the pump's full displacement."""
        return formulas.delivery(
            displacement=self.sizes.pump_displacement,
            speed=self.demand.mains.motor_speed,
            efficiency=self.demand.pump.volumetric_efficiency,
        )

    @property
    def flow(self) -> float:
        return self.sizes.pump_flow if self.demand.pump.is_variable else max(self.sizes.pump_flow, float(self.delivery))

    @property
    def idle_flow(self) -> float:
        return self.flow * self.demand.pump.idle_flow

    @property
    def slow_flow(self) -> float | None:
        """Return the flow at the working speed, or None if the machine has only one speed."""
        working = self.demand.working_flow
        return working if working is not None and working < 0.99 * self.flow else None

    @property
    def loaded_flow(self) -> float:
        """Return the flow that the motor must drive at full pressure."""
        return (self.demand.pump.is_power_limited and self.slow_flow) or self.flow

    @property
    def shaft_power(self) -> float:
        demand = self.demand
        pressure = named("p", demand.pressure + demand.pressure_loss, "MPa", "Pressure under full load, with losses")
        return formulas.shaft_power(pressure=pressure, flow=self.loaded_flow, efficiency=demand.pump.efficiency)

    @property
    def area_ratio(self) -> float:
        return max(map(area_ratio, self.demand.services))

    @property
    def return_flow(self) -> float:
        """Return the flow out of the cap end as the rod comes in."""
        return self.idle_flow * self.area_ratio

    def inflow(self, service: Service) -> float:
        return service.throttled_to or self.flow

    @cached_property
    def _full_size(self) -> tuple[Service, ...]:
        """The services with the greatest flow. They have the valve and the pipes that the sizes name."""
        greatest = max(map(self.inflow, self.demand.services))
        return tuple(each for each in self.demand.services if self.inflow(each) == greatest)

    def pipe_run(self, line: str) -> PipeRun:
        """Return what one of the `LINES` must carry."""
        demand = self.demand
        speeds = demand.speeds
        role = f"{line}_pipe"
        pipe = Pipe(getattr(self.sizes, f"{role}_outside"), getattr(self.sizes, f"{role}_wall"))
        if line == "suction":
            return PipeRun(role, pipe, flow=self.idle_flow, speed=speeds.suction, pressure=0.0, length=500.0)
        if line == "pressure":
            return PipeRun(role, pipe, flow=self.flow, speed=speeds.pressure, pressure=demand.relief, length=3000.0)
        if line == "return":
            return PipeRun(role, pipe, flow=self.return_flow, speed=speeds.tank, pressure=0.0, length=3000.0)
        return self._to_cylinders(line, role, pipe, self._full_size)

    def _to_cylinders(self, line: str, role: str, pipe: Pipe, services: tuple[Service, ...]) -> PipeRun:
        """Return the line to the services' ports A, which is "cap", or to their ports B, which is "rod"."""
        is_cap = line == "cap"
        reliefs = ((each.cap_relief if is_cap else each.rod_relief) or 0.0 for each in services)
        return PipeRun(
            role,
            pipe,
            flow=max(self.inflow(each) * (area_ratio(each) if is_cap else 1) for each in services),
            speed=self.demand.speeds.pressure,
            pressure=max(self.demand.relief, *reliefs),
            length=sum(each.line_length for each in services),
        )

    @cached_property
    def branches(self) -> tuple[Branch, ...]:
        return tuple(self._branch(number, service) for number, service in enumerate(self.demand.services, 1))

    def _branch(self, number: int, service: Service) -> Branch:
        """Give a service the full-size valve and pipes or, if it is throttled, the least for its own flow."""
        cap, rod = (self._to_cylinders(line, f"{line}_pipe", self.pipe_run(line).pipe, (service,)) for line in _WORKING)
        if service in self._full_size:
            return Branch(number, service, "valve", self.valve, cap, rod)
        cap, rod = (in_its_own_pipe(run._replace(role=f"{run.role}{number}")) for run in (cap, rod))
        return Branch(number, service, f"valve{number}", least_valve(cap.flow), cap, rod)

    def stored_oil(self, service: Service) -> float:
        """Return the oil, in mm³, that a service's cap side gives out as it is let down from the working pressure."""
        return formulas.stored_oil(
            area=service.count * disc_area(service.bore),
            stroke=service.stroke,
            pressure=self.demand.pressure,
            springback=service.springback or 0.0,
        )

    def decompression_flow(self, service: Service) -> float | None:
        """Return the flow at full pressure of a service's decompression throttle, or None if it has none."""
        if service.springback is None or not self.sizes.decompression_time:
            return None
        # The flow falls evenly to nothing, so it starts at twice its mean.
        return 2 * float(self.stored_oil(service)) / DECOMPRESSED_IN / formulas.MM3_A_SECOND

    @property
    def swept_volume(self) -> float:
        return sum(each.count * disc_area(each.bore) * each.stroke for each in self.demand.services) / 1e6

    @property
    def rod_volume(self) -> float:
        """Return the volume of oil that leaves the tank when every rod is out."""
        return sum(each.count * disc_area(each.rod) * each.stroke for each in self.demand.services) / 1e6

    @property
    def pipe_volume(self) -> float:
        return (
            sum(disc_area(run.pipe.bore) * run.length for each in self.branches for run in (each.cap, each.rod)) / 1e6
        )

    @property
    def least_oil(self) -> float:
        rule = self.demand.tank
        flow = named("Q", self.flow, "l/min", "Flow of the pump")
        minutes = named("t", rule.minutes, "min", "Minutes of flow to hold")
        circuit = named("Vc", self.swept_volume + self.pipe_volume, "l", "Volume of the cylinders and pipes")
        return larger(minutes * flow, rule.fillings * circuit)

    @property
    def oil(self) -> float:
        """Return the volume of oil in the tank when every rod is in."""
        volume = self.sizes.tank_volume
        return min(max(float(self.least_oil), USUAL_FILL * volume), volume / AIR_SPACE)

    @property
    def first_fill(self) -> float:
        return self.oil + self.pipe_volume + max(self.swept_volume - self.rod_volume, 0.0)

    # The tank's inside.

    @property
    def width(self) -> float:
        return round_up(100 * (self.sizes.tank_volume / _LENGTH_OVER_WIDTH) ** (1 / 3), 10)

    @property
    def length(self) -> float:
        return round_up(_LENGTH_OVER_WIDTH * self.width, 10)

    @property
    def fall(self) -> float:
        """Return how much lower the floor is at the drain's end."""
        return round_up(self.length / FLOOR_FALL)

    @property
    def depth(self) -> float:
        """Return the depth at the shallow end."""
        return round_up(max(self.sizes.tank_volume * 1e6 / (self.length * self.width) - self.fall / 2, 5.0))

    def head(self, oil: float) -> float:
        """Return the height of some litres of oil above the floor's high end."""
        return oil * 1e6 / (self.length * self.width) - self.fall / 2

    @property
    def wetted_area(self) -> float:
        """Return the area of floor and wall that the oil touches, in m²."""
        return self.length * self.width / 1e6 + 2 * self.oil * (1 / self.length + 1 / self.width)

    @property
    def tank_cooling(self) -> float:
        return WALL_COOLING * named("A", self.wetted_area, "m²", "Wetted area of the tank") * OIL_RISE

    # What the lid carries.

    @property
    def motor(self) -> Motor:
        return series.motor(self.sizes.motor_power)

    @property
    def valve(self) -> Valve:
        return series.valves()[self.sizes.valve_size]

    @property
    def bell_length(self) -> float:
        return round_up(0.44 * self.motor.flange)

    @property
    def pump_envelope(self) -> RoundEnvelope:
        scale = self.sizes.pump_displacement**0.28
        return RoundEnvelope(diameter=round_up(65 * scale), length=round_up(90 * scale))

    @property
    def pump_mass(self) -> float:
        return round(1.2 * math.pow(self.sizes.pump_displacement, 0.85) + 0.1, 1)

    @property
    def strainer(self) -> RoundEnvelope:
        outside = self.sizes.suction_pipe_outside
        return RoundEnvelope(diameter=round_up(1.3 * outside + 20), length=round_up(2 * outside + 40))

    @property
    def pressure_filter(self) -> RoundEnvelope:
        return _filter_envelope(self.flow, least_diameter=60)

    @property
    def return_filter(self) -> RoundEnvelope:
        return _filter_envelope(self.return_flow, least_diameter=80)

    @property
    def pump_stack_size(self) -> Valve:
        return least_valve(self.idle_flow)

    @property
    def sub_plate_side(self) -> float:
        """Return the side of the pump's sub-plate, under which the ends of two pipes lie side by side."""
        return max(self.pump_stack_size.block, round_up(_TWO_PIPE_ENDS * self.sizes.pressure_pipe_outside))

    @property
    def across_the_lid(self) -> tuple[float, float, float, float]:
        """Return the widths of the manifold, the pressure filter, the pump's stack and the return filter, in order."""
        return self.valve.block, self.pressure_filter.diameter, self.sub_plate_side, self.return_filter.diameter

    @property
    def valve_strip(self) -> float:
        """Return the length of lid, at the return end, that the manifold and the filters stand on."""
        return max(self.across_the_lid) + 2 * LID_GAP

    @property
    def pump_chamber(self) -> float:
        """Return the length from the end wall to the baffle."""
        return min(round_up(2 * self.length / 3), self.length - self.valve_strip)

    @property
    def motor_x(self) -> float:
        return round((self.pump_chamber - self.length) / 2)

    @property
    def breather_place(self) -> tuple[float, float]:
        inset = BREATHER / 2 + LID_GAP
        return inset - self.length / 2, self.width / 2 - inset

    # The supply.

    @property
    def current(self) -> float:
        return motor_current(self.sizes.motor_power, voltage=self.demand.mains.voltage)

    @property
    def is_star_delta(self) -> bool:
        return self.sizes.motor_power >= STAR_DELTA_FROM

    @property
    def cable_count(self) -> int:
        return max(math.ceil(self.sizes.cable_section / series.LARGEST_CORE), 1)

    @property
    def core_section(self) -> float:
        return self.sizes.cable_section / self.cable_count
