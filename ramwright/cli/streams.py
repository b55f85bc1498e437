"""The standard streams, which may be closed, full, or unable to show Unicode."""

import codecs
import io
import os
import sys
import unicodedata
from typing import TextIO

_RESPELL = "ramwright-respell"
_PLAIN = (
    {"━": "#", "·": ".", "─": "-", "×": "x", "−": "-", "–": "-", "Ø": "D", "⌀": "D", "°": "deg", "€": "EUR"}
    | {"≤": "<=", "≥": ">=", "±": "+/-", "√": "sqrt", "µ": "u", "μ": "u", "π": "pi", "σ": "sigma", "τ": "tau"}
    | {"′": "'", "″": '"', "\u2018": "'", "\u2019": "'", "\u201c": '"', "\u201d": '"', "\u2044": "/", "ß": "ss"}
    | {"∞": "inf"}
)


def printable(text: str, encoding: str) -> str:
    """With what the encoding lacks spelled in ASCII."""
    return text if text.isascii() else text.encode(encoding, _RESPELL).decode(encoding)


def prepare_streams() -> None:
    """A spec, table or JSON sent to a file is UTF-8 with the same line ends, whatever the locale and the system."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed before the start
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
        elif isinstance(stream, io.TextIOWrapper) and stream.isatty():
            stream.reconfigure(errors=_RESPELL)
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=_RESPELL, newline="\n")


def give_up(stream: TextIO) -> None:
    """Whatever is still to be written to a broken stream goes nowhere, so that it cannot fail again at the exit."""
    with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), stream.fileno())


def flushed(status: int) -> int:
    """The exit status, once all is written. Output that was lost is a failure, but a reader that left is not told."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError as error:
            give_up(stream)
            if stream is sys.stdout and not status:
                status = 1
                if not isinstance(error, BrokenPipeError):
                    complain(f"The output could not be written ({error.strerror}).")
    return status


def complain(message: str) -> None:
    """A line on standard error, whose loss must not stop the work."""
    try:
        print(message, file=sys.stderr, flush=True)
    except OSError:
        give_up(sys.stderr)


def _respelled(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    plain = (
        "".join(_PLAIN.get(part, part) for part in _PLAIN.get(each) or unicodedata.normalize("NFKD", each))
        for each in error.object[error.start : error.end]
    )
    return "".join(each.encode("ascii", "ignore").decode() or "?" for each in plain), error.end


codecs.register_error(_RESPELL, _respelled)
