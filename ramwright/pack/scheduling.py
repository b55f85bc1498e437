"""Dividing a build's tasks between the calling process and its workers.

The caller works too, which saves the memory of one CAD kernel. The kernel holds the interpreter's lock for seconds, so
the caller could not hand out tasks or read results meanwhile. Each process therefore claims its next task by making a
folder of that number in a temporary folder, and a worker leaves the result there.
"""

import os
import pickle
import tempfile
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, wait
from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

from parts.build_cache import using_cache
from ramwright.parallel import Progress, Result, Task, can_start_workers, process_pool, result_of

_POLL = 0.02  # s between looks for the workers' last results


def run_tasks(tasks: Sequence[Task[Result]], jobs: int, progress: Progress) -> list[Result]:
    """Run the tasks in `jobs` processes, and return the results in the tasks' order. A failure stops the rest."""
    worker_count = min(jobs, len(tasks)) - 1
    if worker_count > 0 and can_start_workers():
        finished = _with_workers(tasks, worker_count)
    else:
        finished = ((index, task.run()) for index, task in enumerate(tasks))
    results: dict[int, Result] = {}
    with closing(finished):
        for index, result in finished:
            results[index] = result
            progress(len(results), len(tasks), tasks[index].label)
    return [results[index] for index in range(len(tasks))]


def _with_workers(tasks: Sequence[Task[Result]], worker_count: int) -> Generator[tuple[int, Result], None, None]:
    """Yield each task's index and result, as it is finished here or by a worker."""
    with (
        tempfile.TemporaryDirectory(prefix="ramwright-", ignore_cleanup_errors=True) as name,
        process_pool(worker_count, scratch=Path(name)) as pool,
        using_cache(_FolderCache(Path(name))),
    ):
        folder = Path(name)
        (folder / "tasks").write_bytes(pickle.dumps(tasks))
        workers = [pool.submit(_run_unclaimed, folder) for _ in range(worker_count)]
        unfinished = set(range(len(tasks)))
        claims = _claims(folder, len(tasks))
        while unfinished:
            if (claimed := next(claims, None)) is not None:
                unfinished.remove(claimed)
                yield claimed, tasks[claimed].run()
            else:
                wait(workers, timeout=_POLL, return_when=FIRST_EXCEPTION)
            for worker in workers:
                if worker.done():
                    result_of(worker)  # raises the error that stopped it, if any
            for index in sorted(unfinished):
                if (path := _result_path(folder, index)).exists():
                    unfinished.remove(index)
                    yield index, pickle.loads(path.read_bytes())


def _run_unclaimed(folder: Path) -> None:
    """Run, in a worker, each task that no other process has claimed."""
    tasks = pickle.loads((folder / "tasks").read_bytes())
    with using_cache(_FolderCache(folder)):
        for index in _claims(folder, len(tasks)):
            _write_whole(_result_path(folder, index), pickle.dumps(tasks[index].run()))


def _claims(folder: Path, count: int) -> Iterator[int]:
    """Claim and yield the index of the next task that is free, until none is."""
    for index in range(count):
        try:
            (folder / str(index)).mkdir()
        except FileExistsError:
            continue
        yield index


def _result_path(folder: Path, index: int) -> Path:
    return folder / str(index) / "result"


def _write_whole(path: Path, content: bytes) -> None:
    """Write a file that no other process sees until it is complete."""
    draft = path.with_name(f"draft-{os.getpid()}")
    draft.write_bytes(content)
    draft.replace(path)


class _FolderCache(NamedTuple):
    """The solids and meshes that a build's processes share. A process that cannot use it computes its own."""

    folder: Path

    def get(self, name: str) -> bytes | None:
        with suppress(OSError):
            return (self.folder / name).read_bytes()
        return None

    def put(self, name: str, content: bytes) -> None:
        with suppress(OSError):
            _write_whole(self.folder / name, content)
