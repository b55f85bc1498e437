import numpy as np
import pytest

from assemblies.fem import meshing
from assemblies.fem.readings import tresca, von_mises
from calcs.core.load_case import (
    Box,
    Force,
    Mirror,
    Patch,
    Pressure,
    Quantity,
    Support,
    X,
    Y,
    Z,
    at,
    vector,
)
from calcs.errors import BuildError
from tests.assemblies.fem.samples import QUARTER, E, bar, reading, solved

TOP = Patch(Box(z=at(40)))
BOTTOM = Patch(Box(z=at(0)))
AREA = np.pi * 10**2 / 4


def pulled(**changes):
    """A quarter of a bar of Ø20 × 40."""
    case = {
        "within": QUARTER,
        "mirrors": (Mirror(X), Mirror(Y)),
        "loads": (Force(TOP, vector(Z, 100 * AREA)),),
        "supports": (Support(BOTTOM, (Z,)),),
        "readings": (reading(Quantity.LINEARISED, Box(z=at(0)), Z), reading(Quantity.MOVEMENT, Box(), Z)),
        "element": 10,
    }
    return solved(bar(20, 40), **case | changes)


def test_a_bar_in_tension_on_two_meshes():
    coarse, fine = pulled()
    assert fine.elements > coarse.elements
    assert [peak.value for peak in fine.peaks] == pytest.approx([100, 100 * 40 / E], rel=0.005)
    assert fine.imbalance < 1e-9


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"supports": (Support(BOTTOM, (Z,), idle=True),)}, "reactions miss the load by 100"),
        ({"loads": (Pressure(TOP, 10, vector(Z, -11 * AREA)),)}, "reactions miss the load by 9"),
        ({"loads": (Force(Patch(Box(z=at(50))), vector(Z)),)}, "is not there"),
        ({"mirrors": (Mirror(X, -5),)}, "plane of symmetry"),
        ({"within": Box(z=(50, 60))}, "no metal"),
    ],
)
def test_a_case_that_is_wrong_is_refused(changes, cause):
    with pytest.raises(BuildError, match=cause):
        pulled(**changes)


def test_the_criteria_in_tension_and_in_shear():
    stresses = np.array([(90.0, 0, 0, 0, 0, 0), (0, 0, 0, 0, 10, 0), (5, 5, 5, 0, 0, 0), (40, 0, 0, 0, 0, 15)])
    assert von_mises(stresses) == pytest.approx([90, 10 * 3**0.5, 0, (40**2 + 3 * 15**2) ** 0.5])
    assert tresca(stresses) == pytest.approx([90, 20, 0, 50])


@pytest.mark.slow
def test_a_mesher_that_does_not_return_is_stopped_and_the_next_sizes_are_tried(monkeypatch):
    endless = meshing._Attempt(size=1e-3, per_radius=1.0, grading=0.6)  # some 10⁹ elements
    monkeypatch.setattr(meshing, "_ATTEMPTS", (endless, *meshing._ATTEMPTS))
    monkeypatch.setattr(meshing, "_MOST_SECONDS", 5)
    assert pulled().fine.peaks[0].value == pytest.approx(100, rel=0.005)
