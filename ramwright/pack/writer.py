"""Putting a pack in place: whole or not at all, and never over a file that is not ours."""

import os
import re
import shutil
import stat
import time
import zlib
from collections.abc import Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path, PurePosixPath

from calcs.core.errors import BuildError, InputError
from ramwright.design import manifest
from ramwright.pack.swap import swapped

_NAMED = 5  # foreign files in a message
_TRIES, _PAUSE = 10, 0.1  # s; another build, or on Windows a virus scanner, may hold the place for a moment
_ABANDONED = 600  # s, after which a staging folder is no running build's: writing one takes about a second
_CLOCK_STEP = 2  # s, the coarsest in which a disk dates its files
_LARGEST_MANIFEST = 50_000_000  # bytes
# What a file manager leaves in any folder that it has shown. These move to the new pack.
_DESKTOP_FILES = (".DS_Store", "Thumbs.db", "desktop.ini", ".directory")
_OPEN_DOCUMENT = re.compile(r"(?:^|/)(?:~\$|\.~lock\.)")


def require_free(target: Path, option: str = "--out") -> None:
    """Refuse a target that is not new, empty or an earlier pack, or that could not be replaced."""
    shown_as = f"{option} {target}"
    try:
        folder = target.resolve()
        if folder in (Path.cwd(), *Path.cwd().parents):
            raise InputError(f"{shown_as}: a pack replaces its folder, and you are in it. Name another folder.")
        if os.path.ismount(folder):
            raise InputError(f"{shown_as}: a pack replaces its folder, and this is a mount point. Name one within it.")
        _require_replaceable(folder, shown_as)
        above = next(parent for parent in folder.parents if parent.exists())
        if not above.is_dir() or not os.access(above, os.W_OK):
            raise InputError(f"{shown_as}: {above} is not a folder that you can write in. Name another.")
    except (OSError, ValueError, RuntimeError, StopIteration) as error:
        cause = getattr(error, "strerror", str(error)) or "there is no such drive"
        raise InputError(f"{shown_as}: cannot be used ({cause}).") from error


def write_pack(target: Path, files: Mapping[str, bytes]) -> Path | None:
    """Write beside the target, then swap. If files of an earlier pack had been edited, the folder that keeps them."""
    folder = target.resolve()
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        _clear_abandoned(folder)
        staging = _staging_name(folder)
        try:
            _write(staging / "new", files)
            _put_in_place(staging, folder, str(target))
        finally:
            kept = _clear(staging, folder)
    except OSError as error:
        cause = error.strerror or str(error)
        remedy = " If a file of it is open, close it." if isinstance(error, PermissionError) else ""
        raise BuildError(
            f"The pack could not be written to {target} ({cause}). No earlier pack was lost.{remedy}"
        ) from error
    return kept


def _staging_name(folder: Path) -> Path:
    """Not from tempfile, whose private rights a pack would keep on Windows."""
    return folder.with_name(f"{_staging_prefix(folder)}{os.urandom(4).hex()}")


def _staging_prefix(folder: Path) -> str:
    return f".{folder.name[:20]}-{zlib.crc32(os.fsencode(folder.name)):08x}-"


def _write(fresh: Path, files: Mapping[str, bytes]) -> None:
    """The folders come first, so that a staging folder which is cleared meanwhile is an error, not half a pack."""
    for parent in {(fresh / name).parent for name in files}:
        parent.mkdir(parents=True, exist_ok=True)
    for name in sorted(files, key=lambda name: name == manifest.NAME):
        (fresh / name).write_bytes(files[name])


def _put_in_place(staging: Path, folder: Path, shown_as: str) -> None:
    for tries_left in reversed(range(_TRIES)):
        try:
            return _replace(staging, folder, shown_as)
        except OSError:
            if not tries_left:
                raise
            _put_back(staging, folder)
            time.sleep(_PAUSE)
    return None


def _replace(staging: Path, folder: Path, shown_as: str) -> None:
    fresh = staging / "new"
    if _require_replaceable(folder, shown_as):  # again, since a file may have arrived during the build
        shutil.copymode(folder, fresh)
        for path in (path for name in _DESKTOP_FILES for path in folder.rglob(name)):
            with suppress(OSError):
                shutil.copy2(path, fresh / path.relative_to(folder))
        if not any(folder.iterdir()):
            folder.rmdir()  # which fails if a file arrives even now
        elif swapped(fresh, folder):
            return
        else:
            folder.rename(staging / f"earlier-{os.urandom(4).hex()}")
    fresh.rename(folder)


