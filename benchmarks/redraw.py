"""Key press to redraw in Chromium, against bare Streamlit pages: ``python -m benchmarks.redraw``.

A bare page has a line of text and the dashboard's own figure, ready made. One has a single slider, and the
other the six that the dashboard needs. All three take their key presses in turn.
"""

import json
import logging
import shutil
import statistics
import tempfile
from pathlib import Path

from tests.browser.harness import PROJECTOR, ROOT, STREAMLIT, chromium, serve, settle
from tests.pages.harness import open_app

BARE = """
import json
import streamlit as st

st.set_page_config(layout="wide")
st.title("Bare")
users = st.sidebar.slider("Users K", 1, 200, 22)
for other in range(1, int(st.query_params["sliders"])):
    st.sidebar.slider(f"Slider {other}", 1, 30, 5)
st.markdown(f"{users} users")
with open(f"{users}.json", encoding="utf-8") as figures:
    for figure in json.load(figures):
        st.plotly_chart(figure)
"""
VIEWS = (
    ("overview", ""),
    ("transmissions", ""),
    ("dof", "compared"),
    ("dof", "designs"),
    ("tradeoffs", "sweep"),
)
USERS, WARM_UP = range(22, 46), 3

# From the key press to the frame after the page's last change, or its chart's. A table's canvas holds an
# unseen copy for screen readers, which is updated later.
TIMER = """(charts) => { window.timed = new Promise((resolve) => {
    let pressed, painted, quiet;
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
    observer.observe(main, { subtree: true, childList: true, characterData: true });
}); }"""


def record_figures(folder, page, view):
    """Save the view's figures for each K, and return how many it has."""
    for users in USERS:
        app = open_app(page, view=view, K=users, P=5, t=1, alpha=8)
        figures = [json.loads(chart.proto.spec) for chart in app.get("plotly_chart")]
        Path(folder, f"{users}.json").write_text(json.dumps(figures), encoding="utf-8")
    return len(figures)


def redraw_ms(browser, urls, charts):
    times = {browser.new_page(viewport=PROJECTOR): [] for _ in urls}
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
    return [statistics.median(own[WARM_UP:]) for own in times.values()]


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        Path(folder, "app.py").write_text(BARE, encoding="utf-8")
        shutil.copytree(ROOT / ".streamlit", Path(folder, ".streamlit"))
        print(f"{'':22}charts    ours   bare, one slider  bare, six sliders")
        with serve(STREAMLIT, cwd=folder) as bare, serve() as dashboard:
            for page, view in VIEWS:
                charts = record_figures(folder, page, view)
                urls = [f"{dashboard.url}/{page}?view={view}&K={USERS[0]}&P=5&t=1&alpha=8"]
                urls += [f"{bare.url}/?sliders={sliders}" for sliders in (1, 6)]
                ours, *others = redraw_ms(browser, urls, charts)
                cells = (f"{other:6.0f} ms {ours / other:5.2f} ×" for other in others)
                print(f"{page:14}{view:10}{charts:2}{ours:7.0f} ms", *cells, sep="  ")
