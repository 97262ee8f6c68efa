"""The DoF of every design of a network, as the paper's Fig. 4 draws it."""

from collections.abc import Sequence
from itertools import groupby

import plotly.graph_objects as go

from ccengine import Analysis
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.charts import figure
from ccengine.text import count

AXIS = "Users served at once (DoF)"
MAX_BARS = 32


def designs_figure(results: Sequence[Analysis], present: Analysis) -> go.Figure:
    """Fig. 4: a group of bars for each η̂, a bar for each Q. Too many for bars become dots."""
    as_bars = len(results) <= MAX_BARS
    groups = [list(group) for _, group in groupby(results, key=lambda result: result.design.eta_hat)]
    x_of: dict[tuple[int, int], float] = {}
    centres, edge = [], 0.0
    for group in groups:
        for place, result in enumerate(group):
            x_of[_name(result)] = edge + place if as_bars else result.design.eta_hat
        centres.append(edge + (len(group) - 1) / 2)
        edge += len(group) + 0.7

    traces: list[dict[str, object]] = []
    for strategy, colour in colours.STRATEGY.items():
        own = [result for result in results if result.strategy == strategy]
        if as_bars:
            stripes = {"shape": "/" * (strategy == "B"), "solidity": 0.15, "fillmode": "overlay"}
            marker: dict[str, object] = {"color": colour, "pattern": stripes}
            labels = {
                "text": [result.design.q for result in own],
                "textposition": "outside",
                "constraintext": "none",
            }
            look = {"type": "bar", "width": 0.9, "marker": marker, **labels}
        else:
            marker = {"color": colour, "size": 8, "symbol": "circle" if strategy == "A" else "diamond"}
            look = {"type": "scatter", "mode": "markers", "marker": marker}
        traces.append(
            {
                "name": f"Strategy {strategy}",
                "x": [x_of[_name(result)] for result in own],
                "y": [float(result.dof) for result in own],
                "customdata": [[*_name(result), count(result.subpacketization)] for result in own],
                "hovertemplate": "η̂ = %{customdata[0]}, Q = %{customdata[1]}<br>DoF %{y:.4~f}<br>"
                "%{customdata[2]} subpackets<extra></extra>",
                **look,
            }
        )
    traces += _references(present, min(x_of.values()) - 0.7, max(x_of.values()) + 0.7)
    notes = []
    if (here := x_of.get(_name(present))) is not None:
        pointer = {"ax": 0, "ay": -28, "standoff": 18 if as_bars else 5, "arrowcolor": colours.NO_CC}
        notes.append({"x": here, "y": float(present.dof), "text": "<b>now</b>", "arrowwidth": 2, **pointer})
    top = 1.25 * float(max(present.uniform_optimum, *(result.dof for result in results)))
    ticks = (
        {"tickvals": centres, "ticktext": list(range(1, len(groups) + 1)), "tickangle": 0} if as_bars else {}
    )
    return figure(
        traces,
        x="Coded users per profile η̂" + " (Q above each bar)" * as_bars,
        y=AXIS,
        xaxis=ticks,
        yaxis={"range": [0, top]},
        barmode="overlay",
        annotations=notes,
    )


def _references(result: Analysis, left: float, right: float) -> list[dict[str, object]]:
    levels = (
        ("No coded caching", result.no_cc_dof, colours.NO_CC, "dash"),
        ("Uniform optimum", result.uniform_optimum, colours.UNIFORM, "dot"),
    )
    common = {"type": "scatter", "mode": "lines", "x": [left, right], "hoverinfo": "skip"}
    return [
        {"name": name, "y": [float(dof)] * 2, "line": {"color": colour, "dash": dash}, **common}
        for name, dof, colour, dash in levels
    ]


def _name(result: Analysis) -> tuple[int, int]:
    return result.design.eta_hat, result.design.q
