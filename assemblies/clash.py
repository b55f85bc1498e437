"""Finds parts that overlap, and parts that nothing holds. Importing this module loads the CAD kernel."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common, BRepAlgoAPI_Cut
from OCP.BRepExtrema import BRepExtrema_DistShapeShape
from OCP.TopTools import TopTools_ListOfShape

from assemblies.bounds import SLEEVE_MARGIN, TOUCHING, BoundedSolid, Boxes, overlap_lengths, placed_boxes
from assemblies.model import Assembly, Leaf, Model, leaves
from assemblies.numbering import PartIndex
from calcs.errors import BuildError
from calcs.standards.threads import Thread
from parts.forms import Form
from parts.kernel import default_precision
from parts.part import EnvelopeSolid, Part
from parts.placement import Placement
from parts.solids import location, shape_of
from parts.volume import Floats

GREATEST_GAP = 1.1  # mm: a running clearance or a weld's root gap still holds a part
GREATEST_OVERLAP = 0.5  # mm³: less is the kernel's rounding
# How many pairs of faces are measured in each round of the search for contacts. Two solids that do not touch cost all
# of theirs, and may by the last round have been found to be held by others.
_FACES_TRIED = (0, 3, 16, 80, None)


@default_precision()
def clash_faults(model: Model, part_index: PartIndex) -> list[str]:
    """List the overlaps in every position, and the loose pieces in the named poses.

    A screw and its nut may overlap in the sleeve between their thread's minor and major diameters.
    """
    between = [(f"position {index} between the poses", group) for index, group in enumerate(model.between, 1)]
    cache = _PairCache()
    faults = []
    for name, group in [*model.poses.items(), *between]:
        if changed := _changed_parts(model.root, group):
            faults.append(f"{name}: it does not hold the same parts as the first pose: {', '.join(changed)}.")
            continue
        pose = _Pose(group, part_index, cache)
        faults += [f"{name}: {fault}" for fault in pose.overlaps()]
        if name in model.poses:
            faults += [f"{name}: {fault}" for fault in pose.loose_pieces()]
    return faults


def _changed_parts(first: Assembly, other: Assembly) -> list[str]:
    before, after = (
        Counter((item.role, item.name, item.form if isinstance(item, Part) else None) for item, _, _ in leaves(group))
        for group in (first, other)
    )
    return sorted({name for _, name, _ in (before - after) + (after - before)})


class _Pair(NamedTuple):
    """Two solids, the second placed in the frame of the first."""

    first: BoundedSolid
    second: BoundedSolid
    placement: Placement

    @property
    def key(self) -> tuple[object, ...]:
        """A key that is equal for pairs that differ only by a round solid's turn about its own axis."""
        if self.first.is_round and not self.second.is_round:
            return _Pair(self.second, self.first, self.placement.inverse()).key
        place = self.placement
        cosines = place.z_axis if self.second.is_round else (*place.x_axis, *place.z_axis)
        sizes = (round(size, 5) for size in place.origin)
        return (self.first, self.second, *sizes, *(round(cosine, 8) for cosine in cosines))


class _PairCache:
    """Measures pairs of solids, each relative position only once."""

    def __init__(self) -> None:
        self._solids: dict[Form, BoundedSolid] = {}
        self._overlaps: dict[object, tuple[float, ...]] = {}
        self._contacts: dict[object, bool] = {}

    def solid(self, form: Form) -> BoundedSolid:
        if form not in self._solids:
            self._solids[form] = BoundedSolid(form)
        return self._solids[form]

    def overlaps(self, pair: _Pair, threads: tuple[Thread, ...]) -> tuple[float, ...]:
        """Return the volume of each region that the two solids share, less any thread's sleeve."""
        key = (pair.key, threads)
        if key not in self._overlaps:
            self._overlaps[key] = tuple(_beyond_sleeve(region, threads) for region in _common_regions(pair, threads))
        return self._overlaps[key]

    def touches(self, pair: _Pair, tries: int | None) -> bool:
        key = (pair.key, tries)
        if key not in self._contacts:
            self._contacts[key] = _touches(pair, tries)
        return self._contacts[key]


