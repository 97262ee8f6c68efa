"""Exact pricing for t = 1, without listing head counts.

In a transmission of α + d users, Λ = {q} is usable exactly when q has at least d users in it: q is an
*anchor*. Once d and the anchors are chosen, each profile takes its dearest anchor, and the seats left
go to the dearest profiles. So the candidates are the pairs (anchors, d), however large the profiles are.
"""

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
        self._seats = np.array(demand.seats)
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
        self._depth = np.append(below + 1, 0)
        self._free = alpha - self._depth * (self._sets.sum(axis=1)[self._set] - 1)
        self.work = 12 * len(self._set) * profiles

    def worth(self, prices: Array, among: Array | None = None) -> Array:
        rows, _, heads = self._fill(prices, np.arange(len(self._set)) if among is None else among)
        worth: Array = (np.append(prices, 0)[rows] * heads).sum(axis=1)
        return worth

    def columns(self, prices: Array, among: Array) -> list[Column]:
        rows, order, heads = self._fill(prices, among)
        by_profile = np.zeros_like(heads)
        np.put_along_axis(by_profile, order, heads, axis=1)
        streams = np.zeros((len(among), self._row_count + 1), dtype=int)
        np.add.at(streams, (np.arange(len(among))[:, None], rows), heads)
        return list(map(Column, map(tuple, by_profile.tolist()), map(tuple, streams[:, :-1].tolist())))

    def _fill(self, prices: Array, among: Array) -> tuple[Array, Array, Array]:
        """For each candidate, profiles from the dearest down: their rows, their numbers, their heads."""
        # Only the order of prices matters here, and small ranks are quick in any arithmetic.
        by_price = np.append(-1, np.argsort(prices, kind="stable"))
        rank = np.zeros(self._row_count + 1, dtype=np.int16)
        rank[by_price] = np.arange(len(by_price))
        used, back = np.unique(self._set[among], return_inverse=True)
        sets = self._sets[used]
        best = np.zeros(sets.shape, dtype=np.int16)
        for anchor, offers in enumerate(rank[self._row].T):
            np.maximum(best, sets[:, anchor, None] * offers, out=best)
        order = np.argsort(-best, axis=1, kind="stable")
        rows = by_price[np.take_along_axis(best, order, axis=1)][back]
        floor = np.take_along_axis(sets, order, axis=1)[back] * self._depth[among, None]
        filled = np.minimum((self._seats[order][back] - floor).cumsum(axis=1), self._free[among, None])
        return rows, order[back], floor + np.diff(filled, axis=1, prepend=0)
