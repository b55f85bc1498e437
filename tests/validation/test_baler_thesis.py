"""A published 100 t baler, recomputed in its own units (kgf, cm), with its slips put right."""

import math
from pathlib import Path

import pytest

import ramwright
from calcs.elements.areas import disc_area, ring_area
from calcs.elements.girders import von_mises
from calcs.elements.pinned_beams import round_modulus
from calcs.elements.ribbed_plates import bar_modulus, neck_shear, panel_stress, patch_moment, ring_plate_stress, stacked
from calcs.elements.thick_walls import bore_tresca_stress
from calcs.hydraulics.formulas import least_bore, shaft_power
from calcs.machines.baler import Duty
from calcs.machines.baler.strength import FILLET_FACTOR, allowable, door_resistance

KGF_CM2 = 0.0980665  # MPa
WALL_RIB, DOOR_RIB, SLIDE = ((16, 3.2), (2, 15)), ((12, 2), (2, 8)), ((50, 2.5), (6, 8))


def rib_stress(line_load, span, rib):
    return patch_moment(line_load * span, span, span) / stacked(*rib).modulus


def neck_stress(line_load, span, rib):
    """The source adds the bending at the neck of a clamped end."""
    section = stacked(*rib)
    bending = line_load * span**2 / 12 * (section.centroid - rib[0][1]) / section.inertia
    return math.hypot(neck_shear(line_load * span / 2, *rib), bending)


ROWS = {
    "face_pressure": (Duty().face_pressure / KGF_CM2, 89.1266),
    "plate_allowable": (allowable(3000), 1425),
    "weld_allowable": (allowable(3000, FILLET_FACTOR), 570),
    "wall_plate": (panel_stress(89.1, 16, 20, 2.56526), 1425),
    "wall_rib_inertia": (stacked(*WALL_RIB).inertia, 2172.65),
    "wall_rib_panel": (rib_stress(1639.4, 20, WALL_RIB), 499.443),
    "wall_rib_bale": (rib_stress(1639.4, 34, WALL_RIB), 1443.39),
    "wall_rib_width": (rib_stress(470.6, 100, WALL_RIB), 3584.21),
    "wall_neck_weld": (neck_stress(1639.4, 34, WALL_RIB), 1111.46),
    "door_rib_inertia": (stacked(*DOOR_RIB).inertia, 333.333),
    "door_rib_panel": (rib_stress(1229.6, 12, DOOR_RIB), 464.789),
    "door_rib": (rib_stress(1229.6, 34, DOOR_RIB), 3731.22),
    "door_neck_weld": (neck_stress(1229.6, 34, DOOR_RIB), 1546.41),
    "slide_area": (stacked(*SLIDE).area, 173),
    "slide_bending": (1e5 / stacked(*SLIDE).modulus, 610.272),
    "slide_equivalent": (von_mises(1e5 / stacked(*SLIDE).modulus, 5e4 / 173), 789.319),
    "door_force": (door_resistance(1e5), 18000),
    "door_pull": (160 * ring_area(16, 7), 26012.4),
    "lid_pin": (65000 * (15 + 2 * 8) / 8 / round_modulus(8.62399), 4000),
    "eye_hub": (bore_tresca_stress(65000 / (15 * 11), 2 * 6.51128, 11), 2750),
    "saddle_hub": (bore_tresca_stress(32500 / (8 * 11), 2 * 7.3138, 11), 1700),
    "saddle_inertia": (stacked((24, 2), (4, 50), (24, 2)).inertia, 106595),
    "hinge_pin": (32500 * 10 / round_modulus(9.38875), 4000),
    "trunnion_equivalent": (von_mises(32500 * 10 / round_modulus(10), 32500 / disc_area(10)), 3387.12),
    "lock_bending": (1e5 / bar_modulus(14, 4), 2678.57),
    "lock_equivalent": (von_mises(1e5 / bar_modulus(14, 4), 5e4 / 56), 3092.95),
    "ram_split_plate": (ring_plate_stress(78880, 220, 95, 180, 110, 49.2848), 30),
    "door_split_plate": (ring_plate_stress(26080, 140, 50, 105, 60, 28.6076), 30),
    "ram_force": (160 * disc_area(28), 98520.3),
    "pump_power": (shaft_power(160 * KGF_CM2, 151.4, 0.8), 49.4909),
    "line_pressure": (least_bore(151.4, 6), 23.1402),
    "line_return": (least_bore(174.1 * 1.26, 2), 48.2446),
    "line_suction": (least_bore(174.1, 1.5), 49.6287),
}


@pytest.mark.parametrize("row", ROWS)
def test_row(row):
    ours, correct = ROWS[row]
    assert ours == pytest.approx(correct, rel=1e-3)


def test_the_published_sizes_fail_on_their_ribs_their_force_and_ejection():
    design = ramwright.check(ramwright.load_spec(Path(__file__).parents[2] / "examples" / "baler-published.toml"))
    failed = {check.id: check for check in design.checks if not check.passed}
    assert {"floor_rib.bending", "floor_rib.weld", "ram2.ejection", "ram2_cylinder.thrust"} <= failed.keys()
    assert failed["ram2_cylinder.thrust"].capacity == pytest.approx(15.69 * math.pi * 140**2)
    assert "floor.channel_panel" not in failed
