"""A sweep's files lose nothing, and keep text as text."""

import csv
import errno
import io
from pathlib import Path

import openpyxl
import pytest

from ramwright import BuildError, InputError
from ramwright.inputs.csv_output import csv_line
from ramwright.studies.sweep import output
from ramwright.studies.sweep.output import require_writable, row_writer, write_whole


def rows_in(path):
    if path.suffix == ".xlsx":
        return [list(row) for row in openpyxl.load_workbook(path).active.values]
    return list(csv.reader(io.StringIO(path.read_bytes().decode("utf-8-sig"), newline="")))


def written(path, *rows, mishap=None):
    with row_writer(path, ["job"], {}) as write:
        for row in rows:
            write([row])
        if mishap:
            raise mishap


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.fixture(params=[".csv", ".xlsx"])
def path(request, tmp_path):
    written(path := tmp_path / f"rows{request.param}", "old")
    return path


def test_a_finished_sweep_replaces_the_earlier_file_through_a_link(path):
    link = path.with_stem("link")
    link.symlink_to(path)
    require_writable(link, "--out", [path.suffix], [])
    written(link, "new")
    assert (rows_in(path), link.is_symlink()) == ([["job"], ["new"]], True)
    assert names_in(path.parent) == [link.name, path.name]


def test_each_interrupted_sweep_keeps_its_rows_and_the_earlier_file(path):
    for row in ("first", "second"):
        with pytest.raises(KeyboardInterrupt):
            written(path, row, mishap=KeyboardInterrupt)
    found = {each.stem: rows_in(each)[1] for each in path.parent.iterdir()}
    assert found == {"rows": ["second"], "rows.earlier": ["old"], "rows.earlier-2": ["first"]}


def test_a_read_only_file_is_refused_before_any_work(path):
    path.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        require_writable(path, "--out", [path.suffix], [])


def test_a_full_disk_leaves_whole_rows_and_the_earlier_file(tmp_path, monkeypatch):
    class Small(io.FileIO):
        def write(self, data):
            if self.tell() >= 15:
                raise OSError(errno.ENOSPC, "No space left")
            return super().write(data[: 15 - self.tell()])

    (tmp_path / "rows.csv").write_bytes(b"old")
    with monkeypatch.context() as patched, pytest.raises(BuildError, match=r"rows\.csv.*No space left"):
        patched.setattr(Path, "open", lambda path, mode, buffering: Small(path, mode))
        written(tmp_path / "rows.csv", "1234", "56789")
    assert rows_in(tmp_path / "rows.csv") == [["job"], ["1234"]]
    assert (tmp_path / "rows.earlier.csv").read_bytes() == b"old"


@pytest.mark.parametrize("write", [lambda path: write_whole(path, b"plot"), lambda path: written(path, "new")])
def test_a_full_disk_leaves_an_earlier_plot_or_workbook(tmp_path, monkeypatch, write):
    def full(path, content):
        path.touch()
        raise OSError(errno.ENOSPC, "No space left")

    (tmp_path / "it.xlsx").write_bytes(b"old")
    monkeypatch.setattr(Path, "write_bytes", full)
    with pytest.raises(BuildError, match="No space left"):
        write(tmp_path / "it.xlsx")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_a_workbook_that_was_opened_meanwhile_does_not_cost_the_rows(tmp_path, monkeypatch):
    def in_use(draft, path):
        raise PermissionError

    monkeypatch.setattr(output, "_put", in_use)
    with pytest.raises(BuildError, match="the rows are in"):
        written(tmp_path / "rows.xlsx", "new")
    assert [rows_in(path) for path in tmp_path.iterdir()] == [[["job"], ["new"]]]


def test_text_stays_text(path):
    texts = ["=1+1", "+1", "-1", "@a", " =1", "\uff1d1", "{=1}", "http://x", 'a;=1,"b"\nc']
    written(path, *texts)
    guarded = [f"'{text}" for text in texts[:6]] + texts[6:] if path.suffix == ".csv" else texts
    assert [row for (row,) in rows_in(path)[1:]] == guarded
    if path.suffix == ".xlsx":
        assert {cell.data_type for cell in openpyxl.load_workbook(path).active["A"]} == {"s"}
    assert csv_line(["a;=1", "b\t=1"]) == '"a;=1","b\t=1"\n'
