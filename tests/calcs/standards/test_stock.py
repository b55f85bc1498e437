import pytest

from calcs.standards.stock import (
    chrome_bars,
    plate_thicknesses,
    round_bars,
    tube_for,
    tube_or_forging,
    tubes,
)


@pytest.mark.parametrize(
    ("series", "member"),
    [(plate_thicknesses, 300), (round_bars, 600), (chrome_bars, 56), (tubes, (711, 100))],
)
def test_series_rise_without_repeats(series, member):
    assert list(series()) == sorted(set(series()))
    assert member in series()


def test_tube_for_takes_the_lightest_that_holds_the_ring():
    assert tube_for(168.3, 128.3) == (168.3, 20)
    assert tube_for(168.3, 128.2) == (168.3, 22.2)
    assert tube_for(168.4, 128.3) == (177.8, 25)


@pytest.mark.parametrize(("outside", "bore"), [(720, 600), (200, 20)])
def test_no_tube_is_that_large_or_that_thick(outside, bore):
    assert tube_for(outside, bore) is None


def test_a_ring_beyond_the_listed_tubes_is_forged_hollow():
    assert tube_or_forging(155, 106) == (159, 28)
    assert tube_or_forging(767, 439) == (770, 170)
