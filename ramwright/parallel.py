"""Sharing tasks between this process and others.

Workers are fresh interpreters: a fork hangs once the kernel has run, and multiprocessing's spawn would run the caller's
script again. Each process claims its next task by making a folder, since the kernel holds the interpreter's lock for
seconds and a thread could not hand work out meanwhile. The caller works too, which saves one kernel's memory.
"""

import os
import pickle
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO, Generic, NamedTuple, TypeAlias, TypeVar

from calcs.core.errors import BuildError, RamwrightError
from parts.sharing import sharing
from ramwright.tuning import tune_process

Result = TypeVar("Result")
Progress: TypeAlias = Callable[[int, int, str], None]

_POLL = 0.02  # s
_MISSING_LIBRARY = re.compile(r"(lib[\w+-]+\.so[.\d]*): (?:cannot open|file too short|invalid ELF)")
_START = "import sys; from ramwright.parallel import serve; serve(sys.argv[1])"


class WorkerDiedError(BuildError):
    """A worker process ended before its task did."""


@dataclass(frozen=True)
class Task(Generic[Result]):
    label: str
    work: Callable[[], Result]  # must pickle

    def run(self) -> Result:
        try:
            return self.work()
        except RamwrightError:
            raise
        except Exception as error:
            if isinstance(error.__cause__, KeyboardInterrupt | SystemExit):  # as the kernel's import reports Ctrl-C
                raise error.__cause__ from None
            if remedy := library_remedy(error):
                raise BuildError(remedy) from error
            raise BuildError(f"{self.label} could not be made ({type(error).__name__}: {error}).") from error


def library_remedy(error: BaseException | None) -> str:
    """One line, if a missing system library is behind the error."""
    while error:
        if library := _MISSING_LIBRARY.search(str(error)):
            return (
                f"The CAD kernel needs the system library {library[1]}. On Debian or Ubuntu: "
                "sudo apt-get install libgl1 libx11-6 libexpat1; on Fedora: sudo dnf install mesa-libGL libX11 expat"
            )
        error = error.__cause__ or error.__context__
    return ""


def run_tasks(tasks: Sequence[Task[Result]], jobs: int, progress: Progress) -> list[Result]:
    """Every task's result, in the tasks' order, from `jobs` processes in all. The first failure stops the rest."""
    results: dict[int, Result] = {}

    def record(index: int, result: Result) -> None:
        results[index] = result
        progress(len(results), len(tasks), tasks[index].label)

    with ExitStack() as stack:
        board = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="ramwright-", ignore_cleanup_errors=True)))
        if jobs > 1:
            (board / "tasks").write_bytes(pickle.dumps(tasks))
            stack.enter_context(sharing(_Shelf(board)))
        workers = [stack.enter_context(_worker(board)) for _ in range(min(jobs, len(tasks)) - 1)]

        def collect() -> None:
            stopped = [status for worker in workers if (status := worker.poll())]
            for index in range(len(tasks)):
                if index not in results and (posted := board / str(index) / "result").exists():
                    record(index, _outcome(posted))
            if stopped:
                raise worker_died(stopped[0], _last_words(board))

        for index in _claims(board, len(tasks)):
            record(index, tasks[index].run())
            collect()
        while len(results) < len(tasks):
            time.sleep(_POLL)
            all_gone = all(worker.poll() is not None for worker in workers)
            collect()
            if all_gone and len(results) < len(tasks):
                raise worker_died(0, _last_words(board))
    return [results[index] for index in range(len(tasks))]


def serve(folder: str) -> None:
    """A worker's whole life."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the caller hears it too, and stops its workers
    board = Path(folder)
    threading.Thread(target=_end_with_caller, args=(private_input(), board), daemon=True).start()
    tune_process()
    tasks = pickle.loads((board / "tasks").read_bytes())
    with sharing(_Shelf(board)):
        for index in _claims(board, len(tasks)):
            try:
                outcome = tasks[index].run()
            except RamwrightError as error:
                outcome = error
            _post(board / str(index) / "result", pickle.dumps(outcome))
    os._exit(0)  # unloading the kernel takes time, and nothing is left to save


def _post(path: Path, content: bytes) -> None:
    """No other process sees it until it is whole."""
    draft = path.with_name(f"draft-{os.getpid()}")
    draft.write_bytes(content)
    draft.replace(path)


class _Shelf(NamedTuple):
    """It only saves time: a process that cannot use it works the result out for itself."""

    folder: Path

    def get(self, name: str) -> bytes | None:
        with suppress(OSError):
            return (self.folder / name).read_bytes()
        return None

    def put(self, name: str, content: bytes) -> None:
        with suppress(OSError):
            _post(self.folder / name, content)


def private_input() -> BinaryIO:
    """Standard input under another number: on Windows, a thread waiting on 0 stops libraries from loading."""
    private = os.fdopen(os.dup(0), "rb")
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    return private


def _end_with_caller(pipe: BinaryIO, board: Path) -> None:
    """Only the caller holds the pipe, so it closes however the caller ends. One that was killed left its board."""
    pipe.read(1)
    shutil.rmtree(board, ignore_errors=True)
    os._exit(1)


def _claims(board: Path, count: int) -> Iterator[int]:
    for index in range(count):
        try:
            (board / str(index)).mkdir()
        except FileExistsError:
            continue
        yield index


def _outcome(posted: Path) -> Any:
    outcome = pickle.loads(posted.read_bytes())
    if isinstance(outcome, RamwrightError):
        raise outcome
    return outcome


def worker_launch(script: str, *arguments: str) -> tuple[list[str], dict[str, str]]:
    """The command and environment of an interpreter that imports as this one does."""
    # -P keeps the working folder, which may have a parts/ of its own, off the path unless the caller has it there.
    path = os.pathsep.join(str(Path(folder).absolute()) for folder in sys.path)
    return [sys.executable, "-P", "-c", script, *arguments], os.environ | {"PYTHONPATH": path}


@contextmanager
def _worker(board: Path) -> Iterator["subprocess.Popen[bytes]"]:
    command, environment = worker_launch(_START, str(board))
    with (
        (board / "log").open("ab") as log,
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=log, stderr=log, env=environment) as worker,
    ):
        try:
            yield worker
        finally:
            worker.kill()


def worker_died(status: int, last_words: str = "") -> BuildError:
    cause = f"status {status}: {last_words}" if last_words else f"status {status}"
    return WorkerDiedError(f"A worker process died ({cause}). If memory is short, use --jobs 1.")


def _last_words(board: Path) -> str:
    return (board / "log").read_text(encoding="utf-8", errors="replace").strip().rpartition("\n")[2]
