"""The directional valve and the two lines that serve one set of cylinders."""

from functools import lru_cache
from typing import NamedTuple

from calcs.hydraulics import formulas, series
from calcs.hydraulics.demand import Service
from calcs.hydraulics.series import Pipe, Valve
from calcs.standards.hoses import Hose, PipeEnds, ends_for, hose_for
from calcs.standards.materials import yield_strength

PIPE_STEEL = "E355"


class PipeRun(NamedTuple):
    """One of the unit's lines: its pipe, and the flow and pressure that it carries."""

    role: str  # within the unit: "cap_pipe"
    pipe: Pipe
    flow: float
    speed: float
    pressure: float
    length: float

    @property
    def least_bore(self) -> float:
        return formulas.least_bore(flow=self.flow, speed=self.speed)

    @property
    def least_wall(self) -> float:
        strength = yield_strength(PIPE_STEEL, self.pipe.wall)
        return formulas.least_wall(pressure=self.pressure, bore=self.pipe.bore, strength=strength)

    @property
    def ends(self) -> PipeEnds:
        return ends_for(outside=self.pipe.outside, pressure=self.pressure)

    @property
    def port(self) -> str:
        """The thread or flange with which the items on this line are bought."""
        return series.usual_port(self.pipe.outside, self.ends)

    @property
    def hose(self) -> Hose:
        return hose_for(bore=self.least_bore, pressure=self.pressure)


class Branch(NamedTuple):
    number: int  # of its directional valve, from 1
    service: Service
    valve_role: str  # within the unit
    valve: Valve
    cap: PipeRun
    rod: PipeRun


@lru_cache(maxsize=256)
def in_its_own_pipe(run: PipeRun) -> PipeRun:
    """Return a line in the least pipe that suits its flow and pressure. If none does, it keeps the pipe it has."""
    least_bore = run.least_bore
    wide_enough = (run._replace(pipe=pipe) for pipe in series.pipes() if pipe.bore >= least_bore)
    return next((each for each in wide_enough if each.pipe.wall >= each.least_wall), run)


def least_valve(flow: float) -> Valve:
    """Return the smallest directional valve that passes a flow, or the largest if none does."""
    valves = list(series.valves().values())
    return next((valve for valve in valves if valve.flow >= flow), valves[-1])
