import math

import numpy as np
import pytest

from calcs.elements.plate import (
    clamped_disc_stress,
    flange_stress,
    overhung_ring_stress,
    panel_stress,
    patch_sag,
    patch_stress,
    punched_slab_stress,
    strip_sag,
)

RIGIDITY = 210e3 * 4**3 / (12 * (1 - 0.3**2))


def test_an_even_pressure_bends_it_as_a_wide_beam():
    assert strip_sag(pressure=0.01, span=350, thickness=4, modulus=210e3) == pytest.approx(
        5 * 0.01 * 350**4 / (384 * RIGIDITY), rel=0.002
    )


def test_a_point_load_agrees_with_the_series_for_an_endless_strip():
    series = sum(1 / term**3 for term in range(1, 200, 2)) / (2 * math.pi**3)
    assert patch_sag(load=785, span=350, thickness=4, modulus=210e3) == pytest.approx(
        series * 785 * 350**2 / RIGIDITY, rel=0.002
    )


def test_a_square_panel_and_a_long_one_agree_with_the_series_solution():
    # Timoshenko's moments at the middle, for ν = 0.3: 0.0479 q a² and 0.125 q a².
    assert panel_stress(pressure=1, short=100, long=100, thickness=1) == pytest.approx(6 * 0.0479 * 100**2, rel=0.01)
    assert panel_stress(pressure=1, short=100, long=1e5, thickness=1) == pytest.approx(6 * 0.125 * 100**2, rel=0.01)


def test_a_clamped_disc_has_a_rim_moment_of_an_eighth():
    assert clamped_disc_stress(pressure=10, diameter=100, thickness=8) == pytest.approx(6 * (10 * 50**2 / 8) / 8**2)


def test_an_overhung_ring_agrees_with_summed_strips():
    radii = 110 + (np.arange(5000) + 0.5) * 0.01
    moment = sum(25 * radii * (radii - 110) * 0.01) / 110
    assert overhung_ring_stress(pressure=25, outside=320, hub=220, thickness=20) == pytest.approx(
        6 * moment / 20**2, rel=1e-6
    )


def test_a_flange_is_a_cantilever_as_wide_as_its_root():
    assert flange_stress(force=1000, lever=15, root=100 / math.pi, thickness=6) == pytest.approx(
        1000 * 15 / (100 * 6**2 / 6)
    )


@pytest.mark.parametrize(("patch", "tolerance"), [(50, 0.005), (220, 0.02)])
def test_a_patch_on_a_strip_agrees_with_naviers_series(patch, tolerance):
    span, length = 500, 3000
    across, along = np.meshgrid(np.arange(1, 120, 2) * np.pi / span, np.arange(1, 720, 2) * np.pi / length)
    wave, angles = np.hypot(across, along), (np.arange(64) + 0.5) * np.pi / 64
    over_the_patch = 2 * np.mean(np.cos(wave[..., None] * patch / 2 * np.cos(angles)) * np.sin(angles) ** 2, axis=-1)
    moment = 4 / (span * length) * np.sum(over_the_patch * (across**2 + 0.3 * along**2) / wave**4)
    assert patch_stress(load=1e6, span=span, patch=patch, thickness=100) == pytest.approx(
        6e6 * moment / 100**2, rel=tolerance
    )


def test_a_slab_under_a_punch_by_statics():
    moment = 5e5 * (400 / 4 - 100 / 4)
    assert punched_slab_stress(load=1e6, width=400, punch=100, thickness=50) == pytest.approx(
        moment / (400 * 50**2 / 6)
    )
