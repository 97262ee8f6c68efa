"""How every view opens: its question, the answer, and one thing to try."""

from contextvars import ContextVar
from dataclasses import dataclass

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ccengine.dashboard.parts.first_screen import drew


@dataclass
class TitlePlace:
    container: DeltaGenerator
    filled: bool = False


title_place: ContextVar[TitlePlace] = ContextVar("title_place")


def ask(question: str) -> None:
    """Make a question the page's title. Call it before slow work; only the first call of a run counts."""
    place = title_place.get()
    if not place.filled:
        place.filled = True
        place.container.title(question, anchor=False)


def answer(sentence: str) -> DeltaGenerator:
    """The computed sentence that answers the question, in Markdown. Write to the result to replace it."""
    place = st.container(key="answer").markdown(sentence)
    drew("answer")
    return place


def try_this(suggestion: str) -> None:
    """One thing to try, in Markdown."""
    st.container(key="try-this").markdown(f"**Try it:** {suggestion}")
