"""Installs Ramwright as a new user would, from a wheel and from a git URL, and uses it far from the checkout."""

import argparse
import csv
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import tomllib
import venv
import zipfile
from pathlib import Path

from ramwright import machine_names
from ramwright.pack.writer import write_pack

ROOT = Path(__file__).parents[1]
PACKAGES = ("ramwright", "drawings", "assemblies", "parts", "calcs")
TIMEOUT = 1800  # s
OLDEST_PYTHON = (3, 11)  # the oldest dependencies have no wheels for a later one
STARTED = time.monotonic()
SCRIPT = """\
import sys

import ramwright

pack = ramwright.build(sys.argv[1], sys.argv[2], jobs=2)
print(pack.design.totals.cost)
"""


def run(*command, cwd, status=0, **variables):
    """Run a command with nothing of the checkout on Python's path, and require its exit status."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "GIT_"))}
    words = list(map(str, command))
    ran = subprocess.run(
        words, cwd=cwd, env=environment | variables, capture_output=True, encoding="utf-8", timeout=TIMEOUT
    )
    require(ran.returncode == status, f"{' '.join(words)} ended with {ran.returncode}:\n{ran.stdout}{ran.stderr}")
    return ran


def require(holds, fault):
    if not holds:
        sys.exit(fault)


def say(done):
    print(f"{time.monotonic() - STARTED:4.0f} s  {done}", flush=True)


def snapshot(source):
    """Copy the checkout into a new repository, without what git ignores, and return the packages' files."""
    listed = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).stdout
    names = [name for name in listed.split("\0") if (ROOT / name).is_file()]
    for name in names:
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(ROOT / name, source / name)
    settings = ("user.name=Test", "user.email=test@example.invalid", "commit.gpgsign=false", "core.autocrlf=false")
    git = ["git", *(word for setting in settings for word in ("-c", setting))]
    for words in (["init", "--quiet"], ["add", "--all", "--force"], ["commit", "--quiet", "--message", "Snapshot"]):
        run(*git, *words, cwd=source)
    return {name: (source / name).read_bytes() for name in names if name.split("/")[0] in PACKAGES}


def require_whole(what, expected, found):
    wrong = sorted(name for name, content in expected.items() if found.get(name) != content)
    require(not wrong, f"{what} lacks or has changed: {', '.join(wrong)}")
    say(f"{what} holds all {len(expected)} files, {sum(not name.endswith('.py') for name in expected)} of them data")


def oldest_dependencies():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [re.sub(r">=([^,]+).*", r"==\1", dependency) for dependency in project["dependencies"]]


