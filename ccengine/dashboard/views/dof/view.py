"""The Degrees of freedom page."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import streamlit as st

from ccengine import Analysis
from ccengine.dashboard.compute.deliveries import all_designs
from ccengine.dashboard.compute.optimal import ceiling
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.designs_chart import AXIS, designs_figure
from ccengine.dashboard.parts.exports import csv_button
from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.scene import touchable
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.parts.worked import worked
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load, visit
from ccengine.dashboard.views.dof import calls, figures, formula, words
from ccengine.text import decimal

_OWN_SCENARIO = "before-the-eta-hat-example"


def show(scenario: Scenario) -> None:
    shown = view.tabs({"losses": "Seats to DoF", "designs": "All designs", "compared": "Compared"})
    ask(words.QUESTIONS[shown])
    {"losses": _losses, "designs": _designs, "compared": _compared}[shown](scenario)


def _losses(scenario: Scenario) -> None:
    present, accounts = scenario.design.eta_hat, calls.accounts_of(scenario)
    account, listed = accounts[present], list(accounts.values())
    answer(words.losses_answer(account))
    touchable(
        Path(__file__).with_name("scene.js"),
        figures.scene_data(listed, present),
        key="losses",
        alt="Seats, minus empty seats, minus unicast, against no-CC, for each η̂.",
        on_event=_set_eta_hat,
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        try_this(words.thing_to_try(account, listed))
        if scenario.net != calls.SMALLER_WINS.net:
            too_large = replace(calls.SMALLER_WINS, eta_hat=max(calls.SMALLER_WINS.sizes))
            st.button("See η̂ too large", key="too-large", on_click=_open_example, args=(too_large,))
        elif own := st.session_state.get(_OWN_SCENARIO):
            st.button("Back to my network", key="my-network", on_click=load, args=(own,))
    st.markdown(words.exactly(account))
    csv_button("CSV", "dof-losses", lambda: figures.account_rows(listed), type="tertiary")

    st.header("When is η̂ too small, or too large?", anchor=False)
    if len(accounts) > 1:
        pair = calls.neighbours(accounts, present)
        st.markdown(words.three_ways_to_lose(scenario.alpha) + words.neighbour_in_words(*pair))
        st.html(figures.waits_picture(pair))
    small, *_, between, large = calls.accounts_of(calls.SMALLER_WINS).values()
    st.markdown(words.smaller_wins(small.result, between.result, large.result))
    with st.container():
        if scenario.net != calls.SMALLER_WINS.net:
            st.button(
                "Open that network",
                key="above-smaller-wins",
                on_click=_open_example,
                args=(calls.SMALLER_WINS,),
            )

    _closed_form(scenario.analysis)
    show_the_code(
        setup_code(scenario.net, scenario.design),
        """
        result = analyze(net, design)
        print(result.seats, "-", result.lost_to_empty_seats, "-", result.lost_to_unicast, "=", result.dof)
        print("DoF", result.dof, "no-CC", result.no_cc_dof, "uniform optimum", result.uniform_optimum)
        """,
        formulas=formula.formulas(scenario.analysis),
    )


def _open_example(example: Scenario) -> None:
    if (own := visit().scenario).net != example.net:
        st.session_state[_OWN_SCENARIO] = own
    load(example)


def _set_eta_hat(eta_hat: Any) -> None:
    scenario = visit().scenario
    if isinstance(eta_hat, int) and 1 <= eta_hat <= max(scenario.sizes):
        load(replace(scenario, eta_hat=eta_hat))


def _designs(scenario: Scenario) -> None:
    def load_design(point: Mapping[str, Any]) -> None:
        eta_hat, q, _ = point["customdata"]
        load(replace(visit().scenario, eta_hat=eta_hat, q=q, beta=None))

    results = all_designs(scenario.net, scenario.efficient_multicast)
    summary = words.designs_answer(results)
    answer(summary)
    chart(
        designs_figure(results, scenario.analysis),
        key="designs",
        alt="The DoF of every η̂ and Q. " + summary.replace("*", ""),
        rows=lambda: figures.design_rows(results),
        on_click=load_design,
    )
    try_this("Tap a design to load it. Does a larger η̂ always serve more?")
    st.markdown(words.designs_in_words(results))
    show_the_code(
        setup_code(scenario.net),
        f"""
        for design in designs(net, efficient_multicast={scenario.efficient_multicast}):
            print(design.eta_hat, design.q, analyze(net, design).dof)
        """,
    )


def _compared(scenario: Scenario) -> None:
    result, bounds = scenario.analysis, ceiling(scenario.net)
    bars = figures.comparison(result, scenario.following_best().analysis, bounds)
    even = len(set(scenario.sizes)) == 1
    answer(words.comparison_answer(result, bounds))
    chart(
        figures.comparison_figure(bars, even),
        key="dof",
        alt=f"{AXIS}. " + "; ".join(f"{bar.name}: {decimal(bar.dof)}" for bar in bars),
        rows=[{"quantity": bar.name, "DoF": bar.dof} for bar in bars],
    )
    other = "Skewed" if max(scenario.sizes) - min(scenario.sizes) <= 1 else "Even"
    try_this(f"Among the sliders, set the spread of the users to {other}. Which bars move?")
    st.markdown(words.comparison_in_words(result, bounds))
    _closed_form(result)
    show_the_code(
        setup_code(scenario.net, scenario.design),
        """
        result, ceiling = analyze(net, design), dof_bounds(net)
        print("DoF", result.dof, "no-CC", result.no_cc_dof, "uniform optimum", result.uniform_optimum)
        print("ceiling from", ceiling.lower, "to", ceiling.upper)
        """,
        formulas=formula.formulas(result),
    )


def _closed_form(result: Analysis) -> None:
    st.header("How is the DoF counted?", anchor=False)
    st.markdown(words.about_the_formula(result))
    counts = (
        f"<p class='cc-count'>{name}</p>{worked(terms)}"
        for name, terms in formula.count_terms(result).items()
    )
    st.html(worked(formula.ratio_terms(result)) + "".join(counts))
    if view.notation():
        ratio, *equations = formula.formulas(result)
        st.latex(ratio)
        # Symbols and numbers stand apart, so that a phone can stack them.
        with st.container(horizontal=True, horizontal_alignment="center", gap="medium"):
            for equation in equations:
                st.latex(equation, width="content")
        st.caption(formula.formula_key(result))
