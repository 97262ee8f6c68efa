"""Exact pricing for t = 1, without listing head counts.

In a transmission of α + d users, Λ = {q} is usable exactly when q has at least d users in it: q is an
*anchor*. Once d and the anchors are chosen, each profile takes its dearest anchor, and the seats left
go to the dearest profiles. So the candidates are the pairs (anchors, d), however large the profiles are.
"""

from collections.abc import Iterator

import numpy as np

from ccengine.analysis.optimal.demand import Column, Demand
from ccengine.analysis.optimal.pricing import Array, Pricer


def anchor_count(demand: Demand) -> int:
    """The candidates of an ``AnchorPricer``. A third anchor among equal profiles offers nothing new."""
    count, ways = 1, [1]  # ways[n]: the sets of n anchors among the groups so far
    depths = [demand.seats[group[0]] for group in demand.groups]
    for group, deepest, shallower in zip(demand.groups, depths, [*depths[1:], 0], strict=True):
        most = min(len(group), 2)
        ways = [sum(ways[max(n - most, 0) : n + 1]) for n in range(len(ways) + most)]
        count += sum(sum(ways[2 : demand.alpha // d + 2]) for d in range(shallower + 1, deepest + 1))
    return count


class AnchorPricer(Pricer):
    def __init__(self, demand: Demand) -> None:
        profiles, alpha = len(demand.sizes), demand.alpha
        self._seats = np.array(demand.seats, dtype=np.int32)
        self._row_count = len(demand.rows)
        # Row −1 is a spare one with price 0, for a profile that has no usable Λ.
        self._row = np.full((profiles, profiles), -1)
        for p in np.flatnonzero(self._seats):
            self._row[p] = [demand.row_of(int(p), [q]) if q != p else -1 for q in range(profiles)]

        sets = np.zeros((1, profiles), dtype=bool)
        for group in demand.groups:
            for place, profile in enumerate(group[:2] if demand.sizes[group[0]] else ()):
                grown = sets[sets[:, group[0]]] if place else sets.copy()
                grown[:, profile] = True
                sets = np.vstack([sets, grown[grown.sum(axis=1) <= alpha + 1]])
        sets = sets[sets.sum(axis=1) >= 2]
        deepest = np.minimum(np.where(sets, self._seats, alpha).min(axis=1), alpha // (sets.sum(axis=1) - 1))
        which, below = np.nonzero(np.arange(deepest.max(initial=0)) < deepest[:, None])
        # With d = 0 every profile is an anchor, even an empty one.
        self._sets = np.vstack([sets, np.ones((1, profiles), dtype=bool)])
        self._set = np.append(which, len(sets))
        self._depth = np.append(below + 1, 0).astype(np.int32)
        self._free = alpha - self._depth * (self._sets.sum(axis=1, dtype=np.int32)[self._set] - 1)
        self.work = 8 * len(self._set) * profiles

    def worth(self, prices: Array, among: Array | None = None) -> Array:
        spare = np.append(prices, 0)
        worth = np.zeros(len(self._set if among is None else among), dtype=prices.dtype)
        for _, rows, heads in self._fill(prices, among):
            worth += spare[rows] * heads.astype(prices.dtype)
        return worth

    def columns(self, prices: Array, among: Array) -> list[Column]:
        each = np.arange(len(among))
        by_profile = np.zeros((len(among), len(self._seats)), dtype=int)
        streams = np.zeros((len(among), self._row_count + 1), dtype=int)
        for profiles, rows, heads in self._fill(prices, among):
            by_profile[each, profiles] = heads
            streams[each, rows] += heads
        return list(map(Column, map(tuple, by_profile.tolist()), map(tuple, streams[:, :-1].tolist())))

    def _fill(self, prices: Array, among: Array | None) -> Iterator[tuple[Array, Array, Array]]:
        """The dearest profile of each candidate, then the next, and so on: its number, row and heads."""
        chosen = slice(None) if among is None else among
        sets, back = (self._sets, self._set) if among is None else (self._sets[self._set[among]], slice(None))
        # Only the order of prices matters here. One sort of packed keys is quick in any arithmetic.
        by_price = np.append(-1, np.argsort(prices, kind="stable"))
        rank = np.zeros(self._row_count + 1, dtype=np.int16)
        rank[by_price] = np.arange(len(by_price))
        best = np.zeros(sets.shape[::-1], dtype=np.int16)
        for offers, present in zip(rank[self._row].T, sets.T.copy(), strict=True):
            np.maximum(best, offers[:, None] * present, out=best)
        keys = best.T.astype(np.int32, order="C") << 10 | np.arange(len(best), dtype=np.int32) << 1 | sets
        free, depth = self._free[chosen], self._depth[chosen]
        for sorted_keys in np.sort(keys, axis=1).T[::-1].copy():
            key = sorted_keys[back]
            profiles, floor = key >> 1 & 511, (key & 1) * depth
            extra = np.minimum(self._seats.take(profiles) - floor, free)
            free = free - extra
            yield profiles, by_price.take(key >> 10), floor + extra
