"""The charts of the Degrees of freedom page."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

import plotly.graph_objects as go

from ccengine.analysis.closed_form import Analysis
from ccengine.analysis.optimal import DofBounds
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.charts import figure
from ccengine.text import count, decimal

AXIS = "Users served at once (DoF)"
MAX_BARS = 32


class Bar(NamedTuple):
    name: str
    dof: Fraction
    colour: str


def comparison(result: Analysis, best: Analysis, ceiling: DofBounds) -> list[Bar]:
    bars = [
        Bar("No coded caching", result.no_cc_dof, colours.NO_CC),
        Bar(f"This design ({result.strategy})", result.dof, colours.STRATEGY[result.strategy]),
    ]
    if best.dof > result.dof:
        bars.append(Bar(f"Best design ({best.strategy})", best.dof, colours.STRATEGY[best.strategy]))
    name = "Ceiling" if ceiling.exact else "Ceiling, at most"
    return [
        *bars,
        Bar(f"{name} (not from the paper)", ceiling.upper, colours.OPTIMAL),
        Bar("Uniform optimum (if spread evenly)", result.uniform_optimum, colours.UNIFORM),
    ]


def comparison_figure(bars: Sequence[Bar]) -> go.Figure:
    trace = {
        "type": "bar",
        "orientation": "h",
        "y": [bar.name.replace(" (not", "<br>(not").replace(" (if", "<br>(if") for bar in bars],
        "x": [float(bar.dof) for bar in bars],
        "text": [f"<b>{decimal(bar.dof)}</b>" for bar in bars],
        "textposition": "outside",
        "cliponaxis": False,
        "marker": {"color": [bar.colour for bar in bars]},
        "hoverinfo": "skip",
    }
    reach = {"range": [0, 1.2 * float(max(bar.dof for bar in bars))]}
    return figure(
        [trace], x=AXIS, y="", height=280, margin={"r": 32}, xaxis=reach, yaxis={"autorange": "reversed"}
    )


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


def losses(result: Analysis) -> list[Bar]:
    """From a full coded transmission down to the DoF. The middle bars are changes."""
    return [
        Bar(
            "A full coded transmission",
            Fraction(result.seats),
            colours.faded(colours.STRATEGY[result.strategy], 0.5),
        ),
        Bar("Empty seats", -result.lost_to_empty_seats, colours.LOSS),
        Bar("Unicast step", -result.lost_to_unicast, colours.NO_CC),
        Bar("This design", result.dof, colours.STRATEGY[result.strategy]),
    ]


def losses_figure(result: Analysis) -> go.Figure:
    full, empty, unicast, _ = bars = losses(result)
    signed = [
        f"{'−' if bar.dof < 0 else '+' * (bar.dof > 0)}{decimal(abs(bar.dof))}" for bar in (empty, unicast)
    ]
    trace = {
        "type": "bar",
        "x": [bar.name.replace(" coded ", " coded<br>").replace(" s", "<br>s") for bar in bars],
        "base": [
            0,
            float(full.dof + empty.dof),
            float(full.dof + empty.dof + min(unicast.dof, Fraction())),
            0,
        ],
        "y": [abs(float(bar.dof)) for bar in bars],
        "text": [f"<b>{text}</b>" for text in (result.seats, *signed, decimal(result.dof))],
        "textposition": "outside",
        "marker": {"color": [bar.colour for bar in bars]},
        "hoverinfo": "skip",
    }
    top = 1.15 * float(max(full.dof, result.dof))
    return figure([trace], x="", y=AXIS, height=340, xaxis={"tickangle": 0}, yaxis={"range": [0, top]})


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


def design_rows(results: Sequence[Analysis]) -> list[dict[str, object]]:
    return [
        {
            "eta_hat": result.design.eta_hat,
            "Q": result.design.q,
            "strategy": result.strategy,
            "DoF": result.dof,
            "subpacketization": result.subpacketization,
            "transmissions": result.transmissions,
        }
        for result in results
    ]
