"""Puts the diagram on paper, with the lists of components, solenoids and pipes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import shapely

from assemblies.numbering import Entry, PartIndex
from calcs.errors import BuildError
from calcs.hydraulics.circuit import Circuit
from drawings.annotation.plan import Column, Notes, Table
from drawings.diagram import symbols, tracing
from drawings.diagram.layout import sketch_of
from drawings.diagram.sketch import Sketch
from drawings.diagram.topology import DiagramError
from drawings.lettering import NORMAL, SMALL
from drawings.options import Heading
from drawings.primitives import Entity, Move, bounds
from drawings.sheet.blocks import set_block
from drawings.sheet.frame import A0, A1, A2, A3, Paper, draw_frame
from drawings.sheet.graphic import Graphic
from drawings.sheet.lint import collisions
from drawings.sheet.packing import Placed, SheetSpace, top_left, top_right
from drawings.sheet.title_block import TitleBlock

_ENLARGEMENTS = (1.4, 1.2, 1.0)
_TABLE_HEIGHTS = (NORMAL, 3.0, SMALL)
_MARGIN = 4.0


@dataclass(frozen=True)
class Diagram:
    """A finished diagram on its sheet."""

    paper: Paper
    entities: tuple[Entity, ...]
    sketch: Sketch
    move: Move  # from the sketch to the paper


def lay_out(circuit: Circuit, part_index: PartIndex, entry: Entry, heading: Heading) -> Diagram:
    """Lay a circuit out on one sheet. Raise BuildError rather than return a diagram that is untrue or illegible."""
    number = entry.number
    name = entry.item.name
    try:
        if missing := sorted(circuit.roles - part_index.by_role.keys()):
            raise DiagramError(f"the bill of materials has no {', '.join(missing)}")
        diagram = _fitted(circuit, part_index, TitleBlock(heading, number, name))
    except DiagramError as error:
        raise BuildError(f"{number} {name} cannot be drawn: {error}.") from error
    if found := list(dict.fromkeys((*tracing.faults(diagram.sketch, circuit), *collisions(diagram.entities)))):
        raise BuildError(f"{number} {name} fails its check: {'; '.join(found)}.")
    return diagram


def _fitted(circuit: Circuit, part_index: PartIndex, title_block: TitleBlock) -> Diagram:
    """Letter the symbols with whole part numbers, or without their prefix if no sheet is wide enough for that."""
    if diagram := _on_paper(sketch_of(circuit, part_index.number), list(_blocks(circuit, part_index)), title_block):
        return diagram
    prefix = part_index.prefix
    sketch = sketch_of(circuit, lambda role: part_index.number(role).removeprefix(f"{prefix}-"))
    note = f"Part numbers on the diagram, and in the lists of stacks and pipes, leave out the prefix {prefix}."
    blocks = _blocks(replace(circuit, notes=(note, *circuit.notes)), part_index, left_out=f"{prefix}-")
    if diagram := _on_paper(sketch, list(blocks), title_block):
        return diagram
    raise DiagramError("it fits no sheet")


def _blocks(circuit: Circuit, part_index: PartIndex, left_out: str = "") -> Iterator[Table | Notes]:
    columns = (
        Column("Tag", share=16),
        Column("Number", share=20),
        Column("Name", share=68),
        Column("Setting or size", share=71),
    )
    components = tuple(
        (each.tag, part_index.number(each.role), each.name or each.kind.title, "; ".join(each.settings))
        for each in sorted(circuit.components, key=lambda each: (each.tag[0], len(each.tag), each.tag))
    )
    yield Table("Components", columns, components)
    schedule = tuple(
        (tag, role and part_index.number(role), name, rating) for tag, name, rating, role in circuit.schedule
    )
    yield Table("Solenoids", (*columns[:2], Column("Name", share=50), Column("Action", share=89)), schedule)
    if circuit.stacks:
        yield _without(_stacks(circuit, part_index), left_out)
    if circuit.pipes:
        yield _without(_pipes(circuit, part_index), left_out)
    if circuit.steps:
        yield _step_chart(circuit)
    general = "Symbols to ISO 1219-1, shown at rest. Lines join only at a dot."
    yield Notes("Notes", (general, *map(part_index.resolve, circuit.notes)))


def _without(table: Table, prefix: str) -> Table:
    return replace(table, rows=tuple(tuple(cell.replace(prefix, "") for cell in row) for row in table.rows))


def _stacks(circuit: Circuit, part_index: PartIndex) -> Table:
    widths = {"Stack": 26, "Size": 14, "On": 20, "In order, from the sub-plate outwards": 95, "Studs": 20}
    rows = []
    for stack in circuit.stacks:
        tags = {each.role: f" ({each.tag})" for each in circuit.components if each.tag in stack.tags}
        named = ([part_index.number(role) + tags.get(role, "") for role in layer] for layer in stack.layers)
        order = "; ".join(map(" with ".join, named))
        rows.append((stack.name, stack.size, part_index.number(stack.base), order, part_index.number(stack.studs)))
    return Table("Stacks of valves", tuple(Column(*column) for column in widths.items()), tuple(rows))


def _pipes(circuit: Circuit, part_index: PartIndex) -> Table:
    widths = {"Number": 20, "From": 35, "To": 45, "Size": 20, "m": 10, "Fittings": 60, "Loss, bar": 10}
    rows = tuple(
        (
            part_index.number(each.role),
            *map(part_index.resolve, (each.start, each.end)),
            each.size,
            f"{each.length / 1000:.1f}",
            part_index.resolve(each.fittings),
            f"{10 * each.loss:.2f}",
        )
        for each in circuit.pipes
    )
    return Table("Pipes", tuple(Column(*column) for column in widths.items()), rows)


def _step_chart(circuit: Circuit) -> Table:
    widths = {"Step": 12, "Action": 32, "On": 20, "Only while": 65, "Ends on": 32, "Time, s": 14}
    rows = [(str(index), *step[:-1], f"{step.time:.1f}") for index, step in enumerate(circuit.steps, 1)]
    total = ("", "Whole cycle", "", "", "", f"{sum(step.time for step in circuit.steps):.1f}")
    return Table("Step chart", tuple(Column(*column) for column in widths.items()), (*rows, total))


def _on_paper(sketch: Sketch, blocks: list[Table | Notes], title_block: TitleBlock) -> Diagram | None:
    """Place the diagram and its tables on the smallest paper that holds them, with the largest lettering."""
    dots = [mark for point in tracing.junctions(sketch) for mark in symbols.dot(point)]
    drawn = [*sketch.entities, *sketch.wires, *dots]
    for paper in (A3, A2, A1, A0):
        for enlargement, height in product(_ENLARGEMENTS, _TABLE_HEIGHTS):
            if height > min(paper.text_height, SMALL * enlargement):
                continue
            entities = tuple(item.moved(Move(scale=enlargement)) for item in drawn)
            box = bounds(entities)
            if placed := _placed(Graphic(entities, box, shapely.box(*box)), blocks, paper, height, title_block):
                sheet = (
                    *draw_frame(paper),
                    *title_block.draw(paper, document_type="Circuit diagram", scale=None, sheet="1/1"),
                    *(item.moved(Move(*offset)) for graphic, offset in placed for item in graphic.entities),
                )
                return Diagram(paper, sheet, sketch, Move(*placed[0].offset, enlargement))
    return None


def _placed(
    circuit: Graphic, blocks: list[Table | Notes], paper: Paper, height: float, title_block: TitleBlock
) -> list[Placed]:
    """Place the circuit and then its tables on a sheet. Return an empty list if they do not all fit."""
    page = SheetSpace(paper.border.grown(-_MARGIN), title_block.box(paper))
    tallest = page.room.top - page.title_block.top - _MARGIN
    if not page.add([Placed(circuit, (0, 0))], top_left):
        return []
    for graphic in (graphic for block in blocks for graphic in set_block(block, height, tallest)):
        if not page.add([Placed(graphic, (0, 0))], lambda box: top_right(box)[::-1]):
            return []
    page.relax()
    return [placed for (placed,) in page.clusters]
