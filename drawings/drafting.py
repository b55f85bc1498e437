"""One drawing, from a numbered item to its DXF and pages."""

from dataclasses import dataclass

from assemblies.model import Assembly, Model, Weldment, mass_of
from assemblies.numbering import Entry, PartIndex
from calcs.core.errors import BuildError
from drawings.ink import Ink, Move
from drawings.lettering import figure, mass_text
from drawings.options import Heading
from drawings.plans.assembly import plan_assembly
from drawings.plans.part import plan_part
from drawings.plans.plan import Plan
from drawings.plans.weldment import plan_weldment
from drawings.sheet.dxf import write_sheets
from drawings.sheet.frame import frame_ink
from drawings.sheet.layout import Layout, arrange
from drawings.sheet.lint import Draft, faults
from drawings.sheet.pages import Page
from drawings.sheet.title_block import TitleBlock
from drawings.views.board import CrowdedError


@dataclass(frozen=True)
class Drawing:
    dxf: bytes
    pages: tuple[Page, ...]


def plan_of(entry: Entry, part_index: PartIndex, model: Model) -> Plan:
    if isinstance(entry.item, Assembly):
        return plan_assembly(entry, part_index, model.poses if entry.item.role == model.root.role else {"": entry.item})
    return plan_weldment(entry, part_index) if isinstance(entry.item, Weldment) else plan_part(entry, part_index)


def lay_out(entry: Entry, plan: Plan, heading: Heading) -> Draft:
    title_block = TitleBlock(
        heading,
        number=entry.number,
        name=entry.item.name,
        material=plan.material,
        stock=plan.stock,
        quantity=figure(entry.quantity),
        mass=mass_text(mass_of(entry.item)),
    )
    layout = arrange(plan, title_block)
    return Draft(plan, layout, tuple(_sheet_ink(layout, index, title_block) for index in range(len(layout.sheets))))


def _sheet_ink(layout: Layout, index: int, title_block: TitleBlock) -> tuple[Ink, ...]:
    sheet, count = layout.sheets[index], f"{index + 1}/{len(layout.sheets)}"
    return (
        *frame_ink(layout.paper),
        *title_block.ink(layout.paper, document_type=sheet.document_type, scale=layout.scale, sheet=count),
        *(item.moved(Move(*offset)) for drawn, offset in sheet.figures for item in drawn.ink),
    )


def draft(entry: Entry, part_index: PartIndex, model: Model, heading: Heading) -> Drawing:
    """Raises BuildError, naming the part, rather than return a drawing that is incomplete or illegible."""
    name = f"{entry.number} {entry.item.name}"
    try:
        drafted = lay_out(entry, plan_of(entry, part_index, model), heading)
    except CrowdedError as error:
        raise BuildError(f"{name} cannot be drawn: {error}.") from error
    if found := list(dict.fromkeys(faults(drafted, entry, part_index))):
        raise BuildError(f"The drawing of {name} fails its check: {'; '.join(found)}.")
    return Drawing(*write_sheets(drafted.sheets, drafted.layout.paper, drafted.layout.scale))
