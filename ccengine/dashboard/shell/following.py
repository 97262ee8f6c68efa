"""A phone on /class shows the teacher's page there. Its address stays, so Back and reload stay simple."""

from contextlib import nullcontext
from dataclasses import dataclass
from functools import cache
from types import CodeType

import streamlit as st

from ccengine.dashboard.parts.first_screen import as_one_of
from ccengine.dashboard.serve.crowd import Crowd
from ccengine.dashboard.serve.room import Person
from ccengine.dashboard.shell.navigation import APP_FOLDER
from ccengine.dashboard.state.leading import Leading, Place
from ccengine.dashboard.state.visit import Visit, visit

CLASS_PAGE = "class"
PERSONAL_KEYS = ("answer", "reveal", "tally", "sheet", "code", "lesson")
"""URL keys that hold one person's own work, and so do not travel from the teacher to the phones."""


@dataclass
class Following:
    """One tab's, for as long as it is on /class."""

    hidden_before: tuple[str, ...]
    move: int = -1
    """The number of the teacher's move that it shows."""
    place: Place | None = None
    crowd: Crowd | None = None
    """In a run that a move has caused, all who draw it."""
    may_move: bool = True
    """The browser says when, since only it knows whether an answer is being typed."""


def following() -> Following | None:
    found: Following | None = st.session_state.get("following")
    return found


def follow(someone: Person) -> None:
    """Start a run of a phone on /class."""
    state = visit()
    tab: Following = st.session_state.setdefault("following", Following(state.hidden))
    state.url_held, state.hidden = True, ("all",)
    state.recent.clear()
    tab.crowd = None
    if not tab.may_move:
        return
    with someone.room.lock:
        leading = someone.room.activity(Leading)
        move, place, tab.crowd = leading.moves, leading.place, leading.crowd
    if place is None:
        state.turn_to(CLASS_PAGE)
    elif place != tab.place:
        _take_over(state, place, tab.place)
    tab.move, tab.place, tab.may_move = move, place, False


def allow_move(_: object = None) -> None:
    if tab := following():
        tab.may_move = True


def stop_following() -> None:
    if tab := following():
        state = visit()
        state.url_held, state.hidden = False, tab.hidden_before
        del st.session_state["following"]


def own_place() -> Place:
    """This tab's place, as phones would show it."""
    state = visit()
    shared = {key: value for key, value in state.view.items() if key not in PERSONAL_KEYS}
    return Place(state.page, state.scenario, shared, state.notation)


def draw_followed_page() -> None:
    """Not by ``runpy``, which threads cannot share."""
    tab = following()
    with as_one_of(tab.crowd) if tab and tab.crowd else nullcontext():
        exec(_script(visit().page), {"__name__": "__page__"})


def _take_over(state: Visit, place: Place, before: Place | None) -> None:
    state.turn_to(place.page)
    own = {key: value for key, value in state.view.items() if key in PERSONAL_KEYS}
    if before is None or before._replace(notation=place.notation) != place:
        own.pop("answer", None)
        own.pop("reveal", None)
    state.scenario, state.notation = place.scenario, place.notation
    state.views[place.page] = place.view | own
    # As from a link: a player then starts at the teacher's step, and not by itself.
    state.unread = set(place.view)


@cache
def _script(page: str) -> CodeType:
    path = APP_FOLDER / "pages" / f"{page}.py"
    return compile(path.read_text("utf-8"), path, "exec")
