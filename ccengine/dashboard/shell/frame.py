"""What surrounds a page in every run."""

import gc
import os
import runpy
from collections.abc import Callable
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any, Literal

import streamlit as st
from threadpoolctl import threadpool_limits

from ccengine import LimitExceeded
from ccengine.dashboard.compute.workers import WorkerStopped, start_workers
from ccengine.dashboard.serve.addresses import JOIN_URL_VARIABLE
from ccengine.dashboard.shell.glossary import GLOSSARY
from ccengine.dashboard.shell.navigation import APP_FOLDER, LANDING, PAGES, Entry, link_to_next, navigation
from ccengine.dashboard.shell.share import draw_share
from ccengine.dashboard.shell.sidebar import draw_sidebar
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.view import showing
from ccengine.dashboard.state.visit import arrive, visit
from ccengine.text import counted, plain

_HERE = Path(__file__).parent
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
    arrive(name)
    draw_sidebar()
    _draw_header(name)
    token = _framed.set(True)
    try:
        page.run()
    except LimitExceeded as error:
        st.warning(plain(f"This view is past a limit of the engine. {error}"))
    except WorkerStopped as error:
        st.warning(str(error))
    finally:
        _framed.reset(token)
    link_to_next(name)
    # Set last: a run that is cut short may never reach the browser.
    st.session_state["configured"] = name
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


def _configure(name: str) -> None:
    st.session_state.pop("configured", None)
    sidebar: Literal["collapsed", "auto"] = "collapsed" if name == LANDING else "auto"
    st.set_page_config(f"{PAGES[name].title} · ccengine", _ICON, layout="wide", initial_sidebar_state=sidebar)


def _draw_header(name: str) -> None:
    state = visit()

    def set_presenter() -> None:
        state.presenter = st.session_state["presenter"]

    with st.container(key="header", gap=None):
        _page_script()(key="page-script", data={"presenter": state.presenter})
        with st.container(horizontal=True, vertical_alignment="center", gap="small"):
            st.title(PAGES[name].title, anchor=False)
            _popover("Glossary", "glossary", "menu_book", lambda: st.markdown(GLOSSARY))
            _popover("Join" if JOIN_URL_VARIABLE in os.environ else "Share", "share", "share", draw_share)
            shown = showing("presenter", state.presenter)
            st.toggle(
                "Presenter",
                shown,
                key="presenter",
                on_change=set_presenter,
                help="Larger type, for a projector.",
            )
        if PAGES[name].follows_sliders:
            st.html(_scenario_strip(state.scenario, PAGES[name], with_controls="all" not in state.hidden))
        # Always one element, so that the page below keeps its place and its charts are not mounted anew.
        notice = st.empty()
        if state.notices:
            notice.info(plain(" ".join(dict.fromkeys(state.notices))))
            state.notices.clear()


def _popover(label: str, key: str, icon: str, draw: Callable[[], object]) -> None:
    popover = st.popover(label, type="tertiary", icon=f":material/{icon}:", key=key, on_change="rerun")
    if popover.open:
        with popover:
            draw()


def _scenario_strip(scenario: Scenario, page: Entry, with_controls: bool) -> str:
    """The scenario in a line, for when the sidebar is closed or hidden."""
    net, design = scenario.net, scenario.design
    facts = f"{net.profiles} profiles · cache {net.gamma} · {counted(net.alpha, 'beam')}"
    if not page.has_own_users:
        facts = f"{counted(net.users, 'user')} · {facts} · η̂ = {design.eta_hat} · Q = {design.q}"
    facts = facts.replace(" = ", "\u00a0=\u00a0").replace(" ·", "\u00a0·")
    button = '<button data-open-sidebar="1">Sliders</button>' * with_controls
    return f'<div class="cc-strip">{button}<span>{facts}</span></div>'


@cache
def _page_script() -> Any:
    css, script = ((_HERE / name).read_text("utf-8") for name in ("page.css", "page.js"))
    return st.components.v2.component("page_script", css=css, js=script, isolate_styles=False)


@cache
def _limit_blas_threads() -> None:
    """The matrices are small, and the cores are shared by the whole class."""
    threadpool_limits(1)


@cache
def _freeze_what_is_loaded(page: str) -> None:
    """Once for each page: a full collection that also walked its libraries would stall everyone for 0.1 s."""
    gc.freeze()
