"""A cache of costly results, so that the processes of one build work each out only once."""

import hashlib
import pickle
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache, wraps
from typing import Any, Protocol, TypeVar, cast

Function = TypeVar("Function", bound=Callable[[Any], Any])

_RESULTS_KEPT = 1024  # for each function: more than the largest machine has solids


class BuildCache(Protocol):
    """Pickled results by name, which all the processes of a build can read and write."""

    def get(self, name: str) -> bytes | None: ...
    def put(self, name: str, content: bytes) -> None: ...


_cache: ContextVar[BuildCache | None] = ContextVar("cache", default=None)


@contextmanager
def using_cache(cache: BuildCache | None) -> Iterator[None]:
    """Have every `cached_in_build` function use this cache within the block."""
    token = _cache.set(cache)
    try:
        yield
    finally:
        _cache.reset(token)


def cached_in_build(key: Callable[[Any], str | bytes]) -> Callable[[Function], Function]:
    """Cache a function of one argument. `key` must tell apart any two arguments whose results differ.

    The process that works a result out reads it back from its pickle too: the kernel rounds directions as it reads
    them, and a pack must not depend on which process came first.
    """

    def decorate(function: Function) -> Function:
        @lru_cache(maxsize=_RESULTS_KEPT)
        @wraps(function)
        def cached(argument: Any) -> Any:
            if (cache := _cache.get()) is None:
                return pickle.loads(pickle.dumps(function(argument)))
            identity = key(argument)
            digest = hashlib.sha256(identity.encode() if isinstance(identity, str) else identity).hexdigest()
            name = f"{function.__name__}-{digest}"
            content = cache.get(name)
            if content is None:
                content = pickle.dumps(function(argument))
                cache.put(name, content)
            return pickle.loads(content)

        return cast(Function, cached)

    return decorate
