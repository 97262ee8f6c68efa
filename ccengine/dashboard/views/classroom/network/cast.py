"""Who takes part in a delivery, and the network and design that they make.

Three profiles, each caching a third, and at most three antennas: a picture is then 3 × 3 subpackets, a
transmission has six streams that fit on a phone, and a class takes about one transmission for each user.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ccengine import Analysis, Design, Network, analyze

PROFILES = 3
MOST_ANTENNAS = 3
PICTURES = 12
"""The library is the first of the drawn pictures."""


class User(NamedTuple):
    label: str
    """A phone's number in the class, or S1, S2 and so on. Unlike the engine's numbers, it never changes."""
    profile: int
    picture: int
    simulated: bool = False


@dataclass(frozen=True)
class Cast:
    users: tuple[User, ...]
    """In the engine's order: entry k − 1 is its user k."""

    @classmethod
    def of(cls, phones: Iterable[User], simulated: int) -> "Cast":
        """The phones, and simulated users in the profiles that have the fewest."""
        users = list(phones)
        for number in range(1, simulated + 1):
            users.append(User(f"S{number}", least_loaded(users), PICTURES - (number - 1) % PICTURES, True))
        return cls(tuple(sorted(users, key=lambda user: user.profile)))

    @property
    def sizes(self) -> tuple[int, ...]:
        return _sizes(self.users)

    @property
    def simulated(self) -> int:
        return sum(user.simulated for user in self.users)

    @property
    def analysis(self) -> Analysis:
        """Only for a cast that has a user."""
        return _best_in_pairs(self.sizes)


def least_loaded(users: Iterable[User]) -> int:
    sizes = _sizes(users)
    return sizes.index(min(sizes)) + 1


def _sizes(users: Iterable[User]) -> tuple[int, ...]:
    counts = Counter(user.profile for user in users)
    return tuple(counts[profile] for profile in range(1, PROFILES + 1))


@lru_cache(maxsize=64)
def _best_in_pairs(sizes: tuple[int, ...]) -> Analysis:
    """The best design that serves two profiles at a time, with a seat in each for every antenna."""
    # With more antennas than two profiles can fill, the antennas would do the work and coding add nothing.
    alpha = min(max(sorted(sizes)[-2], 1), MOST_ANTENNAS)
    net = Network(sizes, t=1, alpha=alpha)
    results = (analyze(net, Design(eta_hat, q=2)) for eta_hat in range(max(sizes), alpha - 1, -1))
    return max(results, key=lambda result: result.dof)
