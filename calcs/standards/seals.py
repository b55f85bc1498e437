"""Housings for hydraulic seals, guide strips and wipers."""

from dataclasses import dataclass
from functools import lru_cache

from calcs.standards.tables import SLACK, rows

LEAD_IN_ANGLE = 20.0


@dataclass(frozen=True)
class Housing:
    """A groove. Its depth runs from the sealed diameter, not from the clearance diameter that it is cut in."""

    depth: float
    width: float


@dataclass(frozen=True)
class Housings:
    """The grooves that suit one sealed diameter.

    `land` is the least metal beside a groove. `lead_in` is the length of the chamfer that eases a seal on.
    """

    seal: Housing
    guide: Housing
    o_ring: Housing
    wiper: Housing
    o_ring_section: float
    land: float
    lead_in: float


@lru_cache(maxsize=256)
def housings(sealed_diameter: float) -> Housings:
    row = next(row for row in rows("seal_grooves") if sealed_diameter <= float(row["up_to"]) + SLACK)
    seal, guide, o_ring, wiper = (
        Housing(depth=float(row[f"{kind}_depth"]), width=float(row[f"{kind}_width"]))
        for kind in ("seal", "guide", "o_ring", "wiper")
    )
    return Housings(
        seal,
        guide,
        o_ring,
        wiper,
        o_ring_section=float(row["o_ring_section"]),
        land=float(row["land"]),
        lead_in=float(row["lead_in"]),
    )
