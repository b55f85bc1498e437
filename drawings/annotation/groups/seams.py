"""Describes welds: their symbols, their schedule, and the edges that a piece must have prepared."""

from collections.abc import Iterator

from assemblies.model import Seam, Weldment
from assemblies.numbering import Entry, PartIndex
from calcs.elements.joints import Weld, WeldKind
from drawings.annotation import symbols
from drawings.annotation.groups.group_views import GroupViews
from drawings.annotation.marks import Callout, Target
from drawings.annotation.plan import Column, Table
from drawings.lettering import number_text

_DETAIL_RADIUS = 60.0


def mark_seam(group_views: GroupViews, seam: Seam, items: dict[str, int], *, is_scheduled: bool) -> None:
    """Add a seam's weld symbol to the first view that shows it, adding a section if none does."""
    weld, (first, second) = seam.weld, (items[role] for role in seam.joins)
    tail = [f"Item {first} to {second}" + f", {weld.runs} places" * (weld.runs > 1)]
    if weld.kind is not WeldKind.FILLET and not is_scheduled:
        tail += [f"Bevel on item {first}"] * (weld.kind is WeldKind.BEVEL) + [
            "Full penetration"
        ] * weld.full_penetration
        tail.append(f"Root face {number_text(weld.root_face)}, gap {number_text(weld.root_gap)}")
    seen = (
        (panel, [p for p in seam.points if group_views.visibility(panel).sees(p)])
        for panel in list(group_views.pose_of)
    )
    panel, points = next(((panel, points) for panel, points in seen if points), (None, list(seam.points[:1])))
    panel = panel or group_views.section_through(points[0], _DETAIL_RADIUS)
    targets = tuple(Target(panel.scene.nearest_on_a_line(panel.camera.flat(point))) for point in points)
    panel.marks.append(Callout(symbols.weld_symbol(weld, tail), targets))


def _in_words(weld: Weld) -> str:
    sides = "both sides" if weld.both_sides else "one side"
    if weld.kind is WeldKind.FILLET:
        return f"Fillet z{number_text(weld.size)}, {sides}"
    depth = "full" if weld.full_penetration else f"s{number_text(weld.size)}"
    shape = "V" if weld.kind is WeldKind.VEE else "Bevel"
    root = f"face {number_text(weld.root_face)}, gap {number_text(weld.root_gap)}"
    return f"{shape} {number_text(weld.groove_angle)}°, {sides}, {depth}; {root}"


def weld_schedule(weldment: Weldment, items: dict[str, int]) -> Iterator[Table]:
    """Yield a table of every weld, if some weld has no point for an arrow and so no symbol."""
    if all(seam.points for seam in weldment.seams):
        return
    columns = (Column("Joint", 2.4), Column("Weld", 7), Column("Length", 1.4, True), Column("Places", 1.4, True))
    rows = tuple(
        (f"Item {items[first]} to {items[second]}", _in_words(weld), number_text(round(weld.length)), str(weld.runs))
        for (first, second), weld in ((seam.joins, seam.weld) for seam in weldment.seams)
    )
    yield Table("Weld schedule: a bevel is on the first item", columns, rows)


def preparation_notes(entry: Entry, part_index: PartIndex) -> Iterator[str]:
    """Write the notes that tell how to bevel a piece whose bevels are not in its solid."""
    mates: dict[tuple[str, str], list[str]] = {}
    for number in entry.used_in:
        group = part_index.by_number[number].item
        for seam in group.seams if isinstance(group, Weldment) else ():
            weld, prepared = seam.weld, {WeldKind.BEVEL: 1, WeldKind.VEE: 2}.get(seam.weld.kind, 0)
            for own, other in list(zip(seam.joins, reversed(seam.joins), strict=True))[:prepared]:
                if own == entry.item.role:
                    depth = (
                        f"root face {number_text(weld.root_face)}"
                        if weld.full_penetration
                        else f"{number_text(weld.size)} deep"
                    )
                    sides = "both sides" if weld.both_sides else "one side"
                    how = f"{number_text(weld.groove_angle / prepared)}° from square, from {sides}, {depth}"
                    how += f", and cut them back for a root gap of {number_text(weld.root_gap)}" * bool(weld.root_gap)
                    mates.setdefault((number, how), []).append(part_index.number(other))
    for (number, how), others in mates.items():
        yield f"When fitting up {number}, bevel the edges that butt on {', '.join(dict.fromkeys(others))}: {how}."
