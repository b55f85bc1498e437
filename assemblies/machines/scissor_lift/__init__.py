"""A scissor lift, sized on the masses of its own parts."""

from assemblies.machines.scissor_lift.lift import model
from assemblies.machines.scissor_lift.weighing import masses
from calcs.core.method import Method
from calcs.machines.scissor_lift import Duty, Sizes, causes, checks, settle, size, trials, warnings

__all__ = ["METHOD", "masses", "model"]

METHOD = Method(
    "scissor-lift",
    "Scissor lift",
    "It raises people or goods straight up on a level platform, from a fixed base.",
    Duty,
    Sizes,
    settle,
    lambda duty, imposed: size(duty, imposed, masses),
    lambda duty, sizes: checks(duty, sizes, masses(duty, sizes)),
    warnings,
    trials,
    causes,
)
