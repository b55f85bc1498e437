import contextlib
import errno
import itertools
import json
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest

from ramwright import BuildError, InputError
from ramwright.pack import writer
from ramwright.pack.destination import require_usable
from ramwright.pack.inventory import with_manifest
from ramwright.pack.writer import write_pack

MANIFEST = {"format": 1, "machine": "any", "checks": []}


def pack(*names, revision=""):
    return with_manifest(dict.fromkeys(names, b"ours"), MANIFEST | {"revision": revision})


def kept_by(target, files):
    """Writes a pack, and gives the content of each folder that the user is told of."""
    kept = write_pack(target, files)
    assert contents(target) == files
    assert all(str(each.path) in each.notice for each in kept)
    return {each.path.name.removeprefix(target.name): contents(each.path) for each in kept}


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def target(tmp_path, monkeypatch):
    monkeypatch.setattr(writer, "_PAUSE", 0.002)
    write_pack(tmp_path / "año [1]", pack("step/old.step"))
    return tmp_path / "año [1]"


def test_a_new_pack_replaces_the_whole_of_an_earlier_one(target):
    require_usable(target)
    write_pack(target, pack("dxf/new.dxf"))
    assert contents(target) == pack("dxf/new.dxf")
    assert list(target.parent.iterdir()) == [target]


def test_the_digests_are_sha_256_of_the_other_files():
    manifest = json.loads(with_manifest({"a/b": b"abc"}, MANIFEST)["manifest.json"])
    assert manifest["files"] == ["a/b", "manifest.json"]
    assert manifest["digests"] == {"a/b": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}


@pytest.mark.parametrize("age", [0, 1e9, -1e6])
def test_an_edit_of_the_same_length_is_kept_whatever_the_files_time(target, age):
    write_pack(target, files := pack("step/old.step", "bom.csv"))
    (target / "step/old.step").write_bytes(b"mine")
    os.utime(target / "step/old.step", ((target / "manifest.json").stat().st_mtime - age,) * 2)
    assert kept_by(target, files) == {".edited": {"step/old.step": b"mine"}}


def test_a_file_that_was_only_touched_or_deleted_is_no_edit(target):
    write_pack(target, files := pack("step/old.step", "bom.csv"))
    os.utime(target / "step/old.step", (4e9, 4e9))
    (target / "bom.csv").unlink()
    assert kept_by(target, files) == {}
    assert list(target.parent.iterdir()) == [target]


def test_an_earlier_folder_of_edits_is_never_written_to(target):
    for suffix in (".edited", ".edited-2", ".edited-3"):
        (target / "step/old.step").write_text(suffix)
        assert kept_by(target, pack("step/old.step")) == {suffix: {"step/old.step": suffix.encode()}}
    first = Path(f"{target}.edited")
    assert contents(first) == {"step/old.step": b".edited"}
    with pytest.raises(InputError, match="not part of a pack"):
        write_pack(first, pack("step/old.step"))


@pytest.mark.parametrize(
    "edit",
    [
        lambda text: text.replace('"any"', '"mine"').encode(),
        lambda text: text.replace('"revision": "A"', '"revision": ""').encode(),
        lambda text: json.dumps(json.loads(text)).encode(),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
    ],
    ids=["a value", "the revision", "the layout", "a byte-order mark", "the encoding"],
)
def test_an_edited_manifest_vouches_for_nothing_so_the_whole_pack_is_kept(target, edit):
    write_pack(target, files := pack("step/old.step", revision="A"))
    (target / "manifest.json").write_bytes(edit(files["manifest.json"].decode()))
    before = contents(target)
    assert kept_by(target, pack("dxf/new.dxf")) == {".edited": before}


def test_a_pack_without_digests_is_kept_whole_and_so_is_a_build_into_what_was_kept(target):
    (target / "manifest.json").write_text(json.dumps(MANIFEST | {"files": ["step/old.step", "manifest.json"]}))
    before = contents(target)
    assert kept_by(target, pack("step/old.step")) == {".edited": before}
    assert kept_by(Path(f"{target}.edited"), pack("step/old.step")) == {".edited": before}


@pytest.mark.parametrize("next_revision", ["B", "A", ""])
def test_a_pack_with_a_revision_moves_aside_whole_with_its_edits(target, next_revision):
    for suffix in (".revision-A", ".revision-A-2"):
        write_pack(target, pack("step/old.step", "bom.csv", revision="A"))
        (target / "bom.csv").write_text(suffix)
        before = contents(target)
        assert kept_by(target, pack("dxf/new.dxf", revision=next_revision)) == {suffix: before}
        shutil.rmtree(target)


@pytest.mark.parametrize(
    ("revision", "suffix"), [("../B: 2", "-B-2"), ("Ü", "-Ü"), ("*", ""), ("C" * 120, "-" + "C" * 20)]
)
def test_any_revision_gives_a_name_beside_the_pack(target, revision, suffix):
    write_pack(target, files := pack("bom.csv", revision=revision))
    assert kept_by(target, pack("bom.csv")) == {f".revision{suffix}": files}


def test_an_identical_rebuild_of_a_revision_keeps_only_its_edits(target):
    write_pack(target, files := pack("step/old.step", "bom.csv", revision="A"))
    assert kept_by(target, files) == {}
    (target / "bom.csv").write_bytes(b"mine")
    assert kept_by(target, files) == {".edited": {"bom.csv": b"mine"}}


