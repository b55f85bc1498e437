"""The sheet for what is machined after welding: only those features, sized and located on the whole weldment."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from assemblies.model import Weldment, leaves
from drawings.plans.bosses import mark_bosses
from drawings.plans.corners import mark_corners
from drawings.plans.drilling import Drilling, is_reversible
from drawings.plans.grooves import mark_grooves
from drawings.plans.holes import mark_holes
from drawings.plans.levels import AXES
from drawings.plans.measures import mark_measures
from drawings.plans.outlines import mark_face, mark_pocket, mark_side
from drawings.plans.part import GENERAL_FINISH, GENERAL_TOLERANCE
from drawings.plans.plan import Notes, Spread
from drawings.plans.requirements import Subject, thread_notes
from drawings.plans.staging import Staging
from drawings.plans.steps import mark_steps
from drawings.plans.studio import Baseline, Studio, axis_of, is_same
from drawings.plans.surface import Surface
from parts.features import Boss, Face, Holes, Pocket, Side, Stage, Step, Toleranced
from parts.forms import Block, Form, Plate, Turned, features_of, stages_of, stationed
from parts.part import Part
from parts.placement import Vec3, Z, dot, is_parallel
from parts.profiles import surface_runs


def has_machining(weldment: Weldment) -> bool:
    return any(
        Stage.AFTER_WELDING in stages_of(leaf.item.form) for leaf in leaves(weldment) if isinstance(leaf.item, Part)
    )


class _Flat(NamedTuple):
    """A machined face that is square to one of the weldment's axes."""

    axis: int
    level: float
    is_datum: bool


def plan_machining(staging: Staging, weldment: Weldment) -> Spread:
    studio, number = staging.studio, staging.part_index.number
    made = ((leaf.item, leaf.placement) for leaf in staging.leaves if isinstance(leaf.item, Part))
    pieces = [(part.form, Subject(placement, True, number(part.role))) for part, placement in made]
    flats = [flat for form, subject in pieces for flat in _machined_flats(form, subject)]
    measures = [measure for measure in weldment.measures if measure.stage is Stage.AFTER_WELDING]
    for axis in range(3):
        given = [measure.start[axis] for measure in measures if axis_of(measure.axis) == axis]
        studio.baselines[axis] = _baseline(staging, axis, [flat for flat in flats if flat.axis == axis], given)
        if (centre := studio.baselines[axis].centre) is not None:
            studio.centre_line(axis, centre)
    mark_measures(staging, after_welding=True)
    drillings = list(_drillings(pieces))
    for drilling in drillings:
        drilling.view(studio)
    notes = [note for form, subject in pieces for note in _mark_piece(studio, form, subject)]
    for axis in sorted({flat.axis for flat in flats}):
        studio.locate(axis, (flat.level for flat in flats if flat.axis == axis))
        start, centre = studio.baselines[axis]
        if centre is None and not any(axis_of(measure.axis) == axis for measure in measures):
            # Something must say how much to take off.
            studio.locate(axis, [max((end[axis] for end in staging.extent), key=lambda end: abs(end - start))])
    tables = mark_holes(studio, drillings)
    for drilling in drillings:
        drilling.draw(studio)
    notes += map(staging.part_index.resolve, weldment.machining_notes)
    staging.drop_idle_views(keep=1)
    lines = (
        "Machine only what is dimensioned on this sheet.",
        GENERAL_TOLERANCE,
        GENERAL_FINISH,
        *thread_notes(drilling.holes.thread for drilling in drillings if drilling.holes.thread),
        *dict.fromkeys(notes),
    )
    return Spread("Machining after welding", staging.finished(), (*tables, Notes("Machining", lines)))


