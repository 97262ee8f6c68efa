"""A progress bar that only shows when the work is slow."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

import streamlit as st

_QUIET_SECONDS = 0.25


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[], None]]:
    """Yields a function to call after each of ``total`` steps. A bar shows unless the work is quick."""
    place, start, done = st.empty(), monotonic(), 0

    def step() -> None:
        nonlocal done
        done += 1
        if monotonic() - start > _QUIET_SECONDS:
            place.progress(min(done / total, 1.0), label)

    yield step
    place.empty()
