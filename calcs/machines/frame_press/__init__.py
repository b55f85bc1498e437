"""A down-acting four-post press in HEB sections, around the cylinder and a power unit."""

from calcs.machines.frame_press.duty import Duty
from calcs.machines.frame_press.sizes import Sizes

__all__ = ["Duty", "Sizes"]
