"""The Delivery race page."""

from pathlib import Path

import streamlit as st

from ccengine.dashboard.parts.player import player
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.race import controls, words
from ccengine.dashboard.views.race.calls import course_of, nearest_of, race_of
from ccengine.dashboard.views.race.course import why_not
from ccengine.dashboard.views.race.scene import scene_data

SCENE = Path(__file__).with_name("scene.js")


def show(scenario: Scenario) -> None:
    net, design, seed = scenario.net, scenario.design, scenario.seed
    course = course_of(net, design)
    if course is None:
        near = nearest_of(net, design)
        st.info(f"{why_not(net, design)}\n\n{words.offer(net, near)}")
        st.button(
            "Race that one", type="primary", on_click=load, args=[Scenario.of(near.net, near.design, seed)]
        )
        st.stop()

    stage = st.container()
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        snr_db = controls.snr_slider()
        cancellation = view.toggle(
            "Subtract cached pieces",
            "cancel",
            True,
            help="Cache cancellation: each user rebuilds the signals that it has cached, and takes them away. "
            "Switch it off to see what the cache is for.",
        )
        own = controls.own_pictures()
        users = controls.shown_users(net.users, from_first=bool(own))

    with st.spinner("Sending the pictures…"):
        race = race_of(course, snr_db, cancellation, seed, own)
    data, steps, seconds = scene_data(race, users, len(own))
    anew = controls.starts_anew(
        (course, [picture.tobytes() for picture in own]), (snr_db, cancellation, seed, users)
    )
    with stage:
        player(
            SCENE,
            data,
            key="step",
            steps=steps,
            alt=f"Each user's picture fills in, with coded caching and without. {words.verdict(race)}",
            seconds_per_step=seconds,
            autoplay=anew,
            start=0 if anew else steps,
        )

    if race.speed_up <= 1 and not scenario.follows_best:
        st.button("Race the best design", on_click=load, args=[scenario.following_best()])
    st.markdown(words.why(race))
    st.latex(words.formula(race))
    st.table(words.results(race), hide_index=True)
    st.caption(
        "These are the bytes that each user decoded from its own cache and antenna: QPSK symbols on zero-forcing "
        "beams, a new random (Rayleigh) channel for each transmission, and no error correction."
    )
    show_the_code(
        setup_code(net, design),
        f"""
        lanes = [(design, {course.coded_laps}, {len(race.coded.delivery.received[0])}), \
    (None, {course.plain_laps}, {len(race.plain.delivery.received[0])})]
        for lane, laps, length in lanes:
            files = [bytes([user]) * length for user in range(net.users)]  # other bytes, so other bits go wrong
            sent = deliver(net, lane, files, {snr_db}, {seed}, cancellation={cancellation}, laps=laps)
            print(sent.transmissions, sent.duration, sent.bit_error_rate, sent.theory_bit_error_rate)
        """,
        formulas=[words.formula(race)],
    )
