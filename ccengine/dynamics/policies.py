"""Which profile a newcomer gets."""

from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import cycle
from typing import Literal, get_args

import numpy as np

from ccengine.arguments import whole_number
from ccengine.dynamics.visits import Visit
from ccengine.errors import InvalidArgument

Policy = Literal["random", "round robin", "least loaded"]
POLICIES: tuple[Policy, ...] = get_args(Policy)


def assign_profiles(visits: Sequence[Visit], profiles: int, policy: Policy, seed: int = 0) -> tuple[int, ...]:
    """The profile of each visit, chosen on arrival with no knowledge of the future.

    Whoever leaves at that very time has left already. Least loaded breaks ties towards the lowest profile.

    >>> visits = [Visit(0), Visit(1, leaves=2), Visit(3)]
    >>> assign_profiles(visits, 3, "round robin"), assign_profiles(visits, 3, "least loaded")
    ((1, 2, 3), (1, 2, 2))
    """
    if policy not in POLICIES:
        raise InvalidArgument("policy", policy, "use one of " + ", ".join(map(repr, POLICIES)))
    # A stream of its own, so that profiles are independent of arrivals drawn with the same seed.
    rng = np.random.default_rng(whole_number("seed", seed, 0)).spawn(1)[0]
    turns = cycle(range(1, profiles + 1))
    sizes = [0] * profiles
    departures: list[tuple[float, int]] = []
    given = [0] * len(visits)
    for at, visit in sorted(enumerate(visits), key=lambda entry: entry[1].arrives):
        while departures and departures[0][0] <= visit.arrives:
            sizes[heappop(departures)[1] - 1] -= 1
        if visit.profile is not None:
            profile = whole_number(f"visits[{at}].profile", visit.profile, 1, profiles)
        elif policy == "random":
            profile = int(rng.integers(profiles)) + 1
        elif policy == "round robin":
            profile = next(turns)
        else:
            profile = sizes.index(min(sizes)) + 1
        given[at] = profile
        sizes[profile - 1] += 1
        heappush(departures, (visit.leaves, profile))
    return tuple(given)
