"""Ranking and unranking subsets in lexicographic order, without listing them."""

from collections.abc import Collection, Sequence
from functools import lru_cache
from math import comb


def choose(n: int, k: int) -> int:
    """C(n, k), which is 0 wherever no such subset exists."""
    return comb(n, k) if 0 <= k <= n else 0


def nth_subset(items: Sequence[int], size: int, nth: int) -> tuple[int, ...]:
    """The ``nth`` subset, from 0, in the order of ``itertools.combinations``.

    >>> nth_subset([1, 2, 3, 4], 2, 3)
    (2, 3)
    """
    return tuple([items[place] for place in _nth_places(len(items), size, nth)])


@lru_cache(maxsize=4096)
def _nth_places(items: int, size: int, nth: int) -> tuple[int, ...]:
    places: list[int] = []
    for place in range(items):
        if len(places) == size:
            break
        with_place = comb(items - place - 1, size - len(places) - 1)
        if nth < with_place:
            places.append(place)
        else:
            nth -= with_place
    return tuple(places)


def subsets_before(items: Sequence[int], subset: Collection[int], holding: Collection[int] = ()) -> int:
    """How many subsets of the same size come before ``subset``, of those that hold all of ``holding``."""
    free = [item for item in items if item not in holding] if holding else items
    left = sum(item in subset for item in free)
    before = 0
    for place, item in enumerate(free):
        if left == 0:
            break
        if item in subset:
            left -= 1
        else:
            before += comb(len(free) - place - 1, left - 1)
    return before


@lru_cache(maxsize=4096)
def subset_rank(items: int, subset: tuple[int, ...]) -> int:
    """The place of a subset of 1 … ``items`` among those of its size: the inverse of ``nth_subset``."""
    later = sum(comb(items - item, size) for size, item in enumerate(sorted(subset, reverse=True), 1))
    return comb(items, len(subset)) - 1 - later
