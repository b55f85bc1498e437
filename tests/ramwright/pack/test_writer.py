import contextlib
import errno
import itertools
import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from ramwright import BuildError, InputError
from ramwright.pack import writer as module
from ramwright.pack.writer import require_free, write_pack


def pack(*names):
    manifest = {"format": 1, "machine": "any", "checks": [], "files": [*names, "manifest.json"]}
    return dict.fromkeys(names, b"ours") | {"manifest.json": json.dumps(manifest).encode()}


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(params=["in one step", "by renaming twice"])
def target(request, tmp_path, monkeypatch):
    if request.param != "in one step":  # as on Windows
        monkeypatch.setattr(module, "swapped", lambda one, other: False)
    monkeypatch.setattr(module, "_PAUSE", 0.002)
    write_pack(tmp_path / "año 1", pack("step/old.step"))
    return tmp_path / "año 1"


def test_a_new_pack_replaces_the_whole_of_an_earlier_one(target):
    require_free(target)
    write_pack(target, pack("dxf/new.dxf"))
    assert contents(target) == pack("dxf/new.dxf")
    assert list(target.parent.iterdir()) == [target]


def test_a_file_that_was_edited_is_kept_beside_the_new_pack(target):
    for turn, kept in enumerate(("año 1.edited", "año 1.edited-2")):
        edited = target / "step/old.step"
        edited.write_text(f"edit {turn}")
        os.utime(edited, (edited.stat().st_mtime + 60,) * 2)
        assert write_pack(target, pack("step/old.step", "bom.csv")) == target.with_name(kept)
        assert contents(target) == pack("step/old.step", "bom.csv")
    assert contents(target.with_name("año 1.edited")) == {"step/old.step": b"edit 0"}
    assert contents(target.with_name("año 1.edited-2")) == {"step/old.step": b"edit 1"}
    assert write_pack(target, pack("bom.csv")) is None


@pytest.mark.parametrize("name", ["notes.txt", "step/mine.step", ".hidden"])
def test_a_file_that_the_manifest_does_not_list_is_never_removed(target, name):
    (target / name).write_text("mine")
    before = contents(target.parent)
    with pytest.raises(InputError, match=name):
        require_free(target)
    with pytest.raises(InputError, match=name):
        write_pack(target, pack("dxf/new.dxf"))
    assert contents(target.parent) == before


@pytest.mark.parametrize("text", ['{"files": ["manifest.json"]}', "[]", "{"])
def test_another_programs_manifest_makes_no_pack(tmp_path, text):
    (tmp_path / "manifest.json").write_text(text)
    with pytest.raises(InputError, match=r"manifest\.json"):
        require_free(tmp_path)


def test_a_file_or_the_working_folder_is_no_target(target, monkeypatch):
    monkeypatch.chdir(target)
    for path, said in [("manifest.json", "is a file"), ("manifest.json/pack", "not a folder"), (".", "you are in it")]:
        with pytest.raises(InputError, match=said):
            require_free(Path(path))


STEPS = [(Path, "mkdir"), (Path, "write_bytes"), (Path, "rename"), (module, "swapped"), (shutil, "rmtree")]


def at_step(patched, step, action):
    """Does `action` before that one of the steps that change the disk, counted from 0. Gives those that were taken."""
    taken = []
    for owner, name in STEPS:
        real = getattr(owner, name)

        def counted(*arguments, real=real, name=name, **options):
            taken.append(name)
            if len(taken) == step + 1:
                action()
            return real(*arguments, **options)

        patched.setattr(owner, name, counted)
    return taken


@pytest.mark.parametrize("mishap", [OSError(errno.ENOSPC, "No space"), KeyboardInterrupt()], ids=["full", "Ctrl-C"])
def test_a_mishap_at_any_step_leaves_one_pack_whole(target, monkeypatch, mishap):
    def fail():
        raise mishap

    old, new, stopped = pack("step/old.step"), pack("dxf/new.dxf"), 0
    for step in itertools.count():
        with monkeypatch.context() as patched:
            taken = at_step(patched, step, fail)
            try:
                write_pack(target, new)
            except (BuildError, KeyboardInterrupt):
                stopped += 1
                assert contents(target) == (new if taken[step] == "rmtree" else old)
            else:
                assert contents(target) == new
        if len(taken) <= step:
            break
        write_pack(target, old)
    assert stopped > 3


