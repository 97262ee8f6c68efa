"""Pinned curves. Each is the link of its scenario, kept under the URL keys pin1 to pin4."""

from collections.abc import Sequence
from urllib.parse import parse_qsl, urlencode

import streamlit as st

from ccengine.dashboard.state import view
from ccengine.dashboard.state.keys import SCENARIO_KEYS
from ccengine.dashboard.state.links import from_query, to_query
from ccengine.dashboard.state.scenario import Scenario

MOST_PINS = 4
_KEYS = [f"pin{number}" for number in range(1, MOST_PINS + 1)]
_MOST_NAMED = 3


def link_of(scenario: Scenario) -> str:
    """With the design written out, so that a pin does not follow the best one."""
    return urlencode(to_query(scenario.with_design(scenario.design)), safe=",")


def pinned() -> list[Scenario]:
    """The pins of this visit. A broken one is mended as any link is, or dropped, and that is said."""
    found = {}
    for key in _KEYS:
        if text := view.get(key):
            query = dict(parse_qsl(text))
            if not any(name in query for name in SCENARIO_KEYS):
                st.toast(f"In this link, {key} holds no scenario, so it was dropped.", duration="long")
                continue
            scenario, changes = from_query(query)
            found[link_of(scenario)] = scenario
            if changes:
                st.toast(f"In this link, {key} was not quite valid. The nearest is shown.", duration="long")
    keep(list(found.values()))
    return list(found.values())


def keep(scenarios: Sequence[Scenario]) -> None:
    """Make these the pins. Past the limit, the oldest go."""
    links = dict(zip(_KEYS, map(link_of, scenarios[-MOST_PINS:]), strict=False))
    for key in _KEYS:
        if view.get(key) != links.get(key, ""):
            view.put(key, links.get(key))


def differences(pin: Scenario, present: Scenario) -> str:
    """What sets a pin apart from the sliders: α = 4, Q = 2."""
    then, now = _settings(pin), _settings(present)
    changed = [name for name in then if then[name] != now[name]]
    # What merely follows from another change would crowd it out.
    if "K" in changed or "P" in changed:
        changed = [name for name in changed if name != "sizes"]
    if all(scenario.net.antennas == scenario.net.alpha for scenario in (pin, present)):
        changed = [name for name in changed if name != "L"]
    if pin.design.beta is None and present.design.beta is None:
        changed = [name for name in changed if name != "β"]
    named = [then[name] if len(then[name]) < 25 else f"other {name}" for name in changed[:_MOST_NAMED]]
    if len(changed) > _MOST_NAMED:
        named.append("…")
    return ", ".join(named) or "as now"


def _settings(scenario: Scenario) -> dict[str, str]:
    net, design = scenario.net, scenario.design
    numbers = {"K": net.users, "P": net.profiles, "γ": net.gamma, "α": net.alpha, "L": net.antennas}
    numbers |= {"η̂": design.eta_hat, "Q": design.q, "β": scenario.analysis.beta, "seed": scenario.seed}
    return {
        "sizes": "sizes " + ",".join(map(str, net.profile_sizes)),
        **{name: f"{name} = {value}" for name, value in numbers.items()},
        "efficient": f"efficient multicast {'on' if design.efficient_multicast else 'off'}",
    }
