"""A 60 t press published in a thesis, against its own inputs worked correctly. Where it erred, its figure is noted."""

import math
from pathlib import Path

import pytest

from calcs.elements.areas import disc_area, over_section
from calcs.elements.beam import ring_load_moment
from calcs.elements.column import critical_load, round_gyration, slenderness
from calcs.elements.cross_sections import bored_modulus
from calcs.elements.curved_beam import eccentric_stress, inner_corner_stress
from calcs.elements.power_screw import flank_friction, lead_tangent, raising_torque, stripping_stress
from calcs.elements.weld_group import fillet_shear
from calcs.standards.hollow_cylinders import hand_pump, hollow_cylinder
from calcs.standards.materials import yield_strength
from calcs.standards.threads import whitworth
from ramwright import check, load_spec

EXAMPLE = Path(__file__).parents[2] / "examples" / "track-press-published.toml"
FORCE = 588e3
SCREW = whitworth(53.97)
CYLINDER = hollow_cylinder("RH6010")
COLLAR = CYLINDER.collar_thread
MEAN_RADIUS = (SCREW.major + SCREW.root) / 4
CRANK_TORQUE = raising_torque(
    load=454.54,
    mean_radius=MEAN_RADIUS,
    lead=lead_tangent(pitch=SCREW.pitch, mean_radius=MEAN_RADIUS),
    friction=flank_friction(friction=0.12, thread_angle=SCREW.flank_angle),
)  # kgf·mm
SLENDERNESS = slenderness(length_factor=2, length=891, gyration=round_gyration(diameter=SCREW.root))

ROWS = {
    "cyl_bore": (math.sqrt(CYLINDER.area / disc_area(1)), 103.909),
    "pump_pressure": (over_section(FORCE, CYLINDER.area), 69.3396),
    "pump_effort": (hand_pump("P460D").effort, 399.84),  # 392
    "screw_yield": (yield_strength("AISI 1045 QT", SCREW.major), 454.72),  # 784.98
    "screw_area": (disc_area(SCREW.root), 1715.8),  # 2287.67
    "screw_stress": (over_section(FORCE, disc_area(SCREW.root)), 342.697),  # 257.9
    "slenderness": (SLENDERNESS, 152.503),  # 66.03
    "screw_thread_shear": (
        stripping_stress(load=FORCE, diameter=SCREW.root, length=47.63, fullness=0.87, sharing=0.75),
        128.848,
    ),  # 119.58
    "nut_thread_shear": (
        stripping_stress(load=FORCE, diameter=SCREW.major, length=47.63, fullness=0.87, sharing=0.75),
        111.587,
    ),
    "collar_minor": (COLLAR.minor, 156.509),
    "collar_shear": (
        stripping_stress(load=FORCE, diameter=COLLAR.minor, length=47.63, fullness=0.5, sharing=1),
        50.2156,
    ),
    "flange_shear": (
        stripping_stress(load=FORCE, diameter=COLLAR.major, length=47.63, fullness=0.5, sharing=1),
        49.491,
    ),
    "rod_allowable": (yield_strength("AISI 1040 CD", 52) / 2.1, 288.4),  # 302.82
    "rod_diameter": (over_section(FORCE / 2, disc_area(36.0272)), 288.4),  # 49.72 mm
    "body_depth": (eccentric_stress(load=FORCE / 2, throat=63, thickness=25.4, depth=218.899), 302.82),  # 19.11 mm
    "body_tension_and_bending": (
        eccentric_stress(load=30000, throat=6.3, thickness=2.54, depth=20),
        590.551 + 2887.8,
    ),  # 590 + 4659 kgf/cm²
    "body_stress_200": (eccentric_stress(load=FORCE / 2, throat=63, thickness=25.4, depth=200), 340.878),  # 517
    "body_stress_20": (eccentric_stress(load=FORCE / 2, throat=63, thickness=25.4, depth=20), 13253.1),  # 517
    "weld_leg": (fillet_shear(force=FORCE, leg=7.48663, length=4 * 340), 82.5),  # 4 mm
    "mean_radius": (MEAN_RADIUS, 25.1775),  # 26.08
    "lead_tangent": (lead_tangent(pitch=SCREW.pitch, mean_radius=MEAN_RADIUS), 0.0356838),  # 0.00135
    "flank_cosine": (1 / flank_friction(friction=1, thread_angle=SCREW.flank_angle), 0.887011),  # 0.573
    "crank_torque": (CRANK_TORQUE, 1966.1),  # 11854
    "crank_length": (CRANK_TORQUE / 44, 44.6841),  # 269.4
}


@pytest.mark.parametrize("row", ROWS)
def test_a_figure_of_the_thesis(row):
    ours, correct = ROWS[row]
    assert ours == pytest.approx(correct, rel=1e-3)


def test_what_the_thesis_left_unchecked():
    assert critical_load(
        area=disc_area(SCREW.root), slenderness=SLENDERNESS, strength=785, modulus=205e3
    ) == pytest.approx(149e3, rel=3e-3)
    assert inner_corner_stress(load=FORCE / 2, throat=63, thickness=25.4, depth=200, inner_radius=25) == pytest.approx(
        791, rel=1e-3
    )
    flange = over_section(
        ring_load_moment(load=FORCE, span=253, ring=158.8), bored_modulus(width=315, bore=158.8, thickness=47.63)
    )
    assert flange == pytest.approx(378, rel=1e-3)


@pytest.fixture(scope="module")
def audit():
    return {found.id: found for found in check(load_spec(EXAMPLE)).checks}


@pytest.mark.parametrize(
    ("check_id", "demand", "capacity"),
    [
        ("c_plate_back", 340.878, 302.82),
        ("c_plate_corner", 1.15 * 791, 302.82),
        ("flange_bending", 378, 203.35),
        ("pusher_crushing", 832, 450),
    ],
)
def test_the_published_press_fails_by_these_margins(audit, check_id, demand, capacity):
    assert audit[check_id].demand == pytest.approx(demand, rel=0.03)  # our flange also loses its two tapped holes
    assert audit[check_id].capacity == pytest.approx(capacity, rel=1e-3)


def test_its_other_faults_and_its_sound_parts(audit):
    failing = {found.id for found in audit.values() if not found.passed}
    assert failing >= {"screw_buckling", "screw_thread", "joining_weld", "pusher_length_fit", "pusher_diameter_fit"}
    assert not failing & {"pressure", "pump_effort", "collar_thread", "tie_rod_tension", "crank_effort"}
