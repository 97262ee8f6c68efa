"""Key press to redraw in Chromium, against bare Streamlit pages: ``python -m benchmarks.redraw``.

A bare page has a line of text and the dashboard's own figure, ready made. One has a single slider. The other
has the six sliders and the menu, which the dashboard cannot do without. All three take their key presses in turn.
"""

import json
import logging
import shutil
import statistics
import tempfile
from pathlib import Path
from urllib.parse import parse_qsl, urlencode

from tests.browser.harness import PROJECTOR, ROOT, STREAMLIT, chromium, serve, settle
from tests.pages.harness import open_app

BARE = """
import json
import streamlit as st

st.set_page_config(layout="wide")
st.title("Bare")
users = st.sidebar.select_slider("Users K", STOPS)
if "framed" in st.query_params:
    for other in range(5):
        st.sidebar.slider(f"Slider {other}", 1, 30, 5)
    menu = {g: [st.Page(lambda: None, title=f"{g}{n}", url_path=f"{g}{n}") for n in range(4)] for g in "abc"}
    st.navigation(menu, position="top").run()
st.markdown(f"{users} users")
with open(f"{users}.json", encoding="utf-8") as figures:
    for figure in json.load(figures):
        st.plotly_chart(figure)
"""
VIEWS = (
    "dof",
    "dof?view=designs",
    "dof?view=compared",
    "tradeoffs",
    "tradeoffs?view=sweep",
    "tradeoffs?view=map",
)
VIEWS += ("tradeoffs?view=cost&optimal=0", "overview", "elevation", "transmissions")
USERS, WARM_UP = (*range(6, 17), *range(18, 31, 2), 35, 40, 45, 50), 3
"""Neighbouring stops of the slider."""

# From the key press to the frame after the page's last change, or its chart's. A table's canvas holds an
# unseen copy for screen readers, which is updated later. A move that changes nothing gives null.
TIMER = """(charts) => { window.timed = new Promise((resolve) => {
    let pressed, painted;
    let quiet = setTimeout(() => (observer.disconnect(), resolve(null)), 3000);
    const main = document.querySelector('[data-testid="stMain"]');
    addEventListener("keydown", () => (pressed = performance.now()), { once: true, capture: true });
    const observer = new MutationObserver((changes) => {
        const seen = ({ target }) =>
            charts ? target.closest?.(".main-svg") : !target.parentElement?.closest("canvas");
        if (!pressed || !changes.some(seen)) return;
        requestAnimationFrame(() => (painted = performance.now()));
        clearTimeout(quiet);
        quiet = setTimeout(() => (observer.disconnect(), resolve(painted - pressed)), 400);
    });
    const shadows = [...main.querySelectorAll("*")].flatMap((element) => element.shadowRoot ?? []);
    for (const root of [main, ...shadows]) {
        observer.observe(root, { subtree: true, childList: true, characterData: true });
    }
}); }"""


def record_figures(folder, page, query):
    """Save the view's figures for each K, and return how many it has."""
    for users in USERS:
        app = open_app(page, **query, K=users)
        figures = [json.loads(chart.proto.spec) for chart in app.get("plotly_chart")]
        Path(folder, f"{users}.json").write_text(json.dumps(figures), encoding="utf-8")
    return len(figures)


def redraw_ms(browser, urls, charts):
    times = {browser.new_page(viewport=PROJECTOR, reduced_motion="reduce"): [] for _ in urls}
    for page, url in zip(times, urls, strict=True):
        page.goto(url)
        settle(page).get_by_role("slider", name="Users K").focus()
    for _ in USERS[1:]:
        for page, own in times.items():
            page.evaluate(TIMER, charts)
            page.keyboard.press("ArrowRight")
            own.append(page.evaluate("window.timed"))
    for page in times:
        page.close()
    return [statistics.median(filter(None, own[WARM_UP:])) for own in times.values()]


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        Path(folder, "app.py").write_text(BARE.replace("STOPS", str(USERS)), encoding="utf-8")
        shutil.copytree(ROOT / ".streamlit", Path(folder, ".streamlit"))
        print(f"{'':30}charts    ours   bare, one slider  six sliders, menu")
        with serve(STREAMLIT, cwd=folder) as bare, serve() as dashboard:
            for link in VIEWS:
                page, _, own = link.partition("?")
                query = dict(parse_qsl(own), P=5, t=1, alpha=8)
                charts = record_figures(folder, page, query)
                urls = [f"{dashboard.url}/{page}?{urlencode(query)}&K={USERS[0]}"]
                ours, *others = redraw_ms(browser, [*urls, bare.url, f"{bare.url}/?framed=1"], charts)
                cells = (f"{other:6.0f} ms {ours / other:5.2f} ×" for other in others)
                print(f"{link:32}{charts:2}{ours:7.0f} ms", *cells, sep="  ", flush=True)
