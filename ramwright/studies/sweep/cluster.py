"""Running a sweep's tasks on a dask.distributed cluster, whose workers must have the caller's versions."""

import pickle
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future
from contextlib import contextmanager, suppress
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from typing import Any, TypeAlias, cast

from calcs.core.errors import BuildError, InputError
from ramwright.parallel import Result, WorkerDiedError
from ramwright.studies.sweep.executors import SweepStoppedError, Workers

_Versions: TypeAlias = tuple[str | None, str]  # of Ramwright, if it is installed, and of Python

_CONNECTION_TIMEOUT = 10  # s
_FIRST_WORKER_TIMEOUT = 60  # s

# A worker of another version may lack our functions, and one with another Python cannot run our bytecode. So the
# question goes as source text, and the task as bytes that are unpickled only if the answer is right.
_VERSIONS = (
    "(find_spec('ramwright') and import_module('ramwright').__version__,"
    " '%d.%d' % import_module('sys').version_info[:2])"
)
_CHECKED_TASK = f"(get_worker().address, (found := {_VERSIONS}), loads(task)() if found == wanted else None)"
_IMPORTERS = {"find_spec": find_spec, "import_module": import_module}


@contextmanager
def cluster_workers(address: str) -> Iterator[Workers]:
    """Connect to the scheduler at `address`, and wait for its first worker."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs dask.distributed: pip install '.[cluster]' in Ramwright's folder") from None
    try:
        client = Client(address, timeout=_CONNECTION_TIMEOUT, set_as_default=False, direct_to_workers=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(f"--scheduler {address}: no dask scheduler answers there ({error}).") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_FIRST_WORKER_TIMEOUT)
        except TimeoutError:
            raise BuildError(f"--scheduler {address}: no worker has joined it in {_FIRST_WORKER_TIMEOUT} s.") from None
        workers = _Cluster(client)
        try:
            yield workers
        finally:
            workers.close()


class _Cluster(Workers):
    """A cluster's workers. Each task asks for its worker's versions, since workers may join at any time."""

    def __init__(self, client: Any) -> None:
        super().__init__(size=sum(client.nthreads().values()))
        self._executor = client.get_executor(pure=False)
        self._versions: _Versions = eval(_VERSIONS, dict(_IMPORTERS))
        for worker, found in client.run(eval, _VERSIONS, _IMPORTERS, on_error="ignore").items():
            self._require_same_versions(worker, found)

    def _start(self, task: Callable[[], Result]) -> Future[Result]:
        from distributed import get_worker

        names = {"get_worker": get_worker, "loads": pickle.loads, "task": pickle.dumps(task), "wanted": self._versions}
        future: Future[Result] = self._executor.submit(partial(eval, _CHECKED_TASK, _IMPORTERS | names))
        return future

    def result(self, future: Future[Result]) -> Result:
        from distributed import KilledWorker

        reply: Future[Any] = future
        try:
            worker, found, result = reply.result()
        except KilledWorker:
            raise WorkerDiedError("Each worker that tried it died. If memory is short, give them more.") from None
        except CancelledError:
            raise SweepStoppedError("The scheduler was lost. The rows and packs so far are kept.") from None
        self._require_same_versions(worker, found)
        return cast(Result, result)

    def close(self) -> None:
        with suppress(Exception):  # the scheduler may be gone
            self._executor.shutdown(wait=False)

    def _require_same_versions(self, worker: str, found: _Versions) -> None:
        if tuple(found) != self._versions:
            raise SweepStoppedError(
                f"The worker {worker} needs {_in_words(self._versions)}, and has {_in_words(found)}. "
                "Install the same versions there, or stop that worker."
            )


def _in_words(versions: _Versions) -> str:
    ramwright, python = versions
    return f"Ramwright {ramwright} on Python {python}" if ramwright else f"Python {python} without Ramwright"
