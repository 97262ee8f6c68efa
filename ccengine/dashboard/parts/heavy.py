"""Heavy work takes turns, so that one visitor cannot stall the others."""

import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from time import monotonic

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

TURN_SECONDS = 0.1

_queue: deque[object] = deque()
_changed = threading.Condition()
_holding = threading.local()


@contextmanager
def heavy_turn() -> Iterator[None]:
    """Wait until no other heavy work runs; first come, first served. Keep a turn to a few tenths of a second.

    A run that a moved slider has made stale ends here, while it waits or before its next turn.
    """
    if getattr(_holding, "turn", False):
        yield
        return
    ticket = object()
    with _changed:
        _queue.append(ticket)
    try:
        first = False
        while not first:
            _end_if_stale()
            with _changed:
                first = _changed.wait_for(lambda: _queue[0] is ticket, timeout=0.1)
        _holding.turn = True
        yield
    finally:
        _holding.turn = False
        with _changed:
            _queue.remove(ticket)
            _changed.notify_all()


@contextmanager
def in_turns() -> Iterator[Callable[[], None]]:
    """Hold the heavy turn. The function yielded goes to the back of the queue once the turn has lasted long."""
    with ExitStack() as turn:
        turn.enter_context(heavy_turn())
        began = monotonic()

        def pause() -> None:
            nonlocal began
            if monotonic() - began > TURN_SECONDS:
                turn.close()
                turn.enter_context(heavy_turn())
                began = monotonic()

        yield pause


def _end_if_stale() -> None:
    # Streamlit ends a stale run at its next use of the session.
    if get_script_run_ctx(suppress_warning=True):
        st.session_state.get("visit")
