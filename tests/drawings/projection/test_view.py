"""Our hidden-line removal against the CAD kernel's exact one."""

import cadquery as cq
import numpy as np
import pytest
import shapely
from OCP.BRepLib import BRepLib
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape

from assemblies.model import leaves
from calcs.standards.threads import metric
from drawings.primitives import Round, geometry
from drawings.projection import solid_projection
from drawings.projection.scene import Camera
from drawings.projection.view import PlacedShape, project
from drawings.projection.wireframe import silhouettes
from parts.features import Step
from parts.forms import Plate, Turned
from parts.machining import blind_tapped
from parts.outline import rectangle
from parts.part import Part
from parts.placement import MINUS_Y, MINUS_Z, X, Y, Z, at, scaled
from parts.solids import location, shape_of, solid
from tests.drawings.samples import GLAND, STAND, Read


def exact(pieces, camera):
    algorithm = HLRBRep_Algo()
    for piece in pieces:
        algorithm.Add(piece.shape.moved(location(piece.placement)).wrapped)
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*scaled(camera.sight, -1)), gp_Dir(*camera.right))))
    algorithm.Update()
    algorithm.Hide()
    result, lines = HLRBRep_HLRToShape(algorithm), []
    for compound in (result.VCompound(), result.OutLineVCompound()):
        BRepLib.BuildCurves3d_s(compound)
        edges = [] if compound.IsNull() else cq.Shape.cast(compound).Edges()
        lines += [[point.toTuple()[:2] for point in edge.positions(np.linspace(0, 1, 80))] for edge in edges]
    return shapely.MultiLineString(lines)


OBLIQUE = at(z_axis=(1, 2, -1.5), x_axis=Z)


@pytest.mark.parametrize("camera", [Camera(Y, Z), Camera(MINUS_Z, Y), Camera(OBLIQUE.z_axis, OBLIQUE.x_axis)])
def test_the_visible_lines_are_the_kernels(camera):
    pieces = [PlacedShape(shape_of(leaf.item), leaf.placement) for leaf in leaves(STAND)]
    pieces.append(PlacedShape(shape_of(GLAND), at(-70, -130, 60, z_axis=MINUS_Y)))
    ours, theirs = (
        shapely.GeometryCollection([geometry(line) for line in project(pieces, camera).lines]),
        exact(pieces, camera),
    )
    assert ours.difference(theirs.buffer(0.3)).length < 0.003 * theirs.length
    assert theirs.difference(ours.buffer(0.3)).length < 0.003 * theirs.length


@pytest.mark.parametrize(("degrees", "count"), [(90, 2), (60, 2), (35, 2), (140, 2), (25, 0), (160, 0)])
def test_a_cone_shows_the_tangents_from_its_tip_unless_it_is_seen_from_within_its_angle(degrees, count):
    radius, height, tilt = 30, 50, np.radians(degrees)  # its half angle is 31°
    sight = (0.6 * np.sin(tilt), 0.8 * np.sin(tilt), np.cos(tilt))
    lines = silhouettes(cq.Solid.makeCone(radius, 0, height), sight, None)
    assert len(lines) == count
    for foot, tip in lines:
        assert (*tip, foot[2], np.linalg.norm(foot)) == pytest.approx((0, 0, height, 0, radius), abs=1e-9)
        assert np.cross(np.cross(Z, foot), tip - foot) @ sight == pytest.approx(0, abs=1e-6)
    assert len({tuple(foot.round(3)) for foot, _ in lines}) == count


def test_a_silhouette_stops_at_a_cross_hole():
    bar = cq.Solid.makeCylinder(10, 50).cut(cq.Solid.makeCylinder(4, 40, (0, -20, 25), Y)).Solids()[0]
    lines = [line for line in silhouettes(bar, X, None) if np.ptp(line[:, 2]) > 1]
    assert sorted(np.ptp(line[:, 2]) for line in lines) == pytest.approx([21] * 4, abs=1e-3)


