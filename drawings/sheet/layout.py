"""Chooses paper and scale, and lays a plan out on as many sheets as it needs."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from drawings.annotation.marks import Linear, Panel
from drawings.annotation.plan import DrawingKind, Plan, SheetGroup, Table
from drawings.lettering import SMALL
from drawings.primitives import Box
from drawings.sheet.blocks import FULL_MEASURE, set_block
from drawings.sheet.contents import add_contents
from drawings.sheet.frame import A0, A1, A3, A4, Paper
from drawings.sheet.graphic import Graphic
from drawings.sheet.layout_defaults import LAYOUT_DEFAULTS, is_legible, is_simple
from drawings.sheet.packing import (
    FreeItem,
    Packing,
    Placed,
    SheetSpace,
    beyond,
    bottom_left,
    bottom_right,
    box_of,
    fewest_pages,
    packings,
    top_left,
)
from drawings.sheet.placement.composition import Composition
from drawings.sheet.placement.label_space import CrowdedError
from drawings.sheet.placement.viewport import Viewport, plan_breaks
from drawings.sheet.title_block import TitleBlock
from parts.placement import Vec2

SCALES = (5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02)  # ISO 5455
_DETAIL_SCALES = (10.0, *SCALES)
_MARGIN = 2.5  # inside the border
_LEAST_SURROUND = 20.0  # that dimensions add to a view
_USUAL_SURROUND = 90.0
_SURROUND_APART = 1.5 * _USUAL_SURROUND  # of a view that is not in projection
_PER_TIER = 3.0  # the least that each dimension adds to a view, since two may share a tier
_STILL_LONG = 1.3  # heights: a broken view must not look like a disc
# Of a block of text: its width in heights of its letters, and the share of the page's height that it may take.
_SETTINGS = ((FULL_MEASURE, 1.0), (51.0, 1.0), (FULL_MEASURE, 0.5))
_LEAST_DETAIL = Graphic((), Box(0, 0, 60, 70))
_LEEWAY = 0.75  # of its usual least size, to which a group may shrink to make room for its list
_SMALLER_DETAILS = 0.4  # of the size that each detail asks for
_LEAST_DETAIL_SCALE = 2.0  # of a part
_LARGEST_SCALE_STEP = 2.5  # between neighbours in SCALES
_ABOVE_TITLE_BLOCK = 10  # kept clear of the tallest block of text
_TALLEST_ENLARGED_BREAK = 50  # on paper: an enlarged view that is taller is never broken
_SHORTENING_TRIES = 3
_SHORTENING_MARGIN = 5


class Sheet(NamedTuple):
    """The graphics on one sheet."""

    document_type: str
    graphics: tuple[Placed, ...]


@dataclass(frozen=True)
class Layout:
    """A drawing's paper, scale and sheets."""

    paper: Paper
    scale: float
    sheets: tuple[Sheet, ...]


class _Option(NamedTuple):
    paper: Paper
    scale: float
    packed: list[Packing]  # of each group of sheets

    @property
    def list_is_late(self) -> bool:
        return self.packed[0].lead_is_late

    @property
    def extra_sheets(self) -> int:
        return sum(len(packing.pages) - 1 for packing in self.packed)

    @property
    def untidiness(self) -> tuple[bool, int]:
        return (self.list_is_late, self.extra_sheets)


