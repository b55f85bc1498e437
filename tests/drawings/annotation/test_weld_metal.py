import pytest

from assemblies.machines.cylinder import MACHINE, model
from assemblies.numbering import index_parts
from calcs.core.solving import solve
from calcs.machines.cylinder import Duty
from drawings.drafting import plan_of
from drawings.primitives import Hatch


def test_each_groove_in_a_section_is_filled_alike_on_both_sides():
    solution = solve(MACHINE, Duty(force=135e3, stroke=420, pressure=18, mounting="clevis"), {})
    cylinder = model(solution.duty, solution.sizes)
    numbers = index_parts(cylinder, "CY")
    section = plan_of(numbers.entries[0], numbers, cylinder).sheet_groups[0].panels[0]
    areas = sorted(mark.area.area for mark in section.marks if isinstance(mark, Hatch) and mark.angle == 135)
    assert len(areas) == 6  # of the cap, the head and the lug
    assert areas[::2] == pytest.approx(areas[1::2], rel=0.02)
