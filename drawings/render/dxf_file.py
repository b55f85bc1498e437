"""Makes DXF documents, and turns them into bytes that are the same on every run."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

import ezdxf
from ezdxf.document import Drawing

from drawings.primitives import Box

_WINDOW_ASPECT = 4 / 3  # width over height of the narrowest window in which all of a file must show
_VIEW_MARGIN = 1.05


@contextmanager
def _without_dates() -> Iterator[None]:
    """Stop ezdxf from stamping a document with the time and random ids, as it does on making and writing one."""
    before = ezdxf.options.write_fixed_meta_data_for_testing
    ezdxf.options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def new_document() -> Drawing:
    """Make a document in millimetres, without ezdxf's own styles, which dimension in centimetres."""
    with _without_dates():
        return ezdxf.new("R2013", units=ezdxf.units.MM)


def set_extents(doc: Drawing, extents: Box) -> None:
    """Record the box round all that is drawn as the extents and the limits, and save a view that shows it all."""
    low = (extents.left, extents.bottom)
    high = (extents.right, extents.top)
    space = doc.modelspace()
    space.reset_extents((*low, 0), (*high, 0))
    space.reset_limits(low, high)
    # ezdxf copies the extents to the header only if neither corner is the origin.
    doc.header["$EXTMIN"] = (*low, 0)
    doc.header["$EXTMAX"] = (*high, 0)
    height = _VIEW_MARGIN * max(extents.height, extents.width / _WINDOW_ASPECT)
    doc.set_modelspace_vport(height, extents.centre, dxfattribs={"aspect_ratio": _WINDOW_ASPECT})


def document_bytes(doc: Drawing) -> bytes:
    """Write a document as bytes that are the same on every run."""
    stream = io.StringIO()
    with _without_dates():
        # Writing adds the classes that are missing, in an order that follows the hash seed: add them first, and sort.
        doc.commit_pending_changes()
        doc.update_all()
        classes = sorted(doc.classes.classes.items())
        doc.classes.classes.clear()
        doc.classes.classes.update(classes)
        doc.write(stream)
    return doc.encode(stream.getvalue())
