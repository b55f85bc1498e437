import pytest

from calcs.standards.cylinders import bores
from calcs.standards.seals import Housing, housings
from calcs.standards.stock import chrome_bars
from calcs.standards.tensile import tensile_strength


@pytest.mark.parametrize(("diameter", "seal"), [(50, (5, 8)), (56, (7.5, 12.5)), (200, (10, 16)), (900, (15, 25))])
def test_a_class_includes_its_upper_diameter(diameter, seal):
    assert housings(diameter).seal == Housing(*seal)


@pytest.mark.parametrize("bore", bores())
def test_an_o_ring_is_squeezed_by_15_to_25_percent(bore):
    found = housings(bore)
    assert 0.15 < 1 - found.o_ring.depth / found.o_ring_section < 0.25


def test_every_bore_has_a_rod_of_half_to_three_quarters_of_it():
    assert all(any(0.5 <= rod / bore <= 0.75 for rod in chrome_bars()) for bore in bores())


def test_a_grade_without_a_row_gets_the_least_margin():
    assert tensile_strength("E355", 355) == 490
    assert tensile_strength("S690QL", 690) == 770
