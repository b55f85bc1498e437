"""Parsing a spec's TOML, within limits, and explaining its faults."""

import re
import tomllib
import unicodedata
from typing import Any

from calcs.errors import InputError
from ramwright.inputs.spelling import quoted, shortened

DEEPEST = 20  # brackets, or parts of a dotted key; a spec needs two

# These are matched whether they are closed or not.
_STRING_OR_COMMENT = (
    r"""(?s:"{3}(?:[^\\]|\\.)*?(?:"{3,5}|\\?\Z)|'{3}.*?(?:'{3,5}|\Z))|"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|#.*"""
)
_SPACED_KEY = re.compile(rf"{_STRING_OR_COMMENT}|^[ \t]*+(\w++(?: ++\w++)++)(?=[ \t]*=)", re.MULTILINE)
_DEEP_KEY = re.compile(rf"(?:\.[^.\n=,]*+){{{DEEPEST}}}")


def parse_toml(text: str) -> dict[str, Any]:
    """Parse TOML with one addition, which the manual promises: a bare key may hold spaces, as `Pin Diameter` does."""
    _require_shallow(text)
    with_quoted_keys = _SPACED_KEY.sub(lambda match: f'"{match[1]}"' if match[1] else match[0], text)
    try:
        return tomllib.loads(with_quoted_keys, parse_float=_float_as_typed)
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explanation(text, str(error))) from None
    except (RecursionError, ValueError):
        raise InputError("this is nested too deeply, or holds too long a number, to be a spec.") from None


def _float_as_typed(number: str) -> str:
    """Keep a decimal as text. A float would hide the doubt in `batch = 1.000`, and the zero of `revision = 1.10`."""
    return number.replace("_", "")


def _require_shallow(text: str) -> None:
    """Refuse deep nesting. The parser would recurse on brackets, and take minutes over a key of many parts."""
    structure = re.sub(_STRING_OR_COMMENT, "", text)
    depth = 0
    for bracket in re.findall(r"[][{}]", structure):
        depth = depth + 1 if bracket in "[{" else max(depth - 1, 0)
        if depth > DEEPEST:
            break
    if depth > DEEPEST or _DEEP_KEY.search(structure):
        raise InputError(f"this is nested too deeply to be a spec: the limit is {DEEPEST} levels.")


def _explanation(text: str, complaint: str) -> str:
    """Quote the line that the parser complained of, and say how to mend it."""
    lines = text.rstrip("\n").split("\n")
    place = re.search(r"at line (\d+)", complaint)
    number = min(int(place[1]), len(lines)) if place else len(lines)
    line = lines[number - 1]
    invisible = [
        character for character in re.sub(_STRING_OR_COMMENT, "", line).expandtabs() if not character.isprintable()
    ]
    if re.search("overwrite|twice", complaint):
        remedy = "State each key and table once."
    elif invisible:
        remedy = f"It holds a {unicodedata.name(invisible[0], 'control character').lower()}. Type the line again."
    elif "\\" in line:
        remedy = "Put text that holds a backslash in single quotes."
    else:
        remedy = """Write key = "value", with straight quotes round words and quantities; '2"' for inches."""
    cause = shortened(complaint.partition(" (at")[0])
    return f"line {number}, {quoted(line.strip())}, is not valid TOML ({cause[:1].lower()}{cause[1:]}). {remedy}"
