import numpy as np
import pytest

from calcs.elements.twisted_channel import ThinChannel, bimoment

UPE_120 = ThinChannel(depth=112, breadth=57.5, web=5, flange=8)


def test_a_channel_agrees_with_summed_sectorial_areas():
    depth, breadth, web, flange = vars(UPE_120).values()
    share, centre = (np.arange(2000) + 0.5) / 2000, UPE_120.shear_centre
    height = np.concatenate([share * depth / 2, np.full(2000, depth / 2)])
    swept = np.concatenate([centre * share * depth / 2, (centre - share * breadth) * depth / 2])
    areas = 2 * np.repeat([web * depth / 2, flange * breadth], 2000) / 2000
    assert sum(swept * height * areas) == pytest.approx(0, abs=1e-5 * sum(abs(swept) * height * areas))
    assert UPE_120.warping_constant == pytest.approx(sum(swept**2 * areas), rel=1e-5)
    assert UPE_120.warping_modulus == pytest.approx(sum(swept**2 * areas) / abs(swept).max(), rel=1e-3)


def test_a_long_span_forgets_its_ends():
    assert bimoment(torque=1e5, span=1e5, torsion_constant=2.6e4, warping_constant=1e8) == pytest.approx(1e5 * 100 / 2)


def test_an_open_section_twists_as_its_walls_laid_flat():
    assert ThinChannel(depth=100, breadth=50, web=3, flange=3).torsion_constant == pytest.approx(200 * 27 / 3)
