"""Who comes and goes, and the engine's cached account of it."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from ccengine import LivingNetwork, Visit, random_visits, scripted_visits
from ccengine.dashboard.compute.turns import in_turns
from ccengine.dashboard.state.sizes import MAX_USERS
from ccengine.dynamics import History, Policy, history_of, mean_dofs, mean_with_margin, refills_so_far

MINUTES = 60
REPEATS = 10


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


@lru_cache(maxsize=64)
def history(run: Run) -> History:
    """The network at each whole minute, or after each press."""
    return _history(run)


def repeated_mean_dof(run: Run) -> tuple[float, float]:
    """The mean DoF over this seed and the next ones, and the half-width of its 95 % interval."""
    return mean_with_margin([_mean_dof_of(replace(run, seed=run.seed + more)) for more in range(REPEATS)])


@lru_cache(maxsize=64)
def refills(run: Run) -> tuple[tuple[int, ...], tuple[Fraction, ...]]:
    return refills_so_far(history(run))


@lru_cache(maxsize=1024)
def _mean_dof_of(run: Run) -> float:
    return mean_dofs(_history(run)).coded


def _history(run: Run) -> History:
    living = LivingNetwork(run.crowd.visits(run.seed), run.profiles, run.t, run.alpha, run.policy, run.seed)
    return in_turns(history_of, living, range(run.crowd.end + 1))
