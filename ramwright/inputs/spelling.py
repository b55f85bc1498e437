"""Matching names as people type them."""

import re
import unicodedata
from collections.abc import Iterable

_JOINTS = re.compile(r"[\s_,\-\u00ad\u2010-\u2015\u200b\ufeff]")


def plain(name: str) -> str:
    """Without case, spaces or the marks that join words, so that `Pin Diameter` is `pin_diameter`."""
    return _JOINTS.sub("", unicodedata.normalize("NFKC", name)).casefold()


def unaccented(text: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))


def find(spelling: str, names: Iterable[str]) -> str | None:
    wanted = plain(spelling)
    return next((name for name in names if plain(name) == wanted), None)


def nearest(spelling: str, names: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    by_plain = {plain(name): name for name in names}
    close = get_close_matches(plain(spelling)[:100], by_plain, n=1)
    return by_plain[close[0]] if close else None


def advice(spelling: str, names: Iterable[str], plural: str) -> str:
    """What to say about a name that was not found."""
    known = list(names)
    close = nearest(spelling, known)
    return (f"Did you mean {close}? " if close else "") + f"The {plural} are {', '.join(known)}."


def shortened(value: object) -> str:
    """What the user typed, short and printable enough for a message."""
    text = "".join(character if character.isprintable() else " " for character in str(value)[:61])
    return f"{text[:57]}..." if len(text) > 60 else text


def quoted(value: object) -> str:
    return f'"{shortened(value)}"'
