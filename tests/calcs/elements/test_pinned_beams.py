import numpy as np
import pint
import pytest

from calcs.elements.pinned_beams import (
    greatest_moment,
    holed_area,
    holed_modulus,
    holed_weak_modulus,
    midspan_deflection,
    ring_modulus,
    round_modulus,
)


def test_a_published_platform_rail_raised_and_folded():
    places, loads = np.tile([1000.0, 1500.0, 1400.0], (2, 1)), np.tile([392.4, 392.4, 490.5], (2, 1))
    moments = greatest_moment(places, loads, np.array([[0.0, 800.0], [0.0, 1600.0]]))
    assert tuple(moments) == pytest.approx((647460, 232990), rel=1e-4)


def test_deflection_is_the_integral_of_curvature():
    x = np.arange(0.5, 500)
    assert midspan_deflection(400, 1000, 2e5, 3e4) == pytest.approx(sum(200 * x * x) / (2e5 * 3e4), rel=1e-5)


def test_a_cross_hole_takes_a_strip_out_of_a_round_bar():
    across = np.arange(-24.995, 25, 0.01)
    inertia = sum((2 * np.sqrt(25**2 - across**2)) ** 3 / 12 * 0.01 * (abs(across) > 4.5))
    assert round_modulus(50) == pytest.approx(12272, abs=1)
    assert 0.98 * inertia / 25 < round_modulus(50, 9) <= inertia / 25


def test_a_holed_box_is_two_channels():
    x, y = np.meshgrid(np.arange(-69.75, 70, 0.5), np.arange(-39.75, 40, 0.5))
    whole = (abs(x) > 65) | (abs(y) > 35)
    left = whole & (abs(x) > 45)
    assert holed_area(whole.sum() / 4, 5, 90) == pytest.approx(left.sum() / 4)
    assert holed_modulus((x[whole] ** 2).sum() / 4, 140, 5, 90) == pytest.approx((x[left] ** 2).sum() / 280, rel=1e-4)
    weak = holed_weak_modulus((y[whole] ** 2).sum() / 4, 80, 5, 90)
    assert weak == pytest.approx((y[left] ** 2).sum() / 160, rel=1e-4)


def test_units():
    units = pint.get_application_registry()
    mm, cm = units.mm, units.cm
    assert midspan_deflection(48 * units.kN, 1 * units.m, 200 * units.GPa, 500 * cm**4).m_as("mm") == pytest.approx(1)
    assert round_modulus(5 * cm, 9 * mm).m_as("mm**3") == pytest.approx(round_modulus(50, 9))
    assert holed_area(20 * cm**2, 5 * mm, 9 * cm).m_as("mm**2") == pytest.approx(1100)
    for modulus in (holed_modulus, holed_weak_modulus):
        assert modulus(500 * cm**4, 14 * cm, 5 * mm, 9 * cm).m_as("mm**3") == pytest.approx(modulus(5e6, 140, 5, 90))


def test_a_ring_has_the_modulus_of_its_two_circles():
    assert ring_modulus(100, 80) == pytest.approx((4908739 - 2010619) / 50)
