"""What the page asks of the engine, besides its curves."""

from fractions import Fraction
from functools import lru_cache

from ccengine import Design, Network
from ccengine.dashboard.compute.optimal import best_schedule
from ccengine.dashboard.compute.workers import in_worker
from ccengine.radio import Hearing, hearing


@lru_cache(maxsize=256)
def best_schedule_figures(net: Network, subpackets_per_minifile: int) -> tuple[Fraction, int]:
    """Its DoF and subpacketization, which are kept for longer than the schedule is."""
    best = best_schedule(net, subpackets_per_minifile)
    return best.dof, best.subpacketization


@lru_cache(maxsize=256)
def hearing_of(net: Network, design: Design) -> Hearing:
    return in_worker(hearing, net, design)
