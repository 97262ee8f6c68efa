"""The rows of the linear programme: what is owed, with interchangeable profiles taken together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from math import comb, prod
from typing import NamedTuple

Groups = tuple[tuple[int, ...], ...]


class Row(NamedTuple):
    """Streams for the users of ``group`` whose Λ holds ``takes[g]`` profiles of each group g."""

    group: int
    takes: tuple[int, ...]


class Column(NamedTuple):
    """A kind of transmission: the users it serves in each profile, and its streams in each row."""

    user_counts: tuple[int, ...]
    streams: tuple[int, ...]


@dataclass(frozen=True)
class Programme:
    """The mini-files that users lack, summed over ``groups`` of profiles. Profiles count from 0 here.

    Averaging a delivery over all renamings of equal profiles keeps its time, so grouping those loses
    nothing. Grouping unequal profiles relaxes the programme: it then yields upper bounds only.
    """

    sizes: tuple[int, ...]
    t: int
    alpha: int
    groups: Groups

    @classmethod
    def by_size(cls, sizes: Sequence[int], t: int, alpha: int) -> "Programme":
        order = sorted(range(len(sizes)), key=lambda profile: -sizes[profile])
        groups = tuple(tuple(equal) for _, equal in groupby(order, key=sizes.__getitem__))
        return cls(tuple(sizes), t, alpha, groups)

    @cached_property
    def seats(self) -> tuple[int, ...]:
        """The most users of each profile in one transmission: they all hear each other, so α at most."""
        return tuple(min(size, self.alpha) for size in self.sizes)

    @cached_property
    def group_of(self) -> dict[int, int]:
        return {profile: g for g, group in enumerate(self.groups) for profile in group}

    @cached_property
    def row_count(self) -> int:
        """``len(rows)``, without listing them."""
        total = 0
        for own in self._served_groups:
            ways = [1] + [0] * self.t
            for room in self._room(own):
                ways = [sum(ways[max(k - room, 0) : k + 1]) for k in range(self.t + 1)]
            total += ways[-1]
        return total

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        return tuple(Row(g, takes) for g in self._served_groups for takes in _splits(self.t, self._room(g)))

    @cached_property
    def row_number(self) -> dict[Row, int]:
        return {row: number for number, row in enumerate(self.rows)}

    @cached_property
    def owed(self) -> tuple[int, ...]:
        """The mini-files owed in each row."""
        users = [sum(self.sizes[profile] for profile in group) for group in self.groups]
        return tuple(users[g] * prod(map(comb, self._room(g), takes)) for g, takes in self.rows)

    def row_of(self, profile: int, cached_by: Sequence[int]) -> int:
        takes = [0] * len(self.groups)
        for other in cached_by:
            takes[self.group_of[other]] += 1
        return self.row_number[Row(self.group_of[profile], tuple(takes))]

    def unicast_columns(self) -> list[Column]:
        """For each row, a transmission of at most α users that serves it alone."""
        columns = []
        for number, row in enumerate(self.rows):
            user_counts, left = [0] * len(self.sizes), self.alpha
            for profile in self.groups[row.group]:
                user_counts[profile] = min(self.seats[profile], left)
                left -= user_counts[profile]
            streams = [0] * len(self.rows)
            streams[number] = sum(user_counts)
            columns.append(Column(tuple(user_counts), tuple(streams)))
        return columns

    @property
    def _served_groups(self) -> list[int]:
        return [g for g, group in enumerate(self.groups) if self.sizes[group[0]]]

    def _room(self, own: int) -> list[int]:
        return [len(group) - (g == own) for g, group in enumerate(self.groups)]


def fullest(seats: Sequence[int], t: int, alpha: int) -> int:
    """The most users in any decodable transmission.

    The best-served profile needs a Λ among the others, and at most α served users lie outside that Λ.

    >>> fullest((8, 8, 6, 5, 2), t=1, alpha=8)
    16
    """
    return min(sum(seats), alpha + sum(sorted(seats, reverse=True)[1 : t + 1]))


def _splits(total: int, room: Sequence[int]) -> Iterator[tuple[int, ...]]:
    if not room:
        yield ()
        return
    for first in range(min(total, room[0]), max(total - sum(room[1:]), 0) - 1, -1):
        for rest in _splits(total - first, room[1:]):
            yield (first, *rest)
