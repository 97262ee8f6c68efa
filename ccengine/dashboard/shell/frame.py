"""What surrounds a page in every run."""

import gc
import runpy
from contextvars import ContextVar
from functools import cache
from typing import Literal

import streamlit as st
from streamlit.navigation.page import Page
from threadpoolctl import threadpool_limits

from ccengine import LimitExceeded
from ccengine.dashboard.compute.workers import WorkerStopped, start_workers
from ccengine.dashboard.parts.lead import ask, title_place
from ccengine.dashboard.shell.following import draw_followed_page, following
from ccengine.dashboard.shell.header import draw_header, show_notices
from ccengine.dashboard.shell.navigation import APP_FOLDER, LANDING, PAGES, link_to_next, navigation
from ccengine.dashboard.shell.sidebar import draw_sidebar
from ccengine.dashboard.shell.teaching import follows_the_teacher, lead_the_class
from ccengine.dashboard.state.actions import take_actions, take_early_changes
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import arrive, drop_unknown_keys, is_up_to_date, visit
from ccengine.text import plain

# Streamlit would fetch a Material icon from the internet.
_ICON = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect x="2" y="2" width="19" height="19" rx="4" '
    'fill="#2f80d6"/><rect x="11" y="11" width="19" height="19" rx="4" fill="#EE8866" opacity=".85"/></svg>'
)
_framed = ContextVar("framed", default=False)


def run_dashboard() -> None:
    """Draw the navigation and the shared controls, then the chosen page."""
    name, page = navigation()
    if st.session_state.get("configured") != name:
        _configure(name)
    _limit_blas_threads()
    state = visit()
    is_new_session = "drawn" not in st.session_state
    take_actions(is_up_to_date())
    query = None if follows_the_teacher(name) else arrive(name)
    framed = _framed.set(True)
    try:
        draw_sidebar()
        if is_new_session:
            take_early_changes()
        title, notice = draw_header(query)
        title_place.set(title)
        notices, state.notices = state.notices, []
        _run(page)
        if unknown := drop_unknown_keys():
            show_notices(notice, [*notices, unknown])
    finally:
        _framed.reset(framed)
        state.acted = False
    ask(PAGES[state.page].title)
    lead_the_class()
    if not following():
        link_to_next(name)
    if is_new_session:
        take_early_changes()
    # Set last: a run that is cut short may never reach the browser.
    st.session_state.update(configured=name, drawn=True)
    start_workers()
    _freeze_what_is_loaded(name)


def open_page() -> Scenario:
    """The first call of every page.

    If the server's first request is a deep link, Streamlit runs that page without app.py. This runs it.
    """
    if not _framed.get():
        runpy.run_path(str(APP_FOLDER / "app.py"))
        st.stop()
    return visit().scenario


def _run(page: Page) -> None:
    try:
        draw_followed_page() if following() else page.run()
    except LimitExceeded as error:
        st.warning(plain(f"This view is past a limit of the engine. {error}"))
    except WorkerStopped as error:
        st.warning(str(error))


def _configure(name: str) -> None:
    st.session_state.pop("configured", None)
    sidebar: Literal["collapsed", "auto"] = "collapsed" if name == LANDING else "auto"
    st.set_page_config(f"{PAGES[name].title} · ccengine", _ICON, layout="wide", initial_sidebar_state=sidebar)


@cache
def _limit_blas_threads() -> None:
    """The matrices are small, and the cores are shared by the whole class."""
    threadpool_limits(1)


@cache
def _freeze_what_is_loaded(page: str) -> None:
    """Once for each page: a full collection that also walked its libraries would stall everyone for 0.1 s."""
    gc.freeze()
