"""Who this visitor is in the live class."""

import streamlit as st

from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.room import Person


def person() -> Person:
    """Asked anew at each action, from the browser's cookies. Without ``--classroom`` it opens a room to try."""
    found = rooms.identify(_cookies())
    assert found
    return found


def person_in_class() -> Person | None:
    """The same, but only while a class or a demo of one is running."""
    if rooms.has_room(rooms.member_token(_cookies())) and (found := person()).room.running:
        return found
    return None


def _cookies() -> dict[str, str]:
    """A browser that keeps none is known for as long as its session lasts."""
    cookies = dict(st.context.cookies)
    if not rooms.member_token(cookies):
        cookies[rooms.MEMBER_COOKIE] = st.session_state.setdefault("member-token", rooms.new_token())
    return cookies
