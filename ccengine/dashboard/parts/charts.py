"""Plotly charts: one look, a text alternative, and their data and picture to take away."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from ccengine.dashboard.parts.exports import Rows, csv_button
from ccengine.dashboard.parts.first_screen import drew
from ccengine.dashboard.state.visit import visit

_CONFIG = {"displayModeBar": False, "scrollZoom": False, "showTips": False}
_PICTURE_BUTTONS = (
    '<div class="cc-save"><button data-save="svg" aria-label="Save the chart as SVG">SVG</button>'
    '<button data-save="png" aria-label="Save the chart as PNG">PNG</button></div>'
)


def figure(traces: Sequence[Any], *, x: str, y: str, height: int = 380, **layout: Any) -> go.Figure:
    """A figure in the house style. ``layout`` adds to it, one level deep."""
    style: dict[str, Any] = {
        "height": height,
        "margin": {"l": 8, "r": 8, "t": 8, "b": 8},
        "xaxis": {"title": {"text": x}, "fixedrange": True, "automargin": True},
        "yaxis": {"title": {"text": y}, "fixedrange": True, "automargin": True},
        "legend": {"orientation": "h", "yanchor": "bottom", "y": 1.01, "x": 0},
        # With dragging on, a chart swallows the swipe that should scroll a phone.
        "dragmode": False,
    }
    for name, value in layout.items():
        style[name] = style[name] | value if isinstance(style.get(name), dict) else value
    return go.Figure(data=list(traces), layout=style)


def shared_figure(build: Callable[..., go.Figure], *arguments: Hashable) -> go.Figure:
    """A figure that is slow to build, built once for a whole class. Do not change it."""
    return _shared_figure(build, arguments, visit().presenter)


@lru_cache(maxsize=8)
def _shared_figure(
    build: Callable[..., go.Figure], arguments: tuple[Hashable, ...], presenter: bool
) -> go.Figure:
    built = build(*arguments)
    _set_fonts(built, presenter)
    return built


def _set_fonts(built: go.Figure, presenter: bool) -> None:
    size, layout = 19 if presenter else 14, built.layout
    if layout.font.size != size:
        for part in (layout, layout.legend, layout.xaxis.title, layout.yaxis.title):
            part.font.size = size
        layout.xaxis.tickfont.size = layout.yaxis.tickfont.size = size


def chart(
    built: go.Figure,
    *,
    key: str,
    alt: str,
    rows: Rows | Callable[[], Rows],
    on_click: Callable[[Mapping[str, Any]], None] | None = None,
) -> None:
    """Show a figure, with its downloads. Its fonts are set in place.

    Args:
        key: Unique on the page; also names the downloads.
        alt: What the chart shows, with its main numbers.
        rows: Its data for the CSV, a mapping for each row.
        on_click: Given the clicked point, as a callback.
    """
    _set_fonts(built, visit().presenter)

    def clicked() -> None:
        if on_click and (points := st.session_state[f"plot-{key}"]["selection"]["points"]):
            on_click(points[0])

    with st.container(key=f"chart-{key}", gap=None):
        st.plotly_chart(
            built,
            key=f"plot-{key}",
            config=_CONFIG,
            alt=alt,
            on_select=clicked if on_click else "ignore",
            selection_mode="points",
        )
        drew("picture")
        with st.container(horizontal=True, horizontal_alignment="right", vertical_alignment="center"):
            csv_button("CSV", key, rows, type="tertiary")
            st.html(_PICTURE_BUTTONS, width="content")
