"""A machine as binary glTF. Importing this module loads the CAD kernel and trimesh."""

from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np
import trimesh
from trimesh.visual import TextureVisuals
from trimesh.visual.color import srgb_to_linear
from trimesh.visual.material import PBRMaterial

from assemblies.mesh import closed_meshes
from assemblies.model import Assembly, Group, Item, is_modelled
from assemblies.numbering import PartIndex
from drawings.render.shading import smooth_shaded
from parts.part import Bought, Colour, Part
from parts.placement import HERE, Placement, at, cross, scaled
from parts.volume import axes_of

_METRES_PER_MM = 0.001


def model_glb(machine: Assembly, part_index: PartIndex) -> bytes:
    """Return a machine in glTF's units and axes: metres, with Y up and the drawing's main view facing +Z."""
    view = machine.views[0]
    viewer = at(x_axis=cross(view.sight, view.up), z_axis=scaled(view.sight, -1))
    writer = GlbWriter(part_index, _shaded_mesh, units_per_mm=_METRES_PER_MM)
    writer.add(machine, viewer.inverse())
    return writer.to_bytes()


def _shaded_mesh(item: Part | Bought) -> trimesh.Trimesh:
    shaded = smooth_shaded(closed_meshes(item))
    return trimesh.Trimesh(
        vertices=shaded.vertices * _METRES_PER_MM,
        faces=shaded.triangles,
        vertex_normals=shaded.normals,
        process=False,
    )


class GlbWriter:
    """Collects assembly trees in a trimesh scene, in which equal parts share one mesh.

    A node is named with its part number and name, and holds the number in its `extras`. `mesh_of` must give meshes in
    the file's unit of length.
    """

    def __init__(
        self, part_index: PartIndex, mesh_of: Callable[[Part | Bought], trimesh.Trimesh], *, units_per_mm: float
    ) -> None:
        self._part_index = part_index
        self._mesh_of = mesh_of
        self._units_per_mm = units_per_mm
        self._scene = trimesh.Scene()
        self._mesh_names: dict[Part | Bought, str] = {}  # a bought cylinder has a mesh for each pose
        self._nodes_named: Counter[str] = Counter()
        self._meshes_named: Counter[str] = Counter()

    def add(self, item: Item, placement: Placement = HERE, parent: str | None = None) -> None:
        """Add a node for an item, and nodes for all that it holds. What is not modelled is left out."""
        if not is_modelled(item):
            return
        matrix = np.eye(4)
        matrix[:3, :3] = axes_of(placement).T
        matrix[:3, 3] = np.multiply(placement.origin, self._units_per_mm)
        node = self._unique_name(item, self._nodes_named)
        mesh = {} if isinstance(item, Group) else {"geometry": self._mesh_name(item)}
        extras = {"number": self._part_index.number(item.role)}
        self._scene.graph.update(node, frame_from=parent, matrix=matrix, metadata=extras, **mesh)
        if isinstance(item, Group):
            for child in item.children:
                self.add(child.item, child.placement, parent=node)

    def to_bytes(self, **extras: Any) -> bytes:
        """Return the file, with these values in the `extras` of its scene."""
        self._scene.metadata.update(extras)
        return bytes(trimesh.exchange.gltf.export_glb(self._scene))

    def _mesh_name(self, item: Part | Bought) -> str:
        """Return the name of an item's mesh, which is added on its first use."""
        if item not in self._mesh_names:
            mesh = self._mesh_of(item)
            mesh.visual = TextureVisuals(material=_material(item.colour))
            self._mesh_names[item] = self._unique_name(item, self._meshes_named)
            self._scene.geometry[self._mesh_names[item]] = mesh
        return self._mesh_names[item]

    def _unique_name(self, item: Item, uses: Counter[str]) -> str:
        """Return "TP-B03 Nut" the first time, then "TP-B03 Nut (2)": trimesh tells things apart by their names."""
        name = f"{self._part_index.number(item.role)} {item.name}"
        uses[name] += 1
        return name if uses[name] == 1 else f"{name} ({uses[name]})"


def _material(colour: Colour) -> PBRMaterial:
    # glTF's default is a bare metal, which is black in a viewer that has no surroundings to reflect.
    linear = srgb_to_linear(np.array(colour))
    return PBRMaterial(baseColorFactor=[*linear, 1.0], metallicFactor=0.1, roughnessFactor=0.5)
