"""When a whole class is moved at once, every phone gets its first screen before any gets the rest of the page."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic, sleep
from typing import Literal

Part = Literal["answer", "picture"]

_LULL_SECONDS, _MOST_SECONDS = 0.08, 1.5
_missing: ContextVar[set[Part] | None] = ContextVar("missing", default=None)
_last_progress = 0.0


@contextmanager
def in_a_crowd() -> Iterator[None]:
    """Round the drawing of a page that many others draw at the same moment."""
    _note_progress()
    token = _missing.set({"answer", "picture"})
    try:
        yield
    finally:
        _missing.reset(token)


def drew(part: Part) -> None:
    """In a crowd, once both parts are out, wait until no other page has been on its way there for a moment."""
    missing = _missing.get()
    if not missing or part not in missing:
        return
    missing.remove(part)
    _note_progress()
    deadline = monotonic() + _MOST_SECONDS
    while not missing and (rest := min(_last_progress + _LULL_SECONDS, deadline) - monotonic()) > 0:
        sleep(rest)


def _note_progress() -> None:
    global _last_progress
    _last_progress = monotonic()
