"""Key press to redraw in Chromium, against a bare Streamlit page: ``python -m benchmarks.redraw``."""

import shutil
import statistics
import tempfile
from pathlib import Path

from tests.browser.harness import PROJECTOR, ROOT, STREAMLIT, chromium, serve, settle

BARE = """
import plotly.graph_objects as go
import streamlit as st

st.set_page_config(layout="wide")
st.title("Bare")
users = st.sidebar.slider("Users K", 1, 200, 22)
st.markdown(f"{users} users")
if st.query_params["charts"] == "1":
    st.plotly_chart(go.Figure(go.Bar(y=[users, 8, 12, 14])))
"""
VIEWS = {"overview": 0, "transmissions": 0, "dof": 1, "dof?view=designs": 1, "tradeoffs": 1}
"""With their numbers of charts."""

# From the key press to the frame after the page's last change, or its chart's.
TIMER = """(charts) => { window.timed = new Promise((resolve) => {
    let pressed, painted, quiet;
    const main = document.querySelector('[data-testid="stMain"]');
    addEventListener("keydown", () => (pressed = performance.now()), { once: true, capture: true });
    const observer = new MutationObserver((changes) => {
        const inChart = (change) => change.target.closest?.(".main-svg");
        if (!pressed || (charts && !changes.some(inChart))) return;
        requestAnimationFrame(() => (painted = performance.now()));
        clearTimeout(quiet);
        quiet = setTimeout(() => (observer.disconnect(), resolve(painted - pressed)), 500);
    });
    observer.observe(main, { subtree: true, childList: true, characterData: true });
}); }"""


def redraw_ms(browser, url, charts):
    page = browser.new_page(viewport=PROJECTOR)
    page.goto(url)
    slider, times = settle(page).get_by_role("slider", name="Users K"), []
    slider.focus()
    for _ in range(15):
        page.evaluate(TIMER, charts)
        page.keyboard.press("ArrowRight")
        times.append(page.evaluate("window.timed"))
    page.close()
    return statistics.median(times)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        Path(folder, "app.py").write_text(BARE, encoding="utf-8")
        shutil.copytree(ROOT / ".streamlit", Path(folder, ".streamlit"))
        with serve(STREAMLIT, cwd=folder) as server:
            bare = [redraw_ms(browser, f"{server.url}/?charts={charts}", charts) for charts in (0, 1)]
        print(f"Bare page: {bare[0]:.0f} ms with no chart, {bare[1]:.0f} ms with one")
        with serve() as server:
            for link, charts in VIEWS.items():
                url = f"{server.url}/{link}{'&' if '?' in link else '?'}K=22&P=5&t=1&alpha=8"
                ours = redraw_ms(browser, url, charts)
                print(f"{link:20}{charts} charts {ours:5.0f} ms {ours / bare[charts]:5.2f} × bare")
