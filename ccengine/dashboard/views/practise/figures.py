"""An exercise's pictures, in the dashboard's colours. Only what can be tapped looks like a button."""

from functools import cache
from html import escape
from pathlib import Path
from typing import Any

import streamlit as st

from ccengine import Network, Transmission
from ccengine.dashboard.parts.colours import CODED, INK, profile_colour
from ccengine.dashboard.parts.inspector import role_grid
from ccengine.exercises import MAX_PROFILES, Dot, Picture, picture_html

_HERE = Path(__file__).parent


@cache
def style_sheet() -> str:
    css = (_HERE / "practise.css").read_text(encoding="utf-8")
    rows = (f".st-key-profile-{p} {{ --profile: {profile_colour(p)}; }}" for p in range(1, MAX_PROFILES + 1))
    return f"<style>.stApp {{ --cc-bar: {CODED}; --cc-ink: {INK}; }}{''.join(rows)}{css}</style>"


def can_be_tapped(picture: Picture) -> bool:
    return any(dot.entry for cluster in picture.groups for dot in cluster.dots)


def show_given(picture: Picture, *, only_one: bool) -> None:
    """The question's picture. A tap on it writes in the answer box."""
    st.html(picture_html(picture, _button_or_label))
    if can_be_tapped(picture):
        _taps()(key="practise-taps", data={"onlyOne": only_one})


def drawn(picture: Picture) -> str:
    return picture_html(picture, _label)


def grid(net: Network, transmission: Transmission) -> str:
    return role_grid(net, transmission, transmission.users[0])


@cache
def _taps() -> Any:
    return st.components.v2.component("practise_taps", js=(_HERE / "scene.js").read_text(encoding="utf-8"))


def _button_or_label(dot: Dot) -> str:
    if not dot.entry:
        return _label(dot)
    name = ", ".join(dict.fromkeys([dot.entry, dot.label] + ([] if dot.look == "plain" else [dot.look])))
    return (
        f'<button type="button" class="cc-choice cc-is-{dot.look}"{_colour(dot)} aria-pressed="false" '
        f'aria-label="{escape(name)}" data-entry="{escape(dot.entry)}">{escape(dot.label)}</button>'
    )


def _label(dot: Dot) -> str:
    spoken = "" if dot.look == "plain" else f' role="img" aria-label="{escape(dot.label)}, {dot.look}"'
    return f'<span class="cc-given cc-is-{dot.look}"{_colour(dot)}{spoken}>{escape(dot.label)}</span>'


def _colour(dot: Dot) -> str:
    return f' style="--profile:{profile_colour(dot.profile)}"' if dot.profile else ""
