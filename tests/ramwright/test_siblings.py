"""A user's folder may hold packages named as ours are."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def python(tmp_path):
    """Runs in a folder with its own package, module and plain folder."""
    for name in ("parts", "drawings"):
        (tmp_path / name).mkdir()
    (tmp_path / "parts" / "__init__.py").write_text("BOLT = 1", encoding="utf-8")
    (tmp_path / "calcs.py").write_text("raise SystemExit('not ours')", encoding="utf-8")
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    return lambda *words: subprocess.run(
        [sys.executable, *words], cwd=tmp_path, env=environment, capture_output=True, text=True
    )


def test_the_module_runs_there(python):
    ran = python("-m", "ramwright", "check", "cylinder")
    assert (ran.returncode, ran.stderr) == (0, "")


@pytest.mark.parametrize("script", ["import parts, ramwright", "import ramwright; from parts import BOLT"])
def test_a_script_that_wants_both_is_told_why_it_cannot(python, tmp_path, script):
    last = python("-c", script).stderr.splitlines()[-1]
    assert last.startswith("ImportError: Ramwright has a package named parts")
    assert last.endswith(f"Rename {tmp_path / 'parts'}.")
