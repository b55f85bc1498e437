"""A pack for each passing variant. Workers send back bytes, and only the caller touches the disk."""

import hashlib
import json
import re
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from calcs.core.errors import BuildError, RamwrightError
from ramwright.costing.prices import PriceBook
from ramwright.design import manifest
from ramwright.design.design import check
from ramwright.pack.build import pack_files
from ramwright.pack.destination import require_usable
from ramwright.pack.writer import KeptFolder, finish_replacing, write_pack
from ramwright.spec.reading import Spec
from ramwright.studies.sweep.executors import Crew
from ramwright.studies.sweep.variant import Variant

_LONGEST_NAME = 60
_MOST_WAITING = 1000  # rows held back behind a pack that is not ready
_KERNEL = threading.Lock()  # a dask worker may have several threads, and the kernel is not made for that


@dataclass
class _Order:
    """A pack that some rows wait for."""

    name: str
    is_done: bool = False
    error: str = ""
    kept: Sequence[KeptFolder] = ()


def with_packs(
    variants: Iterable[Variant], keys: Sequence[str], book: PriceBook, folder: Path, crew: Crew
) -> Iterator[Variant]:
    """The rows in their order, each once its pack is in place. A pack is written as soon as it arrives."""
    waiting: deque[tuple[Variant, _Order | None]] = deque()
    running: dict[Future[dict[str, bytes]], _Order] = {}

    def collect(must_wait: bool) -> Iterator[Variant]:
        for future in wait(running, None if must_wait else 0, FIRST_COMPLETED).done:
            _deliver(future, running.pop(future), folder)
        while waiting and ((order := waiting[0][1]) is None or order.is_done):
            yield _finished(*waiting.popleft())

    for variant in variants:
        order = None
        if variant.passed and variant.spec:
            name = pack_name(variant.spec, [f"{key}-{variant.inputs[key]}" for key in keys if variant.inputs[key]])
            order = next((other for other in running.values() if other.name == name), None)
            if order is None and not (order := _ordered(name, variant.spec, book, folder)).is_done:
                running[crew.executor.submit(partial(_build, variant.spec, book))] = order
        waiting.append((variant, order))
        yield from collect(False)
        while len(running) >= 2 * crew.size or len(waiting) >= _MOST_WAITING:
            yield from collect(True)
    while waiting:
        yield from collect(True)


def pack_name(spec: Spec, settings: Sequence[str]) -> str:
    """It follows from the variant alone, so rows may be added to a table, or sorted, between two runs."""
    words = "_".join(re.sub(r"[^A-Za-z0-9._-]", "", setting.removeprefix("sizes.")) for setting in settings)
    return f"{words[:_LONGEST_NAME] or spec.machine}_{hashlib.sha256(spec.to_toml().encode()).hexdigest()[:8]}"


def _build(spec: Spec, book: PriceBook) -> dict[str, bytes]:
    with _KERNEL:
        return pack_files(check(spec, prices=book))[1]


def _ordered(name: str, spec: Spec, book: PriceBook, folder: Path) -> _Order:
    if _is_current(folder / name, spec, book):
        return _Order(name, is_done=True, kept=finish_replacing((folder / name).resolve()))
    try:
        require_usable(folder / name, "--build")
    except RamwrightError as error:
        return _Order(name, True, str(error))
    return _Order(name)


def _is_current(pack: Path, spec: Spec, book: PriceBook) -> bool:
    """Whether it is whole, and of the design that this spec and these prices give today."""
    try:
        stored = json.loads((pack / manifest.NAME).read_text(encoding="utf-8"))
        design = check(spec, prices=book)
        assert design.product
        fresh = json.loads(manifest.as_json(design.manifest()))
        return (
            all(stored[key] == fresh[key] for key in ("title", "duty", "sizes", "checks", "operations", "totals"))
            and (pack / "prices.csv").read_text(encoding="utf-8-sig") == design.product.costing.prices.to_csv()
            and all((pack / name).stat().st_size for name in stored["files"])
        )
    except (OSError, ValueError, LookupError, TypeError):
        return False


def _deliver(future: Future[dict[str, bytes]], order: _Order, folder: Path) -> None:
    """A pack that cannot be made fails its row. One that cannot be written stops the sweep, as the rest would fail."""
    order.is_done = True
    if future.cancelled():
        raise BuildError("The scheduler was lost. Finished packs are kept: run the sweep again for the rest.")
    if error := future.exception():
        cause = str(error) if isinstance(error, RamwrightError) else f"{type(error).__name__}: {error}"
        order.error = " ".join(cause.split())
    else:
        order.kept = write_pack(folder / order.name, future.result())


def _finished(variant: Variant, order: _Order | None) -> Variant:
    if order is None:
        return variant
    if order.error:
        return replace(variant, passed=False, message=f"No pack was written. {order.error}", fault="program")
    return replace(variant, pack=order.name, notices=tuple(each.notice for each in order.kept))
