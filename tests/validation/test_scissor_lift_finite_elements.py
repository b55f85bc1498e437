"""The cases of the lift thesis's finite-element annex that it gives enough to repeat.

Its pins' levers are worked back from its hand figures. Where it held a pin in its bosses, its figure is low, and the
expected value is that of statics.
"""

import math

import pytest

from calcs.core.load_case import (
    FAR,
    ZERO,
    Box,
    Force,
    Mirror,
    Patch,
    Quantity,
    Ring,
    Support,
    X,
    Y,
    Z,
    about,
    at,
    vector,
)
from calcs.standards.sections import hollow_section
from parts.forms import Member
from parts.part import Part
from tests.assemblies.fem.samples import bar, figures, reading, tube

pytestmark = pytest.mark.slow


def pin(diameter, span, force, lever, loaded, held):
    """Half of it, from its middle."""

    def band(level, width):
        return Patch(Ring(Z, ZERO, at(diameter), about(level, width)))

    middle = Box(z=(0, span / 2 - lever))
    found = figures(
        bar(diameter, (span + held) / 2),
        within=Box(y=(0, FAR)),
        mirrors=(Mirror(Y), Mirror(Z)),
        loads=(Force(band(span / 2 - lever, loaded), vector(X, force / 2), bears=True),),
        supports=(Support(band(span / 2, held), (X,)),),
        readings=(reading(Quantity.NORMAL, middle, Z), reading(Quantity.MOVEMENT, middle, X)),
        element=diameter / 2,
        order=3,
    )
    print(found)
    return found


def test_the_end_pin():
    stress, deflection = pin(45, 580, 2085, 125, 60, 30)
    assert stress == pytest.approx(31.3, rel=0.08)
    assert 0.75 * 0.3 < deflection < 0.3  # its own includes the plastic dados'


@pytest.mark.parametrize(
    ("case", "printed"), [((45, 440, 35808, 60, 60, 60), 99), ((50, 320, 61696 / 2, 135, 50, 60), 151.1)]
)
def test_a_pin_that_is_free_to_turn_bears_over_twice_the_stress(case, printed):
    diameter, _, force, lever, *_ = case
    stress, _ = pin(*case)
    assert stress == pytest.approx(force * lever / (math.pi * diameter**3 / 32), rel=0.04)
    assert stress > 2 * printed


def test_the_barrel():
    tresca, growth = tube(105, 80, 24)
    print(tresca / 2, growth)
    assert tresca / 2 == pytest.approx(55.5, rel=0.04)


def test_the_guard_rail():
    """Its ends are built in, as the hand figure of 34.2 MPa implies."""
    stress, deflection = figures(
        Part("sample", "Rail", Member(hollow_section("SHS 30x30x3"), 800), "S275"),
        within=Box(y=(0, FAR)),
        mirrors=(Mirror(Y), Mirror(Z)),
        loads=(Force(Patch(Box(at(15), z=(0, 25))), vector(X, -400 / 4)),),
        supports=(Support(Patch(Box(z=at(800))), (X,), (Y,)),),
        readings=(reading(Quantity.NORMAL, Box(at(-15), z=(0, 100)), Z), reading(Quantity.MOVEMENT, Box(at(-15)), X)),
        element=15,
        per_radius=0.2,
    )
    print(stress, deflection)
    assert (stress, deflection) == pytest.approx((34.2, 1.17), rel=0.04)
