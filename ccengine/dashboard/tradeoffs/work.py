"""How much a view may compute, and its cached calls. Work is counted, in about microseconds, never timed."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from functools import lru_cache
from time import monotonic
from typing import TypeVar

import streamlit as st

from ccengine.analysis.closed_form import Analysis
from ccengine.analysis.tradeoffs.adviser import Advice, Option, Shortlist, ranked, shortlist, simulate
from ccengine.analysis.tradeoffs.sweeps import Origin
from ccengine.dashboard.parts.heavy import heavy_turn
from ccengine.dashboard.parts.workers import in_worker
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.state.sizes import MAX_PROFILES
from ccengine.design import Design
from ccengine.network import Network

Item = TypeVar("Item")
Result = TypeVar("Result")

_SLICE = 100_000
_QUIET_SECONDS = 0.25


def origin_of(scenario: Scenario) -> Origin:
    return Origin(scenario.net, scenario.held, scenario.spread, scenario.seed)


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


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[], None]]:
    """Yields a function to call after each of ``total`` steps. A bar shows unless the work is quick."""
    place, start, done = st.empty(), monotonic(), 0

    def step() -> None:
        nonlocal done
        done += 1
        if monotonic() - start > _QUIET_SECONDS:
            place.progress(min(done / total, 1.0), label)

    yield step
    place.empty()


def in_slices(compute: Callable[[Item], Result], items: Sequence[Item], work_each: int) -> list[Result]:
    """Compute each item. More than one slice of work takes turns with other visitors, and shows progress."""
    size = max(_SLICE // work_each, 1)
    starts = range(0, len(items), size)
    results: list[Result] = []
    with progress("Working out the designs", len(starts)) as step:
        for start in starts:
            with heavy_turn() if len(starts) > 1 else nullcontext():
                results += map(compute, items[start : start + size])
            step()
    return results


@lru_cache(maxsize=4096)
def rate(net: Network, design: Design | None, snr_db: int, seed: int, close: bool = False) -> Option:
    return in_worker(simulate, net, design, snr_db, seed, close)


def rates(cases: Sequence[tuple[Network, Design | None]], snr_db: int, seed: int) -> list[Option]:
    found = []
    with progress(f"Simulating {len(cases)} rates", len(cases)) as step:
        for net, design in cases:
            found.append(rate(net, design, snr_db, seed))
            step()
    return found


def case_of(result: Analysis) -> tuple[Network, Design]:
    return result.net, result.design


def advice(origin: Origin, snr_db: int, most_subpackets: int) -> Advice:
    # The adviser chooses α and the design itself, so moving those sliders must not start it anew.
    origin = replace(origin.released(), net=replace(origin.net, alpha=origin.net.antennas))
    with st.spinner("Screening the designs…"):
        listed = _shortlist(origin, snr_db, most_subpackets)
    with progress("Simulating the most promising designs", len(listed.cases) + 2) as step:

        def simulated(net: Network, design: Design | None, close: bool) -> Option:
            step()
            return rate(net, design, snr_db, origin.seed, close)

        return ranked(listed, simulated)


@lru_cache(maxsize=128)
def _shortlist(origin: Origin, snr_db: int, most_subpackets: int) -> Shortlist:
    return shortlist(origin, snr_db, most_subpackets, MAX_PROFILES, heavy_turn)
