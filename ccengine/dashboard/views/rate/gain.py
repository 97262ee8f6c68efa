"""The views that set coded caching against no-CC: its gain, and what other channels do to it."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ccengine import analyze
from ccengine.dashboard.compute.deliveries import all_designs
from ccengine.dashboard.compute.fastest import fastest, shortlist
from ccengine.dashboard.compute.rates import finished
from ccengine.dashboard.parts import channel_choice
from ccengine.dashboard.parts.channel_choice import Choice
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.first_screen import drew
from ccengine.dashboard.parts.lead import ask, try_this
from ccengine.dashboard.parts.rate_chart import Curve, Drawn, rate_figure, rate_rows
from ccengine.dashboard.parts.scene import touchable
from ccengine.dashboard.parts.show_code import show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.rate import calls, controls, curves, pins, reasons, words
from ccengine.dashboard.views.rate.figures import hearing_bars, sharing_bars
from ccengine.dashboard.views.rate.progress import drawing
from ccengine.dashboard.views.rate.scene import scene_data
from ccengine.text import counted

SCENE = Path(__file__).with_name("scene.js")
_QUICK_SEARCH = 800
"""Users × antennas up to which the fastest design is searched for without being asked."""


def show(scenario: Scenario, status: DeltaGenerator) -> None:
    ask("How much faster is coded caching?")
    result, snr, choice, pinned = (
        scenario.analysis,
        controls.snr(),
        channel_choice.chosen(scenario.net),
        pins.pinned(),
    )
    own = curves.coded_against_no_cc(curves.request_of(scenario, choice.model))
    wanted = own + curves.of_pins(pinned, scenario, choice)

    with st.container():
        channel_choice.reminder(choice)
    stage = _Stage(scenario, snr)
    try_this(
        f"drag the marker to {reasons.LOW_SNR} dB, where the signal is weak. Does coded caching still win?"
    )
    drawn = stage.play(wanted, 2, status, lambda drawn: reasons.gain(drawn[0], drawn[1], snr))
    coded, no_cc, *others = drawn

    st.header("What do the curves show?", anchor=False)
    st.markdown(reasons.on_the_slope(result, coded, no_cc, choice))
    st.header(reasons.low_snr_question(coded, no_cc), anchor=False)
    heard = calls.hearing_of(scenario.net, scenario.design)
    text, picture = st.columns((3, 2), gap="medium")
    text.markdown(reasons.on_low_snr(result, coded, no_cc, heard))
    wins = result.dof > result.no_cc_dof and words.lead_of(coded, no_cc, reasons.LOW_SNR) > 0
    picture.html((sharing_bars() if wins else "") + hearing_bars(result, heard))
    controls.page_button("How do antennas null a stream?", "antennas", step=2)

    st.header("Which design has the best rate?", anchor=False)
    best_design = st.container()
    st.header("How does this compare with the Delivery race?", anchor=False)
    st.markdown(reasons.on_the_race(result, coded, no_cc, snr))
    controls.page_button("Watch the race", "race")

    with st.container(horizontal=True, vertical_alignment="center"):
        st.button(
            "Try other channels", icon=":material/cell_tower:", on_click=view.put, args=("view", "channels")
        )
        controls.pin_buttons(scenario, pinned)
    if others:
        st.markdown(words.on_pins(coded, others, snr))
    _details(scenario, drawn, choice, snr)
    with best_design:
        _fastest_design(scenario, coded, snr)


def show_channels(scenario: Scenario, status: DeltaGenerator) -> None:
    ask("Does the gain survive real channels?")
    with st.container():
        choice = channel_choice.controls(scenario.net)
        if choice.obstacle:
            st.info(f"{choice.obstacle} Equal users stand in for now.")
    snr, own = controls.snr(), curves.coded_against_no_cc(curves.request_of(scenario, choice.model))
    wanted = own + curves.with_equal_users(own) if choice.model else own

    stage = _Stage(scenario, snr)
    try_this(_suggestion(choice))
    st.markdown(f"{channel_choice.explanation(choice)} {reasons.why_the_channel_matters(choice)}")
    controls.page_button("See what the antennas do, and move the users", "antennas", step=4)

    def sentence(drawn: list[Drawn]) -> str:
        return reasons.on_the_channel(choice, (drawn[0], drawn[1]), (drawn[-2], drawn[-1]), snr)

    _details(scenario, stage.play(wanted, len(wanted), status, sentence), choice, snr)


class _Stage:
    """The places of the opening sentence and the picture. Until they are filled, the last ones stay, faded."""

    def __init__(self, scenario: Scenario, snr: int) -> None:
        self._result, self._snr = scenario.analysis, snr
        self._sentence, self._picture = cache(st.container(key="answer").empty), cache(st.container().empty)

    def play(
        self, wanted: list[Curve], needed: int, status: DeltaGenerator, sentence: Callable[[list[Drawn]], str]
    ) -> list[Drawn]:
        def draw(drawn: list[Drawn], ending: str) -> None:
            said = sentence(drawn) if drawn else reasons.before_the_curves(self._result)
            self._sentence().markdown(said)
            alt = (
                words.alternative(drawn, self._snr) if drawn else "The slopes of the curves that are to come"
            )
            with self._picture():
                data = scene_data(self._result, drawn, self._snr)
                touchable(SCENE, data, key=f"curves{ending}", alt=alt, on_event=controls.move_snr)
            if drawn:
                drew("answer")

        return drawing(wanted, needed, status, draw)


def _suggestion(choice: Choice) -> str:
    if choice.error:
        return "drag the marker to 50 dB. Does more power still help?"
    if choice.kind == "equal":
        return "choose “Near and far”. Both rates will fall; which falls more?"
    return "add 1 % of estimation error, and watch the right end of the curves."


def _fastest_design(scenario: Scenario, present: Drawn, snr: int) -> None:
    net, request = scenario.net, present.curve.request
    explained = "In a network this large it takes from seconds to a minute."
    if net.users * net.antennas > _QUICK_SEARCH and not view.toggle(
        "Search for it", "fastest", help=explained
    ):
        return
    designs = shortlist(net, scenario.efficient_multicast)
    with st.spinner("Simulating the other designs…"):
        design = fastest(net, designs, snr, scenario.seed, request.channel)
        rival = replace(request, delivery=design)
        best = Drawn(present.curve._replace(request=rival), finished(rival))

    every = len(all_designs(net, scenario.efficient_multicast))
    among = (
        f"the {counted(every, 'design')}"
        if len(designs) == every
        else f"the {len(designs)} likeliest designs"
    )
    if every == 1 and words.lead_of(best, present, snr) <= 0:
        st.markdown("This network allows only one choice of η̂ and Q.")
        return
    st.markdown(reasons.on_the_fastest(scenario.analysis, analyze(net, design), (best, present), snr, among))
    if words.lead_of(best, present, snr) > 0:
        chosen = scenario.with_design(design)
        st.button("Load this design", key="above-fastest", type="primary", on_click=load, args=[chosen])


def _details(scenario: Scenario, drawn: list[Drawn], choice: Choice, snr: int) -> None:
    latex, legend = words.formula(scenario.analysis, drawn[0], snr)
    st.latex(latex)
    st.caption(f"{legend}\n\n{words.on_intervals(drawn, finished=True)}")
    if view.toggle("Show a chart to download", "chart", help="The same curves as CSV, SVG or PNG."):
        chart(
            rate_figure(drawn, snr),
            key="symmetric-rate",
            alt=words.alternative(drawn, snr),
            rows=rate_rows(drawn),
        )
    show_the_code(curves.code_for([each.curve for each in drawn], choice), formulas=[latex])
