"""Hydraulic hoses, and the fittings and flanges that end a pipe, with the pressures that they are rated for."""

from functools import cache
from typing import NamedTuple

from calcs.standards.tables import SLACK, numbers, rows


class Hose(NamedTuple):
    type: str
    standard: str
    bore: float  # nominal
    rating: float  # MPa

    @property
    def designation(self) -> str:
        return f"{self.standard} {self.type}, DN {self.bore:g}, rated {10 * self.rating:g} bar"


class PipeEnds(NamedTuple):
    name: str
    rating: float  # MPa
    is_flanged: bool = True


@cache
def hoses() -> tuple[Hose, ...]:
    """Return every hose, in order of bore and then of price."""
    listed = (
        Hose(row["type"], row["standard"], bore, rating)
        for row in rows("hoses")
        for bore, rating in zip(numbers(row["bores"]), numbers(row["pressures"]), strict=True)
    )
    return tuple(sorted(listed, key=lambda hose: hose.bore))


def hose_for(*, bore: float, pressure: float) -> Hose:
    """Return the cheapest hose of at least this bore that holds the pressure.

    If there is none it returns the nearest, so the caller must check both its bore and its rating.

    >>> hose_for(bore=9, pressure=30).designation
    'EN 853 2SN, DN 10, rated 330 bar'
    >>> hose_for(bore=14, pressure=30).designation
    'EN 856 4SP, DN 16, rated 350 bar'
    """
    least_bore = min(bore, hoses()[-1].bore)
    wide_enough = [hose for hose in hoses() if hose.bore >= least_bore - SLACK]
    strongest = max(wide_enough, key=lambda hose: hose.rating)
    return next((hose for hose in wide_enough if hose.rating >= pressure - SLACK), strongest)


@cache
def ends_for(*, outside: float, pressure: float) -> PipeEnds:
    """Return the cheapest ends for a pipe that hold the pressure, or else the strongest, which the caller must fail.

    >>> ends_for(outside=38, pressure=25).name, ends_for(outside=38, pressure=30).name
    ('ISO 8434-1 series S fittings', 'ISO 6162-2 flanges')
    """
    made = []
    for row in rows("pipe_ends"):
        ratings = zip(numbers(row["outsides"]), numbers(row["pressures"]), strict=True)
        if rating := next((rating for largest, rating in ratings if outside <= largest + SLACK), None):
            made.append(PipeEnds(row["ends"], rating, is_flanged=row["port"] == "flange"))
    strongest = max(made, key=lambda ends: ends.rating, default=PipeEnds("welded joints", 0.0))
    return next((ends for ends in made if ends.rating >= pressure - SLACK), strongest)
