"""Paging through a list of any length. Lengths pass 2⁵³, which a number input cannot hold."""

import re

import streamlit as st

from ccengine.dashboard.state import view
from ccengine.dashboard.state.visit import visit
from ccengine.text import plain


def pager(key: str, total: int, size: int, noun: str) -> int:
    """Return the position, from 0, of the first of ``size`` rows. The URL counts it from 1."""
    first = view.number(key, 1, total, 1)
    box = f"{visit().page}-{key}"

    def jump() -> None:
        text = st.session_state[box]
        digits = re.sub(r"[,_'\s]", "", text)
        if re.fullmatch(r"\d{1,60}", digits) and 1 <= int(digits) <= total:
            view.put(key, int(digits))
        else:
            st.toast(plain(f"There is no {noun} “{text[:24]}”. Type a whole number from 1 to {total:,}."))

    def button(label: str, target: int, useless: bool) -> None:
        st.button(label, key=f"{box}-{label}", on_click=view.put, args=(key, target), disabled=useless)

    def turn(pages: int) -> None:
        target = view.number(key, 1, total, 1) + pages * size
        if target <= total:
            view.put(key, max(target, 1))

    at_end = first + size > total
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        button("First", 1, first == 1)
        view.counted_button("Back", f"{box}-Back", lambda: turn(-1), disabled=first == 1)
        view.counted_button("Next", f"{box}-Next", lambda: turn(1), disabled=at_end)
        button("Last", max(total - size + 1, 1), at_end)
        shown, width = view.showing(box, f"{first:,}"), 60 + 9 * len(f"{total:,}")
        st.text_input(
            f"Start at {noun}", shown, key=box, on_change=jump, width=width, label_visibility="collapsed"
        )
        last = f"to {min(first + size - 1, total):,} " if size > 1 else ""
        st.markdown(f"{last}of {total:,} {noun if total == 1 else noun + 's'}", width="content")
    return first - 1
