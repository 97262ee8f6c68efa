"""The phones that one move of the teacher has set drawing, all at once."""

import threading

MOST_WAIT_SECONDS = 1.0


class Crowd:
    def __init__(self, size: int) -> None:
        self._expected = size
        self._lock = threading.Lock()
        self._through = threading.Event()

    def count_one(self) -> None:
        with self._lock:
            self._expected -= 1
            if self._expected <= 0:
                self.let_through()

    def wait_for_the_rest(self) -> None:
        """Not for long: a phone may have gone to sleep."""
        if not self._through.wait(MOST_WAIT_SECONDS):
            self.let_through()

    def let_through(self) -> None:
        self._through.set()
