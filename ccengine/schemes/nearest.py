"""The nearest network on which a scheme applies."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from math import inf

from ccengine.network import Network
from ccengine.schemes.registry import SCHEMES

Sizes = tuple[int, ...]


def nearest_network(name: str, net: Network, most_users: int, most_alpha: int) -> Network | None:
    """The network with the same P that takes the fewest changes to meet a scheme's conditions, if one does.

    An antenna more or fewer is one change, and so is a user who joins the smallest profile, leaves the largest
    or moves to even them out. γ changes only from above one half, where cyclic placements cannot work.

    >>> nearest_network("cyclic", Network((6, 6, 6, 6, 6), t=1, alpha=5), 200, 64).alpha
    6
    """
    scheme, best, fewest = SCHEMES[name], None, inf
    spare_antennas = net.antennas if net.antennas > net.alpha else 0
    for changes, users in _nearby_users(net, most_users):
        if changes >= fewest:
            break
        alphas = takewhile(lambda alpha: alpha <= most_alpha, scheme.likely_alphas(users))
        for distance, minus_alpha in sorted((abs(alpha - net.alpha), -alpha) for alpha in alphas):
            if changes + distance >= fewest:
                break
            candidate = Network(users.profile_sizes, users.t, -minus_alpha, max(spare_antennas, -minus_alpha))
            if scheme.why_not(candidate) is None:
                best, fewest = candidate, changes + distance
    return best


@lru_cache(maxsize=4)
def _nearby_users(net: Network, most_users: int) -> list[tuple[int, Network]]:
    """Other users and caches, each after the changes that lead there, the fewest first."""
    profile_worth = -(-net.users // net.profiles)
    nearby = [
        (moved + profile_worth * (net.t - t), Network(sizes, t, net.alpha))
        for t in dict.fromkeys([net.t, min(net.t, net.profiles // 2)])
        for moved, sizes in _nearby_sizes(net.profile_sizes, most_users)
    ]
    return sorted(nearby, key=lambda each: each[0])


def _nearby_sizes(sizes: Sizes, most_users: int) -> Iterator[tuple[int, Sizes]]:
    """Profile sizes, each after the number of users who join, leave or move to get there."""
    yield 0, sizes
    grown, shrunk = list(sizes), list(sizes)
    for joined in range(1, most_users - sum(sizes) + 1):
        grown[grown.index(min(grown))] += 1
        yield joined, tuple(grown)
    for left in range(1, sum(sizes)):
        shrunk[shrunk.index(max(shrunk))] -= 1
        yield left, tuple(shrunk)
    for even in range(1, most_users // len(sizes) + 1):
        arriving = sum(max(even - size, 0) for size in sizes)
        leaving = sum(max(size - even, 0) for size in sizes)
        if arriving and leaving:
            yield max(arriving, leaving), (even,) * len(sizes)
