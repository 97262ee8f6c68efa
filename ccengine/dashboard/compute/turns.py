"""Work that is too short to send to a worker, or too bulky, takes turns inside the server."""

import threading
from collections import deque
from collections.abc import Callable
from time import monotonic
from typing import ParamSpec, TypeVar

import streamlit as st

from ccengine.checkpoints import listening
from ccengine.dashboard.serve.insides import in_a_run

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

POLL_SECONDS = 0.05
TURN_SECONDS = 0.05

_queue: deque[int] = deque()
_changed = threading.Condition()


def in_turns(
    function: Callable[Arguments, Result], *arguments: Arguments.args, **named: Arguments.kwargs
) -> Result:
    """Call ``function``. Once it has had a turn's time, each ``checkpoint`` waits for those who came earlier.

    So quick work never waits, and only one long piece at a time competes with the pages. A run that a moved
    slider has made stale ends at a checkpoint.
    """
    me, began = threading.get_ident(), monotonic()

    def give_way(_draft: object) -> None:
        nonlocal began
        if monotonic() - began >= TURN_SECONDS:
            _leave_queue(me)
            _wait_for_turn(me)
            began = monotonic()

    try:
        with listening(give_way):
            return function(*arguments, **named)
    finally:
        _leave_queue(me)


def end_if_stale() -> None:
    """Streamlit ends a stale run at any use of its session."""
    if in_a_run():
        st.session_state.get("visit")


def _wait_for_turn(me: int) -> None:
    with _changed:
        _queue.append(me)
    while True:
        end_if_stale()
        with _changed:
            if _changed.wait_for(lambda: _queue[0] == me, POLL_SECONDS):
                return


def _leave_queue(me: int) -> None:
    with _changed:
        if me in _queue:
            _queue.remove(me)
            _changed.notify_all()
