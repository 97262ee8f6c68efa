"""When a whole class is moved at once, every phone gets its first screen before any gets the rest of the page."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import thread_time
from typing import Literal

from ccengine.dashboard.serve.crowd import Crowd

Part = Literal["answer", "picture"]

_drawing: ContextVar[tuple[Crowd, set[Part]] | None] = ContextVar("drawing", default=None)


@contextmanager
def as_one_of(crowd: Crowd) -> Iterator[None]:
    """Round the drawing of a page. Each request has a new thread, so that thread's time is the run's cost."""
    missing: set[Part] = {"answer", "picture"}
    token = _drawing.set((crowd, missing))
    try:
        yield
    finally:
        _drawing.reset(token)
        if missing:
            crowd.count_one(thread_time())


def drew(part: Part) -> None:
    """In a crowd, once both parts are out, wait for the others to get that far."""
    if not (drawing := _drawing.get()):
        return
    crowd, missing = drawing
    if part in missing:
        missing.remove(part)
        if not missing:
            crowd.count_one(thread_time())
            crowd.wait_for_the_rest()
