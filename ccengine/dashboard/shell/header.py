"""What stands above every view: its title, the tools, and what has changed unasked."""

from collections.abc import Callable
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ccengine.dashboard.parts.lead import TitlePlace
from ccengine.dashboard.shell.following import following
from ccengine.dashboard.shell.glossary import GLOSSARY
from ccengine.dashboard.shell.navigation import PAGES, Entry
from ccengine.dashboard.shell.scripts import load_scripts
from ccengine.dashboard.shell.share import draw_share, share_label
from ccengine.dashboard.shell.teaching import draw_class_bar
from ccengine.dashboard.state.actions import on_change, showing
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import visit
from ccengine.text import counted, plain


def draw_header(query: str | None) -> tuple[TitlePlace, DeltaGenerator]:
    """Draw the header, and return the places that it keeps for the view's question and for a notice."""
    state = visit()
    page = PAGES[state.page]
    with st.container(key="header", gap=None):
        load_scripts(query)
        with st.container(key="tools", horizontal=True, vertical_alignment="center", gap="small"):
            st.html(f'<p class="cc-page-name">{page.title}</p>')
            _popover("Glossary", "glossary", "menu_book", lambda: st.markdown(GLOSSARY))
            if not following():
                _popover(share_label(), "share", "share", draw_share)
                _mode("Paper's notation", "notation", "Show the symbols and indices that the paper uses.")
                _mode("Presenter", "presenter", "Larger type, for a projector.")
        draw_class_bar()
        title = TitlePlace(st.container(key="title"))
        if page.follows_sliders:
            st.html(_scenario_strip(state.scenario, page, with_controls="all" not in state.hidden))
        # Always one element, so that the page below keeps its place and its charts are not mounted anew.
        notice = st.empty()
        show_notices(notice, state.notices)
    return title, notice


def show_notices(place: DeltaGenerator, notices: list[str]) -> None:
    if notices:
        place.info(plain(" ".join(dict.fromkeys(notices))))


def _mode(label: str, name: str, help: str) -> None:
    state = visit()
    shown = showing(name, getattr(state, name))
    st.toggle(label, shown, key=name, on_change=on_change(name, partial(setattr, state, name)), help=help)


def _popover(label: str, key: str, icon: str, draw: Callable[[], object]) -> None:
    popover = st.popover(label, type="tertiary", icon=f":material/{icon}:", key=key, on_change="rerun")
    if popover.open:
        with popover:
            draw()


def _scenario_strip(scenario: Scenario, page: Entry, with_controls: bool) -> str:
    """The scenario in a line, for when the sidebar is closed or hidden."""
    net, design = scenario.net, scenario.design
    facts = f"{net.profiles} profiles · cache {net.gamma} · {counted(net.alpha, 'antenna')}"
    if not page.has_own_users:
        facts = f"{counted(net.users, 'user')} · {facts} · η̂ = {design.eta_hat} · Q = {design.q}"
    facts = facts.replace(" = ", "\u00a0=\u00a0").replace(" ·", "\u00a0·")
    button = '<button data-open-sidebar="1">Sliders</button>' if with_controls else ""
    return f'<div class="cc-strip">{button}<span>{facts}</span></div>'
