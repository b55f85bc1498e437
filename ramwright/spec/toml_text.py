"""TOML as people type it, within limits, and with its faults put in their words."""

import re
import tomllib
from typing import Any

from calcs.core.errors import InputError
from ramwright.inputs.spelling import quoted, shortened

DEEPEST = 20  # brackets, or parts of a dotted key; a spec needs two
_KEY_WITH_SPACES = re.compile(r"^[ \t]*(\w+(?: +\w+)+)(?=[ \t]*=)", re.MULTILINE)
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
_WORDS = re.compile(  # strings and comments, closed or not
    r"""(?s:"{3}(?:[^\\]|\\.)*?(?:"{3,5}|\\?\Z)|'{3}.*?(?:'{3,5}|\Z))|"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|#.*"""
)
_DOTTED = re.compile(rf"(?:\.[^.\n=,]*+){{{DEEPEST}}}")


def parse_toml(text: str) -> dict[str, Any]:
    _require_shallow(text)
    try:
        try:
            return tomllib.loads(text, parse_float=_as_typed)
        except tomllib.TOMLDecodeError:  # two slips that have one meaning: a pasted typographic space, and Pin Diameter
            mended = _KEY_WITH_SPACES.sub(r'"\1"', _ODD_SPACE.sub(" ", text))
            return tomllib.loads(mended, parse_float=_as_typed)
    except tomllib.TOMLDecodeError as error:
        raise InputError(_fault(text, str(error))) from None
    except (RecursionError, ValueError):
        raise InputError("this is nested too deeply, or holds too long a number, to be a spec.") from None


def _as_typed(number: str) -> str:
    """A float would hide the doubt in `batch = 1.000`, and the zero of `revision = 1.10`."""
    return number.replace("_", "")


def _require_shallow(text: str) -> None:
    """The parser would recurse on brackets, and take minutes over a key of many parts."""
    structure, depth = _WORDS.sub("", text), 0
    for bracket in re.findall(r"[][{}]", structure):
        depth = depth + 1 if bracket in "[{" else max(depth - 1, 0)
        if depth > DEEPEST:
            break
    if depth > DEEPEST or _DOTTED.search(structure):
        raise InputError(f"this is nested too deeply to be a spec: the limit is {DEEPEST} levels.")


def _fault(text: str, complaint: str) -> str:
    lines = text.rstrip().split("\n")
    place = re.search(r"at line (\d+)", complaint)
    number = min(int(place[1]), len(lines)) if place else len(lines)
    line = lines[number - 1].strip()
    if re.search("overwrite|twice", complaint):
        remedy = "State each key and table once."
    elif "\\" in line:
        remedy = "Put text that holds a backslash in single quotes."
    else:
        remedy = """Write key = "value", with straight quotes round words and quantities; '2"' for inches."""
    cause = shortened(complaint.partition(" (at")[0])
    return f"line {number}, {quoted(line)}, is not valid TOML ({cause[:1].lower()}{cause[1:]}). {remedy}"