def _boolean(operation: BRepAlgoAPI_Common | BRepAlgoAPI_Cut, shape: cq.Shape, tool: cq.Shape) -> list[cq.Solid]:
    arguments = TopTools_ListOfShape()
    tools = TopTools_ListOfShape()
    arguments.Append(shape.wrapped)
    tools.Append(tool.wrapped)
    operation.SetArguments(arguments)
    operation.SetTools(tools)
    operation.SetNonDestructive(True)  # the solids are shared with the files that are written
    operation.SetToFillHistory(False)
    operation.SetCheckInverted(False)
    operation.Build()
    if not operation.IsDone():
        raise ValueError("the CAD kernel cannot intersect them")
    return cq.Shape.cast(operation.Shape()).Solids()


def _common_regions(pair: _Pair, threads: tuple[Thread, ...]) -> list[cq.Solid]:
    first, second, placement = pair
    if first.is_clear_of(second, placement, threads) or second.is_clear_of(first, placement.inverse(), threads):
        return []
    return _boolean(BRepAlgoAPI_Common(), first.shape, second.shape.moved(location(placement)))


def _beyond_sleeve(region: cq.Solid, threads: tuple[Thread, ...]) -> float:
    """Return a region's volume outside a thread's sleeve.

    A sleeve counts only where the region has the thread's two cylinders, on one axis.
    """
    round_faces = (face for face in region.Faces() if face.geomType() == "CYLINDER")
    cylinders = [BRepAdaptor_Surface(face.wrapped).Cylinder() for face in round_faces]
    for thread, inner, outer in product(threads, cylinders, cylinders):
        misfit = max(abs(2 * inner.Radius() - thread.minor), abs(2 * outer.Radius() - thread.major))
        if misfit < SLEEVE_MARGIN and inner.Axis().IsParallel(outer.Axis(), 1e-4):
            sleeve = _sleeve(thread, cq.Vector(inner.Location()), cq.Vector(inner.Axis().Direction()), region)
            return sum(abs(rest.Volume()) for rest in _boolean(BRepAlgoAPI_Cut(), region, sleeve))
    return abs(region.Volume())


def _sleeve(thread: Thread, point: cq.Vector, direction: cq.Vector, region: cq.Solid) -> cq.Solid:
    """Make the tube between a thread's two diameters, long enough to pass right through the region."""
    box = region.BoundingBox()
    start = point + direction * ((box.center - point).dot(direction) - box.DiagonalLength)
    outside = cq.Wire.makeCircle(thread.major / 2 + SLEEVE_MARGIN, start, direction)
    inside = cq.Wire.makeCircle(thread.minor / 2 - SLEEVE_MARGIN, start, direction)
    return cq.Solid.extrudeLinear(outside, [inside], direction * (2 * box.DiagonalLength))


def _box_similarity(these: Boxes, those: Boxes) -> Floats:
    """Score how well boxes agree: 1 if they are the same, and 0 if they are too far apart to touch."""
    reach = GREATEST_GAP + TOUCHING
    common = (overlap_lengths(these, those) + reach).clip(0).prod(axis=-1)
    spanned = (np.maximum(these, those)[..., 1, :] - np.minimum(these, those)[..., 0, :] + reach).prod(axis=-1)
    return np.asarray(common / spanned)


def _touches(pair: _Pair, tries: int | None) -> bool:
    """Tell whether two solids are near enough to hold each other.

    It measures face to face, since whole solids are slow, starting with the faces whose boxes agree best.
    """
    first, second, placement = pair
    if tries == 0:
        return first.is_within(second, placement, GREATEST_GAP) or second.is_within(
            first, placement.inverse(), GREATEST_GAP
        )
    similarity = _box_similarity(first.face_boxes[:, None], placed_boxes(second.face_boxes, placement)[None])
    order = np.argsort(-similarity, axis=None, kind="stable")[: np.count_nonzero(similarity)]
    place = location(placement)
    for this, that in (divmod(int(index), len(second.faces)) for index in order[:tries]):
        gap = BRepExtrema_DistShapeShape(first.faces[this].wrapped, second.faces[that].wrapped.Moved(place.wrapped))
        if gap.IsDone() and gap.Value() <= GREATEST_GAP:
            return True
    return False


