"""Solves one load case and draws its picture. Importing this module loads the CAD kernel and NGSolve."""

import os
from pathlib import Path

from assemblies.fem.analysis import Analysis, analyse, has_converged
from assemblies.fem.solid import solid_of
from assemblies.model import Item
from calcs.core.load_case import LoadCase, Quantity, Reading
from calcs.errors import BuildError, RamwrightError
from drawings.lettering import one_line
from drawings.render.stress_picture import Marker, stress_picture
from ramwright.design.design import Design
from ramwright.studies.verify.results import Finding

_TITLE_LETTERS = 50  # that the caption has room for


def findings(design: Design, case: LoadCase, item: Item, picture: Path | None) -> list[Finding]:
    """Solve a load case on two meshes, and return a finding for each reading. Write its `picture`, if named."""
    if picture:
        picture.unlink(missing_ok=True)  # an earlier design's must not stand for a case that fails
    try:
        analysis = analyse(case, solid_of(item, case.meshed))
    except Exception as error:  # neither kernel's exceptions have a base class of their own
        if isinstance(error, RamwrightError) or os.environ.get("RAMWRIGHT_DEBUG"):
            raise
        raise BuildError(f"these sizes defeat the solver ({type(error).__name__}: {error})") from error
    coarse, fine = analysis
    found = [
        Finding(
            check=reading.check.id,
            hand=_six_figures(reading.check.demand),
            fem=_six_figures(on_fine.value),
            limit=_six_figures(reading.check.capacity),
            unit=reading.check.unit,
            coarse=_six_figures(on_coarse.value),
            converged=has_converged(reading, on_coarse, on_fine),
            reading=_in_words(reading),
            case=case.title,
            deflection=_six_figures(float(fine.surface.movement.max())),
            elements=(coarse.elements, fine.elements),
            imbalance=round(fine.imbalance, 5),
            picture=picture,
        )
        for reading, on_coarse, on_fine in zip(case.readings, coarse.peaks, fine.peaks, strict=True)
    ]
    if picture:
        picture.write_bytes(_picture(design, case, analysis, found))
    return found


def _six_figures(value: float) -> float:
    return float(f"{value:.6g}")


def _in_words(reading: Reading) -> str:
    return f"{reading.quantity.value} {reading.place}" + (f", over {reading.factor:g}" if reading.factor != 1 else "")


def _picture(design: Design, case: LoadCase, analysis: Analysis, found: list[Finding]) -> bytes:
    marks = [
        Marker(
            point=figure.point,
            text=f"{each.check}: {each.fem:.4g} {each.unit} against a limit of {each.limit:.4g}; "
            f"by hand {each.hand:.4g}. Read as {each.reading}.",
            is_stress=reading.quantity is not Quantity.MOVEMENT,
            fails=not each.passed,
        )
        for each, reading, figure in zip(found, case.readings, analysis.fine.peaks, strict=True)
    ]
    caption = (
        f"{one_line(design.title)[:_TITLE_LETTERS]}. {analysis.fine.elements:,} elements. "
        "The scale of stress ends at the limit. Stress at a sharp corner does not converge, and is not read."
    )
    return stress_picture(case, analysis.fine.surface, marks, caption)
