import pytest

from calcs.errors import InputError
from calcs.standards.fasteners import (
    Circlip,
    Washer,
    bolt_yield,
    cap_screw,
    cap_screw_sizes,
    circlip,
    circlip_shafts,
    nut,
    nut_proof_stress,
    screw_length,
    set_screw_lengths,
    washer,
)


def test_m20_cap_screw():
    screw = cap_screw(20)
    assert (screw.head_diameter, screw.head_height, screw.socket, screw.clearance_hole) == (30, 20, 17, 22)
    assert (screw.lengths[0], screw.lengths[-1], screw.is_standard) == (30, 200, True)


@pytest.mark.parametrize("major", [*cap_screw_sizes(), 1, 3, 18, 27, 50.5, 100, 400])
def test_screw_nut_and_washer_of_one_size_go_together(major):
    screw = cap_screw(major)
    assert major < screw.clearance_hole < screw.head_diameter < screw.counterbore_diameter
    assert major < washer(major).bore < nut(major).across_flats < washer(major).outside
    assert screw.lengths


@pytest.mark.parametrize(("major", "least", "length"), [(12, 5, 20), (12, 50, 50), (12, 71, 80), (42, 301, 320)])
def test_screw_length(major, least, length):
    assert screw_length(major, least) == length


@pytest.mark.parametrize(
    ("major", "across_flats", "height", "standard"),
    [(12, 18, 10.8, "ISO 4032"), (48, 75, 38, "ISO 4032"), (100, 145, 80, "DIN 934")],
)
def test_nuts(major, across_flats, height, standard):
    assert (nut(major).across_flats, nut(major).height, nut(major).standard) == (across_flats, height, standard)


def test_unlisted_sizes_are_proportioned_and_flagged():
    assert washer(64) == Washer(70, 115, 10)
    assert washer(128) == Washer(140, 230, 20, is_standard=False)
    assert not nut(50).is_standard
    assert not cap_screw(18).is_standard


def test_set_screws():
    assert set_screw_lengths(8) == (8, 10, 12, 16, 20, 25, 30, 35, 40)


def test_circlips():
    assert circlip(50) == Circlip(50, 2, 47, 2.15, 4.5, 6.9)
    assert (circlip_shafts()[0], circlip_shafts()[-1]) == (10, 300)


def test_every_circlip_fits_its_groove():
    for ring in map(circlip, circlip_shafts()):
        assert 0.09 < ring.groove_width - ring.thickness < 0.16
        assert ring.edge_margin == pytest.approx(3 * (ring.shaft - ring.groove_diameter) / 2, abs=0.06)


@pytest.mark.parametrize("property_class", ["4.6", "8.8", "10.9", "12.9"])
def test_bolt_yield_is_what_the_class_spells(property_class):
    strength, ratio = map(int, property_class.split("."))
    assert bolt_yield(property_class) == 10 * strength * ratio


def test_nut_proof_stress_by_nut_class_or_bolt_class():
    assert nut_proof_stress("8", 12) == 880
    assert nut_proof_stress("10", 24) == nut_proof_stress("10.9", 24) == 1060
    assert nut_proof_stress("10", 48) == 1000


@pytest.mark.parametrize(
    ("look_up", "arguments", "known"),
    [
        (circlip, (51,), "50, 52"),
        (set_screw_lengths, (7,), "6, 8"),
        (bolt_yield, ("A2",), "8.8"),
        (nut_proof_stress, ("7", 12), "8, 10"),
        (nut, (-1,), "above zero"),
    ],
)
def test_refusals_name_what_exists(look_up, arguments, known):
    with pytest.raises(InputError, match=known):
        look_up(*arguments)
