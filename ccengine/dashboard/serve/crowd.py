"""The phones that one move of the teacher has set drawing, all at once."""

import threading
from time import monotonic

LULL_SECONDS = 0.3
"""Phones that are this much later than their work explains are taken to be asleep or busy."""
_MOST_WORK_SECONDS = 2.0


class Crowd:
    def __init__(self, size: int) -> None:
        self._size, self._counted, self._cpu_seconds = size, 0, 0.0
        self._changed = threading.Condition()
        self._through_at: float | None = None

    def count_one(self, cpu_seconds: float) -> None:
        """One more has drawn its first screen, at this cost. So the wait suits the computer and the page."""
        with self._changed:
            self._counted += 1
            self._cpu_seconds += cpu_seconds
            missing, each = max(self._size - self._counted, 0), self._cpu_seconds / self._counted
            # The event loop gets next to nothing sent while threads draw. Alone, it needs less than they did.
            work = min((missing + 0.7 * self._size) * each, _MOST_WORK_SECONDS)
            if self._through_at is None or monotonic() < self._through_at:
                self._through_at = monotonic() + work + (LULL_SECONDS if missing else 0.0)
            if not missing:
                self._changed.notify_all()

    def wait_for_the_rest(self) -> None:
        with self._changed:
            while self._through_at and (rest := self._through_at - monotonic()) > 0:
                self._changed.wait(rest)

    def let_through(self) -> None:
        with self._changed:
            self._through_at = 0.0
            self._changed.notify_all()
