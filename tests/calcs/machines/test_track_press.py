import random
from dataclasses import asdict, replace

import pytest

from assemblies.machines.track_press import MACHINE
from calcs.core.check import all_pass
from calcs.core.parameter import QuantityType, parameters_of
from calcs.core.solving import solve
from calcs.errors import InputError, NoDesignError
from calcs.machines.track_press import Duty, Sizes
from calcs.standards.catalogue import usual_stock
from calcs.standards.stock import plate_thicknesses

TONNE = 9806.65
DEFAULT = solve(MACHINE, Duty(), {})
LENGTHS = [name for name, key in parameters_of(Sizes).items() if key.kind is QuantityType.LENGTH]

# Worked by hand from the design rules, for 588 kN and a Ø50 × 250 pin.
SIZES = {
    "cylinder_model": "RH6010",
    "pump_model": "P460D",
    "jaw": 260,
    "screw_advance": 20,
    "screw_diameter": 53.975,
    "screw_length": 900,
    "insert_length": 55,
    "coupling_diameter": 80,
    "pusher_diameter": 49,
    "pusher_length": 440,
    "crank_radius": 150,
    "tie_rod_diameter": 48,
    "tie_rod_spacing": 275,
    "tie_rod_length": 690,
    "flange_thickness": 90,
    "flange_height": 255,
    "c_plate_thickness": 50,
    "c_plate_depth": 260,
    "c_plate_gap": 105,
    "c_corner_radius": 50,
    "throat": 105,
    "block_height": 110,
    "crosshead_thickness": 100,
    "anvil_thickness": 95,
    "anvil_nose_diameter": 85,
    "joining_plate_length": 365,
    "weld_leg": 8,
}
CHECKS = {
    "pressure": (69.3, 70),
    "pump_effort": (396, 431),
    "oil_volume": (2756, 7539),
    "screw_buckling": (588e3, 621.7e3),  # L = 545, λ = 37.31
    "pusher_buckling": (588e3, 694.3e3),
    "screw_thread": (152, 247),
    "insert_shoulder": (280, 429),
    "screw_seat": (370, 429),  # 588000/(π/4 × 45²)
    "pusher_seat": (325, 429),
    "pusher_crushing": (370, 429),
    "crank_effort": (431 * 87 / 150, 431),
    "collar_thread": (55, 97.5),
    "tie_rod_tension": (256, 310),
    "tie_rod_thread": (56.05, 173),  # 352800/(π × 41.87 × 100 × 0.87 × 0.55)
    "nut_proof": (239.5, 476),  # As = 1473
    "flange_bending": (197.8, 310),  # 294000 × (137.5 − 50.5)/(95.8 × 90²/6)
    "flange_bore": (197.8 * (2 - 158.75 / 255), 310),
    "crosshead_bending": (273.3 * (80 / 100) ** 2, 300),
    "crosshead_bore": (174.9 * (1 + 1.2 * (1 - 49.5 / 110)), 300),
    "crosshead_overrun": (340.8, 630),  # 294000 × (137.5 − 20.6)/(60.5 × 100²/6)
    "anvil_bending": (272.6 * (80 / 95) ** 2, 300),  # cut from plate over 100 thick
    "anvil_bore": (193.3 * (2 - 54 / 110), 300),
    "anvil_shear": (42.2, 173),
    "anvil_bearing": (174, 200),
    "block_seating": (53.5, 300),
    "c_plate_back": (22.615 * (1 + 6 * 235 / 260), 329),
    "c_plate_corner": (1.15 * 284.8, 329),  # rn = 142.5
    "joining_weld": (588e3 / (4 * 0.7 * 8 * 365), 95.2),
}


def failing(duty, sizes):
    return {check.id for check in MACHINE.checks(MACHINE.settle(duty), sizes) if not check.passed}


@pytest.mark.parametrize("force", [588e3, 60 * TONNE])
def test_the_default_sizes(force):
    sizes = asdict(solve(MACHINE, Duty(force=force), {}).sizes)
    assert {name: sizes[name] for name in SIZES} == SIZES


@pytest.mark.parametrize("check_id", CHECKS)
def test_the_default_checks(check_id):
    check = next(check for check in DEFAULT.checks if check.id == check_id)
    assert (check.demand, check.capacity) == pytest.approx(CHECKS[check_id], rel=3e-3)


@pytest.mark.parametrize(
    "size_id",
    [
        "c_plate_depth",
        "flange_thickness",
        "crosshead_thickness",
        "anvil_thickness",
        "anvil_nose_diameter",
        "screw_length",
        "pusher_length",
        "tie_rod_length",
        "tie_rod_spacing",
        "c_plate_gap",
        "throat",
    ],
)
def test_a_step_less_fails(size_id):
    step = 10 if size_id == "flange_thickness" else 5  # no plate is listed between 80 and 90
    assert failing(Duty(), replace(DEFAULT.sizes, **{size_id: SIZES[size_id] - step}))


