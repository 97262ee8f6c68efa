"""The nearest network on which a scheme applies."""

from collections.abc import Iterator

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
    user_worth = -(-net.users // net.profiles)
    candidates = sorted(
        (moved + abs(alpha - net.alpha) + user_worth * (net.t - t), moved, -alpha, -t, sizes)
        for moved, sizes in _nearby_sizes(net.profile_sizes, most_users)
        for t in {net.t, min(net.t, net.profiles // 2)}
        for alpha in range(1, most_alpha + 1)
    )
    spare_antennas = net.antennas if net.antennas > net.alpha else 0
    for _, _, minus_alpha, minus_t, sizes in candidates:
        candidate = Network(sizes, -minus_t, -minus_alpha, max(spare_antennas, -minus_alpha))
        if SCHEMES[name].why_not(candidate) is None:
            return candidate
    return None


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
