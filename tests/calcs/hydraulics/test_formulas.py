import pint
import pytest

from calcs.hydraulics import formulas

UNITS = pint.UnitRegistry()
Q = UNITS.Quantity


def test_the_constants_are_those_that_the_units_give():
    flow = Q(90, "l/min")
    assert formulas.flow_for(5000, 30) == pytest.approx((Q(5000, "mm**2") * Q(30, "mm/s")).m_as("l/min"))
    assert formulas.delivery(displacement=28, speed=1450, efficiency=0.9) == pytest.approx(
        (Q(28, "cm**3") * Q(1450, "1/min") * 0.9).m_as("l/min")
    )
    assert formulas.shaft_power(pressure=21, flow=90, efficiency=0.8) == pytest.approx(
        (Q(21, "MPa") * flow / 0.8).m_as("kW")
    )
    assert formulas.least_bore(flow=90, speed=4) == pytest.approx(((flow / Q(4, "m/s") / 0.7853982) ** 0.5).m_as("mm"))


def test_a_pipe_at_its_least_wall_is_at_half_its_yield_when_a_tenth_thin():
    wall = 0.9 * formulas.least_wall(pressure=27.5, bore=32, strength=355)
    assert 27.5 * (32 + wall) / (2 * wall) == pytest.approx(355 / 2)


def test_voltage_drop_is_that_of_the_conductors_resistance():
    # 100 m of 10 mm² is 0.225 Ω; 40 A drops 9 V in each phase.
    assert formulas.voltage_drop(current=40, length=100, section=10, power_factor=1) == pytest.approx(9 * 3**0.5)


@pytest.mark.parametrize(("phase", "earth"), [(6, 6), (16, 16), (25, 16), (35, 16), (70, 35)])
def test_earth_section(phase, earth):
    assert formulas.earth_section(phase) == earth
