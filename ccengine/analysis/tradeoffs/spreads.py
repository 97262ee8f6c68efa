"""Ways to spread K users over P profiles."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import sqrt
from typing import Literal

Spread = Literal["even", "skewed", "random", "typed"]


def apportion(total: int, weights: Sequence[int]) -> tuple[int, ...]:
    """Share out ``total`` in proportion to ``weights``, by largest remainder."""
    whole = sum(weights)
    shares = [total * weight // whole for weight in weights]
    by_remainder = sorted(range(len(weights)), key=lambda at: -(total * weights[at] % whole))
    for at in by_remainder[: total - sum(shares)]:
        shares[at] += 1
    return tuple(shares)


def spread_users(
    users: int, profiles: int, spread: Spread, seed: int, like: Sequence[int] = ()
) -> tuple[int, ...]:
    """Sizes for K users in P profiles. Typed sizes keep the proportions of ``like``."""
    if spread == "skewed":
        return apportion(users, range(profiles + 2, 2, -1))
    if spread == "random":
        # Only random() is promised to give the same numbers in every Python, which links rely on.
        draw = random.Random(seed).random
        chosen = Counter(int(draw() * profiles) for _ in range(users))
        return tuple(chosen[profile] for profile in range(profiles))
    if spread == "typed" and any(like[:profiles]):
        mean = max(round(sum(like) / len(like)), 1)
        return apportion(users, [*like[:profiles], *[mean] * (profiles - len(like))])
    return apportion(users, [1] * profiles)


def largest_sigma(users: int, profiles: int) -> float:
    """σ with every user in one profile."""
    return users * sqrt(profiles - 1) / profiles


@lru_cache(maxsize=1024)
def geometric_sizes(users: int, profiles: int, sigma: float) -> tuple[int, ...]:
    """Sizes that fall by one ratio from profile to profile, with a σ as near ``sigma`` as rounding allows.

    >>> geometric_sizes(30, 5, 0), geometric_sizes(30, 5, 4), geometric_sizes(30, 5, 12)
    ((6, 6, 6, 6, 6), (13, 8, 4, 3, 2), (30, 0, 0, 0, 0))
    """
    # Shares ∝ r^p have squares that sum to (1 − r)(1 + r^P) / ((1 + r)(1 − r^P)), which falls as r rises.
    squares = profiles * (sigma / users) ** 2 + 1 / profiles
    low, high = 0.0, 1.0
    for _ in range(20):
        r = (low + high) / 2
        too_uneven = (1 - r) * (1 + r**profiles) > squares * (1 + r) * (1 - r**profiles)
        low, high = (r, high) if too_uneven else (low, r)
    return apportion(users, [round(2**40 * high**place) for place in range(profiles)])


def partitions(users: int, profiles: int, largest: int | None = None) -> Iterator[tuple[int, ...]]:
    """Every way to spread the users, up to the order of the profiles: sizes fall, and may be 0.

    >>> list(partitions(4, 3))
    [(2, 1, 1), (2, 2, 0), (3, 1, 0), (4, 0, 0)]
    """
    if profiles == 1:
        yield (users,)
        return
    for first in range(-(-users // profiles), (users if largest is None else min(users, largest)) + 1):
        for rest in partitions(users - first, profiles - 1, first):
            yield (first, *rest)
