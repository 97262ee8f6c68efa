"""The charts of the Degrees of freedom page."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import plotly.graph_objects as go

from ccengine import Analysis, DofBounds
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.charts import figure
from ccengine.dashboard.parts.designs_chart import AXIS
from ccengine.text import decimal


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