class _Arranger:
    def __init__(self, plan: Plan, title_block: TitleBlock) -> None:
        self.plan = plan
        self.title_block = title_block
        self.defaults = LAYOUT_DEFAULTS[plan.kind]
        self.detail_share = 1.0  # of the size that each detail asks for
        self._is_part = plan.kind is DrawingKind.PART
        self._set = cache(lambda *how: tuple(set_block(*how)))
        self.trouble = "its views fit no sheet"
        self._compositions: dict[tuple[Panel, Viewport, bool], Composition] = {}

    def options(self, paper: Paper, *, only_legible: bool = True) -> Iterator[_Option]:
        """Yield the layouts that fit a paper, from the largest scale down.

        A group may be drawn a little smaller than usual to make room for its list.
        """
        leeway = 1.0
        for scale in (scale for scale in SCALES if not only_legible or is_legible(self.plan, scale, leeway)):
            try:
                packed = [self._packed(sheet_group, paper, scale) for sheet_group in self.plan.sheet_groups]
            except CrowdedError as error:
                self.trouble = str(error)
            else:
                yield (option := _Option(paper, scale, packed))
                leeway = _LEEWAY if not self._is_part and option.list_is_late else 1.0

    def with_smaller_details(self, option: _Option) -> _Option:
        """Shrink a part's details, if that brings it on to one sheet."""
        if not self._is_part:
            return option
        self.detail_share = _SMALLER_DETAILS
        try:
            other = option._replace(packed=[self._packed(self.plan.sheet_groups[0], option.paper, option.scale)])
        except CrowdedError:
            other = option
        self.detail_share = 1.0
        return option if other.extra_sheets else other

    def finished(self, option: _Option) -> Layout:
        both = zip(self.plan.sheet_groups, option.packed, strict=True)
        pages = [(sheet_group.document_type, page) for sheet_group, packing in both for page in packing.pages]
        add_contents(pages)
        for _, page in pages:
            page.relax()
        sheets = (Sheet(kind, tuple(itertools.chain(*page.clusters))) for kind, page in pages)
        return Layout(option.paper, option.scale, tuple(sheets))

    def _composed(self, panel: Panel, viewport: Viewport, scale: float) -> Composition:
        if (key := (panel, viewport, viewport.scale == scale)) not in self._compositions:
            self._compositions[key] = Composition(panel, viewport, scale)
        return self._compositions[key]

    def _packed(self, sheet_group: SheetGroup, paper: Paper, scale: float) -> Packing:
        blank = SheetSpace(paper.border.grown(-_MARGIN), self.title_block.box(paper))
        main, *rest = sheet_group.panels
        in_line = [main, *(panel for panel in rest if panel.is_projected)]
        cluster = self._cluster(blank, in_line, scale)
        while cluster is None and (
            movable := [panel for panel in in_line[1:] if self._may_stand_apart(panel, paper, scale)]
        ):
            in_line.remove(max(movable, key=lambda panel: panel.scene.box.width * panel.scene.box.height))
            cluster = self._cluster(blank, in_line, scale)
        if cluster is None:
            raise CrowdedError("its views fit no sheet")
        apart = (panel for panel in rest if panel not in in_line)
        named = (panel if panel.title else replace(panel, title=main.camera.name_of(panel.camera)) for panel in apart)
        views = [FreeItem((self._apart(panel, blank.room.width, scale),), top_left) for panel in named]
        best = None
        heights = dict.fromkeys((paper.text_height, SMALL))
        for height, (measure, share) in itertools.product(heights, _SETTINGS[: 1 if self._is_part else None]):
            if best and height < paper.text_height and not (best.lead_is_late or best.text_only):
                break  # small text is only better than a sheet with no view
            tallest = share * (blank.room.top - blank.title_block.top - _ABOVE_TITLE_BLOCK)
            free_items = self._free_items(sheet_group, views, (height, tallest, measure))
            enough = (False, fewest_pages(blank, cluster, free_items), 0)
            for packing in packings(blank, cluster, free_items):
                if (best := min(best or packing, packing, key=lambda each: each.untidiness)).untidiness <= enough:
                    return best
        assert best
        return best

    def _free_items(
        self, sheet_group: SheetGroup, views: list[FreeItem], setting: tuple[float, float, float]
    ) -> list[FreeItem]:
        blocks = [
            FreeItem(pieces, bottom_right if isinstance(block, Table) else bottom_left)
            for block in sheet_group.blocks
            if (pieces := self._set(block, *setting))
        ]
        # A group's first block is its list of parts, which belongs with the balloons; its other text can wait.
        first = len(blocks) if self._is_part else 1
        return [*blocks[:first], *views, *blocks[first:]]

    def _may_stand_apart(self, panel: Panel, paper: Paper, scale: float) -> bool:
        """Tell whether a view may leave its projected place, to spare a larger sheet or a small scale."""
        if self._is_part:
            return bool(panel.title) and paper is A3 and not is_legible(self.plan, scale / 2)
        return paper is not A3

    def _apart(self, panel: Panel, width: float, scale: float) -> Graphic:
        if panel.window:
            size = max(panel.window.width, panel.window.height)
            room = self.detail_share * panel.window_size
            least = _LEAST_DETAIL_SCALE if self._is_part and size < room else scale
            fitting = next((zoom for zoom in _DETAIL_SCALES if size * zoom <= room), least)
            zoom = max(fitting, least, scale)
            return self._composed(panel, Viewport(zoom, window=panel.window), scale).graphic
        breaks = self._breaks([panel], scale, width - _SURROUND_APART)
        return self._composed(panel, Viewport(scale, breaks), scale).graphic

    def _breaks(self, panels: Sequence[Panel], scale: float, length: float) -> tuple[Vec2, ...]:
        box = panels[0].scene.box
        is_long = box.width > self.defaults.slenderness * box.height
        length = max(length, _STILL_LONG * box.height * scale)
        may_break = is_long and (scale <= 1 or box.height * scale <= _TALLEST_ENLARGED_BREAK)
        return plan_breaks(panels, scale, length) if may_break else ()

    def _cluster(self, page: SheetSpace, panels: Sequence[Panel], scale: float) -> list[Placed] | None:
        """Line up the main view and those projected from it, or return None if they do not fit.

        Broken views are shortened again if their labels make them too long.
        """
        main = panels[0]
        ways = {panel: self._way(main, panel) for panel in panels}
        column, row = ([panel for panel in panels if ways[panel][axis] == 0] for axis in (0, 1))
        beside = sum(panel.scene.box.width * scale + _least_surround(panel, upright=True) for panel in row[1:])
        height = sum(panel.scene.box.height * scale + _least_surround(panel, upright=False) for panel in column)
        if height > page.room.height:
            return None
        length = page.room.width - beside - _USUAL_SURROUND
        for _ in range(_SHORTENING_TRIES):
            breaks = self._breaks(column, scale, length)
            drawn = (main.scene.box.width - sum(high - low for low, high in breaks)) * scale
            if drawn + beside + _least_surround(main, upright=True) > page.room.width:
                return None
            composed = [self._composed(p, Viewport(scale, breaks if p in column else ()), scale) for p in panels]
            cluster = _lined_up((each.sketch for each in composed), ways.values())
            if (
                self._is_part
                and is_legible(self.plan, scale / _LARGEST_SCALE_STEP)
                and not self._leaves_room_for_details(page, cluster)
            ):
                return None
            if breaks or page.place_for(cluster, top_left) is not None:
                cluster = _lined_up((each.graphic for each in composed), ways.values())
            if page.place_for(cluster, top_left) is not None:
                return cluster
            if (excess := box_of(cluster).width - page.room.width) <= 0:
                return None
            length = min(length, drawn) - excess - _SHORTENING_MARGIN
        return None

    def _leaves_room_for_details(self, page: SheetSpace, cluster: list[Placed]) -> bool:
        count = sum(bool(panel.window) for panel in self.plan.sheet_groups[0].panels)
        return not count or fewest_pages(page, cluster, [FreeItem((_LEAST_DETAIL,) * count, top_left)]) == 1

    def _way(self, main: Panel, panel: Panel) -> tuple[int, int]:
        """Return the direction on paper from the main view to a projected one.

        In first angle a view is drawn on the side that it looks towards, and in third on the side it looks from.
        """
        sense = 1 if self.title_block.heading.options.projection == "first-angle" else -1
        x, y = main.camera.flat(panel.camera.sight)
        return sense * round(x), sense * round(y)


