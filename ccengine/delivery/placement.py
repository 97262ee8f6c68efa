"""The mini-files of a network's placement, as lists of Λ: the profiles that cache each."""

from collections.abc import Iterator
from itertools import combinations

from ccengine.arguments import instance_of, whole_number
from ccengine.network import Network, PlacedNetwork
from ccengine.placement import CachedBy


def minifiles(net: Network) -> Iterator[CachedBy]:
    """Every Λ, in the order in which the mini-files make up a file.

    Args:
        net: Any network.

    Returns:
        One tuple of profile numbers for each mini-file, lazily.

    Raises:
        InvalidArgument: ``net`` is no ``Network``.

    >>> list(minifiles(Network((3, 2, 1), t=2, alpha=2)))
    [(1, 2), (1, 3), (2, 3)]
    """
    instance_of("net", net, Network)
    return iter(net.placement)


def cached_minifiles(net: Network, profile: int) -> Iterator[CachedBy]:
    """Every Λ that a profile caches: a share γ of them.

    Args:
        net: Any network.
        profile: From 1 to P.

    Returns:
        Those of ``minifiles(net)`` that hold the profile, lazily.

    Raises:
        InvalidArgument: There is no such profile.

    >>> list(cached_minifiles(Network((3, 2, 1), t=2, alpha=2), 2))
    [(1, 2), (2, 3)]
    """
    profile, others = _apart(net, profile)
    if isinstance(net, PlacedNetwork):
        return (cached_by for cached_by in net.placement if profile in cached_by)
    return (tuple(sorted((profile, *rest))) for rest in combinations(others, net.t - 1))


def missing_minifiles(net: Network, profile: int) -> Iterator[CachedBy]:
    """Every Λ that a profile lacks.

    Args:
        net: Any network.
        profile: From 1 to P.

    Returns:
        Those of ``minifiles(net)`` that do not hold the profile, lazily.

    Raises:
        InvalidArgument: There is no such profile.

    >>> list(missing_minifiles(Network((3, 2, 1), t=2, alpha=2), 2))
    [(1, 3)]
    """
    profile, others = _apart(net, profile)
    if isinstance(net, PlacedNetwork):
        return (cached_by for cached_by in net.placement if profile not in cached_by)
    return combinations(others, net.t)


def nth_missing_minifile(net: Network, profile: int, nth: int) -> CachedBy:
    """The ``nth`` of ``missing_minifiles``, from 0."""
    return net.placement.nth_missing(profile, nth)[0]


def _apart(net: Network, profile: int) -> tuple[int, list[int]]:
    """A profile, checked, and all the others."""
    instance_of("net", net, Network)
    profile = whole_number("profile", profile, 1, net.profiles)
    return profile, [other for other in range(1, net.profiles + 1) if other != profile]
