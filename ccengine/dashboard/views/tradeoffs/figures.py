"""The charts of the Trade-offs page. A point that can be clicked carries its place in the list it came from."""

from collections.abc import Sequence
from fractions import Fraction
from math import log10

import plotly.graph_objects as go

from ccengine import Advice
from ccengine.analysis.tradeoffs import Grid, Option, Parameter, Value
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.charts import figure
from ccengine.dashboard.parts.marks import NOT_FROM_PAPER
from ccengine.dashboard.views.tradeoffs.measures import (
    COUNTS,
    MEASURES,
    PARAMETERS,
    Reading,
    closed_form,
    design_name,
    position,
    written,
)
from ccengine.dashboard.views.tradeoffs.points import Point, SchemeMark
from ccengine.dashboard.views.tradeoffs.traces import (
    SYMBOLS,
    Trace,
    design_points,
    error_bars,
    line,
    now_ring,
    scatter,
)
from ccengine.dashboard.views.tradeoffs.words import option_name
from ccengine.text import count, decimal

HEIGHT = 370
_LOG = {"type": "log", "exponentformat": "power", "minorloglabels": "none"}
# Light throughout, so that dark labels read on every cell.
_SHADES = ["#fdf6c9", "#b5e2b4", "#66c2c4", "#4a90d9"]
_MOST_TICKS, _MOST_LABELLED_CELLS, _MOST_BARS = 12, 100, 5


def sweep_figure(name: Parameter, measure: str, readings: Sequence[Reading], present: Reading) -> go.Figure:
    x = [float(reading.at) for reading in readings]
    no_cc = [float(reading.no_cc) for reading in readings]
    traces = [
        line("No-CC", x, no_cc, colours.NO_CC, "dash") | error_bars([r.no_cc_margin for r in readings]),
        line("", x, [float(reading.coded) for reading in readings], colours.faded(colours.CODED, 0.5)),
    ]
    if len(readings) == 1:
        traces[0]["mode"] = "markers"
    if measure == "dof":
        optimum = [float(reading.result.uniform_optimum) for reading in readings]
        traces.insert(1, line("Uniform optimum", x, optimum, colours.UNIFORM, "dot"))
    traces.append(now_ring(float(present.at), float(present.coded)))
    for strategy in SYMBOLS:
        own = {at: reading for at, reading in enumerate(readings) if reading.result.strategy == strategy}
        notes = [
            f"{position(name, r.at)}: {written(r.coded, r.margin)}<br>{design_name(r.result)}<br>"
            f"no-CC: {written(r.no_cc, r.no_cc_margin)}"
            for r in own.values()
        ]
        points = [(x[at], float(reading.coded), reading.margin) for at, reading in own.items()]
        traces.append(design_points(strategy, points, list(own), notes, size=9 if len(x) < 45 else 6))
    return figure(
        traces,
        x=PARAMETERS[name],
        y=MEASURES[measure],
        height=HEIGHT,
        xaxis=_ticks(name, [reading.at for reading in readings]),
        yaxis=_LOG if measure in COUNTS else {"rangemode": "tozero"},
    )


def heat_figure(grid: Grid, measure: str, present: Sequence[Value]) -> go.Figure:
    (across, xs), (up, ys) = grid.axes.items()
    values = {at: closed_form(result, measure) for at, result in grid.points.items()}
    shades = {at: log10(value) if measure in COUNTS else float(value) for at, value in values.items()}
    notes = {
        at: f"{position(across, at[0])}, {position(up, at[1])}: {written(values[at])}<br>{design_name(result)}"
        for at, result in grid.points.items()
    }
    bar: dict[str, object] = {
        "thickness": 14,
        "title": {"text": MEASURES[measure], "side": "right", "font": {"size": 14}},
    }
    if measure in COUNTS and shades:
        low, high = min(shades.values()), max(shades.values())
        marks = [low + (high - low) * step / 4 for step in range(5)]
        bar |= {"tickvals": marks, "ticktext": [_short(10**mark) for mark in marks]}
    cells: Trace = {
        "type": "heatmap",
        "x": [float(x) for x in xs],
        "y": [float(y) for y in ys],
        "z": [[shades.get((x, y)) for x in xs] for y in ys],
        "hovertext": [[notes.get((x, y), "") for x in xs] for y in ys],
        "hoverinfo": "text",
        "hoverongaps": False,
        "colorscale": _SHADES,
        "textfont": {"color": colours.INK, "size": 13},
        "colorbar": bar,
        "xgap": 1,
        "ygap": 1,
    }
    if grid.size <= _MOST_LABELLED_CELLS and max(len(xs), len(ys)) <= _MOST_TICKS:
        labels = {at: _short(float(value)) for at, value in values.items()}
        cells |= {"text": [[labels.get((x, y), "") for x in xs] for y in ys], "texttemplate": "%{text}"}
    plain = {"showgrid": False, "zeroline": False, "autorange": True}
    return figure(
        [cells, now_ring(float(present[0]), float(present[1]), size=30)],
        x=PARAMETERS[across],
        y=PARAMETERS[up],
        height=HEIGHT,
        xaxis=plain | _ticks(across, xs),
        yaxis=plain | _ticks(up, ys),
        showlegend=True,
    )


