"""Draws the README's pictures afresh. It needs pdftoppm and Chromium."""

import io
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

import ramwright
from drawings.book import bind
from drawings.drafting import draft
from drawings.options import Heading
from drawings.picture import picture
from tests.tools.browser import chromium

FOLDER = Path("docs/pictures")


def sheet(machine, role, name):
    design = ramwright.check(machine)
    model, register, heading = design._makings.model, design._makings.register, Heading(design.title)
    entry = register.by_role[role]
    pdf = bind([(entry, draft(entry, register, model, heading))], heading)
    command = ["pdftoppm", "-f", "2", "-l", "2", "-singlefile", "-gray", "-scale-to", "2000", "-png", "-"]
    subprocess.run([*command, str(FOLDER / name)], input=pdf, check=True)


def page(machine):
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        pack = ramwright.build(machine, folder, jobs=1)
        tab = browser.new_page(viewport={"width": 1280, "height": 720}, device_scale_factor=1.25)
        tab.goto((pack.path / "index.html").as_uri())
        tab.locator(".poses label").last.click()
        tab.get_by_role("link", name="Checks", exact=True).click()
        screenshot = Image.open(io.BytesIO(tab.screenshot())).convert("RGB")
    screenshot.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=3).save(FOLDER / "page.png", optimize=True)


def main():
    press = ramwright.check("track-press")._makings.model.poses["extended"]
    (FOLDER / "track-press.png").write_bytes(picture(press, sight=(0.5, 1, -0.6), size=(1500, 760)))
    sheet("cylinder", "gland", "gland")
    sheet("cylinder", "barrel", "barrel")
    page("track-press")


if __name__ == "__main__":
    main()
