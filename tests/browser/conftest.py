import json
import os
from functools import cache

import pytest

from tests.browser.harness import PATIENCE_MS, PROJECTOR, chromium, find_chromium, serve, settle

# Streamlit stores whether the sidebar is open, and the next test shares the storage.
FORGET = "() => location.protocol === 'http:' && localStorage.clear()"


@pytest.fixture(scope="session")
def browser():
    if not find_chromium():
        reason = "no Chromium: put chromium on PATH, or set CHROMIUM to a Chrome or Chromium program"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def server(browser):
    with serve() as running:
        yield running


@pytest.fixture(scope="session")
def context_for(browser):
    """Pages share a browser's cache, which saves seconds. Each is still a session of its own."""
    return cache(lambda settings: browser.new_context(**json.loads(settings)))


@pytest.fixture
def visit(context_for, server):
    """Open a link in a new visitor's browser. The test fails on a script error or an outside request."""
    pages, faults = [], []

    def open_link(link, viewport=PROJECTOR, at=server, color_scheme=None, reduced_motion=None, **settings):
        def note_request(request):
            if not request.url.startswith((at.url, "data:", "blob:")):
                faults.append(f"outside request: {request.url}")

        pages.append(page := context_for(json.dumps(settings, sort_keys=True)).new_page())
        page.set_default_timeout(PATIENCE_MS)
        page.set_viewport_size(viewport)
        page.emulate_media(color_scheme=color_scheme, reduced_motion=reduced_motion)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", note_request)
        page.goto(f"{at.url}/{link}")
        return settle(page)

    yield open_link
    for page in pages:
        if not page.is_closed():
            page.evaluate(FORGET)
        page.close()
    assert faults == []
