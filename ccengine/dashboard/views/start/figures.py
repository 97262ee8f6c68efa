"""The memory–load curve, in minutes."""

import plotly.graph_objects as go

from ccengine import memory_load_curve
from ccengine.dashboard.parts.charts import figure
from ccengine.dashboard.parts.colours import CODED, NO_CC
from ccengine.dashboard.views.start.props import FILE_MINUTES

_SHARE = "Share of every file in a cache (%)"
_STYLES = {
    "No cache": {"color": NO_CC, "dash": "dot"},
    "No-CC (local gain)": {"color": NO_CC, "dash": "dash"},
    "Coded caching (global gain)": {"color": CODED, "width": 3},
}


def curve_rows(users: int) -> list[dict[str, float]]:
    """The wait in minutes at each corner of the curve."""
    corners = memory_load_curve(users)
    return [
        {_SHARE: float(100 * corner.gamma)}
        | {
            name: float(load * FILE_MINUTES)
            for name, load in zip(_STYLES, (corners[0].load, corner.uncoded_load, corner.load), strict=True)
        }
        for corner in corners
    ]


def curve_figure(rows: list[dict[str, float]]) -> go.Figure:
    shares = [row[_SHARE] for row in rows]
    traces = [
        go.Scatter(
            x=shares, y=[row[name] for row in rows], name=name, mode="lines", line=line, yhoverformat=".1f"
        )
        for name, line in _STYLES.items()
    ]
    return figure(traces, x=_SHARE, y="The wait (minutes)", hovermode="x unified")
