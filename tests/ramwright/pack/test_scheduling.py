import multiprocessing
import os
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import psutil
import pytest

from ramwright import BuildError
from ramwright.pack.scheduling import run_tasks
from ramwright.parallel import Task
from tests.ramwright import worker_tasks


def unheard(done, total, name):
    pass


def shared(tmp_path, action):
    return [Task("task", partial(worker_tasks.in_a_worker, os.getpid(), tmp_path / "flag", action))] * 2


@pytest.mark.parametrize("jobs", [1, 3])
def test_results_come_in_order_and_each_is_reported(jobs):
    heard = []
    tasks = [Task("power", partial(pow, 2, power)) for power in range(3)]
    assert run_tasks(tasks, jobs, lambda *step: heard.append(step)) == [1, 2, 4]
    assert heard == [(1, 3, "power"), (2, 3, "power"), (3, 3, "power")]


def test_a_worker_takes_a_share(tmp_path):
    assert set(run_tasks(shared(tmp_path, os.getpid), 2, unheard)) - {os.getpid()}


@pytest.mark.parametrize(
    ("action", "said"),
    [
        (partial(os._exit, 9), "worker process died"),
        (partial(os._exit, 0), "worker process died"),
        (worker_tasks.refuse, "^X-P01 has no room"),
        (partial(divmod, 1, 0), "task could not be made .ZeroDivisionError"),
        (worker_tasks.lack_a_library, r"^[^\n]*libGL\.so\.1[^\n]*install libgl1[^\n]*$"),
    ],
)
def test_a_workers_death_or_failure_is_an_error_that_says_so(tmp_path, action, said):
    with pytest.raises(BuildError, match=said):
        run_tasks(shared(tmp_path, action), 2, unheard)


def test_an_interruption_while_the_kernel_loads_is_not_a_fault():
    def interrupted_import():
        raise ImportError("initialization failed") from KeyboardInterrupt()

    with pytest.raises(KeyboardInterrupt):
        run_tasks([Task("task", interrupted_import)], 1, unheard)


def test_a_script_without_a_main_guard_runs_once_beside_its_own_parts_folder(tmp_path):
    (tmp_path / "work" / "parts").mkdir(parents=True)
    (tmp_path / "work" / "parts" / "__init__.py").write_text("raise SystemExit('the wrong parts')")
    (tmp_path / "script.py").write_text(
        f"import sys; sys.path[:0] = {sys.path!r}\n"
        "import functools, os, pathlib\n"
        "from ramwright.pack.scheduling import run_tasks\n"
        "from ramwright.parallel import Task\n"
        "from tests.ramwright.worker_tasks import in_a_worker\n"
        "open('runs', 'a').write('once')\n"
        "task = functools.partial(in_a_worker, os.getpid(), pathlib.Path('flag'), os.getpid)\n"
        "run_tasks([Task('', task)] * 2, 2, print)\n"
    )
    subprocess.run([sys.executable, tmp_path / "script.py"], cwd=tmp_path / "work", check=True, capture_output=True)
    assert (tmp_path / "work" / "runs").read_text() == "once"
    assert (tmp_path / "work" / "flag").exists()


def test_what_one_process_has_worked_out_the_other_takes_up(tmp_path):
    task = Task("task", partial(worker_tasks.in_turn, os.getpid(), tmp_path / "flag"))
    first, second = run_tasks([task] * 2, 2, unheard)
    assert first == second != os.getpid()


@pytest.mark.slow
def test_a_worker_of_the_callers_own_pool_does_every_task_itself():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        tasks = [Task("task", os.getpid)] * 2
        assert pool.apply(run_tasks, (tasks, 2, print)) == [pool.apply(os.getpid)] * 2


def is_worker(process):
    return "popen_loky" in " ".join(process.cmdline())


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="It sends signals to a process group.")
@pytest.mark.parametrize("ending", ["Ctrl-C", "kill"])
def test_a_build_that_ends_while_its_worker_starts_leaves_no_process_file_or_traceback(tmp_path, ending):
    (tmp_path / "scratch").mkdir()
    (tmp_path / "random.py").write_text("raise SystemExit('the wrong random')")
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[3]), "TMPDIR": str(tmp_path / "scratch")}
    command = [sys.executable, "-P", "-m", "ramwright", "build", "cylinder", "--jobs", "2"]
    with psutil.Popen(command, cwd=tmp_path, env=environment, stderr=subprocess.PIPE, start_new_session=True) as caller:
        while not (list(tmp_path.glob("scratch/*/0")) and any(map(is_worker, caller.children()))):
            assert caller.poll() is None
            time.sleep(0.01)
        if ending == "kill":
            caller.kill()
        else:
            os.killpg(caller.pid, signal.SIGINT)
        said = caller.communicate(timeout=60)[1].decode()  # the pipe stays open until the last worker has ended
    assert [line for line in said.splitlines() if not line.startswith("[")] == []
    assert list(tmp_path.glob("scratch/*")) == []
