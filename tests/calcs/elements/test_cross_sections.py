import numpy as np
import pytest

from calcs.elements.cross_sections import (
    annulus_modulus,
    cross_drilled_modulus,
    holed_box_area,
    holed_box_modulus,
    holed_box_weak_modulus,
    round_modulus,
)


def test_a_cross_hole_takes_a_strip_out_of_a_round_bar():
    across = np.arange(-24.995, 25, 0.01)
    inertia = sum((2 * np.sqrt(25**2 - across**2)) ** 3 / 12 * 0.01 * (abs(across) > 4.5))
    assert round_modulus(diameter=50) == pytest.approx(12272, abs=1)
    assert 0.98 * inertia / 25 < cross_drilled_modulus(diameter=50, hole=9) <= inertia / 25


def test_a_holed_box_is_two_channels():
    x, y = np.meshgrid(np.arange(-69.75, 70, 0.5), np.arange(-39.75, 40, 0.5))
    whole = (abs(x) > 65) | (abs(y) > 35)
    left = whole & (abs(x) > 45)
    assert holed_box_area(area=whole.sum() / 4, wall=5, hole=90) == pytest.approx(left.sum() / 4)
    assert holed_box_modulus(inertia=(x[whole] ** 2).sum() / 4, depth=140, wall=5, hole=90) == pytest.approx(
        (x[left] ** 2).sum() / 280, rel=1e-4
    )
    weak = holed_box_weak_modulus(inertia=(y[whole] ** 2).sum() / 4, width=80, wall=5, hole=90)
    assert weak == pytest.approx((y[left] ** 2).sum() / 160, rel=1e-4)


def test_a_ring_has_the_modulus_of_its_two_circles():
    assert annulus_modulus(outside=100, inside=80) == pytest.approx((4908739 - 2010619) / 50)
