import math
import re
from dataclasses import replace

import pytest

from assemblies.machines.frame_press import MACHINE
from assemblies.numbering import index_parts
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
        ((2000e3, 800, 1250), (320, 220, 100, 37, 400)),
        ((200e3, 300, 600), (110, 80, 10, 4, 63)),  # the lid of a 40 l tank has no room for the valves
        ((600e3, 400, 800), (180, 125, 28, 11, 100)),
        ((1000e3, 500, 1000), (250, 180, 71, 18.5, 250)),
        ((4000e3, 800, 2200), (500, 360, 250, 75, 800)),
        ((2000e3, 800, 3000), (320, 220, 100, 37, 400)),
    ],
)
def test_main_sizes_agree_with_a_separate_calculation(duty, expected):
    sizes = solve(MACHINE, Duty(force=duty[0], stroke=duty[1], span=duty[2]), {}).sizes
    names = ("bore", "rod_diameter", "pump_displacement", "motor_power", "tank_volume")
    assert tuple(values_of(sizes)[name] for name in names) == expected


# Sizes near the default's, so that the figures below can be worked from the tables of HEB 500 and HEB 300.
WORKED = {
    "beam_section": "HEB 500",
    "post_section": "HEB 300",
    "beam_spacing": 800.0,
    "diaphragm_gap": 475.0,
    "diaphragm_thickness": 40.0,
    "end_plate_thickness": 40.0,
    "web_weld_leg": 12.0,
    "saddle_thickness": 105.0,
    "bolster_thickness": 135.0,
    "table_thickness": 125.0,
    "guide_rod_diameter": 160.0,
    "coupling_screw_diameter": 16.0,
    "cylinder_pull": 221e3,
    "prop_section": "SHS 50x50x4",
}
ON_BEAM = 2e6 * (0.5 + 62.5 / 800)
ON_POST = 5e5 * (1 + 62.5 * math.hypot(1 / 1250, 1 / 800)) ** 2
ON_DIAPHRAGM = 2e6 * (0.5 + 62.5 / 515)
ON_ITS_END = 5e5 * (1 + 62.5 * math.hypot(1 / 515, 1 / 800)) ** 2
LIFE = 10 ** (1 / 3) / 1.15  # a category's gain at 200,000 cycles


@pytest.fixture(scope="module")
def worked():
    return solve(MACHINE, Duty(), WORKED)


@pytest.mark.parametrize(
    ("check_id", "demand", "capacity"),
    [
        ("beam.bending", ON_BEAM * 1250 / 4 / 4287e3, 345 / 2),
        ("beam.web_axis", math.sqrt(3) * ON_POST * 4815e3 / (2 * 1072e6 * 14.5), 345 / 2),
        ("beam.deflection", ON_BEAM * (1250**3 / (48 * 210e3 * 1072e6) + 1250 / (4 * 81e3 * 472 * 14.5)), 1.25),
        ("beam.flange", ON_POST * (1250 - 515) / 2 / 4287e3 + ON_POST / (472 * 14.5), 345 / 2),
        ("post.block_fatigue", 1.1 * ON_POST * (1 / 14910 + 170 / 1678e3), 71 * LIFE),
        ("diaphragm.bending", ON_DIAPHRAGM * 200 / (40 * 500**2 / 6), 345 / 2),
        ("diaphragm.toe", 1.1 * ON_ITS_END * 160 / (40 * 444**2 / 6), 56 * LIFE),
        ("web_weld.shear", ON_ITS_END / (2 * 8.4 * 390), 110),
        ("web_weld.fatigue", 1.1 * ON_ITS_END / (2 * 8.4 * 390), 80 * 10**0.2 / 1.15),
        ("saddle.bending", 1e6 * (257.5 - 520 / 3.1416) / (345 * 105**2 / 6), 295 / 2),
        ("saddle.fatigue", 1.1e6 * (257.5 - 520 / 3.1416) / (345 * 105**2 / 6), 90 * LIFE),
        ("bolster.bending", 0.4775 * 2e6 * (1.3 * 1.092 + 1) / 135**2 * (1 + 62.5 / 1100), 275 / 2),
        ("bolster.misuse", 0.4775 * 2.2e6 * (1.3 * 1.092 + 1) / 135**2 * (1 + 125 / 1100), 275),
        ("table.tilt", 1000 * 62.5e6 * 625 / (210e3 * 460 * 125**3 / 12), 2.5),
        ("coupling_screws.opening", 221e3 / 8 * (2 + 11 / 48), 630 * 157 / 1.4),
    ],
)
def test_a_press_worked_from_tables(worked, check_id, demand, capacity):
    check = next(check for check in worked.checks if check.id == check_id)
    assert (check.demand, check.capacity) == pytest.approx((demand, capacity), rel=0.015)


