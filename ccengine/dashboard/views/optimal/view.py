"""The Best schedule page."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from ccengine.analysis.optimal import most_subpackets, obstacle, suggested_budget
from ccengine.dashboard.compute import optimal as calls
from ccengine.dashboard.compute.deliveries import delivery_of
from ccengine.dashboard.compute.fastest import fastest, shortlist
from ccengine.dashboard.compute.rates import Request, finished
from ccengine.dashboard.compute.timeline import timeline
from ccengine.dashboard.parts.charts import chart, shared_figure
from ccengine.dashboard.parts.inspector import inspect
from ccengine.dashboard.parts.lead import answer, ask
from ccengine.dashboard.parts.pager import pager
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.parts.verdict import verdict_in_words
from ccengine.dashboard.state import view
from ccengine.dashboard.state.presets import PRESETS
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.optimal import figures, words

MOST_ON_SLIDER = 32


def show(scenario: Scenario) -> None:
    net, design = scenario.net, scenario.design
    ask("Could any schedule beat the paper's?")
    code = show_bounds(scenario, limit) if (limit := obstacle(net)) else show_schedules(scenario)
    st.header("How the ceiling is found", anchor=False)
    st.latex(words.PROGRAMME)
    st.caption(words.PROGRAMME_IN_WORDS)
    show_the_code(setup_code(net, design), code, formulas=[words.PROGRAMME])


def open_clicked(point: Mapping[str, Any]) -> None:
    view.put("of", point["customdata"][0])
    view.put("open", point["customdata"][1])


def show_schedules(scenario: Scenario) -> str:
    net, design, papers = scenario.net, scenario.design, scenario.analysis
    # The search waits for a worker. The quick bounds do not, and are true meanwhile.
    sentence = answer(words.bounds_in_words(calls.ceiling(net), papers.dof))
    idea, control = st.columns([3, 2], vertical_alignment="center")
    idea.markdown("**Not from the paper.** Keep its caches, but seat users in any way that can be decoded.")
    with st.spinner("Searching for the best schedule…"):
        with control:
            subpackets = view.slider(
                "Subpackets per mini-file",
                "subpackets",
                1,
                min(most_subpackets(net), MOST_ON_SLIDER),
                suggested_budget(calls.tightest_ceiling(net), papers.dof),
                help="How finely the search may cut each mini-file. Smaller subpackets can fill more seats.",
            )
        best = calls.best_schedule(net, subpackets)
        lines = {"paper": timeline(delivery_of(net, design)), "best": timeline(best)}

    name = view.option("of", figures.NAMES, "best")
    shown = lines[name].schedule
    comparison = words.comparison_in_words(papers, best)
    sentence.markdown(comparison + words.better_design_in_words(papers, scenario.following_best().analysis))
    opened = name, view.number("open", 1, shown.count, 1) - 1
    chart(
        shared_figure(figures.side_by_side, lines["paper"], lines["best"], opened),
        key="schedules",
        alt="Users against time in both schedules. " + comparison.replace("**", ""),
        rows=lambda: figures.slot_rows(lines),
        on_click=open_clicked,
    )
    rates = st.container()
    st.markdown(words.proof_in_words(best))
    st.caption(words.picture_in_words(lines))

    view.segments("Open a transmission of", "of", figures.NAMES, "best", help="Which schedule to look into.")
    position = pager("open", shown.count, 1, "transmission")
    inspect(net, shown[position])
    verdict = calls.verdict_on(best)
    (st.success if verdict.ok else st.error)(f"Best found schedule. {verdict_in_words(verdict)}")
    with rates, st.spinner("Simulating the rates…"):
        _compare_rates(scenario, subpackets)
    return f"""
        papers, best = schedule(net, design), optimal_schedule(net, subpackets_per_minifile={subpackets})
        print("DoF", papers.dof, "against", best.dof, "ceiling", best.bounds.lower, "to", best.bounds.upper)
        print(best.count, "transmissions, at least", best.least_count, "proved:", best.proved_optimal)
        print(check(best).ok, {"best" if name == "best" else "papers"}[{position}])
        """


def _compare_rates(scenario: Scenario, subpackets: int) -> None:
    net, seed = scenario.net, scenario.seed
    design = fastest(net, shortlist(net, scenario.efficient_multicast), words.SNR_DB, seed, None)
    best, papers = (finished(Request(net, delivery, seed)) for delivery in (subpackets, design))
    st.markdown(words.rates_in_words(best, papers, design))


def show_bounds(scenario: Scenario, limit: str) -> str:
    net, papers = scenario.net, scenario.analysis
    st.info(f"This network is too large to schedule, so here are the bounds alone: {limit}.")
    picture = st.container()
    thorough = not calls.ceiling(net).exact and view.toggle(
        "Try to tighten the bounds", "thorough", help="Solves a larger programme, for up to a few seconds."
    )
    with picture, st.spinner("Tightening the bounds…"):
        bounds = calls.tightest_ceiling(net) if thorough else calls.ceiling(net)
        sentence = words.bounds_in_words(bounds, papers.dof)
        row = {"paper's DoF": papers.dof, "ceiling at least": bounds.lower, "ceiling at most": bounds.upper}
        chart(figures.bounds_bar(bounds, papers.dof), key="bounds", alt=sentence, rows=[row])
        st.markdown(f"{sentence} The ceiling is **not from the paper**.")
    st.button("Show a network that fits", on_click=load, args=(PRESETS["Table II: very uneven"],))
    return f"""
        bounds = dof_bounds(net, effort="{"full" if thorough else "quick"}")
        print("DoF", analyze(net, design).dof, "ceiling", bounds.lower, "to", bounds.upper)
        """
