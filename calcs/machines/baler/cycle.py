"""The working cycle, one motion at a time, and what it asks of the power unit."""

from dataclasses import replace
from typing import NamedTuple

from calcs.elements.areas import disc_area, ring_area
from calcs.hydraulics.circuit import Circuit, CycleStep, Device, ScheduleRow
from calcs.hydraulics.demand import VANE, Demand, Service, Speeds, TankRule
from calcs.hydraulics.formulas import MM3_A_SECOND
from calcs.hydraulics.plumbing import bar, unit_circuit
from calcs.machines.baler.chamber import RAM2_PARK
from calcs.machines.baler.drives import FASTEST
from calcs.machines.baler.geometry import Layout, Mover
from calcs.standards.tables import round_up

_UNLOADING = 2.0  # s
_MOST_FLOW = 2000.0
_MOTIONS = {
    "Lid": ("shut", "open"),
    "Locks": ("in", "out"),
    "Ram 1": ("out", "back"),
    "Ram 2": ("out", "back"),
    "Door": ("shut", "open"),
}


class Move(NamedTuple):
    name: str
    mover: str
    travel: float  # outwards, if positive
    needs: str
    ends: str
    is_unloading: bool = False  # the pressure is let off, and nothing moves


def pressing_travel(baler: Layout) -> float:
    duty = baler.duty
    return min(RAM2_PARK + duty.chamber_width - duty.bale_length(duty.bale_density), baler.sizes.ram2_stroke)


def moves(baler: Layout) -> tuple[Move, ...]:
    lid, locks, first, second, door = (each.stroke for each in baler.movers.values())
    duty, pressing = baler.duty, pressing_travel(baler)
    stall = bar(0.95 * min(duty.force / disc_area(baler.sizes.ram_bore), duty.pressure))
    return (
        Move("Shut the lid", "Lid", lid, "Start; locks out; both rams back; door shut", "Lid shut"),
        Move("Lock", "Locks", locks, "Lid shut", "Both locks in"),
        Move("Ram 1 presses", "Ram 1", first, "Both locks in; ram 2 back; door shut", "Ram 1 out"),
        Move("Ram 2 presses", "Ram 2", pressing, "Both locks in; ram 1 out; door shut", f"B4 above {stall}"),
        Move("Unload ram 2", "Ram 2", 0, "Ram 2 has stalled; pump unloaded", "B4 below 10 bar", is_unloading=True),
        Move("Open the door", "Door", -door, "B4 below 10 bar", "Door open"),
        Move("Eject", "Ram 2", second - pressing, "Door open; ram 1 out; both locks in", "Ram 2 out"),
        Move("Ram 2 returns", "Ram 2", -second, "Door open; ram 1 out", "Ram 2 back"),
        Move("Shut the door", "Door", door, "Ram 2 back", "Door shut"),
        Move("Ram 1 returns", "Ram 1", -first, "Ram 2 back", "Ram 1 back"),
        Move("Unlock", "Locks", -locks, "Both rams back", "Both locks out"),
        Move("Open the lid", "Lid", -lid, "Both locks out", "Lid open"),
    )


def _greatest_flow(mover: Mover) -> float:
    """A throttle keeps it to this."""
    return mover.cylinders * FASTEST[mover.kind] * disc_area(mover.bore) / MM3_A_SECOND


def swept_oil(mover: Mover, travel: float) -> float:
    """In litres."""
    area = disc_area(mover.bore) if travel > 0 else max(ring_area(mover.bore, mover.rod), 0.0)
    return mover.cylinders * abs(travel) * area / 1e6


def duration(baler: Layout, move: Move, flow: float) -> float:
    """A throttle is in the cap's line, so it gives both strokes one speed."""
    if move.is_unloading:
        return _UNLOADING
    mover = baler.movers[move.mover]
    free = 60 * swept_oil(mover, move.travel) / flow
    return max(free, abs(move.travel) / FASTEST[mover.kind]) if _greatest_flow(mover) < flow else free


