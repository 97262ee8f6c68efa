"""Two schedules on one time axis; and the bounds alone, for a network too large to schedule."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import groupby
from math import inf, nan
from typing import Any

import numpy as np
import plotly.graph_objects as go

from ccengine import DofBounds, Network
from ccengine.dashboard.compute.timeline import Timeline
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.charts import figure
from ccengine.dashboard.parts.marks import NOT_FROM_PAPER
from ccengine.text import counted, decimal, percent, runs

NAMES = {"paper": "The paper's", "best": "Best found"}
MAX_USER_ROWS = 40
"""With more users, a band is filled to the number served, whoever they are."""
MAX_BANDS = 10

# The three panels share one downward axis, in about pixels: where each starts, and how tall it is.
_TOP = {"paper": 22, "best": 158}
_PANEL, _SEATS_TOP, _SEATS = 106, 296, 72
_OWN_COLOUR = {"paper": colours.CODED, "best": colours.OPTIMAL}
_CLEAR = "rgba(0,0,0,0)"
_HATCH = {"shape": "/", "size": 5, "solidity": 0.4, "bgcolor": _CLEAR}

Box = tuple[float, float, float, float]
"""Left, right, top, bottom."""


def side_by_side(paper: Timeline, best: Timeline, opened: tuple[str, int]) -> go.Figure:
    """Users × time for the paper's schedule and the best one, above the seats that each fills."""
    lines, net = {"paper": paper, "best": best}, best.schedule.net
    most = max(len(slot.users) for line in lines.values() for slot in line.slots)
    traces = [*_users(net, lines), *_seats(paper, best, most), *_unicast(lines)]
    traces += [_targets(name, line) for name, line in lines.items()]

    name, position = opened
    start, end = lines[name].time_of(position), lines[name].time_of(position + 1)
    outline = _area([(start, end, _TOP[name] - 1, _TOP[name] + _PANEL + 1)], _CLEAR, "Opened below")
    traces.append(outline.update(line={"width": 2, "color": colours.ROLE_COLOURS["wanted"]}))

    notes = [
        _title(_TOP["paper"], f"<b>{NAMES['paper']}</b>: DoF {decimal(paper.schedule.dof)}"),
        _title(_TOP["best"], f"<b>{NAMES['best']}</b>: DoF {decimal(best.schedule.dof)} ({NOT_FROM_PAPER})"),
        _title(_SEATS_TOP, "<b>Users served at once</b>"),
    ]
    if (saved := 1 - paper.schedule.dof / best.schedule.dof) >= 0.015:
        middle = {"x": (best.end + paper.end) / 2, "y": _TOP["best"] + _PANEL / 2}
        notes.append({"text": f"{percent(saved)} sooner", "textangle": -90, "showarrow": False, **middle})
    ticks = {top + y: label for top in _TOP.values() for y, label in _user_ticks(net)}
    ticks |= {_seat_level(seats, most): str(seats) for seats in (0, most // 2, most)}
    return figure(
        traces,
        x="Time (1 = sending one whole file)",
        y="Users",
        height=450,
        xaxis={"range": [0, max(paper.end, best.end) * 1.03], "showgrid": False, "zeroline": False},
        yaxis={
            "range": [_SEATS_TOP + _SEATS + 2, 0],
            "tickvals": list(ticks),
            "ticktext": list(ticks.values()),
            "showgrid": False,
            "zeroline": False,
        },
        legend={"itemclick": False, "itemdoubleclick": False, "traceorder": "normal"},
        annotations=notes,
        barmode="overlay",
        hovermode="closest",
    )


def slot_rows(lines: Mapping[str, Timeline]) -> Iterator[dict[str, object]]:
    for name, line in lines.items():
        for slot in line.slots:
            yield {
                "schedule": f"{NAMES[name]} ({NOT_FROM_PAPER})" if name == "best" else NAMES[name],
                "transmission": slot.position + 1,
                "drawn from time": slot.start,
                "drawn to time": slot.end,
                "users served": len(slot.users),
                "users": "{" + ", ".join(map(str, slot.users)) + "}",
            }


def bounds_bar(bounds: DofBounds, papers: Fraction) -> go.Figure:
    """One bar: what the paper reaches, what more is proved reachable, and what is not ruled out."""
    stretches = (
        ("The paper's design", Fraction(0), papers, {"color": colours.CODED}),
        (f"Proved reachable ({NOT_FROM_PAPER})", papers, bounds.lower, {"color": colours.OPTIMAL}),
        (
            f"Not ruled out ({NOT_FROM_PAPER})",
            max(papers, bounds.lower),
            bounds.upper,
            {"color": colours.OPTIMAL, "pattern": _HATCH | {"fgcolor": colours.OPTIMAL}},
        ),
    )
    bars = [
        go.Bar(
            x=[float(end - start)],
            base=[float(start)],
            y=[0],
            orientation="h",
            name=name,
            marker=marker,
            hovertemplate=f"{name}: up to {decimal(end)}<extra></extra>",
        )
        for name, start, end, marker in stretches
        if end > start
    ]
    x = "Users served at once, on average (DoF)"
    return figure(bars, x=x, y="", height=200, yaxis={"visible": False}, barmode="overlay", showlegend=True)


def _users(net: Network, lines: Mapping[str, Timeline]) -> Iterator[go.Scatter]:
    """Pale bands of users, with a solid cell wherever they are served."""
    pale: defaultdict[str, list[Box]] = defaultdict(list)
    solid: defaultdict[str, list[Box]] = defaultdict(list)
    row = _PANEL / net.users
    for name, line in lines.items():
        roomy = len(line.slots) <= 100 and not line.sampled
        for band in _bands(net):
            colour = colours.profile_colour(net.profile_of(band[0])) if by_profile(net) else _OWN_COLOUR[name]
            top = _TOP[name] + (band.start - 1) * row
            pale[colour].append((0, line.end, top, top + len(band) * row - 1))
            for slot in line.slots:
                gap = (slot.end - slot.start) * 0.06 * roomy
                served = slot.users[bisect_left(slot.users, band.start) : bisect_left(slot.users, band.stop)]
                if net.users > MAX_USER_ROWS:
                    rows = [(0.0, len(served) * (row - 1 / len(band)))] if served else []
                else:
                    rows = [((user - band.start) * row, row - (row > 6)) for user in served]
                solid[colour] += [(slot.start + gap, slot.end - gap, top + y, top + y + h) for y, h in rows]
    yield from (_area(boxes, colours.faded(colour, 0.14)) for colour, boxes in pale.items())
    yield from (_area(boxes, colour) for colour, boxes in solid.items() if boxes)


def by_profile(net: Network) -> bool:
    """Whether each profile has its own band. Many users in many profiles are drawn in fifths instead."""
    return net.users <= MAX_USER_ROWS or sum(map(bool, net.profile_sizes)) <= MAX_BANDS


def _bands(net: Network) -> list[range]:
    if by_profile(net):
        return list(filter(None, map(net.users_of, range(1, net.profiles + 1))))
    return [range(1 + net.users * at // 5, 1 + net.users * (at + 1) // 5) for at in range(5)]


def _seats(paper: Timeline, best: Timeline, most: int) -> Iterator[go.Scatter]:
    mean = float(best.schedule.dof)
    filled, empty = [], []
    for load, group in groupby(paper.slots, key=lambda slot: len(slot.users)):
        alike = list(group)
        start, end, level = alike[0].start, alike[-1].end, _seat_level(load, most)
        filled.append((start, end, level, _seat_level(0, most)))
        if load < mean:
            empty.append((start, end, _seat_level(mean, most), level))
    yield _area(filled, colours.faded(colours.CODED, 0.45), NAMES["paper"])
    if empty and paper.schedule.dof < best.schedule.dof:
        yield _area(empty, colours.LOSS, "Its empty seats").update(
            fillpattern=_HATCH | {"fgcolor": colours.LOSS}
        )
    yield go.Scatter(
        x=[edge for slot in best.slots for edge in (slot.start, slot.end)] + [best.end],
        y=[_seat_level(len(slot.users), most) for slot in best.slots for _ in range(2)]
        + [_seat_level(0, most)],
        mode="lines",
        line={"color": colours.OPTIMAL, "width": 2.5},
        name=NAMES["best"],
        hoverinfo="skip",
    )


def _unicast(lines: Mapping[str, Timeline]) -> Iterator[go.Scatter]:
    boxes = [
        (line.time_of(line.schedule.coded_count), line.end, _TOP[name] + _PANEL + 2, _TOP[name] + _PANEL + 6)
        for name, line in lines.items()
        if line.schedule.coded_count < line.schedule.count
    ]
    if boxes:
        yield _area(boxes, colours.NO_CC, "Unicast")


def _targets(name: str, line: Timeline) -> go.Bar:
    """An unseen bar over each slot, to hover and click."""
    return go.Bar(
        x=[(slot.start + slot.end) / 2 for slot in line.slots],
        width=[slot.end - slot.start for slot in line.slots],
        y=[_PANEL] * len(line.slots),
        base=_TOP[name],
        marker={"color": _CLEAR, "line": {"width": 0}},
        customdata=[[name, str(slot.position + 1)] for slot in line.slots],
        hovertext=[f"Transmission {s.position + 1:,}<br>{counted(len(s.users), 'user')}" for s in line.slots],
        hoverinfo="text",
        showlegend=False,
    )


def _area(boxes: Sequence[Box], colour: str, name: str | None = None) -> go.Scatter:
    """Many rectangles as one trace, which draws far faster than as many shapes."""
    left, right, top, bottom = np.array(boxes, dtype=np.float32).T
    pen_up = np.full_like(left, nan)
    return go.Scatter(
        x=np.column_stack([left, right, right, left, left, pen_up]).ravel(),
        y=np.column_stack([top, top, bottom, bottom, top, pen_up]).ravel(),
        mode="lines",
        line={"width": 0},
        fill="toself",
        fillcolor=colour,
        name=name,
        showlegend=name is not None,
        hoverinfo="skip",
    )


def _title(top: float, text: str) -> dict[str, Any]:
    return {"x": 0, "y": top, "text": text, "xanchor": "left", "yanchor": "bottom", "showarrow": False}


def _seat_level(seats: float, most: int) -> float:
    return _SEATS_TOP + _SEATS * (1 - seats / most)


def _user_ticks(net: Network) -> Iterator[tuple[float, str]]:
    """The users of each band, leaving out labels that would overlap."""
    last = -inf
    for users in _bands(net):
        middle = (users.start - 1 + len(users) / 2) * _PANEL / net.users
        if middle - last >= 15:
            last = middle
            yield middle, runs(users)
