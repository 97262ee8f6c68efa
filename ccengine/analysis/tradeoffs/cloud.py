"""Every design with one cache size, or as many as a budget of work allows."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.search import analysis_work, design_of
from ccengine.analysis.tradeoffs.front import choices, design_count
from ccengine.analysis.tradeoffs.guesses import guess
from ccengine.analysis.tradeoffs.sweeps import SweepStart
from ccengine.checkpoints import checkpoint
from ccengine.design import Design
from ccengine.network import Network

_DRAWING_WORK = 40
_MOST_DRAWN = 3_000


@dataclass(frozen=True)
class Cloud:
    results: list[Analysis]
    profiles: list[int]
    skipped_profiles: list[int]
    every_beta: bool

    @property
    def whole(self) -> bool:
        return self.every_beta and not self.skipped_profiles


def design_cloud(start: SweepStart, present: Analysis, most_profiles: int, budget: int) -> Cloud:
    """Every design with this γ. Past the budget, narrower windows go first, and then the largest P."""
    efficient = start.wishes.efficient_multicast
    nets = sorted(start.same_gamma(most_profiles), key=lambda net: net != start.net)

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
    results = list(map(_analysis, cases))
    if present.design.beta and not every_beta:
        results.append(present)
    profiles = [net.profiles for net in nets]
    return Cloud(results, sorted(profiles[:kept]), profiles[kept:], every_beta)


@lru_cache(maxsize=8192)
def _analysis(case: tuple[Network, Design]) -> Analysis:
    checkpoint()
    return analyze(*case)


def most_promising(results: Sequence[Analysis], snr_db: float, count: int) -> list[Analysis]:
    """Those that a guess of the rate puts nearest the front of rate against subpackets."""
    guessed = sorted(
        ((guess(result, snr_db), result) for result in results),
        key=lambda item: (item[1].subpacketization, -item[0]),
    )
    fronts = accumulate((rate for rate, _ in guessed), max)
    ranks = [(rate / front, rate) for (rate, _), front in zip(guessed, fronts, strict=True)]
    nearest = sorted(range(len(guessed)), key=ranks.__getitem__, reverse=True)
    return [guessed[at][1] for at in nearest[:count]]
