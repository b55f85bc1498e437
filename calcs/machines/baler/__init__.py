"""A three-compression scrap baler: a hinged lid, two rams and a side door, on six cylinders and a power unit."""

from calcs.core.method import Method
from calcs.machines.baler.checks import causes, checks, trials, warnings
from calcs.machines.baler.duty import Duty, settle
from calcs.machines.baler.sizes import Sizes
from calcs.machines.baler.sizing import size

__all__ = ["METHOD", "Duty", "Sizes"]

METHOD = Method(
    "baler",
    "Scrap baler",
    "It squeezes loose metal scrap from three sides into dense bales, and pushes each out through a door.",
    Duty,
    Sizes,
    settle,
    size,
    checks,
    warnings,
    trials,
    causes,
)
