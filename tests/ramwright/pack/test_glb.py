import io
import json
import math

import numpy as np
import pytest
import trimesh

from assemblies.model import Assembly, Instance, Model, View
from assemblies.numbering import index_parts
from parts.hardware import ring
from parts.part import Bought, Part
from parts.placement import MINUS_Y, X, Y, at
from ramwright.pack.glb import model_glb

TUBE = Part("tube", "Tube ñ", ring(100, 60, 50), "C45", colour=(1.0, 0.5, 0.0))


def glb_of(view):
    """One tube stands on the origin. Another is in a slide, at x = 300, y = 200, z = 1000."""
    slide = Assembly(role="slide", name="Slide", children=(Instance(TUBE, at(z=1000)),), views=())
    children = (Instance(TUBE), Instance(slide, at(x=300, y=200)), Instance(Bought("hose", "Hose", "", (), 1)))
    model = Model("T", {"only": Assembly(role="whole", name="Whole", children=children, views=(view,))})
    return model_glb(model.root, index_parts(model))


def loaded(glb):
    return trimesh.load_scene(io.BytesIO(glb), file_type="glb", process=False)


def header_of(glb):
    """Return the JSON chunk, whose length is at byte 12 and which starts at byte 20."""
    return json.loads(glb[20 : 20 + int.from_bytes(glb[12:16], "little")])


@pytest.mark.parametrize(
    ("view", "bounds"),
    [
        (View(Y), [(-0.05, 0, -0.25), (0.35, 1.05, 0.05)]),  # X stays, Z is up, and Y goes away from the viewer
        (View(MINUS_Y, up=X), [(0, -0.05, -0.05), (1.05, 0.35, 0.25)]),  # Z goes right, X is up, and Y comes nearer
    ],
)
def test_it_is_in_metres_with_y_up_and_the_main_view_in_front(view, bounds):
    assert loaded(glb_of(view)).bounds == pytest.approx(np.array(bounds), abs=1e-4)


def test_nodes_are_named_follow_the_tree_and_share_a_mesh():
    header = header_of(glb_of(View(Y)))
    nodes = header["nodes"]
    tree = {node["name"]: [nodes[child]["name"] for child in node.get("children", ())] for node in nodes}
    assert tree == {
        "T-A01 Whole": ["T-P01 Tube ñ", "T-A02 Slide"],
        "T-P01 Tube ñ": [],
        "T-A02 Slide": ["T-P01 Tube ñ (2)"],
        "T-P01 Tube ñ (2)": [],
    }
    assert [node["extras"]["number"] for node in nodes if node.get("mesh") == 0] == ["T-P01", "T-P01"]
    assert len(header["meshes"]) == 1


def test_a_colour_is_linear():
    (material,) = header_of(glb_of(View(Y)))["materials"]
    orange = (1, ((0.5 + 0.055) / 1.055) ** 2.4, 0, 1)  # the sRGB curve
    assert material["pbrMetallicRoughness"]["baseColorFactor"] == pytest.approx(orange, abs=0.004)


def test_a_round_face_is_shaded_smoothly_and_its_edges_are_sharp():
    (tube,) = loaded(glb_of(View(Y))).geometry.values()
    assert tube.volume == pytest.approx(math.pi * (0.05**2 - 0.03**2) * 0.05, rel=0.01)
    is_on_an_end = abs(tube.vertex_normals[:, 2]) > 0.999
    across = tube.vertices[~is_on_an_end] * (1, 1, 0)
    radii = np.linalg.norm(across, axis=1, keepdims=True)
    out_of_the_metal = across / radii * np.where(radii > 0.04, 1, -1)
    assert 0 < is_on_an_end.sum() < len(is_on_an_end)
    assert tube.vertex_normals[~is_on_an_end] == pytest.approx(out_of_the_metal, abs=0.01)