def cost_figure(
    dots: Sequence[Point],
    front: Sequence[Point],
    present: Point,
    no_cc: float,
    optimal: Sequence[Point],
    rivals: Sequence[SchemeMark],
    measure: str,
) -> go.Figure:
    costs = [float(dot.cost) for dot in (*dots, *optimal)] + [float(mark.cost) for mark in rivals]
    left, right = min(costs) / 1.4, max(costs) * 1.4
    steps = [(float(dot.cost), float(dot.gain)) for dot in front] + [(right, float(front[-1].gain))]
    traces = [
        line("No-CC", [left, right], [no_cc] * 2, colours.NO_CC, "dash"),
        line(
            "Best for their cost (the front)",
            [x for x, _ in steps],
            [y for _, y in steps],
            colours.OTHER_SERIES[0],
            shape="hv",
        ),
        now_ring(float(present.cost), float(present.gain)),
    ]
    if rivals:
        traces.append(_schemes(rivals))
    leading = set(map(id, front))
    for on_front in (False, True):
        for strategy in SYMBOLS:
            own = {
                at: (dot, dot.result)
                for at, dot in enumerate(dots)
                if dot.result and dot.result.strategy == strategy and (id(dot) in leading) == on_front
            }
            notes = [
                f"P = {of.net.profiles}, {design_name(of)}<br>{_gain_for(dot)}" for dot, of in own.values()
            ]
            points = [(float(dot.cost), float(dot.gain), dot.margin) for dot, _ in own.values()]
            trace = design_points(
                strategy, points, list(own), notes, size=11 if on_front else 7, faint=not on_front
            )
            # The legend shows the bold marks, unless this strategy has none.
            bold = any(dot.result and dot.result.strategy == strategy for dot in front)
            traces.append(trace | {"showlegend": on_front == bold, "legendrank": 1001 + (strategy == "B")})
    if optimal:
        points = [(float(dot.cost), float(dot.gain), dot.margin) for dot in optimal]
        notes = [f"Best schedule found, {NOT_FROM_PAPER}<br>{_gain_for(dot)}" for dot in optimal]
        marker = {"color": colours.OPTIMAL, "symbol": "star", "size": 13}
        traces.append(scatter(f"Best schedule ({NOT_FROM_PAPER})", points, notes, marker))
    return figure(
        traces,
        x=MEASURES["subpacketization"],
        y=MEASURES[measure],
        height=HEIGHT,
        xaxis=_LOG,
        yaxis={"rangemode": "tozero"},
        hovermode="closest",
    )


def _schemes(marks: Sequence[SchemeMark]) -> Trace:
    titles: dict[tuple[int, Fraction], list[str]] = {}
    for mark in marks:
        titles.setdefault((mark.cost, mark.dof), []).append(mark.title)
    points = [(float(cost), float(dof), 0.0) for cost, dof in titles]
    notes = [
        f"{', '.join(names)}<br>{decimal(dof)} with {count(cost)} subpackets"
        for (cost, dof), names in titles.items()
    ]
    marker = {"color": colours.OTHER_SERIES[2], "symbol": "square-open", "size": 15, "line": {"width": 2}}
    return scatter("Other schemes", points, notes, marker) | {"legendrank": 1003}


def shown_options(advice: Advice) -> list[Option]:
    """The leaders, and the two that they are compared with."""
    wanted = {*advice.options[:_MOST_BARS], advice.choice, advice.highest_dof, advice.no_cc}
    return [option for option in advice.options if option in wanted]


def advice_figure(advice: Advice) -> go.Figure:
    options = shown_options(advice)
    places = list(range(len(options)))
    roles = {advice.highest_dof: "highest DoF: ", advice.choice: "<b>advised:</b> "}
    tints = [colours.STRATEGY[result.strategy] if (result := o.analysis) else colours.NO_CC for o in options]
    bars = {
        "type": "bar",
        "orientation": "h",
        "y": places,
        "x": [option.rate for option in options],
        "error_x": {"array": [option.half_width for option in options], "color": colours.NO_CC, "width": 6},
        "marker": {
            "color": [colours.faded(tint, 0.3) for tint in tints],
            "line": {"color": tints, "width": [3 if option == advice.choice else 1 for option in options]},
        },
        "customdata": [[at] for at in places],
        "hovertext": [written(option.rate, option.half_width) for option in options],
        "hoverinfo": "text",
        "unselected": {"marker": {"opacity": 1}},
    }
    labels = [
        {
            "x": 0,
            "y": at,
            "xanchor": "left",
            "xshift": 4,
            "showarrow": False,
            "align": "left",
            "font": {"size": 13},
        }
        | {"text": roles.get(option, "") + option_name(option) + "<br>" + _costs(option)}
        for at, option in enumerate(options)
    ]
    ticks = {"tickvals": places, "ticktext": [f"{option.rate:.3f}" for option in options], "side": "right"}
    return figure(
        [bars],
        x=MEASURES["rate"],
        y="",
        height=70 + 41 * len(options),
        yaxis={"autorange": "reversed", **ticks},
        annotations=labels,
        bargap=0.08,
    )


def _costs(option: Option) -> str:
    if result := option.analysis:
        return f"Strategy {result.strategy}, DoF {decimal(result.dof)}, {count(result.subpacketization)} subpackets"
    return f"DoF {option.net.alpha}"


def _gain_for(dot: Point) -> str:
    return f"{written(dot.gain, dot.margin)} with {count(dot.cost)} subpackets"


def _ticks(name: Parameter, values: Sequence[Value]) -> dict[str, object]:
    """Ticks at the values themselves, where automatic ones would name values that cannot be."""
    if name == "sigma" or (name != "gamma" and len(values) > _MOST_TICKS):
        return {}
    kept = values[:: len(values) // (_MOST_TICKS + 1) + 1]
    return {"tickvals": [float(value) for value in kept], "ticktext": [str(value) for value in kept]}


def _short(value: float) -> str:
    if value < 1e4:
        return decimal(value, 1 if value < 100 else 0)
    digits, power = f"{value:.0e}".split("e")
    return f"{digits}×10<sup>{int(power)}</sup>"
