"""Who this visitor is in the live class."""

import streamlit as st

from ccengine.dashboard.serve import rooms
from ccengine.dashboard.serve.room import Person


def person() -> Person:
    """Asked anew at each action, from the browser's cookies. Without any, the identity lasts as long as the tab."""
    if found := rooms.identify(st.context.cookies):
        return found
    token = st.session_state.setdefault("member-token", rooms.new_token())
    found = rooms.identify({rooms.MEMBER_COOKIE: token})
    assert found
    return found
