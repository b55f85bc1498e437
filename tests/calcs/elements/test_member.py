import numpy as np
import pytest

from calcs.elements.member import von_mises


def test_von_mises_agrees_with_the_principal_stresses():
    first, second = np.linalg.eigvalsh([[80, 30], [30, 0]])
    assert von_mises(normal=80, shear=30) == pytest.approx((first**2 - first * second + second**2) ** 0.5)