def test_every_check_can_fail():
    failed = failing(Duty(), replace(DEFAULT.sizes, cylinder_model="RH3010", pump_model="P159D", lifting_eye="M12"))
    failed |= failing(Duty(), replace(DEFAULT.sizes, pump_model="P159D", insert_material="S235"))
    for name in LENGTHS:
        for factor in (0.05, 20):
            failed |= failing(Duty(), replace(DEFAULT.sizes, **{name: getattr(DEFAULT.sizes, name) * factor}))
    assert failed >= {check.id for check in DEFAULT.checks}


@pytest.mark.parametrize(
    ("tonnes", "model"), [(20, "RH6010"), (61, "RH10010"), (100, "RH1508"), (150, "RH2008"), (200, "SPECIAL")]
)
def test_the_smallest_cylinder_that_serves_is_taken(tonnes, model):
    solution = solve(MACHINE, Duty(force=tonnes * TONNE, pin_diameter=90, link_height=190), {})
    assert solution.sizes.cylinder_model == model
    assert any("made to order" in warning for warning in solution.warnings) == (model == "SPECIAL")


@pytest.mark.parametrize(("tonnes", "least"), [(60, 47), (100, 60), (200, 83)])
def test_a_pin_too_thin_is_refused_with_the_least_that_works(tonnes, least):
    with pytest.raises(NoDesignError, match=rf"pusher_\w+: .* pin_diameter = {least} mm"):
        solve(MACHINE, Duty(force=tonnes * TONNE, pin_diameter=30), {})


def test_nine_in_ten_seeded_duties_pass_unless_the_pusher_fails():
    chance, outcomes = random.Random(2), []
    for _ in range(200):
        stated = {name: chance.uniform(key.low, key.high) for name, key in parameters_of(Duty).items()}
        duty = MACHINE.settle(Duty(**stated | {"chain_width": None}))
        sizes = MACHINE.size(duty, {}, usual_stock())
        assert {sizes.c_plate_thickness, sizes.flange_thickness, sizes.joining_plate_thickness} <= {
            *plate_thicknesses()
        }
        outcomes.append(failing(duty, sizes))
    assert all(check_id.startswith(("pusher_", "screw_")) for failed in outcomes for check_id in failed)
    thick_enough = [failed for failed in outcomes if not any(name.startswith("pusher_") for name in failed)]
    assert len(thick_enough) > 100
    assert thick_enough.count(set()) >= 0.9 * len(thick_enough)


def test_the_chain_is_as_wide_as_the_pin_is_long_unless_stated():
    assert solve(MACHINE, Duty(pin_length=150), {}).duty.chain_width == 150
    with pytest.raises(InputError, match="chain_width = 150 mm or less"):
        solve(MACHINE, Duty(pin_length=150, chain_width=200), {})


def test_the_rest_are_chosen_around_an_imposed_size():
    solution = solve(MACHINE, Duty(), {"c_plate_thickness": 60.0, "c_plate_material": "S355"})
    assert solution.passed
    assert (solution.sizes.c_plate_thickness, solution.sizes.c_plate_material) == (60, "S355")
    assert solution.sizes.c_plate_depth > SIZES["c_plate_depth"] + 50


def test_imposing_every_chosen_size_changes_nothing():
    imposed = {name: value for name, value in asdict(DEFAULT.sizes).items() if name != "working_pressure"}
    assert MACHINE.size(DEFAULT.duty, imposed, usual_stock()) == DEFAULT.sizes


def test_a_fat_imposed_screw_gets_a_cylinder_that_it_passes_through():
    sizes = MACHINE.size(DEFAULT.duty, {"screw_diameter": 63.5}, usual_stock())
    assert sizes.cylinder_model == "RH10010"
    assert all_pass(MACHINE.checks(DEFAULT.duty, sizes))


def test_a_screw_too_thin_for_any_cylinder_is_audited_on_the_smallest():
    solution = solve(MACHINE, Duty(), {"screw_diameter": 30.0})
    assert solution.sizes.cylinder_model == "RH6010"
    assert not solution.passed


@pytest.mark.parametrize(
    ("duty", "imposed", "words"),
    [
        (Duty(), {}, "only 0.4 mm"),
        (Duty(force=800e3, pin_diameter=60), {}, "unclear on the RH10010's outside diameter, collar thread"),
        (Duty(), {"pump_model": "P300D"}, "effort, usable oil"),
    ],
)
def test_warnings(duty, imposed, words):
    assert any(words in warning for warning in solve(MACHINE, duty, imposed).warnings)
