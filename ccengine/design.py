"""The base station's choices, and which of them a network allows."""

from dataclasses import dataclass
from functools import cached_property
from math import comb
from typing import Literal

from ccengine.arguments import flag, instance_of, whole_number
from ccengine.network import Network, paper_network

Strategy = Literal["A", "B"]


@dataclass(frozen=True)
class Design:
    """How the base station delivers.

    Args:
        eta_hat: η̂, the most users of one profile in the coded step. The rest go to unicast.
        q: Q, the profiles in one transmission. Q ≤ t + ⌊α/β⌋ is Strategy A; one more is Strategy B.
        beta: β ≤ min(α, η̂), the most users of one profile in one transmission. Defaults to its maximum.
        efficient_multicast: Move each transmission with fewer than α users to the unicast step.

    Raises:
        InvalidArgument: A value is not whole, or too small. Calls that also take a network check the upper limits.

    >>> Design(eta_hat=4.0, q=3)
    Design(eta_hat=4, q=3, beta=None, efficient_multicast=False)
    """

    eta_hat: int
    q: int
    beta: int | None = None
    efficient_multicast: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "eta_hat", whole_number("eta_hat", self.eta_hat, 1))
        object.__setattr__(self, "q", whole_number("q", self.q, 2))
        if self.beta is not None:
            object.__setattr__(self, "beta", whole_number("beta", self.beta, 1))
        object.__setattr__(self, "efficient_multicast", flag("efficient_multicast", self.efficient_multicast))


def valid_q(net: Network, eta_hat: int, beta: int | None = None) -> range:
    """Every Q that goes with this η̂ and β.

    Args:
        net: The network.
        eta_hat: η̂, from 1 to the largest profile's size.
        beta: β, from 1 to min(α, η̂). Defaults to its maximum.

    Returns:
        The values of Q, rising. There is always at least t + 1.

    Raises:
        InvalidArgument: η̂ or β is out of range.

    >>> list(valid_q(Network((5, 4, 3), t=1, alpha=6), eta_hat=4))
    [2, 3]
    """
    paper_network(net)
    eta_hat = whole_number("eta_hat", eta_hat, 1, max(net.profile_sizes), "the largest profile")
    widest = min(net.alpha, eta_hat)
    beta = widest if beta is None else whole_number("beta", beta, 1, widest, "min(alpha, eta_hat)")
    allows_b = beta == eta_hat and net.alpha % beta != 0
    return range(net.t + 1, min(net.profiles, net.t + net.alpha // beta + allows_b) + 1)


@dataclass(frozen=True)
class Plan:
    """A design that is valid for a network, with the quantities that the paper derives from the two.

    The paper sorts profiles by size. A *rank* is a place in that order, from 0; ``order`` maps it back.
    """

    net: Network
    eta_hat: int
    q: int
    beta: int
    efficient_multicast: bool

    @classmethod
    def of(cls, net: Network, design: Design) -> "Plan":
        instance_of("design", design, Design)
        allowed = valid_q(net, design.eta_hat, design.beta)
        why = "above t, and at most P and t + alpha/beta, which rounds up only if beta = eta_hat"
        whole_number("q", design.q, allowed[0], allowed[-1], why)
        beta = design.beta or min(net.alpha, design.eta_hat)
        return cls(net, design.eta_hat, design.q, beta, design.efficient_multicast)

    @property
    def strategy(self) -> Strategy:
        return "A" if self.q <= self.net.t + self.net.alpha // self.beta else "B"

    @cached_property
    def order(self) -> tuple[int, ...]:
        """The profile at each rank: largest first, equal ones as given."""
        sizes = self.net.profile_sizes
        return tuple(sorted(range(1, len(sizes) + 1), key=lambda profile: -sizes[profile - 1]))

    @cached_property
    def deltas(self) -> tuple[int, ...]:
        """δ by rank: the users of each profile in the coded step."""
        return tuple(min(size, self.eta_hat) for size in sorted(self.net.profile_sizes, reverse=True))

    @cached_property
    def coded_users(self) -> tuple[range, ...]:
        """V by rank."""
        return tuple(self.net.users_of(profile)[: self.eta_hat] for profile in self.order)

    @cached_property
    def unicast_users(self) -> tuple[int, ...]:
        """The users left out of the coded step."""
        profiles = range(1, self.net.profiles + 1)
        return tuple(user for profile in profiles for user in self.net.users_of(profile)[self.eta_hat :])

    @property
    def theta(self) -> int:
        """θ, the seats that Strategy B gives to its extra profile."""
        return self.net.alpha % self.eta_hat

    @cached_property
    def nu1(self) -> int:
        """ν₁ = C(Q − 2, Q − t − 2), the subpackets that a user gets from a quintuple."""
        return comb(self.q - 2, self.net.t)

    @cached_property
    def nu2(self) -> int:
        """ν₂ = C(Q − 1, Q − t − 1), the subpackets that a user gets from a triple."""
        return comb(self.q - 1, self.net.t)

    @property
    def parts(self) -> int:
        """The SIC-free transmissions that one triple or quintuple splits into."""
        return self.nu2 if self.strategy == "A" else self.nu1

    @property
    def seats(self) -> int:
        """The users in a full coded transmission."""
        return self.q * self.beta if self.strategy == "A" else self.eta_hat * self.net.t + self.net.alpha

    @property
    def least_load(self) -> int:
        """The fewest users for which a coded transmission is sent."""
        return self.net.alpha if self.efficient_multicast else 1

    @cached_property
    def subpackets_per_minifile(self) -> int:
        """S_A or S_B."""
        t = self.net.t
        companions = comb(self.net.profiles - t - 1, self.q - t - 1)
        return companions * (self.beta if self.strategy == "A" else self.seats * self.nu1)
