"""Cached calls for the best one-shot schedule. Wherever a page shows one, it says ``NOT_FROM_PAPER``."""

from functools import lru_cache

from ccengine.analysis.optimal.bounds import DofBounds, dof_bounds
from ccengine.analysis.optimal.schedules import (
    OptimalSchedule,
    most_subpackets,
    require_schedulable,
    schedule_within,
)
from ccengine.network import Network

NOT_FROM_PAPER = "not from the paper"


@lru_cache(maxsize=256)
def ceiling(net: Network) -> DofBounds:
    """Bounds on the best DoF, quick enough for each slider move. ``upper`` is the optimum if ``exact``."""
    return dof_bounds(net, effort="quick")


@lru_cache(maxsize=64)
def tightest_ceiling(net: Network) -> DofBounds:
    """The same at full effort, which can take a few seconds."""
    return dof_bounds(net)


def budgets(net: Network) -> tuple[int, ...]:
    """A few subpackets per mini-file worth trying, rising; empty where the network is past the limits."""
    quick_to_search = net.profiles * net.missing_minifiles <= 60
    return tuple(s for s in ((1, 2, 4, 8) if quick_to_search else (1, 2)) if s <= most_subpackets(net))


@lru_cache(maxsize=16)
def best_schedule(net: Network, subpackets_per_minifile: int) -> OptimalSchedule:
    """``optimal_schedule``: about 0.1 s for five profiles, and a few seconds at the limits."""
    require_schedulable(net, subpackets_per_minifile)
    return schedule_within(tightest_ceiling(net), subpackets_per_minifile)
