"""The Paper, recomputed page."""

import plotly.graph_objects as go
import streamlit as st

from ccengine.dashboard.parts.charts import chart, shared_figure
from ccengine.dashboard.parts.exports import csv_button
from ccengine.dashboard.parts.lead import answer, ask, try_this
from ccengine.dashboard.parts.show_code import show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.paper import calls, figures, settings, tables, words
from ccengine.paper import CREDIT, RESULTS, SIZES_BY_SIGMA, earlier_cells

_PAGE_FOR = {"fig4": "dof", "fig5": "dof", "table2": "schemes"}
_EARLIER_CODE = """
        for value in reproduce("table2")[::2]:
            print(value.series, {row.name: row.dof for row in compare_schemes(value.net)})
        """


def show(scenario: Scenario) -> None:
    seed = scenario.seed

    shown = view.tabs({"all": "All"} | {name: notes.title for name, notes in words.NOTES.items()})
    if shown == "all":
        code = show_everything(seed)
    else:
        notes = words.NOTES[shown]
        ask(notes.question)
        offered, code = show_unevenness() if shown == "fig5" else show_comparison(shown, notes.title, seed)
        if notes.disagreement:
            st.warning(f"**The paper disagrees with itself.** {notes.disagreement}")
        if notes.inferred:
            st.info(f"**Inferred.** {notes.inferred}")
        settings.offer(offered, shown, _PAGE_FOR.get(shown, "rate"), seed)
    st.caption(f"Published values: {CREDIT}. They are only compared with.")
    show_the_code(code)


def code_for(names: list[str], seed: int) -> str:
    return f"""
        for name in {names}:
            for value in reproduce(name, seed={seed}):
                print(name, value.series, value.quantity, value.snr_db, value.computed, value.published)
        """


def show_everything(seed: int) -> str:
    ask("Do the paper's numbers hold when computed afresh?")
    results = calls.reproduced(list(RESULTS), seed)
    values = [value for own in results.values() for value in own]
    answer(words.overall(values, earlier_cells()))
    alt = words.agreement(values).replace("*", "")
    built = shared_figure(_agreement_figure, seed)
    chart(built, key="paper", alt=alt, rows=lambda: tables.comparison_rows(results))
    try_this("open a figure above, and carry one of its settings into the sliders.")
    st.markdown(words.doubts())
    return code_for(list(RESULTS), seed)


def _agreement_figure(seed: int) -> go.Figure:
    return figures.agreement_figure(calls.reproduced(list(RESULTS), seed))


def show_unevenness() -> tuple[settings.Settings, str]:
    curves = calls.figure5()
    summary = words.unevenness(curves)
    answer(summary)
    st.caption(words.NOTES["fig5"].setting)
    alt = "The best DoF falls as the profiles grow uneven. " + summary.replace("*", "")
    chart(figures.unevenness_figure(curves), key="fig5", alt=alt, rows=lambda: tables.unevenness_rows(curves))
    code = f"""
        for alpha in {tuple(curves)}:
            for group in dof_by_unevenness(alpha):
                print(alpha, group.sigma, group.mean_dof)
        """
    return settings.of_partitions(curves), code


def show_comparison(name: str, title: str, seed: int) -> tuple[settings.Settings, str]:
    results = calls.reproduced([name], seed)
    values = results[name]
    summary, rows = words.agreement(values), tables.comparison_rows(results)
    answer(f"{summary} {words.earlier_agreement(earlier_cells())}" if name == "table2" else summary)
    st.caption(words.NOTES[name].setting)
    alt = f"{title}, recomputed, with the published values as rings. {summary.replace('*', '')}"
    if name == "fig4":
        panels = {sigma: f"σ = {sigma}" for sigma in SIZES_BY_SIGMA}
        panel = view.segments("Panel", "sigma", panels, label_visibility="collapsed")
        values = figures.by_series(values)[panels[panel]]
        chart(figures.bars_figure(values), key=name, alt=alt, rows=rows)
    elif name.startswith("fig"):
        chart(figures.curves_figure(values, against_alpha=name == "fig9"), key=name, alt=alt, rows=rows)
    elif name == "table2":
        cells = earlier_cells()
        st.html(tables.earlier_table(values, cells))
        st.markdown(words.unmet(cells))
        csv_button("CSV", name, rows + tables.earlier_rows(cells), type="tertiary")
        return settings.of_values(name, values), code_for([name], seed) + _EARLIER_CODE
    else:
        st.html(tables.profiles_table(title, values))
        csv_button("CSV", name, rows, type="tertiary")
    return settings.of_values(name, values), code_for([name], seed)
