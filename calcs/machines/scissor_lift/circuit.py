"""The lift's circuit. It rises on its pump and sinks under its own weight, and two valves in series hold it."""

from calcs.core.parameter import in_bar
from calcs.hydraulics.circuit import Circuit, CircuitComponent, Device, Line, ScheduleRow
from calcs.hydraulics.formulas import least_bore
from calcs.machines.scissor_lift.geometry import Layout
from calcs.standards.tables import next_size, round_up

_HOSE_BORES = (6.0, 10.0, 12.0, 16.0, 19.0)
_OIL_SPEED = 4.0  # m/s
_PACK = "power_pack"
_VALVE = "holding_valve"


def valve_rating(layout: Layout) -> float:
    return round_up(1.5 * layout.duty.pressure, 1)


def tank_volume(layout: Layout) -> float:
    """Return the litres that give the whole swept volume, and still cover the pump."""
    return round_up(1.5 * layout.piston_area * layout.stroke / 1e6 + 3, 2)


def hose_bore(layout: Layout) -> float:
    return next_size(_HOSE_BORES, least_bore(flow=layout.flow, speed=_OIL_SPEED)) or _HOSE_BORES[-1]


def hose_length(layout: Layout) -> float:
    """Return the metres of hose: along the chassis, up the arms to the cylinder, and three to spare."""
    return round_up((layout.sizes.wheelbase + layout.open_stage * layout.sizes.arm_length) / 1000 + 3, 1)


def circuit(layout: Layout) -> Circuit:
    sizes = layout.sizes
    flow = round(layout.flow, 1)
    bore = f"DN {hose_bore(layout):g}"
    cylinder = f"Ø{sizes.bore:g}/{sizes.rod_diameter:g} × {sizes.stroke:g}"
    components = (
        CircuitComponent("T1", Device.TANK, _PACK, (f"{tank_volume(layout):g} l",)),
        CircuitComponent("Z1", Device.BREATHER, _PACK, on="T1"),
        CircuitComponent("Z2", Device.STRAINER, _PACK),
        CircuitComponent("P1", Device.FIXED_PUMP, _PACK, (f"{sizes.pump_displacement:g} cm³", f"{flow:g} l/min")),
        CircuitComponent("M1", Device.MOTOR, _PACK, (f"{sizes.motor_power:g} kW",), on="P1"),
        CircuitComponent("V1", Device.RELIEF, _PACK, (in_bar(sizes.relief_pressure),)),
        CircuitComponent("V2", Device.CHECK, _PACK),
        CircuitComponent("V3", Device.POPPET, _PACK, name="Lowering valve", solenoids=("Y1",), manual=True),
        CircuitComponent("G1", Device.GAUGE, _PACK),
        CircuitComponent("H1", Device.HOSE, "hose", (bore,)),
        CircuitComponent("V4", Device.FLOW_CONTROL, _VALVE, (f"{flow:g} l/min",), name="Lowering control"),
        CircuitComponent("V5", Device.CHECK, _VALVE),
        CircuitComponent("V6", Device.POPPET, _VALVE, name="Load-holding valve", solenoids=("Y2",), manual=True),
        CircuitComponent("A1", Device.CYLINDER, "cylinder", (cylinder,)),
    )
    lines = (
        Line(("T1.T", "Z2.in")),
        Line(("Z2.out", "P1.in")),
        Line(("P1.out", "V1.in", "V2.in"), flow=flow),
        Line(("V1.out", "T1.T")),
        Line(("V2.out", "V3.out", "G1.P", "H1.in")),
        Line(("V3.in", "T1.T")),
        Line(("H1.out", "V4.out", "V5.in")),
        Line(("V4.in", "V5.out", "V6.in")),
        Line(("V6.out", "A1.A"), layout.cylinder.sizes.port_a),
        Line(("A1.B", "T1.T"), bore, role="drain_hose"),
    )
    schedule = (
        ScheduleRow("M1", "Motor: runs while RAISE is held", f"{sizes.motor_power:g} kW, 400 V", _PACK),
        ScheduleRow("Y1", "Open while LOWER is held", "24 V DC", _PACK),
        ScheduleRow("Y2", "Open while LOWER is held", "24 V DC", _VALVE),
    )
    notes = (
        "[[holding_valve]] screws straight into port A. No pipe or hose may lie between them.",
        "To lower without power, work V3 and V6 by hand together. Lead the cable of V6 clear of the arms.",
        f"Seal V1 at {in_bar(sizes.relief_pressure)}. If friction keeps the rated load from leaving the rest posts, "
        f"find the cause; never set it above {in_bar(layout.rated_pressure)}.",
        "Never plug port B: the rod side breathes to the tank.",
    )
    return Circuit(components, lines, schedule, (_PACK, _VALVE), notes)
