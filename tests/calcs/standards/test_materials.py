import math

import pytest

from calcs.errors import InputError
from calcs.standards.materials import grades, is_certified, material, yield_strength


@pytest.mark.parametrize(
    ("name", "size", "flat", "strength"),
    [
        ("S235", 20, False, 225),
        ("S275", 70, False, 245),
        ("S355", 16, False, 355),
        ("S355", 16.1, False, 345),
        ("S355", 50, True, 335),
        ("S690QL", 75, True, 650),
        ("C45", 80, True, 305),
        ("42CrMo4", 48, False, 650),
        ("42CrMo4", 70, True, 550),
        ("30CrNiMo8", 40, False, 1050),
        ("30CrNiMo8", 40, True, 900),
        ("30CrNiMo8", 250, False, 700),
        ("AISI 1040 CD", 52, False, 605.6),
        ("AISI 1045 QT", 25.4, False, 785),
        ("AISI 1045 QT", 53.97, False, 455),
    ],
)
def test_published_yields(name, size, flat, strength):
    assert yield_strength(name, size, flat=flat) == strength


@pytest.mark.parametrize("name", grades())
def test_yield_exists_at_any_size_and_never_rises_with_it(name):
    sizes = [*range(1, 800), 1e6]
    rounds = [yield_strength(name, size) for size in sizes]
    assert rounds == sorted(rounds, reverse=True)
    assert all(0 < yield_strength(name, size, flat=True) <= limit for size, limit in zip(sizes, rounds, strict=True))


def test_sizes_beyond_a_standard_and_typical_values_are_not_certified():
    assert is_certified("42CrMo4", 250)
    assert not is_certified("42CrMo4", 251)
    assert not is_certified("42CrMo4", 200, flat=True)
    assert not is_certified("AISI 1045 QT", 20)


@pytest.mark.parametrize(
    ("spelling", "name"),
    [
        ("s355 jr", "S355"),
        ("S355J2+N", "S355"),
        ("St-52", "S355"),
        ("S355J2H", "S355J2H"),
        ("42crmo4+QT", "42CrMo4"),
        (" C45 +N ", "C45"),
        ("aisi1040cd", "AISI 1040 CD"),
    ],
)
def test_trade_spellings(spelling, name):
    assert material(spelling).name == name


@pytest.mark.parametrize("name", grades())
def test_a_grade_is_found_by_its_name_and_by_its_designation(name):
    assert material(material(name).designation).name == name


def test_designation_and_density():
    assert material("42CrMo4").designation == "42CrMo4 +QT, EN ISO 683-2"
    assert material("S355").designation == "S355J2, EN 10025-2"
    assert material("S355").density == 7850


@pytest.mark.parametrize("name", ["42CrMo4+A", "42CrMo4 +N", "AISI 1045", "mild steel", ""])
def test_another_grade_or_condition_never_borrows_a_yield(name):
    with pytest.raises(InputError, match=r"42CrMo4 \+QT"):
        yield_strength(name, 50)


def test_a_size_that_is_no_number_is_refused():
    with pytest.raises(InputError, match="must be a number"):
        yield_strength("S355", math.nan)
