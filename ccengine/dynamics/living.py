"""A network whose users come and go, and what it can deliver at each moment."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from statistics import pstdev

from ccengine.analysis.bounds import uniform_optimum
from ccengine.analysis.closed_form import analyze
from ccengine.analysis.search import best_design
from ccengine.arguments import in_order, instance_of, real_number, whole_number, within_limit
from ccengine.design import Design
from ccengine.dynamics.policies import Policy, assign_profiles
from ccengine.dynamics.visits import MAX_VISITS, Visit
from ccengine.network import MAX_PROFILES, Network


@dataclass(frozen=True)
class Moment:
    """Who is present at one time. An empty network has no ``network`` and no ``design``, and DoF 0.

    Attributes:
        members: For each profile, its users in order of arrival, numbered as their visits are, from 1.
    """

    time: float
    members: tuple[tuple[int, ...], ...]
    t: int
    alpha: int

    @property
    def profile_sizes(self) -> tuple[int, ...]:
        return tuple(map(len, self.members))

    @property
    def present(self) -> frozenset[int]:
        return frozenset(user for users in self.members for user in users)

    @property
    def users(self) -> int:
        """K."""
        return sum(self.profile_sizes)

    @property
    def gamma(self) -> Fraction:
        """γ = t/P, which no arrival changes."""
        return Fraction(self.t, len(self.members))

    @property
    def sigma(self) -> float:
        """σ, the standard deviation of the profile sizes."""
        return pstdev(self.profile_sizes)

    @property
    def network(self) -> Network | None:
        """This moment as a network, which numbers its users afresh."""
        return Network(self.profile_sizes, self.t, self.alpha) if self.users else None

    @property
    def design(self) -> Design | None:
        """The best of the paper's designs for the users present."""
        return self._best[0]

    @property
    def dof(self) -> Fraction:
        """The DoF of ``design``."""
        return self._best[1]

    @property
    def no_cc_dof(self) -> Fraction:
        """min(α, K), the DoF without coded caching."""
        return Fraction(min(self.alpha, self.users))

    @property
    def uniform_optimum(self) -> Fraction:
        """The optimal DoF if the same users were spread evenly."""
        net = self.network
        return Fraction(0) if net is None else uniform_optimum(net)

    @property
    def _best(self) -> tuple[Design | None, Fraction]:
        if not self.users:
            return None, Fraction(0)
        # The order of the profiles does not matter, and a long run meets the same sizes again and again.
        return _best_for(Network(sorted(self.profile_sizes), self.t, self.alpha))


class LivingNetwork:
    """P fixed caching profiles, and users who join and leave. Each keeps the profile given on arrival.

    Args:
        visits: One for each user.
        profiles: P.
        t: How many profiles cache each mini-file, t = Pγ.
        alpha: Spatial multiplexing gain α.
        policy: How a newcomer's profile is chosen: "random", "round robin" or "least loaded".
        seed: For the random policy.

    Attributes:
        assigned: The profile of each visit.

    Raises:
        InvalidArgument: A value is out of range, or the policy is unknown.
        LimitExceeded: Over 200,000 visits or 300 profiles.

    >>> living = LivingNetwork([Visit(0), Visit(1, leaves=5), Visit(2)], profiles=2, t=1, alpha=1)
    >>> living.at(3).members, living.at(3).dof, living.at(5).profile_sizes
    (((1, 3), (2,)), Fraction(3, 2), (2, 0))
    """

    def __init__(
        self,
        visits: Iterable[Visit],
        profiles: int,
        t: int,
        alpha: int,
        policy: Policy = "least loaded",
        seed: int = 0,
    ) -> None:
        profiles = within_limit("profiles", whole_number("profiles", profiles, 2), MAX_PROFILES, "profiles")
        checked = Network((1,) * profiles, t, alpha)
        self.visits: tuple[Visit, ...] = in_order(
            "visits", visits, MAX_VISITS, "visits", "[Visit(0), Visit(1)]"
        )
        for at, visit in enumerate(self.visits):
            instance_of(f"visits[{at}]", visit, Visit)
        self.profiles, self.t, self.alpha, self.policy = profiles, checked.t, checked.alpha, policy
        self.assigned = assign_profiles(self.visits, profiles, policy, seed)

    def at(self, time: float) -> Moment:
        """The network at a time, after everything that happens at that time.

        Args:
            time: In the unit of the visits.

        Returns:
            Who is present, by profile.

        Raises:
            InvalidArgument: The time is no finite number.
        """
        time = real_number("time", time)
        here = sorted(
            (visit.arrives, user)
            for user, visit in enumerate(self.visits, 1)
            if visit.arrives <= time < visit.leaves
        )
        members: list[list[int]] = [[] for _ in range(self.profiles)]
        for _, user in here:
            members[self.assigned[user - 1] - 1].append(user)
        return Moment(time, tuple(map(tuple, members)), self.t, self.alpha)


@lru_cache(maxsize=4096)
def _best_for(net: Network) -> tuple[Design, Fraction]:
    design = best_design(net)
    return design, analyze(net, design).dof
