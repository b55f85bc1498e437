"""The program that runs Netgen once. It reads a pickled job, and writes the pickled mesh to the file that it names.

It has a process of its own, because on some solids Netgen crashes or never returns.
"""

import faulthandler
import pickle
import sys
from pathlib import Path
from typing import Any

from netgen import meshing, occ


def generate(
    *, solid: str, mesh: str, sizes: dict[str, Any], small_at: list[tuple[float, ...]], seconds: float
) -> None:
    """Mesh the BREP file `solid`, or exit after `seconds`. Each item of `small_at` is an x, y, z and element size."""
    faulthandler.dump_traceback_later(seconds, exit=True)  # which acts even while Netgen holds the interpreter
    parameters = meshing.MeshingParameters(**sizes)
    for point in small_at:
        parameters.RestrictH(*point)
    Path(mesh).write_bytes(pickle.dumps(occ.OCCGeometry(solid).GenerateMesh(parameters)))


if __name__ == "__main__":
    generate(**pickle.load(sys.stdin.buffer))
