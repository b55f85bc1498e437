"""The relief valves of a cylinder that is rated below its supply."""

from calcs.core.parameter import in_bar
from calcs.hydraulics.formulas import MM3_A_SECOND
from calcs.machines.cylinder.geometry import Layout
from calcs.standards.tables import round_up
from parts.part import Bought, Charge


def relief_valve(layout: Layout, port: str) -> Bought:
    """Return the valve for port "A" or "B". It is not modelled, and its mass is an estimate."""
    flow = round_up(layout.pump_flow / MM3_A_SECOND, 1)
    thread = layout.sizes.port_a if port == "A" else layout.sizes.port_b
    return Bought(
        role=f"relief_valve_{port.lower()}",
        name=f"Relief valve, port {port}",
        designation=(
            f"In-line steel body rated for {in_bar(layout.duty.pressure)}, {thread} ports and male adaptor; "
            f"{in_bar(layout.sizes.working_pressure)} at most at {flow:g} l/min, opening at "
            f"{in_bar(layout.usable_pressure)} or more; set and sealed"
        ),
        charges=(Charge("relief valve"), Charge("relief valve, by size", flow)),
        mass=round(1 + flow / 40, 2),
    )
