"""Pricing for any t, from a table of user counts.

For each candidate and row, the table holds how many of the group's served users may take that row's Λ.
The best Λ of a row takes the best-served profiles of each group, so a user whose own profile is served
less always has the wider choice. These sets of users are nested, which makes greedy pricing exact.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from itertools import accumulate, combinations_with_replacement
from math import comb, prod

import numpy as np

from ccengine.analysis.optimal.pricing import Array, Pricer
from ccengine.analysis.optimal.programme import Column, Programme, fullest


class Menu(ABC):
    """Ways to serve one group. ``user_counts[option]`` falls; ``top[option, k]`` sums its first k entries."""

    def __init__(self, user_counts: Iterable[Sequence[int]]) -> None:
        self.user_counts = np.array(list(user_counts), dtype=np.int16)
        self.top = np.pad(self.user_counts.cumsum(axis=1, dtype=np.int16), ((0, 0), (1, 0)))

    @abstractmethod
    def content(self, k: int, need: Array) -> Array:
        """[option, need]: the users who find ``need`` served users in k other profiles of their group."""


class RealMenu(Menu):
    def content(self, k: int, need: Array) -> Array:
        users: Array = (self.top[:, -1] - self.top[:, k])[:, None] * (self.top[:, k, None] >= need)
        for own in self.user_counts.T[:k]:
            users += own[:, None] * ((self.top[:, k + 1] - own)[:, None] >= need)
        return users


class TotalsMenu(Menu):
    """One option for each total, at least as good as every real way to spread that total."""

    def __init__(self, seats: Sequence[int]) -> None:
        super().__init__(packed(total, seats) for total in range(sum(seats) + 1))

    def content(self, k: int, need: Array) -> Array:
        # A content user's profile has at most total − need users. Unless k such profiles can hold
        # ``need``, no more users than that are content; docs/optimal.md has the argument.
        total = self.top[:, -1, None].astype(int)
        spare = k * np.maximum(total - need, 0)
        return np.where(self.top[:, k, None] >= need, np.where(spare >= need, total, spare), 0)


class TablePricer(Pricer):
    def __init__(self, programme: Programme, menus: Sequence[Menu], options: Array | None = None) -> None:
        """``options[g]`` picks from the menu of group g; by default, the candidates are all combinations."""
        self._programme, self._menus = programme, menus
        if options is None:
            options = _combinations(programme, menus)
        tops = [menu.top[chosen].T.copy() for menu, chosen in zip(menus, options, strict=True)]
        served = sum(top[-1] for top in tops)
        self._spans = [
            np.flatnonzero([row.group == g for row in programme.rows]) for g in range(len(programme.groups))
        ]
        table = np.empty((len(programme.rows), options.shape[1]), dtype=np.int16)
        contents: dict[tuple[int, int], Array] = {}
        for number, (g, takes) in enumerate(programme.rows):
            k = takes[g]
            if (g, k) not in contents:
                contents[g, k] = menus[g].content(k, np.arange(menus[g].top[:, k].max() + 2))
            need = served - programme.alpha - sum(tops[h][n] for h, n in enumerate(takes) if n and h != g)
            width = contents[g, k].shape[1]
            table[number] = contents[g, k].take(options[g] * width + np.clip(need, 0, width - 1))
        decodable = sum(table[span].max(axis=0, initial=0) for span in self._spans) == served
        self._table, self._options = table.compress(decodable, axis=1), options[:, decodable]
        self.work = self._table.size // 2

    def worth(self, prices: Array, among: Array | None = None) -> Array:
        table = self._table if among is None else self._table[:, among]
        worth = np.zeros(table.shape[1], dtype=prices.dtype)
        for span in self._spans:
            order = span[np.argsort(-prices[span], kind="stable")]
            reached = np.zeros(table.shape[1], dtype=np.int16)
            for row, step in zip(order, -np.diff(prices[order], append=0), strict=True):
                np.maximum(reached, table[row], out=reached)
                if step:
                    worth += reached.astype(prices.dtype) * step
        return worth

    def columns(self, prices: Array, among: Array) -> list[Column]:
        streams = self._table[:, among]
        user_counts = np.zeros((len(among), len(self._programme.sizes)), dtype=int)
        for g, span in enumerate(self._spans):
            order = span[np.argsort(-prices[span], kind="stable")]
            streams[order] = np.diff(np.maximum.accumulate(streams[order]), axis=0, prepend=0)
            user_counts[:, self._programme.groups[g]] = self._menus[g].user_counts[self._options[g, among]]
        return list(map(Column, map(tuple, user_counts.tolist()), map(tuple, streams.T.tolist())))


def every_count(programme: Programme) -> int:
    """The candidates that ``every_table`` starts from."""
    return prod(comb(seats[0] + len(seats), len(seats)) for seats in _group_seats(programme))


def every_table(programme: Programme) -> TablePricer:
    """All user counts, up to renaming equal profiles."""
    spreads = (combinations_with_replacement(range(s[0], -1, -1), len(s)) for s in _group_seats(programme))
    return TablePricer(programme, [RealMenu(user_counts) for user_counts in spreads])


def totals_count(programme: Programme) -> int:
    """The candidates that ``totals_table`` starts from."""
    return prod(sum(seats) + 1 for seats in _group_seats(programme))


def totals_table(programme: Programme) -> TablePricer:
    """A relaxation that knows only each group's total: good for upper bounds."""
    return TablePricer(programme, [TotalsMenu(seats) for seats in _group_seats(programme)])


