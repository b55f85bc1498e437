"""The workshop press against figures that are worked by hand."""

import pytest

import ramwright
from assemblies.machines.shop_press import MACHINE
from calcs.core.solving import attempt, solve
from calcs.machines.shop_press.duty import Duty
from calcs.machines.shop_press.geometry import Layout

# 490 kN, 10 off the axis. The plates are 189 apart and the pins 920, so a plate takes 270.9 kN and an upright 138.4.
SIZES = {
    "ram_size": "498 kN",
    "beam_thickness": 20.0,
    "beam_depth": 330.0,
    "upright_thickness": 20.0,
    "upright_width": 120.0,
    "pin_diameter": 55.0,
    "ram_plate_thickness": 72.0,
    "v_block_thickness": 60.0,
    "v_block_depth": 135.0,
}


def checks(duty=None, **sizes):
    return {check.id: check for check in attempt(MACHINE, duty or Duty(), SIZES | sizes).checks}


@pytest.mark.parametrize(
    ("check_id", "demand"),
    [
        ("ram.pressure", 490e3 / 7120),
        ("beam.bending", 270.9e3 * 920 / 4 / (20 * 330**2 / 6)),
        ("pin.bending", 138.4e3 * 22 / (16_334 - 8.5 * 55**2 / 6)),
        ("pin.bearing.upright", 138.4e3 / (55 * 20)),
        # A pin turns by 3.045e6 × 145 / (2 × 210,000 × 449,200) = 0.00234, over 797 of upright.
        ("upright.tension", 138.4e3 / (64 * 20) + 4 * 210e3 * 0.00234 * 10 / 797),
        ("v_block.bending", 490e3 * 189 / 4 / (60 * 135**2 / 6) + 245e3 / (60 * 135)),
        # A cantilever of 1397, with 4 × 64 × 20 at 72.5 from its axis, and two webs of 125 × 10.
        # Above them, four bars of 120 × 20 are clamped over 167.
        (
            "upright.sway",
            3 * 490e3 * (1397**3 / (3 * 210e3 * 5120 * 72.5**2) + 1397 / (81e3 * 2500) + 167**3 / (48 * 210e3 * 80e3)),
        ),
        ("ram_plate.thread", 490e3 * (1 + 40 / 127) / (3.1416 * 127 * 55 * 0.87 * 0.55)),
    ],
)
def test_a_demand_is_that_worked_by_hand(check_id, demand):
    assert checks()[check_id].demand == pytest.approx(demand, rel=0.003)


@pytest.mark.parametrize(
    ("sizes", "check_id"),
    [
        ({"beam_thickness": 12.0, "beam_depth": 430.0}, "beam.buckling"),
        ({"pin_diameter": 40.0}, "pin.bending"),
        ({"upright_width": 90.0}, "upright.edge"),
        ({"ram_size": "294 kN"}, "ram.pressure"),
        ({"ram_plate_thickness": 50.0}, "ram_plate.engagement"),
        ({"foot_length": 400.0}, "foot.tipping"),
        ({"screen_thickness": 5.0}, "screen.impact"),
    ],
)
def test_a_size_that_is_too_small_fails_by_name(sizes, check_id):
    assert checks()[check_id].passed
    assert not checks(**sizes)[check_id].passed


def test_work_further_off_the_axis_never_lowers_a_utilisation():
    near, far = checks(Duty(eccentricity=3)), checks(Duty(eccentricity=30))
    assert [each for each in near if far[each].utilisation < near[each].utilisation] == []
    assert not far["ram.plunger"].passed


def test_a_press_of_50_t_by_hand_is_under_600_kg():
    design = ramwright.check(ramwright.load_spec("shop-press", {"force": "50 t", "span": "800 mm"}))
    assert design.passed
    assert design.totals.mass_kg < 600


@pytest.mark.parametrize("tonnes", [10, 30, 75, 150])
def test_the_v_blocks_fit_under_the_ram_at_every_height(tonnes):
    solution = solve(MACHINE, Duty(force=tonnes * 9807), {})
    press = Layout(solution.duty, solution.sizes)
    assert press.pin_levels[-1] + press.sizes.beam_depth + press.sizes.v_block_depth + press.v_depth <= press.nose_level


def test_a_motor_pump_is_ordered_to_move_the_ram_at_10_mm_a_second():
    design = ramwright.check(ramwright.load_spec("shop-press", {"drive": "motor"}))
    assert "at most 4.27 l/min" in design.product.part_index.by_role["pump"].item.designation  # 71.2 cm² × 60 cm/min


@pytest.mark.parametrize("tonnes", [50, 150])
def test_a_short_stroke_is_lengthened_to_reach_a_thin_shaft_from_some_height(tonnes):
    solution = solve(MACHINE, Duty(force=tonnes * 9807, stroke=100), {})
    press = Layout(solution.duty, solution.sizes)
    root_of_the_v = press.pin_levels[-1] + press.sizes.beam_depth + press.sizes.v_block_depth
    assert press.nose_level - press.stroke <= root_of_the_v
    assert press.stroke >= press.pitch
