import pytest

from calcs.core.fatigue import normal_stress_range, shear_stress_range, soderberg_usage


def test_a_point_on_soderbergs_line_uses_all_of_it():
    # Mean and amplitude of 120 lie on the line from 300 on one axis to 200 on the other.
    assert soderberg_usage(peak=240, strength=300, endurance=200) == pytest.approx(1)
    assert soderberg_usage(peak=240, strength=300, endurance=400, notch_factor=2) == pytest.approx(1)


def test_the_lines_pass_through_the_limits_of_en_1993_1_9():
    # Its constant-amplitude limit is 0.737 of the category at 5 million cycles; its shear cut-off 0.457 at 100 million.
    assert 1.15 * normal_stress_range(category=80, cycles=5e6) == pytest.approx(0.737 * 80, rel=1e-3)
    assert 1.15 * shear_stress_range(category=80, cycles=1e8) == pytest.approx(0.457 * 80, rel=1e-3)
