"""Gain against cost: every design, the front, the best schedules and the other schemes."""

from collections.abc import Callable, Sequence

import streamlit as st

from ccengine.analysis.optimal import budgets
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.marks import NOT_FROM_PAPER
from ccengine.dashboard.parts.progress import progress
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.tradeoffs import calls, controls, figures, measures, points, scripts, words
from ccengine.dashboard.views.tradeoffs.measures import MEASURES
from ccengine.dashboard.views.tradeoffs.points import Point


def gain_against_cost(scenario: Scenario) -> str:
    origin, now, net, seed = calls.origin_of(scenario), scenario.analysis, scenario.net, scenario.seed
    with controls.row():
        measure = controls.measure("gain", "dof", "rate")
        snr = controls.snr() if measure == "rate" else None
        fine = controls.fine()
        tried = _optimal_budgets(scenario)
    designs = calls.cloud(origin, now, fine)
    if snr is None:
        dots, no_cc = points.dof_dots(designs.results), float(now.no_cc_dof)
        (present,) = points.dof_dots([now])
    else:
        dots, no_cc = (
            points.rate_dots(designs.results, now, snr, seed, fine),
            calls.rate(net, None, snr, seed).rate,
        )
        present = dots[0]
    front = points.front_of(dots)

    def load_dot(dot: Point | None) -> None:
        if dot and dot.result:
            load(calls.scenario_with(scenario, dot.result.net, dot.result.design))

    def row(dot: Point) -> dict[str, object]:
        own = {"source": NOT_FROM_PAPER, "subpacketization": dot.cost} | (
            {"DoF": dot.gain} if snr is None else {}
        )
        if dot.result:
            own = {"source": "paper", **measures.row(dot.result), "on the front": dot in front}
        return own | ({} if snr is None else measures.rate_cells(snr, dot.gain, dot.margin))

    rivals = points.scheme_marks(net) if snr is None else []

    def rows(optimal: Sequence[Point]) -> list[dict[str, object]]:
        others: list[dict[str, object]] = [
            {"source": mark.title, "DoF": mark.dof, "subpacketization": mark.cost} for mark in rivals
        ]
        return [*map(row, [*dots, *optimal]), *others]

    picture, sentence = st.empty(), st.empty()

    def draw(optimal: Sequence[Point], key: str) -> None:
        summary = words.cost_summary(front, present, optimal) + words.rival_summary(front, rivals)
        with picture:
            chart(
                figures.cost_figure(dots, front, present, no_cc, optimal, rivals, measure),
                key=key,
                alt=f"{MEASURES[measure]} against subpackets. {summary.replace('*', '')}",
                rows=lambda: rows(optimal),
                on_click=controls.by_place(lambda at: load_dot(dots[at])),
            )
        sentence.markdown(summary)

    # The search for the best schedules can take seconds, so the paper's designs are drawn first.
    searched = st.session_state.get("searched-schedules") == (net, snr, seed)
    if tried and not searched:
        draw([], "gain-against-cost-draft")
    st.caption(f"{words.cost_notes(origin, designs, len(dots), fine)} {words.intervals(snr)}")
    _front_list(front, load_dot)
    optimal = []
    with progress("Searching for the best schedules", len(tried)) as step:
        for subpackets in tried:
            optimal.append(points.optimal_dot(net, subpackets, snr, seed))
            step()
            st.session_state["searched-schedules"] = (net, snr, seed) if subpackets == tried[-1] else None
    draw(optimal, "gain-against-cost")
    return scripts.of_cloud(origin, designs, snr, tried)


def _optimal_budgets(scenario: Scenario) -> tuple[int, ...]:
    tried = budgets(scenario.net)
    explained = f"Add the best one-shot schedules found for this P. They are {NOT_FROM_PAPER}. "
    explained += (
        "In larger networks the search takes seconds." if tried else "This network is too large for it."
    )
    wanted = view.toggle("Best schedules", "optimal", len(tried) > 2, help=explained, disabled=not tried)
    return tried if wanted else ()


def _front_list(front: Sequence[Point], load_dot: Callable[[Point | None], None]) -> None:
    """The keyboard's way to what a click does."""
    named = {words.dot_name(dot): dot for dot in reversed(front)}
    view.showing("front", None)
    st.selectbox(
        "Load a design from the front",
        named,
        index=None,
        key="front",
        on_change=lambda: load_dot(named.get(st.session_state["front"])),
        help="No design that is drawn gains more for as few subpackets.",
        width=520,
    )