@pytest.mark.parametrize("name", ["notes.txt", "step/mine.step", ".hidden"])
def test_a_file_that_the_manifest_does_not_list_is_never_removed(target, name):
    (target / name).write_text("mine")
    before = contents(target.parent)
    with pytest.raises(InputError, match=name):
        require_usable(target)
    with pytest.raises(InputError, match=name):
        write_pack(target, pack("dxf/new.dxf"))
    assert contents(target.parent) == before


@pytest.mark.parametrize("text", ['{"files": ["manifest.json"]}', "[]", "{"])
def test_another_programs_manifest_makes_no_pack(tmp_path, text):
    (tmp_path / "manifest.json").write_text(text)
    with pytest.raises(InputError, match=r"manifest\.json"):
        require_usable(tmp_path)


def test_a_file_or_the_working_folder_is_no_target(target, monkeypatch):
    monkeypatch.chdir(target)
    for path, said in [("manifest.json", "is a file"), ("manifest.json/pack", "not a folder"), (".", "you are in it")]:
        with pytest.raises(InputError, match=said):
            require_usable(Path(path))


STEPS = [(Path, name) for name in ("mkdir", "write_bytes", "rename", "unlink", "rmdir")]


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
                assert contents(target) == (new if taken[step] in ("unlink", "rmdir") else old)
            else:
                assert contents(target) == new
        if len(taken) <= step:
            break
        write_pack(target, old)
        assert list(target.parent.iterdir()) == [target]
    assert stopped > 3


def test_a_place_that_stays_locked_keeps_the_earlier_pack_and_says_what_to_do(target, monkeypatch):
    def locked(*arguments):
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "rename", locked)
    with pytest.raises(BuildError, match="close it"):
        write_pack(target, pack("dxf/new.dxf"))
    assert (contents(target), list(target.parent.iterdir())) == (pack("step/old.step"), [target])


def test_a_file_that_arrives_at_any_step_is_kept_and_named(target, monkeypatch):
    def arrive():
        if target.exists():
            (target / "notes.txt").write_bytes(b"mine")
            arrived.append(True)

    for step in range(12):
        arrived, kept = [], []
        with monkeypatch.context() as patched, contextlib.suppress(InputError):
            at_step(patched, step, arrive)
            kept = write_pack(target, pack("dxf/new.dxf"))
        places = [target, *(each.path for each in kept)]
        assert sum((place / "notes.txt").exists() for place in places) == len(arrived)
        (target / "notes.txt").unlink(missing_ok=True)


def test_builds_into_one_folder_all_succeed_and_do_not_mix(target, monkeypatch):
    monkeypatch.setattr(writer, "_TRIES", 1000)
    packs = [pack(*(f"step/{builder}-{index}.step" for index in range(5))) for builder in range(4)]

    def build(files):
        require_usable(target)
        write_pack(target, files)

    with ThreadPoolExecutor(4) as builders:
        list(builders.map(build, packs * 5))
    assert contents(target) in packs
    assert list(target.parent.iterdir()) == [target]


@pytest.mark.parametrize("revision", ["", "A"])
def test_after_a_kill_at_any_step_the_next_build_keeps_and_names_what_matters(target, monkeypatch, tmp_path, revision):
    """A kill leaves the disk as it is at that instant, so a copy is taken before each step."""
    write_pack(target, pack("step/old.step", "step/edited.step", "bom.csv", revision=revision))
    (target / "step/edited.step").write_bytes(b"mine")
    expected = {".revision-A": contents(target)} if revision else {".edited": {"step/edited.step": b"mine"}}
    for step in itertools.count():
        running, killed = tmp_path / f"running {step}", tmp_path / f"killed {step}"
        shutil.copytree(target, running / "job")
        with monkeypatch.context() as patched:
            at_step(patched, step, partial(shutil.copytree, running, killed))
            write_pack(running / "job", pack("dxf/new.dxf"))
        if not killed.exists():
            break
        for draft in killed.glob(".*"):
            os.utime(draft, (0, 0))
        assert kept_by(killed / "job", pack("dxf/next.dxf")) == expected
        assert sorted(path.name for path in killed.iterdir()) == ["job", f"job{next(iter(expected))}"]
    assert step > 5


def test_a_build_that_fails_restores_what_a_kill_between_the_two_renames_left(target):
    target.rename(f"{target}.replaced-0123abcd")
    with pytest.raises(BuildError):
        write_pack(target, {"a": b"", "a/cannot be written": b""})
    assert (contents(target), list(target.parent.iterdir())) == (pack("step/old.step"), [target])


def test_a_linked_target_stays_a_link_and_a_link_within_is_foreign(target):
    link = target.with_name("link")
    link.symlink_to(target)
    write_pack(link, pack("step/new.step"))
    assert (link.is_symlink(), contents(target)) == (True, pack("step/new.step"))
    (target / "step").rename(target.with_name("mine"))
    (target / "step").symlink_to(target.with_name("mine"))
    with pytest.raises(InputError, match=r"\(step\)"):
        require_usable(link)


@pytest.mark.parametrize("name", [".", "step", "step/old.step"])
def test_a_pack_that_was_made_read_only_is_refused_before_any_work(target, name):
    (target / name).chmod(0o555)
    with pytest.raises(InputError, match="read-only"):
        require_usable(target)
    (target / name).chmod(0o755)


def test_a_file_managers_notes_move_to_the_new_pack_and_an_open_workbook_is_named(target):
    (target / ".DS_Store").write_bytes(b"icons")
    write_pack(target, pack("dxf/new.dxf"))
    assert contents(target) == pack("dxf/new.dxf") | {".DS_Store": b"icons"}
    (target / "~$bom.xlsx").touch()
    with pytest.raises(InputError, match="Close the open document"):
        require_usable(target)
