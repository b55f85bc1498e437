"""Running a sweep's tasks on a dask.distributed cluster, whose workers must have the caller's versions."""

import pickle
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import closing, contextmanager, suppress
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from typing import Any, TypeAlias
from uuid import uuid4

from calcs.errors import BuildError, InputError
from ramwright.parallel import Result, WorkerDiedError
from ramwright.studies.sweep.executors import SweepStoppedError, Workers

_Versions: TypeAlias = tuple[str | None, str]  # of Ramwright, if it is installed, and of Python

_CONNECTION_TIMEOUT = 10  # s
_FIRST_WORKER_TIMEOUT = 60  # s
_WORKER_DIED = "Its worker died. If memory is short, give the workers more."
_SCHEDULER_LOST = "The scheduler was lost. The rows and packs so far are kept."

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
        with closing(workers):
            yield workers


class _Cluster(Workers):
    """A cluster's workers. Each task asks for its worker's versions, since workers may join at any time."""

    def __init__(self, client: Any) -> None:
        super().__init__(size=sum(client.nthreads().values()))
        self._client = client
        self._executor = client.get_executor(pure=False)
        self._versions: _Versions = eval(_VERSIONS, dict(_IMPORTERS))
        for worker, found in client.run(eval, _VERSIONS, _IMPORTERS, on_error="ignore").items():
            if refusal := self._refusal(worker, found):
                raise refusal

    def _start(self, task: Callable[[], Result]) -> Future[Result]:
        from distributed import get_worker

        pickled = pickle.dumps(partial(_run_once, task, name=f"ramwright-{uuid4()}"))
        names = {"get_worker": get_worker, "loads": pickle.loads, "task": pickled, "wanted": self._versions}
        # Until dask's future is dropped, the cluster keeps the result, and computes it again if its worker dies.
        outcome: Future[Result] = Future()
        try:
            reply = self._executor.submit(partial(eval, _CHECKED_TASK, _IMPORTERS | names))
        except Exception:
            if self._client.status == "running":
                raise
            raise SweepStoppedError(_SCHEDULER_LOST) from None
        reply.add_done_callback(partial(self._pass_on, outcome=outcome))
        return outcome

    def _pass_on(self, reply: Future[Any], outcome: Future[Any]) -> None:
        """Set a task's outcome from the cluster's reply."""
        from distributed import KilledWorker

        if reply.cancelled():
            outcome.set_exception(SweepStoppedError(_SCHEDULER_LOST))
        elif isinstance(reply.exception(), KilledWorker):
            outcome.set_exception(WorkerDiedError(_WORKER_DIED))
        elif reply.exception():
            outcome.set_exception(reply.exception())
        else:
            worker, found, result = reply.result()
            if refusal := self._refusal(worker, found):
                outcome.set_exception(refusal)
            else:
                outcome.set_result(result)

    def close(self) -> None:
        with suppress(Exception):  # the scheduler may be gone
            self._executor.shutdown(wait=False)

    def _refusal(self, worker: str, found: _Versions) -> SweepStoppedError | None:
        """Return the error for a worker whose versions are not the caller's."""
        if tuple(found) == self._versions:
            return None
        return SweepStoppedError(
            f"The worker {worker} needs {_in_words(self._versions)}, and has {_in_words(found)}. "
            "Install the same versions there, or stop that worker."
        )


def _run_once(task: Callable[[], Result], name: str) -> Result:
    """Run a task on a worker, unless another has died in it. Dask would let it kill four, and so empty a cluster."""
    from distributed import Event

    started = Event(name)  # held by the scheduler
    try:
        if started.is_set():
            raise WorkerDiedError(_WORKER_DIED)
        started.set()
        return task()
    finally:
        started.clear()


def _in_words(versions: _Versions) -> str:
    ramwright, python = versions
    return f"Ramwright {ramwright} on Python {python}" if ramwright else f"Python {python} without Ramwright"
