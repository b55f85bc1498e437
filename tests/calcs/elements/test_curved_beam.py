import numpy as np
import pytest

from calcs.elements.curved_beam import inner_corner_stress, neutral_radius


def test_the_neutral_radius_is_the_area_over_its_integral_in_one_over_r():
    radii = np.linspace(50, 280, 20001)
    assert neutral_radius(inner_radius=50, depth=230) == pytest.approx(230 / np.trapezoid(1 / radii, radii))


def test_the_corner_stress_belongs_to_a_hyperbolic_field_in_equilibrium_with_the_load():
    load, throat, thickness, depth, inner = 294e3, 105, 50, 230, 50
    radii = np.linspace(inner, inner + depth, 20001)
    # σ = c0 + c1/r must add up to the load, acting `throat` inside the inner edge.
    fields, arm = np.array([np.ones_like(radii), 1 / radii]), radii - inner + throat
    sums = thickness * np.array([np.trapezoid(fields, radii), np.trapezoid(fields * arm, radii)])
    bending = np.linalg.solve(sums, [0, -load * (throat + depth / 2)]) @ fields[:, 0]
    expected = load / (thickness * depth) + bending
    assert inner_corner_stress(
        load=load, throat=throat, thickness=thickness, depth=depth, inner_radius=inner
    ) == pytest.approx(expected)


@pytest.mark.parametrize("radius", [1e5, 1e12])
def test_a_gentle_corner_is_a_straight_back(radius):
    # 1000/200 + 1000 × 50/(10 × 20²/6)
    assert inner_corner_stress(load=1000, throat=40, thickness=10, depth=20, inner_radius=radius) == pytest.approx(
        80, rel=1e-3
    )
