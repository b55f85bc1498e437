"""The page in headless Chromium, opened from disk."""

import io
import json
from contextlib import contextmanager

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from assemblies.model import Assembly, Instance, Model, View
from assemblies.numbering import index_parts
from parts.hardware import ring
from parts.part import Part
from parts.placement import Y, at
from ramwright import build, load_spec
from ramwright.pack.page.html import page
from ramwright.pack.page.scene import scene
from tools.browser import PROGRAM, chromium

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not PROGRAM, reason="needs Chromium")]

TITLE = "<script>alert(1)</script> <!-- #panic() =1+1 {\\P"
LAPTOP = {"viewport": {"width": 1000, "height": 600}}
PHONE = {"viewport": {"width": 360, "height": 700}, "is_mobile": True, "has_touch": True}
COUNT_FRAMES = """{
    const clear = WebGL2RenderingContext.prototype.clear;
    WebGL2RenderingContext.prototype.clear = function (mask) { window.drawn = (window.drawn ?? 0) + 1; clear.call(this, mask); };
}"""  # noqa: E501
NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"
NEXT_FRAMES = "async () => { for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame); }"


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return build(load_spec("track-press", {"title": TITLE}), tmp_path_factory.mktemp("pack") / "a pack", jobs=1)


@pytest.fixture(scope="module")
def parts(pack):
    manifest = json.loads((pack.path / "manifest.json").read_text(encoding="utf-8"))
    return {part["name"]: part for part in manifest["parts"]}


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@contextmanager
def opened(browser, file, device=LAPTOP, script=COUNT_FRAMES, fragment=""):
    """Any error, dialogue or request but that for the file fails the test."""
    faults, requests = [], []
    with browser.new_context(**device) as context:
        tab = context.new_page()
        tab.set_default_timeout(120_000)
        tab.add_init_script(script)
        tab.on("console", lambda message: message.type == "error" and faults.append(message.text))
        tab.on("pageerror", lambda error: faults.append(error))
        tab.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        tab.on("request", lambda request: requests.append(request.url.partition("#")[0]))
        tab.goto(file.as_uri() + fragment)
        tab.locator("canvas:visible, .flat").wait_for()
        yield tab
    assert faults == []
    assert requests == [file.as_uri()]


def picture(tab):
    """The canvas, less the bands at its top and foot where the controls are."""
    tab.evaluate(NEXT_FRAMES)
    box = tab.locator("canvas").bounding_box()
    clip = box | {"x": box["x"] + 4, "y": box["y"] + 58, "width": box["width"] - 8, "height": box["height"] - 116}
    return np.asarray(Image.open(io.BytesIO(tab.screenshot(clip=clip))).convert("RGB"), dtype=int)


def change(before, after):
    """The share of the pixels that differ."""
    return (abs(before - after).max(axis=2) > 30).mean()


def blueness(pixels):
    return (pixels[..., 2] - pixels[..., 0] > 100).mean()


def click_canvas(tab, across, down=0):
    """At so many pixels from its middle."""
    box = tab.locator("canvas").bounding_box()
    tab.mouse.click(box["x"] + box["width"] / 2 + across, box["y"] + box["height"] / 2 + down)


def card(tab):
    return tab.locator(".details article:visible")


def test_the_machine_is_posed_cut_and_picked(browser, pack, parts):
    with opened(browser, pack.path / "index.html") as tab:
        assert tab.title() == tab.inner_text("h1") == TITLE
        tab.get_by_role("button", name="Front").click()
        retracted = picture(tab)
        tab.get_by_text("Extended", exact=True).click()
        extended = picture(tab)
        assert change(retracted, extended) > 0.005

        plate = parts["C plate"]
        click_canvas(tab, 150, 50)
        shown = card(tab).inner_text()
        cost = sum(
            line.amount for line in (*pack.design.bom, *pack.design.operations) if line.number == plate["number"]
        )
        wanted = (plate["number"], "C plate", plate["material"], "Quantity\n2", f"{plate['mass_kg']:.4g} kg")
        assert [each for each in (*wanted, f"{cost:,} EUR", "Inner corner of a C plate") if each not in shown] == []
        links = {link.get_attribute("href") for link in card(tab).locator(".links a").all()}
        assert {plate["step"], plate["drawing"], plate["cut"]} < links
        assert change(extended, picture(tab)) > 0.02

        tab.get_by_role("link", name="Parts", exact=True).click()
        tab.locator(f"tr[data-number={parts['Crosshead']['number']}] td").last.click()
        assert card(tab).get_attribute("id") == parts["Crosshead"]["number"]
        assert 0 < blueness(picture(tab)) < blueness(extended) / 3
        click_canvas(tab, -250, 150)
        assert card(tab).count() == 0

        tab.locator(".knife label", has_text="Y").click()
        halved = picture(tab)
        assert change(extended, halved) > 0.01
        tab.get_by_role("slider").fill("150")
        assert tab.inner_text("output") == "150 mm"
        assert change(halved, picture(tab)) > 0.01

        frames = tab.evaluate("drawn")
        tab.get_by_role("link", name="Cost", exact=True).click()
        tab.evaluate(NEXT_FRAMES)
        assert tab.evaluate("drawn") == frames


