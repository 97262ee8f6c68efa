"""The Elevation windows page."""

from pathlib import Path

import streamlit as st

from ccengine.dashboard.compute.deliveries import delivery_of
from ccengine.dashboard.parts.pager import pager
from ccengine.dashboard.parts.player import player
from ccengine.dashboard.parts.show_code import setup_code, show_the_code
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.elevation.scene import SLOTS_AT_A_TIME, scene_data

SCENE = Path(__file__).with_name("scene.js")


def show(scenario: Scenario) -> None:
    delivery = delivery_of(scenario.net, scenario.design)
    strategy, slots = scenario.analysis.strategy, delivery.slots.count

    st.markdown(
        f"Who is served together? **Strategy {strategy}** slides a window along the users of a profile, "
        "so that all of them get the same number of turns."
    )
    first = view.number("from", 1, max(slots, 1), 1) - 1
    data, steps = scene_data(delivery, first)
    alt = (
        f"Strategy {strategy}: each profile's users with a sliding window. The caption below tells each step."
    )
    player(SCENE, data, key="step", steps=steps, alt=alt, seconds_per_step=2.5)
    if slots > SLOTS_AT_A_TIME:
        pager("from", slots, SLOTS_AT_A_TIME, "set")
    if not slots:
        st.info(
            f"No set reaches α = {scenario.alpha} users, so efficient multicast leaves them all to unicast."
        )
    st.caption(
        "Profiles are drawn largest first, and r counts in that order. "
        + (
            "r is the first profile of a set, c the window, and l the choice of the other profiles."
            if strategy == "A"
            else "r is the extra profile and m its window; c and l choose the whole profiles, and s its groups."
        )
    )
    show_the_code(
        setup_code(scenario.net, scenario.design),
        f"""
        delivery, parts = schedule(net, design), {delivery.plan.parts}  # each set is sent in this many parts
        for sent in delivery[{first} * parts : {min(first + SLOTS_AT_A_TIME, slots)} * parts : parts]:
            print(sent.label, sent.users)
        """,
    )
