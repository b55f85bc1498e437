"""Running a sweep's tasks in this process or in local workers, and finding the task that killed a worker."""

import contextlib
import os
import pickle
import queue
import signal
import subprocess
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import closing, contextmanager
from typing import Any, TypeVar

from calcs.core.errors import BuildError
from ramwright.parallel import private_input, worker_died, worker_launch
from ramwright.tuning import tune_process

Result = TypeVar("Result")

_START = "from ramwright.studies.sweep.executors import serve; serve()"


class SweepStoppedError(BuildError):
    """A fault of the workers that is no one row's, so the sweep cannot go on."""


class Workers:
    """Whatever runs a sweep's tasks. This base class runs each in this process, as it is submitted."""

    def __init__(self, size: int = 1) -> None:
        self.size = size  # tasks that run at once
        self._unfinished: list[Future[Any]] = []

    def submit(self, task: Callable[[], Result]) -> Future[Result]:
        """Start a task. Its future may be waited for, but only `result` reads it."""
        future = self._start(task)
        self._unfinished = [each for each in (*self._unfinished, future) if not each.done()]
        return future

    def result(self, future: Future[Result]) -> Result:
        """Wait for a task's result. WorkerDiedError may be the fault of this task or of one that ran beside it."""
        return future.result()

    def run_alone(self, task: Callable[[], Result]) -> Result:
        """Run a task once all others have ended, so that WorkerDiedError can only be its own fault."""
        wait(self._unfinished)
        return self.result(self.submit(task))

    def close(self) -> None:
        """Drop any unfinished tasks."""

    def _start(self, task: Callable[[], Result]) -> Future[Result]:
        return Inline().submit(task)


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


class _LocalWorkers(Workers):
    def __init__(self, size: int) -> None:
        super().__init__(size)
        self._pool = LocalPool(size)

    def _start(self, task: Callable[[], Result]) -> Future[Result]:
        return self._pool.submit(task)

    def close(self) -> None:
        self._pool.shutdown()


@contextmanager
def local_workers(jobs: int) -> Iterator[Workers]:
    """Give `jobs` worker processes, which start with the first task. One job runs in this process."""
    with closing(_LocalWorkers(jobs) if jobs > 1 else Workers()) as workers:
        yield workers
