"""The one way to interrupt long work: it calls ``checkpoint`` between steps, and whoever runs it may listen."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_listener: ContextVar[Callable[[object], None] | None] = ContextVar("listener", default=None)


def checkpoint(draft: object = None) -> None:
    """Call this every few hundredths of a second of work, with what there is to show so far, if anything."""
    if listener := _listener.get():
        listener(draft)


@contextmanager
def listening(listener: Callable[[object], None]) -> Iterator[None]:
    """Give the draft of each checkpoint to ``listener``, which may wait, or raise to end the work."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
