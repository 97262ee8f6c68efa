"""The page's charts, and their data."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

import plotly.graph_objects as go

from ccengine.dashboard.parts.charts import figure
from ccengine.dashboard.parts.colours import CODED, LOSS, NO_CC, OTHER_SERIES, STRATEGY, UNIFORM
from ccengine.dynamics import History, Policy

Table = list[dict[str, Any]]

_DASHES = ("dot", "dash", "solid")
_SCRATCH, _LEAST, _SHARED = (
    "One cache per user, from scratch",
    "The same, with cleverest reuse",
    "Shared profiles",
)


def history_rows(clock: str, snapshots: History) -> Table:
    return [
        {
            clock: time,
            "K": moment.users,
            "σ": moment.sigma,
            "Strategy": result and result.strategy,
            "η̂": result and result.design.eta_hat,
            "Q": result and result.design.q,
            "DoF": snapshots[time].dof,
            "No-CC": moment.no_cc_dof,
            "Uniform optimum": moment.uniform_optimum,
            **{f"Profile {profile}": size for profile, size in enumerate(moment.profile_sizes, 1)},
        }
        for time, (moment, result) in enumerate(snapshots)
    ]


def policy_rows(clock: str, histories: Mapping[Policy, History]) -> Table:
    return [
        {clock: time, "K": snapshots[0].moment.users}
        | {f"DoF, {policy}": snapshot.dof for policy, snapshot in zip(histories, snapshots, strict=True)}
        | {
            f"σ, {policy}": snapshot.moment.sigma
            for policy, snapshot in zip(histories, snapshots, strict=True)
        }
        for time, snapshots in enumerate(zip(*histories.values(), strict=True))
    ]


def refill_rows(clock: str, from_scratch: Sequence[int], at_least: Sequence[Fraction]) -> Table:
    return [
        {clock: time, _SCRATCH: most, _LEAST: least, _SHARED: 0}
        for time, (most, least) in enumerate(zip(from_scratch, at_least, strict=True))
    ]


def dof_figure(clock: str, rows: Table) -> go.Figure:
    traces = [
        _line(rows, "Uniform optimum", UNIFORM, "dot"),
        _line(rows, "No-CC", NO_CC, "dash"),
        _line(rows, "DoF", CODED, name="Coded caching", mode="lines+markers"),
        _line(rows, "K", OTHER_SERIES[0], name="Users K", yaxis="y2", fill="tozeroy", showlegend=False),
    ]
    return _stacked(traces, clock, len(rows), "Served at once, DoF", "Users K")


def design_figure(clock: str, rows: Table) -> go.Figure:
    strategies = [
        go.Scatter(
            x=[row[clock] for row in rows if row["Strategy"] == strategy],
            y=[row["Q"] for row in rows if row["Strategy"] == strategy],
            name=f"Q: profiles a transmission, Strategy {strategy}",
            mode="markers",
            marker={"color": STRATEGY[strategy], "symbol": symbol, "size": 7},
        )
        for strategy, symbol in (("A", "circle"), ("B", "diamond"))
    ]
    traces = [
        _line(rows, "η̂", OTHER_SERIES[1], name="η̂: most coded users a profile"),
        *strategies,
        _line(rows, "σ", OTHER_SERIES[2], name="Unevenness σ", yaxis="y2", showlegend=False),
    ]
    return _stacked(traces, clock, len(rows), "Best design", "Unevenness σ")


def policy_figure(clock: str, rows: Table, policies: Sequence[Policy]) -> go.Figure:
    traces = [
        _line(
            rows, f"{measure}, {policy}", colour, dash, name=policy.capitalize(), legendgroup=policy, **panel
        )
        for measure, panel in (("DoF", {}), ("σ", {"yaxis": "y2", "showlegend": False}))
        for policy, colour, dash in zip(policies, OTHER_SERIES, _DASHES, strict=False)
    ]
    return _stacked(traces, clock, len(rows), "Served at once, DoF", "Unevenness σ")


def refill_figure(clock: str, rows: Table) -> go.Figure:
    traces = [_line(rows, _SCRATCH, LOSS), _line(rows, _LEAST, LOSS, "dash"), _line(rows, _SHARED, CODED)]
    return figure(
        traces,
        x=clock,
        y="Caches placed anew so far",
        height=320,
        hovermode="x unified",
        xaxis=_ticks(len(rows)),
    )


def _line(rows: Table, column: str, colour: str, dash: str = "solid", **more: Any) -> go.Scatter:
    values = [None if row[column] is None else float(row[column]) for row in rows]
    style = {"name": column, "mode": "lines" if len(rows) > 1 else "markers", "yhoverformat": ",.4~r"} | more
    return go.Scatter(
        x=list(range(len(rows))), y=values, line={"color": colour, "dash": dash}, marker={"size": 5}, **style
    )


def _ticks(moments: int) -> dict[str, Any]:
    return {"dtick": 1} if moments < 8 else {}


def _stacked(traces: Sequence[go.Scatter], clock: str, moments: int, upper: str, lower: str) -> go.Figure:
    """Two panels on one time axis."""
    below = {"title": {"text": lower}, "domain": [0, 0.3], "fixedrange": True, "automargin": True}
    return figure(
        traces,
        x=clock,
        y=upper,
        height=360,
        hovermode="x unified",
        xaxis={"anchor": "y2"} | _ticks(moments),
        yaxis={"domain": [0.38, 1], "rangemode": "tozero"},
        yaxis2=below | {"rangemode": "tozero"},
    )
