"""Keeps our solids independent of a calling program's use of the CAD kernel. Importing this module loads it."""

from collections.abc import Iterator
from contextlib import contextmanager

from OCP.BRepLib import BRepLib
from OCP.Precision import Precision


@contextmanager
def default_precision() -> Iterator[None]:
    """Build edges and vertices at the kernel's default tolerance, and then restore the one that the process had."""
    before = BRepLib.Precision_s()
    BRepLib.Precision_s(Precision.Confusion_s())
    try:
        yield
    finally:
        BRepLib.Precision_s(before)
