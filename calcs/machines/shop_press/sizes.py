"""The sizes that define a press, each of which can be imposed."""

from dataclasses import dataclass

from calcs.core.parameter import QuantityType, length, parameter
from calcs.standards.rams import rams


@dataclass(frozen=True, kw_only=True)
class Sizes:
    ram_size: str = parameter(QuantityType.CHOICE, "Capacity of the bought ram", choices=tuple(rams()))
    beam_thickness: float = length("Thickness of the two plates of the bed, and of the crown")
    beam_depth: float = length("Depth of those plates")
    upright_thickness: float = length("Thickness of each of the four uprights")
    upright_width: float = length("Width of each upright")
    pin_diameter: float = length("Diameter of the pins that carry the bed and the crown")
    ram_plate_thickness: float = length("Thickness of the plate that the ram screws into")
    v_block_thickness: float = length("Thickness of each V-block")
    v_block_depth: float = length("Depth of a V-block under its V")
    foot_length: float = length("Length of each foot, from front to rear")
    foot_thickness: float = length("Thickness of each foot")
    screen_thickness: float = length("Thickness of the screens' polycarbonate")
