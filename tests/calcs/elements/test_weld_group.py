import math

import numpy as np
import pytest

from calcs.elements.weld_group import WeldGroup, fillet_shear
from tests.calcs.samples import PART


def test_the_throat_is_no_more_than_the_height_of_the_fillets_triangle():
    exact = 50e3 / (8 / math.sqrt(2) * 200)
    assert exact <= fillet_shear(force=50e3, leg=8, length=200) <= 1.011 * exact


def test_an_eccentric_force_agrees_with_many_small_welds_on_a_rigid_bracket():
    lines = [((0, -95), (0, 95)), ((0, 95), (56, 95)), ((0, -95), (56, -95))]
    points = np.concatenate([np.linspace(*line, round(10 * math.dist(*line)) + 1) for line in lines])
    offsets = points - points.mean(axis=0)
    turn = 25e3 * (-100 - points[:, 0].mean()) / (offsets**2).sum()
    forces = np.hypot(turn * offsets[:, 1], 25e3 / len(points) + turn * offsets[:, 0])
    check = WeldGroup(member=PART, leg=6).eccentric("weld", "Weld", force=25e3, at_x=-100, lines=lines)
    assert check.demand == pytest.approx(forces.max() / (0.1 * 0.7 * 6), rel=2e-3)


def test_a_cantilever_on_two_upright_fillets():
    # Two lines of 100 have a modulus of 100²/3. The stresses are 30 along them and 40 across.
    welds = WeldGroup(member=PART, leg=10)
    check = welds.bending("weld", "Weld", force=42e3, length=200, moment=2.8e6 / 3, modulus=100**2 / 3)
    assert check.demand == pytest.approx(50)
