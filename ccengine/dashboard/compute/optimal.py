"""Cached calls for the best one-shot schedule."""

from functools import lru_cache

from ccengine import DofBounds, Network, OptimalSchedule, Verdict, check, dof_bounds
from ccengine.analysis.optimal import require_schedulable, schedule_within
from ccengine.dashboard.compute.turns import in_turns
from ccengine.dashboard.compute.workers import in_worker


@lru_cache(maxsize=256)
def ceiling(net: Network) -> DofBounds:
    """Bounds on the best DoF, quick enough for each slider move. ``upper`` is the optimum if ``exact``."""
    return dof_bounds(net, effort="quick")


@lru_cache(maxsize=64)
def tightest_ceiling(net: Network) -> DofBounds:
    """The same at full effort, which can take a few seconds."""
    return in_worker(dof_bounds, net)


@lru_cache(maxsize=16)
def best_schedule(net: Network, subpackets_per_minifile: int) -> OptimalSchedule:
    """``optimal_schedule``: about 0.1 s for five profiles, and a few seconds at the limits."""
    require_schedulable(net, subpackets_per_minifile)
    return in_worker(schedule_within, tightest_ceiling(net), subpackets_per_minifile)


@lru_cache(maxsize=16)
def verdict_on(best: OptimalSchedule) -> Verdict:
    return in_turns(check, best)
