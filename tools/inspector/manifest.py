"""The manifest's records, as docs/pack.md describes them."""

from typing import Any, TypeAlias

Manifest: TypeAlias = dict[str, Any]
Part: TypeAlias = dict[str, Any]

MADE_FORMS = {"turned", "plate", "member", "block"}
GROUP_FORMS = {"weldment", "assembly"}
MINOR_RATIO = 0.7  # the least ratio of a thread's minor diameter to its major


def major_diameters(part: Part) -> list[float]:
    """Return the major diameter of each of a part's threads."""
    return [thread["major_mm"] for thread in part.get("threads", [])]