def test_a_section_has_the_area_of_the_walls():
    faces = project([PlacedShape(shape_of(GLAND))], Camera(MINUS_Y, X, 0.0)).cut_faces
    wall = 50 * (100 - 56) / 2 + 25 * (158.75 - 56) / 2 - 9.7 * 2.5 - 12.5 * 7.5 - 2 * 2 * np.tan(np.radians(20)) / 2
    assert [face.area.area for face in faces] == pytest.approx([wall, wall], rel=1e-5)


def test_a_round_bar_cut_across_is_hatched():
    screw = list(leaves(STAND))[-1]
    (face,) = project([PlacedShape(shape_of(screw.item))], Camera(Z, X, -30.0)).cut_faces
    assert face.area.area == pytest.approx(np.pi * 100, rel=0.01)


def test_circles_stay_circles_and_each_is_drawn_once():
    lines = project([PlacedShape(shape_of(GLAND))], Camera(MINUS_Z, X)).lines
    assert all(isinstance(line, Round) and line.sweep == 360 for line in lines)
    assert sorted(2 * line.radius for line in lines) == [*[11] * 8, 56, 158.75]


@pytest.mark.parametrize(
    "camera",
    [Camera(MINUS_Y, X, 0.0), Camera(Y, Z, 31.0), Camera(Z, X, 58.0), Camera(OBLIQUE.z_axis, OBLIQUE.x_axis, -25.0)],
)
def test_a_section_is_what_the_kernel_leaves_of_the_solid(camera):
    frame = cq.Location(cq.Plane(scaled(camera.sight, camera.cut), normal=scaled(camera.sight, -1)))
    half = shape_of(GLAND).cut(cq.Solid.makeBox(900, 900, 900, (-450, -450, 0)).moved(frame))
    scene = project([PlacedShape(shape_of(GLAND))], camera)
    ours, theirs = (
        shapely.GeometryCollection([geometry(line) for line in scene.lines]),
        exact([PlacedShape(half)], camera),
    )
    assert ours.difference(theirs.buffer(0.3)).length < 0.003 * theirs.length
    assert theirs.difference(ours.buffer(0.3)).length < 0.003 * theirs.length
    flats = (face for face in half.Faces() if face.geomType() == "PLANE")
    cut = [face for face in flats if abs(face.Center().dot(cq.Vector(camera.sight)) - camera.cut) < 1e-6]
    assert scene.cut_area.area == pytest.approx(sum(face.Area() for face in cut), rel=0.003)


def test_a_plane_that_lies_in_a_shoulder_cuts_what_is_beyond_it():
    area = project([PlacedShape(shape_of(GLAND))], Camera(MINUS_Z, X, -50.0)).cut_area.area
    assert area == pytest.approx(np.pi / 4 * (100**2 - 56**2), rel=0.003)


@pytest.mark.parametrize("offset", [102, 105, 106.5])
def test_a_section_near_the_side_of_a_round_solid_closes(offset):
    drum = solid(Turned((Step(215, 300),)))
    scene = project([PlacedShape(drum)], Camera((1.0, 0.0, 0.0), (0.0, 0.0, 1.0), -offset))
    assert scene.cut_area.area == pytest.approx(2 * (107.5**2 - offset**2) ** 0.5 * 300, rel=1e-3)


def test_a_section_meant_for_a_holes_axis_is_cut_within_the_kernels_tolerance_of_it(monkeypatch):
    x, levels, section = 102.08868834249718, [], solid_projection.section_edges
    monkeypatch.setattr(solid_projection, "section_edges", lambda *cut: levels.append(cut[2]) or section(*cut))
    Read(Part("pad", "Pad", Plate(rectangle(290, 360), 35, (blind_tapped(metric(8), 16, ((x, 42.3, 0),), Z),)), "S355"))
    assert levels
    assert all(min(abs(abs(level) - axis) for axis in (x, 42.3)) < 1e-8 for level in levels)
