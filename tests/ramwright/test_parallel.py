import os
import subprocess
import sys
from functools import partial

import pytest

from ramwright import BuildError
from ramwright.parallel import Task, run_tasks
from tests.ramwright import worker_tasks as chores


def unheard(done, total, name):
    pass


def shared(tmp_path, action):
    return [Task("chore", partial(chores.in_a_worker, os.getpid(), tmp_path / "flag", action))] * 2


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
        (partial(os._exit, 9), "worker process died .status 9"),
        (partial(os._exit, 0), "worker process died"),
        (chores.refuse, "^X-P01 has no room"),
        (partial(divmod, 1, 0), "chore could not be made .ZeroDivisionError"),
        (chores.lack_a_library, r"^[^\n]*libGL\.so\.1[^\n]*install libgl1[^\n]*$"),
    ],
)
def test_a_workers_death_or_failure_is_an_error_that_says_so(tmp_path, action, said):
    with pytest.raises(BuildError, match=said):
        run_tasks(shared(tmp_path, action), 2, unheard)


def test_an_interruption_while_the_kernel_loads_is_not_a_fault():
    def interrupted_import():
        raise ImportError("initialization failed") from KeyboardInterrupt()

    with pytest.raises(KeyboardInterrupt):
        run_tasks([Task("chore", interrupted_import)], 1, unheard)


def test_a_script_without_a_main_guard_runs_once_beside_its_own_parts_folder(tmp_path):
    (tmp_path / "work" / "parts").mkdir(parents=True)
    (tmp_path / "work" / "parts" / "__init__.py").write_text("raise SystemExit('the wrong parts')")
    (tmp_path / "script.py").write_text(
        f"import sys; sys.path[:0] = {sys.path!r}\n"
        "import functools, os, pathlib\n"
        "from ramwright.parallel import Task, run_tasks\n"
        "from tests.ramwright.worker_tasks import in_a_worker\n"
        "open('runs', 'a').write('once')\n"
        "chore = functools.partial(in_a_worker, os.getpid(), pathlib.Path('flag'), os.getpid)\n"
        "run_tasks([Task('', chore)] * 2, 2, print)\n"
    )
    subprocess.run([sys.executable, tmp_path / "script.py"], cwd=tmp_path / "work", check=True, capture_output=True)
    assert (tmp_path / "work" / "runs").read_text() == "once"
    assert (tmp_path / "work" / "flag").exists()


def test_what_one_process_has_worked_out_the_other_takes_up(tmp_path):
    chore = Task("chore", partial(chores.in_turn, os.getpid(), tmp_path / "flag"))
    first, second = run_tasks([chore] * 2, 2, unheard)
    assert first == second != os.getpid()
