from dataclasses import dataclass

import pytest

from calcs.core.draft import Draft, steps_from


@dataclass(frozen=True)
class Bar:
    width: float = 10
    depth: float = 1


def drafted(**imposed):
    return Draft(imposed, Bar(**imposed), lambda bar: bar.width * bar.depth)


@pytest.mark.parametrize("search", ["first", "bisect"])
@pytest.mark.parametrize(
    ("imposed", "area", "depth"), [({}, 10, 15), ({}, 210, 25), ({}, 999, 30), ({"depth": 7}, 210, 7)]
)
def test_a_search_leaves_the_least_that_works_or_the_last_or_the_imposed(search, imposed, area, depth):
    draft = drafted(**imposed)
    getattr(draft, search)("depth", list(steps_from(11, count=4)), lambda: draft.layout >= area)
    assert (draft.sizes, draft.layout) == (Bar(10, depth), 10 * depth)


def test_setting_spares_an_imposed_size():
    draft = drafted(width=4)
    draft.set(width=20, depth=3)
    assert draft.sizes == Bar(4, 3)
