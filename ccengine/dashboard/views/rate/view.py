"""The Symmetric rate page."""

from functools import cache
from time import monotonic

import streamlit as st

from ccengine.analysis.optimal import budgets
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.show_code import show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.rate import curves, pins, words
from ccengine.dashboard.views.rate.calls import SNR_STEP, SNRS, refining
from ccengine.dashboard.views.rate.figures import Drawn, rate_figure, rate_rows
from ccengine.text import count

REDRAW_SECONDS = 1.5


def show(scenario: Scenario) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        shown = view.tabs(
            {"gain": "Gain", "strategies": "A or B", "beams": "Beams", "optimal": "Best schedule"}
        )
        status = st.empty()
    picture = st.container()

    with st.container(horizontal=True, vertical_alignment="center"):
        if (asked := view.number("snr", SNRS[0], SNRS[-1], 20)) not in SNRS:
            view.put("snr", round(asked / SNR_STEP) * SNR_STEP)
        explained = "The signal strength that the text describes. 10 dB more is ten times the power."
        snr = view.slider(
            "Read at SNR (dB)", "snr", SNRS[0], SNRS[-1], 20, step=SNR_STEP, help=explained, width=190
        )
        pinned = pins.pinned()
        st.button(
            "Pin this curve",
            icon=":material/push_pin:",
            on_click=pins.keep,
            args=([*pinned, scenario],),
            disabled=pins.link_of(scenario) in map(pins.link_of, pinned),
            help=f"Keep the present design's curve, then move a slider to compare. The last {pins.MOST_PINS} stay.",
        )
        if pinned:
            st.button("Clear pins", on_click=pins.keep, args=([],), help="Remove every pinned curve.")
        budget = 0
        if shown == "optimal" and (
            options := {str(s): count(s * scenario.net.minifiles) for s in budgets(scenario.net)}
        ):
            explained = "How finely the best schedule may cut a file. More pieces can fill more seats."
            budget = int(view.select("Subpackets a file", "S", options, "2", help=explained, width=160))
    sentences = st.container()
    # A place is only emptied when there is something to put in it. Until then the last curves stay, faded.
    place_for_picture, place_for_sentences = cache(picture.empty), cache(sentences.empty)

    own = curves.of_view(shown, scenario, budget)
    wanted = own + curves.of_pins(pinned, scenario)

    def draw(drawn: list[Drawn], key: str, finished: bool) -> str:
        present = next(each for each in drawn if each.curve.request == curves.request_of(scenario))
        with place_for_picture():
            chart(rate_figure(drawn, snr), key=key, alt=words.alternative(drawn, snr), rows=rate_rows(drawn))
        latex, legend = words.formula(scenario.analysis, present, snr)
        with place_for_sentences().container():
            st.markdown(words.summary(shown, scenario.analysis, drawn[: len(own)], snr))
            if pinned:
                st.markdown(words.on_pins(present, drawn[len(own) :], snr))
            st.latex(latex)
            st.caption(f"{legend}\n\n{words.on_intervals(drawn, finished)}")
        return latex

    drafts, drawn_at = 0, 0.0
    for estimates, done in refining([curve.request for curve in wanted]):
        drawn = [Drawn(curve, found) for curve, found in zip(wanted, estimates, strict=True) if found]
        if done < 1:
            status.progress(done, "Refining the curves" if drafts else "Working out the curves", width=220)
            if all(estimates[: len(own)]) and (not drafts or monotonic() - drawn_at > REDRAW_SECONDS):
                drafts, drawn_at = drafts + 1, monotonic()
                draw(drawn, f"symmetric-rate-draft-{drafts}", finished=False)
    status.empty()
    show_the_code(curves.code_for(wanted), formulas=[draw(drawn, "symmetric-rate", finished=True)])