def test_a_place_that_stays_locked_keeps_the_earlier_pack_and_says_what_to_do(target, monkeypatch):
    def locked(*arguments):
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(module, "swapped", lambda one, other: False)
    monkeypatch.setattr(Path, "rename", locked)
    with pytest.raises(BuildError, match="close it"):
        write_pack(target, pack("dxf/new.dxf"))
    assert (contents(target), list(target.parent.iterdir())) == (pack("step/old.step"), [target])


def test_a_file_that_arrives_at_any_step_is_kept(target, monkeypatch):
    def arrive():
        if target.exists():
            (target / "notes.txt").write_bytes(b"mine")
            arrived.append(True)

    for step in range(12):
        arrived = []
        with monkeypatch.context() as patched, contextlib.suppress(InputError):
            at_step(patched, step, arrive)
            write_pack(target, pack("dxf/new.dxf"))
        assert (target / "notes.txt").exists() == bool(arrived)
        (target / "notes.txt").unlink(missing_ok=True)


def test_builds_into_one_folder_all_succeed_and_do_not_mix(target, monkeypatch):
    monkeypatch.setattr(module, "_TRIES", 1000)
    packs = [pack(*(f"step/{builder}-{index}.step" for index in range(5))) for builder in range(4)]

    def build(files):
        require_free(target)
        write_pack(target, files)

    with ThreadPoolExecutor(4) as builders:
        list(builders.map(build, packs * 5))
    assert contents(target) in packs
    assert list(target.parent.iterdir()) == [target]


KILLED = """
import os, pathlib, sys
from ramwright.pack import writer as target
target.swapped = lambda one, other: False
real = pathlib.Path.rename
pathlib.Path.rename = lambda *arguments: (real(*arguments), os._exit(9))
target.write_pack(pathlib.Path(sys.argv[1]), {"new": b""})
"""


def test_the_next_build_restores_and_clears_what_a_kill_at_the_worst_instant_left(tmp_path):
    write_pack(target := tmp_path / "out", pack("old.step"))
    assert subprocess.run([sys.executable, "-c", KILLED, target], cwd=Path(__file__).parents[3]).returncode == 9
    (left,) = tmp_path.iterdir()
    os.utime(left, (0, 0))
    with pytest.raises(BuildError):
        write_pack(target, {"a": b"", "a/cannot be written": b""})
    assert (contents(target), list(tmp_path.iterdir())) == (pack("old.step"), [target])


def test_a_linked_target_stays_a_link_and_a_link_within_is_foreign(target):
    link = target.with_name("link")
    link.symlink_to(target)
    write_pack(link, pack("step/new.step"))
    assert (link.is_symlink(), contents(target)) == (True, pack("step/new.step"))
    (target / "step").rename(target.with_name("mine"))
    (target / "step").symlink_to(target.with_name("mine"))
    with pytest.raises(InputError, match=r"\(step\)"):
        require_free(link)


@pytest.mark.parametrize("name", [".", "step", "step/old.step"])
def test_a_pack_that_was_made_read_only_is_refused_before_any_work(target, name):
    (target / name).chmod(0o555)
    with pytest.raises(InputError, match="read-only"):
        require_free(target)
    (target / name).chmod(0o755)


def test_a_file_managers_notes_move_to_the_new_pack_and_an_open_workbook_is_named(target):
    (target / ".DS_Store").write_bytes(b"icons")
    write_pack(target, pack("dxf/new.dxf"))
    assert contents(target) == pack("dxf/new.dxf") | {".DS_Store": b"icons"}
    (target / "~$bom.xlsx").touch()
    with pytest.raises(InputError, match="Close the open document"):
        require_free(target)
