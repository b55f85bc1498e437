import dataclasses
import typing

import pytest

from parts.build_cache import cached_in_build, using_cache
from parts.forms import Form


class Cache(dict):
    put = dict.__setitem__


def process(calls):
    """The same function, as another process would have it."""

    @cached_in_build(repr)
    def doubled(number):
        calls.append(number)
        return [2 * number]

    return doubled


def test_a_result_in_the_cache_is_not_worked_out_again():
    calls = []
    with using_cache(Cache()):
        assert [process(calls)(3), process(calls)(3), process(calls)(4)] == [[6], [6], [8]]
    assert calls == [3, 4]


def test_without_a_cache_each_process_works_it_out_once():
    calls = []
    first, second = process(calls), process(calls)
    assert [first(3), first(3), second(3)] == [[6]] * 3
    assert calls == [3, 3]


def kinds_within(hint, seen):
    for kind in typing.get_args(hint):
        kinds_within(kind, seen)
    if isinstance(hint, type) and hint not in seen:
        seen.add(hint)
        if dataclasses.is_dataclass(hint) or issubclass(hint, tuple):
            for kind in typing.get_type_hints(hint).values():
                kinds_within(kind, seen)
    return seen


@pytest.mark.parametrize("kind", sorted(filter(dataclasses.is_dataclass, kinds_within(Form, set())), key=str))
def test_a_form_spells_out_every_field_since_solids_are_shared_by_their_spelling(kind):
    assert all(field.repr for field in dataclasses.fields(kind))
    assert kind.__repr__.__wrapped__.__code__.co_filename == "<string>"  # as dataclasses made it
