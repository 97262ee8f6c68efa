"""One visitor's choices. They live in the session, and the URL is kept equal to them."""

from collections import deque
from dataclasses import dataclass, field
from urllib.parse import urlencode

import streamlit as st

from ccengine.dashboard.serve.insides import came_by_back_or_forward
from ccengine.dashboard.state.links import SCENARIO_KEYS, LinkReader, from_query, to_query
from ccengine.dashboard.state.scenario import START, Scenario

HIDEABLE = ("all", "presets", "K", "P", "t", "alpha", "eta_hat", "Q", "sizes", "more")
_MODE_KEYS = ("present", "hide")
_MAX_VIEW_KEYS, _MAX_VALUE = 40, 4_000


@dataclass
class Visit:
    scenario: Scenario = START
    page: str = ""
    views: dict[str, dict[str, str]] = field(default_factory=dict)
    """Each page's own URL keys."""
    presenter: bool = False
    hidden: tuple[str, ...] = ()
    notices: list[str] = field(default_factory=list)
    """What changed without being asked for, as plain text. Shown once."""
    unread: set[str] = field(default_factory=set)
    """View keys that came from a link and that no control has checked yet."""
    recent: deque[dict[str, str]] = field(default_factory=lambda: deque(maxlen=20))
    """The last URLs. A browser that has not yet heard of a change sends one of these back."""

    @property
    def view(self) -> dict[str, str]:
        return self.views.setdefault(self.page, {})

    def query(self) -> dict[str, str]:
        modes = {"present": "1" * self.presenter, "hide": ",".join(self.hidden)}
        return to_query(self.scenario) | self.view | {key: value for key, value in modes.items() if value}


def visit() -> Visit:
    if "visit" not in st.session_state:
        st.session_state["visit"] = Visit()
    found: Visit = st.session_state["visit"]
    return found


def arrive(page: str) -> None:
    """Start a run: take over a link if one was opened, then write the URL."""
    state, query = visit(), st.query_params.to_dict()
    state.page = page
    if query and (came_by_back_or_forward() or query not in state.recent):
        state.recent.append(query)
        _open_link(state, query)
    write_url()


def write_url() -> None:
    state = visit()
    query = state.query()
    if not state.recent or state.recent[-1] != query:
        state.recent.append(query)
    if st.query_params.to_dict() != query:
        st.query_params.from_dict(query)


def load(scenario: Scenario) -> None:
    """Move the sliders. Call it from a callback, or follow it with ``st.rerun()`` or ``go_to``."""
    visit().scenario = scenario


def relative_link(page: str, query: dict[str, str]) -> str:
    return f"{page}?{urlencode(query, safe=',')}"


def _open_link(state: Visit, query: dict[str, str]) -> None:
    if any(key in query for key in SCENARIO_KEYS):
        state.scenario, changes = from_query(query)
    else:
        changes = []
    link = LinkReader(query)
    state.presenter = bool(link.switch("present"))
    named = [name for name in query.get("hide", "").split(",") if name]
    state.hidden = tuple(name for name in HIDEABLE if name in named)
    if set(named) - set(HIDEABLE):
        changes.append(f"Some of “hide” was ignored: it takes {', '.join(HIDEABLE)}.")
    others = [
        (key, value[:_MAX_VALUE])
        for key, value in query.items()
        # Streamlit keeps its own embed keys, and refuses to have them written.
        if key.isidentifier()
        and key not in SCENARIO_KEYS + _MODE_KEYS
        and not key.lower().startswith("embed")
    ]
    state.views[state.page] = dict(others[:_MAX_VIEW_KEYS])
    state.unread = set(state.view)
    if changes := changes + link.changes:
        state.notices.append("This link was not quite valid. " + " ".join(changes))
