"""Heavy work takes turns, so that one visitor cannot stall the others."""

import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from itertools import count
from math import inf
from time import monotonic

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

TURN_SECONDS = 0.1
_DELAY_PER_SECOND, _LONGEST_DELAY = 5, 5.0
_SAME_JOB_SECONDS = 0.1
_PATIENCE_SECONDS = 0.4


@dataclass
class _Account:
    """A visitor's place in the queue: when their job arrived, put back by the work that they have had."""

    due: float = -inf
    last_served: float = -inf


_queue: list[tuple[float, int]] = []
_light: set[int] = set()
_tickets = count()
_changed = threading.Condition()
_busy = threading.Lock()
_holding = threading.local()


@contextmanager
def light_run() -> Iterator[None]:
    """Heavy turns let this thread finish first. Threads share one interpreter, so it costs them nothing."""
    _light.add(threading.get_ident())
    try:
        yield
    finally:
        _step_aside()


@contextmanager
def heavy_turn() -> Iterator[None]:
    """Wait until no other heavy work runs; whoever has had least goes first. Keep a turn to tenths of a second.

    A run that a moved slider has made stale ends here, while it waits or before its next turn.
    """
    if getattr(_holding, "turn", False):
        yield
        return
    account = _account()
    if monotonic() - account.last_served > _SAME_JOB_SECONDS:
        account.due = max(account.due, monotonic())
    was_light = _step_aside()
    _wait_for_turn((account.due, next(_tickets)))
    _holding.turn, began = True, monotonic()
    try:
        yield
    finally:
        _holding.turn, account.last_served = False, monotonic()
        delay = _DELAY_PER_SECOND * (account.last_served - began)
        account.due = min(account.due + delay, account.last_served + _LONGEST_DELAY)
        with _changed:
            if was_light:
                _light.add(threading.get_ident())
            _busy.release()
            _changed.notify_all()


@contextmanager
def in_turns() -> Iterator[Callable[[], None]]:
    """Hold the heavy turn. The function yielded queues anew once the turn has lasted long."""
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


def _step_aside() -> bool:
    """Stop counting this thread as a light run, and say whether it was one."""
    with _changed:
        was_light = threading.get_ident() in _light
        _light.discard(threading.get_ident())
        _changed.notify_all()
    return was_light


def _wait_for_turn(ticket: tuple[float, int]) -> None:
    patient_until = inf

    def take_turn() -> bool:
        nonlocal patient_until
        if min(_queue) != ticket or _busy.locked():
            return False
        patient_until = min(patient_until, monotonic() + _PATIENCE_SECONDS)
        return (not _light or monotonic() > patient_until) and _busy.acquire(blocking=False)

    with _changed:
        _queue.append(ticket)
    try:
        while True:
            with _changed:
                if _changed.wait_for(take_turn, 0.1):
                    return
            _account()
    finally:
        with _changed:
            _queue.remove(ticket)
            _changed.notify_all()


def _account() -> _Account:
    """This also ends a stale run, as any use of the session does."""
    if not get_script_run_ctx(suppress_warning=True):
        return _Account()
    account: _Account = st.session_state.setdefault("heavy-account", _Account())
    return account
