"""The sizes that a design may be made from. A sizer is given a catalogue, and takes its candidates from it."""

from dataclasses import dataclass
from functools import cache

from calcs.standards.cylinders import bores
from calcs.standards.fasteners import cap_screw_sizes, circlip_shafts
from calcs.standards.hollow_cylinders import HollowCylinder, hollow_cylinders
from calcs.standards.sections import HollowSection, RolledSection, hollow_sections, rolled_sections
from calcs.standards.stock import chrome_bars, plate_thicknesses


@dataclass(frozen=True, eq=False)  # so that a cache tells catalogues apart without comparing their series
class StockCatalogue:
    """The series of stock sizes. Each is in mm, or is of sections, and runs from the least to the greatest."""

    plates: tuple[float, ...]
    bores: tuple[float, ...]
    chrome_bars: tuple[float, ...]
    pins: tuple[float, ...]
    cap_screws: tuple[float, ...]
    h_sections: tuple[RolledSection, ...]
    channels: tuple[RolledSection, ...]
    hollow_sections: tuple[HollowSection, ...]
    hollow_cylinders: tuple[HollowCylinder, ...]


@cache
def usual_stock() -> StockCatalogue:
    """Return all that the built-in tables list."""
    return StockCatalogue(
        plates=plate_thicknesses(),
        bores=bores(),
        chrome_bars=chrome_bars(),
        pins=tuple(shaft for shaft in circlip_shafts() if shaft % 5 == 0),
        cap_screws=cap_screw_sizes(),
        h_sections=rolled_sections("HEB"),
        channels=rolled_sections("UPE"),
        hollow_sections=hollow_sections(),
        hollow_cylinders=hollow_cylinders(),
    )
