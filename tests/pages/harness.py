"""Run pages without a browser."""

import contextlib
import io
from fractions import Fraction
from pathlib import Path
from unittest import mock

from streamlit.components.v2.component_manager import BidiComponentManager
from streamlit.testing.v1 import AppTest

from ccengine.dashboard.state import actions, view

APP = Path(__file__).parents[2] / "app.py"

EXTREMES = {
    "smallest": {"K": 1, "P": 2, "t": 1, "alpha": 1},
    "two users": {"K": 2, "P": 30, "t": 29, "alpha": 64},
    "largest": {"K": 200, "P": 30, "t": 15, "alpha": 64, "spread": "random"},
    "largest B": {"K": 200, "P": 30, "t": 14, "alpha": 62, "eta_hat": 7, "Q": 23, "efficient": 1},
    "one antenna": {"K": 200, "P": 30, "t": 1, "alpha": 1},
    "one profile": {"sizes": "0,200", "t": 1, "alpha": 64, "eta_hat": 1},
}


def open_app(page="overview", **query):
    """Open a page by its link, and fail on any exception."""
    app = AppTest.from_file(str(APP), default_timeout=120)
    app.query_params.update({key: str(value) for key, value in query.items()})
    if page != "start":
        app.switch_page(f"pages/{page}.py")
    return rerun(app)


def rerun(app_or_widget):
    # A new AppTest spends 0.3 s looking through every installed package for components. Ours are inline.
    with mock.patch.object(BidiComponentManager, "discover_and_register_components"):
        app = app_or_widget.run()
    assert not app.exception, "\n".join([app.exception[0].message, *app.exception[0].stack_trace])
    # In a browser the outbox takes these buttons' clicks, so one without a listener would be dead.
    counted = {button.key for button in app.button if (button.key or "").startswith("press-")}
    assert not counted or counted <= app.session_state["ledger"].listeners.keys()
    return app


def url(app):
    return {key: value[-1] if isinstance(value, list) else value for key, value in app.query_params.items()}


def words(app):
    """All the text of the page, with Markdown's escapes undone."""
    kinds = (
        "title",
        "header",
        "subheader",
        "markdown",
        "caption",
        "info",
        "warning",
        "error",
        "success",
        "toast",
    )
    texts = [element.value for kind in kinds for element in getattr(app, kind)]
    texts += [element.proto.body for element in app.get("html")]
    return "\n".join(texts).replace("\\", "").replace("\u2060", "").replace("\u00a0", " ")


def run_shown_code(app):
    """Run the script of "Show the code" (open the page with code=1), and return what it prints."""
    (script,) = [block.value for block in app.code if block.language == "python"]
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        exec(script, {})
    return printed.getvalue()


def view_names(page):
    """The URL values of a page's views, or [None] if it has one view."""
    with mock.patch.object(view, "tabs", wraps=view.tabs) as tabs:
        open_app(page)
    return list(tabs.call_args.args[0]) if tabs.called else [None]


def slide(app, **values):
    """Bring the sidebar's sliders to values, by their URL keys: a drag, and then single steps."""
    for key, value in values.items():
        nearest = min(
            app.select_slider(key=key).options, key=lambda option: abs(Fraction(option) - Fraction(value))
        )
        rerun(app.select_slider(key=key).set_value(nearest))
        if missing := Fraction(value) - Fraction(nearest):
            post(app, f"{key}-{'more' if missing > 0 else 'less'}", *[None] * abs(int(missing)))
    return app


def sliders(app):
    """Where the sidebar's sliders stand, by their URL keys."""
    return {slider.key: Fraction(slider.value) for slider in app.sidebar.select_slider}


def post(app, name, *values):
    """Send values as the browser's outbox does, all in one request. A touchable scene's name is scene-page-key."""
    book = app.session_state["ledger"]
    messages = [
        {"number": number, "name": name, "value": value}
        for number, value in enumerate(values, book.heard + 1)
    ]
    with mock.patch.object(actions, "_outbox", return_value={"session": book.session, "messages": messages}):
        return rerun(app)
