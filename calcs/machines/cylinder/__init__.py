"""A welded, double-acting hydraulic cylinder: a machine of its own, and a sub-assembly of others."""

from calcs.core.method import Method
from calcs.machines.cylinder.advice import warnings
from calcs.machines.cylinder.checks import checks, role_in
from calcs.machines.cylinder.duty import Duty, settle
from calcs.machines.cylinder.fitted import Fitted
from calcs.machines.cylinder.interface import Interface, interface
from calcs.machines.cylinder.sizes import Sizes
from calcs.machines.cylinder.sizing import size

__all__ = [
    "METHOD",
    "Duty",
    "Fitted",
    "Interface",
    "Sizes",
    "checks",
    "interface",
    "role_in",
    "settle",
    "size",
    "warnings",
]

METHOD = Method(
    "cylinder",
    "Hydraulic cylinder",
    "It turns oil pressure into a push or a pull along its stroke.",
    Duty,
    Sizes,
    settle,
    size,
    checks,
    warnings,
)
