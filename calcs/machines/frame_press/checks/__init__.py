"""Every check of a frame press, in the order that its report gives them, and its warnings."""

from calcs.core.check import Check, run_checks
from calcs.hydraulics.checks import unit_checks
from calcs.machines import cylinder
from calcs.machines.frame_press.checks import frame, ram
from calcs.machines.frame_press.duty import Duty
from calcs.machines.frame_press.geometry import layout_of
from calcs.machines.frame_press.power import demand
from calcs.machines.frame_press.ram import ROLE
from calcs.machines.frame_press.sizes import Sizes
from calcs.machines.frame_press.steel import steels
from calcs.standards.steel import certificates_needed

_GROUPS = (
    *(frame.beam_strength, frame.beam_stiffness, frame.stiffeners, frame.post, frame.block_bearing, frame.block_welds),
    *(frame.end_screws, frame.end_screw_room, frame.diaphragm, frame.web_welds, frame.weldable),
    *(ram.saddle, ram.saddle_holes, ram.seat_screws, ram.bolster, ram.table),
    *(ram.coupling_screws, ram.split_ring, ram.ring_lip, ram.travel, frame.spacing, frame.span, frame.bed_height),
)
_CYLINDER_REMEDIES = ("approach_speed", "pressure", "force")


def all_checks(duty: Duty, sizes: Sizes) -> tuple[Check, ...]:
    press = layout_of(duty, sizes)
    return (
        *run_checks(press, _GROUPS),
        *cylinder.all_checks(press.ram.duty, press.ram.sizes, ROLE, _CYLINDER_REMEDIES),
        *unit_checks(demand(press), sizes),
    )


def warnings(duty: Duty, sizes: Sizes) -> tuple[str, ...]:
    press = layout_of(duty, sizes)
    return tuple(certificates_needed({"the": steels(press), "the cylinder's": press.ram.steels}))
