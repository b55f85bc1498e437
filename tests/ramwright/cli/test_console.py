import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from ramwright.cli.console import Console, Styled, Table
from ramwright.cli.design_tables import progress_shown

ROOT = Path(__file__).parents[3]


class Terminal(io.TextIOWrapper):
    def isatty(self):
        return True


def shown(monkeypatch, *pieces, encoding="utf-8", columns=80, colour=False):
    for name, value in {"COLUMNS": str(columns), "NO_COLOR": "" if colour else "1", "TERM": "xterm"}.items():
        monkeypatch.setenv(name, value)
    with monkeypatch.context() as patched:
        patched.setattr(sys, "stdout", terminal := Terminal(io.BytesIO(), encoding, newline="\n", write_through=True))
        Console().print(*pieces)
    return terminal.buffer.getvalue().decode(encoding)


def table():
    made = Table("Stock", ">kg", "")
    made.add_row("bar Ø55", "1,250.0", "of Peña, 2 × 3 cm³ at most")
    made.add_row("鋼板", "7.9", "")
    return made


def test_a_table_is_aligned_and_wraps_its_words_to_the_terminal(monkeypatch):
    assert shown(monkeypatch, table(), columns=34).splitlines() == [
        "Stock         kg",
        "─" * 34,
        "bar Ø55  1,250.0  of Peña, 2 × 3",
        "                  cm³ at most",
        "鋼板         7.9",
    ]


def test_a_terminal_without_unicode_gets_plain_spellings(monkeypatch):
    assert shown(monkeypatch, table(), encoding="ascii").splitlines()[1:3] == [
        "-" * 44,
        "bar D55  1,250.0  of Pena, 2 x 3 cm3 at most",
    ]


def test_only_our_own_styles_reach_the_terminal_as_codes(monkeypatch):
    assert shown(monkeypatch, Styled("a\x1b[2J", "bold red"), colour=True) == "\x1b[1;31ma [2J\x1b[0m\n"


@pytest.fixture
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "w") as pipe:
        yield pipe


def ramwright(*words, **streams):
    return subprocess.run([sys.executable, "-m", "ramwright", *words], cwd=ROOT, stderr=subprocess.PIPE, **streams)


def test_a_reader_that_has_left_is_no_fault_to_report(closed_pipe):
    ran = ramwright("new", "cylinder", stdout=closed_pipe)
    assert (ran.returncode, ran.stderr) == (1, b"")


@pytest.mark.slow
@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_that_is_lost_to_a_full_disk_is_a_failure_in_one_line():
    with Path("/dev/full").open("wb") as full:
        ran = ramwright("new", "cylinder", stdout=full)
    assert (ran.returncode, ran.stderr.count(b"\n"), b"No space left" in ran.stderr) == (1, 1, True)


def test_a_build_goes_on_when_nobody_reads_its_progress(closed_pipe, monkeypatch):
    monkeypatch.setattr(sys, "stderr", closed_pipe)
    with progress_shown() as progress:
        progress(1, 2, "first")
        progress(2, 2, "second")
    assert os.path.samestat(os.fstat(closed_pipe.fileno()), Path(os.devnull).stat())
