"""The Degrees of freedom page."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from ccengine.dashboard.compute.deliveries import all_designs
from ccengine.dashboard.compute.optimal import ceiling
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.designs_chart import AXIS, designs_figure
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.dof import figures, words
from ccengine.text import decimal


def show(scenario: Scenario) -> None:
    net, result = scenario.net, scenario.analysis
    efficient = scenario.efficient_multicast

    def load_design(point: Mapping[str, Any]) -> None:
        load(replace(scenario, eta_hat=point["customdata"][0], q=point["customdata"][1], beta=None))

    def show_bars(built: Any, key: str, bars: list[figures.Bar]) -> None:
        alt = f"{AXIS}. " + "; ".join(f"{bar.name}: {decimal(bar.dof)}" for bar in bars)
        chart(built, key=key, alt=alt, rows=[{"quantity": bar.name, "DoF": bar.dof} for bar in bars])

    shown = view.tabs({"compared": "Compared", "designs": "All designs", "losses": "Where it is lost"})
    formulas = []
    if shown == "compared":
        bounds = ceiling(net)
        bars = figures.comparison(result, scenario.following_best().analysis, bounds)
        show_bars(figures.comparison_figure(bars), "dof", bars)
        st.markdown(words.comparison_in_words(result, bounds))
        formulas = words.dof_formulas(result)
        st.latex(formulas[0])
        # Symbols and numbers stand apart, so that a phone can stack them.
        with st.container(horizontal=True, horizontal_alignment="center", gap="medium"):
            for formula in formulas[1:]:
                st.latex(formula, width="content")
        st.caption(words.formula_key(result))
        code = """
            result, ceiling = analyze(net, design), dof_bounds(net)
            print("DoF", result.dof, "no-CC", result.no_cc_dof, "uniform optimum", result.uniform_optimum)
            print("ceiling from", ceiling.lower, "to", ceiling.upper)
            """
    elif shown == "designs":
        results = all_designs(net, efficient)
        summary = words.designs_in_words(results)
        chart(
            designs_figure(results, result),
            key="designs",
            alt="The DoF of every η̂ and Q. " + summary.replace("*", ""),
            rows=lambda: figures.design_rows(results),
            on_click=load_design,
        )
        st.markdown(summary)
        code = f"""
            for design in designs(net, efficient_multicast={efficient}):
                print(design.eta_hat, design.q, analyze(net, design).dof)
            """
    else:
        show_bars(figures.losses_figure(result), "dof-losses", figures.losses(result))
        st.markdown(words.losses_in_words(result))
        code = """
            result = analyze(net, design)
            print(result.seats, "-", result.lost_to_empty_seats, "-", result.lost_to_unicast, "=", result.dof)
            """
    show_the_code(setup_code(net, None if shown == "designs" else scenario.design), code, formulas=formulas)