def test_a_cut_face_is_solid_and_its_hole_is_open(browser, pack, tmp_path):
    """A ring of Ø100 × Ø60 stands on a wider disc. They borrow the first two part numbers, and so their cards."""
    disc, tube = Part("disc", "Disc", ring(200, 10, 10), "C45"), Part("tube", "Tube", ring(100, 60, 50), "C45")
    stack = Assembly(role="stack", name="", children=(Instance(disc), Instance(tube, at(z=10))), views=(View(Y),))
    model = Model("TP", {"first": stack, "second": stack})
    (tmp_path / "index.html").write_bytes(page(pack.design, scene(model, index_parts(model)), {}, ()))
    with opened(browser, tmp_path / "index.html") as tab:
        tab.get_by_role("button", name="Top").click()
        tab.locator(".knife label", has_text="Z").click()
        box = tab.locator("canvas").bounding_box()
        scale = min(box["width"] - 56, box["height"] - 120) / 200  # pixels in a mm, once the disc is fitted
        pixels = picture(tab)
        row, column = (side // 2 for side in pixels.shape[:2])

        def is_hatched(radius):
            return np.ptp(pixels[row, column + round(radius * scale) :][:8, 0]) > 15

        def picked(radius):
            click_canvas(tab, radius * scale)
            return card(tab).get_attribute("id")

        assert [is_hatched(radius) for radius in (16, 38, 70)] == [False, True, False]
        assert [picked(radius) for radius in (16, 38, 70)] == ["TP-P01", "TP-P02", "TP-P01"]


def test_the_keyboard_is_enough(browser, pack, parts):
    with opened(browser, pack.path / "index.html") as tab:

        def tab_to(selector):
            for _ in range(30):
                tab.keyboard.press("Tab")
                if tab.locator(f"{selector}:focus").count():
                    return
            pytest.fail(f"Tab does not reach {selector}")

        tab_to("canvas")
        pictures = [picture(tab)]
        for key in ("ArrowLeft", "+"):
            tab.keyboard.press(key)
            pictures.append(picture(tab))
        assert change(*pictures[:2]) > 0.01
        assert blueness(pictures[2]) > 1.1 * blueness(pictures[1])
        tab_to("[href='#parts']")
        tab.keyboard.press("Enter")
        tab_to("#parts input")
        tab.keyboard.type("crosshead")
        tab_to("td a")
        tab.keyboard.press("Enter")
        assert card(tab).get_attribute("id") == parts["Crosshead"]["number"]
        tab_to(".links a")
        tab.keyboard.press("Escape")
        assert tab.inner_text(":focus") == "Crosshead"


def test_a_phone_turns_the_machine_by_touch_and_needs_no_sideways_scrolling(browser, pack, parts):
    with opened(browser, pack.path / "index.html", PHONE) as tab:
        before, box = picture(tab), tab.locator("canvas").bounding_box()
        touch = tab.context.new_cdp_session(tab)
        for kind, places in (("touchStart", [100]), ("touchMove", [140]), ("touchMove", [180]), ("touchEnd", [])):
            points = [{"x": x, "y": box["y"] + box["height"] / 2} for x in places]
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        assert change(before, picture(tab)) > 0.01
        assert card(tab).count() == 0
        tab.get_by_role("combobox").select_option("front")
        tab.touchscreen.tap(box["width"] / 2 + 80, box["y"] + box["height"] / 2 + 25)
        assert card(tab).get_attribute("id") == parts["C plate"]["number"]
        tab.get_by_role("button", name="Close the details").tap()
        for link in tab.locator(".tabs a").all():
            link.tap()
            assert tab.evaluate("document.documentElement.scrollWidth") == PHONE["viewport"]["width"]


def test_without_webgl_the_tables_work_and_every_link_has_its_file(browser, pack, parts):
    number = parts["C plate"]["number"]
    with opened(browser, pack.path / "index.html", script=NO_WEBGL, fragment=f"#{number}") as tab:
        assert "WebGL" in tab.inner_text(".notice")
        card(tab).get_by_text("Inner corner of a C plate").click()
        assert "Winkler" in tab.inner_text(".check[open]")
        links = tab.locator("a:not([href^='#'])").evaluate_all("all => all.map(a => a.getAttribute('href'))")
        sheets = tab.locator("article [href*='#page=']").evaluate_all(
            "all => all.map(a => [a.closest('article').id, Number(a.hash.split('=')[1])])"
        )
    assert {link.partition("#")[0] for link in links} == set(pack.files) - {"index.html"}
    assert all((pack.path / link.partition("#")[0]).is_file() for link in links)
    book = PdfReader(pack.path / "drawings.pdf")
    starts = {mark.title.split()[0]: book.get_destination_page_number(mark) + 1 for mark in book.outline}
    assert dict(sheets) == {part["number"]: starts[part["number"]] for part in parts.values() if "drawing" in part}


def test_without_scripts_the_tables_follow_one_another(browser, pack):
    with browser.new_context(java_script_enabled=False) as context:
        tab = context.new_page()
        tab.goto((pack.path / "index.html").as_uri())
        assert tab.locator(".sections > section:visible").count() == 5
        assert f"{pack.design.totals.cost:,}" in tab.inner_text("#cost")
