"""A real server on loopback, and a real Chromium."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

from playwright.sync_api import expect, sync_playwright

# A wait only ends the test of a page that is broken, so it can be long enough for a busy machine.
PATIENCE_MS = 60_000
expect.set_options(timeout=PATIENCE_MS)

ROOT = Path(__file__).parents[2]
PROJECTOR = {"width": 1280, "height": 720}
PHONE = {"width": 390, "height": 844}
STREAMLIT = (sys.executable, "-m", "streamlit", "run", "app.py")
LAUNCHER = (sys.executable, "-m", "ccengine.dashboard.launcher")

# The headless shell opens a page a quarter sooner.
_BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome")
_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


def find_chromium():
    names = (os.environ.get("CHROMIUM"), *_BROWSERS)
    return next(filter(None, map(shutil.which, filter(None, names))), None)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=find_chromium(), args=[*_QUIET, "--font-render-hinting=none"]
        )
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def serve(command=LAUNCHER, cwd=ROOT, port=0):
    """Start a server, and yield its process, with its address as ``.url`` and its output from ``.output()``."""
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        probe.bind(("127.0.0.1", port))
        port = probe.getsockname()[1]
    flags = ["--server.address", "127.0.0.1", "--server.port", str(port), "--server.headless", "true"]
    with tempfile.TemporaryDirectory() as folder, (path := Path(folder, "log")).open("w") as log:
        server = subprocess.Popen([*command, *flags], cwd=cwd, stdout=log, stderr=subprocess.STDOUT)
        server.url = f"http://127.0.0.1:{port}"
        server.port = port
        server.output = lambda: path.read_text(encoding="utf-8", errors="replace")
        try:
            deadline = time.monotonic() + 90
            while not _listening(port):
                assert server.poll() is None and time.monotonic() < deadline, server.output()
                time.sleep(0.1)
            yield server
        finally:
            server.kill()
            server.wait()


def settle(page):
    """Wait until the script has run and the page is drawn, and fail if it shows an exception."""
    page.wait_for_selector("h1", timeout=90_000)
    page.wait_for_function(
        """() => {
            const busy = document.querySelector('.stApp').dataset.testScriptState !== 'notRunning'
                || document.querySelector('[data-testid="stSkeleton"], [data-stale="true"]');
            window.calmPolls = busy ? 0 : (window.calmPolls ?? 0) + 1;
            return window.calmPolls > 4 && !(window.calmPolls = 0);
        }""",
        polling=80,
        timeout=90_000,
    )
    assert page.locator('[data-testid="stException"]').count() == 0
    return page


def query(page):
    return dict(parse_qsl(urlsplit(page.url).query))


def expect_query(page, **wanted):
    page.wait_for_function(
        """(wanted) => Object.entries(wanted).every(
            ([key, value]) => new URLSearchParams(location.search).get(key) === value)""",
        arg={key: None if value is None else str(value) for key, value in wanted.items()},
    )


def expect_slider(page, name, value):
    expect(page.get_by_role("slider", name=name)).to_have_attribute("aria-valuetext", str(value))


def _listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
