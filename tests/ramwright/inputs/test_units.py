import pint
import pytest

from calcs.core.parameter import QuantityType
from ramwright.inputs import units


@pytest.fixture(scope="module")
def size_in_pint():
    registry = pint.UnitRegistry()
    registry.define("mm2 = mm ** 2")
    registry.define("cm3 = cm ** 3")
    return lambda name, kind: pytest.approx(registry.Quantity(1.0, name).to(kind.unit).magnitude, rel=1e-14)


def test_every_spelling_has_the_size_that_pints_own_definitions_give(size_in_pint):
    for kind, table in units.SPELLINGS.items():
        for name, spellings in table.items():
            expected = size_in_pint(name, kind)
            for spelling in spellings.split():
                assert units.unit_size(spelling, kind) == expected, spelling


def test_the_unit_of_the_calculations_has_a_size_of_one():
    assert {units.unit_size(kind.unit, kind) for kind in units.SPELLINGS} == {1}


@pytest.mark.parametrize(
    ("spelling", "kind", "size"),
    [
        ("m3/h", QuantityType.FLOW, 1000 / 60),
        ("L/s", QuantityType.FLOW, 60),
        ("cc/rev", QuantityType.DISPLACEMENT, 1),
        ("gal", QuantityType.VOLUME, None),
    ],
)
def test_volumes_per_time_and_per_turn_and_a_gallon_that_does_not_say_which(spelling, kind, size):
    assert units.unit_size(spelling, kind) == pytest.approx(size)
