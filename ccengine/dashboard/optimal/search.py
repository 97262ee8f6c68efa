"""The searches, as a worker runs them."""

from ccengine.analysis.optimal.bounds import BUDGETS, DofBounds, bounds_within
from ccengine.analysis.optimal.schedules import OptimalSchedule, schedule_within
from ccengine.dashboard.parts.worker_loop import checkpoint
from ccengine.network import Network


def full_bounds(net: Network) -> DofBounds:
    return bounds_within(net, BUDGETS["full"]._replace(pause=checkpoint))


def shortest_schedule(bounds: DofBounds, subpackets_per_minifile: int) -> OptimalSchedule:
    return schedule_within(bounds, subpackets_per_minifile, checkpoint)
