import subprocess
import sys
from pathlib import Path

import pytest

from calcs.errors import InputError
from calcs.standards.tables import names, next_size, round_up, rows

ROOT = Path(__file__).parents[3]


@pytest.mark.parametrize("name", names())
def test_every_table_names_its_source_and_units_and_has_whole_rows(name):
    lines = (ROOT / "calcs" / "standards" / "data" / f"{name}.csv").read_text(encoding="utf-8-sig").splitlines()
    comment = " ".join(line.removeprefix("#").strip() for line in lines if line.startswith("#"))
    assert comment.startswith("Source: ")
    assert "Units: " in comment
    assert rows(name)
    assert all(None not in row and None not in row.values() for row in rows(name))


def test_the_manual_lists_every_table():
    manual = (ROOT / "docs" / "standards.md").read_text(encoding="utf-8")
    assert [name for name in names() if f"`{name}.csv`" not in manual] == []


def test_an_unknown_table_is_refused_with_the_known_ones():
    with pytest.raises(InputError, match="circlips"):
        rows("rivets")


@pytest.mark.parametrize(("least", "size"), [(0, 40), (50, 50), (50.0000001, 50), (50.01, 63), (63.01, None)])
def test_next_size_in_an_unsorted_series(least, size):
    assert next_size((63, 40, 50), least) == size


@pytest.mark.parametrize(
    ("value", "step", "rounded"), [(50.0000001, 5, 50), (50.01, 5, 55), (0, 5, 0), (0.1 + 0.2, 0.1, 0.3), (-7, 5, -5)]
)
def test_round_up(value, step, rounded):
    assert round_up(value, step) == rounded


def test_importing_reads_no_table_and_loads_no_heavy_library():
    program = (
        "import sys;"
        "from calcs.standards import fasteners, fits, materials, ports, sections, stock, tables, threads;"
        "print(tables.rows.cache_info().currsize, {'numpy', 'pint'} & set(sys.modules))"
    )
    result = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True, check=True)
    assert result.stdout.strip() == "0 set()"
