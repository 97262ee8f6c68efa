"""The sweep and the heat map: what happens as one quantity moves, or two."""

from dataclasses import replace

import streamlit as st

from ccengine.analysis.tradeoffs import value_of
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.lead import answer
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.visit import load
from ccengine.dashboard.views.tradeoffs import calls, controls, figures, measures, scripts, words
from ccengine.dashboard.views.tradeoffs.measures import MEASURES, PARAMETERS


def sweep(scenario: Scenario) -> str:
    origin, now = calls.origin_of(scenario), scenario.analysis
    with controls.row():
        name = controls.parameter("Move", "x", "alpha")
        measure = controls.measure("show", "dof", "rate", "subpacketization", "transmissions")
        snr = controls.snr() if measure == "rate" else None
        fine = controls.fine()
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
        return measures.row(reading.result) | measures.rate_cells(snr, reading.coded, reading.margin) | no_cc

    summary = words.sweep_summary(name, measure, readings, present)
    chart(
        figures.sweep_figure(name, measure, readings, present),
        key="sweep",
        alt=f"{MEASURES[measure]} against {PARAMETERS[name]}. {summary.replace('*', '')}",
        rows=lambda: map(row, readings),
        on_click=controls.by_place(load_point),
    )
    answer(summary)
    st.caption(f"Click a point to load it. {words.grid_notes(origin, grid, fine)} {words.intervals(snr)}")
    return scripts.of_grid(origin, grid, snr)


def heat_map(scenario: Scenario) -> str:
    origin, now = calls.origin_of(scenario), scenario.analysis
    with controls.row():
        across = controls.parameter("Across", "x", "alpha")
        up = controls.parameter("Up", "y", "K" if across != "K" else "alpha", without=across)
        measure = controls.measure("colour", "dof", "gain", "subpacketization", "transmissions")
        fine = controls.fine()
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
