"""Every page on a projector in the light and on a phone in the dark. No page makes an outside request."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from ccengine.dashboard.shell.navigation import PAGES
from tests.browser.harness import PHONE, PROJECTOR

MAIN_PICTURE = ".player .stage, .js-plotly-plot, .cc-network, .cc-grid, [data-main-picture]"

# The widest that anything reaches, leaving aside what scrolls or is clipped inside its own box.
RIGHT_EDGE = """() => {
    const reach = (node) => {
        const right = node.getBoundingClientRect().right;
        if (getComputedStyle(node).overflowX !== "visible") return right;
        return Math.max(right, ...[...node.children, ...(node.shadowRoot?.children ?? [])].map(reach));
    };
    return reach(document.querySelector('[data-testid="stMainBlockContainer"]'));
}"""


def assert_accessible(page):
    """axe-core finds nothing, but for the markup of Streamlit's own menu on a phone."""
    rules = Axe().run(page).response["violations"]
    found = [
        (rule["id"], node["html"][:200], node["failureSummary"][:250])
        for rule in rules
        for node in rule["nodes"]
    ]
    ours = [
        fault for fault in found if fault[0] not in ("list", "listitem") or "stSidebarNav" not in fault[1]
    ]
    assert not ours, "\n".join(map(str, ours))


def link(name):
    return "" if name == "start" else name


@pytest.mark.parametrize("name", PAGES)
def test_projector(visit, name):
    page = visit(link(name), PROJECTOR, reduced_motion="reduce")
    box = page.locator(MAIN_PICTURE).first.bounding_box()
    assert box["y"] + box["height"] <= PROJECTOR["height"]
    assert page.locator('.player[data-playing="true"]').count() == 0
    assert_accessible(page)


@pytest.mark.parametrize("name", PAGES)
def test_phone(visit, name):
    page = visit(link(name), PHONE, color_scheme="dark", has_touch=True, reduced_motion="reduce")
    assert page.evaluate(RIGHT_EDGE) <= PHONE["width"]
    drag_modes = page.locator(".js-plotly-plot").evaluate_all(
        "plots => plots.map((plot) => plot.layout.dragmode)"
    )
    assert not any(drag_modes)
    assert_accessible(page)
