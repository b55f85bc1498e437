"""Building a pack for each passing variant. Workers send back bytes, and only the caller writes to the disk."""

import hashlib
import json
import re
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TypeAlias

from calcs.errors import RamwrightError
from ramwright.costing.prices import PriceBook
from ramwright.design import manifest
from ramwright.design.design import check
from ramwright.pack.build import pack_files
from ramwright.pack.destination import require_usable
from ramwright.pack.writer import KeptFolder, finish_replacing, write_pack
from ramwright.parallel import WorkerDiedError, result_of
from ramwright.spec.reading import Spec
from ramwright.studies.sweep.executors import SweepStoppedError, Workers
from ramwright.studies.sweep.variant import Variant

_Files: TypeAlias = dict[str, bytes]

_LONGEST_NAME = 60
_MOST_WAITING = 1000  # rows held back behind a pack that is not ready
_KERNEL_LOCK = threading.Lock()  # a dask worker may have several threads, and the kernel is not made for that


@dataclass
class _PackJob:
    """A pack that one or more rows wait for."""

    name: str
    task: Callable[[], _Files]
    is_done: bool = False
    error: str = ""
    kept: Sequence[KeptFolder] = ()


def with_packs(
    variants: Iterable[Variant], keys: Sequence[str], book: PriceBook, folder: Path, workers: Workers
) -> Iterator[Variant]:
    """Yield the rows in their order, each once its pack is in place. A pack is written as soon as it arrives."""
    waiting: deque[tuple[Variant, _PackJob | None]] = deque()
    running: dict[Future[_Files], _PackJob] = {}

    def finished_rows(*, must_wait: bool) -> Iterator[Variant]:
        for future in wait(running, None if must_wait else 0, FIRST_COMPLETED).done:
            _finish(running.pop(future), future, workers, folder)
        while waiting and ((job := waiting[0][1]) is None or job.is_done):
            yield _with_outcome(*waiting.popleft())

    for variant in variants:
        job = None
        if variant.passed and variant.spec:
            name = pack_name(variant.spec, [f"{key}-{variant.inputs[key]}" for key in keys if variant.inputs[key]])
            job = next((other for other in running.values() if other.name == name), None)
            if job is None and not (job := _new_job(name, variant.spec, book, folder)).is_done:
                running[workers.submit(job.task)] = job
        waiting.append((variant, job))
        yield from finished_rows(must_wait=False)
        while len(running) >= 2 * workers.size or len(waiting) >= _MOST_WAITING:
            yield from finished_rows(must_wait=True)
    while waiting:
        yield from finished_rows(must_wait=True)


def pack_name(spec: Spec, settings: Sequence[str]) -> str:
    """Name a pack's folder from its variant alone, so that a table may be sorted or extended between two runs."""
    words = "_".join(re.sub(r"[^A-Za-z0-9._-]", "", setting.removeprefix("sizes.")) for setting in settings)
    return f"{words[:_LONGEST_NAME] or spec.machine}_{hashlib.sha256(spec.to_toml().encode()).hexdigest()[:8]}"


def _build(spec: Spec, book: PriceBook) -> _Files:
    with _KERNEL_LOCK:
        return pack_files(check(spec, prices=book))[1]


def _new_job(name: str, spec: Spec, book: PriceBook, folder: Path) -> _PackJob:
    """Return the job for a pack. It is done already if the pack is up to date, or its folder cannot be used."""
    job = _PackJob(name, task=partial(_build, spec, book))
    if _is_current(folder / name, spec, book):
        return replace(job, is_done=True, kept=finish_replacing((folder / name).resolve()))
    try:
        require_usable(folder / name, "--build")
    except RamwrightError as error:
        return replace(job, is_done=True, error=str(error))
    return job


def _is_current(pack: Path, spec: Spec, book: PriceBook) -> bool:
    """Tell whether a pack is whole, and of the design that this spec and these prices give today."""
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


def _finish(job: _PackJob, future: Future[_Files], workers: Workers, folder: Path) -> None:
    """Write a job's pack, or note why it could not be made.

    A pack that cannot be written stops the sweep, since the rest would fail too.
    """
    job.is_done = True
    try:
        try:
            files = result_of(future)
        except WorkerDiedError:
            files = workers.run_alone(job.task)
    except SweepStoppedError:
        raise
    except Exception as error:
        cause = str(error) if isinstance(error, RamwrightError) else f"{type(error).__name__}: {error}"
        job.error = " ".join(cause.split())
    else:
        job.kept = write_pack(folder / job.name, files)


def _with_outcome(variant: Variant, job: _PackJob | None) -> Variant:
    if job is None:
        return variant
    if job.error:
        return replace(variant, passed=False, message=f"No pack was written. {job.error}", fault="program")
    return replace(variant, pack=job.name, notices=tuple(each.notice for each in job.kept))
