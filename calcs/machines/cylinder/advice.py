"""What the user of a cylinder must know, though no check fails."""

from calcs.core.parameter import in_bar
from calcs.machines.cylinder.duty import Duty, settle
from calcs.machines.cylinder.geometry import Layout
from calcs.machines.cylinder.sizes import Sizes
from calcs.machines.cylinder.steel import steels
from calcs.standards.steel import certificates_needed

_HEAVY_WALL = 60.0


def pull_pressure(layout: Layout) -> float:
    """The pressure at port B that gives the pull which the rod's joints are sized for."""
    return min(layout.pull / max(layout.annulus, 1.0), layout.sizes.working_pressure)


def _unused(duty: Duty, sizes: Sizes) -> list[str]:
    used_if = {
        ("flange_", "mounting_screw"): duty.has_flange,
        ("journal_", "trunnion_"): duty.mounting == "trunnion",
        ("lug_",): duty.mounting == "clevis",
        ("pin_",): duty.has_pins,
        ("eye_",): duty.rod_end == "eye",
        ("end_thread",): duty.rod_end != "groove",
        ("groove_",): duty.rod_end == "groove",
    }
    absent = tuple(stem for stems, is_used in used_if.items() if not is_used for stem in stems)
    return [name for name, value in vars(sizes).items() if value is not None and name.startswith(absent)]


def warnings(duty: Duty, sizes: Sizes) -> tuple[str, ...]:
    duty = settle(duty)
    layout, found = Layout(duty, sizes), []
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
    if not duty.has_flange and duty.stroke > 10 * layout.guide_spacing:
        found.append("The stroke is long for the distance between the guides. Impose a stop_length if it lies level.")
    if (sizes.barrel_outside - sizes.bore) / 2 > _HEAVY_WALL:
        found.append(f"The barrel's wall is over {_HEAVY_WALL:g} mm. Its welds need a procedure qualified for that.")
    found += certificates_needed({"the": steels(layout)})
    if unused := _unused(duty, sizes):
        found.append(f"This mounting and rod end make no use of {', '.join(unused)}.")
    return tuple(found)
