"""The Symmetric rate page."""

import streamlit as st

from ccengine import InvalidArgument
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.rate import comparisons, gain
from ccengine.text import plain

VIEWS = {
    "gain": "Gain",
    "channels": "Channels",
    "strategies": "A or B",
    "beams": "Beams",
    "optimal": "Best schedule",
}


def show(scenario: Scenario) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        shown = view.tabs(VIEWS)
        status = st.empty()
    try:
        if shown == "gain":
            gain.show(scenario, status)
        elif shown == "channels":
            gain.show_channels(scenario, status)
        else:
            comparisons.show(shown, scenario, status)
    except InvalidArgument as refusal:
        status.empty()
        st.warning(plain(f"These curves cannot be simulated: {refusal.valid}."))
