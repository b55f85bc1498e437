import pytest

from calcs.errors import InputError
from calcs.standards.eye_bolts import eye_bolts
from calcs.standards.hollow_cylinders import hand_pump, hollow_cylinder, hollow_cylinders

SHORT_TON = 8896.4  # N


@pytest.mark.parametrize(
    ("model", "tons"), [("RH3010", 30), ("RH6010", 60), ("RH10010", 100), ("RH1508", 150), ("RH2008", 200)]
)
def test_area_and_pressure_give_the_rating_in_the_name(model, tons):
    cylinder = hollow_cylinder(model)
    assert 1 <= cylinder.area * cylinder.rated_pressure / (tons * SHORT_TON) < 1.12


@pytest.mark.parametrize("cylinder", hollow_cylinders(), ids=lambda cylinder: cylinder.model)
def test_a_cylinders_diameters_nest(cylinder):
    assert cylinder.centre_hole < cylinder.ram_thread.root < cylinder.ram_thread.major < cylinder.ram
    assert cylinder.ram < (cylinder.collar_thread.root if cylinder.collar_thread else cylinder.outside)
    assert cylinder.stroke < cylinder.closed_height
    assert bool(cylinder.collar_thread) == bool(cylinder.collar_length)


def test_doubtful_figures_are_named_in_words():
    assert hollow_cylinder("RH2008").doubtful == ("outside diameter",)
    assert "usable oil" in hand_pump("P300D").doubtful


def test_an_unknown_model_is_refused_with_the_known_ones():
    with pytest.raises(InputError, match="RH6010"):
        hollow_cylinder("RH60")


def test_larger_eyes_lift_more():
    loads = [eye.inclined_load for eye in eye_bolts().values()]
    assert loads == sorted(set(loads))
