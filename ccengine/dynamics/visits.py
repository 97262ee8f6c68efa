"""Who comes and goes, and when. Nothing here knows of policies, so all of them can face the same arrivals."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from heapq import heappop, heappush
from math import inf, pi, sin

import numpy as np

from ccengine.arguments import flag, real_number, whole_number, whole_numbers, within_limit
from ccengine.errors import LimitExceeded
from ccengine.network import MAX_USERS

MAX_VISITS = 200_000


@dataclass(frozen=True)
class Visit:
    """One user's stay: present from ``arrives`` up to, but not at, ``leaves``.

    Args:
        arrives: When the user joins, in any unit of time.
        leaves: When the user leaves. By default, never.
        profile: The profile that the user already has. By default, the policy gives one.

    Raises:
        InvalidArgument: A time is no number, the user leaves before it arrives, or the profile is not whole.

    >>> Visit(2, leaves=5)
    Visit(arrives=2.0, leaves=5.0, profile=None)
    """

    arrives: float
    leaves: float = inf
    profile: int | None = None

    def __post_init__(self) -> None:
        arrives = real_number("arrives", self.arrives)
        leaves = real_number("leaves", self.leaves, arrives, why="the time of arrival", infinite=True)
        object.__setattr__(self, "arrives", arrives)
        object.__setattr__(self, "leaves", leaves)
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

    Returns:
        One visit for each user who was let in.

    Raises:
        InvalidArgument: A value is out of range.
        LimitExceeded: Over 100,000 arrivals are expected.

    >>> [visit.arrives for visit in random_visits(0, mean_stay=10, duration=60, present=3)]
    [0.0, 0.0, 0.0]
    """
    arrival_rate = real_number("arrival_rate", arrival_rate, 0)
    mean_stay = real_number("mean_stay", mean_stay, 0, above=True)
    duration = real_number("duration", duration, 0, above=True)
    capacity = whole_number("capacity", capacity, 1, MAX_USERS)
    present = whole_number("present", present, 0, capacity, "the capacity")
    rush = flag("rush", rush)
    expected = arrival_rate * duration
    if expected > MAX_VISITS // 2:
        raise LimitExceeded("arrival_rate · duration", expected, f"the limit is {MAX_VISITS // 2:,} arrivals")

    rng = np.random.default_rng(whole_number("seed", seed, 0))
    # A rush is a process at the peak rate, thinned.
    shares = np.sort(rng.random(rng.poisson(expected * (2 if rush else 1)))).tolist()
    if rush:
        shares = [share for share in shares if rng.random() < sin(pi * share) ** 2]
    arrivals = [0.0] * present + [share * duration for share in shares]
    stays = rng.exponential(mean_stay, len(arrivals)).tolist()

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

    Args:
        profile_sizes: The users in each profile at time 0.
        changes: How many users join, or leave if negative, at times 1, 2, 3 and so on.
        capacity: The most users present at once.
        seed: For the choice of who leaves.

    Returns:
        One visit for each user, in order of arrival.

    Raises:
        InvalidArgument: A value is not whole, or the sizes exceed the capacity.
        LimitExceeded: Over 200,000 visits or changes.

    >>> [(visit.arrives, visit.leaves, visit.profile) for visit in scripted_visits((0, 1), [-1, +1])]
    [(0.0, 1.0, 2), (2.0, inf, None)]
    """
    capacity = whole_number("capacity", capacity, 1, MAX_USERS)
    sizes = whole_numbers(
        "profile_sizes", profile_sizes, 0, limit=MAX_VISITS, unit="profiles", example="(9, 8, 6)"
    )
    whole_number("sum(profile_sizes)", sum(sizes), 0, capacity, "the capacity")
    changes = whole_numbers(
        "changes", changes, -MAX_USERS, MAX_USERS, limit=MAX_VISITS, unit="changes", example="[+3, -1]"
    )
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
