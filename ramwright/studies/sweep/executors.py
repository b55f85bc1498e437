"""Where a sweep's work runs: in this process, in local workers, or on a dask cluster. Each is an Executor."""

import contextlib
import os
import pickle
import queue
import signal
import subprocess
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeVar

from calcs.core.errors import BuildError, InputError
from ramwright.parallel import private_input, worker_died, worker_launch
from ramwright.tuning import tune_process

Result = TypeVar("Result")

_START = "from ramwright.studies.sweep.executors import serve; serve()"
_CONNECTING, _FIRST_WORKER = 10, 60  # s


class Crew(NamedTuple):
    executor: Executor
    size: int  # tasks that it works on at once


class Inline(Executor):
    """Does each task as it is submitted."""

    def submit(self, work: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        future: Future[Result] = Future()
        try:
            future.set_result(work(*args, **kwargs))
        except Exception as error:
            future.set_exception(error)
        return future


class LocalPool(Executor):
    """Fresh interpreters, started as they are needed.

    The standard library's pool would run the caller's script again, lose every task when one worker dies, and leave
    its workers behind when the caller is killed.
    """

    def __init__(self, size: int) -> None:
        self._threads = ThreadPoolExecutor(size)
        self._own = threading.local()
        self._workers: list[subprocess.Popen[bytes]] = []
        self._starting = threading.Lock()
        self._is_open = True

    def submit(self, work: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        return self._threads.submit(self._run, pickle.dumps((work, args, kwargs)))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Unfinished tasks are dropped."""
        with self._starting:
            self._is_open = False
        for worker in self._workers:
            worker.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in self._workers:
            with contextlib.suppress(OSError), worker:
                pass  # leaving closes its pipes and reaps it

    def _worker(self) -> "subprocess.Popen[bytes]":
        with self._starting:
            if not self._is_open:
                raise BuildError("The sweep was stopped.")
            if getattr(self._own, "worker", None) is None or self._own.worker.poll() is not None:
                command, environment = worker_launch(_START)
                environment.setdefault("OPENBLAS_NUM_THREADS", "1")
                pipe = subprocess.PIPE
                self._own.worker = subprocess.Popen(command, stdin=pipe, stdout=pipe, env=environment)
                self._workers.append(self._own.worker)
        worker: subprocess.Popen[bytes] = self._own.worker
        return worker

    def _run(self, task: bytes) -> Any:
        worker = self._worker()
        assert worker.stdin and worker.stdout
        try:
            pickle.dump(task, worker.stdin)
            worker.stdin.flush()
            result, error = pickle.load(worker.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            worker.kill()
            raise worker_died(worker.wait()) from None
        if error:
            raise error
        return result


def serve() -> None:
    """A local worker's whole life. It ends as soon as its input closes, however the caller has ended."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the caller hears it too, and stops its workers
    results = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing a library prints is taken for a result
    pipe = private_input()
    tasks: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def listen() -> None:
        with contextlib.suppress(EOFError, pickle.UnpicklingError):
            while True:
                tasks.put(pickle.load(pipe))
        os._exit(0)

    tune_process()
    threading.Thread(target=listen, daemon=True).start()
    while True:
        work, args, kwargs = pickle.loads(tasks.get())
        done = Inline().submit(work, *args, **kwargs)
        try:
            pickle.dump((None, done.exception()) if done.exception() else (done.result(), None), results)
            results.flush()
        except BrokenPipeError:
            os._exit(0)


@contextmanager
def local_crew(jobs: int) -> Iterator[Crew]:
    with LocalPool(jobs) if jobs > 1 else Inline() as executor:
        yield Crew(executor, jobs)


@contextmanager
def cluster_crew(address: str) -> Iterator[Crew]:
    """Tasks and results travel through the scheduler, which gives a lost worker's tasks to another."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs dask.distributed: pip install '.[cluster]' in Ramwright's folder") from None
    try:
        client = Client(address, timeout=_CONNECTING, set_as_default=False, direct_to_workers=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(f"--scheduler {address}: no dask scheduler answers there ({error}).") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_FIRST_WORKER)
        except TimeoutError:
            raise BuildError(f"--scheduler {address}: no worker has joined it in {_FIRST_WORKER} s.") from None
        _require_same_version(client)
        executor = client.get_executor(pure=False)
        try:
            yield Crew(executor, sum(client.nthreads().values()))
        finally:
            with contextlib.suppress(Exception):  # the scheduler may be gone
                executor.shutdown(wait=False)


def _require_same_version(client: Any) -> None:
    """One that lacks Ramwright could not even read a task."""

    def installed() -> str:
        try:
            return str(__import__("ramwright").__version__)
        except ImportError:
            return "none"

    for worker, version in client.run(installed, on_error="ignore").items():
        if version != installed():
            raise BuildError(f"The worker {worker} needs Ramwright {installed()}, and has {version}. Install it there.")
