"""A page's own controls. Each keeps its value under a URL key, so that a link restores the view.

A stored value may come from a broken link, or may no longer fit the scenario. Every reader here returns a
valid one.
"""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from ccengine.dashboard.state import actions
from ccengine.dashboard.state.actions import showing as showing
from ccengine.dashboard.state.links import LinkReader
from ccengine.dashboard.state.visit import visit, write_url
from ccengine.text import plain

Value = TypeVar("Value")


def get(key: str, default: str = "") -> str:
    """The stored text, unchecked."""
    state = visit()
    state.asked.add(key)
    return state.view.get(key, default)


def put(key: str, value: object) -> None:
    """Store a value, or forget it if it is ``None``."""
    state = visit()
    text = None if value is None else str(int(value) if isinstance(value, bool) else value)
    if text != state.view.get(key):
        state.store(key, text)
        write_url()


def notation() -> bool:
    """Whether the visitor has asked for the paper's own symbols."""
    return visit().notation


def number(key: str, low: int, high: int, default: int) -> int:
    """A whole number of any size, without a widget."""
    return _read(key, lambda link: link.number(key, low, high), min(max(default, low), high))


def option(key: str, options: Mapping[str, object], default: str | None = None) -> str:
    """One of the keys of ``options``, without a widget."""
    fallback = default if default is not None and default in options else next(iter(options))
    return _read(key, lambda link: link.choice(key, options), fallback)


def slider(label: str, key: str, low: int, high: int, default: int, *, help: str, **more: Any) -> int:
    return bounded_slider(
        label, _widget(key), low, high, number(key, low, high, default), _store(key), help, **more
    )


def number_box(label: str, key: str, low: int, high: int, default: int, *, help: str, **more: Any) -> int:
    value = showing(_widget(key), number(key, low, high, default), (low, high))
    st.number_input(label, low, high, value, key=_widget(key), on_change=_store(key), help=help, **more)
    return value


def toggle(label: str, key: str, default: bool = False, *, help: str, **more: Any) -> bool:
    value = showing(_widget(key), _read(key, lambda link: link.switch(key), default))
    st.toggle(label, value, key=_widget(key), on_change=_store(key), help=help, **more)
    return value


def select(
    label: str, key: str, options: Mapping[str, str], default: str | None = None, *, help: str, **more: Any
) -> str:
    """A drop-down list. ``options`` maps each URL value to its label."""
    value = showing(_widget(key), option(key, options, default), list(options.items()))
    st.selectbox(
        label,
        options,
        list(options).index(value),
        format_func=_labels(options),
        key=_widget(key),
        on_change=_store(key),
        help=help,
        **more,
    )
    return value


def segments(
    label: str, key: str, options: Mapping[str, str], default: str | None = None, **more: Any
) -> str:
    """A row of buttons, of which one is on."""
    value = showing(_widget(key), option(key, options, default), list(options.items()))
    st.segmented_control(
        label,
        options,
        format_func=_labels(options),
        default=value,
        required=True,
        key=_widget(key),
        on_change=_store(key),
        **more,
    )
    return value


def tabs(options: Mapping[str, str], default: str | None = None) -> str:
    """The views of a page, under the key ``view``. Only the chosen one is computed."""
    return segments("View", "view", options, default, label_visibility="collapsed")


def counted_button(label: str, key: str, on_press: Callable[[], None], **more: Any) -> None:
    """A button of which every press counts, however fast. ``on_press`` should read the state when it is called."""
    # In a browser shell/outbox.js carries the presses: Streamlit would merge those that wait together.
    actions.listen(f"press-{key}", lambda _: on_press())
    st.button(label, key=f"press-{key}", on_click=on_press, **more)


def bounded_slider(
    label: str,
    key: str,
    low: int,
    high: int,
    value: int,
    on_change: Callable[[], None],
    help: str,
    **more: Any,
) -> int:
    """A slider that shows ``value``. Streamlit refuses a slider of one value, so that is drawn disabled."""
    if low == high:
        more["disabled"] = True
    st.slider(
        label,
        low - (low == high),
        high,
        showing(key, value, (low, high)),
        key=key,
        on_change=on_change,
        help=help,
        **more,
    )
    return value


def _widget(key: str) -> str:
    return f"{visit().page}-{key}"


def _labels(options: Mapping[str, str]) -> Callable[[str], str]:
    return lambda value: options.get(value, value)


def _store(key: str) -> Callable[[], None]:
    return actions.on_change(_widget(key), partial(put, key))


def _read(key: str, read: Callable[[LinkReader], Value | None], default: Value) -> Value:
    state = visit()
    link = LinkReader(state.view)
    value = read(link)
    if link.changes:
        put(key, value)
        if key in state.unread:
            st.toast(plain(f"In this link, {link.changes[0]}"), duration="long")
    state.unread.discard(key)
    state.asked.add(key)
    return default if value is None else value
