"""The network: users grouped into caching profiles, and a multi-antenna base station."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from statistics import pstdev

from ccengine.arguments import instance_of, whole_number, whole_numbers, within_limit
from ccengine.errors import InvalidArgument
from ccengine.placement import Placement, SubsetPlacement

MAX_USERS = 10_000
MAX_PLACED_USERS = 1_000_000
MAX_PROFILES = 300
MAX_ANTENNAS = 1_024


@dataclass(frozen=True, init=False)
class Network:
    """K users in P caching profiles, served by one base station.

    Users are numbered from 1, profile by profile in the order given.

    Args:
        profile_sizes: Users in each profile, η_p. Any order; zeros are allowed.
        t: How many profiles cache each mini-file, t = Pγ, with 1 ≤ t ≤ P − 1.
        alpha: Spatial multiplexing gain α: a beam reaches one user and is silent at α − 1 others.
        antennas: Transmit antennas L ≥ α. Defaults to α.

    Raises:
        InvalidArgument: A value is not whole or out of range, or the sizes are a table, a dict or a set.
        LimitExceeded: Over 10,000 users, 300 profiles or 1,024 antennas.

    >>> net = Network(profile_sizes=(5, 4, 3), t=1, alpha=6)
    >>> net.users, net.gamma, list(net.users_of(2)), net.profile_of(10)
    (12, Fraction(1, 3), [6, 7, 8, 9], 3)
    """

    profile_sizes: tuple[int, ...]
    t: int
    alpha: int
    antennas: int

    def __init__(self, profile_sizes: Iterable[int], t: int, alpha: int, antennas: int | None = None) -> None:
        sizes = _checked_sizes(profile_sizes)
        t = whole_number("t", t, 1, len(sizes) - 1, f"t = Pγ lies below P = {len(sizes)}")
        alpha, antennas = _checked_antennas(alpha, antennas)
        for name, value in (("profile_sizes", sizes), ("t", t), ("alpha", alpha), ("antennas", antennas)):
            object.__setattr__(self, name, value)

    @property
    def users(self) -> int:
        """K, the number of users."""
        return self._last_users[-1]

    @property
    def profiles(self) -> int:
        """P, the number of caching profiles."""
        return len(self.profile_sizes)

    @cached_property
    def placement(self) -> Placement:
        """Who caches what: here the paper's placement, one mini-file for each set of t profiles."""
        return SubsetPlacement(self.profiles, self.t)

    @property
    def gamma(self) -> Fraction:
        """γ = t/P, the share of the library in each cache."""
        return Fraction(self.t, self.profiles)

    @property
    def sigma(self) -> float:
        """σ, the standard deviation of the profile sizes."""
        return pstdev(self.profile_sizes)

    @property
    def minifiles(self) -> int:
        """The mini-files in a file: C(P, t) in the paper's placement."""
        return self.placement.minifiles

    @property
    def missing_minifiles(self) -> int:
        """The mini-files of a file that a user does not cache: C(P − 1, t) in the paper's placement."""
        return self.placement.missing_minifiles

    @cached_property
    def size_counts(self) -> tuple[tuple[int, int], ...]:
        """Each profile size that occurs, largest first, with how many profiles have it."""
        return tuple(sorted(Counter(self.profile_sizes).items(), reverse=True))

    def users_of(self, profile: int) -> range:
        """The users of a profile."""
        profile = whole_number("profile", profile, 1, self.profiles)
        return range(self._last_users[profile - 1] + 1, self._last_users[profile] + 1)

    def profile_of(self, user: int) -> int:
        """The profile of a user."""
        return bisect_left(self._last_users, whole_number("user", user, 1, self.users))

    @cached_property
    def _last_users(self) -> tuple[int, ...]:
        return tuple(accumulate(self.profile_sizes, initial=0))


@dataclass(frozen=True, init=False)
class PlacedNetwork(Network):
    """A network with any placement. The checker, the rate and the link serve it; the paper's designs do not.

    Its ``t`` is the most profiles that cache one mini-file.

    Args:
        profile_sizes: Users in each of the placement's profiles.
        placement: Who caches what.
        alpha: Spatial multiplexing gain α.
        antennas: Transmit antennas L ≥ α. Defaults to α.

    Raises:
        InvalidArgument: The sizes are not one whole number for each profile, or α or L is not valid.

    >>> from ccengine.placement import ListedPlacement
    >>> net = PlacedNetwork((1, 1, 1, 1), ListedPlacement(4, [(1, 3), (2, 4)]), alpha=1)
    >>> net.users, net.gamma, net.minifiles
    (4, Fraction(1, 2), 2)
    """

    t: int = field(init=False, repr=False)
    placement: Placement = field()

    def __init__(
        self, profile_sizes: Iterable[int], placement: Placement, alpha: int, antennas: int | None = None
    ) -> None:
        instance_of("placement", placement, Placement)
        sizes = whole_numbers("profile_sizes", profile_sizes, 0, limit=MAX_PLACED_USERS, unit="profiles")
        if len(sizes) != placement.profiles or not any(sizes):
            valid = f"give the users of each of the placement's {placement.profiles} profiles, not all 0"
            raise InvalidArgument("profile_sizes", sizes, valid)
        within_limit("sum(profile_sizes)", sum(sizes), MAX_PLACED_USERS, "users")
        alpha, antennas = _checked_antennas(alpha, antennas)
        t = placement.t if isinstance(placement, SubsetPlacement) else max(map(len, placement))
        vars(self).update(profile_sizes=sizes, t=t, alpha=alpha, antennas=antennas, placement=placement)

    @property
    def gamma(self) -> Fraction:
        """γ, the share of the library in each cache."""
        return 1 - Fraction(self.missing_minifiles, self.minifiles)


def paper_network(net: Network) -> Network:
    """Return ``net``, if it is a network with the paper's placement."""
    instance_of("net", net, Network)
    if isinstance(net, PlacedNetwork):
        valid = "this needs the paper's placement, so pass a Network(profile_sizes, t, alpha)"
        raise InvalidArgument("net", net, valid)
    return net


def _checked_antennas(alpha: int, antennas: int | None) -> tuple[int, int]:
    alpha = within_limit("alpha", whole_number("alpha", alpha, 1), MAX_ANTENNAS, "antennas")
    if antennas is None:
        antennas = alpha
    antennas = whole_number("antennas", antennas, alpha, why="alpha cannot exceed the antennas")
    within_limit("antennas", antennas, MAX_ANTENNAS, "antennas")
    return alpha, antennas


def _checked_sizes(profile_sizes: Iterable[int]) -> tuple[int, ...]:
    sizes = whole_numbers(
        "profile_sizes", profile_sizes, 0, limit=MAX_PROFILES, unit="profiles", example="(9, 8, 6)"
    )
    if len(sizes) < 2:
        raise InvalidArgument("profile_sizes", sizes, "give at least 2 profiles (one may be empty)")
    if not any(sizes):
        raise InvalidArgument("profile_sizes", sizes, "at least one profile needs a user")
    within_limit("sum(profile_sizes)", sum(sizes), MAX_USERS, "users")
    return sizes
