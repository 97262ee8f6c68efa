"""A living network over many moments, and what they add up to."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import accumulate, pairwise
from math import sqrt
from statistics import fmean, stdev
from typing import NamedTuple

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.checkpoints import checkpoint
from ccengine.dynamics.living import LivingNetwork, Moment
from ccengine.dynamics.refill import cache_refill


class Snapshot(NamedTuple):
    moment: Moment
    analysis: Analysis | None
    """Of the best design; none while the network is empty."""

    @property
    def dof(self) -> Fraction:
        return self.analysis.dof if self.analysis else Fraction(0)


History = tuple[Snapshot, ...]


class Means(NamedTuple):
    """DoFs, averaged over the moments at which anyone is present."""

    coded: float
    no_cc: float
    uniform_optimum: float


def history_of(living: LivingNetwork, times: Iterable[float]) -> History:
    snapshots = []
    for moment in map(living.at, times):
        checkpoint()
        net, design = moment.network, moment.design
        snapshots.append(Snapshot(moment, analyze(net, design) if net and design else None))
    return tuple(snapshots)


def mean_dofs(history: History) -> Means:
    busy = [(s.dof, s.moment.no_cc_dof, s.moment.uniform_optimum) for s in history if s.analysis]
    return Means(*map(fmean, zip(*busy, strict=True))) if busy else Means(0, 0, 0)


def mean_with_margin(values: Sequence[float]) -> tuple[float, float]:
    """The mean of independent runs, and the half-width of its 95 % interval."""
    from scipy.special import stdtrit  # takes longer to import than all the rest of the engine

    return fmean(values), float(stdtrit(len(values) - 1, 0.975)) * stdev(values) / sqrt(len(values))


def refills_so_far(history: History) -> tuple[tuple[int, ...], tuple[Fraction, ...]]:
    """The caches that one cache per user has placed anew by each moment: from scratch, and at least."""
    costs = [cache_refill(before.moment, after.moment) for before, after in pairwise(history)]
    return (
        tuple(accumulate((cost.from_scratch for cost in costs), initial=0)),
        tuple(accumulate((cost.at_least for cost in costs), initial=Fraction(0))),
    )
