"""One student's answers and tally. Both live in the URL, so they outlast the session and the server."""

import re
from dataclasses import dataclass, replace
from zlib import crc32

import streamlit as st

from ccengine import Exercise
from ccengine.dashboard.state import view
from ccengine.dashboard.state.visit import visit

REMEMBERED = 30
"""How many finished questions the URL lists, so that none of them is counted again."""


@dataclass(frozen=True)
class Tally:
    solved: int = 0
    mistakes: int = 0
    finished: tuple[str, ...] = ()
    """The fingerprints of the last questions that were solved, or whose worked answer was opened."""

    @classmethod
    def stored(cls) -> "Tally":
        found = re.fullmatch(r"(\d{1,6})-(\d{1,6})-?((?:[0-9a-f]{5})*)", view.get("tally"))
        if not found:
            return cls()
        return cls(int(found[1]), int(found[2]), tuple(re.findall(".....", found[3])))

    def store(self) -> None:
        view.put("tally", f"{self.solved}-{self.mistakes}-{''.join(self.finished[-REMEMBERED:])}".rstrip("-"))


def fingerprint(task: Exercise) -> str:
    """The same in every process, which ``hash`` is not."""
    return f"{crc32(repr((task.question, task.picture)).encode()) % 16**5:05x}"


def submit(task: Exercise, typed: str) -> None:
    """Store an answer. A slip of the keyboard, or the same answer twice, is no mistake."""
    mark, before, tally = task.mark(typed), task.mark(view.get("answer")), Tally.stored()
    with visit().acting():
        view.put("answer", typed)
        if mark.outcome != "unreadable":
            st.session_state["practise-tried"] = fingerprint(task)
        if fingerprint(task) in tally.finished:
            return
        if mark:
            replace(tally, solved=tally.solved + 1, finished=(*tally.finished, fingerprint(task))).store()
        elif mark.outcome == "wrong" and mark.read_as != before.read_as:
            replace(tally, mistakes=tally.mistakes + 1).store()


def was_tried(task: Exercise) -> bool:
    tried = fingerprint(task) in (st.session_state.get("practise-tried"), *Tally.stored().finished)
    return tried or task.mark(view.get("answer")).outcome != "unreadable"


def give_away(task: Exercise) -> None:
    """The worked answer is open, so an answer no longer counts."""
    tally = Tally.stored()
    if fingerprint(task) not in tally.finished:
        replace(tally, finished=(*tally.finished, fingerprint(task))).store()


def turn_to(task: Exercise) -> None:
    """An answer to another exercise is dropped, unless a link has just brought it for this one."""
    unread = visit().unread
    if st.session_state.get("practise-shown") != fingerprint(task):
        st.session_state["practise-shown"] = fingerprint(task)
        for key in {"answer", "reveal"} - unread:
            view.put(key, None)
    unread.discard("answer")
