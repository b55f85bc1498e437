import numpy as np
import pint
import pytest

from calcs.elements.ribbed_plates import (
    bar_modulus,
    bar_torsion,
    end_patch_moment,
    neck_shear,
    panel_stress,
    patch_moment,
    ring_plate_stress,
    stacked,
)

UNITS = pint.UnitRegistry()
MM, N = UNITS.mm, UNITS.N


def test_an_i_section_is_a_rectangle_less_its_voids():
    section = stacked((100, 10), (8, 180), (100, 10))
    inertia = (100 * 200**3 - 92 * 180**3) / 12
    assert section == pytest.approx((3440, 100, inertia, inertia / 100))


def test_a_plain_bar_has_half_as_much_shear_again_in_its_middle():
    assert neck_shear(1000, (10, 50), (10, 50)) == pytest.approx(1.5)
    assert stacked((10, 50), (10, 50)).modulus == pytest.approx(bar_modulus(10, 100))


@pytest.mark.parametrize(("patch", "offset"), [(300, 40), (1000, 0), (400, 300)])
def test_patch_moments_agree_with_the_summed_shear(patch, offset):
    x = (np.arange(100_000) + 0.5) / 100
    line = ((x > offset) & (x < offset + patch)) * 5000 / patch
    reaction = (line * (1 - x / 1000)).sum() / 100
    peak = np.cumsum(reaction - np.cumsum(line) / 100).max() / 100
    assert end_patch_moment(5000, 1000, patch, offset) == pytest.approx(peak, rel=1e-3)
    if 2 * offset + patch == 1000:
        assert patch_moment(5000, 1000, patch) == pytest.approx(peak, rel=1e-3)


@pytest.mark.parametrize(("ratio", "coefficient"), [(1, 0.208), (2, 0.246), (10, 0.312)])
def test_torsion_agrees_with_saint_venant(ratio, coefficient):
    assert bar_torsion(1, ratio, 1) == pytest.approx(1 / (coefficient * ratio), rel=0.05)


def test_dimensions():
    flange, web = (100 * MM, 10 * MM), (8 * MM, 90 * MM)
    stresses = (
        neck_shear(1 * N, flange, web),
        patch_moment(1 * N, 90 * MM, 10 * MM) / stacked(flange, web).modulus,
        end_patch_moment(1 * N, 90 * MM, 10 * MM, 5 * MM) / bar_modulus(*web),
        bar_torsion(1 * N * MM, *flange),
    )
    assert all(stress.check("[pressure]") for stress in stresses)


def test_a_ring_of_twice_the_size_has_a_quarter_of_the_stress():
    sizes = np.array([220, 95, 180, 110, 50])
    assert ring_plate_stress(1e5, *2 * sizes) == pytest.approx(ring_plate_stress(1e5, *sizes) / 4)


def test_a_square_panel_and_a_long_one_agree_with_the_series_solution():
    # Timoshenko's moments at the middle, for ν = 0.3: 0.0479 q a² and 0.125 q a².
    assert panel_stress(1, 100, 100, 1) == pytest.approx(6 * 0.0479 * 100**2, rel=0.01)
    assert panel_stress(1, 100, 1e5, 1) == pytest.approx(6 * 0.125 * 100**2, rel=0.01)
    assert panel_stress(5 * N / MM**2, 100 * MM, 200 * MM, 4 * MM).check("[pressure]")
