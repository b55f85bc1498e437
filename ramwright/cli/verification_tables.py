"""A verification as tables in a terminal."""

from itertools import groupby

from ramwright.cli.console import Console, Styled, Table
from ramwright.studies.verify.results import MARGIN, Verification


def show_verification(verification: Verification) -> None:
    output, results = Console(), verification.results
    output.print(verification.design.title, style="bold")
    figures = Table("Check", ">Hand", ">Coarse", ">Fine", ">Limit", "Unit", ">Of limit", "Read as")
    for each in results:
        cells = (f"{value:.4g}" for value in (each.hand, each.coarse, each.fem, each.limit))
        share = f"{each.fem / each.limit:.2f}" if each.passed else f"FAILS {each.fem / each.limit:.2f}"
        figures.add_row(each.check, *cells, each.unit, share, each.reading, style="" if each.passed else "bold red")
    cases = Table("Picture", "Load case", ">Deflection, mm", ">Elements", ">Imbalance")
    for title, (first, *_) in groupby(results, lambda each: each.case):
        elements = " then ".join(f"{count:,}" for count in first.elements)
        name = first.picture.name if first.picture else ""
        cases.add_row(name, title, f"{first.deflection:.3g}", elements, f"{first.imbalance:.2%}")
    for table in (figures, cases) if results else ():
        output.print()
        output.print(table)
    output.print()
    for warning in verification.warnings:
        output.print(f"Warning: {warning}", style="yellow")
    verdict = Styled("PASS", "bold green") if verification.passed else Styled("FAIL", "bold red")
    summary = (
        f" {sum(each.passed for each in results)} of {len(results)} figures are within {MARGIN:g} times the limit."
    )
    output.print(verdict, summary, f" Load cases unsolved: {len(verification.faults)}." if verification.faults else "")
    if results and results[0].picture:
        output.print(f"The pictures are in {results[0].picture.parent.absolute()}")
