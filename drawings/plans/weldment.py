"""A weldment: a sheet for the welder, and another for what is machined after welding."""

from collections.abc import Iterator
from typing import TypeAlias

import numpy as np

from assemblies.mesh import placed
from assemblies.model import Leaf, Seam, Weldment
from assemblies.register import Entry, Register
from calcs.joints import Weld, WeldKind
from drawings import symbols
from drawings.lettering import figure, sentence
from drawings.plans.listing import mark_balloons, parts_list
from drawings.plans.machining import has_machining, plan_machining
from drawings.plans.measures import mark_measures, mark_overall_sizes, rounded
from drawings.plans.plan import Column, Kind, Notes, Plan, Spread, Table
from drawings.plans.staging import Staging
from drawings.plans.studio import AXES, Baseline, axis_of, is_same, lettering
from drawings.views.marks import BARE, Callout, Target
from drawings.views.wireframe import points_of
from parts.bodies import host
from parts.forms import Turned
from parts.part import Part
from parts.placement import Vec3
from parts.solids import shape_of
from parts.volume import box_of_body

Corners: TypeAlias = tuple[Vec3, Vec3]

_MOST_TRIED = 16
_DETAIL_RADIUS = 60.0
_FEW_PIECES = 10  # up to here, a piece that butts against another is given its position too, for reference


def plan_weldment(entry: Entry, register: Register) -> Plan:
    weldment, letters = entry.item, lettering()
    assert isinstance(weldment, Weldment)
    staging = Staging({"": weldment}, register, letters)
    mark_balloons(staging, entry)
    mark_measures(staging, after_welding=False)
    _locate_pieces(staging)
    mark_overall_sizes(staging, as_reference=False)
    items = {register.by_number[number].item.role: index for index, number in enumerate(entry.children, 1)}
    for seam in weldment.seams:
        if seam.points:
            _mark_seam(staging, seam, items)
    staging.mark_remarks()
    staging.drop_idle_views(keep=2)
    is_machined = has_machining(weldment)
    notes = Notes("Welding", tuple(map(register.resolve, _notes(weldment, entry, is_machined=is_machined))))
    blocks = (parts_list(entry, register, "Cut list"), *_weld_schedule(weldment, items), notes)
    spreads = [Spread("Welding drawing", staging.finished(), blocks)]
    if is_machined:
        spreads.append(plan_machining(Staging({"": weldment}, register, letters, for_machining=True), weldment))
    grades = dict.fromkeys(leaf.item.material for leaf in staging.leaves if isinstance(leaf.item, Part))
    return Plan(tuple(spreads), ", ".join(grades), "See the cut list", Kind.WELDMENT)


def _notes(weldment: Weldment, entry: Entry, *, is_machined: bool) -> Iterator[str]:
    welding = weldment.welding
    yield "General tolerances ISO 13920-BF. Weld symbols ISO 2553, system A; z is the leg."
    yield "Pieces with no dimension between them are flush, touching or on a common centre line, as drawn."
    yield f"Process: {welding.process}. Filler: {welding.filler}."
    labelled = (
        ("Preheat", welding.preheat),
        ("Inspection", welding.inspection),
        ("Stress relief", welding.stress_relief),
    )
    yield f"Quality level: ISO 5817-{welding.quality_level}."
    yield from (sentence(f"{label}: {text}") for label, text in labelled)
    if is_machined:
        yield "It is drawn as finished; the pieces still carry the stock that the machining sheet takes off."
    yield from weldment.notes
    yield f"{sentence(weldment.coating)} Mark {entry.number} with a paint pen or tag."


def _in_words(weld: Weld) -> str:
    sides = "both sides" if weld.both_sides else "one side"
    if weld.kind is WeldKind.FILLET:
        return f"Fillet z{figure(weld.size)}, {sides}"
    depth = "full" if weld.full_penetration else f"s{figure(weld.size)}"
    shape = "V" if weld.kind is WeldKind.VEE else "Bevel"
    root = f"face {figure(weld.root_face)}, gap {figure(weld.root_gap)}"
    return f"{shape} {figure(weld.groove_angle)}°, {sides}, {depth}; {root}"


def _weld_schedule(weldment: Weldment, items: dict[str, int]) -> Iterator[Table]:
    """Every weld, where some have no points and so no symbol."""
    if all(seam.points for seam in weldment.seams):
        return
    columns = (Column("Joint", 2.4), Column("Weld", 7), Column("Length", 1.4, True), Column("Places", 1.4, True))
    rows = tuple(
        (f"Item {items[first]} to {items[second]}", _in_words(weld), figure(round(weld.length)), str(weld.runs))
        for (first, second), weld in ((seam.joins, seam.weld) for seam in weldment.seams)
    )
    yield Table("Weld schedule: a bevel is on the first item", columns, rows)


