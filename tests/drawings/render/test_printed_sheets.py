import io
import os
import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image

from tests.drawings.samples import (
    GLAND,
    Read,
    drafted,
    drawing,
    drawing_set,
)


def needs(program):
    if not shutil.which(program):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")


def inked(pdf, page=1):
    """Which pixels of an A3 page are dark, at four to the millimetre."""
    needs("pdftoppm")
    command = ["pdftoppm", "-f", str(page), "-l", str(page), "-gray", "-scale-to-x", "1680", "-scale-to-y", "1188", "-"]
    return (
        np.array(Image.open(io.BytesIO(subprocess.run(command, input=pdf, capture_output=True, check=True).stdout)))
        < 200
    )


def share_drawn(dark, points):
    """Of points in model space."""
    pixels = np.rint(np.array(points) * drafted(GLAND).layout.scale * 4).astype(int)
    return np.mean([dark[1188 - y - 2 : 1188 - y + 3, x - 2 : x + 3].any() for x, y in pixels])


def rim():
    flange = max(Read(GLAND).on_layer("OUTLINE", "CIRCLE"), key=lambda circle: circle.dxf.radius)
    return [point.vec2 for point in flange.vertices(range(0, 360, 5))]


@pytest.mark.slow
def test_the_pdf_draws_the_part_at_its_stated_scale():
    assert share_drawn(inked(drawing_set([GLAND]), 2), rim()) == 1


@pytest.mark.slow
def test_librecad_draws_the_outline_hatching_and_figures_where_we_put_them(tmp_path):
    needs("librecad")
    (tmp_path / "gland.dxf").write_bytes(drawing(GLAND).dxf)
    environment = {**os.environ, "HOME": str(tmp_path), "QT_QPA_PLATFORM": "offscreen"}
    command = ["librecad", "dxf2pdf", "-a", "-m", "-p", "420x297", "gland.dxf"]
    subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=True, timeout=120)
    dark, sheet = inked((tmp_path / "gland.pdf").read_bytes()), Read(GLAND)
    assert share_drawn(dark, rim()) == 1
    bore = next(dimension for dimension in sheet.dimensions if sheet.figure(dimension).startswith("Ø56"))
    length = next(dimension for dimension in sheet.dimensions if sheet.figure(dimension) == "75")
    left, axis = length.dxf.defpoint2.x, (bore.dxf.defpoint2.y + bore.dxf.defpoint3.y) / 2
    assert share_drawn(dark, [(left + x, axis + 40) for x in range(25, 45)]) > 0.5  # hatched wall
    assert share_drawn(dark, [(left + x, axis + 9) for x in range(25, 28)]) < 0.5  # empty bore
    assert share_drawn(dark, [dimension.dxf.text_midpoint.vec2 for dimension in sheet.dimensions]) > 0.6
