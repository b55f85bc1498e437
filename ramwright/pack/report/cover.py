"""The picture on the report's first page. Importing this module loads the CAD kernel."""

import io
from dataclasses import replace

import numpy as np
from PIL import Image, ImageOps

from assemblies.model import Assembly, Model, leaves
from drawings.render.picture import picture
from parts.part import Part

_SIZE = (1200, 800)
_ASIDE, _DOWN = 0.55, 0.45  # how far the sight turns from that of the main view
_MOST_PARTS_CUT = 12  # made ones. A machine of so few hides them in each other, and is quick to cut


def cover_picture(model: Model) -> bytes:
    """A PNG of the tallest pose, from beside and above the drawing's main view, without what stands apart."""
    view = model.root.views[0]
    sight, up = np.array(view.sight), np.array(view.up)

    def height(pose: Assembly) -> int:
        return round(max(float(up @ leaf.placement.origin) for leaf in leaves(pose)))

    pose = max(model.poses.values(), key=height)
    near = [child for child in pose.children if isinstance(child.item, Part) or not child.item.free_standing]
    machine = replace(pose, children=tuple(near))
    is_cut = sum(isinstance(leaf.item, Part) for leaf in leaves(machine)) <= _MOST_PARTS_CUT
    x, y, z = (sight - _ASIDE * np.cross(sight, up) - _DOWN * up).tolist()
    return _trimmed(picture(machine, sight=(x, y, z), up=view.up, cut_at=view.cut_at if is_cut else None, size=_SIZE))


def _trimmed(png: bytes) -> bytes:
    image, stream = Image.open(io.BytesIO(png)).convert("RGB"), io.BytesIO()
    image.crop(ImageOps.invert(image).getbbox()).save(stream, "PNG", compress_level=1)
    return stream.getvalue()
