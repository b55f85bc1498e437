import math

import numpy as np
import pytest

from calcs.elements.pin_joint import PinJoint, pin_deflection
from tests.calcs.samples import PART

JOINT = PinJoint(diameter=20)  # 314.16 mm² and 785.4 mm³


def test_deflection_agrees_with_virtual_work():
    lever, span, diameter, modulus = 70.0, 720.0, 45.0, 210e3
    x = np.linspace(0, span / 2, 200_001)
    area, inertia = math.pi * diameter**2 / 4, math.pi * diameter**4 / 64
    bending = 2 * np.trapezoid(np.minimum(x, lever) * x / 2, x) / (modulus * inertia)
    shear = 2 * lever / 2 / (0.886 * area * modulus / 2.6)
    found = pin_deflection(load=1, lever=lever, span=span, diameter=diameter, modulus=modulus)
    assert found == pytest.approx(bending + shear, rel=1e-4)


def test_a_pin_in_bending_with_and_without_its_shear():
    alone, both = (
        JOINT.bending("pin", "Pin", pin=PART, load=7854, lever=10, with_shear=each) for each in (False, True)
    )
    assert (alone.demand, both.demand) == pytest.approx((100, math.sqrt(100**2 + 3 * 25**2)), rel=1e-4)


def test_a_hub_of_twice_the_pin_has_eight_thirds_of_its_pressure():
    assert JOINT.hub("hub", "Hub", hub=PART, force=18_000, outside=40, width=30).demand == pytest.approx(80)