def test_the_frame_opens_by_its_beams_diaphragms_and_posts(worked):
    beam = 1e6 * (1250**3 / (48 * 210e3 * 1072e6) + 1250 / (4 * 81e3 * 472 * 14.5))
    diaphragm = 1e6 * 800**3 / (48 * 210e3 * 40 * 500**3 / 12) + 1.2e6 * 800 / (4 * 81e3 * 40 * 500)
    between_girders = 520 + 135 + 1000 + 125 + 80 + worked.sizes.cylinder.closed_length + 105
    posts = 5e5 * between_girders / (210e3 * 14910)
    assert worked.sizes.frame_opening == pytest.approx(2 * (beam + diaphragm) + posts, rel=0.01)


def test_the_work_may_lie_a_twentieth_of_the_span_off_centre(default):
    assert default.duty.eccentricity == 62.5
    stalled = layout_of(default.duty, default.sizes).misused.duty
    assert (stalled.force, stalled.eccentricity) == pytest.approx((2200e3, 125))


@pytest.mark.parametrize("keys", [{}, {"eccentricity": 1.0}, {"force": 300e3, "span": 2500, "pressure": 8}], ids=str)
def test_ten_times_the_eccentricity_lowers_no_utilisation_on_the_same_sizes(keys):
    solution = solve(MACHINE, Duty(**keys), {})
    further = MACHINE.checks(replace(solution.duty, eccentricity=10 * solution.duty.eccentricity), solution.sizes)
    change = {old.id: new.utilisation - old.utilisation for old, new in zip(solution.checks, further, strict=True)}
    assert [check_id for check_id, rise in change.items() if rise < 0] == []
    rising = ("guide.bending", "ram.bending", "post.stress", "beam.web_axis", "bolster.bending", "end_screws.fatigue")
    assert all(change[check_id] > 0 for check_id in rising)


def test_a_press_for_central_work_still_bears_work_that_is_misplaced():
    found = checks({"guide_rod_diameter": 40.0}, eccentricity=0)
    assert found["guide.bending"].passed
    assert not found["guide.misuse"].passed


def test_the_cylinder_is_told_what_hangs_on_its_rod(default):
    press = layout_of(default.duty, default.sizes)
    table = 7.85e-6 * press.table_length * press.table_width * default.sizes.table_thickness
    assert 500 + table < press.ram.duty.moving_mass < 500 + 2 * table


def test_every_working_can_be_printed(default):
    assert [check.id for check in default.checks if "{" in check.working] == []


