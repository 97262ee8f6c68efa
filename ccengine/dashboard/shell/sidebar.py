"""The controls that all pages share. Each shows the scenario, and changes it in a callback."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from ccengine.dashboard.shell.sliders import draw_slider
from ccengine.dashboard.state.actions import on_change, showing
from ccengine.dashboard.state.moves import SLIDERS, change_scenario
from ccengine.dashboard.state.presets import PRESETS
from ccengine.dashboard.state.scenario import MAX_SEED, Scenario
from ccengine.dashboard.state.sizes import SPREADS, BadSizes, typed_sizes
from ccengine.dashboard.state.visit import load, visit
from ccengine.text import count, decimal, plain


def draw_sidebar() -> None:
    state = visit()
    if "all" in state.hidden:
        return
    others = {"best": _back_to_best, "sizes": _sizes, "presets": _presets, "more": _more}
    with st.sidebar:
        st.html(_headline(state.scenario))
        for name in ("K", "P", "t", "alpha", "eta_hat", "Q", *others):
            if name in state.hidden:
                continue
            if name in SLIDERS:
                draw_slider(name, state.scenario)
            else:
                others[name](state.scenario)


def _headline(scenario: Scenario) -> str:
    """It stays in sight while a control moves, also where the controls cover the page."""
    result = scenario.analysis
    return (
        f'<div class="cc-headline"><span><b>{decimal(result.dof)}</b> at once (no-CC: {result.no_cc_dof})</span>'
        f"<small>with {count(result.subpacketization)} subpackets a file</small></div>"
    )


def _on_change(key: str, change: Callable[[Scenario, Any], Scenario]) -> Callable[[], None]:
    return on_change(key, lambda value: change_scenario(change(visit().scenario, value)))


def _presets(scenario: Scenario) -> None:
    name = showing("preset", next((name for name, preset in PRESETS.items() if preset == scenario), None))
    st.selectbox(
        "Examples from the research paper",
        PRESETS,
        index=list(PRESETS).index(name) if name else None,
        key="preset",
        on_change=on_change("preset", lambda name: load(PRESETS.get(name, visit().scenario))),
        placeholder="Choose one",
        help="The examples of the paper that this dashboard follows, and the settings of its figures.",
    )


def _back_to_best(scenario: Scenario) -> None:
    st.button(
        "η̂ and Q are set for the best DoF" if scenario.follows_best else "Set η̂ and Q for the best DoF",
        key="best",
        on_click=lambda: load(visit().scenario.following_best()),
        disabled=scenario.follows_best,
        width="stretch",
    )


def _sizes(scenario: Scenario) -> None:
    def spread_anew(now: Scenario, spread: Any) -> Scenario:
        return replace(now, spread=spread).resized(now.net.users, now.net.profiles)

    def read_typed(now: Scenario, text: str) -> Scenario:
        try:
            return replace(now.with_sizes(typed_sizes(text)), spread="typed")
        except BadSizes as error:
            st.session_state["rejected-sizes"] = (now.sizes, text, str(error))
            return now

    def typed(text: str) -> None:
        st.session_state.pop("rejected-sizes", None)
        change_scenario(read_typed(visit().scenario, text))

    st.selectbox(
        "How users spread over profiles",
        SPREADS,
        list(SPREADS).index(showing("spread", scenario.spread)),
        format_func=SPREADS.__getitem__,
        key="spread",
        on_change=_on_change("spread", spread_anew),
        help="Skewed falls steadily from the first profile to the last. Random follows the seed. "
        "Typed sizes keep their proportions when K or P moves.",
    )
    # Rejected text stays in the box to be mended, until the network changes in another way.
    kept, text, problem = st.session_state.get("rejected-sizes", (None, "", ""))
    if kept != scenario.sizes:
        st.session_state.pop("rejected-sizes", None)
        text, problem = ", ".join(map(str, scenario.sizes)), ""
    help = "Type the users of each profile, as in 9, 8, 6, or paste a row or column from a spreadsheet."
    st.text_input(
        "Profile sizes", showing("sizes", text), key="sizes", on_change=on_change("sizes", typed), help=help
    )
    if problem:
        st.error(plain(f"{problem} The last good network stays."))


def _more(scenario: Scenario) -> None:
    def set_seed(now: Scenario, seed: int) -> Scenario:
        return replace(now, seed=seed).resized(now.net.users, now.net.profiles)

    more = st.expander("More settings", key="more", on_change="rerun")
    if not more.open:
        return
    with more:
        draw_slider("L", scenario)
        draw_slider("beta", scenario)
        st.toggle(
            "Efficient multicast",
            showing("efficient", scenario.efficient_multicast),
            key="efficient",
            on_change=_on_change("efficient", lambda now, on: replace(now, efficient_multicast=on)),
            help="Leave each coded transmission with fewer than α users to unicast.",
        )
        seed = showing("seed", scenario.seed)
        help = "The same seed gives the same random sizes, channels and exercises."
        st.number_input(
            "Seed", 0, MAX_SEED, seed, key="seed", on_change=_on_change("seed", set_seed), help=help
        )
