"""The page's pictures and styles."""

from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

from ccengine import Network, Transmission
from ccengine.dashboard.parts.colours import profile_colour
from ccengine.dashboard.parts.exercise_picture import TAPPING_SCRIPT, drawn_for_tapping, picture_styles
from ccengine.dashboard.parts.inspector import role_grid
from ccengine.exercises import MAX_PROFILES, Picture

_HERE = Path(__file__).parent


@cache
def style_sheet() -> str:
    css = (_HERE / "practise.css").read_text(encoding="utf-8")
    rows = (f".st-key-profile-{p} {{ --profile: {profile_colour(p)}; }}" for p in range(1, MAX_PROFILES + 1))
    return f"<style>{picture_styles()}{''.join(rows)}{css}</style>"


def can_be_tapped(picture: Picture) -> bool:
    return any(dot.entry for cluster in picture.groups for dot in cluster.dots)


def show_given(picture: Picture, question: str, answer: str, *, only_one: bool) -> None:
    """The question's picture. A tap on it writes in the answer box, which a new ``question`` resets to ``answer``."""
    st.container(key="practise-picture").html(drawn_for_tapping(picture))
    _taps()(key="practise-taps", data={"question": question, "answer": answer, "onlyOne": only_one})


def grid(net: Network, transmission: Transmission) -> str:
    return role_grid(net, transmission, transmission.users[0])


@cache
def _taps() -> Any:
    scripts = (path.read_text(encoding="utf-8") for path in (TAPPING_SCRIPT, _HERE / "scene.js"))
    return st.components.v2.component("practise_taps", js="\n".join(scripts))
