import pytest

from calcs.errors import InputError
from calcs.standards.sections import hollow_section, hollow_sections, rolled_section, rolled_sections


@pytest.mark.parametrize(
    ("name", "radii", "square_centimetres"),
    [
        ("SHS 40x40x3", (6, 3), 4.21),
        ("RHS 140x80x5", (10, 5), 20.4),
        ("SHS 100x100x8", (20, 12), 27.2),
        ("SHS 200x200x12.5", (37.5, 25), 87.0),
    ],
)
def test_sections_of_en_10219(name, radii, square_centimetres):
    section = hollow_section(name)
    assert (section.outer_radius, section.inner_radius) == radii
    assert section.area == pytest.approx(100 * square_centimetres, rel=0.003)


def test_every_section_is_found_by_its_name_however_it_is_typed():
    assert all(hollow_section(section.designation) == section for section in hollow_sections())
    assert hollow_section("rhs80 × 40 × 2,5").designation == "RHS 80x40x2.5"


@pytest.mark.parametrize("name", ["RHS 141x80x5", "HEB 300"])
def test_refusals_offer_a_section(name):
    with pytest.raises(InputError, match="RHS 140x80x5"):
        hollow_section(name)


# Area, inertia, modulus, plastic modulus, weak inertia and weak modulus, in cm: the tables of eurocodepy (HEB) and
# structuralcodes (UPE).
PUBLISHED = {
    "HEB 100": (26.04, 449.5, 89.91, 104.2, 167.3, 33.45),
    "HEB 120": (34.01, 864.4, 144.1, 165.2, 317.5, 52.92),
    "HEB 140": (42.96, 1509, 215.6, 245.4, 549.7, 78.52),
    "HEB 160": (54.25, 2492, 311.5, 354.0, 889.2, 111.2),
    "HEB 180": (65.25, 3831, 425.7, 481.4, 1363, 151.4),
    "HEB 200": (78.08, 5696, 569.6, 642.5, 2003, 200.3),
    "HEB 220": (91.04, 8091, 735.5, 827.0, 2843, 258.5),
    "HEB 240": (105.99, 11260, 938.3, 1053, 3923, 326.9),
    "HEB 260": (118.44, 14920, 1148, 1283, 5135, 395.0),
    "HEB 280": (131.36, 19270, 1376, 1534, 6595, 471.0),
    "HEB 300": (149.08, 25170, 1678, 1869, 8563, 570.9),
    "HEB 320": (161.34, 30820, 1926, 2149, 9239, 615.9),
    "HEB 340": (170.9, 36660, 2156, 2408, 9690, 646.0),
    "HEB 360": (180.63, 43190, 2400, 2683, 10140, 676.1),
    "HEB 400": (197.78, 57680, 2884, 3232, 10820, 721.3),
    "HEB 450": (217.98, 79890, 3551, 3982, 11720, 781.4),
    "HEB 500": (238.64, 107200, 4287, 4815, 12620, 841.6),
    "HEB 550": (254.06, 136700, 4971, 5591, 13080, 871.8),
    "HEB 600": (269.96, 171000, 5701, 6425, 13530, 902.0),
    "HEB 650": (286.34, 210600, 6480, 7320, 13980, 932.3),
    "HEB 700": (306.38, 256900, 7340, 8327, 14440, 962.7),
    "HEB 800": (334.18, 359100, 8977, 10230, 14900, 993.6),
    "HEB 900": (371.28, 494100, 10980, 12580, 15820, 1054),
    "HEB 1000": (400.05, 644700, 12890, 14860, 16280, 1085),
    "UPE 80": (10.1, 107.2, 26.8, 31.23, 25.41, 7.98),
    "UPE 100": (12.5, 206.9, 41.37, 48.01, 38.21, 10.63),
    "UPE 120": (15.4, 363.5, 60.58, 70.33, 55.4, 13.79),
    "UPE 140": (18.4, 599.5, 85.64, 98.84, 78.7, 18.19),
    "UPE 160": (21.7, 911.1, 113.9, 131.6, 106.8, 22.58),
    "UPE 180": (25.1, 1353, 150.4, 173.0, 143.7, 28.56),
    "UPE 200": (29.0, 1909, 190.9, 220.1, 187.3, 34.43),
    "UPE 220": (33.9, 2682, 243.9, 281.5, 246.4, 42.51),
    "UPE 240": (38.5, 3599, 299.9, 346.9, 310.9, 50.08),
    "UPE 270": (44.8, 5255, 389.2, 451.1, 401.0, 60.69),
    "UPE 300": (56.6, 7823, 521.5, 613.4, 537.7, 75.58),
    "UPE 330": (67.8, 11010, 667.1, 791.9, 681.5, 89.66),
    "UPE 360": (77.9, 14830, 823.6, 982.3, 843.7, 105.1),
    "UPE 400": (91.9, 20980, 1049, 1263, 1045, 122.6),
}


@pytest.mark.parametrize("name", PUBLISHED)
def test_a_rolled_section_agrees_with_the_published_table(name):
    section = rolled_section(name)
    computed = (
        section.area / 1e2,
        section.inertia / 1e4,
        section.modulus / 1e3,
        section.plastic_modulus / 1e3,
        section.weak_inertia / 1e4,
        section.weak_modulus / 1e3,
    )
    assert computed == pytest.approx(PUBLISHED[name], rel=0.005)


def test_a_channel_has_its_web_and_centroid_at_minus_y():
    section = rolled_section("UPE 200")
    assert section.web_faces == (-40, -34)
    assert section.centroid == pytest.approx(25.6 - 40, abs=0.05)


def test_a_rolled_section_is_found_however_it_is_typed():
    assert {rolled_section(name) for name in ("HEB 300", "heb-300", "HE 300 B")} == {rolled_sections("HEB")[10]}


@pytest.mark.parametrize("name", ["HEB 310", "IPE 300"])
def test_an_unlisted_rolled_section_is_refused_with_a_listed_one(name):
    with pytest.raises(InputError, match="HEB 300"):
        rolled_section(name)
