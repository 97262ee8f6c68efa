"""The views of the Trade-offs page. Each draws itself, and returns the script that gives its numbers."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, cast

import streamlit as st

from ccengine.analysis.optimal import budgets
from ccengine.analysis.tradeoffs import Option, Parameter, value_of
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.lead import answer, ask
from ccengine.dashboard.parts.marks import NOT_FROM_PAPER
from ccengine.dashboard.parts.progress import progress
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.tradeoffs import calls, figures, measures, points, scripts, words
from ccengine.dashboard.views.tradeoffs.glance import at_a_glance
from ccengine.dashboard.views.tradeoffs.measures import MEASURES, PARAMETERS
from ccengine.dashboard.views.tradeoffs.points import Point

MOST_SUBPACKETS = 10**15


def show(scenario: Scenario) -> None:
    # A link that sets up the sweep need not name its view.
    default = "sweep" if any(map(view.get, ("x", "show", "snr", "fine"))) else "glance"
    _, question, draw = _VIEWS[view.tabs({name: title for name, (title, _, _) in _VIEWS.items()}, default)]
    ask(question)
    show_the_code(setup_code(scenario.net), draw(scenario))


def sweep(scenario: Scenario) -> str:
    origin, now = calls.origin_of(scenario), scenario.analysis
    with _controls():
        name = _parameter("Move", "x", "alpha")
        measure = _measure("show", "dof", "rate", "subpacketization", "transmissions")
        snr = _snr() if measure == "rate" else None
        fine = _fine()
    if snr is None:
        grid = calls.grid(origin, now, [name], fine)
    else:
        grid = calls.grid(origin, now, [name], fine, most=calls.rates_allowed(now.net, fine) // 3)
    # Rounding can give two targets of σ the same sizes.
    along = sorted({value_of(name, result): result for result in grid.points.values()}.items())
    here = value_of(name, now), now
    *readings, present = measures.readings([*(along or [here]), here], measure, snr or 0, scenario.seed)

    def load_point(at: int) -> None:
        result = readings[at].result
        moved = replace(calls.scenario_with(scenario, result.net, None), **origin.wishes._asdict())
        if name != "L" and snr is None:
            moved = replace(moved, antennas=scenario.antennas and moved.antennas)
        if name in ("eta_hat", "Q"):
            moved = moved.with_design(result.design)
        load(replace(moved, spread="typed") if name == "sigma" else moved)

    def row(reading: measures.Reading) -> dict[str, object]:
        if snr is None:
            return measures.row(reading.result) | {f"no-CC {measure}": reading.no_cc}
        no_cc = {"no-CC rate": reading.no_cc, "no-CC half-width": reading.no_cc_margin}
        return measures.row(reading.result) | _rate_cells(snr, reading.coded, reading.margin) | no_cc

    summary = words.sweep_summary(name, measure, readings, present)
    chart(
        figures.sweep_figure(name, measure, readings, present),
        key="sweep",
        alt=f"{MEASURES[measure]} against {PARAMETERS[name]}. {summary.replace('*', '')}",
        rows=lambda: map(row, readings),
        on_click=_by_place(load_point),
    )
    answer(summary)
    st.caption(f"Click a point to load it. {words.grid_notes(origin, grid, fine)} {words.intervals(snr)}")
    return scripts.of_grid(origin, grid, snr)


def heat_map(scenario: Scenario) -> str:
    origin, now = calls.origin_of(scenario), scenario.analysis
    with _controls():
        across = _parameter("Across", "x", "alpha")
        up = _parameter("Up", "y", "K" if across != "K" else "alpha", without=across)
        measure = _measure("colour", "dof", "gain", "subpacketization", "transmissions")
        fine = _fine()
    grid = calls.grid(origin, now, [across, up], fine)
    summary = words.heat_summary(grid, measure, now)
    chart(
        figures.heat_figure(grid, measure, [value_of(name, now) for name in grid.axes]),
        key="heat-map",
        alt=f"{MEASURES[measure]} over {PARAMETERS[across]} and {PARAMETERS[up]}. {summary.replace('*', '')}",
        rows=lambda: map(measures.row, grid.points.values()),
    )
    answer(summary)
    st.caption(words.grid_notes(origin, grid, fine))
    return scripts.of_grid(origin, grid, None)


def gain_against_cost(scenario: Scenario) -> str:
    origin, now, net, seed = calls.origin_of(scenario), scenario.analysis, scenario.net, scenario.seed
    with _controls():
        measure = _measure("gain", "dof", "rate")
        snr = _snr() if measure == "rate" else None
        fine = _fine()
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
        return own | ({} if snr is None else _rate_cells(snr, dot.gain, dot.margin))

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
                on_click=_by_place(lambda at: load_dot(dots[at])),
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


def adviser(scenario: Scenario) -> str:
    origin = calls.origin_of(scenario)
    with _controls():
        snr = _snr()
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
        return own | _rate_cells(snr, option.rate, option.half_width) | {"advised": option == advice.choice}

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
        on_click=_by_place(lambda at: load_option(shown[at])),
    )
    st.markdown(words.advice_summary(advice, origin.net))
    st.markdown(words.advice_scale(advice, origin.net))
    st.caption(words.advice_notes(advice, origin))
    return scripts.of_advice(origin, snr, most)


def _controls() -> Any:
    return st.container(horizontal=True, vertical_alignment="bottom")


def _parameter(label: str, key: str, default: Parameter, without: str = "") -> Parameter:
    options: dict[str, str] = {name: text for name, text in PARAMETERS.items() if name != without}
    explained = "The quantity to vary. The others stay where the sliders have them."
    return cast(Parameter, view.select(label, key, options, default, help=explained, width=215))


def _measure(key: str, *names: str) -> str:
    options = {name: MEASURES[name] for name in names}
    explained = "DoF and rate are gains. Subpackets and transmissions are costs."
    return view.select("Show", key, options, help=explained, width=245)


def _snr() -> int:
    explained = "Total power over noise. 10 dB more is ten times the power."
    return view.slider("SNR (dB)", "snr", 0, 50, 20, help=explained, width=150)


def _fine() -> bool:
    return view.toggle("More points", "fine", help="Thin less, and wait up to a few seconds.")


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


def _by_place(load_at: Callable[[int], None]) -> Callable[[Mapping[str, Any]], None]:
    def clicked(point: Mapping[str, Any]) -> None:
        if place := point.get("customdata"):
            load_at(place[0])

    return clicked


def _rate_cells(snr_db: int, rate: object, half_width: float) -> dict[str, object]:
    return {"SNR (dB)": snr_db, "rate": rate, "half-width (95 %)": half_width}


_VIEWS = {
    "glance": ("At a glance", "What does each slider buy, and at what cost?", at_a_glance),
    "sweep": ("Sweep", "What happens as one quantity moves?", sweep),
    "map": ("Heat map", "What happens as two quantities move?", heat_map),
    "cost": ("Gain against cost", "Which design gains most for its subpackets?", gain_against_cost),
    "adviser": ("Adviser", "Which design should I use?", adviser),
}
