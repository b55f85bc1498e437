import math
import re
from dataclasses import replace

import pytest

from assemblies.machines.frame_press import MACHINE
from calcs.core.parameter import values_of
from calcs.core.solving import solve
from calcs.errors import InputError, NoDesignError
from calcs.machines.frame_press import Duty
from calcs.machines.frame_press.geometry import layout_of
from calcs.machines.frame_press.power import demand


def checks(imposed, **duty):
    return {check.id: check for check in solve(MACHINE, Duty(**duty), imposed).checks}


@pytest.fixture(scope="module")
def default():
    return solve(MACHINE, Duty(), {})


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ((2000e3, 800, 1250), (320, 220, "HEB 450", 100, 37, 400)),
        ((200e3, 300, 600), (110, 80, "HEB 140", 10, 4, 40)),
        ((600e3, 400, 800), (180, 125, "HEB 200", 28, 11, 100)),
        ((1000e3, 500, 1000), (250, 180, "HEB 300", 71, 18.5, 250)),  # HEB 280 but for beam.web_end
        ((4000e3, 800, 1600), (500, 360, "HEB 1000", 250, 75, 800)),  # HEB 700 but for the same
        ((2000e3, 800, 3000), (320, 220, "HEB 600", 100, 37, 400)),
    ],
)
def test_main_sizes_agree_with_a_separate_calculation(duty, expected):
    sizes = solve(MACHINE, Duty(force=duty[0], stroke=duty[1], span=duty[2]), {}).sizes
    names = ("bore", "rod_diameter", "beam_section", "pump_displacement", "motor_power", "tank_volume")
    assert tuple(values_of(sizes)[name] for name in names) == expected


@pytest.mark.parametrize(
    ("check_id", "demand", "capacity"),
    [
        ("beam.bending", 2e6 * 1250 / 8 / 3551e3, 149.9),
        ("beam.web_toe", 154, 345 / 2),
        ("beam.deflection", 0.89, 1.25),
        ("post.stress", 5e5 / 13136 + 5e5 * 155 / 1376e3, 104.9),
        ("beam.web_end", math.hypot(5e5 / (240 * 30), 154), 345 / 2),
        ("beam.flange", 5e5 * (1250 - 515) / 2 / 3551e3 + 5e5 / (424 * 14), 345 / 2),
        ("block_weld.shear", math.hypot(5e5 / (2 * 160 + 240), 5e5 * 15 / (2 * 160**2 / 3)) / (0.7 * 13), 110),
        ("end_screws.opening", 5e5 * 155 * 371 / (2 * (53**2 + 212**2 + 371**2)), 630 * 245 / 1.4),
        ("diaphragm.bending", 2e6 * 100 / (40 * 450**2 / 6), 149.9),
        ("web_weld.shear", 5e5 / (2 * 7 * 344), 110),
        ("saddle.bending", 1e6 * (257.5 - 496 / 3.1416) / (345 * 110**2 / 6), 295 / 2),
        ("bolster.bending", 0.4775 * 2e6 * (1.3 * 1.092 + 1) / 130**2, 275 / 2),
        ("table.bending", 0.75 * 2e6 * (260 / 480) / 75**2, 305 / 2),
        ("coupling_screws.opening", 215e3 / 8 * (2 + 11 / 48), 630 * 157 / 1.4),
    ],
)
def test_the_default_worked_from_tables(default, check_id, demand, capacity):
    check = next(check for check in default.checks if check.id == check_id)
    assert (check.demand, check.capacity) == pytest.approx((demand, capacity), rel=0.015)


def test_the_frame_opens_by_its_beams_diaphragms_and_posts(default):
    diaphragm = 1e6 * 800**3 / (48 * 210e3 * 40 * 450**3 / 12) + 1.2e6 * 800 / (4 * 81e3 * 40 * 450)
    posts = 5e5 * 2184 / (210e3 * 13136)
    assert default.sizes.frame_opening == pytest.approx(2 * (0.89 + diaphragm) + posts, rel=0.01)


def test_every_working_can_be_printed(default):
    assert [check.id for check in default.checks if "{" in check.working] == []