def _baseline(staging: Staging, axis: int, flats: list[_Flat], given: list[float]) -> Baseline:
    """A datum face; or the outermost machined one; or the centre line; or where the weldment's own sizes start."""
    low, high = (corner[axis] for corner in staging.extent)
    middle, boxes = (low + high) / 2, staging.boxes
    is_centred = all(any(is_same(box[0][axis], 2 * middle - other[1][axis]) for other in boxes) for box in boxes)
    faces = sorted(flats, key=lambda flat: (not flat.is_datum, -abs(flat.level - middle), flat.level))
    levels = [*(flat.level for flat in faces), *([middle] if is_centred else given), low]
    return Baseline(levels[0], middle if is_centred else None)


def _drillings(pieces: list[tuple[Form, Subject]]) -> Iterator[Drilling]:
    alike: dict[tuple[Form, str], list[Subject]] = {}
    for form, subject in pieces:
        alike.setdefault((form, subject.number), []).append(subject)
    for (form, _), subjects in alike.items():
        for holes in (holes for holes in features_of(form, Holes) if holes.stage is Stage.AFTER_WELDING):
            patterns = [subjects] if _are_alike(holes, subjects) else [[subject] for subject in subjects]
            yield from (Drilling(holes, form, pattern[0], pattern) for pattern in patterns)


def _are_alike(holes: Holes, subjects: list[Subject]) -> bool:
    """Whether the holes of like pieces run one way, and so make one pattern."""
    ways = [subject.frame.direction(holes.direction) for subject in subjects]
    return not holes.circle and all(
        dot(way, ways[0]) > 0.999 or (is_reversible(holes) and is_parallel(way, ways[0])) for way in ways
    )


def _machined_flats(form: Form, subject: Subject) -> Iterator[_Flat]:
    for point, normal, feature in _flats_of(form):
        axis = axis_of(subject.frame.direction(normal))
        if axis is not None and subject.shows(feature.stage):
            yield _Flat(axis, subject.frame.point(point)[axis], bool(feature.datum) and not isinstance(feature, Step))


def _flats_of(form: Form) -> Iterator[tuple[Vec3, Vec3, Toleranced]]:
    """A point on each face, side and shoulder, with its normal and the feature that makes it."""
    yield from (((0, 0, face.level), Z, face) for face in features_of(form, Face))
    if isinstance(form, Plate | Block):
        for side in features_of(form, Side):
            yield (*form.outline.corners[side.index][:2], 0), (*form.outline.outward(side.index), 0), side
    for steps in (form.outside, form.inside) if isinstance(form, Turned) else ():
        for (_, before), (level, step) in itertools.pairwise(stationed(steps)):
            if step.diameter != before.diameter:
                yield from (((0, 0, level), Z, each) for each in (before, step))


def _mark_piece(studio: Studio, form: Form, subject: Subject) -> list[str]:
    notes = mark_bosses(studio, features_of(form, Boss), subject)
    if isinstance(form, Turned) and Stage.AFTER_WELDING in stages_of(form):
        frame = subject.frame
        panel = next((panel for panel in studio.panels if panel.camera.cuts_through(frame.origin, frame.z_axis)), None)
        panel = panel or studio.look(next(axis for axis in AXES if abs(dot(axis, frame.z_axis)) < 1e-6), frame.origin)
        surfaces = [Surface(surface_runs(form, inside=inside), inside, frame, panel) for inside in (False, True)]
        for surface in surfaces:
            mark_steps(studio, surface, subject)
            mark_grooves(studio, surface, subject)
        faced = [face.level for face in features_of(form, Face) if face.stage is Stage.AFTER_WELDING]
        notes += mark_corners(studio, surfaces, subject, faced)
    for feature in (each for each in features_of(form, Toleranced) if subject.shows(each.stage)):
        if isinstance(feature, Face):
            mark_face(studio, feature, form, subject)
        elif isinstance(feature, Side) and isinstance(form, Plate | Block):
            mark_side(studio, feature, form.outline, form.length, subject)
        elif isinstance(feature, Pocket):
            mark_pocket(studio, feature, form, subject)
    return notes
