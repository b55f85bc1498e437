"""Typesets the report. It needs no CAD kernel."""

import base64
import json
import struct
from importlib.resources import files
from pathlib import Path
from typing import Any

import typst

from ramwright.design import Design
from ramwright.report.content import account_of, content

_DATA = Path(__file__).parent / "data"
_FONTS = [str(_DATA), str(files("drawings") / "data")]  # the sheets' font has letters that Inter lacks


def report(design: Design, picture: bytes | None = None) -> bytes:
    """Of a design whose parts have a shape. `picture` is a PNG for its first page."""
    assert design._makings
    data = content(design, design._makings, account_of(design)) | {"pictured": bool(picture)}
    sources: Any = {path.name: path.read_bytes() for path in _DATA.glob("*.typ")}
    if picture:
        sources["picture.svg"] = _wrapped(picture)
    # Users' text goes in as data, so none of it can be read as markup.
    inputs = {"data": json.dumps(data)}
    # Tags would treble the size.
    return bytes(typst.compile(sources, font_paths=_FONTS, ignore_system_fonts=True, sys_inputs=inputs, pdf_tags=False))


def _wrapped(png: bytes) -> bytes:
    """In an SVG, since typst takes only text from memory."""
    size = 'width="{}" height="{}"'.format(*struct.unpack(">II", png[16:24]))
    image = f'<image {size} href="data:image/png;base64,{base64.b64encode(png).decode()}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>'.encode()
