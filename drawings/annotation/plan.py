"""Everything that one drawing must hold."""

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from drawings.annotation.marks import Panel


class DrawingKind(Enum):
    PART = "part"
    WELDMENT = "weldment"
    ASSEMBLY = "assembly"


class Column(NamedTuple):
    heading: str
    share: float  # of the table's width
    is_number: bool = False


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Notes:
    title: str
    lines: tuple[str, ...]


@dataclass(frozen=True)
class SheetGroup:
    """What starts on a fresh sheet, and runs on to more if it must."""

    document_type: str
    panels: tuple[Panel, ...]
    blocks: tuple[Table | Notes, ...]


@dataclass(frozen=True)
class Plan:
    sheet_groups: tuple[SheetGroup, ...]
    material: str = ""
    stock: str = ""
    kind: DrawingKind = DrawingKind.PART
