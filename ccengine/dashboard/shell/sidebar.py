"""The controls that all pages share. Each shows the scenario, and changes it in a callback."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import Any

import streamlit as st

from ccengine import valid_q
from ccengine.dashboard.state.actions import on_change, showing
from ccengine.dashboard.state.presets import PRESETS
from ccengine.dashboard.state.scenario import MAX_ALPHA, MAX_SEED, Scenario, nearest_t
from ccengine.dashboard.state.sizes import MAX_PROFILES, MAX_USERS, SPREADS, BadSizes, typed_sizes
from ccengine.dashboard.state.view import bounded_slider
from ccengine.dashboard.state.visit import load, visit
from ccengine.text import plain

Change = Callable[[Scenario, Any], Scenario]


def draw_sidebar() -> None:
    state = visit()
    if "all" in state.hidden:
        return
    controls = {
        "presets": _presets,
        "K": _users,
        "P": _profiles,
        "t": _cache_size,
        "alpha": _alpha,
        "eta_hat": _eta_hat,
        "Q": _q,
        "best": _back_to_best,
        "sizes": _sizes,
        "more": _more,
    }
    with st.sidebar:
        for name, draw in controls.items():
            if name not in state.hidden:
                draw(state.scenario)


def _on_change(key: str, change: Change) -> Callable[[], None]:
    return on_change(key, _applying(key, change))


def _applying(key: str, change: Change) -> Callable[[Any], None]:
    def apply(value: Any) -> None:
        state = visit()
        before = state.scenario
        after = change(before, value)
        load(after)
        if key == "preset":
            return
        if key != "t" and after.net.gamma != before.net.gamma:
            state.notices.append(
                f"γ moved from {before.net.gamma} to {after.net.gamma}, the nearest value that "
                f"{after.net.profiles} profiles allow: P·γ must be a whole number."
            )
        state.notices += after.unmet_wishes()

    return apply


def _slider(label: str, key: str, low: int, high: int, value: int, change: Change, help: str) -> None:
    if low == high:
        help += f" Here it can only be {low}."
    bounded_slider(label, key, low, high, value, _on_change(key, change), help)


def _presets(scenario: Scenario) -> None:
    name = showing("preset", next((name for name, preset in PRESETS.items() if preset == scenario), None))
    st.selectbox(
        "Presets from the paper",
        PRESETS,
        index=list(PRESETS).index(name) if name else None,
        key="preset",
        on_change=_on_change("preset", lambda now, name: PRESETS.get(name, now)),
        placeholder="Presets from the paper",
        label_visibility="collapsed",
        help="The paper's examples and the settings of its figures.",
    )


def _users(scenario: Scenario) -> None:
    def change(now: Scenario, users: int) -> Scenario:
        return now.resized(users, now.net.profiles)

    _slider("Users K", "K", 1, MAX_USERS, scenario.net.users, change, "Each user asks for a different file.")


def _profiles(scenario: Scenario) -> None:
    def change(now: Scenario, profiles: int) -> Scenario:
        return now.resized(now.net.users, profiles)

    help = "The users of one profile keep the same parts of every file."
    _slider("Cache profiles P", "P", 2, MAX_PROFILES, scenario.net.profiles, change, help)


def _cache_size(scenario: Scenario) -> None:
    profiles = scenario.net.profiles
    # The options are the fractions themselves, so that a label always means the same value.
    options = [str(Fraction(t, profiles)) for t in range(1, profiles)]
    st.select_slider(
        "Cache size γ",
        options if profiles > 2 else ["0", *options],
        showing("t", str(scenario.net.gamma), profiles),
        key="t",
        on_change=_on_change(
            "t", lambda now, gamma: replace(now, t=nearest_t(Fraction(gamma), len(now.sizes)))
        ),
        disabled=profiles == 2,
        help="The share of every file that a user keeps. P·γ must be a whole number, called t.",
    )


def _alpha(scenario: Scenario) -> None:
    help = (
        "The multiplexing gain: how many users the antennas alone can serve at once. At most the antennas L."
    )
    _slider(
        "Beams α", "alpha", 1, MAX_ALPHA, scenario.alpha, lambda now, alpha: replace(now, alpha=alpha), help
    )


def _eta_hat(scenario: Scenario) -> None:
    def change(now: Scenario, eta_hat: int) -> Scenario:
        return replace(now, eta_hat=eta_hat)

    help = "At most this many users of a profile get coded transmissions. The rest are served by unicast."
    _slider(
        "Coded users per profile η̂", "eta_hat", 1, max(scenario.sizes), scenario.design.eta_hat, change, help
    )


def _q(scenario: Scenario) -> None:
    def change(now: Scenario, q: int) -> Scenario:
        return replace(now, eta_hat=now.design.eta_hat, q=q)

    design = scenario.design
    allowed = valid_q(scenario.net, design.eta_hat, design.beta)
    help = "How many profiles share one transmission. It decides between Strategies A and B."
    _slider("Profiles per transmission Q", "Q", allowed[0], allowed[-1], design.q, change, help)


def _back_to_best(scenario: Scenario) -> None:
    st.button(
        "η̂ and Q follow the best design" if scenario.follows_best else "Back to the best design",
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
        _applying("sizes", read_typed)(text)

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
    def set_antennas(now: Scenario, antennas: int) -> Scenario:
        return replace(now, antennas=None if antennas == now.alpha else antennas)

    def set_beta(now: Scenario, beta: int) -> Scenario:
        eta_hat = now.design.eta_hat
        return replace(now, eta_hat=eta_hat, beta=None if beta == min(now.alpha, eta_hat) else beta)

    def set_seed(now: Scenario, seed: int) -> Scenario:
        return replace(now, seed=seed).resized(now.net.users, now.net.profiles)

    more = st.expander("More settings", key="more", on_change="rerun")
    if not more.open:
        return
    with more:
        help = "Antennas beyond α make the beams stronger. They change the rate, not the DoF."
        _slider("Antennas L", "L", scenario.alpha, MAX_ALPHA, scenario.net.antennas, set_antennas, help)
        widest = min(scenario.alpha, scenario.design.eta_hat)
        help = "The most users of one profile in one transmission."
        _slider("Window width β", "beta", 1, widest, scenario.analysis.beta, set_beta, help)
        st.toggle(
            "Efficient multicast",
            showing("efficient", scenario.efficient_multicast),
            key="efficient",
            on_change=_on_change("efficient", lambda now, on: replace(now, efficient_multicast=on)),
            help="Leave each coded transmission with fewer than α users to the unicast step.",
        )
        seed = showing("seed", scenario.seed)
        help = "The same seed gives the same random sizes, channels and exercises."
        st.number_input(
            "Seed", 0, MAX_SEED, seed, key="seed", on_change=_on_change("seed", set_seed), help=help
        )
