import io
import math

import ezdxf
import pytest
import shapely
from ezdxf.path import make_path

from calcs.errors import BuildError
from drawings.cutting import cutting_profile
from parts.features import Bottom, Holes, Pocket, Side, Stage
from parts.forms import Plate
from parts.hardware import ring
from parts.outline import circle, polygon, rectangle
from parts.part import Part
from parts.placement import MINUS_Z, X
from tests.drawings.samples import assert_extents_are_true

BLANK = rectangle(200, 100)


def contours(*features, outline=BLANK):
    data = cutting_profile(Part("plate", "Plate", Plate(outline, 10, features), "S355J2"))
    doc = ezdxf.read(io.StringIO(data.decode()))
    assert doc.units == ezdxf.units.MM
    assert all(entity.dxftype() == "CIRCLE" or entity.closed for entity in doc.modelspace())
    assert_extents_are_true(doc)
    return list(doc.modelspace())


def region(entity):
    return shapely.Polygon([point.vec2 for point in make_path(entity).flattening(0.001)])


def hole(diameter, x, **more):
    return Holes(diameter, 10, ((x, 0, 10),), MINUS_Z, **more)


@pytest.mark.parametrize("order", [1, -1])
def test_arcs_bulge_the_right_way_whichever_way_the_outline_runs(order):
    ell = polygon([(0, 0, 20), (100, 0), (100, 40), (40, 40, 10), (40, 100), (0, 100)][::order])
    (blank,) = contours(outline=ell)
    assert len(blank) == 8
    assert region(blank).area == pytest.approx(6400 - (1 - math.pi / 4) * (20**2 - 10**2), abs=0.3)


def test_a_disc_is_a_circle():
    (blank,) = contours(outline=circle(80, centre=(5, 7)))
    assert (blank.dxf.radius, blank.dxf.center) == (40, (5, 7, 0))


def test_a_machined_side_keeps_its_allowance():
    (blank,) = contours(Side(1, allowance=3))
    assert region(blank).bounds == (-100, -50, 103, 50)


def test_only_what_is_cut_right_through_is_in_the_profile():
    opening, _ = contours(
        hole(30, -60, stage=Stage.CUT),
        hole(10, -20),
        hole(10, 0, stage=Stage.AFTER_WELDING),
        Holes(10, 4, ((20, 0, 10),), MINUS_Z, Bottom.FLAT, stage=Stage.CUT),
        Holes(4, 200, ((-100, 40, 5),), X, stage=Stage.CUT),
        Pocket(rectangle(10, 10, centre=(50, 0)), 4, stage=Stage.CUT),
        Pocket(rectangle(10, 10, centre=(80, 0))),
    )
    assert (opening.dxf.radius, opening.dxf.center) == (15, (-60, 0, 0))


def test_a_hole_and_a_slot_are_cut_smaller_by_their_allowance():
    slot = Pocket(rectangle(60, 20, radius=10), stage=Stage.CUT, allowance=2)
    bore, cut, _ = contours(hole(40, -60, stage=Stage.CUT, allowance=3), slot)
    assert bore.dxf.radius == 17
    assert region(cut).area == pytest.approx(40 * 16 + math.pi * 8**2, abs=0.2)


@pytest.mark.parametrize("order", [1, -1])
def test_the_allowance_is_even_round_convex_and_concave_corners(order):
    ell = polygon([(-40, -40, 8), (40, -40, 1), (40, 0), (0, 0, 5), (0, 40), (-40, 40)][::order])
    cut, _ = contours(Pocket(ell, stage=Stage.CUT, allowance=2))
    assert region(cut).symmetric_difference(shapely.Polygon(ell.points).buffer(-2, quad_segs=32)).area < 0.5


@pytest.mark.parametrize(
    ("features", "message"),
    [
        ((hole(10, 0, stage=Stage.CUT, allowance=5),), "allowance of 5 mm is too much"),
        ((hole(10, 0, stage=Stage.CUT, allowance=6),), "allowance of 6 mm is too much"),
        ((hole(20, 95, stage=Stage.CUT),), "reaches the plate's edge"),
        ((hole(20, 0, stage=Stage.CUT), hole(20, 15, stage=Stage.CUT)), "two cut openings meet"),
    ],
)
def test_a_profile_that_cannot_be_cut_is_refused(features, message):
    with pytest.raises(BuildError, match=message):
        contours(*features)


def test_only_a_plate_has_a_profile():
    with pytest.raises(BuildError, match="Bush: only a plate"):
        cutting_profile(Part("bush", "Bush", ring(60, 40, 30), "C45"))
