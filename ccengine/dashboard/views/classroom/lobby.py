"""The way into the class, and who has come."""

from pathlib import Path

import streamlit as st

from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.live import live_scene
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.serve.addresses import who_can_join
from ccengine.dashboard.serve.room import MAX_PHONES, Person
from ccengine.dashboard.shell.share import join_url, qr_code
from ccengine.dashboard.state.leading import Leading
from ccengine.dashboard.state.person import person
from ccengine.dashboard.state.scenario import Scenario
from ccengine.text import plain

_SCENE = Path(__file__).with_name("lobby.js")


def show(scenario: Scenario, someone: Person) -> None:
    someone.room.activity(Leading)
    if not someone.teaches:
        _welcome_a_phone()
        return
    if someone.room.demo:
        _offer_a_demo(someone)
    else:
        _invite_the_class()
    show_the_code(
        setup_code(scenario.net), "print(analyze(net, best_design(net)).dof)  # what a prediction starts from"
    )


def _welcome_a_phone() -> None:
    ask("You are in the class")
    answer("This page will show what the teacher shows, and any vote. Nobody is asked for a name.")
    st.markdown("The menu opens any other page, and one tap there brings you back.")


def _invite_the_class() -> None:
    ask("Who is in the class?")
    with st.container(horizontal=True, gap="medium"):
        st.html(qr_code(join_url()), width=320)
        with st.container():
            answer(f"Scan the code, or open **{plain(join_url())}**")
            live_scene(_SCENE, {}, key="lobby", alt="A mark for each phone in the class.")
            try_this("open any page, or move a slider. The phones follow.")
    st.caption(f"{who_can_join(join_url())} The class takes {MAX_PHONES} phones.")


def _offer_a_demo(someone: Person) -> None:
    def start() -> None:
        with person().teaching() as room:
            room.running = True

    ask("How do I teach a class with this?")
    answer(
        f"Start the dashboard with `python3 run.py --classroom`, and up to **{MAX_PHONES} phones** join by a QR "
        "code, follow your screen and vote. It needs no accounts and no internet."
    )
    alt = "A projector, and phones that show the same picture or a vote."
    live_scene(_SCENE, {"demo": True}, key="lobby", alt=alt)
    if someone.room.running:
        try_this("press **Ask** above, vote, and go on to the answer.")
    else:
        st.button("Try the teacher's controls", type="primary", on_click=start)
