import pytest

from ramwright.cli.app import run


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Runs one in an empty folder, and gives its status, output and errors."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("RAMWRIGHT_DEBUG", raising=False)
    return lambda *arguments: (run(list(map(str, arguments))), *capsys.readouterr())
