"""Every page on a projector in the light and on a phone in the dark. No page makes an outside request."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from ccengine.dashboard.shell.navigation import PAGES
from tests.browser.harness import PHONE, PROJECTOR

MAIN_PICTURE = ".player .stage, .touchable .stage, .js-plotly-plot, .cc-network, .cc-grid, .cc-groups"

# The widest that anything reaches, leaving aside what scrolls or is clipped inside its own box.
RIGHT_EDGE = """() => {
    const reach = (node) => {
        const right = node.getBoundingClientRect().right;
        if (getComputedStyle(node).overflowX !== "visible") return right;
        return Math.max(right, ...[...node.children, ...(node.shadowRoot?.children ?? [])].map(reach));
    };
    return reach(document.querySelector('[data-testid="stMainBlockContainer"]'));
}"""
IN_MENU = """node => !!node.closest('[data-testid="stSidebarNav"]')"""


def assert_accessible(page):
    """axe-core finds nothing, but for the markup of Streamlit's own menu on a phone."""
    found = [
        (rule["id"], node["html"][:200], node["failureSummary"][:250])
        for rule in Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
        for node in rule["nodes"]
        if not (rule["id"].startswith("list") and page.locator(node["target"][0]).evaluate(IN_MENU))
    ]
    assert not found, "\n".join(map(str, found))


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
    assert page.locator(".stApp").evaluate("app => getComputedStyle(app).colorScheme") == "dark"
    assert page.evaluate(RIGHT_EDGE) <= PHONE["width"]
    assert_accessible(page)


def test_a_swipe_on_a_chart_scrolls_the_page_and_a_tap_loads_a_design(visit):
    page = visit("dof?view=designs", PHONE | {"height": 600}, has_touch=True, is_mobile=True)
    box = page.locator(".nsewdrag").bounding_box()
    x, y = box["x"] + box["width"] / 2, min(box["y"] + box["height"] / 2, 560)
    device = page.context.new_cdp_session(page)
    for kind, moved in [("touchStart", 0), *(("touchMove", dy) for dy in range(20, 160, 20))]:
        device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y - moved}]})
    device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    page.wait_for_function("document.querySelector('.stMain').scrollTop > 40", timeout=10_000)
    page.wait_for_timeout(1_000)  # A tap during the fling would only stop it.
    page.locator(".barlayer .point path").first.tap(force=True)
    page.wait_for_url("**eta_hat=1&Q=2*")