def _faces(leaf: Leaf, axis: int) -> list[float]:
    """The levels by which a welder sets a piece: its two ends, or the axis of a round one."""
    assert isinstance(leaf.item, Part)
    form = leaf.item.form
    if isinstance(form, Turned) and axis_of(leaf.placement.z_axis) not in (axis, None):
        return [leaf.placement.origin[axis]]
    return [corner[axis] for corner in box_of_body(host(form), leaf.placement)]


def _locate_pieces(staging: Staging) -> None:
    """Each piece's own sheet fixes its faces to each other, so one dimension places it, or none if it butts."""
    studio = staging.studio
    pieces = [
        (leaf, box) for leaf, box in zip(staging.leaves, staging.boxes, strict=True) if isinstance(leaf.item, Part)
    ]
    pieces.sort(key=lambda piece: -piece[0].item.mass)
    for axis in range(3):
        faces = [_faces(leaf, axis) for leaf, _ in pieces]
        levels = sorted({round(level, 3) for each in faces for level in each})
        middle = (levels[0] + levels[-1]) / 2
        is_symmetric = all(any(is_same(level, 2 * middle - other) for other in levels) for level in levels)
        start = faces[0][0]
        studio.baselines[axis] = Baseline(start, middle if is_symmetric else None)
        for (_, box), own in zip(pieces, faces, strict=True):
            for level in (*own, box[0][axis], box[1][axis]):
                studio.tie(axis, own[0], level)
        if is_symmetric:
            studio.centre_line(axis, middle)
        for (leaf, box), own in zip(pieces, faces, strict=True):
            origin = middle if is_symmetric else start
            if is_symmetric and is_same(sum(own) / len(own), middle):
                studio.tie(axis, own[0], middle)
            elif len(pieces) <= _FEW_PIECES or not studio.chains.holds(axis, origin, own[0]):
                _locate_piece(staging, leaf, axis, _face_to_set(own, origin, box, pieces[0][1], axis))


def _face_to_set(faces: list[float], origin: float, box: Corners, first: Corners, axis: int) -> float:
    """The nearest, unless it is let into the first piece, where no rule can reach it."""
    overlaps = all(box[0][each] < first[1][each] - 0.01 and first[0][each] < box[1][each] - 0.01 for each in range(3))
    is_let_in = overlaps and not (first[0][axis] <= min(faces) and max(faces) <= first[1][axis])
    return min(faces, key=lambda level: (is_let_in and first[0][axis] < level < first[1][axis], abs(level - origin)))


def _locate_piece(staging: Staging, leaf: Leaf, axis: int, level: float) -> None:
    """In a view that shows the face, and from a point of it that is seen."""
    studio, centre = staging.studio, staging.studio.baselines[axis].centre
    corners = np.unique(placed(points_of(shape_of(leaf.item)), leaf.placement).round(4), axis=0)
    on_face = [(x, y, z) for x, y, z in corners[abs(corners[:, axis] - level) < 1e-3].tolist()]
    on_face = on_face[:: len(on_face) // _MOST_TRIED + 1]
    panels = [panel for panel in studio.panels if panel.camera.shows_true(AXES[axis])] or [studio.showing(axis)]
    seen = ((panel, [point for point in on_face if staging.sighting(panel).sees(point)]) for panel in panels)
    panel, points = next(((panel, points) for panel, points in seen if points), (panels[0], []))
    levels = [level] if centre is None else [level, 2 * centre - level]
    size = abs(level - (studio.baselines[axis].level if centre is None else levels[1]))
    studio.locate(axis, levels, rounded(size, BARE, 0), panel=panel, points=points, always=True)


def _mark_seam(staging: Staging, seam: Seam, items: dict[str, int]) -> None:
    weld, (first, second) = seam.weld, (items[role] for role in seam.joins)
    tail = [f"Item {first} to {second}" + f", {weld.runs} places" * (weld.runs > 1)]
    if weld.kind is not WeldKind.FILLET:
        tail += [f"Bevel on item {first}"] * (weld.kind is WeldKind.BEVEL) + [
            "Full penetration"
        ] * weld.full_penetration
        tail.append(f"Root face {figure(weld.root_face)}, gap {figure(weld.root_gap)}")
    seen = ((panel, [p for p in seam.points if staging.sighting(panel).sees(p)]) for panel in list(staging.pose_of))
    panel, points = next(((panel, points) for panel, points in seen if points), (None, list(seam.points[:1])))
    panel = panel or staging.section_through(points[0], _DETAIL_RADIUS)
    targets = tuple(Target(panel.scene.nearest_on_a_line(panel.camera.flat(point))) for point in points)
    panel.marks.append(Callout(symbols.weld_symbol(weld, tail), targets))
