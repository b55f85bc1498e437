import math

import pytest

from calcs.elements.power_screw import lead_tangent, pivot_torque, raising_torque, stripping_stress


def test_a_flat_end_rubs_at_two_thirds_of_its_radius():
    assert pivot_torque(load=1000, diameter=60, friction=0.25) == pytest.approx(250 * 20)


@pytest.mark.parametrize("length", [0, -1])
def test_no_engagement_fails(length):
    assert stripping_stress(load=1000, diameter=20, length=length, fullness=0.87, sharing=0.55) == math.inf


def test_without_friction_a_turn_does_the_work_of_lifting_one_pitch():
    torque = raising_torque(load=5000, mean_radius=20, lead=lead_tangent(pitch=6, mean_radius=20), friction=0)
    assert torque * math.tau == pytest.approx(5000 * 6)


def test_friction_adds_its_angle_to_the_lead_angle():
    slope = math.atan(0.05) + math.atan(0.15)
    assert raising_torque(load=5000, mean_radius=20, lead=0.05, friction=0.15) == pytest.approx(1e5 * math.tan(slope))
