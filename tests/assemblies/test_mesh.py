import math

import numpy as np
import pytest

from assemblies.mesh import closed_meshes, placed
from parts.hardware import ring
from parts.part import Bought, EnvelopeSolid, Part
from parts.placement import X, at
from parts.solids import shape_of

TUBE = Part("tube", "Tube", ring(100, 60, 50), "C45")


def triangles(item):
    return np.concatenate([mesh.nodes[mesh.corners] for mesh in closed_meshes(item)])


def enclosed_volume(mesh):
    return np.linalg.det(mesh).sum() / 6


def test_the_triangles_face_outwards_and_enclose_the_part():
    assert enclosed_volume(triangles(TUBE)) == pytest.approx(math.pi * (50**2 - 30**2) * 50, rel=0.01)


def test_every_lump_of_a_bought_item_is_meshed_in_its_place():
    pair = Bought("pair", "Pair", "", (), 1, (EnvelopeSolid(TUBE.form), EnvelopeSolid(TUBE.form, at(z=70))))
    assert triangles(pair)[..., 2].max() == pytest.approx(120)
    assert enclosed_volume(triangles(pair)) == pytest.approx(2 * math.pi * (50**2 - 30**2) * 50, rel=0.01)


def test_a_placement_turns_and_moves_the_triangles():
    mesh = placed(triangles(TUBE), at(10, 200, 0, z_axis=X))
    assert mesh.min(axis=(0, 1)) == pytest.approx((10, 150, -50), abs=0.2)
    assert mesh.max(axis=(0, 1)) == pytest.approx((60, 250, 50), abs=0.2)


def test_meshing_leaves_the_shared_solid_as_it_was():
    triangles(TUBE)
    assert shape_of(TUBE).BoundingBox().xlen == pytest.approx(100, abs=1e-4)
