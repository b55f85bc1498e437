"""Sweeps on local workers and a local dask cluster, when a task kills its worker or a worker has another version."""

import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

import ramwright
from ramwright import BuildError, sweep
from tests.ramwright import worker_tasks

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[4]
PATIENCE = 60  # s
FORCES = {"force": "40t:49t:10"}
ANOTHER_PYTHON = """
import collections, sys, ramwright
sys.version_info = collections.namedtuple("Version", "major minor micro releaselevel serial")(3, 99, 0, "final", 0)
"""


@pytest.fixture(autouse=True)
def workers_from_the_third_row(monkeypatch):
    for name in ("_TRIAL", "_WORTH_SHARING"):
        monkeypatch.setattr(f"ramwright.studies.sweep.sweep.{name}", 0)


@pytest.fixture(scope="module")
def client():
    import dask
    from distributed import Client, LocalCluster

    with (
        dask.config.set({"distributed.deploy.lost-worker-timeout": "1h"}),  # or a slow restart would lose the worker
        LocalCluster(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        yield client


@pytest.fixture(params=["local", "dask"])
def where(request):
    return (
        {"jobs": 2}
        if request.param == "local"
        else {"scheduler": request.getfixturevalue("client").cluster.scheduler_address}
    )


def test_a_variant_that_kills_its_workers_fails_alone_and_kills_only_two(where, monkeypatch, tmp_path):
    expected = list(sweep("track-press", FORCES, jobs=1))
    monkeypatch.setattr("ramwright.studies.sweep.sweep.cost_all", partial(worker_tasks.cost_or_die, deaths=tmp_path))
    rows = list(sweep("track-press", FORCES, **where))
    fatal = rows.pop(6)
    assert (fatal.inputs["force"], fatal.passed, fatal.fault, "died" in fatal.message) == (
        "46 t",
        False,
        "program",
        True,
    )
    assert rows == expected[:6] + expected[7:]
    assert len(list(tmp_path.iterdir())) == 2


def test_a_pack_that_kills_its_workers_fails_alone(where, monkeypatch, tmp_path, request):
    if "scheduler" in where:  # so that dask itself gives up on the task
        monkeypatch.setattr(request.getfixturevalue("client").cluster.scheduler, "allowed_failures", 0)
    monkeypatch.setattr("ramwright.studies.sweep.packs._build", worker_tasks.build_or_die)
    first, fatal, last = sweep("track-press", {"force": "45t:47t:3"}, build=tmp_path, **where)
    assert (fatal.passed, fatal.fault, "died" in fatal.message) == (False, "program", True)
    assert {path.parent.name for path in tmp_path.glob("*/spec.toml")} == {first.pack, last.pack}


@pytest.mark.parametrize(
    ("preload", "has"),
    [
        ("import ramwright\nramwright.__version__ = '0.0.9'", "Ramwright 0.0.9 on Python"),
        ("import sys\nsys.modules['ramwright'] = None", "without Ramwright"),
        (ANOTHER_PYTHON, "on Python 3.99"),
    ],
    ids=["another Ramwright", "no Ramwright", "another Python"],
)
def test_a_worker_of_another_version_is_refused_midway_and_at_the_start(client, tmp_path, monkeypatch, preload, has):
    monkeypatch.setattr("ramwright.studies.sweep.sweep._TASK", 1e-9)
    address = client.cluster.scheduler_address
    client.wait_for_workers(1, timeout=PATIENCE)
    good = set(client.nthreads())
    rows = iter(sweep("track-press", {"force": "40t:60t:1000"}, scheduler=address))
    assert next(rows).passed
    (tmp_path / "other.py").write_text(preload)
    options = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--no-nanny"]
    command = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--preload", tmp_path / "other.py"]
    with subprocess.Popen([*command, *options], cwd=ROOT) as late:
        try:
            client.wait_for_workers(2, timeout=PATIENCE)
            (other,) = set(client.nthreads()) - good
            refusal = f"{other} needs Ramwright {ramwright.__version__} on Python .*, and has .*{has}"
            with pytest.raises(BuildError, match=refusal):
                list(rows)
            with pytest.raises(BuildError, match=refusal):
                next(iter(sweep("track-press", FORCES, scheduler=address)))
            client.retire_workers([other])
        finally:
            late.kill()
