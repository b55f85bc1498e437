import io
import math
import zlib

import pytest
import trimesh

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
    glb = zlib.decompress(scene(model, index_parts(model)))
    return trimesh.load_scene(io.BytesIO(glb), file_type="glb", process=False)


def test_a_shape_is_kept_once_unless_it_changes_with_the_pose(content):
    uses = {mesh: len(nodes) for mesh, nodes in content.graph.geometry_nodes.items()}
    assert uses == {"T-P01 Tube": 4, "T-B01 Jack": 1, "T-B01 Jack (2)": 1}


def test_a_piece_is_in_its_groups_and_at_its_place_in_millimetres(content):
    parents = content.graph.transforms.parents
    assert parents["T-P01 Tube (4)"] == "T-A02 Slide (2)"
    assert parents["T-A02 Slide (2)"] == "T-A01 Whole (2)"
    matrix, mesh = content.graph["T-P01 Tube (4)"]
    points = trimesh.transform_points(content.geometry[mesh].vertices, matrix)
    assert points.min(axis=0) == pytest.approx((10, 180, -50), abs=0.2)
    assert points.max(axis=0) == pytest.approx((60, 280, 50), abs=0.2)


def test_solids_that_touch_stay_closed_surfaces(content):
    jack = content.geometry["T-B01 Jack"]
    assert jack.is_watertight
    assert jack.is_winding_consistent
    assert sum(jack.metadata["faceSizes"]) == len(jack.faces)
    assert jack.volume == pytest.approx(2 * math.pi * (50**2 - 30**2) * 50, rel=0.01)


def test_a_section_starts_where_the_drawing_has_one(content):
    assert content.metadata["cuts"] == [12, None, None]
