"""The lines and points that the charts of the Trade-offs page are made of."""

from typing import Any

from ccengine.dashboard.parts import colours

Trace = dict[str, Any]

SYMBOLS = {"A": "circle", "B": "diamond"}


def line(name: str, x: list[float], y: list[float], colour: str, dash: str = "solid", **more: str) -> Trace:
    look = {"line": {"color": colour, "dash": dash, **more}, "showlegend": bool(name), "hoverinfo": "skip"}
    return {"type": "scatter", "mode": "lines", "name": name, "x": x, "y": y, **look}


def now_ring(x: float, y: float, size: int = 22) -> Trace:
    marker = {"symbol": "circle-open", "size": size, "color": colours.LOSS, "line": {"width": 3}}
    return scatter("Now", [(x, y, 0)], [], marker) | {"hoverinfo": "skip", "cliponaxis": False}


def design_points(
    strategy: Any,
    points: list[tuple[float, float, float]],
    places: list[int],
    notes: list[str],
    size: int,
    faint: bool = False,
) -> Trace:
    colour = colours.faded(colours.STRATEGY[strategy], 0.4 if faint else 1)
    marker = {"color": colour, "symbol": SYMBOLS[strategy], "size": size}
    return scatter(f"Strategy {strategy}", points, notes, marker) | {"customdata": [[at] for at in places]}


def scatter(name: str, points: list[tuple[float, float, float]], notes: list[str], marker: Trace) -> Trace:
    return {
        "type": "scatter",
        "mode": "markers",
        "name": name,
        "x": [x for x, _, _ in points],
        "y": [y for _, y, _ in points],
        "hovertext": notes,
        "hoverinfo": "text",
        "marker": marker,
        "unselected": {"marker": {"opacity": 1}},
        **error_bars([margin for _, _, margin in points]),
    }


def error_bars(margins: list[float]) -> Trace:
    return (
        {"error_y": {"array": margins, "color": colours.NO_CC, "thickness": 1, "width": 3}}
        if any(margins)
        else {}
    )