def likely_table(programme: Programme, promising: Sequence[Column] = (), cells: int = 0) -> TablePricer:
    """Real user counts, good for lower bounds: every total packed into the fewest profiles, and the
    totals of the ``promising`` columns also spread evenly over more, in up to ``cells`` more cells."""
    group_seats = _group_seats(programme)
    numbered = [{packed(total, seats): total for total in range(sum(seats) + 1)} for seats in group_seats]
    blocks = [_combinations(programme, [RealMenu(known) for known in numbered])]
    for column in promising:
        choices = []
        for group, seats, known in zip(programme.groups, group_seats, numbered, strict=True):
            total = sum(column.user_counts[profile] for profile in group)
            fewest = -(-total // max(seats[0], 1))
            widths = range(max(fewest, 1), max(min(len(group), programme.t + 1), fewest) + 1)
            spreads = [packed(total, seats), *(_even(total, width, len(group)) for width in widths)]
            choices.append(
                [known.setdefault(user_counts, len(known)) for user_counts in dict.fromkeys(spreads)]
            )
        while prod(map(len, choices)) > max(cells // (len(programme.rows) * len(promising)), 1):
            max(choices, key=len).pop()
        blocks.append(np.reshape(np.meshgrid(*choices), (len(choices), -1)))
    return TablePricer(programme, [RealMenu(known) for known in numbered], np.hstack(blocks))


def packed(total: int, seats: Sequence[int]) -> tuple[int, ...]:
    """``total`` users, filling the profiles in order."""
    starts = accumulate(seats, initial=0)
    return tuple(min(max(total - start, 0), room) for start, room in zip(starts, seats, strict=False))


def _even(total: int, width: int, length: int) -> tuple[int, ...]:
    return tuple(total // width + (i < total % width) if i < width else 0 for i in range(length))


def _group_seats(programme: Programme) -> list[list[int]]:
    return [[programme.seats[profile] for profile in group] for group in programme.groups]


def _combinations(programme: Programme, menus: Sequence[Menu]) -> Array:
    # Fewer than α users can always take another on board, so those transmissions are never the best.
    served = np.zeros((), dtype=np.int16)
    for menu in menus:
        served = np.add.outer(served, menu.top[:, -1])
    least, most = (
        min(programme.alpha, sum(programme.seats)),
        fullest(programme.seats, programme.t, programme.alpha),
    )
    return np.array(np.nonzero((served >= least) & (served <= most)))
