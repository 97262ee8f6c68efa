"""The schemes' rate curves, on request."""

from collections.abc import Sequence
from itertools import cycle

import streamlit as st

from ccengine import SCHEMES, LimitExceeded, Schedule
from ccengine.dashboard.compute.rates import Request, finished
from ccengine.dashboard.parts.charts import chart
from ccengine.dashboard.parts.progress import progress
from ccengine.dashboard.parts.rate_chart import Curve, Drawn, rate_figure, rate_rows
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.schemes import words
from ccengine.dashboard.views.schemes.comparison import colour
from ccengine.text import counted

SNR_DB = 20

# Schemes often share a curve. Different dashes and open marks let each show through.
_OPEN_MARKS = (
    "circle",
    "x-thin",
    "square",
    "diamond",
    "triangle-up",
    "triangle-down",
    "star",
    "hexagon",
    "bowtie",
)
_MARK_OF = {name: f"{mark}-open" for name, mark in zip([*SCHEMES, words.OWN], cycle(_OPEN_MARKS))}
_DASH_OF = dict(zip([*SCHEMES, words.OWN], cycle(("solid", "dash", "dot", "dashdot"))))


def show_rates(scenario: Scenario, names: Sequence[str], array: Schedule | None) -> None:
    """Offer the curves of the named schemes and the visitor's array."""
    help = "The DoF decides only at high SNR. This simulates every scheme that applies, for a few seconds."
    if not view.toggle("Simulate the rate curves", "rates", help=help):
        return
    net = scenario.net
    sent: dict[str, Schedule | str] = {name: name for name in names}
    if array and array.net.antennas == net.antennas:
        sent[words.OWN] = array

    drawn, too_large = [], []
    with progress("Simulating the schemes", len(sent)) as step:
        for name, delivery in sent.items():
            request = Request(net, delivery, scenario.seed)
            curve = Curve(request, words.title(name), "", colour(name), _MARK_OF[name], _DASH_OF[name])
            try:
                drawn.append((name, Drawn(curve, finished(request))))
            except LimitExceeded:
                too_large.append(words.phrase(name))
            step()

    if drawn:
        sentence = words.fastest([words.Rate(name, *each.at(SNR_DB)) for name, each in drawn], SNR_DB)
        curves = [each for _, each in drawn]
        st.markdown(sentence)
        chart(
            rate_figure(curves, SNR_DB),
            key="scheme-rates",
            alt=sentence.replace("*", ""),
            rows=rate_rows(curves),
        )
    antennas = counted(net.antennas, "antenna")
    note = f"Equally strong users with Rayleigh fading, {antennas} in all. Bands are 95 % intervals."
    st.caption(f"{note} Too large to simulate: {', '.join(too_large)}." if too_large else note)
