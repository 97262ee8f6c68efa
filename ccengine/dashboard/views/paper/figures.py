"""The charts of the paper's page. Lines and bars are the engine's, and rings are the published values."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import plotly.graph_objects as go

from ccengine import Reproduced, analyze
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.charts import figure
from ccengine.dashboard.parts.designs_chart import AXIS, designs_figure
from ccengine.design import Plan
from ccengine.paper import MODERATE_SIGMA, RESULTS, SameSigma

Trace = dict[str, Any]

TOLERANCE = 2
"""Per cent."""
_DASHES = ("solid", "dash", "dot")
_DEVIATION = "Engine against paper (%)"
_BAND = {
    "type": "rect",
    "fillcolor": colours.faded(colours.UNIFORM, 0.13),
    "line": {"width": 0},
    "layer": "below",
}


def by_series(values: Sequence[Reproduced]) -> dict[str, list[Reproduced]]:
    series = defaultdict(list)
    for value in values:
        series[value.series].append(value)
    return series


def agreement_figure(results: Mapping[str, Sequence[Reproduced]]) -> go.Figure:
    """Every published value as one mark, in a row for its figure or table."""
    kinds = {
        "Rate": {"color": colours.faded(colours.CODED, 0.6), "size": 8},
        "DoF or count": {"color": colours.UNIFORM, "size": 9, "symbol": "square"},
        "Duplicated curve": {"color": colours.LOSS, "size": 9, "symbol": "x"},
    }
    marks: dict[str, list[tuple[float, Reproduced]]] = {kind: [] for kind in kinds}
    for row, values in enumerate(results.values()):
        for at, value in enumerate(values):
            kind = (
                "Duplicated curve"
                if value.duplicated
                else "Rate"
                if value.snr_db is not None
                else "DoF or count"
            )
            marks[kind].append((row + 0.5 * ((at + 0.5) / len(values) - 0.5), value))
    traces = [
        _marks(kind, [100 * value.deviation for _, value in own], [y for y, _ in own], kinds[kind])
        | {"hovertext": [_note(value) for _, value in own], "hoverinfo": "text"}
        for kind, own in marks.items()
    ]
    rows = {"tickvals": list(range(len(results))), "ticktext": [RESULTS[name][0] for name in results]}
    band = _BAND | {"x0": -TOLERANCE, "x1": TOLERANCE, "yref": "paper", "y0": 0, "y1": 1}
    return figure(
        traces,
        x=f"{_DEVIATION}; shaded: ±{TOLERANCE} %",
        y="",
        height=340,
        yaxis={"autorange": "reversed", "zeroline": False, **rows},
        shapes=[band],
    )


def bars_figure(values: Sequence[Reproduced]) -> go.Figure:
    """One panel of Fig. 4."""
    results = [analyze(value.net, value.design) for value in values if value.design]
    built = designs_figure(results, results[0])
    built.layout.annotations = ()
    places = sorted(x for trace in built.data if trace.type == "bar" for x in trace.x)
    built.update_traces(
        textposition="inside", insidetextanchor="start", textangle=0, selector={"type": "bar"}
    )
    built.layout.xaxis.title.text = "Coded users per profile η̂ (Q in each bar)"
    rings = _rings(places, values, colours.LOSS) | {"name": "Published", "showlegend": True}
    return built.add_trace(rings)


def curves_figure(values: Sequence[Reproduced], against_alpha: bool) -> go.Figure:
    """Rates against SNR or α, above their deviations."""
    traces: list[Trace] = []
    styles: dict[tuple[str, int], str] = {}
    for name, own in by_series(values).items():
        first = own[0]
        x = [value.net.alpha if against_alpha else value.snr_db or 0 for value in own]
        colour = (
            colours.STRATEGY[Plan.of(first.net, first.design).strategy] if first.design else colours.NO_CC
        )
        dash = styles[colour, len(styles)] = _DASHES[sum(used == colour for used, _ in styles)]
        line = {"type": "scatter", "x": x, "line": {"color": colour, "dash": dash}, "legendgroup": name}
        notes = {"hovertext": [_note(value) for value in own], "hoverinfo": "text"}
        margins = {"array": [100 * v.half_width / v.published for v in own], "thickness": 1, "width": 2}
        traces += [
            line
            | {"name": name, "mode": "lines", "y": [value.computed for value in own], "hoverinfo": "skip"},
            _rings(x, own, colours.LOSS if first.duplicated else colour) | {"legendgroup": name},
            line
            | notes
            | {"mode": "lines", "y": [100 * v.deviation for v in own], "error_y": margins}
            | {"yaxis": "y2", "showlegend": False},
        ]
    ring = {"symbol": "circle-open", "size": 9, "color": colours.NO_CC, "line": {"width": 1.5}}
    traces.append(_marks("Published", [None], [None], ring))
    band = _BAND | {"yref": "y2", "y0": -TOLERANCE, "y1": TOLERANCE, "xref": "paper", "x0": 0, "x1": 1}
    below = {"title": {"text": "Gap (%)"}, "domain": [0, 0.24], "fixedrange": True, "automargin": True}
    return figure(
        traces,
        x="Antennas α" if against_alpha else "SNR (dB)",
        y="Symmetric rate (bit/s/Hz)",
        height=450,
        xaxis={"anchor": "y2"},
        yaxis={"domain": [0.29, 1], "rangemode": "tozero"},
        yaxis2=below,
        legend={"tracegroupgap": 0},
        shapes=[band],
    )


def unevenness_figure(curves: Mapping[int, Sequence[SameSigma]]) -> go.Figure:
    """Fig. 5, with each partition behind the means."""
    traces: list[Trace] = []
    for (alpha, groups), colour in zip(curves.items(), (colours.OTHER_SERIES[0], colours.CODED), strict=True):
        sigmas = [group.sigma for group in groups]
        every = [
            (sigma, result) for sigma, group in zip(sigmas, groups, strict=True) for result in group.best
        ]
        dots = {"color": colours.faded(colour, 0.35), "size": 4}
        traces += [
            _marks("", [sigma for sigma, _ in every], [float(result.dof) for _, result in every], dots)
            | {
                "hovertext": [f"{r.net.profile_sizes}: {float(r.dof):.2f}" for _, r in every],
                "hoverinfo": "text",
            },
            _level(
                f"Mean, α = {alpha}", sigmas, [float(group.mean_dof) for group in groups], colour, "solid"
            ),
        ]
    notes = []
    for at, (alpha, groups) in enumerate(curves.items()):
        even, ends = groups[0].best[0], [0, groups[-1].sigma]
        for name, dof, colour, dash in (
            ("Uniform optimum", float(even.uniform_optimum), colours.UNIFORM, "dot"),
            ("No coded caching", float(even.no_cc_dof), colours.NO_CC, "dash"),
        ):
            traces.append(_level(name * (at == 0), ends, [dof, dof], colour, dash))
            place = {"x": ends[1], "y": dof, "xanchor": "right", "yanchor": "bottom", "showarrow": False}
            notes.append({"text": f"α = {alpha}", **place})
    band = _BAND | {"x0": MODERATE_SIGMA[0], "x1": MODERATE_SIGMA[1], "yref": "paper", "y0": 0, "y1": 1}
    band["fillcolor"] = colours.faded(colours.NO_CC, 0.12)
    return figure(traces, x="Unevenness σ", y=AXIS, height=400, shapes=[band], annotations=notes)


def _level(name: str, x: Sequence[float], y: Sequence[float], colour: str, dash: str) -> Trace:
    look = {"line": {"color": colour, "dash": dash}, "showlegend": bool(name), "hoverinfo": "skip"}
    return {"type": "scatter", "mode": "lines", "name": name, "x": x, "y": y, **look}


def _marks(
    name: str, x: Sequence[float | None], y: Sequence[float | None], marker: Mapping[str, object]
) -> Trace:
    return {
        "type": "scatter",
        "mode": "markers",
        "name": name,
        "showlegend": bool(name),
        "x": x,
        "y": y,
        "marker": marker,
    }


def _rings(x: Sequence[float], values: Sequence[Reproduced], colour: str) -> Trace:
    ring = {"symbol": "circle-open", "size": 9, "color": colour, "line": {"width": 1.5}}
    notes = {"hovertext": [_note(value) for value in values], "hoverinfo": "text"}
    return _marks("", x, [value.published for value in values], ring) | notes


def _note(value: Reproduced) -> str:
    where = f"{value.series}, {value.quantity}"
    if value.snr_db is not None:
        where += f" at {value.snr_db} dB"
    margin = f" ± {value.half_width:.4f}" if value.half_width else ""
    return f"{where}<br>engine {float(value.computed):.5g}{margin}<br>paper {value.published:g}"
