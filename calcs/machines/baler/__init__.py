"""A three-compression scrap baler: a hinged lid, two rams and a side door, on six cylinders and a power unit."""

from calcs.machines.baler.duty import Duty
from calcs.machines.baler.sizes import Sizes

__all__ = ["Duty", "Sizes"]
