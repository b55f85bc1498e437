"""The C-body track-pin press: a hollow cylinder drives a pusher through a track chain, against an anvil."""

from calcs.machines.track_press.duty import Duty
from calcs.machines.track_press.sizes import Sizes

__all__ = ["Duty", "Sizes"]
