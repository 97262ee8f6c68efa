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
            stripes = {"shape": "/" if strategy == "B" else "", "solidity": 0.15, "fillmode": "overlay"}
            marker: dict[str, object] = {"color": colour, "pattern": stripes}
            labels = {
                "text": [result.design.q for result in own],
                # At the foot of its own bar, a label can meet neither a line nor another label.
                "textposition": "inside",
                "insidetextanchor": "start",
                "textangle": 0,
                "textfont": {"color": "white", "size": 12},
                # One digit fits the narrowest bar. Two are shrunk until they do.
                "constraintext": "inside" if any(result.design.q > 9 for result in results) else "none",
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
    highest = float(max(present.uniform_optimum, *(result.dof for result in results)))
    notes = []
    if (here := x_of.get(_name(present))) is not None:
        # Its word stands above every bar and line.
        pointer = {"ax": 0, "ay": 1.12 * highest, "ayref": "y", "standoff": 3, "arrowcolor": colours.NO_CC}
        notes.append({"x": here, "y": float(present.dof), "text": "<b>now</b>", "arrowwidth": 2, **pointer})
    ticks = (
        {"tickvals": centres, "ticktext": list(range(1, len(groups) + 1)), "tickangle": 0} if as_bars else {}
    )
    return figure(
        traces,
        x="Coded users per profile η̂ (Q in each bar)" if as_bars else "Coded users per profile η̂",
        y=AXIS,
        xaxis=ticks,
        yaxis={"range": [0, 1.2 * highest]},
        barmode="overlay",
        annotations=notes,
    )


def _references(result: Analysis, left: float, right: float) -> list[dict[str, object]]:
    levels = (
        ("No-CC", result.no_cc_dof, colours.NO_CC, "dash"),
        ("Uniform optimum", result.uniform_optimum, colours.UNIFORM, "dot"),
    )
    common = {"type": "scatter", "mode": "lines", "x": [left, right], "hoverinfo": "skip"}
    return [
        {"name": name, "y": [float(dof)] * 2, "line": {"color": colour, "dash": dash}, **common}
        for name, dof, colour, dash in levels
    ]


def _name(result: Analysis) -> tuple[int, int]:
    return result.design.eta_hat, result.design.q
