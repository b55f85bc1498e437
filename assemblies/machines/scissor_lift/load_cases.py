"""The lift's load cases, on the masses and lengths of its own parts."""

from collections.abc import Iterator, Mapping

from assemblies.machines.scissor_lift.weighing import masses
from calcs.core.check import Check
from calcs.core.load_case import LoadCase
from calcs.machines.scissor_lift import Duty, Sizes
from calcs.machines.scissor_lift.load_cases import lift_cases
from calcs.machines.scissor_lift.loads import loaded
from parts.machines.scissor_lift import stack


def load_cases(duty: Duty, sizes: Sizes, checks: Mapping[str, Check]) -> Iterator[LoadCase]:
    layout = loaded(duty, sizes, masses(duty, sizes))
    joint_pins = (stack.joint_pin(layout, is_short=is_short) for is_short in (False, True))
    lengths = {pin.role: pin.form.length for pin in (*joint_pins, stack.cylinder_pin(layout), stack.end_pin(layout))}
    return lift_cases(layout, lengths, checks)
