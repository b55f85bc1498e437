"""Running a sweep's tasks in this process or in local workers, and finding the task that killed a worker."""

from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, wait
from contextlib import ExitStack, closing, contextmanager, suppress
from typing import Any

from calcs.errors import BuildError
from ramwright.parallel import Result, can_start_workers, process_pool, result_of


class SweepStoppedError(BuildError):
    """A fault of the workers that is no one row's, so the sweep cannot go on."""


class Workers:
    """Whatever runs a sweep's tasks. This base class runs each in this process, as it is submitted."""

    def __init__(self, size: int = 1) -> None:
        self.size = size  # tasks that run at once
        self._unfinished: list[Future[Any]] = []

    def submit(self, task: Callable[[], Result]) -> Future[Result]:
        """Start a task. A WorkerDiedError from `result_of` may be its fault, or that of one which ran beside it."""
        future = self._start(task)
        self._unfinished = [each for each in (*self._unfinished, future) if not each.done()]
        return future

    def run_alone(self, task: Callable[[], Result]) -> Result:
        """Run a task once all others have ended, so that WorkerDiedError can only be its own fault."""
        wait(self._unfinished)
        return result_of(self.submit(task))

    def close(self) -> None:
        """Drop any unfinished tasks."""

    def _start(self, task: Callable[[], Result]) -> Future[Result]:
        future: Future[Result] = Future()
        try:
            future.set_result(task())
        except Exception as error:
            future.set_exception(error)
        return future


class _LocalWorkers(Workers):
    """A pool of processes, which starts with the first task and again after a worker's death has broken it."""

    def __init__(self, size: int) -> None:
        super().__init__(size)
        self._pool: Executor | None = None
        self._cleanup = ExitStack()

    def close(self) -> None:
        self._cleanup.close()

    def _start(self, task: Callable[[], Result]) -> Future[Result]:
        if self._pool:
            with suppress(BrokenExecutor):
                return self._pool.submit(task)
        self.close()
        self._pool = self._cleanup.enter_context(process_pool(self.size))
        return self._pool.submit(task)


@contextmanager
def local_workers(jobs: int) -> Iterator[Workers]:
    """Give `jobs` worker processes. One job runs in this process."""
    with closing(_LocalWorkers(jobs) if jobs > 1 and can_start_workers() else Workers()) as workers:
        yield workers
