import pytest

from calcs.core.check import Component
from calcs.elements.bolted_joint import BoltedJoint, outer_screw_load, screw_torque
from calcs.standards.threads import metric

JOINT = BoltedJoint(id="lid", name="Lid screws", screws=Component("screw"), thread=metric(16), load=50e3)


def test_an_m16_worked_from_its_stress_area_of_157():
    opening, strength, fatigue = JOINT.checks()
    assert [check.id for check in (opening, strength, fatigue)] == ["lid.opening", "lid.strength", "lid.fatigue"]
    assert (opening.demand, opening.capacity) == pytest.approx((50e3, 70650), rel=0.003)
    assert (strength.demand, strength.capacity) == pytest.approx((113910, 141300), rel=0.003)
    assert (fatigue.demand, fatigue.capacity) == pytest.approx((31.85, 38.52), rel=0.003)
    assert JOINT.grip(count=4) == pytest.approx(0.2 * 4 * 70650, rel=0.003)
    assert screw_torque(metric(16)) == 250


def test_its_head_of_24_bears_round_a_hole_of_17_5():
    assert JOINT.seat(strength=355).demand == pytest.approx((98910 + 10000) / 211.86, rel=0.003)


def test_screws_in_proportion_to_their_levers_balance_the_moment():
    levers = (50, 200, 350)
    outer = outer_screw_load(moment=6e7, lever=350, squares=sum(lever**2 for lever in levers), screws_per_row=2)
    assert sum(2 * outer * lever / 350 * lever for lever in levers) == pytest.approx(6e7)