@pytest.mark.parametrize(
    ("imposed", "failing"),
    [
        ({"beam_section": "HEB 400"}, "beam.web_toe"),
        ({"beam_section": "HEB 450", "end_plate_thickness": 25.0}, "beam.web_end"),
        ({"beam_section": "HEB 360"}, "beam.flange"),
        ({"beam_section": "HEB 200"}, "beam.proof"),
        ({"post_section": "HEB 240"}, "post.stress"),
        ({"post_section": "HEB 160"}, "post.web"),
        ({"block_length": 155.0}, "block_weld.shear"),
        ({"end_plate_thickness": 12.0}, "block.bearing"),
        ({"end_screw_rows": 2, "beam_section": "HEB 450"}, "end_screws.fatigue"),
        ({"end_screw_rows": 8}, "end_screws.pitch"),
        ({"end_screw_diameter": 8.0, "end_screw_rows": 2}, "end_screws.slip"),
        ({"diaphragm_thickness": 35.0}, "diaphragm.bending"),
        ({"stiffener_thickness": 12.0}, "stiffener.thickness"),
        ({"web_weld_leg": 9.0, "beam_section": "HEB 450"}, "web_weld.shear"),
        ({"saddle_thickness": 105.0}, "saddle.bending"),
        ({"bolster_thickness": 125.0}, "bolster.bending"),
        ({"table_thickness": 70.0}, "table.bending"),
        ({"seat_screw_diameter": 12.0}, "seat_screws.opening"),
        ({"coupling_screw_diameter": 12.0}, "coupling_screws.opening"),
        ({"split_ring_thickness": 18.0}, "split_ring.bending"),
        ({"beam_spacing": 780.0}, "spacing.cylinder"),
        ({"closed_length": 390.0}, "coupling.room"),
        ({"cylinder_pull": 205e3}, "return"),
        ({"beam_material": "C45"}, "frame.weldable"),
    ],
    ids=str,
)
def test_a_lesser_size_fails_its_check(imposed, failing):
    assert not checks(imposed)[failing].passed


def test_a_long_thin_table_sags():
    assert not checks({"table_thickness": 50.0}, force=200e3, span=3000)["table.sag"].passed


@pytest.mark.parametrize("force", [2000e3, 4000e3])
def test_a_narrow_span_is_refused_with_the_least_that_fits(force):
    with pytest.raises(NoDesignError) as refusal:
        solve(MACHINE, Duty(force=force, span=700), {})
    least = float(re.search(r"span = (\d+) mm", str(refusal.value))[1])
    assert solve(MACHINE, Duty(force=force, span=least), {}).passed
    with pytest.raises(NoDesignError):
        solve(MACHINE, Duty(force=force, span=least - 1), {})


@pytest.mark.parametrize(
    ("duty", "cure"),
    [({"daylight": 840}, "850 mm"), ({"approach_speed": 10}, "13.6 mm/s"), ({"return_force": 50e3}, "100 kN to 600")],
)
def test_keys_that_contradict_each_other(duty, cure):
    with pytest.raises(InputError, match=cure):
        solve(MACHINE, Duty(**duty), {})


def test_a_large_bore_works_at_only_the_pressure_that_the_frame_is_sized_for():
    solution = solve(MACHINE, Duty(force=1000e3), {})
    asked = demand(layout_of(solution.duty, solution.sizes))
    assert (asked.pressure, asked.relief) == pytest.approx((20.372, 22.409), rel=1e-4)


@pytest.mark.parametrize("changes", [{}, {"pressure": 16, "return_force": 100e3, "tool_mass": 3000}])
def test_the_rod_side_relief_lets_the_rod_pull_no_harder_than_its_coupling_is_sized_for(changes):
    solution = solve(MACHINE, replace(Duty(span=1500), **changes), {})
    press = layout_of(solution.duty, solution.sizes)
    (ram,) = demand(press).services
    assert ram.rod_relief * press.ram.interface.annulus_area == pytest.approx(solution.sizes.cylinder_pull)
    assert ram.rod_relief >= ram.counterbalance + 2
