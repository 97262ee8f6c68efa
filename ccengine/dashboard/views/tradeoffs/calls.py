"""How much a view may compute, and its cached calls. Work is counted, in about microseconds, never timed."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import streamlit as st

from ccengine import Advice, Analysis, Design, Network
from ccengine.analysis.tradeoffs import (
    Cloud,
    Grid,
    Limits,
    Option,
    Parameter,
    SweepStart,
    design_cloud,
    simulate_option,
    sweep_grid,
)
from ccengine.dashboard.compute.turns import in_turns
from ccengine.dashboard.compute.workers import in_worker
from ccengine.dashboard.parts.progress import progress
from ccengine.dashboard.state.scenario import MAX_ALPHA, Scenario
from ccengine.dashboard.state.sizes import MAX_PROFILES, MAX_USERS
from ccengine.dashboard.views.tradeoffs import jobs

_SLIDERS = Limits(MAX_USERS, MAX_PROFILES, MAX_ALPHA)


def origin_of(scenario: Scenario) -> SweepStart:
    return SweepStart(scenario.net, scenario.wishes, scenario.spread, scenario.seed)


def scenario_with(scenario: Scenario, net: Network, design: Design | None) -> Scenario:
    """The sliders moved to a network and a design. The rule that spreads users stays."""
    loaded = Scenario.of(net, design, scenario.seed)
    return replace(loaded, spread=scenario.spread, efficient_multicast=scenario.efficient_multicast)


def closed_form_budget(net: Network, fine: bool) -> int:
    return 1_500_000 if fine else 22_000 if net.users <= 60 else 90_000


def rates_allowed(net: Network, fine: bool) -> int:
    """How many rates a view may simulate: about a second and a half of them, or eight seconds."""
    each = 10_000 + 10 * net.users * net.antennas
    return max((8_000_000 if fine else 1_500_000) // each, 12)


@lru_cache(maxsize=4096)
def rate(net: Network, design: Design | None, snr_db: int, seed: int) -> Option:
    return in_worker(simulate_option, net, design, snr_db, seed)


def rates(cases: Sequence[tuple[Network, Design | None]], snr_db: int, seed: int) -> list[Option]:
    found = []
    with progress(f"Simulating {len(cases)} rates", len(cases)) as step:
        for net, design in cases:
            found.append(rate(net, design, snr_db, seed))
            step()
    return found


def case_of(result: Analysis) -> tuple[Network, Design]:
    return result.net, result.design


def grid(
    start: SweepStart, present: Analysis, names: Sequence[Parameter], fine: bool, most: int = 1_600
) -> Grid:
    return in_turns(sweep_grid, start, present, names, _SLIDERS, closed_form_budget(start.net, fine), most)


def cloud(start: SweepStart, present: Analysis, fine: bool) -> Cloud:
    return in_turns(design_cloud, start, present, MAX_PROFILES, closed_form_budget(start.net, fine))


def advice(start: SweepStart, snr_db: int, most_subpackets: int) -> Advice:
    # The adviser chooses α and the design itself, so moving those sliders must not start it anew.
    start = replace(start.released(), net=replace(start.net, alpha=start.net.antennas))
    with st.spinner("Screening and simulating the designs…"):
        return _advice(start, snr_db, most_subpackets)


@lru_cache(maxsize=128)
def _advice(start: SweepStart, snr_db: int, most_subpackets: int) -> Advice:
    return in_worker(jobs.advice_for, start, snr_db, most_subpackets)
