"""A cylinder as one of a machine's parts."""

from dataclasses import dataclass
from functools import cached_property

from calcs.machines.cylinder.details import Flange, RodGroove, Trunnion
from calcs.machines.cylinder.duty import Duty, settle
from calcs.machines.cylinder.geometry import Layout
from calcs.machines.cylinder.interface import Interface, interface
from calcs.machines.cylinder.sizes import Sizes
from calcs.machines.cylinder.steel import steels
from calcs.standards.steel import Steel
from calcs.standards.threads import Thread


@dataclass(frozen=True)
class SizedCylinder:
    """A cylinder's duty and sizes. A machine may ask it only for the fittings that the duty calls for."""

    duty: Duty
    sizes: Sizes

    @cached_property
    def interface(self) -> Interface:
        return interface(self.duty, self.sizes)

    @cached_property
    def layout(self) -> Layout:
        return Layout(settle(self.duty), self.sizes)

    @property
    def steels(self) -> dict[str, Steel]:
        return steels(self.layout)

    @property
    def flange(self) -> Flange:
        assert self.interface.flange
        return self.interface.flange

    @property
    def trunnion(self) -> Trunnion:
        assert self.interface.trunnion
        return self.interface.trunnion

    @property
    def groove(self) -> RodGroove:
        assert self.interface.groove
        return self.interface.groove

    @property
    def end_thread(self) -> Thread:
        assert self.interface.end_thread
        return self.interface.end_thread
