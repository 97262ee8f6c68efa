"""The Delivery race page."""

from functools import cache
from pathlib import Path

import streamlit as st

from ccengine import InvalidArgument
from ccengine.dashboard.parts import channel_choice
from ccengine.dashboard.parts.channel_choice import Choice
from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.player import player
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.race import controls, words
from ccengine.dashboard.views.race.calls import course_of, nearest_of, race_of
from ccengine.dashboard.views.race.course import why_not
from ccengine.dashboard.views.race.figures import finishing_times
from ccengine.dashboard.views.race.jobs import Conditions, Race
from ccengine.dashboard.views.race.scene import scene_data
from ccengine.text import plain

SCENE = Path(__file__).with_name("scene.js")
_QUIET_SECONDS = 0.25
"""How long the last race may stay on the screen while the next is run."""


def show(scenario: Scenario) -> None:
    ask("Who gets the pictures through first?")
    answer(words.forecast(scenario.analysis))
    net = scenario.net
    course = course_of(net, scenario.design)
    if course is None:
        _offer_the_nearest(scenario)
        return

    stage = cache(st.container().empty)
    try_this("switch off “Subtract cached subpackets”. What were the caches for?")
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        cancellation = view.toggle(
            "Subtract cached subpackets",
            "cancel",
            True,
            help="Each user rebuilds the streams that it has cached, and takes them away from what it hears.",
        )
        snr_db = controls.snr_slider()
        with st.popover("Channel", icon=":material/cell_tower:", key="race-channel-choice"):
            choice = channel_choice.controls(net)
            st.caption(channel_choice.explanation(choice))
        own = controls.own_pictures()
        users = controls.shown_users(net.users, from_first=bool(own))
    with st.container():
        channel_choice.reminder(choice)
        if choice.kind != "equal" and not choice.error and snr_db is None:
            st.caption("Without noise, weak channels do no harm. Lower the SNR to see what they cost.")

    def meanwhile() -> None:
        with stage().container():
            st.html(finishing_times(scenario.analysis))
            st.status("Sending every byte of the pictures…", type="compact")

    conditions = Conditions(snr_db, cancellation, scenario.seed, choice.model)
    try:
        race = race_of(course, conditions, own, _QUIET_SECONDS if controls.has_raced() else 0, meanwhile)
    except InvalidArgument as refusal:
        with stage().container():
            st.html(finishing_times(scenario.analysis))
            st.warning(plain(words.on_refusal(refusal)))
        return

    data, steps, seconds = scene_data(race, users, len(own))
    anew = controls.starts_anew((course, [picture.tobytes() for picture in own]), (conditions, users))
    with stage():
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
    _details(scenario, race, choice)


def _offer_the_nearest(scenario: Scenario) -> None:
    net, design = scenario.net, scenario.design
    st.html(finishing_times(scenario.analysis))
    st.info(why_not(net, design))
    with st.spinner("Looking for the nearest race that fits…"):
        near = nearest_of(net, design)
    st.markdown(words.offer(net, near))
    nearest = Scenario.of(near.net, near.design, scenario.seed)
    st.button("Race that one", type="primary", on_click=load, args=[nearest])


def _details(scenario: Scenario, race: Race, choice: Choice) -> None:
    if race.speed_up <= 1 and not scenario.follows_best:
        st.button("Race the best design", on_click=load, args=[scenario.following_best()])
    st.markdown(words.why(race))
    st.latex(words.formula(race))
    st.table(words.results(race), hide_index=True)
    st.caption(
        "These are the bytes that each user decoded from its own cache and antenna: QPSK symbols on zero-forcing "
        f"beams, with {choice.phrase} and no error correction."
    )

    course, (snr_db, cancellation, seed, _) = race.course, race.conditions
    lengths = [len(lane.delivery.received[0]) for lane in (race.coded, race.plain)]
    show_the_code(
        setup_code(course.net, course.design),
        f"channel = {choice.code}",
        f"""
        lanes = [(design, {course.coded_laps}, {lengths[0]}), (None, {course.plain_laps}, {lengths[1]})]
        for lane, laps, length in lanes:
            files = [bytes([user]) * length for user in range(net.users)]  # other bytes, so other bits go wrong
            sent = deliver(net, lane, files, {snr_db}, {seed}, cancellation={cancellation}, laps=laps, channel=channel)
            print(sent.transmissions, sent.duration, sent.bit_error_rate, sent.theory_bit_error_rate)
        """,
        formulas=[words.formula(race)],
    )
