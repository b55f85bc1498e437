import math

import pytest

from calcs.elements.tube import bore_stress


def test_it_is_hoop_less_radial_stress_of_lames_solution():
    # σ = A ± B/r², with no radial stress at r = 75 and -25 MPa at r = 55.
    b = 25 / (1 / 55**2 - 1 / 75**2)
    assert bore_stress(pressure=25, outside=150, bore=110) == pytest.approx(2 * b / 55**2)


def test_a_wall_that_has_vanished_fails():
    assert bore_stress(pressure=25, outside=100, bore=110) == math.inf
