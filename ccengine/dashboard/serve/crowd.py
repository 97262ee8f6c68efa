"""The phones that one move of the teacher has set drawing, all at once."""

import threading
from time import monotonic

LULL_SECONDS = 0.3
"""After so long without a further phone, the rest are taken to be asleep or busy."""
SENDING_SECONDS = 0.004
"""For each phone. The event loop gets next to nothing sent while threads draw, so it is given time alone."""


class Crowd:
    def __init__(self, size: int) -> None:
        self._size = self._expected = size
        self._changed = threading.Condition()
        self._through_at: float | None = None

    def count_one(self) -> None:
        with self._changed:
            self._expected -= 1
            if self._through_at is None or monotonic() < self._through_at:
                lull = LULL_SECONDS if self._expected > 0 else 0.0
                self._through_at = monotonic() + lull + self._size * SENDING_SECONDS
            if self._expected == 0:
                self._changed.notify_all()

    def wait_for_the_rest(self) -> None:
        with self._changed:
            while self._through_at and (rest := self._through_at - monotonic()) > 0:
                self._changed.wait(rest)

    def let_through(self) -> None:
        with self._changed:
            self._through_at = 0.0
            self._changed.notify_all()
