"""Open one of the paper's settings in the sliders."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import streamlit as st

from ccengine import Design, Network, Reproduced
from ccengine.dashboard.shell.navigation import go_to
from ccengine.dashboard.state import view
from ccengine.dashboard.state.scenario import Scenario
from ccengine.paper import SameSigma

Settings = dict[str, tuple[Network, Design]]
_PRESSED = "paper-open-pressed"


def of_values(name: str, values: Sequence[Reproduced]) -> Settings:
    """Each coded setting, by a name that tells it from the others. No-CC is shown beside every one."""
    settings = {}
    for value in values:
        if design := value.design:
            labels = {
                "fig4": f"η̂ = {design.eta_hat}, Q = {design.q}",
                "fig6": f"{value.series}, for sizes {value.net.profile_sizes}",
                "fig9": f"α = {value.net.alpha}",
            }
            settings[labels.get(name, value.series)] = value.net, design
    return settings


def of_partitions(curves: Mapping[int, Sequence[SameSigma]]) -> Settings:
    return {
        f"{result.net.profile_sizes}, α = {alpha}": (result.net, result.design)
        for alpha, groups in curves.items()
        for group in groups
        for result in group.best
    }


def offer(settings: Settings, key: str, page: str, seed: int) -> None:
    """A list of the settings, and a button that opens the chosen one on ``page``."""
    labels = {str(at): label for at, label in enumerate(settings, 1)}
    with st.container(horizontal=True, vertical_alignment="bottom"):
        chosen = view.select(
            "Setting", key, labels, help="One of the settings above. Type to search.", width=320
        )
        # A callback cannot change the page, so it leaves a note for the run.
        st.button(
            "Open in the sliders",
            key="open",
            on_click=lambda: st.session_state.update({_PRESSED: True}),
            help="Then change it, and see what happens.",
        )
    if st.session_state.pop(_PRESSED, False):
        net, design = settings[labels[chosen]]
        scenario = Scenario.of(net, design, seed)
        go_to(page, replace(scenario, spread="even") if len(net.size_counts) == 1 else scenario)