def cycle_time(baler: Layout, flow: float) -> float:
    return baler.duty.loading_time + sum(duration(baler, move, flow) for move in moves(baler))


def needed_flow(baler: Layout) -> float:
    low, high, every = 1.0, _MOST_FLOW, moves(baler)
    while high - low > 0.05:
        middle = (low + high) / 2
        is_enough = sum(duration(baler, move, middle) for move in every) <= (
            baler.duty.cycle_time - baler.duty.loading_time
        )
        low, high = (low, middle) if is_enough else (middle, high)
    return high


def _service(baler: Layout, name: str) -> Service:
    moved, mover = baler.drives[name], baler.movers[name]

    def port_relief(setting: float) -> float | None:
        return None if bar(setting) == bar(baler.relief) or setting > baler.relief else setting

    # The door and the locks may have all the pressure that they are rated for.
    push = moved.sizes.working_pressure if mover.kind in ("door", "lock") else moved.push_setting
    allowed = _greatest_flow(mover)
    return Service(
        name=name,
        role=moved.role,
        bore=moved.sizes.bore,
        rod=moved.sizes.rod_diameter,
        stroke=moved.duty.stroke,
        line_length=round_up(baler.duty.chamber_length + baler.duty.chamber_width + 3000, 500),
        count=mover.cylinders,
        motions=_MOTIONS[name],
        counterbalance=baler.counterbalance if name == "Lid" else None,
        # Behind its shut valve, ram 1 holds the side of a bale that may push harder than it can.
        cap_relief=push if name == "Ram 1" else port_relief(push),
        rod_relief=min(moved.pull_setting, baler.relief) if name == "Lid" else port_relief(moved.pull_setting),
        throttled_to=allowed if allowed < baler.sizes.pump_flow else None,
        has_hoses=name == "Lid",
    )


def demand(baler: Layout) -> Demand:
    return Demand(
        pump=VANE,
        services=tuple(_service(baler, name) for name in baler.drives),
        pressure=baler.relief,
        relief=baler.relief,
        flow=needed_flow(baler),
        centre=Device.CLOSED_CENTRE,
        tank=TankRule(minutes=3),
        speeds=Speeds(6, 2, 1.5),
        pressure_loss=0.0,  # a ram has its full force only as it stalls, when nothing flows to it
        voltage=baler.duty.voltage,
        is_guarded=True,
        flow_keys=("bales_per_hour", "loading_time", "pressure"),
        power_keys=("bales_per_hour", "loading_time"),
        pressure_keys=("pressure",),
    )


def circuit(baler: Layout) -> Circuit:
    plain = unit_circuit(demand(baler), baler.sizes)
    steps = [CycleStep("Load", "", "Lid open; both rams back; door shut", "Start", baler.duty.loading_time)]
    for move in moves(baler):
        coil = plain.motion_coils[move.mover, _MOTIONS[move.mover][move.travel <= 0]]
        time = duration(baler, move, baler.sizes.pump_flow)
        steps.append(
            CycleStep(move.name, f"{plain.loading_coil}, {coil}" if move.travel else coil, move.needs, move.ends, time)
        )
    sensors = (
        ScheduleRow("B3", "Position switches", "At both ends of each of the six strokes", "position_switch"),
        ScheduleRow("B4", "Pressure transducer", "In the cap line of ram 2; not drawn", "pressure_transducer"),
        ScheduleRow("B5", "Gate interlocks", "Switch off every solenoid; lock while anything moves", "gate_interlock"),
        ScheduleRow("K2", "Safety controller", "Runs the steps; its program is not supplied", "controller"),
    )
    note = "Every step but loading also needs the gates shut and the light curtain clear."
    return replace(plain, schedule=(*plain.schedule, *sensors), steps=tuple(steps), notes=(*plain.notes, note))
