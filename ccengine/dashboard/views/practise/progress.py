"""One student's answers. The last one lives in the URL, and the tally in the session."""

from dataclasses import dataclass, field

import streamlit as st

from ccengine import Exercise
from ccengine.dashboard.state import view
from ccengine.dashboard.state.visit import visit


@dataclass
class Progress:
    current: int | None = None
    """The exercise on show, by its hash, as in the sets below."""
    attempted: set[int] = field(default_factory=set)
    solved: set[int] = field(default_factory=set)
    revealed: set[int] = field(default_factory=set)
    mistakes: int = 0

    def submit(self, task: Exercise, typed: str) -> None:
        """Store an answer. A slip of the keyboard, or the same answer twice, is no mistake."""
        outcome, repeated = task.mark(typed).outcome, typed == view.get("answer")
        view.put("answer", typed)
        if outcome != "unreadable":
            self.attempted.add(hash(task))
        if hash(task) not in self.solved | self.revealed:
            self.mistakes += outcome == "wrong" and not repeated
            if outcome == "right":
                self.solved.add(hash(task))


def progress_on(task: Exercise | None) -> Progress:
    """The tally. An answer to another exercise is dropped, unless a link has just brought it for this one."""
    progress: Progress = st.session_state.setdefault("practise-progress", Progress())
    unread = visit().unread
    if progress.current != hash(task):
        progress.current = hash(task)
        for key in {"answer", "reveal"} - unread:
            view.put(key, None)
    unread.discard("answer")
    return progress
