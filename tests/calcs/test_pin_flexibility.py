import math

import numpy as np
import pytest

from calcs.elements.pinned_beams import pin_flexibility
from ramwright import check, load_spec


def test_it_agrees_with_virtual_work():
    lever, span, diameter, modulus = 70.0, 720.0, 45.0, 210e3
    x = np.linspace(0, span / 2, 200_001)
    area, inertia = math.pi * diameter**2 / 4, math.pi * diameter**4 / 64
    bending = 2 * np.trapezoid(np.minimum(x, lever) * x / 2, x) / (modulus * inertia)
    shear = 2 * lever / 2 / (0.886 * area * modulus / 2.6)
    assert pin_flexibility(lever, span, diameter, modulus) == pytest.approx(bending + shear, rel=1e-4)


def test_a_thin_end_pin_fails_on_deflection_before_strength():
    duty = {"stages": 2, "lift_height": "2700 mm", "safety_factor": 2, "sizes.joint_pin_diameter": "45 mm"}
    passed = {each.id: each.passed for each in check(load_spec("scissor-lift", duty)).checks}
    assert passed["end_pin.bending"]
    assert not passed["end_pin.deflection"]
