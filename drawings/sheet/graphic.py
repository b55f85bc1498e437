"""A finished view, table or block of notes, ready to be put on a sheet."""

from dataclasses import dataclass

from drawings.primitives import Box, Entity, Geometry


@dataclass(frozen=True)
class Graphic:
    entities: tuple[Entity, ...]
    box: Box
    silhouette: Geometry = None  # of a view; a table has none
    name: str = ""  # by which another sheet refers to it
