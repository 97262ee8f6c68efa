"""The Overview page."""

import streamlit as st

from ccengine.dashboard.parts.marks import headline_numbers
from ccengine.dashboard.parts.network_picture import network_picture
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.overview.words import design_in_words, headlines, strategy_in_words


def show(scenario: Scenario) -> None:
    result = scenario.analysis

    st.markdown(
        "Every user (a viewer) keeps a part of every file (a film) before anyone asks for one. The base station (the "
        "mast) can then serve more users at once than its antennas alone allow, because each user's cache cancels "
        "some of what is meant for the others."
    )
    st.html(network_picture(scenario.net, scenario.design.eta_hat) + headline_numbers(headlines(result)))
    st.markdown(
        f"{strategy_in_words(result)}\n\n{design_in_words(result, scenario.following_best().analysis)}"
    )
    show_the_code(
        setup_code(scenario.net, scenario.design),
        """
        result = analyze(net, design)
        print("Strategy", result.strategy, "DoF", result.dof, "no-CC", result.no_cc_dof)
        print(result.subpacketization, "subpackets,", result.transmissions, "transmissions")
        """,
    )
