"""The standard streams, which may be closed or full."""

import io
import os
import sys
from typing import TextIO


def prepare_streams() -> None:
    """Make output to a file UTF-8 with plain line ends, whatever the locale and the system."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed before the start
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
        elif isinstance(stream, io.TextIOWrapper) and stream.isatty():
            stream.reconfigure(errors="replace")
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")


def _give_up(stream: TextIO) -> None:
    """Discard what is still to be written to a broken stream, so that it cannot fail again at the exit."""
    with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), stream.fileno())


def flushed(status: int) -> int:
    """Flush the streams and give the exit status. Lost output is a failure, but a reader that left is not told."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError as error:
            _give_up(stream)
            if stream is sys.stdout and not status:
                status = 1
                if not isinstance(error, BrokenPipeError):
                    complain(f"The output could not be written ({error.strerror}).")
    return status


def complain(message: str) -> None:
    """Print a line on standard error. The work goes on if it cannot be written."""
    try:
        print(message, file=sys.stderr, flush=True)
    except OSError:
        _give_up(sys.stderr)
