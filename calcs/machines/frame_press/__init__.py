"""A down-acting four-post press in HEB sections, around the cylinder and a power unit."""

from calcs.core.method import Method
from calcs.machines.frame_press.checks import checks, warnings
from calcs.machines.frame_press.duty import Duty, settle
from calcs.machines.frame_press.sizes import Sizes
from calcs.machines.frame_press.sizing import size

__all__ = ["METHOD", "Duty", "Sizes"]

METHOD = Method(
    "frame-press",
    "Frame press",
    "It drives a guided table down onto a bolster, to bend, form or straighten work.",
    Duty,
    Sizes,
    settle,
    size,
    checks,
    warnings,
)
