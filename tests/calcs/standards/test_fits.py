import math
from itertools import pairwise

import pytest

from calcs.errors import InputError
from calcs.standards.fits import limits, tolerance_grade
from calcs.standards.tables import rows


@pytest.mark.parametrize(
    ("size", "fit", "upper", "lower"),
    [
        (100, "H8", 0.054, 0),
        (100, "f7", -0.036, -0.071),
        (50, "H7", 0.025, 0),
        (50.01, "H7", 0.030, 0),
        (25, "g6", -0.007, -0.020),
        (25, "h11", 0, -0.130),
        (25, "js6", 0.0065, -0.0065),
        (40, "k6", 0.018, 0.002),
        (40, "k8", 0.039, 0),
        (40, "p6", 0.042, 0.026),
        (60, "r6", 0.060, 0.041),
        (70, "s6", 0.078, 0.059),
        (60, "F8", 0.076, 0.030),
        (20, "D10", 0.149, 0.065),
        (320, "e8", -0.125, -0.214),
        (630, "H8", 0.110, 0),
        (800, "f7", -0.080, -0.160),
    ],
)
def test_limits_of_iso_286(size, fit, upper, lower):
    assert limits(size, fit) == (upper, lower)


def test_a_zero_deviation_never_prints_with_a_minus():
    assert str(limits(100, "H8")[1]) == str(limits(100, "h8")[0]) == "0.0"


def test_tolerances_follow_the_formula_they_were_rounded_from():
    factors = dict(zip(range(6, 17), (10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000), strict=True))
    for over, up_to in pairwise(float(row["up_to"]) for row in rows("tolerance_grades")):
        mean = math.sqrt(over * up_to)
        unit = 0.45 * mean ** (1 / 3) + 0.001 * mean if up_to <= 500 else 0.004 * mean + 2.1
        for grade, factor in factors.items():
            assert tolerance_grade(up_to, grade) == pytest.approx(factor * unit / 1000, rel=0.1)


@pytest.mark.parametrize(
    ("size", "fit", "cause"),
    [(50, "P7", "holes are"), (50, "H", "letter and a grade"), (50, "H3", "IT5"), (2000, "H7", "1600"), (0, "H7", "0")],
)
def test_refusals_name_what_exists(size, fit, cause):
    with pytest.raises(InputError, match=cause):
        limits(size, fit)
