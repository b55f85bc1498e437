"""Every check of a frame press, in the order that its report gives them, and its warnings."""

from calcs.core.check import Check, judged
from calcs.hydraulics.checks import unit_checks
from calcs.machines import cylinder
from calcs.machines.frame_press import checks_frame as frame
from calcs.machines.frame_press import checks_ram as ram
from calcs.machines.frame_press.duty import Duty
from calcs.machines.frame_press.layout import layout_of
from calcs.machines.frame_press.power import demand
from calcs.machines.frame_press.ram import ROLE
from calcs.machines.frame_press.sizes import Sizes
from calcs.machines.frame_press.strength import steels
from calcs.standards.steel import certificates_needed

_JUDGES = (
    *(frame.beam_strength, frame.beam_stiffness, frame.stiffeners, frame.post, frame.block_bearing, frame.block_welds),
    *(frame.end_screws, frame.end_screw_room, frame.diaphragm, frame.web_welds, frame.weldable),
    *(ram.saddle, ram.saddle_holes, ram.seat_screws, ram.bolster, ram.table),
    *(ram.coupling_screws, ram.split_ring, ram.ring_lip, ram.travel, frame.spacing, frame.span, frame.bed_height),
)
_CYLINDER_REMEDIES = ("approach_speed", "pressure", "force")


def checks(duty: Duty, sizes: Sizes) -> tuple[Check, ...]:
    press = layout_of(duty, sizes)
    return (
        *judged(press, _JUDGES),
        *cylinder.checks(press.ram.duty, press.ram.sizes, ROLE, _CYLINDER_REMEDIES),
        *unit_checks(demand(press), sizes),
    )


def warnings(duty: Duty, sizes: Sizes) -> tuple[str, ...]:
    press = layout_of(duty, sizes)
    own, of_cylinder = steels(press), press.ram.steels
    return tuple(certificates_needed({"the": own, "the cylinder's": of_cylinder}))
