import math

import pytest

from calcs.errors import InputError
from calcs.standards.tables import rows
from calcs.standards.threads import (
    Relief,
    coarse_series,
    metric,
    pipe,
    relief,
    rod_end_series,
    runout,
    unified,
    whitworth,
    whitworth_series,
)


@pytest.mark.parametrize(("major", "area"), [(6, 20.1), (12, 84.3), (20, 245), (36, 817), (42, 1121), (64, 2676)])
def test_stress_areas_of_iso_898(major, area):
    assert metric(major).stress_area == pytest.approx(area, rel=0.002)


def test_diameters_of_m12():
    thread = metric(12)
    assert (thread.pitch_diameter, thread.root) == pytest.approx((10.863, 9.853), abs=0.0005)
    assert (thread.minor, thread.tap_drill, thread.flank_angle) == (10.11, 10.2, 60)


@pytest.mark.parametrize(("major", "root"), [(31.75, 27.10), (53.97, 46.74), (76.2, 66.91), (101.6, 90.76)])
def test_whitworth_roots(major, root):
    assert whitworth(major).root == pytest.approx(root, abs=0.01)
    assert whitworth(major) in whitworth_series()


def test_pipe_and_unified_figures():
    assert (pipe("G3/8").minor, pipe("G3/8").tap_drill, pipe("G3/8").flank_angle) == (14.95, 15.25, 55)
    assert unified(1, 8).stress_area == pytest.approx(0.606 * 25.4**2, rel=0.001)


@pytest.mark.parametrize(
    ("thread", "inside", "callout"),
    [
        (metric(12), True, "M12-6H"),
        (metric(24, 3), False, "M24-6g"),
        (metric(12, 1.25), False, "M12×1.25-6g"),
        (metric(48), False, "M48×5-6g"),
        (metric(13), True, "M13×1.75-6H"),
        (metric(330), True, "M330×6-6H"),
        (whitworth(53.97), False, "2 1/8-4.5 BSW medium class"),
        (whitworth(25.4), True, "1-8 BSW normal class"),
        (whitworth(55), False, "Ø55×4.5 tpi Whitworth medium class"),
        (unified(3, 16), False, "3-16 UN-2A"),
        (unified(0.5, 13), True, "1/2-13 UNC-2B"),
        (unified(160 / 25.4, 12), True, "6.2992-12 UNS-2B"),
        (pipe("g 1-1/4"), True, "G1 1/4"),
    ],
)
def test_callouts(thread, inside, callout):
    assert thread.callout(inside) == callout
    assert callout.startswith(thread.designation)


def test_series():
    assert [thread.major for thread in coarse_series()] == [
        *(6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48, 56, 64),
        *(72, 80, 90, 100, 110, 125),
    ]
    assert all(thread == metric(thread.major) for thread in coarse_series())
    assert all(thread.designation.endswith("BSW") for thread in whitworth_series())
    coarse = {(float(row["major"]), float(row["pitch"])) for row in rows("metric_threads")}
    assert coarse.isdisjoint((thread.major, thread.pitch) for thread in rod_end_series())
    assert metric(64, 3) in rod_end_series()


def test_undercuts_and_runout_of_din_76():
    assert relief(metric(48), inside=False) == Relief(41, 17.5, 2.5)
    assert relief(metric(12), inside=True) == Relief(12.5, 9.1, 1)
    assert runout(metric(10)) == 7.3


@pytest.mark.parametrize("make", [metric, whitworth])
def test_any_size_has_a_thread_whose_undercuts_clear_it(make):
    for thread in (make(quarter / 4) for quarter in range(2, 1200)):
        assert 0 < relief(thread, inside=False).diameter < thread.root < thread.pitch_diameter < thread.major
        assert relief(thread, inside=True).diameter > thread.major


@pytest.mark.parametrize(
    ("make", "arguments", "cause"),
    [
        (metric, (0,), "above zero"),
        (metric, (10, 9), "no core"),
        (whitworth, (math.nan,), "above zero"),
        (unified, (1, 0), "threads per inch"),
        (pipe, ("G7",), "G3/8"),
    ],
)
def test_refusals(make, arguments, cause):
    with pytest.raises(InputError, match=cause):
        make(*arguments)
