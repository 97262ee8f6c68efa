"""One visitor's choices. They live in the session, and the URL is kept equal to them."""

import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from urllib.parse import urlencode

import streamlit as st

from ccengine.dashboard.serve.insides import came_by_back_or_forward
from ccengine.dashboard.state.keys import FOLLOWING_KEYS, FREE_TEXT_KEYS, MODE_KEYS, SCENARIO_KEYS, keys_of
from ccengine.dashboard.state.links import LinkReader, from_query, quoted, to_query
from ccengine.dashboard.state.mangled import unmangle
from ccengine.dashboard.state.scenario import START, Scenario

HIDEABLE = ("all", "presets", "K", "P", "t", "alpha", "eta_hat", "Q", "sizes", "more")
_MAX_VIEW_KEYS, _MAX_VALUE = 40, 4_000
_this_thread = threading.local()


@dataclass
class Visit:
    scenario: Scenario = START
    page: str = ""
    views: dict[str, dict[str, str]] = field(default_factory=dict)
    """Each page's own URL keys."""
    presenter: bool = False
    notation: bool = False
    hidden: tuple[str, ...] = ()
    notices: list[str] = field(default_factory=list)
    """What changed without being asked for, as plain text. Shown once."""
    unread: set[str] = field(default_factory=set)
    """View keys that came from a link and that no control has checked yet."""
    asked: set[str] = field(default_factory=set)
    """View keys that some page has read."""
    strange: list[str] = field(default_factory=list)
    """Keys of the last link that no page is known to have."""
    acted: bool = False
    """Whether the request of this run has changed anything."""
    url_held: bool = False
    """While set, the URL is left alone."""
    recent: deque[dict[str, str]] = field(default_factory=lambda: deque(maxlen=20))
    """The last URLs. A browser that has not yet heard of a change sends one of these back."""

    @property
    def view(self) -> dict[str, str]:
        return self.views.setdefault(self.page, {})

    def store(self, key: str, text: str | None) -> None:
        if text is None:
            self.view.pop(key, None)
        else:
            self.view[key] = text
        self.acted = True

    def query(self) -> dict[str, str]:
        modes = {
            "present": self.presenter and "1",
            "notation": self.notation and "1",
            "hide": ",".join(self.hidden),
        }
        return to_query(self.scenario) | self.view | {key: value for key, value in modes.items() if value}

    def turn_to(self, page: str) -> None:
        following = {key: self.view[key] for key in FOLLOWING_KEYS if key in self.view}
        if page != self.page:
            self.page = page
            own = {key: value for key, value in self.view.items() if key not in FOLLOWING_KEYS}
            self.views[page] = own | following

    @contextmanager
    def acting(self) -> Iterator[None]:
        """Writing the URL lets Streamlit end the run, which must not happen halfway through an action."""
        held, self.url_held, self.acted = self.url_held, True, True
        try:
            yield
        finally:
            self.url_held = held


def visit() -> Visit:
    # Any use of the session can end the run. A thread that draws pages serves one session only.
    if not hasattr(_this_thread, "visit"):
        _this_thread.visit = st.session_state.setdefault("visit", Visit())
    found: Visit = _this_thread.visit
    return found


def is_up_to_date() -> bool:
    """Whether the browser had heard of the last change when it asked for this run."""
    recent = visit().recent
    return not recent or st.query_params.to_dict() == recent[-1]


def arrive(page: str) -> str | None:
    """Start a run: take over a link if one was opened, then write the URL.

    Returns:
        In a browser's first run, the query that the page's script is to put in place of the link's. Streamlit
        would add it to the history, and Back would lead to the same view.
    """
    state, query = visit(), st.query_params.to_dict()
    first = not state.page and st.context.url is not None
    state.turn_to(page)
    if query and (came_by_back_or_forward() or query not in state.recent):
        state.recent.append(query)
        pairs = [(key, value) for key in query for value in st.query_params.get_all(key)]
        _open_link(state, pairs)
    if first:
        state.recent.append(state.query())
        return urlencode(state.query())
    write_url()
    return None


def write_url() -> None:
    state = visit()
    if state.url_held:
        return
    query = state.query()
    if not state.recent or state.recent[-1] != query:
        state.recent.append(query)
    if st.query_params.to_dict() != query:
        st.query_params.from_dict(query)


def load(scenario: Scenario) -> None:
    """Move the sliders. Call it from a callback, or follow it with ``st.rerun()`` or ``go_to``."""
    state = visit()
    state.scenario, state.acted = scenario, True


def relative_link(page: str, query: dict[str, str]) -> str:
    return f"{page}?{urlencode(query, safe=',')}"


def drop_unknown_keys() -> str:
    """After a page is drawn: forget the keys of its link that nothing has read, and name them."""
    state = visit()
    unknown = [key for key in state.strange if key not in state.asked]
    state.strange = []
    if not unknown:
        return ""
    for key in unknown:
        state.view.pop(key, None)
    write_url()
    named = ", ".join(map(quoted, unknown[:5])) + (", …" if len(unknown) > 5 else "")
    return f"This page does not know {named} in its link, and ignored that. It knows {', '.join(keys_of(state.page))}."


def _open_link(state: Visit, pairs: list[tuple[str, str]]) -> None:
    known = keys_of(state.page)
    meant = unmangle([(key[:_MAX_VALUE], value[:_MAX_VALUE]) for key, value in pairs], known, FREE_TEXT_KEYS)
    query = dict(meant)
    twice = dict.fromkeys(key for key, value in meant if key in known and value != query[key])
    changes = [f"{key} is given more than once, and the last counts." for key in twice]
    if any(key in query for key in SCENARIO_KEYS):
        state.scenario, mends = from_query(query)
        changes += mends
    link = LinkReader(query)
    state.presenter = bool(link.switch("present"))
    state.notation = bool(link.switch("notation"))
    named = [name for name in query.get("hide", "").split(",") if name]
    state.hidden = tuple(name for name in HIDEABLE if name in named)
    if set(named) - set(HIDEABLE):
        changes.append(f"Some of “hide” was ignored: it takes {', '.join(HIDEABLE)}.")
    state.strange = [key for key in query if key not in known]
    others = [
        (key, value)
        for key, value in query.items()
        if key.isidentifier() and key not in SCENARIO_KEYS + MODE_KEYS
    ]
    state.views[state.page] = dict(others[:_MAX_VIEW_KEYS])
    state.unread = set(state.view)
    if changes := changes + link.changes:
        state.notices.append("This link was not quite valid. " + " ".join(changes))
