"""Tasks, and the pool of worker processes on which builds and sweeps run them.

The pool is loky's, since a fork hangs once the CAD kernel has run, and the standard library's other pools would run the
caller's script again.
"""

import os
import re
import shutil
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Generic, TypeAlias, TypeVar

from calcs.errors import BuildError, RamwrightError
from ramwright.tuning import tune_process

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Result = TypeVar("Result")
Progress: TypeAlias = Callable[[int, int, str], None]  # the steps done, the steps in all, and the last one's name

_MISSING_LIBRARY = re.compile(r"(lib[\w+-]+\.so[.\d]*): (?:cannot open|file too short|invalid ELF)")
_WORKER_ENVIRONMENT = {
    "PYTHONSAFEPATH": "1",  # a file in the working folder must not take the place of a library
    "OPENBLAS_NUM_THREADS": "1",  # the workers use the cores already
    "LOKY_MAX_MEMORY_LEAK_SIZE": "1e15",  # or loky would take a worker's cached solids for a leak, and restart it
}


class WorkerDiedError(BuildError):
    """A worker process ended before its task did."""


@dataclass(frozen=True)
class Task(Generic[Result]):
    """A named piece of work, which any process can do."""

    label: str
    work: Callable[[], Result]  # must pickle

    def run(self) -> Result:
        """Do the work. An unexpected error becomes a BuildError that names the task."""
        try:
            return self.work()
        except RamwrightError:
            raise
        except Exception as error:
            if isinstance(error.__cause__, KeyboardInterrupt | SystemExit):  # as the kernel's import reports Ctrl-C
                raise error.__cause__ from None
            if remedy := _library_remedy(error):
                raise BuildError(remedy) from error
            raise BuildError(f"{self.label} could not be made ({type(error).__name__}: {error}).") from error


def _library_remedy(error: BaseException | None) -> str:
    """Return how to install the system library whose absence caused the error, or nothing."""
    while error:
        if library := _MISSING_LIBRARY.search(str(error)):
            return (
                f"The CAD kernel needs the system library {library[1]}. On Debian or Ubuntu: "
                "sudo apt-get install libgl1 libx11-6 libexpat1; on Fedora: sudo dnf install mesa-libGL libX11 expat"
            )
        error = error.__cause__ or error.__context__
    return ""


def can_start_workers() -> bool:
    """Tell whether this process may have workers. One that is itself a worker of multiprocessing or dask may not."""
    from multiprocessing import current_process

    return not current_process().daemon


@contextmanager
def process_pool(size: int, scratch: Path | None = None) -> Iterator[Executor]:
    """Give an executor with `size` worker processes, and kill them on leaving.

    If the caller is killed, the workers delete its `scratch` folder and end too.
    """
    from multiprocessing import Pipe

    from loky import ProcessPoolExecutor

    workers_end, callers_end = Pipe(duplex=False)
    with workers_end, callers_end:
        pool = ProcessPoolExecutor(
            size, initializer=_prepare_worker, initargs=(workers_end, scratch), env=_WORKER_ENVIRONMENT
        )
        try:
            with _ctrl_c_blocked():
                pool.submit(os.getpid)  # the first task starts the workers
            yield pool
        finally:
            pool.shutdown(kill_workers=True)


def result_of(future: Future[Result]) -> Result:
    """Wait for the result of a pool's task. One worker's death raises WorkerDiedError for every unfinished task."""
    try:
        return future.result()
    except BrokenExecutor as error:
        raise WorkerDiedError("A worker process died. If memory is short, use --jobs 1.") from error


@contextmanager
def _ctrl_c_blocked() -> Iterator[None]:
    """Hold Ctrl-C back. A worker inherits this, and so prints no traceback if it comes while the worker starts."""
    if sys.platform == "win32":
        yield
        return
    from multiprocessing import resource_tracker

    resource_tracker.ensure_running()  # now, since starting it unblocks Ctrl-C
    blocked = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)


def _prepare_worker(pipe: "Connection", scratch: Path | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the caller gets Ctrl-C too, and stops its workers
    os.dup2(2, 1)  # what a library prints must not mix with the caller's results
    threading.Thread(target=_end_with_caller, args=(pipe, scratch), daemon=True).start()
    tune_process()


def _end_with_caller(pipe: "Connection", scratch: Path | None) -> None:
    """Wait until the pipe closes, which it does however the caller ends, and then end this worker."""
    try:
        pipe.poll(timeout=None)
    finally:  # on Windows, a closed pipe is an error
        if scratch:
            shutil.rmtree(scratch, ignore_errors=True)
        os._exit(1)
