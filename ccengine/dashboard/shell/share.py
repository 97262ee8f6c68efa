"""The Share or Join panel: the link to the present view, and the way into the class."""

from functools import lru_cache

import segno
import streamlit as st

from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.addresses import (
    hosts_at_start,
    join_roots,
    listener,
    present_hosts,
    root_of,
    who_can_join,
)
from ccengine.dashboard.serve.insides import browser_url
from ccengine.dashboard.shell.navigation import LANDING, PAGES
from ccengine.dashboard.state.person import person
from ccengine.dashboard.state.visit import relative_link, visit
from ccengine.text import plain


def share_label() -> str:
    return "Join" if rooms.classroom() else "Share"


def draw_share() -> None:
    if rooms.classroom():
        with st.container(horizontal=True):
            st.html(qr_code(join_url()), width=260)
            with st.container(width=290):
                st.code(join_url(), language=None, wrap_lines=True)
                st.caption(who_can_join(join_url()))
                _choose_address()
        st.markdown("**A link to this very view**")
    _draw_link_to_view()


def join_url() -> str:
    return f"{_root_for_others()}class"


@lru_cache(maxsize=8)
def qr_code(link: str) -> str:
    """As HTML."""
    picture = segno.make(link, micro=False).svg_data_uri(scale=6, light="white")
    return f'<img class="cc-qr" alt="QR code of the link" src="{picture}">'


def _draw_link_to_view() -> None:
    state = visit()
    query = state.query()
    for own in ("present", "tally", "lesson"):
        query.pop(own, None)
    if st.toggle("Lesson link: hide the sliders", key="lesson-link", help="For whoever opens the link."):
        query["hide"] = "all"
    link = _root_for_others() + relative_link("" if state.page == LANDING else state.page, query)
    st.code(link, language=None, wrap_lines=True)
    if not rooms.classroom():
        st.caption(
            "This link restores the view exactly. For a join link and a QR code, start with `--classroom`."
        )
    if state.hidden and st.button("Show all sliders"):
        state.hidden = ()
        st.rerun()


def _choose_address() -> None:
    if not person().teaches:
        return
    chosen = _root_for_others()
    roots = join_roots(listener(), present_hosts(), _own_root())
    roots.setdefault(chosen, "no longer there")

    def choose() -> None:
        with person().teaching() as room:
            room.join_root = st.session_state[f"join-root-{chosen}"]

    if len(roots) > 1:
        st.radio(
            "If phones cannot open it, try another address",
            roots,
            list(roots).index(chosen),
            format_func=lambda root: f"`{root}`",
            captions=[plain(label) for label in roots.values()],
            key=f"join-root-{chosen}",
            on_change=choose,
        )


def _root_for_others() -> str:
    if not (classroom := rooms.classroom()):
        return _own_root()
    return classroom.room.join_root or next(iter(join_roots(listener(), hosts_at_start(), _own_root())))


def _own_root() -> str:
    return root_of(browser_url(), PAGES)
