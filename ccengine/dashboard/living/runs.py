"""Who comes and goes, and the engine's cached account of it."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, pairwise
from math import sqrt
from statistics import fmean, stdev
from typing import NamedTuple

from scipy.special import stdtrit

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.dashboard.parts.heavy import heavy_turn
from ccengine.dashboard.state.sizes import MAX_USERS
from ccengine.dynamics.living import LivingNetwork, Moment
from ccengine.dynamics.policies import Policy
from ccengine.dynamics.refill import cache_refill
from ccengine.dynamics.visits import Visit, random_visits, scripted_visits

MINUTES = 60
REPEATS = 10
_MOMENTS_A_TURN = 10


@dataclass(frozen=True)
class Process:
    """An hour of random arrivals. Times are in minutes."""

    rate: int
    stay: int
    present: int = 0
    rush: bool = False

    clock = "Minute"
    end = MINUTES

    def visits(self, seed: int) -> tuple[Visit, ...]:
        return random_visits(
            self.rate, self.stay, MINUTES, present=self.present, rush=self.rush, capacity=MAX_USERS, seed=seed
        )

    def code(self, seed: int) -> str:
        options = f"present={self.present}, rush={self.rush}, capacity={MAX_USERS}, seed={seed}"
        return f"visits = random_visits({self.rate}, {self.stay}, {MINUTES}, {options})"


@dataclass(frozen=True)
class Presses:
    """Profile sizes to start from, and the users that each press of a button brings or sends away."""

    sizes: tuple[int, ...]
    changes: tuple[int, ...]

    clock = "Press"

    @property
    def end(self) -> int:
        return len(self.changes)

    def visits(self, seed: int) -> tuple[Visit, ...]:
        return scripted_visits(self.sizes, self.changes, capacity=MAX_USERS, seed=seed)

    def code(self, seed: int) -> str:
        return (
            f"visits = scripted_visits({self.sizes}, {list(self.changes)}, capacity={MAX_USERS}, seed={seed})"
        )


@dataclass(frozen=True)
class Run:
    """Everything that decides a history."""

    crowd: Process | Presses
    profiles: int
    t: int
    alpha: int
    policy: Policy
    seed: int


class Snapshot(NamedTuple):
    moment: Moment
    analysis: Analysis | None
    """Of the best design; none while the network is empty."""

    @property
    def dof(self) -> Fraction:
        return self.analysis.dof if self.analysis else Fraction(0)


History = tuple[Snapshot, ...]


@lru_cache(maxsize=64)
def history(run: Run) -> History:
    """The network at each whole minute, or after each press."""
    return _history(run)


def mean_dof(snapshots: History) -> float:
    """Over the moments at which anyone is present."""
    return fmean([snapshot.dof for snapshot in snapshots if snapshot.analysis] or [0])


def repeated_mean_dof(run: Run) -> tuple[float, float]:
    """The mean DoF over this seed and the next ones, and the half-width of its 95 % interval."""
    means = [_mean_dof_of(replace(run, seed=run.seed + more)) for more in range(REPEATS)]
    return fmean(means), float(stdtrit(REPEATS - 1, 0.975)) * stdev(means) / sqrt(REPEATS)


@lru_cache(maxsize=64)
def refills(run: Run) -> tuple[tuple[int, ...], tuple[Fraction, ...]]:
    """The caches that one cache per user has placed anew by each moment: from scratch, and at least."""
    costs = [cache_refill(before.moment, after.moment) for before, after in pairwise(history(run))]
    return (
        tuple(accumulate((cost.from_scratch for cost in costs), initial=0)),
        tuple(accumulate((cost.at_least for cost in costs), initial=Fraction(0))),
    )


@lru_cache(maxsize=1024)
def _mean_dof_of(run: Run) -> float:
    return mean_dof(_history(run))


def _history(run: Run) -> History:
    living = LivingNetwork(run.crowd.visits(run.seed), run.profiles, run.t, run.alpha, run.policy, run.seed)
    times = range(run.crowd.end + 1)
    snapshots: list[Snapshot] = []
    for first in times[::_MOMENTS_A_TURN]:
        with heavy_turn():
            snapshots += [_snapshot(living.at(time)) for time in times[first : first + _MOMENTS_A_TURN]]
    return tuple(snapshots)


def _snapshot(moment: Moment) -> Snapshot:
    net, design = moment.network, moment.design
    return Snapshot(moment, analyze(net, design) if net and design else None)
