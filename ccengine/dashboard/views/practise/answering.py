"""The forms that take an answer. Nothing reaches the server until one is sent, which spares it a class's taps."""

import streamlit as st

from ccengine import Exercise, minifiles
from ccengine.dashboard.state import view
from ccengine.dashboard.views.practise.figures import can_be_tapped
from ccengine.dashboard.views.practise.progress import fingerprint, submit
from ccengine.exercises import MAX_CHARACTERS, Unreadable, braces, picks_in_words, read_picks
from ccengine.text import plain, runs

MAX_USER_BUTTONS, MAX_SUBPACKET_BUTTONS = 14, 6


def typed_answer(task: Exercise) -> None:
    box = "practise-typed"
    _restore(task, {box: view.get("answer")[:MAX_CHARACTERS]})
    with st.container(key="practise-form"), st.form("typed", border=False, width=520):
        with st.container(horizontal=True, vertical_alignment="bottom"):
            st.text_input("Your answer", key=box, autocomplete="off")
            st.form_submit_button(
                "Check", type="primary", on_click=lambda: submit(task, st.session_state[box])
            )
        st.caption(
            plain(f"Tap the picture, or type. {task.form}" if can_be_tapped(task.picture) else task.form)
        )


def picked_answer(task: Exercise) -> None:
    """For each profile, some of its users and one subpacket for them."""
    net = task.net
    subpackets = {braces(cached_by): cached_by for cached_by in minifiles(net)}
    profiles = [profile for profile, size in enumerate(net.profile_sizes, 1) if size]
    try:
        sent = dict(read_picks(view.get("answer"), net.users, net.profiles, net.t))
    except Unreadable:
        sent = {}
    values: dict[str, object] = {}
    for profile in profiles:
        served = [user for user in net.users_of(profile) if user in sent]
        values[_users_key(task, profile)] = served if _has_buttons(task, profile) else len(served)
        values[_subpacket_key(profile)] = braces(sent[served[0]]) if served and sent[served[0]] else None
    _restore(task, values)

    def send() -> None:
        picks = []
        for profile in profiles:
            chosen = st.session_state[_users_key(task, profile)]
            users = sorted(chosen) if _has_buttons(task, profile) else net.users_of(profile)[:chosen]
            picks += [(user, subpackets.get(st.session_state[_subpacket_key(profile)], ())) for user in users]
        submit(task, picks_in_words(picks) or ";")
        # A subpacket that was chosen for nobody is not in the answer, but stays chosen.
        st.session_state["practise-restored"] = (fingerprint(task), view.get("answer"))

    with st.container(key="practise-form"), st.form("picked", border=False):
        for profile in profiles:
            with st.container(
                key=f"profile-{profile}", horizontal=True, vertical_alignment="center", gap="xsmall"
            ):
                _profile_controls(task, profile, list(subpackets))
        st.form_submit_button("Send", type="primary", on_click=send)


def _profile_controls(task: Exercise, profile: int, subpackets: list[str]) -> None:
    users, key = task.net.users_of(profile), _users_key(task, profile)
    st.html(f'<b class="cc-given">Profile {profile}</b>', width="content")
    if _has_buttons(task, profile):
        label = f"Users of profile {profile} to serve"
        st.pills(label, users, selection_mode="multi", key=key, label_visibility="collapsed", wrap=True)
    else:
        label = f"How many of users {runs(users)}"
        st.slider(label, 0, len(users), key=key, width=230, help="The first ones are served.")
    label, key = f"The subpacket for profile {profile}", _subpacket_key(profile)
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", width="content"):
        st.markdown("get subpacket", width="content")
        if task.net.t * len(subpackets) <= MAX_SUBPACKET_BUTTONS:
            st.segmented_control(label, subpackets, key=key, label_visibility="collapsed")
        else:
            st.selectbox(
                label,
                subpackets,
                None,
                key=key,
                placeholder="Choose",
                label_visibility="collapsed",
                width=150,
            )


def _restore(task: Exercise, values: dict[str, object]) -> None:
    """Fill the form from the URL, but only when that has changed: the student may be halfway through."""
    shown = (fingerprint(task), view.get("answer"))
    if st.session_state.get("practise-restored") != shown or not set(values) <= set(st.session_state):
        st.session_state["practise-restored"] = shown
        st.session_state.update(values)


def _has_buttons(task: Exercise, profile: int) -> bool:
    return task.net.profile_sizes[profile - 1] <= MAX_USER_BUTTONS


def _users_key(task: Exercise, profile: int) -> str:
    return f"practise-{'users' if _has_buttons(task, profile) else 'count'}-{profile}"


def _subpacket_key(profile: int) -> str:
    return f"practise-subpacket-{profile}"
