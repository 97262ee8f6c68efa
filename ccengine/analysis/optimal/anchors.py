"""Exact pricing for t = 1, without listing user counts.

In a transmission of α + d users, Λ = {q} is usable exactly when q has at least d users in it: q is an
*anchor*. Once d and the anchors are chosen, each profile takes its dearest anchor, and the seats left
go to the dearest profiles. So the candidates are the pairs (anchors, d), however large the profiles are.
"""

from collections.abc import Iterator
from itertools import permutations

import numpy as np

from ccengine.analysis.optimal.pricing import Array, Pricer
from ccengine.analysis.optimal.programme import Column, Programme

# A profile's place in the queue is one integer: its price's rank, its number, and whether it is an anchor.
_RANK_SHIFT, _PROFILE_SHIFT, _PROFILE_MASK = 10, 1, 2**9 - 1


def anchor_count(programme: Programme) -> int:
    """The candidates of an ``AnchorPricer``. A third anchor among equal profiles offers nothing new."""
    seats = [programme.seats[group[0]] for group in programme.groups]
    count = 1  # The unicast candidate.
    sets_of_size = [1]

    for group, deepest, shallower in zip(programme.groups, seats, [*seats[1:], 0], strict=True):
        # The group adds up to two anchors to each set of the larger profiles.
        most = min(len(group), 2)
        sizes = range(len(sets_of_size) + most)
        sets_of_size = [sum(sets_of_size[max(size - most, 0) : size + 1]) for size in sizes]

        # These depths are too deep for any later group. n anchors fit if (n − 1)·d ≤ α.
        for depth in range(shallower + 1, deepest + 1):
            count += sum(sets_of_size[2 : programme.alpha // depth + 2])
    return count


class AnchorPricer(Pricer):
    """A candidate is a set of anchors with a *depth* d. The arrays are indexed as their comments say."""

    def __init__(self, programme: Programme) -> None:
        profiles, alpha = len(programme.sizes), programme.alpha
        self._seats = np.array(programme.seats, dtype=np.int32)  # [profile]
        self._row_count = len(programme.rows)
        self._row = _rows_by_anchor(programme)  # [profile, anchor]

        # Every anchor needs d users, and all anchors but one must fit among the α who hear its streams.
        sets = _anchor_sets(programme)  # [set, profile]
        smallest_anchor = np.where(sets, self._seats, alpha).min(axis=1)
        deepest = np.minimum(smallest_anchor, alpha // (sets.sum(axis=1) - 1))
        set_numbers, depths_from_0 = np.nonzero(np.arange(deepest.max(initial=0)) < deepest[:, None])

        # The last candidate is unicast: with d = 0 every profile is an anchor, even an empty one.
        self._sets = np.vstack([sets, np.ones((1, profiles), dtype=bool)])
        self._set = np.append(set_numbers, len(sets))  # [candidate]
        self._depth = np.append(depths_from_0 + 1, 0).astype(np.int32)  # [candidate]

        anchors = self._sets.sum(axis=1, dtype=np.int32)[self._set]
        self._free_seats = alpha - self._depth * (anchors - 1)  # [candidate]
        self.work = 8 * len(self._set) * profiles

    def worth(self, prices: Array, among: Array | None = None) -> Array:
        with_spare_row = np.append(prices, 0)
        worth = np.zeros(len(self._set if among is None else among), dtype=prices.dtype)
        for _, rows, served in self._fill(prices, among):
            worth += with_spare_row[rows] * served.astype(prices.dtype)
        return worth

    def columns(self, prices: Array, among: Array) -> list[Column]:
        candidates = np.arange(len(among))
        by_profile = np.zeros((len(among), len(self._seats)), dtype=int)
        by_row = np.zeros((len(among), self._row_count + 1), dtype=int)
        for profiles, rows, served in self._fill(prices, among):
            by_profile[candidates, profiles] = served
            by_row[candidates, rows] += served
        return list(map(Column, map(tuple, by_profile.tolist()), map(tuple, by_row[:, :-1].tolist())))

    def _fill(self, prices: Array, among: Array | None) -> Iterator[tuple[Array, Array, Array]]:
        """Seat the dearest profile of each candidate, then the next, and so on.

        Yields:
            By candidate: that profile, the row of its streams, and how many of its users are served.
        """
        chosen = slice(None) if among is None else among
        free_seats, depth = self._free_seats[chosen], self._depth[chosen]
        # Candidates with the same anchors share a queue, whatever their depth.
        sets = self._sets if among is None else self._sets[self._set[among]]
        queue_of_candidate = self._set if among is None else slice(None)

        rows_by_price = np.append(-1, np.argsort(prices, kind="stable"))
        for next_in_queue in self._queues(sets, rows_by_price):
            key = next_in_queue[queue_of_candidate]
            profiles = (key >> _PROFILE_SHIFT) & _PROFILE_MASK
            rows = rows_by_price.take(key >> _RANK_SHIFT)

            promised = (key & 1) * depth
            extra = np.minimum(self._seats.take(profiles) - promised, free_seats)
            free_seats = free_seats - extra
            yield profiles, rows, promised + extra

    def _queues(self, sets: Array, rows_by_price: Array) -> Array:
        """[place, set]: each set's profiles as keys, the one with the dearest anchor first.

        Only the order of the prices matters here, so one sort of small integers serves for any arithmetic.
        """
        rank = np.zeros(self._row_count + 1, dtype=np.int16)
        rank[rows_by_price] = np.arange(len(rows_by_price))

        best_rank = np.zeros(sets.shape[::-1], dtype=np.int16)  # [profile, set]
        for ranks_by_profile, is_in_set in zip(rank[self._row].T, sets.T.copy(), strict=True):
            np.maximum(best_rank, ranks_by_profile[:, None] * is_in_set, out=best_rank)

        ranks = best_rank.T.astype(np.int32, order="C")
        profiles = np.arange(len(best_rank), dtype=np.int32)
        keys = (ranks << _RANK_SHIFT) | (profiles << _PROFILE_SHIFT) | sets
        return np.sort(keys, axis=1).T[::-1].copy()


def _rows_by_anchor(programme: Programme) -> Array:
    """[profile, anchor]: the row of those streams. Where there are none it is −1, a spare row with price 0."""
    profiles = len(programme.sizes)
    rows = np.full((profiles, profiles), -1)
    for profile, anchor in permutations(range(profiles), 2):
        if programme.seats[profile]:
            rows[profile, anchor] = programme.row_of(profile, [anchor])
    return rows


def _anchor_sets(programme: Programme) -> Array:
    """[set, profile]: the sets of 2 to α + 1 anchors. Of equal profiles they take the first, or the first two."""
    sets = np.zeros((1, len(programme.sizes)), dtype=bool)
    for group in programme.groups:
        if not programme.sizes[group[0]]:
            continue
        for profile in group[:2]:
            grown = sets.copy() if profile == group[0] else sets[sets[:, group[0]]]
            grown[:, profile] = True
            sets = np.vstack([sets, grown[grown.sum(axis=1) <= programme.alpha + 1]])
    return np.asarray(sets[sets.sum(axis=1) >= 2])
