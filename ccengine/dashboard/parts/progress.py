"""A progress bar that only shows when the work is slow."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

import streamlit as st

_QUIET_SECONDS = 0.25


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[], None]]:
    """Yields a function to call after each of ``total`` steps. A bar shows unless the work is quick."""
    place, shown_at, done = st.empty(), monotonic(), 0

    def step() -> None:
        nonlocal done, shown_at
        done += 1
        if monotonic() - shown_at > _QUIET_SECONDS:
            shown_at = monotonic()
            place.progress(min(done / total, 1.0), label)

    yield step
    place.empty()
