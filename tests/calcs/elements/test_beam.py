import numpy as np
import pytest

from calcs.elements.beam import (
    central_deflection,
    central_deflection_with_shear,
    central_moment,
    end_patch_moment,
    greatest_moment,
    overhang_slope,
    patch_moment,
    rectangle_torsion,
    ring_load_moment,
    two_point_moment,
    web_shear,
)


@pytest.mark.parametrize(("fibre", "of_the_mean"), [(0, 1.5), (25, 1.125), (50, 0)])
def test_shear_in_a_rectangle_is_a_parabola(fibre, of_the_mean):
    assert web_shear(
        force=1000, inertia=10 * 100**3 / 12, plastic_modulus=10 * 100**2 / 4, web=10, fibre=fibre
    ) == pytest.approx(of_the_mean)


def test_a_published_platform_rail_raised_and_folded():
    places, loads = np.tile([1000.0, 1500.0, 1400.0], (2, 1)), np.tile([392.4, 392.4, 490.5], (2, 1))
    moments = greatest_moment(positions=places, loads=loads, supports=np.array([[0.0, 800.0], [0.0, 1600.0]]))
    assert tuple(moments) == pytest.approx((647460, 232990), rel=1e-4)


def test_deflection_is_the_integral_of_curvature():
    x = np.arange(0.5, 500)
    assert central_deflection(load=400, span=1000, modulus=2e5, inertia=3e4) == pytest.approx(
        sum(200 * x * x) / (2e5 * 3e4), rel=1e-5
    )


@pytest.mark.parametrize(("patch", "offset"), [(300, 40), (1000, 0), (400, 300)])
def test_patch_moments_agree_with_the_summed_shear(patch, offset):
    x = (np.arange(100_000) + 0.5) / 100
    line = ((x > offset) & (x < offset + patch)) * 5000 / patch
    reaction = (line * (1 - x / 1000)).sum() / 100
    peak = np.cumsum(reaction - np.cumsum(line) / 100).max() / 100
    assert end_patch_moment(load=5000, span=1000, patch=patch, offset=offset) == pytest.approx(peak, rel=1e-3)
    if 2 * offset + patch == 1000:
        assert patch_moment(load=5000, span=1000, patch=patch) == pytest.approx(peak, rel=1e-3)


@pytest.mark.parametrize(("ratio", "coefficient"), [(1, 0.208), (2, 0.246), (10, 0.312)])
def test_torsion_agrees_with_saint_venant(ratio, coefficient):
    assert rectangle_torsion(torque=1, long=ratio, short=1) == pytest.approx(1 / (coefficient * ratio), rel=0.05)


def test_the_slope_is_the_integral_of_the_curvature():
    from_tip = np.arange(1000) + 0.5
    assert overhang_slope(line_load=2, tip_load=300, length=1000, inertia=5e6, modulus=2e5) == pytest.approx(
        np.sum(from_tip**2 + 300 * from_tip) / 1e12, rel=1e-6
    )


def test_a_ring_load_agrees_with_many_point_loads():
    offsets = 80 * np.cos((np.arange(3600) + 0.5) * 2 * np.pi / 3600)
    at_mid_span = sum(1000 / 3600 * (150 - abs(offsets)) / 2)
    assert ring_load_moment(load=1000, span=300, ring=160) == pytest.approx(at_mid_span, rel=1e-5)


def test_two_loads_at_the_thirds_give_a_sixth_of_load_times_span():
    assert two_point_moment(load=600, span=300, inner_span=100) == pytest.approx(600 * 300 / 6)


def test_deflection_with_shear_agrees_with_virtual_work():
    x = (np.arange(4000) + 0.5) / 2
    unit_moment = np.minimum(x, 2000 - x) / 2
    work = 1000 * 2000 * np.mean(unit_moment**2 / 3e11 + 0.5**2 / 4e7)
    stiffness = {"inertia": 1.5e6, "modulus": 2e5, "shear_area": 500, "shear_modulus": 8e4}
    assert central_deflection_with_shear(load=1000, span=2000, **stiffness) == pytest.approx(work, rel=1e-6)
    assert central_moment(load=1000, span=2000) == pytest.approx(1000 * unit_moment.max(), rel=1e-3)
