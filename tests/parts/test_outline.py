import math

import pytest

from parts.outline import Arc, circle, hexagon, mirrored_polygon, polygon, rectangle


def test_roundings_that_meet_become_one_arc():
    (ring,) = circle(50, centre=(3, 4)).segments
    assert (ring.is_circle, ring.radius, ring.centre) == (True, 25, pytest.approx((3, 4)))
    slot = rectangle(100, 40, radius=20)
    assert [abs(arc.sweep) for arc in slot.segments if isinstance(arc, Arc)] == pytest.approx([math.pi, math.pi])
    assert slot.area == pytest.approx(60 * 40 + math.pi * 400)
    assert slot.bounds == ((-50, -20), (50, 20))


def test_a_hexagon_has_its_area():
    assert hexagon(24).area == pytest.approx(math.sqrt(3) / 2 * 24**2)


def test_a_circle_revolves_into_a_torus():
    assert circle(10, centre=(30, 0)).revolved_volume == pytest.approx(2 * math.pi**2 * 30 * 25)


@pytest.mark.parametrize("way", [1, -1])
def test_an_allowance_adds_metal_whichever_way_the_outline_runs(way):
    outline = polygon([(0, 0), (100, 0), (100, 50), (0, 50)][::way])
    assert outline.grown({1: 3}).bounds == ((0, 0), (103, 50))


def test_an_outline_shrunk_to_nothing_can_still_be_grown():
    assert rectangle(1e-7, 1e-7).grown({0: 3}).area == 0


def test_a_mirrored_polygon_keeps_its_rounded_corners_on_both_sides():
    outline = mirrored_polygon([(10, 0), (10, 30, 4)])
    assert outline.bounds == ((-10, 0), (10, 30))
    assert outline.area == pytest.approx(20 * 30 - 2 * (4**2 - math.pi * 4**2 / 4))
