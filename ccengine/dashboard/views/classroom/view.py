"""The Live class page. The teacher chooses what it shows, and the phones follow as on any other page."""

from collections.abc import Callable
from typing import NamedTuple

import streamlit as st

from ccengine.dashboard.parts.lead import ask
from ccengine.dashboard.serve.room import FULL, Person
from ccengine.dashboard.state import view
from ccengine.dashboard.state.person import person
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.classroom import lesson, lobby
from ccengine.dashboard.views.classroom.network import view as network


class Exhibit(NamedTuple):
    """One thing that a class does on this page."""

    title: str
    show: Callable[[Scenario, Person], None]
    """Draws the projector's side for a person who teaches, and the phone's for one who is a member."""


EXHIBITS = {
    "join": Exhibit("Join", lobby.show),
    "network": Exhibit("Be the network", network.show),
    "lesson": Exhibit("Lesson", lesson.show),
}
"""By the value of ``view``."""


def show(scenario: Scenario) -> None:
    someone = person()
    if not (someone.teaches or someone.member):
        ask("The class is full")
        st.warning(f"{FULL} Meanwhile, every other page is open to you.")
        return
    titles = {name: exhibit.title for name, exhibit in EXHIBITS.items()}
    chosen = view.tabs(titles) if someone.teaches and len(titles) > 1 else view.option("view", titles)
    EXHIBITS[chosen].show(scenario, someone)
