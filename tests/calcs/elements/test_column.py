import math

import pytest

from calcs.elements.column import Column, critical_load
from tests.calcs.samples import PART


def test_a_slender_bar_buckles_at_eulers_load_over_its_effective_length():
    bar = Column(component=PART, area=314.16, gyration=5, length=1000, length_factor=2, strength=355, modulus=210e3)
    check = bar.buckling("bar", "Bar", load=1000, safety=2)
    assert check.capacity == pytest.approx(math.pi**2 * 210e3 * 7854 / 2000**2 / 2, rel=1e-4)
    assert check.reference == "Euler's column"


@pytest.mark.parametrize("side", [0.9999, 1.0001])
def test_the_two_curves_meet_at_half_the_yield(side):
    meeting = math.pi * math.sqrt(2 * 210e3 / 355)
    assert critical_load(area=1, slenderness=side * meeting, strength=355, modulus=210e3) == pytest.approx(177.5, 1e-3)