@pytest.mark.parametrize(
    ("imposed", "failing"),
    [
        ({"beam_section": "HEB 400"}, "beam.web_toe"),
        ({"beam_section": "HEB 400"}, "beam.web_fatigue"),
        ({"beam_section": "HEB 500", "end_plate_thickness": 25.0}, "beam.web_end"),
        ({"beam_section": "HEB 360"}, "beam.flange"),
        ({"beam_section": "HEB 200"}, "beam.proof"),
        ({"beam_section": "HEB 200"}, "beam.misuse"),
        ({"post_section": "HEB 240"}, "post.stress"),
        ({"post_section": "HEB 240"}, "post.block_fatigue"),
        ({"post_section": "HEB 160"}, "post.web"),
        ({"block_length": 200.0}, "block_weld.shear"),
        ({"block_length": 120.0}, "block_weld.root"),
        ({"end_plate_thickness": 12.0}, "block.bearing"),
        ({"end_screw_rows": 2, "end_screw_diameter": 24.0, "beam_section": "HEB 500"}, "end_screws.fatigue"),
        ({"end_screw_rows": 12, "beam_section": "HEB 500"}, "end_screws.pitch"),
        ({"end_screw_diameter": 8.0, "end_screw_rows": 2}, "end_screws.slip"),
        ({"diaphragm_thickness": 30.0, "beam_section": "HEB 500"}, "diaphragm.bending"),
        ({"diaphragm_thickness": 35.0, "beam_section": "HEB 500"}, "diaphragm.notch"),
        ({"diaphragm_gap": 400.0}, "diaphragm.gap"),
        ({"stiffener_thickness": 12.0}, "stiffener.thickness"),
        ({"web_weld_leg": 9.0, "beam_section": "HEB 500"}, "web_weld.shear"),
        ({"saddle_thickness": 95.0}, "saddle.fatigue"),
        ({"bolster_thickness": 125.0}, "bolster.bending"),
        ({"table_thickness": 100.0}, "table.bending"),
        ({"table_thickness": 100.0}, "table.socket"),
        ({"seat_screw_diameter": 12.0}, "seat_screws.opening"),
        ({"coupling_screw_diameter": 12.0}, "coupling_screws.opening"),
        ({"split_ring_thickness": 12.0}, "split_ring.bending"),
        ({"guide_rod_diameter": 125.0}, "guide.bending"),
        ({"guide_rod_diameter": 100.0}, "coupling.play"),
        ({"sleeve_diameter": 220.0}, "sleeve.fatigue"),
        ({"guide_screw_diameter": 12.0}, "guide_screws.slip"),
        ({"guide_tie_thickness": 20.0}, "guide_tie.bending"),
        ({"side_tie_depth": 150.0}, "side_tie.fatigue"),
        ({"tie_weld_leg": 4.0}, "side_tie.weld_fatigue"),
        ({"beam_spacing": 780.0}, "spacing.cylinder"),
        ({"beam_spacing": 560.0}, "bolster.seat"),
        ({"closed_length": 390.0}, "coupling.room"),
        ({"cylinder_pull": 205e3}, "return"),
        ({"beam_material": "C45"}, "frame.weldable"),
        ({"guard_distance": 100.0}, "guard.through"),
        ({"guard_distance": 250.0}, "guard.room"),
        ({"guard_height": 2200.0}, "guard.over"),
        ({"curtain_distance": 310.0}, "curtain.distance"),  # 2000 mm/s for 0.16 s is 320 mm
        ({"curtain_height": 1800.0, "guard_height": 2500.0}, "curtain.over"),
        ({"flat_curtain_length": 150.0}, "curtain.behind"),
        ({"prop_section": "SHS 30x30x3"}, "prop.buckling"),
    ],
    ids=str,
)
def test_a_lesser_size_fails_its_check(imposed, failing):
    assert not checks(imposed)[failing].passed


def test_a_long_thin_table_sags():
    assert not checks({"table_thickness": 50.0}, force=200e3, span=3000)["table.sag"].passed


@pytest.mark.parametrize("force", [2000e3, 3000e3])
def test_a_narrow_span_is_refused_with_the_least_that_fits(force):
    with pytest.raises(NoDesignError) as refusal:
        solve(MACHINE, Duty(force=force, span=700), {})
    least = float(re.search(r"span = (\d+) mm", str(refusal.value))[1])
    assert solve(MACHINE, Duty(force=force, span=least), {}).passed
    with pytest.raises(NoDesignError):
        solve(MACHINE, Duty(force=force, span=least - 1), {})


@pytest.mark.parametrize(
    ("duty", "cure"),
    [
        ({"eccentricity": 700}, "625 mm"),
        ({"daylight": 840}, "850 mm"),
        ({"approach_speed": 10}, "13.6 mm/s"),
        ({"return_force": 50e3}, "100 kN to 600"),
    ],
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


@pytest.mark.parametrize(("force", "span", "thread"), [(200e3, 600, "M12"), (2000e3, 1250, "M20")])
def test_the_bolster_and_the_table_have_blind_holes_for_tools(force, span, thread):
    solution = solve(MACHINE, Duty(force=force, span=span, stroke=300), {})
    listed = index_parts(MACHINE.model(solution.duty, solution.sizes)).by_role
    for role in ("bolster", "table"):
        form = listed[role].item.form
        (holes,) = (each for each in form.features if getattr(each, "note", "") == "for tools")
        assert holes.thread.designation.startswith(thread)
        assert len(holes.points) >= 4
        assert holes.depth + holes.diameter / 2 < form.thickness
