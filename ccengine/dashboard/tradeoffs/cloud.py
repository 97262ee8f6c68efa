"""The designs on the gain-against-cost chart."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, partial
from itertools import accumulate
from typing import NamedTuple

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.tradeoffs.front import choices, design_count, pareto_front
from ccengine.analysis.tradeoffs.guesses import guess
from ccengine.analysis.tradeoffs.shortcuts import analysis_work, design_of
from ccengine.analysis.tradeoffs.sweeps import Origin
from ccengine.dashboard.optimal.calls import best_schedule
from ccengine.dashboard.parts.workers import in_worker
from ccengine.dashboard.state.sizes import MAX_PROFILES
from ccengine.dashboard.tradeoffs import work
from ccengine.design import Design
from ccengine.network import Network
from ccengine.radio.rate import symmetric_rate

_DRAWING_WORK = 40
_MOST_DRAWN = 3_000


class Dot(NamedTuple):
    """A design with its DoF, or with its rate ± ``margin``. A best one-shot schedule has no ``result``."""

    result: Analysis | None
    cost: int
    gain: Fraction | float
    margin: float = 0


@dataclass(frozen=True)
class Cloud:
    results: list[Analysis]
    profiles: list[int]
    skipped_profiles: list[int]
    every_beta: bool

    @property
    def whole(self) -> bool:
        return self.every_beta and not self.skipped_profiles


def cloud(origin: Origin, present: Analysis, fine: bool) -> Cloud:
    """Every design with this γ. Past the budget, narrower windows go first, and then the largest P."""
    efficient, budget = origin.held.efficient_multicast, work.closed_form_budget(origin.net, fine)
    nets = sorted(origin.same_gamma(MAX_PROFILES), key=lambda net: net != origin.net)

    def price(net: Network) -> int:
        return max(analysis_work(net, efficient) + _DRAWING_WORK, budget // _MOST_DRAWN)

    every_beta = sum(design_count(net, True) * price(net) for net in nets) <= budget
    spent = accumulate(design_count(net, False) * price(net) for net in nets)
    kept = max(sum(total <= budget for total in spent), 1)
    cases = [
        (net, design_of(net, eta_hat, q, beta, efficient))
        for net in nets[:kept]
        for eta_hat, beta, qs in choices(net, every_beta)
        for q in qs
    ]
    results = work.in_slices(_analysis, cases, analysis_work(nets[0], efficient))
    if present.design.beta and not every_beta:
        results.append(present)
    profiles = [net.profiles for net in nets]
    return Cloud(results, sorted(profiles[:kept]), profiles[kept:], every_beta)


@lru_cache(maxsize=8192)
def _analysis(case: tuple[Network, Design]) -> Analysis:
    return analyze(*case)


def dof_dots(results: Sequence[Analysis]) -> list[Dot]:
    return [Dot(result, result.subpacketization, result.dof) for result in results]


def rate_dots(
    results: Sequence[Analysis], present: Analysis, snr_db: int, seed: int, fine: bool
) -> list[Dot]:
    """Simulate as many as are allowed: the present design, and those that a guess puts nearest the front."""
    guessed = sorted(
        ((guess(result, snr_db), result) for result in results),
        key=lambda item: (item[1].subpacketization, -item[0]),
    )
    fronts = accumulate((rate for rate, _ in guessed), max)
    ranks = [(rate / front, rate) for (rate, _), front in zip(guessed, fronts, strict=True)]
    nearest = sorted(range(len(guessed)), key=ranks.__getitem__, reverse=True)
    allowed = work.rates_allowed(present.net, fine)
    chosen = list(dict.fromkeys([present, *(guessed[at][1] for at in nearest[:allowed])]))
    found = work.rates([work.case_of(result) for result in chosen], snr_db, seed)
    return [
        Dot(result, result.subpacketization, option.rate, option.half_width)
        for result, option in zip(chosen, found, strict=True)
    ]


def front_of(dots: Sequence[Dot]) -> list[Dot]:
    return pareto_front(dots, lambda dot: dot.gain, lambda dot: dot.cost)


@lru_cache(maxsize=512)
def optimal_dot(net: Network, subpackets_per_minifile: int, snr_db: int | None, seed: int) -> Dot:
    best = best_schedule(net, subpackets_per_minifile)
    if snr_db is None:
        return Dot(None, best.subpacketization, best.dof)
    found = in_worker(partial(symmetric_rate, effort=0.02), net, best, snr_db, seed)
    return Dot(None, best.subpacketization, float(found.rate), float(found.half_width))
