"""The adviser: the design with the best rate within a budget of subpackets."""

import streamlit as st

from ccengine.analysis.tradeoffs import Option
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.tradeoffs import calls, controls, figures, measures, scripts, words

MOST_SUBPACKETS = 10**15


def adviser(scenario: Scenario) -> str:
    origin = calls.origin_of(scenario)
    with controls.row():
        snr = controls.snr()
        explained = "The most subpackets that a file may be cut into. Each costs a header and bookkeeping."
        most = view.number_box(
            "Subpackets at most", "most", 1, MOST_SUBPACKETS, 1_000, help=explained, width=190
        )
        button = st.empty()
    advice = calls.advice(origin, snr, most)
    shown = figures.shown_options(advice)

    def load_option(option: Option) -> None:
        load(calls.scenario_with(scenario, option.net, option.design))

    def row(option: Option) -> dict[str, object]:
        own = (
            measures.row(result)
            if (result := option.analysis)
            else {"strategy": "no-CC", "alpha": option.net.alpha}
        )
        return (
            own
            | measures.rate_cells(snr, option.rate, option.half_width)
            | {"advised": option == advice.choice}
        )

    explained = "Move the sliders to the advised P, α and design."
    button.button(
        "Load the advice", key="load-advice", on_click=load_option, args=(advice.choice,), help=explained
    )
    headline = words.advice_headline(advice, snr, most)
    st.success(headline)
    chart(
        figures.advice_figure(advice),
        key="advice",
        alt=f"The rates of {len(shown)} options. {headline.replace('*', '')}",
        rows=lambda: map(row, advice.options),
        on_click=controls.by_place(lambda at: load_option(shown[at])),
    )
    st.markdown(words.advice_summary(advice, origin.net))
    st.markdown(words.advice_scale(advice, origin.net))
    st.caption(words.advice_notes(advice, origin))
    return scripts.of_advice(origin, snr, most)
