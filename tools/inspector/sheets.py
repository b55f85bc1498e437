"""Checks the drawing of each made part, weldment and assembly."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cadquery as cq
import ezdxf
import numpy as np

from tools.inspector.dimensions import has_true_size_view, main_axis, missing_dimensions, untrue_dimensions
from tools.inspector.dxf import CURVES, curve_boxes, flatten, label_of, numbers_in, text_of
from tools.inspector.geometry import Array, overall_sizes, read_solid
from tools.inspector.legibility import frame_faults, overprinted_labels
from tools.inspector.manifest import GROUP_FORMS, MADE_FORMS, Manifest, Part

_NOT_SIZES = (
    r"\b(?:ISO|EN|DIN|Ra) ?[\d.-]+",  # standards and roughness
    r"\d+:\d+",  # scales
    r"\d{4}-\d\d-\d\d",  # dates
    r"[\d.]+°",  # angles
    r"\b(?:[ØR]?[\d.]+[ ,;/]+){5,}[ØR]?[\d.]+",  # six or more bare numbers in a row
)
_ANGULAR_AND_ORDINATE = (2, 5, 6)  # DXF's types of dimension


def check_sheets(pack: Path, manifest: Manifest) -> Iterator[str]:
    """Yield the faults of every drawing."""
    for part in manifest["parts"]:
        number = part["number"]
        if part["form"] in MADE_FORMS:
            must_say = [part["material"], *(thread["designation"] for thread in part.get("threads", []))]
        elif part["form"] in GROUP_FORMS:
            must_say = [child["number"] for child in manifest["parts"] if number in child["used_in"]]
        else:
            continue
        yield from (f"{number}: {fault}" for fault in _sheet_faults(pack, part, [number, *must_say]))


def _sheet_faults(pack: Path, part: Part, must_say: list[str]) -> Iterator[str]:
    document = ezdxf.readfile(pack / part["drawing"])
    yield from (f"DXF audit: {error.message}" for error in document.audit().errors)
    if document.units != ezdxf.units.MM:
        yield "$INSUNITS is not millimetres"

    placed = [
        (entity, "FRAME" in (top.dxf.layer, entity.dxf.layer))
        for top in document.modelspace()
        for entity in flatten([top], containers=("INSERT",))
    ]
    frame = curve_boxes(entity for entity, is_frame in placed if is_frame)
    curves = curve_boxes(entity for entity, is_frame in placed if not is_frame)
    annotation = list(flatten(entity for entity, _ in placed if entity.dxftype() not in CURVES))
    labels = [label_of(entity, document) for entity in annotation if text_of(entity)]
    text = "\n".join(label.text for label in labels).replace("×", "x")
    dimensions = [entity.origin_of_copy or entity for entity, _ in placed if entity.dxftype() == "DIMENSION"]

    yield from (f"the sheet does not say {words!r}" for words in must_say if not _says(text, words))
    yield from untrue_dimensions(_linear(dimensions))
    yield from dict.fromkeys(overprinted_labels(labels))
    if len(frame):
        yield from frame_faults(frame, drawn=np.vstack([curves, curve_boxes(annotation)]), labels=labels)
    counts = {"DIMENSION entity": len(dimensions), "frame on layer FRAME": len(frame), "view": len(curves)}
    yield from (f"no {name}" for name, count in counts.items() if not count)
    if part["form"] in MADE_FORMS:
        yield from _faults_against_solid(read_solid(pack / part["step"]), part, text, dimensions, curves)


def _says(text: str, words: str) -> bool:
    """Tell whether the text holds the words, however they are spaced, and not as the start of a longer number."""
    letters = "".join(words.replace("×", "x").split())
    return bool(re.search(r"\s*".join(map(re.escape, letters)) + r"(?!\d)", text))


def _linear(dimensions: list[Any]) -> list[Any]:
    return [dimension for dimension in dimensions if dimension.dimtype not in _ANGULAR_AND_ORDINATE]


def _faults_against_solid(
    shape: cq.Shape, part: Part, text: str, dimensions: list[Any], curves: Array
) -> Iterator[str]:
    not_sizes = "|".join([re.escape(part["number"]), re.escape(part["material"]), *_NOT_SIZES])
    dimensioned = numbers_in(" ".join(map(text_of, flatten(dimensions))))
    written = sorted({*dimensioned, *numbers_in(re.sub(not_sizes, " ", text))})
    yield from missing_dimensions(shape, part, written=written, dimensioned=dimensioned)

    sizes = overall_sizes(shape)
    is_broken = any(dimension.override().get("dimlfac", 1.0) > 1 for dimension in _linear(dimensions))
    if not has_true_size_view(curves, sizes, along=main_axis(shape, part), is_broken=is_broken):
        yield f"no view shows the solid, {' x '.join(f'{size:.1f}' for size in sizes)}, at true size"