class Installation:
    """A clean environment, and a folder with packages of its own, under paths with spaces and accents."""

    def __init__(self, home):
        self.folder, self.scratch, environment = home / "mes pièces", home / "temp é", home / "entorno ñ"
        venv.create(environment, symlinks=os.name != "nt")
        programs = environment / ("Scripts" if os.name == "nt" else "bin")
        self.python, self.command = shutil.which("python", path=programs), programs / "ramwright"
        self.scratch.mkdir()
        for name in PACKAGES[1:]:
            (self.folder / name).mkdir(parents=True)
            (self.folder / name / "__init__.py").write_text(f"raise SystemExit('not our {name}')", encoding="utf-8")
        (self.folder / "my script.py").write_text(SCRIPT, encoding="utf-8")

    def run(self, *command, **options):
        return run(*command, cwd=self.folder, TMPDIR=str(self.scratch), **options)

    def install(self, *words):
        self.run(sys.executable, "-I", "-m", "pip", "--python", self.python, "install", "-q", "--no-compile", *words)

    def installed_files(self):
        asked = "import ramwright; print(ramwright.__file__)"
        site = Path(self.run(self.python, "-X", "utf8", "-c", asked).stdout.strip()).parents[1]
        paths = (path for name in PACKAGES for path in (site / name).rglob("*") if path.is_file())
        return {path.relative_to(site).as_posix(): path.read_bytes() for path in paths}

    def checked_cost(self, machine):
        """Cost a new spec by the command, the module and a sweep, which must agree. Return its name and the cost."""
        spec = self.folder / f"{machine} nº 1.toml"
        spec.write_text(self.run(self.command, "new", machine).stdout, encoding="utf-8")
        printed = self.run(self.command, "check", spec.name, "--json").stdout
        again = self.run(self.python, "-m", "ramwright", "check", spec.name, "--json").stdout
        require(printed == again, f"ramwright and python -m ramwright differ on {machine}.")
        cost = json.loads(printed)["totals"]["cost"]
        (row,) = csv.DictReader(
            self.run(self.command, "sweep", spec.name, "--vary=costing.batch=1").stdout.splitlines()
        )
        require(float(row["cost"]) == cost, f"check and sweep differ on the cost of {machine}.")
        return spec.name, cost

    def build(self, machine, way, packs):
        (spec, cost), out = self.checked_cost(machine), self.folder / "out" / machine
        name, command = [
            ("a script", [self.python, "my script.py", spec, out]),
            ("python -m ramwright", [self.python, "-m", "ramwright", "build", spec]),
            ("ramwright", [self.command, "build", spec]),
        ][way % 3]
        self.run(*command)
        manifest = json.loads((out / "manifest.json").read_bytes())
        require(manifest["totals"]["cost"] == cost, f"check and build differ on the cost of {machine}.")
        require(all((out / path).stat().st_size for path in manifest["files"]), f"{machine} has an empty file.")
        if packs:
            write_pack(packs / machine, {path: (out / path).read_bytes() for path in manifest["files"]})
        say(f"{name} built {machine}: {len(manifest['files'])} files, at the cost that check and sweep gave")

    def sweep(self):
        files = ("--out", "coûts.xlsx", "--plot", "coûts.png")
        self.run(self.command, "sweep", "cylinder", "--vary", "stroke=1yd:2yd:2", *files)
        say("a sweep read a rare unit, and wrote a workbook and a plot")

    def keep_old_libraries(self):
        """Build and sweep with the oldest libraries allowed, since pip keeps any that is new enough."""
        self.install(*oldest_dependencies())
        require("--out" in self.run(self.command, "build", "--help").stdout, "The help of build lacks --out.")
        self.build("cylinder", way=0, packs=None)
        self.sweep()
        say("the oldest dependencies did those two")

    def lack_a_library(self):
        """Require a one-line remedy when the loader finds an empty libGL before the system's."""
        (self.scratch / "libGL.so.1").touch()
        words = (self.command, "build", "cylinder", "--out", "never", "--jobs", "1")
        ran = self.run(*words, status=1, LD_LIBRARY_PATH=str(self.scratch))
        said = [line for line in ran.stderr.splitlines() if not line.startswith("[")]
        require(len(said) == 1 and "install libgl1" in said[0], f"A missing libGL gave:\n{ran.stderr}")
        say("a missing libGL gets its remedy in one line")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--machine", nargs="*", choices=machine_names(), help="those to build; by default all")
    parser.add_argument("--packs", type=Path, help="keep the packs here, a folder for each machine")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="ramwright-install-") as temporary:
        home = Path(temporary).resolve()
        expected = snapshot(source := home / "source")
        run(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", home, source, cwd=home)
        (wheel,) = home.glob("ramwright-*.whl")
        with zipfile.ZipFile(wheel) as archive:
            require_whole("The wheel", expected, {name: archive.read(name) for name in archive.namelist()})
        installation = Installation(home)
        installation.install(wheel)
        require_whole("The install from the wheel", expected, installation.installed_files())
        for way, machine in enumerate(options.machine or machine_names()):
            installation.build(machine, way, options.packs)
        installation.sweep()
        if sys.platform == "linux":
            installation.lack_a_library()
        # The same files as the wheel's build the same packs, so these are not built twice.
        installation.install("--force-reinstall", "--no-deps", f"git+{source.as_uri()}")
        require_whole("The install from a git URL", expected, installation.installed_files())
        installation.checked_cost("cylinder")
        if sys.version_info[:2] == OLDEST_PYTHON:
            installation.keep_old_libraries()
    say("Ramwright installs and runs.")


if __name__ == "__main__":
    main()
