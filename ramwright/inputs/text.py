"""Reading text files as editors and spreadsheets save them."""

import codecs
import re
from contextlib import suppress
from pathlib import Path

from calcs.core.errors import InputError

LARGEST_FILE = 1_000_000  # bytes; a spec is about 3 kB and the price book 12 kB

# The UTF-32 little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"{\\rtf")
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)


def is_workbook(path: Path) -> bool:
    """A pipe is never one, and must not be read twice."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return file.read(4) == _NOT_TEXT[0]
    except (OSError, ValueError):
        return False


def read_bytes(path: Path, largest: int) -> bytes:
    try:
        if path.is_dir():
            raise InputError(f"{path}: is a folder. Name a file, such as a pack's spec.toml or prices.csv.")
        with path.open("rb") as file:
            data = file.read(largest + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read ({getattr(error, 'strerror', error)}).") from None
    if len(data) > largest:
        raise InputError(f"{path}: is larger than the limit of {largest // 1_000_000} MB.")
    return data


def read_text(path: Path, largest: int = LARGEST_FILE) -> str:
    """The file's text with "\\n" line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    data = read_bytes(path, largest)
    text = None if data.startswith(_NOT_TEXT) else _decoded(data)
    if text is None or "\0" in text:
        raise InputError(f"{path}: is not a text file. Save it as plain text or CSV, in UTF-8.")
    return bare_text(text)


def bare_text(text: str) -> str:
    """Without what saving or pasting put round it. Its lines keep their numbers."""
    return _FENCE.sub("", text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a"))


def _decoded(data: bytes) -> str | None:
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data:
        encodings = ["utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"]
    with suppress(UnicodeDecodeError):
        return data.decode(*encodings)
    with suppress(UnicodeDecodeError):
        return None if encodings else "".join(map(_line, data.splitlines(keepends=True)))
    return None


def _line(data: bytes) -> str:
    """Line by line, since a file that two programs have added to may be in both."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.removeprefix(codecs.BOM_UTF8).decode("cp1252")
