"""The page's 3D model: each shape once, and where it stands in each pose. Importing this loads the CAD kernel."""

import json
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from assemblies.mesh import skins
from assemblies.model import Group, Model
from assemblies.numbering import PartIndex
from parts.part import Bought, Part
from parts.placement import HERE, Placement

_STEPS = 1000  # in a mm
_EFFORT = 4  # of zlib's nine; its usual six takes three times as long


def scene(model: Model, part_index: PartIndex) -> bytes:
    """Deflated JSON, which data/shapes.js reads."""
    shapes: dict[Part | Bought, int] = {}  # a bought cylinder has a shape for each pose
    poses = [
        [
            {
                "shape": shapes.setdefault(item, len(shapes)),
                "numbers": [part_index.number(role) for role in roles],
                "frame": _frame(placement),
            }
            for item, placement, roles in _pieces(pose, HERE, ())
        ]
        for pose in model.poses.values()
    ]
    main = model.root.views[0]
    content = {
        "unit": 1 / _STEPS,
        "shapes": [_shape(item) for item in shapes],
        "poses": poses,
        "sight": main.sight,
        "up": main.up,
        "cuts": _cuts(model.root),
    }
    return zlib.compress(json.dumps(content, separators=(",", ":")).encode(), _EFFORT)


def _pieces(
    group: Group, frame: Placement, within: tuple[str, ...]
) -> Iterator[tuple[Part | Bought, Placement, tuple[str, ...]]]:
    """Each modelled piece with its own role, then those of the groups that it is in."""
    within = (group.role, *within)
    for child, placement in group.children:
        if isinstance(child, Group):
            yield from _pieces(child, frame @ placement, within)
        elif isinstance(child, Part) or child.envelope:
            yield child, frame @ placement, (child.role, *within)


def _frame(placement: Placement) -> list[list[float]]:
    vectors = (placement.x_axis, placement.y_axis, placement.z_axis, placement.origin)
    return [[round(each, 7) + 0.0 for each in vector] for vector in vectors]


def _shape(item: Part | Bought) -> dict[str, Any]:
    """The solids of a bought item share no node, so each stays a closed surface where two touch."""
    solids = skins(item)
    starts = np.cumsum([0, *(len(skin.nodes) for skin in solids[:-1])])
    nodes = np.rint(np.concatenate([skin.nodes for skin in solids]) * _STEPS).astype(np.int64)
    corners = np.concatenate([skin.corners + start for skin, start in zip(solids, starts, strict=True)])
    return {
        "colour": item.colour,
        "nodes": nodes.ravel().tolist(),
        "corners": corners.ravel().tolist(),
        "faces": [size for skin in solids for size in skin.face_sizes],
    }


def _cuts(machine: Group) -> list[float | None]:
    """Along X, Y and Z, where the assembly drawing first cuts the machine."""
    levels: dict[int, float] = {}
    for view in machine.views:
        if view.cut_at is not None and not view.detail:
            axis = int(np.argmax(np.abs(view.sight)))
            levels.setdefault(axis, view.cut_at[axis])
    return [levels.get(axis) for axis in range(3)]
