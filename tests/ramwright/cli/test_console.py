import io
import os
import subprocess
import sys
from pathlib import Path

import pytest
from rich.text import Text

from ramwright.cli.console import new_table, print_table, progress_shown

ROOT = Path(__file__).parents[3]


class Terminal(io.TextIOWrapper):
    def isatty(self):
        return True


def shown(monkeypatch, encoding, columns):
    table = new_table("Stock", ">kg", "")
    table.add_row("bar Ø55", "1,250.0", "of [red]Peña, 2 × 3 cm³ at most")
    table.add_row("鋼板", "7.9", "")
    monkeypatch.setenv("COLUMNS", str(columns))
    monkeypatch.setenv("TERM", "xterm")
    terminal = Terminal(io.BytesIO(), encoding, errors="replace", newline="\n", write_through=True)
    with monkeypatch.context() as patched:
        patched.setattr(sys, "stdout", terminal)
        print_table(table)
    return Text.from_ansi(terminal.buffer.getvalue().decode(encoding)).plain.splitlines()


def test_a_table_is_aligned_and_wraps_its_words_to_the_terminal(monkeypatch):
    assert shown(monkeypatch, "utf-8", 36) == [
        "Stock         kg",
        "─" * 36,
        "bar Ø55  1,250.0  of [red]Peña, 2 ×",
        "                  3 cm³ at most",
        "鋼板         7.9",
    ]


def test_a_narrow_terminal_breaks_no_word_or_figure(monkeypatch):
    words = " ".join(shown(monkeypatch, "utf-8", 22)).split()
    assert {"Ø55", "1,250.0", "[red]Peña,", "most"} <= set(words)


def test_a_terminal_without_unicode_gets_a_plain_rule(monkeypatch):
    assert set(shown(monkeypatch, "ascii", 80)[1]) <= set("-+")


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
