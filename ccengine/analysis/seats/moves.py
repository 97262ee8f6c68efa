"""One user joins, leaves or changes profile."""

from collections.abc import Iterator
from typing import NamedTuple

from ccengine.analysis.closed_form import Analysis
from ccengine.analysis.search import Wishes, search_designs
from ccengine.network import Network


class Move(NamedTuple):
    """A user goes from one profile to another. ``None`` is outside the network."""

    source: int | None
    target: int | None


def moved(sizes: tuple[int, ...], move: Move, most_users: int) -> tuple[int, ...]:
    """The profile sizes after a move. One that cannot be made, or would leave nobody, changes nothing.

    >>> moved((5, 4, 3), Move(1, 3), 200), moved((1, 0), Move(1, None), 200)
    ((4, 4, 4), (1, 0))
    """
    after = list(sizes)
    for profile, change in ((move.source, -1), (move.target, 1)):
        if profile is None:
            continue
        if not 1 <= profile <= len(sizes):
            return sizes
        after[profile - 1] += change
    return tuple(after) if min(after) >= 0 and 1 <= sum(after) <= most_users else sizes


def moves_from(sizes: tuple[int, ...], most_users: int) -> Iterator[Move]:
    """Every move that changes the sizes."""
    places = (None, *range(1, len(sizes) + 1))
    every = (Move(source, target) for source in places for target in places)
    return (move for move in every if moved(sizes, move, most_users) != sizes)


def best_after(net: Network, wishes: Wishes, move: Move) -> Analysis:
    """The best design within the wishes after a move, for the sizes sorted: their order changes no count."""
    sizes = sorted(moved(net.profile_sizes, move, net.users + 1), reverse=True)
    return search_designs(Network(sizes, net.t, net.alpha), wishes).best
