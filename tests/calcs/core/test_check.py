import math
import pickle

import pytest

from calcs.core.check import Component
from calcs.core.term import larger, named, sqrt
from calcs.elements.beam import Beam, central_moment
from calcs.elements.cross_sections import rectangle_modulus
from calcs.elements.member import steel_member
from tests.calcs.samples import PART, stress_check

A, B, C = (named(name, value, "MPa", name) for name, value in zip("abc", (2.0, 3.0, -4.0), strict=True))


def bent_bar():
    half = named("P", named("F", 4000.0, "N", "Force") / 2, "N", "Load on one bar")
    bar = Beam(member=steel_member("bar", strength=300.0, safety=2), modulus=rectangle_modulus(width=10, depth=30))
    return bar.bending("bar.bending", "Bar: bending", moment=central_moment(load=half, span=600))


def test_a_check_prints_the_arithmetic_that_gave_its_figures():
    check = bent_bar()
    assert (check.demand, check.capacity, check.unit, check.passed) == (200, 150, "MPa", False)
    assert (check.rule, check.working) == ("M / W ≤ fy / 2", "300000 / 1500 ≤ 300 / 2")
    assert check.derivation.steps == (("P", "{F} / 2"), ("M", "{P}·{L} / 4"), ("W", "{b}·{h}² / 6"))
    assert check.derivation.symbols["P"] == ("P", "N", "Load on one bar")
    assert check.reference == "Beam theory"


def test_its_figures_are_plain_floats_and_it_passes_between_processes():
    check = pickle.loads(pickle.dumps(bent_bar()))
    assert type(check.demand) is type(check.capacity) is float
    assert (check, check.working) == (bent_bar(), bent_bar().working)


@pytest.mark.parametrize(
    ("demand", "rule"),
    [
        (A - (B - C), "a − (b − c)"),
        (A / (B * C), "a / (b·c)"),
        (A / B * C, "(a/b)·c"),
        (A / (B / C), "a / (b/c)"),
        ((A + B) ** 2 * 1 + 0, "(a + b)²"),
        (-(A + B) * abs(C), "(−(a + b))·|c|"),
        (2 * math.pi * A ** (1 / 3), "2·π·a^(1/3)"),
        (A / (2 * math.pi), "a / (2·π)"),
        (math.sqrt(3) * sqrt(larger(A, 1)), "√3·√(max(a, 1))"),
    ],
)
def test_an_expression_has_the_brackets_and_constants_that_were_typed(demand, rule):
    assert PART.stress("sample", "Sample", demand).rule == f"{rule} ≤ σa"


def test_a_negative_number_is_bracketed_in_the_working():
    assert PART.stress("sample", "Sample", C**2).working == "(-4)² ≤ 100"


def test_two_quantities_with_one_symbol_are_told_apart():
    greater = named("a", larger(A, named("a", 1.0, "MPa", "a")), "MPa", "a")
    derivation = PART.stress("sample", "Sample", 2 * greater).derivation
    assert (derivation.demand, derivation.steps) == ("2·{a3}", (("a3", "max({a}, {a2})"),))


@pytest.mark.parametrize(("demand", "capacity"), [(math.inf, 100), (math.nan, 100), (5, 0), (0, -3), (5, math.nan)])
def test_a_vanished_section_or_capacity_fails_with_finite_numbers(demand, capacity):
    assert 1 < stress_check(demand, capacity).utilisation < math.inf


def test_a_vanished_section_still_shows_its_formula():
    assert PART.direct("sample", "Sample", force=1000, area=0).working == "1000 / 0 ≤ 100"


def test_a_size_exactly_on_its_limit_passes():
    check = Component("pin").fit("pin.room", "Room", needed=0.1 + 0.2, available=0.3)
    assert (check.passed, check.is_fit, check.rule) == (True, True, "needed ≤ available")
