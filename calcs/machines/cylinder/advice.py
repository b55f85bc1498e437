"""What the user of a cylinder must know, though no check fails."""

from calcs.core.parameter import in_bar
from calcs.machines.cylinder.duty import Duty, settle
from calcs.machines.cylinder.geometry import Layout
from calcs.machines.cylinder.sizes import THREADED_END_SIZES, Sizes
from calcs.machines.cylinder.steel import steels
from calcs.standards.steel import certificates_needed

_HEAVY_WALL = 60.0
_LONG_STROKE = 10  # times the distance between the guides


def pull_pressure(layout: Layout) -> float:
    """Return the pressure at port B that gives the pull which the rod's joints are sized for."""
    return min(layout.pull / max(layout.annulus, 1.0), layout.sizes.working_pressure)


def _unused(duty: Duty, sizes: Sizes) -> list[str]:
    """Return the sizes that were imposed for a fitting which this cylinder does not have."""
    is_used = {
        ("flange_thickness", "mounting_screw_diameter", "mounting_screw_count"): duty.has_flange,
        ("journal_diameter", "trunnion_position", "trunnion_weld_leg", "trunnion_material"): duty.mounting
        == "trunnion",
        ("lug_material",): duty.mounting == "clevis",
        ("pin_diameter", "pin_material"): duty.has_pins,
        ("eye_shank_diameter", "eye_material"): duty.rod_end == "eye",
        THREADED_END_SIZES: duty.rod_end != "groove",
        ("groove_depth", "groove_width"): duty.rod_end == "groove",
    }
    unused = {name for names, used in is_used.items() if not used for name in names}
    return [name for name, value in vars(sizes).items() if value is not None and name in unused]


def warnings(duty: Duty, sizes: Sizes) -> tuple[str, ...]:
    duty = settle(duty)
    layout = Layout(duty, sizes)
    found = []
    if layout.has_relief_valves:
        found.append(
            f"The rod calls for a larger bore than the push does, so the cylinder carries its own relief valves, which "
            f"keep it to {in_bar(sizes.working_pressure)} on the supply of {in_bar(duty.pressure)}. They need a line "
            "to the tank."
        )
    if not duty.has_flange and duty.rod_end != "eye":
        found.append(
            "Buckling takes the rod's end as pinned. Give it a pivot in the machine, parallel to the mounting's."
        )
    if not duty.has_flange and duty.stroke > _LONG_STROKE * layout.guide_spacing:
        found.append("The stroke is long for the distance between the guides. Impose a stop_length if it lies level.")
    if (sizes.barrel_outside - sizes.bore) / 2 > _HEAVY_WALL:
        found.append(f"The barrel's wall is over {_HEAVY_WALL:g} mm. Its welds need a procedure qualified for that.")
    found += certificates_needed({"the": steels(layout)})
    if unused := _unused(duty, sizes):
        found.append(f"This mounting and rod end make no use of {', '.join(unused)}.")
    return tuple(found)
