"""Cached calls for the best one-shot schedule. Wherever a page shows one, it says ``NOT_FROM_PAPER``."""

from fractions import Fraction
from functools import lru_cache

from ccengine.analysis.optimal.bounds import DofBounds, dof_bounds
from ccengine.analysis.optimal.schedules import (
    OptimalSchedule,
    least_count,
    most_subpackets,
    require_schedulable,
)
from ccengine.dashboard.optimal.search import full_bounds, shortest_schedule
from ccengine.dashboard.parts.heavy import heavy_turn
from ccengine.dashboard.parts.workers import in_worker
from ccengine.delivery.checker import Verdict, check
from ccengine.network import Network

NOT_FROM_PAPER = "not from the paper"


@lru_cache(maxsize=256)
def ceiling(net: Network) -> DofBounds:
    """Bounds on the best DoF, quick enough for each slider move. ``upper`` is the optimum if ``exact``."""
    return dof_bounds(net, effort="quick")


@lru_cache(maxsize=64)
def tightest_ceiling(net: Network) -> DofBounds:
    """The same at full effort, which can take a few seconds."""
    return in_worker(full_bounds, net)


def budgets(net: Network) -> tuple[int, ...]:
    """A few subpackets per mini-file worth trying, rising; empty where the network is past the limits."""
    quick_to_search = net.profiles * net.missing_minifiles <= 60
    return tuple(s for s in ((1, 2, 4, 8) if quick_to_search else (1, 2)) if s <= most_subpackets(net))


def suggested_budget(net: Network, to_beat: Fraction) -> int:
    """The fewest subpackets per mini-file that could get halfway from the DoF ``to_beat`` to the ceiling."""
    bounds = tightest_ceiling(net)
    owed, halfway = net.users * net.missing_minifiles, (to_beat + bounds.upper) / 2
    tried = range(1, min(most_subpackets(net), 12) + 1)
    return max(tried, key=lambda s: min(Fraction(owed * s, least_count(bounds, s)), halfway))


@lru_cache(maxsize=16)
def best_schedule(net: Network, subpackets_per_minifile: int) -> OptimalSchedule:
    """``optimal_schedule``: about 0.1 s for five profiles, and a few seconds at the limits."""
    require_schedulable(net, subpackets_per_minifile)
    return in_worker(shortest_schedule, tightest_ceiling(net), subpackets_per_minifile)


@lru_cache(maxsize=16)
def verdict_on(best: OptimalSchedule) -> Verdict:
    with heavy_turn():
        return check(best)
