import math

from calcs.core.check import Component
from ramwright.number_format import demand_and_limit, ratio
from tests.calcs.samples import stress_check


def test_the_stand_ins_for_no_metal_and_no_room_are_not_printed():
    no_metal = stress_check(math.inf, 118.3, "wall")
    no_room = Component("").fit("groove", "", needed=12, available=-3)
    assert demand_and_limit(no_metal) == ("∞", "118.3")
    assert demand_and_limit(no_room) == ("12", "0")
    assert ratio(no_metal.utilisation, 2) == "off scale"
    assert no_room.verdict == "groove: 12 against a limit of 0 mm"


def test_a_failure_never_rounds_down_to_one():
    assert [ratio(each, 3) for each in (0.9999, 1, 1.0001, 1.25)] == ["1.000", "1.000", "1.001", "1.250"]
    assert ratio(1.004, 2) == "1.01"
