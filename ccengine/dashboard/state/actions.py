"""What the visitor does, each action taken exactly once.

Streamlit's callbacks alone do not give that. A new request can cut a callback short, a session that has just
begun knows no callbacks, and a slow browser sends back values that the server has since replaced.
"""

import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

import streamlit as st

from ccengine.dashboard.state.visit import visit

Value = TypeVar("Value")

OUTBOX = "page-script"
"""The key of the component that carries the browser's messages; see shell/outbox.js."""


@dataclass
class _Widget:
    value: object
    """As last shown or taken."""
    bounds: object = None
    replaced: list[object] = field(default_factory=list)
    """Values that the server has replaced, and that the browser may still send."""


@dataclass
class Ledger:
    session: str = field(default_factory=lambda: secrets.token_hex(4))
    """Messages name it, so that a new session does not repeat what an old one took."""
    heard: int = 0
    """The number of the last message taken."""
    listeners: dict[str, Callable[[Any], None]] = field(default_factory=dict)
    widgets: dict[str, _Widget] = field(default_factory=dict)
    appliers: dict[str, Callable[[Any], None]] = field(default_factory=dict)


def ledger() -> Ledger:
    found: Ledger = st.session_state.setdefault("ledger", Ledger())
    return found


def listen(name: str, take: Callable[[Any], None]) -> None:
    """Give ``take`` each value that the browser sends under ``name``, at the start of a later run."""
    ledger().listeners[name] = take


def showing(key: str, value: Value, bounds: object = None) -> Value:
    """Bring a widget to ``value``, and return that as its default.

    Setting a widget that is already right would make the browser draw it anew, and undo a quick second key press.
    With new ``bounds`` it is a new widget to Streamlit, which would revive the value that was last set.
    """
    widget = ledger().widgets.setdefault(key, _Widget(value, bounds))
    held = st.session_state.get(key, widget.value)
    if held != value or widget.bounds != bounds:
        st.session_state[key] = value
    for old in (held, widget.value):
        if old != value and old not in widget.replaced:
            widget.replaced.append(old)
    widget.value, widget.bounds = value, bounds
    return value


def may_still_send(key: str) -> list[object]:
    """The values that a slow browser may hold for a widget, since it has not confirmed the latest."""
    widget = ledger().widgets.get(key)
    return [widget.value, *widget.replaced] if widget else []


def on_change(key: str, apply: Callable[[Any], None]) -> Callable[[], None]:
    """The callback for a widget that is ``showing`` a value. ``apply`` is given each value that is chosen."""
    book = ledger()
    book.appliers[key] = apply

    def callback() -> None:
        if key in book.widgets and (value := st.session_state[key]) not in book.widgets[key].replaced:
            _take(book, key, value)

    return callback


def take_actions(up_to_date: bool) -> None:
    """At the start of a run, take the messages and the changes that no callback has taken.

    Args:
        up_to_date: Whether the request came with the latest URL.
    """
    book, state = ledger(), visit()
    changes = _changes(book)
    doubtful = {key: value for key, value in changes.items() if value in book.widgets[key].replaced}
    for key in changes.keys() - doubtful.keys():
        _take(book, key, changes[key])
    _take_messages(book)
    if len(doubtful) == 1 and up_to_date and not state.acted:
        # Nothing else can have caused this run, so the visitor did move the control back.
        _take(book, *doubtful.popitem())
    if state.acted:
        for key in book.widgets.keys() - doubtful.keys():
            book.widgets[key].replaced.clear()


def take_early_changes() -> None:
    """After widgets are drawn: take what the browser changed before this session knew them, and start over."""
    book = ledger()
    changes = {key: value for key, value in _changes(book).items() if value not in book.widgets[key].replaced}
    for key, value in changes.items():
        _take(book, key, value)
    if changes:
        st.rerun()


def _changes(book: Ledger) -> dict[str, object]:
    known = {key: book.widgets[key].value for key in book.appliers if key in book.widgets}
    held = {key: st.session_state.get(key, value) for key, value in known.items()}
    return {key: value for key, value in held.items() if value != known[key]}


def _take(book: Ledger, key: str, value: object) -> None:
    with visit().acting():
        book.appliers[key](value)
    book.widgets[key].value = value
    book.widgets[key].replaced.clear()


def _outbox() -> dict[str, Any]:
    return (st.session_state.get(OUTBOX) or {}).get("outbox") or {}


def _take_messages(book: Ledger) -> None:
    outbox = _outbox()
    if outbox.get("session") != book.session:
        return
    for message in outbox["messages"]:
        if message["number"] > book.heard:
            try:
                with visit().acting():
                    if take := book.listeners.get(message["name"]):
                        take(message.get("value"))
            except Exception:  # Else it would fail every run from now on.
                book.heard = message["number"]
                raise
            book.heard = message["number"]
