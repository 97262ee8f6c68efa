"""Placement: mini-file Λ of every file is cached by the t profiles in Λ."""

from collections.abc import Iterator
from itertools import combinations

from ccengine.delivery.subsets import nth_subset
from ccengine.errors import whole_number
from ccengine.network import Network


def minifiles(net: Network) -> Iterator[tuple[int, ...]]:
    """Every Λ, in the order in which the mini-files make up a file."""
    return combinations(range(1, net.profiles + 1), net.t)


def cached_minifiles(net: Network, profile: int) -> Iterator[tuple[int, ...]]:
    """Every Λ that a profile caches: a share γ of them.

    >>> list(cached_minifiles(Network((3, 2, 1), t=2, alpha=2), 2))
    [(1, 2), (2, 3)]
    """
    return (tuple(sorted((profile, *rest))) for rest in combinations(_others(net, profile), net.t - 1))


def missing_minifiles(net: Network, profile: int) -> Iterator[tuple[int, ...]]:
    """Every Λ that a profile lacks."""
    return combinations(_others(net, profile), net.t)


def nth_missing_minifile(net: Network, profile: int, nth: int) -> tuple[int, ...]:
    """The ``nth`` of ``missing_minifiles``, from 0."""
    return nth_subset(_others(net, profile), net.t, nth)


def _others(net: Network, profile: int) -> list[int]:
    profile = whole_number("profile", profile, 1, net.profiles)
    return [other for other in range(1, net.profiles + 1) if other != profile]
