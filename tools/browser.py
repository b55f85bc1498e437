"""Headless Chromium, from PATH, for the page's tests and picture."""

import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)
PROGRAM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")


@contextmanager
def chromium():
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=PROGRAM, args=_FLAGS) as browser:
        yield browser