def _put_back(staging: Path, folder: Path) -> None:
    """Without a swap in one step, the earlier pack is in the staging folder for an instant."""
    for earlier in staging.glob("earlier-*"):
        if not folder.exists():
            earlier.rename(folder)


def _clear(staging: Path, folder: Path) -> Path | None:
    """What arrived in the earlier pack at the last instant is moved to the new one, and what was edited beside it."""
    kept = None
    with suppress(OSError):
        _put_back(staging, folder)
        for old in (each for each in staging.iterdir() if _listed(each)):
            kept = _keep_edited(old, folder) or kept
            for name in _foreign(old):
                if os.path.lexists(folder / name):
                    return kept
                os.renames(old / name, folder / name)
        shutil.rmtree(staging)
    return kept


def _keep_edited(old: Path, folder: Path) -> Path | None:
    """A manifest is written last, so a later file has been saved by somebody since."""
    built = (old / manifest.NAME).stat().st_mtime
    edited = [path for path in old.rglob("*") if path.is_file() and path.stat().st_mtime > built + _CLOCK_STEP]
    names = sorted({path.relative_to(old).as_posix() for path in edited} & _listed(old))
    if not names:
        return None
    places = (folder.with_name(f"{folder.name}.edited{f'-{number}' * (number > 1)}") for number in count(1))
    kept = next(place for place in places if not os.path.lexists(place))
    for name in names:
        os.renames(old / name, kept / name)
    return kept


def _clear_abandoned(folder: Path) -> None:
    """What a killed build left beside this folder."""
    ours = re.compile(re.escape(_staging_prefix(folder)) + "[0-9a-f]{8}")
    for staging in filter(lambda path: ours.fullmatch(path.name), folder.parent.iterdir()):
        with suppress(OSError):
            if time.time() - staging.stat().st_mtime > _ABANDONED:
                _clear(staging.rename(_staging_name(folder)), folder)


def _require_replaceable(folder: Path, shown_as: str) -> bool:
    """Whether it exists. If another build swaps it while it is read, it is read again."""
    while folder.exists():
        try:
            identity = folder.stat().st_ino
            fault = _fault_of(folder)
            if fault and folder.stat().st_ino == identity and fault == _fault_of(folder):
                raise InputError(f"{shown_as}: {fault}")
            if not fault:
                return True
        except FileNotFoundError:
            continue
    return False


def _fault_of(folder: Path) -> str:
    if not stat.S_ISDIR(folder.stat().st_mode):
        return "is a file. Name a folder."
    if foreign := _foreign(folder):
        more = f" and {len(foreign) - _NAMED} more" if len(foreign) > _NAMED else ""
        remedy = "Close the open document" if all(map(_OPEN_DOCUMENT.search, foreign)) else "Move them"
        named = f"{', '.join(foreign[:_NAMED])}{more}"
        return f"holds files that are not part of a pack ({named}). {remedy}, or name another folder."
    for path in (folder, *folder.rglob("*")):
        # Windows marks a folder read-only merely to give it an icon.
        is_marked = not path.stat().st_mode & 0o222 and not (os.name == "nt" and path.is_dir())
        if is_marked or (path.is_dir() and not os.access(path, os.W_OK)):
            return f"{path.name} is read-only. Make the pack writable, or name another folder."
    return ""


def _listed(folder: Path) -> set[str]:
    index = folder / manifest.NAME
    if not index.is_file() or index.stat().st_size > _LARGEST_MANIFEST:
        return set()
    return manifest.listed_files(index.read_text(encoding="utf-8-sig", errors="replace"))


def _foreign(folder: Path) -> list[str]:
    """A foreign folder is named, not searched: it may be somebody's whole disk."""
    listed = _listed(folder)
    folders = {str(parent) for name in listed for parent in PurePosixPath(name).parents}
    foreign, waiting = [], [folder]
    while waiting:
        for path in waiting.pop().iterdir():
            name = path.relative_to(folder).as_posix()
            if path.is_dir() and name in folders and not path.is_symlink():
                waiting.append(path)
            elif path.is_dir() or path.is_symlink() or (name not in listed and path.name not in _DESKTOP_FILES):
                foreign.append(name)
    return sorted(foreign)
