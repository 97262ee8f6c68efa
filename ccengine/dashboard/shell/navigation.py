"""The pages, and how they are grouped."""

from copy import copy
from functools import cache
from pathlib import Path
from typing import NamedTuple, NoReturn

import streamlit as st
from streamlit.navigation.page import Page

from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load, visit

_PACKAGE = Path(__file__).resolve().parents[2]
APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
"""Where app.py lies: inside the package once installed, beside it in a checkout."""

LANDING = "start"


class Entry(NamedTuple):
    group: str
    title: str
    follows_sliders: bool = True
    has_own_users: bool = False


PAGES = {
    "start": Entry("", "Start here", follows_sliders=False),
    "overview": Entry("For newcomers", "Overview"),
    "race": Entry("For newcomers", "Delivery race"),
    "living": Entry("For newcomers", "Living network", has_own_users=True),
    "antennas": Entry("For a class", "Antennas"),
    "elevation": Entry("For a class", "Elevation windows"),
    "transmissions": Entry("For a class", "Transmissions"),
    "dof": Entry("For a class", "Degrees of freedom"),
    "rate": Entry("For a class", "Symmetric rate"),
    "practise": Entry("For a class", "Practise"),
    "class": Entry("For a class", "Live class", follows_sliders=False),
    "paper": Entry("For researchers", "The paper, recomputed", follows_sliders=False),
    "schemes": Entry("For researchers", "Schemes"),
    "tradeoffs": Entry("For researchers", "Trade-offs"),
    "optimal": Entry("For researchers", "The best schedule"),
}
"""By URL path, which is also the name of the script in pages/."""


def navigation() -> tuple[str, Page]:
    """Draw the menu, and return the chosen page."""
    groups: dict[str, list[Page]] = {}
    for name, entry in PAGES.items():
        groups.setdefault(entry.group, []).append(_page(name))
    chosen = st.navigation(groups, position="top")
    return chosen.url_path or LANDING, chosen


def go_to(page: str, scenario: Scenario | None = None, **view: object) -> NoReturn:
    """Open a page, with a scenario and view keys if they are given. Not for use in a callback."""
    state = visit()
    load(scenario or state.scenario)
    if view:
        state.views[page] = {key: str(value) for key, value in view.items()}
    st.switch_page(_page(page))


def link_to_next(name: str) -> None:
    """The way on, for a phone above all, where the menu is folded away."""
    names = list(PAGES)
    if name not in (LANDING, names[-1]):
        onward = names[names.index(name) + 1]
        label = f"Next page: {PAGES[onward].title}"
        st.page_link(_page(onward), label=label, icon=":material/arrow_forward:", icon_position="right")


def _page(name: str) -> Page:
    """A copy, since a run marks the page that it has chosen. Making them all anew takes a sixth of a quick run."""
    return copy(_model_page(name))


@cache
def _model_page(name: str) -> Page:
    script = APP_FOLDER / "pages" / f"{name}.py"
    return st.Page(script, title=PAGES[name].title, url_path=name, default=name == LANDING)
