"""Who comes and goes, and when. Nothing here knows of policies, so all of them can face the same arrivals."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from heapq import heappop, heappush
from math import inf, isfinite, isnan, pi, sin
from numbers import Real

import numpy as np

from ccengine.arguments import instance_of, whole_number, within_limit
from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.network import MAX_USERS

MAX_VISITS = 200_000


@dataclass(frozen=True)
class Visit:
    """One user's stay: present from ``arrives`` up to, but not at, ``leaves``.

    Args:
        arrives: When the user joins, in any unit of time.
        leaves: When the user leaves. By default, never.
        profile: The profile that the user already has. By default, the policy gives one.
    """

    arrives: float
    leaves: float = inf
    profile: int | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "arrives", finite_number("arrives", self.arrives))
        if not _is_number(self.leaves) or self.leaves < self.arrives:
            raise InvalidArgument("leaves", self.leaves, f"use a time from arrives = {self.arrives:g} on")
        object.__setattr__(self, "leaves", float(self.leaves))
        if self.profile is not None:
            object.__setattr__(self, "profile", whole_number("profile", self.profile, 1))


def random_visits(
    arrival_rate: float,
    mean_stay: float,
    duration: float,
    *,
    present: int = 0,
    rush: bool = False,
    capacity: int = MAX_USERS,
    seed: int = 0,
) -> tuple[Visit, ...]:
    """Poisson arrivals from time 0 to ``duration``, with exponential stays, in order of arrival.

    Args:
        arrival_rate: Mean arrivals per unit of time. May be 0.
        mean_stay: Mean length of a stay.
        duration: When arrivals stop.
        present: Users who are there at time 0.
        rush: The rate at time x is 2·sin²(πx/duration) times ``arrival_rate``: same mean, with a peak.
        capacity: Whoever finds this many users present is turned away.
        seed: The same seed gives the same visits.

    >>> [visit.arrives for visit in random_visits(0, mean_stay=10, duration=60, present=3)]
    [0.0, 0.0, 0.0]
    """
    if finite_number("arrival_rate", arrival_rate) < 0:
        raise InvalidArgument("arrival_rate", arrival_rate, "use 0 or more")
    for name, value in (("mean_stay", mean_stay), ("duration", duration)):
        if finite_number(name, value) <= 0:
            raise InvalidArgument(name, value, "use a number above 0")
    capacity = whole_number("capacity", capacity, 1, MAX_USERS)
    present = whole_number("present", present, 0, capacity, "the capacity")
    instance_of("rush", rush, bool)
    expected = float(arrival_rate) * float(duration)
    if expected > MAX_VISITS // 2:
        raise LimitExceeded("arrival_rate · duration", expected, f"the limit is {MAX_VISITS // 2:,} arrivals")

    rng = np.random.default_rng(whole_number("seed", seed, 0))
    # A rush is a process at the peak rate, thinned.
    shares = np.sort(rng.random(rng.poisson(expected * (2 if rush else 1)))).tolist()
    if rush:
        shares = [share for share in shares if rng.random() < sin(pi * share) ** 2]
    arrivals = [0.0] * present + [share * float(duration) for share in shares]
    stays = rng.exponential(float(mean_stay), len(arrivals)).tolist()

    visits: list[Visit] = []
    departures: list[float] = []
    for arrives, stay in zip(arrivals, stays, strict=True):
        while departures and departures[0] <= arrives:
            heappop(departures)
        if len(departures) < capacity:
            heappush(departures, arrives + stay)
            visits.append(Visit(arrives, arrives + stay))
    return tuple(visits)


def scripted_visits(
    profile_sizes: Sequence[int], changes: Sequence[int], *, capacity: int = MAX_USERS, seed: int = 0
) -> tuple[Visit, ...]:
    """Start at time 0 with these profiles, and make the n-th change at time n.

    A change of +3 brings three users, as far as there is room; −3 sends three away, drawn from those present.
    A longer script leaves the earlier changes as they were.

    >>> [(visit.arrives, visit.leaves, visit.profile) for visit in scripted_visits((0, 1), [-1, +1])]
    [(0.0, 1.0, 2), (2.0, inf, None)]
    """
    capacity = whole_number("capacity", capacity, 1, MAX_USERS)
    for name, given in (("profile_sizes", profile_sizes), ("changes", changes)):
        if not isinstance(given, Sequence):
            raise InvalidArgument(name, given, "pass a list of whole numbers")
    sizes = [whole_number(f"profile_sizes[{at}]", size, 0) for at, size in enumerate(profile_sizes)]
    whole_number("sum(profile_sizes)", sum(sizes), 0, capacity, "the capacity")
    changes = [whole_number(f"changes[{at}]", by, -MAX_USERS, MAX_USERS) for at, by in enumerate(changes)]
    within_limit("arrivals", sum(sizes) + sum(max(change, 0) for change in changes), MAX_VISITS, "visits")

    rng = np.random.default_rng(whole_number("seed", seed, 0))
    visits = [Visit(0, profile=p) for p, size in enumerate(sizes, 1) for _ in range(size)]
    present = list(range(len(visits)))
    for time, change in enumerate(changes, 1):
        for _ in range(min(change, capacity - len(present))):
            present.append(len(visits))
            visits.append(Visit(time))
        for _ in range(min(-change, len(present))):
            leaver = present.pop(rng.integers(len(present)))
            visits[leaver] = replace(visits[leaver], leaves=time)
    return tuple(visits)


def finite_number(argument: str, value: float) -> float:
    """Return ``value`` as a float, if it is a finite real number."""
    if not _is_number(value) or not isfinite(value):
        raise InvalidArgument(argument, value, "use a finite number")
    return float(value)


def _is_number(value: object) -> bool:
    try:
        return isinstance(value, Real) and not isinstance(value, bool) and not isnan(value)
    except OverflowError:
        return False
