"""The power unit's pipes, hoses and fittings. They are listed, and not modelled."""

from collections import Counter
from collections.abc import Iterator

from calcs.elements.areas import ring_area
from calcs.hydraulics.branch import PIPE_STEEL, PipeRun
from calcs.hydraulics.pipework import CLAMP, fitting_roles, legs
from calcs.hydraulics.series import PRECISION_TUBE_LIMIT
from calcs.hydraulics.unit import Unit
from calcs.standards.materials import STEEL_DENSITY
from calcs.standards.tables import round_up
from parts.part import Bought, Charge
from parts.power_unit.common import bought_item

_PORTS = {"cap": "A", "rod": "B"}


def _pipe(run: PipeRun, name: str) -> Bought:
    length = round_up(run.length, 500)
    mass = ring_area(run.pipe.outside, run.pipe.bore) * length * STEEL_DENSITY
    standard = "EN 10305-4" if run.pipe.outside <= PRECISION_TUBE_LIMIT else "seamless, pickled"
    designation = f"{run.pipe.size}, {PIPE_STEEL}+N, {standard}; {length / 1000:g} m"
    charges = (Charge("hydraulic pipe", round(mass, 3)),)
    return Bought(
        f"unit.{run.role}", name, designation=designation, charges=charges, mass=round(mass, 2), material=PIPE_STEEL
    )


def _hose(run: PipeRun, role: str, name: str, *, far_port: str) -> Bought:
    hose = run.hose
    designation = f"{hose.designation}; 1.5 m; one end with a port {run.port}, the other for a port {far_port}; "
    designation += "with a whip restraint"
    return bought_item(role, name, designation, mass=0.1 * hose.bore, price="hydraulic hose", size=hose.bore)


def pipes_and_hoses(unit: Unit) -> Iterator[Bought]:
    for line in ("suction", "pressure", "return"):
        yield _pipe(unit.pipe_run(line), f"{line.capitalize()} pipe")
    for line, port in _PORTS.items():
        shared = unit.pipe_run(line)
        runs = [branch.cap if line == "cap" else branch.rod for branch in unit.branches]
        yield _pipe(shared, f"Pipe to port {port}")
        for branch, run in zip(unit.branches, runs, strict=True):
            where = f"port {port}: {branch.service.name.lower()}"
            if run.role != shared.role:
                yield _pipe(run, f"Pipe to {where}")
            if branch.service.has_hoses:
                service = branch.service
                port_b = service.port_b if service.counterbalance is None else run.port
                far_port = service.port_a if port == "A" else port_b
                hose = _hose(run, f"{line}_hose{branch.number}", f"Hose to {where}", far_port=far_port)
                yield from [hose] * branch.service.count


def fittings(unit: Unit) -> Iterator[Bought]:
    """Yield each end, elbow, tee and clamp of the pipes."""
    pipes = list(legs(unit))
    counts = Counter(each for leg in pipes for each in leg.fittings)
    for kind, role in fitting_roles(pipes).items():
        is_clamp = kind.name == CLAMP
        charge = Charge("pipe clamp") if is_clamp else Charge("pipe fitting, by size", kind.outside)
        mass = round(kind.outside / 200 if is_clamp else kind.outside**2 / 1500, 2)  # estimates
        item = Bought(f"unit.{role}", kind.name, designation=kind.designation, charges=(charge,), mass=mass)
        yield from [item] * counts[kind]
