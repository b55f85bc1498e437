"""Reading text files as editors and spreadsheets save them."""

import re
from pathlib import Path

import chardet

from calcs.errors import InputError

LARGEST_FILE = 1_000_000  # bytes; a spec is about 3 kB and the price book 12 kB

_ZIP_SIGNATURE = b"PK\x03\x04"
_DOCUMENT_SIGNATURES = (_ZIP_SIGNATURE, b"\xd0\xcf\x11\xe0", b"%PDF", b"{\\rtf")
_CODE_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)

_UNICODE = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
_WINDOWS = ("cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257")
_DOS_AND_MAC = ("cp850", "mac_roman")  # Excel offers both for CSV
_EAST_ASIAN = ("cp932", "cp949", "cp950", "gb18030")
_WORD = re.compile(rb"[@-~\x80-\xff]{4,}|[\x80-\xff]{2,}")
_WESTERN = "cp1252"
# Another code page is chosen only if its confidence is so many times that of the Western one, and so much more.
_WESTERN_FACTOR = 2.5
_WESTERN_MARGIN = 0.003


def is_workbook(path: Path) -> bool:
    """Tell whether a file starts as an XLSX file does. A pipe is not examined, since it can be read only once."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return file.read(len(_ZIP_SIGNATURE)) == _ZIP_SIGNATURE
    except (OSError, ValueError):
        return False


def read_bytes(path: Path, largest: int) -> bytes:
    """Read a file of at most `largest` bytes."""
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
    """Read a file that is in Unicode or a Windows code page, and give its text with plain line ends."""
    data = read_bytes(path, largest)
    refusal = InputError(f"{path}: is not a text file. Save it as plain text or CSV, in UTF-8.")
    try:
        text = data.decode(_encoding_of(data))
    except UnicodeDecodeError:
        raise refusal from None
    if data.startswith(_DOCUMENT_SIGNATURES) or "\0" in text:
        raise refusal
    return normalised(text)


def normalised(text: str) -> str:
    """Make line ends plain, and remove a byte-order mark and Markdown's code fences. Lines keep their numbers."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return _CODE_FENCE.sub("", text.lstrip("\ufeff").rstrip("\x1a"))


def _encoding_of(data: bytes) -> str:
    """Ask chardet for the likeliest encoding.

    It judges by language, so it is shown only the words that are not ASCII: our English keys would outvote them.
    Without the preference it would read the Peña of a Western file as Peńa.
    """
    words = data if b"\0" in data else b" ".join(word for word in _WORD.findall(data) if not word.isascii())
    guesses = chardet.detect_all(
        words,
        ignore_threshold=True,
        include_encodings=_UNICODE + _WINDOWS + _DOS_AND_MAC + _EAST_ASIAN,
        empty_input_encoding=_WESTERN,
        compat_names=False,
    )
    return max(guesses, key=_weighted_confidence)["encoding"] or "utf-8"


def _weighted_confidence(guess: chardet.DetectionDict) -> float:
    confidence = guess["confidence"]
    return confidence * _WESTERN_FACTOR + _WESTERN_MARGIN if guess["encoding"] == _WESTERN else confidence
