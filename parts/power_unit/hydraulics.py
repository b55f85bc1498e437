"""The power unit's pump, filters, cooler and tank fittings.

Their sizes and masses are estimates. Each stands on z = 0 unless it says otherwise.
"""

from calcs.hydraulics.demand import POWER_LIMITED_PISTON, VANE
from calcs.hydraulics.plumbing import MICRONS, bar, gauge_range, limiter_power, per_minute
from calcs.hydraulics.series import LARGEST_SINGLE_VANE
from calcs.hydraulics.unit import BREATHER, OIL_RISE, OIL_TRIP, Unit
from calcs.standards.tables import round_up
from calcs.standards.threads import pipe as pipe_thread
from parts.envelopes import box_solid, round_solid
from parts.features import Step
from parts.forms import Turned
from parts.machining import threaded
from parts.part import BRIGHT, PAINT_ORANGE, Bought, Charge, EnvelopeSolid
from parts.placement import MINUS_Y, MINUS_Z, Y, at
from parts.power_unit.common import MACHINE_GREY, bought_item, rated
from parts.power_unit.tank import DRAIN_THREAD, GAUGE_CENTRES, Tank

BELL_FLANGE = 20.0
_PUMP_PRICES = {POWER_LIMITED_PISTON: "axial piston pump", VANE: "vane pump"}  # their lines of the price book
_FILTER_FLOW_MARGIN = 1.5


def bell_housing(unit: Unit) -> Bought:
    """Return the bell housing, with its flange on z = 0 and its body hanging below."""
    motor = unit.motor
    body = Turned(
        (
            Step(diameter=motor.spigot, length=unit.bell_length + unit.sizes.tank_lid_thickness),
            Step(motor.flange, BELL_FLANGE),
        )
    )
    designation = (
        f"VDMA 24561, flange Ø{motor.flange:g}, for frame {motor.frame} and [[unit.pump]]; "
        f"with flexible coupling, gasket and M{motor.screw:g} screws"
    )
    envelope = EnvelopeSolid(body, at(z=BELL_FLANGE - body.length))
    return bought_item(
        "bell_housing",
        "Bell housing",
        designation,
        mass=motor.flange**2 / 15000,
        envelope=[envelope],
        price="bell housing",
        size=motor.flange,
        colour=BRIGHT,
    )


def pump(unit: Unit) -> Bought:
    """Return the pump, which hangs from z = 0."""
    kind = unit.demand.pump
    displacement = unit.sizes.pump_displacement
    words = [
        f"{displacement:.4g} cm³",
        f"{unit.demand.mains.motor_speed:g} rpm, clockwise seen on its shaft; immersed, shaft up",
        f"rated for at least {bar(unit.demand.relief)}",
        f"inlet {unit.pipe_run('suction').port}, outlet {unit.pipe_run('pressure').port}",
    ]
    if kind.is_variable:
        words += [f"variable, stopped down to {per_minute(unit.flow)}", f"cut-off at {bar(unit.demand.pressure)}"]
        words.append("supplied set, with a tube from its highest case drain to below the oil")
    else:
        words.append(f"fixed, giving {per_minute(unit.flow)} under load")
        if displacement > LARGEST_SINGLE_VANE:
            words.append("double, with its outlets joined")
    if kind.is_power_limited:
        words.append(f"power limiter set to {limiter_power(unit)}")
    envelope = round_solid(Step(*unit.pump_envelope), place=at(z_axis=MINUS_Z))
    return bought_item(
        "pump",
        kind.name,
        "; ".join(words),
        mass=unit.pump_mass,
        envelope=[envelope],
        price=_PUMP_PRICES[kind],
        size=displacement,
        colour=PAINT_ORANGE,
    )


def strainer(unit: Unit, rise: float, reach: float) -> Bought:
    """Return the suction strainer and a stub of its pipe, which rises to the level `rise` and runs `reach` to -Y."""
    body = unit.strainer
    outside = unit.sizes.suction_pipe_outside
    riser = box_solid(length=outside, width=outside, height=max(rise + outside / 2 - body.length, 1), z=body.length)
    stub = EnvelopeSolid(
        Turned((Step(diameter=0.9 * outside, length=max(reach - outside / 2, 1)),)),
        at(0, -outside / 2, rise, z_axis=MINUS_Y),
    )
    designation = f"{MICRONS['strainer']} µm mesh, for {per_minute(2 * unit.idle_flow)}, with bypass; "
    designation += f"port {unit.pipe_run('suction').port}"
    envelope = (EnvelopeSolid(Turned((Step(*body),))), riser, stub)
    return bought_item(
        "strainer",
        "Suction strainer",
        designation,
        mass=body.diameter / 100,
        envelope=envelope,
        price="suction strainer",
        size=2 * unit.idle_flow,
        colour=BRIGHT,
    )