class _Pose:
    """The pieces of one position, and which of them have been found to hold each other."""

    def __init__(self, group: Assembly, part_index: PartIndex, cache: _PairCache) -> None:
        self._leaves = list(leaves(group))
        self._part_index = part_index
        self._cache = cache
        self._clusters = np.arange(len(self._leaves))
        self._neighbours = list(self._near_pairs())

    def _near_pairs(self) -> Iterator[tuple[int, int, _Pair]]:
        bodies = [
            (index, self._cache.solid(body.form), leaf.placement @ body.placement)
            for index, leaf in enumerate(self._leaves)
            for body in _solids_of(leaf)
        ]
        boxes = np.array([placed_boxes(body.box, placement) for _, body, placement in bodies]).reshape(-1, 2, 3)
        is_near = overlap_lengths(boxes[:, None], boxes[None]).min(axis=-1) >= -GREATEST_GAP
        pairs = np.argwhere(np.triu(is_near, 1))
        # The likeliest to touch come first: a bush is found in its boss before it is measured from the arm round that.
        for one, other in pairs[np.argsort(-_box_similarity(*boxes[pairs.T]), kind="stable")]:
            this, first, here = bodies[one]
            that, second, there = bodies[other]
            if this != that:
                yield this, that, _Pair(first, second, here.inverse() @ there)

    def _label(self, index: int) -> str:
        item = self._leaves[index].item
        return f"{self._part_index.number(item.role)} {item.name}"

    def _join(self, this: int, that: int) -> None:
        """Record that two pieces hold each other, by merging their clusters."""
        self._clusters[self._clusters == self._clusters[that]] = self._clusters[this]

    def overlaps(self) -> list[str]:
        threads = [leaf.item.threads for leaf in self._leaves]
        volumes: dict[tuple[int, int], float] = {}
        for this, that, pair in self._neighbours:
            try:
                regions = self._cache.overlaps(pair, tuple(each for each in threads[this] if each in threads[that]))
            except Exception as error:  # the kernel's exceptions share no base class of their own
                raise BuildError(f"{self._label(this)} and {self._label(that)}: {error}.") from error
            if regions:
                self._join(this, that)
                volumes[this, that] = volumes.get((this, that), 0.0) + sum(regions)
        found = Counter(
            f"{' and '.join(sorted(map(self._label, pieces)))} overlap by {volume:.1f} mm³"
            for pieces, volume in volumes.items()
            if volume > GREATEST_OVERLAP
        )
        return [f"{fault}." if count == 1 else f"{fault}, in {count} places." for fault, count in found.items()]

    def loose_pieces(self) -> Iterator[str]:
        """Describe each cluster of pieces that does not touch the largest, which is taken to be the machine."""
        for tries, (this, that, pair) in product(_FACES_TRIED, self._neighbours):
            if self._clusters[this] != self._clusters[that] and self._cache.touches(pair, tries):
                self._join(this, that)
        loose: Counter[str] = Counter()
        for cluster, _ in Counter(self._clusters.tolist()).most_common()[1:]:
            members = np.flatnonzero(self._clusters == cluster).tolist()
            if not any(self._leaves[member].stands_apart for member in members):
                loose[", ".join(sorted({self._label(member) for member in members}))] += 1
        for labels, count in loose.items():
            places = f", in {count} places" if count > 1 else ""
            yield f"more than {GREATEST_GAP} mm from the rest of the machine{places}: {labels}."


def _solids_of(leaf: Leaf) -> Sequence[EnvelopeSolid]:
    shape_of(leaf.item)  # refuses, by name, a part that is no valid solid
    return (EnvelopeSolid(leaf.item.form),) if isinstance(leaf.item, Part) else leaf.item.envelope
