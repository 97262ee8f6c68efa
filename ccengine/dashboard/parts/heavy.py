"""Heavy work inside the server takes turns, so that only one piece at a time competes with the pages."""

import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

POLL_SECONDS = 0.05

_queue: deque[int] = deque()
_changed = threading.Condition()


@contextmanager
def heavy_turn() -> Iterator[None]:
    """Wait for the heavy work that came earlier. Keep a turn to tenths of a second.

    A run that a moved slider has made stale ends here, while it waits or before its next turn.
    """
    me = threading.get_ident()
    with _changed:
        _queue.append(me)
    try:
        while True:
            end_if_stale()
            with _changed:
                if _changed.wait_for(lambda: _queue[0] == me, POLL_SECONDS):
                    break
        yield
    finally:
        with _changed:
            _queue.remove(me)
            _changed.notify_all()


def end_if_stale() -> None:
    """Streamlit ends a stale run at any use of its session."""
    if get_script_run_ctx(suppress_warning=True):
        st.session_state.get("visit")
