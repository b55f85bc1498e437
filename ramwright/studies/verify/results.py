"""The results of a verification, and the message for one that fails."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from ramwright.design.design import Design

MARGIN = 1.05  # over a limit, for the error of the mesh


@dataclass(frozen=True)
class Finding:
    """One figure from finite elements, beside its check's. Stresses are in MPa and deflections in mm."""

    check: str
    hand: float
    fem: float
    limit: float
    unit: str
    coarse: float  # the same figure on the mesh before
    converged: bool
    reading: str  # what was read, and where
    case: str  # the load case's title
    deflection: float  # the greatest in that load case, from its supports
    elements: tuple[int, int]  # in the two meshes
    imbalance: float  # between the reactions and the load, as a share of it
    picture: Path | None

    @property
    def passed(self) -> bool:
        return self.fem <= MARGIN * self.limit


@dataclass(frozen=True)
class Verification:
    """A design and its finite-element results.

    `faults` names each load case that could not be solved, which counts as a failure.
    """

    design: Design
    results: tuple[Finding, ...]
    faults: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return not self.faults and all(result.passed for result in self.results)

    @property
    def warnings(self) -> tuple[str, ...]:
        found = [
            f"{each.check} has not converged: the finer mesh moved it from {each.coarse:.4g} to {each.fem:.4g}."
            for each in self.results
            if not each.converged
        ]
        if failed := [check.id for check in self.design.checks if not check.passed]:
            found.append(f"Whatever finite elements find, the design fails by hand: {', '.join(failed)}.")
        return tuple(found)

    def manifest(self) -> dict[str, Any]:
        """Return what `ramwright verify --json` prints."""
        results = [
            {**asdict(each), "picture": each.picture and str(each.picture), "passed": each.passed}
            for each in self.results
        ]
        return {"passed": self.passed, "results": results, "faults": [*self.faults], "warnings": [*self.warnings]}


def failure(verification: Verification) -> str:
    """Name each result over its limit and each unsolved load case, and say what to do."""
    lines = [
        f"  {each.check}: {each.fem:.4g} against a limit of {each.limit:.4g} {each.unit} ({each.reading})"
        for each in verification.results
        if not each.passed
    ]
    if lines:
        lines.insert(0, f"Finite elements are over {MARGIN:g} times the limit:")
    if imposed := ", ".join(verification.design.spec.sizes):
        advice = f"Change or remove the imposed sizes ({imposed})."
    else:
        advice = "Impose a larger size for that part, and verify again." if lines else "That part is not verified."
    return "\n".join([*lines, *verification.faults, advice])
