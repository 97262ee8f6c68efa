"""The link to the present view, and the settings for a room."""

import os
from urllib.parse import urlsplit

import segno
import streamlit as st

from ccengine.dashboard.serve.addresses import JOIN_URL_VARIABLE, who_can_join
from ccengine.dashboard.shell.navigation import LANDING
from ccengine.dashboard.state.visit import relative_link, visit


def draw_share() -> None:
    state = visit()
    query = state.query()
    query.pop("present", None)
    if st.toggle("Lesson link: hide the sliders", key="lesson-link", help="For whoever opens the link."):
        query["hide"] = "all"
    join_url = os.environ.get(JOIN_URL_VARIABLE)
    link = (join_url or _own_address()) + relative_link("" if state.page == LANDING else state.page, query)
    st.code(link, language=None, wrap_lines=True)
    if not join_url:
        st.caption(
            "This link restores the view exactly. For a join link and a QR code, start with `--classroom`."
        )
    else:
        draw_qr_code(link)
    if state.hidden and st.button("Show all sliders"):
        state.hidden = ()
        st.rerun()


def draw_qr_code(link: str) -> None:
    try:
        picture = segno.make(link, micro=False).svg_data_uri(scale=6, light="white")
    except segno.DataOverflowError:
        st.caption("This link is too long for a QR code.")
    else:
        st.html(f'<img class="cc-qr" alt="QR code of the link" src="{picture}">')
    st.caption(who_can_join(link))


def _own_address() -> str:
    here = urlsplit(st.context.url or "")
    base = str(st.get_option("server.baseUrlPath")).strip("/")
    return (f"{here.scheme}://{here.netloc}/" if here.netloc else "/") + (f"{base}/" if base else "")
