import pytest

from calcs.elements.built_up_section import ribbed


def test_an_i_section_is_a_rectangle_less_its_voids():
    section = ribbed(width=100, thickness=10, web=8, web_depth=180, cover=10)
    inertia = (100 * 200**3 - 92 * 180**3) / 12
    assert section[1:] == pytest.approx((3440, 100, inertia, inertia / 100))


def test_a_plain_bar_has_half_as_much_shear_again_in_its_middle():
    section = ribbed(width=10, thickness=50, web=10, web_depth=50)
    assert (section.neck_shear(1000), section.modulus) == pytest.approx((1.5, 10 * 100**2 / 6))
