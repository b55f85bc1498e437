"""A weldment: a sheet for the welder, and another for what is machined after welding."""

from collections.abc import Iterator

from assemblies.model import Weldment
from assemblies.numbering import Entry, PartIndex
from drawings.lettering import sentence
from drawings.plans.listing import mark_balloons, parts_list
from drawings.plans.machining import has_machining, plan_machining
from drawings.plans.measures import mark_measures, mark_overall_sizes
from drawings.plans.plan import Kind, Notes, Plan, Spread, Table
from drawings.plans.positions import locate_pieces, position_table
from drawings.plans.seams import mark_seam, weld_schedule
from drawings.plans.staging import Staging
from drawings.plans.studio import lettering
from parts.part import Part

_AS_DRAWN = "Pieces with no dimension between them are flush, touching or on one centre line."
_AS_TABLED = "The table of positions gives the span of every finished piece, from the zeros on the views."


def plan_weldment(entry: Entry, part_index: PartIndex) -> Plan:
    weldment, letters = entry.item, lettering()
    assert isinstance(weldment, Weldment)
    staging = Staging({"": weldment}, part_index, letters)
    items = {part_index.by_number[number].item.role: index for index, number in enumerate(entry.children, 1)}
    mark_balloons(staging, entry)
    mark_measures(staging, after_welding=False)
    is_located = locate_pieces(staging, items)
    mark_overall_sizes(staging, as_reference=False)
    schedule = list(weld_schedule(weldment, items))
    for seam in weldment.seams:
        if seam.points:
            mark_seam(staging, seam, items, is_scheduled=bool(schedule))
    staging.mark_remarks()
    positions = [] if is_located else [position_table(staging, items)]
    staging.drop_idle_views(keep=2)
    notes = Notes("Welding", tuple(map(part_index.resolve, _notes(weldment, entry, is_located=is_located))))
    blocks: tuple[Table | Notes, ...] = (parts_list(entry, part_index, "Cut list"), *positions, *schedule, notes)
    spreads = [Spread("Welding drawing", staging.finished(), blocks)]
    if has_machining(weldment):
        spreads.append(plan_machining(Staging({"": weldment}, part_index, letters, for_machining=True), weldment))
    grades = dict.fromkeys(leaf.item.material for leaf in staging.leaves if isinstance(leaf.item, Part))
    return Plan(tuple(spreads), ", ".join(grades), "See each piece's drawing", Kind.WELDMENT)


def _notes(weldment: Weldment, entry: Entry, *, is_located: bool) -> Iterator[str]:
    welding = weldment.welding
    yield "General tolerances ISO 13920-BF. Weld symbols ISO 2553, system A; z is the leg."
    yield _AS_DRAWN if is_located else _AS_TABLED
    yield f"Process: {welding.process}. Filler: {welding.filler}."
    labelled = (
        ("Preheat", welding.preheat),
        ("Inspection", welding.inspection),
        ("Stress relief", welding.stress_relief),
    )
    yield f"Quality level: ISO 5817-{welding.quality_level}."
    yield from (sentence(f"{label}: {text}") for label, text in labelled)
    if has_machining(weldment):
        yield "It is drawn as finished; the pieces still carry the stock that the machining sheet takes off."
    yield from weldment.notes
    yield f"{sentence(weldment.coating)} Mark {entry.number} with a paint pen or tag."
