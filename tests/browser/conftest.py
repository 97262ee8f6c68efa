import os

import pytest

from tests.browser.harness import PROJECTOR, chromium, find_chromium, serve, settle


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


@pytest.fixture
def visit(browser, server):
    """Open a link in a new visitor's browser. The test fails on a script error or an outside request."""
    contexts, faults = [], []

    def open_link(link, viewport=PROJECTOR, at=server, **settings):
        def note_request(request):
            if not request.url.startswith((at.url, "data:", "blob:")):
                faults.append(f"outside request: {request.url}")

        contexts.append(browser.new_context(viewport=viewport, **settings))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", note_request)
        page.goto(f"{at.url}/{link}")
        return settle(page)

    yield open_link
    for context in contexts:
        context.close()
    assert faults == []
