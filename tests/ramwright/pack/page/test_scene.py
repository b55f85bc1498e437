import json
import math
import zlib

import numpy as np
import pytest

from assemblies.model import Assembly, Instance, Model, View
from assemblies.numbering import index_parts
from parts.hardware import ring
from parts.part import Bought, EnvelopeSolid, Part
from parts.placement import X, Y, at
from ramwright.pack.page.scene import scene

TUBE = Part("tube", "Tube", ring(100, 60, 50), "C45")


def machine(travel):
    jack = Bought("jack", "Jack", "", (), 1, (EnvelopeSolid(TUBE.form), EnvelopeSolid(TUBE.form, at(z=50 + travel))))
    hose = Bought("hose", "Hose", "", (), 1)
    slide = Assembly(role="slide", name="Slide", children=(Instance(TUBE, at(z=10)),), views=())
    children = (Instance(TUBE), Instance(slide, at(y=200 + travel, z_axis=X)), Instance(jack), Instance(hose))
    return Assembly(role="whole", name="Whole", children=children, views=(View(Y), View(X, cut_at=(12, 0, 0))))


@pytest.fixture(scope="module")
def content():
    model = Model("T", {"in": machine(0), "out": machine(30)})
    return json.loads(zlib.decompress(scene(model, index_parts(model))))


def points_of(content, piece):
    shape, frame = content["shapes"][piece["shape"]], np.array(piece["frame"])
    nodes = np.reshape(shape["nodes"], (-1, 3)) * content["unit"] @ frame[:3] + frame[3]
    return nodes[np.reshape(shape["corners"], (-1, 3))]


def test_a_shape_is_kept_once_unless_it_changes_with_the_pose(content):
    assert [[piece["shape"] for piece in pose] for pose in content["poses"]] == [[0, 0, 1], [0, 0, 2]]


def test_a_piece_knows_its_groups_and_its_place(content):
    piece = content["poses"][1][1]
    assert piece["numbers"] == ["T-P01", "T-A02", "T-A01"]
    assert points_of(content, piece).min(axis=(0, 1)) == pytest.approx((10, 180, -50), abs=0.2)
    assert points_of(content, piece).max(axis=(0, 1)) == pytest.approx((60, 280, 50), abs=0.2)


def test_lumps_that_touch_stay_closed_surfaces(content):
    corners = np.reshape(content["shapes"][1]["corners"], (-1, 3))
    sides = [(triangle[index - 1], triangle[index]) for triangle in corners.tolist() for index in range(3)]
    assert len(set(sides)) == len(sides)
    assert set(sides) == {(end, start) for start, end in sides}
    assert sum(content["shapes"][1]["faces"]) == len(corners)
    volume = np.linalg.det(points_of(content, content["poses"][0][2])).sum() / 6
    assert volume == pytest.approx(2 * math.pi * (50**2 - 30**2) * 50, rel=0.01)


def test_a_section_starts_where_the_drawing_has_one(content):
    assert content["cuts"] == [12, None, None]