def pressure_filter(unit: Unit) -> Bought:
    diameter, length = unit.pressure_filter
    flow = _FILTER_FLOW_MARGIN * unit.flow
    designation = (
        f"{MICRONS['pressure_filter']} µm glass fibre, {rated(unit, flow)}; with bypass and clogging indicator; "
        f"ports {unit.pipe_run('pressure').port}"
    )
    envelope = round_solid(
        Step(diameter=diameter, length=0.3 * length), Step(diameter=0.8 * diameter, length=0.9 * length)
    )
    return bought_item(
        "pressure_filter",
        "Pressure filter",
        designation,
        mass=diameter**3 / 90000,
        envelope=[envelope],
        price="pressure filter",
        size=flow,
        colour=MACHINE_GREY,
    )


def return_filter(unit: Unit) -> Bought:
    """Return the return filter, with its head on z = 0 and its bowl hanging below."""
    diameter, length = unit.return_filter
    flow = _FILTER_FLOW_MARGIN * unit.return_flow
    bowl = min(length, round_up(0.7 * unit.depth))
    designation = (
        f"Tank top, {MICRONS['return_filter']} µm, for {per_minute(flow)}; with bypass, clogging indicator, "
        f"and a tube to below the lowest oil level; port {unit.pipe_run('return').port}"
    )
    envelope = round_solid(
        Step(diameter=diameter - 20, length=bowl), Step(diameter=diameter, length=diameter / 2), place=at(z=-bowl)
    )
    return bought_item(
        "return_filter",
        "Return filter",
        designation,
        mass=diameter**3 / 400000,
        envelope=[envelope],
        price="return filter",
        size=flow,
        colour=MACHINE_GREY,
    )


def breather(unit: Unit) -> Bought:
    designation = f"10 µm, for {per_minute(2 * unit.return_flow)} of air; with filling basket"
    return bought_item(
        "breather",
        "Filler breather",
        designation,
        mass=0.3,
        envelope=[round_solid(Step(diameter=BREATHER - 10, length=20), Step(diameter=BREATHER, length=40))],
        price="filler breather",
        colour=BRIGHT,
    )


def level_gauge() -> Bought:
    """Return the level gauge, which lies on the wall z = 0 and hangs from its upper screw towards -Y."""
    envelope = box_solid(length=34, width=GAUGE_CENTRES + 30, height=20, y=-GAUGE_CENTRES / 2)
    designation = (
        f"Sight glass with thermometer, and a contact that opens at its foot or at {OIL_TRIP:g} °C; "
        f"two M12 screws at {GAUGE_CENTRES:g} centres"
    )
    return bought_item(
        "level_gauge", "Level gauge", designation, mass=0.2, envelope=[envelope], price="level gauge", colour=BRIGHT
    )


def drain_plug() -> Bought:
    """Return the drain plug, which seats on z = 0 with its thread towards -Z."""
    thread = pipe_thread(DRAIN_THREAD)
    shank = threaded(thread, length=12)
    head = Step(diameter=32, length=4)
    envelope = EnvelopeSolid(Turned((shank, head)), at(z=-shank.length))
    designation = f"DIN 908 {thread.designation}, magnetic, with seal"
    return Bought(
        "unit.drain_plug",
        "Drain plug",
        designation=designation,
        charges=(Charge("drain plug"),),
        mass=0.07,
        envelope=(envelope,),
        material="Steel",
        threads=(thread,),
    )


def gaskets(tank: Tank) -> tuple[Bought, ...]:
    return tuple(
        bought_item(
            f"{role}_gasket",
            name,
            f"NBR sheet, 2 mm, cut to the face of [[unit.{seat}]]",
            mass=0.1,
            price="tank gasket",
            size=size,
        )
        for role, name, seat, size in (
            ("lid", "Lid gasket", "rim", 2 * tank.rim[0]),
            ("cover", "Cover gasket", "cover_ring", tank.opening),
        )
    )


def gauge(unit: Unit) -> Bought:
    dial = round_solid(Step(diameter=63, length=30), place=at(0, 15, 56.5, z_axis=MINUS_Y))
    designation = f"Ø63, {gauge_range(unit)}, glycerine filled; with isolator; G1/4"
    return bought_item(
        "gauge",
        "Pressure gauge",
        designation,
        mass=0.4,
        envelope=[box_solid(length=14, width=14, height=25), dial],
        price="pressure gauge",
        colour=BRIGHT,
    )


def cooler(unit: Unit, power: float) -> Bought:
    """Return the oil cooler, with its core facing -Y and the fan behind."""
    side = round_up(200 + 110 * power**0.5, 10)
    designation = (
        f"Air blast, {power:g} kW at {OIL_RISE:g} K; for {per_minute(unit.return_flow)}, with bypass; "
        f"{unit.demand.mains} fan and thermostat; on feet; ports {unit.pipe_run('return').port}"
    )
    fan = round_solid(
        Step(diameter=0.85 * side, length=60),
        Step(diameter=0.35 * side, length=100),
        place=at(0, 100, 100 + side / 2, z_axis=Y),
    )
    feet = (box_solid(length=30, width=260, height=100, x=way * (side / 2 - 15), y=130) for way in (1, -1))
    core = box_solid(length=side, width=100, height=side, y=50, z=100)
    return bought_item(
        "cooler",
        "Oil cooler",
        designation,
        mass=8 + 3 * power,
        envelope=[core, fan, *feet],
        price="oil cooler",
        size=power,
        colour=MACHINE_GREY,
    )
