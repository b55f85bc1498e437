"""The C-body track-pin press: a hollow cylinder drives a pusher through a track chain, against an anvil."""

from calcs.core.method import Method
from calcs.machines.track_press.checks import checks, warnings
from calcs.machines.track_press.duty import Duty, settle
from calcs.machines.track_press.sizes import Sizes
from calcs.machines.track_press.sizing import size

METHOD = Method(
    "track-press",
    "Track-pin press",
    "It pushes the pins out of a crawler's track chain, and back in, with a hand pump.",
    Duty,
    Sizes,
    settle,
    size,
    checks,
    warnings,
)

__all__ = ["METHOD", "Duty", "Sizes"]
