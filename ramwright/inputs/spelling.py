"""Matching names as people type them, and quoting their text in messages."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

_WORD_SEPARATORS = re.compile(r"[\s_,\-\u00ad\u2010-\u2015\u200b\ufeff]")
_LONGEST_COMPARED = 100  # characters
_LONGEST_QUOTED = 60  # characters


def plain(name: str) -> str:
    """Remove case, spaces and the marks that join words, so that `Pin Diameter` equals `pin_diameter`."""
    return _WORD_SEPARATORS.sub("", unicodedata.normalize("NFKC", name)).casefold()


def unaccented(text: str) -> str:
    """Remove the accents from letters."""
    return "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))


def find(spelling: str, names: Iterable[str]) -> str | None:
    """Find the name that differs from the spelling only in case and spacing."""
    wanted = plain(spelling)
    return next((name for name in names if plain(name) == wanted), None)


def nearest(spelling: str, names: Iterable[str]) -> str | None:
    """Find the name that the spelling is most likely a slip for, if any is close."""
    by_plain_name = {plain(name): name for name in names}
    close = get_close_matches(plain(spelling)[:_LONGEST_COMPARED], by_plain_name, n=1)
    return by_plain_name[close[0]] if close else None


def advice(spelling: str, names: Iterable[str], plural: str) -> str:
    """Suggest the nearest name to one that was not found, and list them all.

    A name with a figure in it is never suggested. It is a designation, such as G1/2 or HEB 200, and what looks like it,
    such as 1/2 NPT or HEA 200, is another thing.
    """
    known = list(names)
    close = nearest(spelling, known)
    suggestion = f"Did you mean {close}? " if close and not any(map(str.isdigit, close)) else ""
    return f"{suggestion}The {plural} are {', '.join(known)}."


def shortened(value: object) -> str:
    """Make what the user typed short and printable enough for a message."""
    text = "".join(character if character.isprintable() else " " for character in str(value)[: _LONGEST_QUOTED + 1])
    return f"{text[: _LONGEST_QUOTED - 3]}..." if len(text) > _LONGEST_QUOTED else text


def quoted(value: object) -> str:
    """Put what the user typed in quotes, for a message."""
    return f'"{shortened(value)}"'


def first_few(names: Sequence[str], most: int = 10) -> str:
    """List the names for a message, and count those that do not fit."""
    listed = ", ".join(names[:most])
    return f"{listed} and {len(names) - most} more" if len(names) > most else listed
