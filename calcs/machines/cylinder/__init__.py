"""A welded, double-acting hydraulic cylinder: a machine of its own, and a sub-assembly of others."""

from calcs.machines.cylinder.checks import all_checks
from calcs.machines.cylinder.duty import Duty, settle
from calcs.machines.cylinder.interface import Interface, interface
from calcs.machines.cylinder.roles import Parent, role_in
from calcs.machines.cylinder.sized import SizedCylinder
from calcs.machines.cylinder.sizes import Sizes
from calcs.machines.cylinder.sizing import size

__all__ = [
    "Duty",
    "Interface",
    "Parent",
    "SizedCylinder",
    "Sizes",
    "all_checks",
    "interface",
    "role_in",
    "settle",
    "size",
]
