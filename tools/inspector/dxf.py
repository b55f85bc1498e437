"""Reading the text, curves and numbers of a DXF sheet."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
from ezdxf import bbox, disassemble
from ezdxf.addons import MTextExplode
from ezdxf.tools.text import plain_mtext

from tools.inspector.geometry import Array

CURVES = {"LINE", "ARC", "CIRCLE", "LWPOLYLINE", "POLYLINE", "ELLIPSE", "SPLINE"}
NUMBER = r"\d+(?:[.,]\d+)?|(?<![a-z])\.\d+"
_CONTAINERS = ("INSERT", "DIMENSION", "ARC_DIMENSION", "MULTILEADER", "MLEADER")


class Label(NamedTuple):
    """A text, as it is laid out on the sheet."""

    text: str
    height: float
    words: list[Array]  # the four corners of each


def flatten(entities: Iterable[Any], containers: tuple[str, ...] = _CONTAINERS) -> Iterator[Any]:
    """Yield the entities, with each container replaced by what it draws."""
    for entity in entities:
        if entity.dxftype() in containers:
            yield from flatten(entity.virtual_entities(), containers)
            yield from (attribute for attribute in getattr(entity, "attribs", ()) if not attribute.is_invisible)
        else:
            yield entity


def text_of(entity: Any) -> str:
    """Return an entity's text without its formatting, or nothing if it is not text."""
    if entity.dxftype() == "MTEXT":
        spaced = entity.text.replace("\\S", " \\S")  # a stacked tolerance must not run on from its size
        return str(plain_mtext(spaced)).strip()
    return entity.plain_text().strip() if entity.dxftype() in ("TEXT", "ATTRIB") else ""


def label_of(entity: Any, document: Any) -> Label:
    """Lay out a text entity, word by word."""
    words = [entity]
    if entity.dxftype() == "MTEXT":
        scratch = document.blocks.new_anonymous_block()
        with MTextExplode(scratch) as exploder:
            exploder.explode(entity, destroy=False)
        words = [word for word in scratch if text_of(word)]
    corners = [np.array([vertex.vec2 for vertex in disassemble.make_primitive(word).vertices()][:4]) for word in words]
    return Label(text=text_of(entity), height=max(word.dxf.height for word in words), words=corners)


def curve_boxes(entities: Iterable[Any]) -> Array:
    """Return a row of left, bottom, right and top for each curve."""
    boxes = (bbox.extents([each], fast=each.dxftype() == "LINE") for each in entities if each.dxftype() in CURVES)
    return np.array([[*box.extmin.vec2, *box.extmax.vec2] for box in boxes if box.has_data]).reshape(-1, 4)


def numbers_in(text: str) -> list[float]:
    """Return the numbers in a text, which may have a decimal point or a decimal comma."""
    return [float(number.replace(",", ".")) for number in re.findall(NUMBER, text)]
