"""Plain parts and load cases for the tests of the finite-element solver."""

from assemblies.fem.analysis import analyse
from assemblies.fem.solid import solid_of
from calcs.core.load_case import (
    FAR,
    ZERO,
    Box,
    LoadCase,
    MeshedPart,
    Mirror,
    Patch,
    Pressure,
    Quantity,
    Reading,
    Ring,
    X,
    Y,
    Z,
    at,
    vector,
)
from parts.features import Step
from parts.forms import Turned
from parts.part import Part
from tests.calcs.samples import stress_check

E = 210_000.0
NU = 0.3
QUARTER = Box((0, FAR), (0, FAR))
_CHECK = stress_check(1, 1)


def bar(diameter, length, bore=0):
    return Part("sample", "Sample", Turned((Step(diameter, length),), (Step(bore, length),) if bore else ()), "S355")


def reading(quantity, region, axis=None):
    return Reading(_CHECK, quantity, Patch(region), "", axis)


def solved(part, within=Box(), **rest):  # noqa: B008 (a tuple)
    case = LoadCase(id="", title="", meshed=MeshedPart(role=part.role, within=within), modulus=E, **rest)
    return analyse(case, solid_of(part, case.meshed))


def figures(part, **case):
    return [peak.value for peak in solved(part, **case).fine.peaks]


def tube(outside, bore, pressure):
    """Tresca's stress and the growth in the bore of an open tube."""
    inside = Ring(Z, ZERO, at(bore))
    return figures(
        bar(outside, bore / 10, bore),
        within=QUARTER,
        mirrors=(Mirror(X), Mirror(Y), Mirror(Z)),
        loads=(Pressure(Patch(inside), pressure, vector(X, pressure * bore / 2 * bore / 10)),),
        readings=(reading(Quantity.TRESCA, inside), reading(Quantity.MOVEMENT, inside, X)),
        element=bore / 7,
        order=3,
    )
