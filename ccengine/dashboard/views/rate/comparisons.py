"""The views that compare strategies, beams and schedules."""

from functools import cache

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ccengine.dashboard.compute.rates import Request
from ccengine.dashboard.parts import channel_choice
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.lead import ask, try_this
from ccengine.dashboard.parts.rate_chart import Drawn, rate_figure, rate_rows
from ccengine.dashboard.parts.show_code import show_the_code
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.rate import controls, curves, pins, reasons, words
from ccengine.dashboard.views.rate.progress import drawing

_QUESTIONS = {
    "strategies": (
        "Which is faster, Strategy A or B?",
        "read at 0 dB, then at 50 dB. Does the same curve lead?",
    ),
    "beams": (
        "Is it worth letting a beam leak a little?",
        "read at 0 dB, then at 50 dB. Where does the gap close?",
    ),
    "optimal": (
        "Is the schedule with the best DoF the fastest?",
        "read at 0 dB, then at 50 dB. Which leads where?",
    ),
}


def show(shown: str, scenario: Scenario, status: DeltaGenerator) -> None:
    question, suggestion = _QUESTIONS[shown]
    ask(question)
    result, snr, choice, pinned = (
        scenario.analysis,
        controls.snr(),
        channel_choice.chosen(scenario.net),
        pins.pinned(),
    )
    present = curves.request_of(scenario, choice.model)

    with st.container():
        channel_choice.reminder(choice)
    # A place is only emptied when there is something to put in it. Until then the last curves stay, faded.
    sentence, picture = cache(st.container(key="answer").empty), cache(st.container().empty)
    with st.container(horizontal=True, vertical_alignment="center"):
        controls.snr_slider()
        controls.pin_buttons(scenario, pinned)
        if shown == "strategies":
            own = curves.a_against_b(scenario, present)
        elif shown == "beams":
            own = curves.optimised_against_zero_forcing(present)
        else:
            own = curves.best_schedule_against_design(present, controls.subpackets_per_minifile(scenario.net))
        try_this(suggestion)
    details = cache(st.container().empty)
    wanted = own + curves.of_pins(pinned, scenario, choice)

    def draw(drawn: list[Drawn], ending: str) -> None:
        if not drawn:
            sentence().markdown(reasons.before_the_curves(result))
            return
        sentence().markdown(words.compared(drawn[0], drawn[1], snr))
        with picture():
            alt = words.alternative(drawn, snr)
            chart(rate_figure(drawn, snr), key=f"symmetric-rate{ending}", alt=alt, rows=rate_rows(drawn))
        with details().container():
            st.markdown(words.why(shown, result, drawn[: len(own)]))
            if pinned:
                st.markdown(words.on_pins(_of(present, drawn), drawn[len(own) :], snr))
            latex, legend = words.formula(result, _of(present, drawn), snr)
            st.latex(latex)
            st.caption(f"{legend}\n\n{words.on_intervals(drawn, finished=not ending)}")

    latex, _ = words.formula(result, _of(present, drawing(wanted, len(own), status, draw)), snr)
    show_the_code(curves.code_for(wanted, choice), formulas=[latex])


def _of(request: Request, drawn: list[Drawn]) -> Drawn:
    return next(each for each in drawn if each.curve.request == request)
