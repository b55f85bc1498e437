import math

import pytest

from calcs.elements.tube import bore_stress, flat_end_wall_stress, wall_to_end_stiffness


def test_it_is_hoop_less_radial_stress_of_lames_solution():
    # σ = A ± B/r², with no radial stress at r = 75 and -25 MPa at r = 55.
    b = 25 / (1 / 55**2 - 1 / 75**2)
    assert bore_stress(pressure=25, outside=150, bore=110) == pytest.approx(2 * b / 55**2)


def test_a_wall_that_has_vanished_fails():
    assert bore_stress(pressure=25, outside=100, bore=110) == math.inf


def test_the_stiffness_ratio_is_that_of_a_shells_edge_and_a_discs_rim():
    radius, wall, end, nu = 100, 8, 40, 0.3
    beta = (3 * (1 - nu**2)) ** 0.25 / math.sqrt((radius + wall / 2) * wall)
    shell, disc = 2 * beta * wall**3, (1 + nu) * end**3 / radius
    assert wall_to_end_stiffness(bore=200, wall=wall, end_thickness=end) == pytest.approx(shell / disc, rel=0.02)


def test_a_thin_wall_on_a_rigid_end_is_stressed_as_shell_theory_says():
    # A built-in shell with closed ends: 3·(1 - ν/2)/√(3·(1 - ν²)) = 1.543 of the hoop stress, and half of it in pull.
    hoop = 2 * 360 / (2 * 2)
    assert flat_end_wall_stress(pressure=2, bore=360, wall=2, stiffness_ratio=0) == pytest.approx(2.043 * hoop, 0.01)


def test_a_limp_end_passes_on_the_whole_moment_of_a_clamped_disc():
    rigid, limp = (flat_end_wall_stress(pressure=2, bore=100, wall=10, stiffness_ratio=ratio) for ratio in (0, 1e9))
    assert limp - rigid == pytest.approx(6 * (2 * 50**2 / 8) / 10**2)