def _lined_up(graphics: Iterable[Graphic], ways: Iterable[tuple[int, int]]) -> list[Placed]:
    cluster: list[Placed] = []
    for graphic, way in zip(graphics, ways, strict=True):
        cluster.append(beyond(cluster, graphic, way))
    return cluster


def _least_surround(panel: Panel, *, upright: bool) -> float:
    """Estimate the least room that a view's dimensions need, to skip a scale that cannot fit."""
    return _LEAST_SURROUND + _PER_TIER * sum(
        isinstance(mark, Linear) and mark.upright == upright for mark in panel.marks
    )


def arrange(plan: Plan, title_block: TitleBlock) -> Layout:
    """Lay a plan out on the smallest paper where it is legible, at the largest scale that costs no extra sheet."""
    arranger = _Arranger(plan, title_block)
    untidy = None
    small_paper = [(A4, 0)] if is_simple(plan) else []
    for paper, spare in (*small_paper, *arranger.defaults.papers):
        options = arranger.options(paper)
        best = next(options, None)
        if best and best.untidiness > (False, 0):
            best = min((best, next(options, best)), key=lambda option: option.untidiness)
        if best and best.extra_sheets and paper is not A4:
            best = arranger.with_smaller_details(best)
        if best and best.extra_sheets <= spare:
            if not (best.packed[0].text_only if plan.kind is DrawingKind.PART else best.list_is_late):
                return arranger.finished(best)
            untidy = untidy or best
    papers = dict.fromkeys((arranger.defaults.papers[-1][0], A1, A0))
    if best := untidy or next((each for paper in papers for each in arranger.options(paper, only_legible=False)), None):
        return arranger.finished(best)
    raise CrowdedError(arranger.trouble)
