"""Checks that a sheet can be read: its text is large enough, clear of other text, and inside the frame."""

import itertools
import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from tools.inspector.dxf import Label
from tools.inspector.geometry import Array, overlap_depths

_PAPER_SIDES = (210, 297, 420, 594, 841, 1189)  # mm, of A4 to A0
_MARGINS = 20  # mm, the two between a frame and its paper's edges
_SMALLEST_TEXT = 1.999  # mm on paper
_OVERPRINT = 0.35  # of a text's height; a word's box includes room for descenders
_SLACK = 0.01  # mm


def overprinted_labels(labels: list[Label]) -> Iterator[str]:
    """Yield a fault for each word that is printed over a word of another label."""
    words = [(label, word) for label in labels for word in label.words]
    boxes = np.array([[word.min(0), word.max(0)] for _, word in words]).reshape(-1, 2, 2)
    for first, second in np.argwhere(np.triu(overlap_depths(boxes, boxes).min(axis=2) > 0, 1)):
        label, word = words[first]
        other, other_word = words[second]
        if label is not other and _penetration(word, other_word) > _OVERPRINT * min(label.height, other.height):
            yield f"text {label.text!r} overprints {other.text!r}"


def _penetration(corners: Array, other_corners: Array) -> float:
    """Return the least overlap of two turned rectangles, along the directions of their sides."""
    sides = np.vstack([np.diff(corners[:3], axis=0), np.diff(other_corners[:3], axis=0)])
    one, other = (each @ sides.T / np.linalg.norm(sides, axis=1) for each in (corners, other_corners))
    return float(min(*(one.max(0) - other.min(0)), *(other.max(0) - one.min(0))))


def frame_faults(frame: Array, drawn: Array, labels: list[Label]) -> Iterator[str]:
    """Yield a fault for what lies outside the frames, and for text that is too small on paper."""
    sheets = _sheet_boxes(frame)
    texts = [np.r_[np.min(label.words, axis=(0, 1)), np.max(label.words, axis=(0, 1))] for label in labels]
    boxes = np.vstack([*texts, drawn])
    within: list[Any] = [
        ((boxes[:, :2] > sheet[:2] - _SLACK) & (boxes[:, 2:] < sheet[2:] + _SLACK)).all(axis=1) for sheet in sheets
    ]
    if len(outside := boxes[~np.any(within, axis=0)]):
        yield f"something lies outside the frame, at {outside[0, 0]:.0f}, {outside[0, 1]:.0f}"
    for sheet, is_within in zip(sheets, within, strict=True):
        here = list(itertools.compress(labels, is_within))
        scale = _scale(here, frame_height=sheet[3] - sheet[1])
        if small := [label.text for label in here if label.height < _SMALLEST_TEXT * scale]:
            yield f"{len(small)} text(s) under 2 mm on paper, such as {small[0]!r}"


def _sheet_boxes(frame: Array) -> list[Array]:
    """Merge the boxes of the frames' curves into one box for each sheet. Sheets stand side by side."""
    sheets: list[Array] = []
    for box in frame[np.argsort(frame[:, 0])]:
        last = sheets.pop() if sheets and box[0] <= sheets[-1][2] + _SLACK else box
        sheets.append(np.r_[np.minimum(last, box)[:2], np.maximum(last, box)[2:]])
    return sheets


def _scale(labels: list[Label], frame_height: float) -> float:
    """Return the model's mm to a mm of paper: a stated scale that fits some paper, or else that of the largest."""
    ratios = (ratio for label in labels for ratio in re.findall(r"([1-9]\d*) ?: ?(\d+(?:\.\d+)?)", label.text))
    stated = [float(model) / int(paper) for paper, model in ratios]
    heights = [height for side in _PAPER_SIDES for height in (side, side - _MARGINS)]
    fitting = (scale for scale in stated for height in heights if abs(scale * height / frame_height - 1) < 0.01)
    return min(fitting, default=frame_height / _PAPER_SIDES[-1])
