"""The registry: the one place in this package that names a machine."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from assemblies.model import Model
from calcs.core.check import Check
from calcs.core.errors import InputError
from calcs.core.method import Method
from calcs.core.parameter import Parameter, parameters_of
from ramwright.inputs.spelling import advice, find

if TYPE_CHECKING:
    from calcs.core.load_case import LoadCase
    from calcs.core.report import ReportContent

# Each machine's module in calcs.machines and assemblies.machines. It is imported only when the machine is asked for.
_MODULES = {
    "track-press": "track_press",
    "cylinder": "cylinder",
    "frame-press": "frame_press",
    "scissor-lift": "scissor_lift",
    "baler": "baler",
}
# The duty keys that a sweep's results show, whether or not they were varied.
_MAIN_DUTY = {
    "track-press": "force pin_diameter pin_length",
    "cylinder": "force pressure stroke mounting",
    "frame-press": "force pressure stroke span",
    "scissor-lift": "persons equipment_mass lift_height platform_length",
    "baler": "bale_mass force pressure bales_per_hour",
}
# The sizes that a sweep lists and the page shows first. A machine that is not named here has all of them listed.
_MAIN_SIZES = {
    "track-press": "cylinder_model screw_diameter tie_rod_diameter flange_thickness c_plate_thickness c_plate_depth "
    "c_corner_radius throat",
    "cylinder": "bore rod_diameter working_pressure barrel_outside cap_thickness piston_length "
    "gland_screw_diameter gland_screw_count closed_length",
    "frame-press": "bore rod_diameter beam_section post_section motor_power tank_volume",
    "scissor-lift": "arm_section arm_length lowest_angle highest_angle cylinder_offset joint_pin_diameter "
    "cylinder_pin_diameter boss_diameter bore cylinder_force track wheelbase ballast",
    "baler": "ram_bore ram2_stroke wall_thickness rib_thickness rib_depth pump_flow motor_power",
}


@dataclass(frozen=True)
class Machine:
    name: str
    method: Method[Any, Any]
    model: Callable[[Any, Any], Model]
    duty_keys: dict[str, Parameter]
    size_keys: dict[str, Parameter]

    @property
    def main_duty(self) -> tuple[Parameter, ...]:
        return tuple(self.duty_keys[name] for name in _MAIN_DUTY.get(self.name, "").split() or self.duty_keys)

    @property
    def main_sizes(self) -> tuple[str, ...]:
        return tuple(_MAIN_SIZES.get(self.name, "").split() or self.size_keys)

    def account(self, duty: Any, sizes: Any) -> "ReportContent":
        """What the report says besides the checks. A machine that is sized on its masses is given them."""
        module = _MODULES[self.name]
        weigh = getattr(import_module(f"assemblies.machines.{module}"), "masses", None)
        masses = (weigh(duty, sizes),) if weigh else ()
        found: ReportContent = import_module(f"calcs.machines.{module}.account").account(duty, sizes, *masses)
        return found


def machine_names() -> tuple[str, ...]:
    """The machines that a spec may name."""
    return tuple(_MODULES)


@cache
def machine_named(spelling: str) -> Machine:
    name = find(spelling, _MODULES)
    if name is None:
        raise InputError(f"machine: there is no machine {spelling!r}. {advice(spelling, _MODULES, 'machines')}")
    modelled = import_module(f"assemblies.machines.{_MODULES[name]}")
    # A machine that is sized on the masses of its own parts has its method beside its model.
    method = getattr(modelled, "METHOD", None) or import_module(f"calcs.machines.{_MODULES[name]}").METHOD
    return Machine(name, method, modelled.model, parameters_of(method.duty), parameters_of(method.sizes))


def load_cases_of(machine: Machine) -> Callable[[Any, Any, Mapping[str, Check]], Iterable["LoadCase"]]:
    """From a duty, its sizes and their checks. As with its method, they lie beside the model if they need masses."""
    name = f"machines.{_MODULES[machine.name]}.load_cases"
    module = import_module(f"assemblies.{name}" if find_spec(f"assemblies.{name}") else f"calcs.{name}")
    return module.load_cases  # type: ignore[no-any-return]
