"""A tie bar, small enough to solve by hand: F/(πd²/4) ≤ 100 MPa, with d from 10, 20 and 30."""

import math
from dataclasses import dataclass

import pytest

from calcs.core.check import Check
from calcs.core.errors import NoDesignError
from calcs.core.method import Method, least, solve, stride
from calcs.core.parameter import KILONEWTON, QuantityType, parameter
from calcs.elements.areas import disc_area, stress


@dataclass(frozen=True)
class Duty:
    force: float = parameter(QuantityType.FORCE, "Pull", 20e3, low=1e3, high=500e3, shown_in=KILONEWTON)
    bars: int = parameter(QuantityType.COUNT, "Bars that share it", 1, low=1, high=4)


@dataclass(frozen=True)
class Sizes:
    diameter: float = parameter(QuantityType.LENGTH, "Of a bar")


def checks(duty, sizes):
    values = {"F": duty.force / duty.bars, "A": disc_area(sizes.diameter)}
    demand = stress(values["F"], values["A"])
    return (
        Check("tension", "Tension", ("bar",), demand, 100, "MPa", "{F} / {A}", "100", values, "", ("force", "bars")),
    )


def size(duty, imposed):
    return Sizes(least(imposed, "diameter", (10, 20, 30), lambda d: checks(duty, Sizes(d))[0].passed))


BAR = Method(
    "bar", "Tie bar", "It carries a pull.", Duty, Sizes, lambda duty: duty, size, checks, lambda duty, sizes: ()
)


def test_the_least_size_that_passes_is_chosen_and_the_check_shows_its_working():
    solution = solve(BAR, Duty(), {})
    assert solution.sizes == Sizes(20)
    assert solution.checks[0].rule == "F / A ≤ 100"
    assert solution.checks[0].working == "20000 / 314.16 ≤ 100"


def test_an_imposed_size_is_judged_and_not_refused():
    solution = solve(BAR, Duty(), {"diameter": 12.5})
    assert not solution.passed
    assert solution.checks[0].utilisation == pytest.approx(20e3 / (math.pi * 6.25**2) / 100)


def test_a_refusal_names_the_nearest_value_of_each_key_that_works():
    # The largest bar carries 70.69 kN.
    with pytest.raises(NoDesignError, match=r"tension.*force = 70 kN; or bars = 3\."):
        solve(BAR, Duty(force=150e3), {})


def test_a_key_that_cannot_cure_it_is_not_offered():
    with pytest.raises(NoDesignError, match=r"work with force = 70 kN\.$"):
        solve(BAR, Duty(force=400e3), {})


@pytest.mark.parametrize(("demand", "capacity"), [(math.inf, 100), (math.nan, 100), (5, 0), (0, -3), (5, math.nan)])
def test_a_vanished_section_or_capacity_fails_with_finite_numbers(demand, capacity):
    check = Check("id", "", (), demand, capacity, "MPa", "", "", {}, "")
    assert 1 < check.utilisation < math.inf


def test_a_size_exactly_on_its_limit_passes():
    assert Check("id", "", (), 0.1 + 0.2, 0.3, "mm", "", "", {}, "").passed


@pytest.mark.parametrize("last", [0, 1, 2, 7, 20])
def test_striding_finds_what_counting_up_would(last):
    for first in range(last + 3):
        assert stride(last, lambda index, first=first: index >= first) == min(first, last)
