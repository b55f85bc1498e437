"""A stationary scissor lift for people or goods.

Its checks need the masses of its parts, so its `Method` is made in `assemblies.machines.scissor_lift`.
"""

from calcs.machines.scissor_lift.advice import causes, trials, warnings
from calcs.machines.scissor_lift.checks import checks
from calcs.machines.scissor_lift.duty import Duty, settle
from calcs.machines.scissor_lift.estimate import bare_masses
from calcs.machines.scissor_lift.loads import Lumped, Masses
from calcs.machines.scissor_lift.sizes import Sizes
from calcs.machines.scissor_lift.sizing import size

__all__ = [
    "Duty",
    "Lumped",
    "Masses",
    "Sizes",
    "bare_masses",
    "causes",
    "checks",
    "settle",
    "size",
    "trials",
    "warnings",
]
