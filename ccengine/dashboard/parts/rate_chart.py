"""Rate against SNR, with each 95 % interval as a band."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import plotly.graph_objects as go

from ccengine import RateEstimate
from ccengine.dashboard.compute.rates import SNRS, Request
from ccengine.dashboard.parts.charts import figure
from ccengine.dashboard.parts.colours import NO_CC, faded


class Curve(NamedTuple):
    request: Request
    name: str
    """As it stands inside a sentence."""
    detail: str
    colour: str
    marker: str
    dash: str = "solid"

    @property
    def label(self) -> str:
        return self.name[0].upper() + self.name[1:] + (f" ({self.detail})" if self.detail else "")


class Drawn(NamedTuple):
    curve: Curve
    estimate: RateEstimate

    def at(self, snr: int) -> tuple[float, float]:
        """The rate and its half-width."""
        return float(self.estimate.rate[SNRS.index(snr)]), float(self.estimate.half_width[SNRS.index(snr)])


def rate_figure(drawn: Sequence[Drawn], snr: int) -> go.Figure:
    bands, lines = [], []
    for curve, found in drawn:
        edge = np.concatenate(
            [found.rate + found.half_width, np.maximum(found.rate - found.half_width, 0)[::-1]]
        )
        bands.append(
            go.Scatter(
                x=[*SNRS, *reversed(SNRS)],
                y=edge.tolist(),
                mode="none",
                fill="toself",
                fillcolor=faded(curve.colour, 0.25),
                hoverinfo="skip",
                showlegend=False,
                legendgroup=curve.label,
            )
        )
        lines.append(
            go.Scatter(
                x=list(SNRS),
                y=found.rate.tolist(),
                customdata=found.half_width.tolist(),
                name=curve.label,
                legendgroup=curve.label,
                mode="lines+markers",
                line={"color": curve.colour, "dash": curve.dash, "width": 2},
                marker={"symbol": curve.marker, "size": 12 if curve.dash == "dot" else 8},
                hovertemplate="%{y:.3f} ± %{customdata:.3f}",
            )
        )
    reading = {"type": "line", "x0": snr, "x1": snr, "y0": 0, "y1": 1, "yref": "paper", "layer": "below"}
    return figure(
        bands + lines,
        x="SNR (dB): total transmit power over noise",
        y="Symmetric rate (bit/s/Hz)",
        height=350,
        xaxis={"range": [SNRS[0] - 1, SNRS[-1] + 1], "dtick": 10, "unifiedhovertitle": {"text": "%{x} dB"}},
        yaxis={"range": [0, 1.06 * max(float(found.rate.max()) for _, found in drawn)]},
        legend={"traceorder": "normal"},
        hovermode="x unified",
        shapes=[reading | {"line": {"color": faded(NO_CC, 0.3), "width": 6}}],
    )


def rate_rows(drawn: Sequence[Drawn]) -> list[dict[str, object]]:
    columns = ("rate (bit/s/Hz)", "half-width of the 95 % interval")
    return [
        {"curve": each.curve.label, "SNR (dB)": snr, **dict(zip(columns, each.at(snr), strict=True))}
        for each in drawn
        for snr in SNRS
    ]
