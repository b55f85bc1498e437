"""A stationary scissor lift for people or goods."""

from calcs.machines.scissor_lift.duty import Duty
from calcs.machines.scissor_lift.sizes import Sizes

__all__ = ["Duty", "Sizes"]
