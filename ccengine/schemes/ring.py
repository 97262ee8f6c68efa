"""Cyclic placement and delivery over profiles of η̂ seats: the construction behind ``cyclic`` and ``dynamic``.

Everything here counts from 0, modulo P. Mini-file p is cached by the profiles p … p + t − 1. In turn (r, j),
for j < P − t:

* each *holder* r + n, for n < t, gets mini-file r + n + 1 + (t + j − n − 1) mod (P − t);
* each *guest* r + t + (j + i) mod (P − t), for i < ⌈α/η̂⌉, gets mini-file r, which the holders cache.

If α is no multiple of η̂, the last guest has only b = α mod η̂ seats. The turn is then sent η̂ times, and those
b seats *slide* round that profile. A transmission with nobody in its seats is skipped, and users who have no
seat are served by unicast. Decoding needs η̂t ≤ α.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, islice

import numpy as np

from ccengine.arguments import within_limit
from ccengine.delivery.demand import Workload
from ccengine.delivery.transmission import Stream, Transmission
from ccengine.delivery.unicast import unicast_count
from ccengine.network import Network, PlacedNetwork
from ccengine.placement import ListedPlacement
from ccengine.schemes.indexed import IndexedSchedule
from ccengine.schemes.scheme import Counts

MAX_CACHED_MINIFILES = 1_000_000
"""P·t, for a schedule. Counting has no limit."""


@dataclass(frozen=True)
class Ring:
    """The parameters of the construction, and its counts."""

    sizes: tuple[int, ...]
    t: int
    alpha: int
    seats: int

    @property
    def guests(self) -> int:
        return -(-self.alpha // self.seats)

    @property
    def sliding_seats(self) -> int:
        return self.alpha % self.seats

    @property
    def slides(self) -> int:
        """How often a turn is sent."""
        return self.seats if self.sliding_seats else 1

    @property
    def turns_per_shift(self) -> int:
        return len(self.sizes) - self.t

    @property
    def subpackets_per_minifile(self) -> int:
        return (self.seats * self.t + self.alpha) * self.slides // self.seats

    @property
    def owed_each(self) -> int:
        return self.turns_per_shift * self.subpackets_per_minifile

    @cached_property
    def coded_count(self) -> int:
        return self.turn_start(len(self.sizes) * self.turns_per_shift)

    @property
    def users_without_seat(self) -> int:
        return sum(max(size - self.seats, 0) for size in self.sizes)

    @property
    def counts(self) -> Counts:
        unicast = unicast_count([self.owed_each] * self.users_without_seat, self.alpha)
        return Counts(len(self.sizes) * self.subpackets_per_minifile, self.coded_count + unicast)

    def turn_start(self, turn: int) -> int:
        """The position of the first transmission of turn r(P − t) + j."""
        return turn * self.slides if self._turn_starts is None else self._turn_starts[turn]

    def turn_at(self, position: int) -> int:
        if self._turn_starts is None:
            return position // self.slides
        return bisect_right(self._turn_starts, position) - 1

    @cached_property
    def _turn_starts(self) -> Sequence[int] | None:
        """``None`` where too few profiles are empty for any transmission to be skipped."""
        P, t, ring = len(self.sizes), self.t, self.turns_per_shift
        whole_guests = self.alpha // self.seats
        if self.sizes.count(0) < t + whole_guests:
            return None

        seated = np.minimum(self.sizes, self.seats)
        shifted = seated[(np.arange(P)[:, None] + np.arange(P)) % P]
        holders, others = shifted[:, :t], np.tile(shifted[:, t:], 2)
        running = np.pad(others.cumsum(axis=1), ((0, 0), (1, 0)))
        in_whole_guests = running[:, whole_guests : whole_guests + ring] - running[:, :ring]
        always_served = holders.sum(axis=1, keepdims=True) + in_whole_guests > 0

        # Slide m covers the seats m, m − 1, …, so the slides that meet a user come first.
        last = others[:, whole_guests : whole_guests + ring]
        meeting = np.minimum(last + self.sliding_seats - 1, self.seats) * (last > 0)
        sent = np.where(always_served, self.slides, meeting if self.sliding_seats else 0)
        return list(accumulate(sent.ravel().tolist(), initial=0))


class RingSchedule(IndexedSchedule):
    """The schedule of a ``Ring``, for a base station with the antennas of ``net``."""

    def __init__(self, ring: Ring, net: Network) -> None:
        self.ring = ring
        P = len(ring.sizes)
        within_limit("P·t", P * ring.t, MAX_CACHED_MINIFILES, "mini-files in all different caches together")
        rows = ([(first + n) % P + 1 for n in range(ring.t)] for first in range(P))
        placed = PlacedNetwork(ring.sizes, ListedPlacement(P, rows), net.alpha, net.antennas)
        without_seat = (user for p in range(1, P + 1) for user in placed.users_of(p)[ring.seats :])
        owed = dict.fromkeys(without_seat, ring.owed_each)
        super().__init__(placed, Workload(ring.subpackets_per_minifile, ring.coded_count, owed))

    def coded(self, position: int) -> Transmission:
        ring = self.ring
        turn = ring.turn_at(position)
        slide = position - ring.turn_start(turn)
        streams = []
        # A user meets each mini-file once in every role, so the role and the slide give q.
        for role, (profile, minifile) in enumerate(self._served_in(turn)):
            cached_by = self.net.placement.cached_by(minifile)
            for seat, user in enumerate(self.net.users_of(profile + 1)[: ring.seats]):
                within_role = self._index_within(role, seat, slide)
                if within_role is not None:
                    streams.append(Stream(user, cached_by, role * ring.slides + within_role + 1))
        return Transmission(tuple(streams))

    def _served_in(self, turn: int) -> Iterator[tuple[int, int]]:
        """The holders and then the guests, each with the mini-file that it gets."""
        P, t, others = self.net.profiles, self.ring.t, self.ring.turns_per_shift
        r, j = divmod(turn, others)
        for n in range(t):
            yield (r + n) % P, (r + n + 1 + (t + j - n - 1) % others) % P
        for i in range(self.ring.guests):
            yield (r + t + (j + i) % others) % P, r

    def _index_within(self, role: int, seat: int, slide: int) -> int | None:
        """Which of its role's subpackets a seat gets in a slide, if any."""
        ring = self.ring
        if role < ring.t + ring.alpha // ring.seats:
            return slide
        behind = (slide - seat) % ring.seats
        return behind if behind < ring.sliding_seats else None

    def _coded_position_for(self, user: int, nth: int) -> int:
        return next(islice(self._positions_for(user), nth, None))

    def _positions_for(self, user: int) -> Iterator[int]:
        ring, profile = self.ring, self.net.profile_of(user)
        P, t, others = self.net.profiles, ring.t, ring.turns_per_shift
        seat = self.net.users_of(profile).index(user)
        for r in range(P):
            offset = (profile - 1 - r) % P
            if offset < t:
                turns = [(j, offset) for j in range(others)]
            else:
                turns = sorted(((offset - t - i) % others, t + i) for i in range(ring.guests))
            for j, role in turns:
                start = ring.turn_start(r * others + j)
                slides = (m for m in range(ring.slides) if self._index_within(role, seat, m) is not None)
                yield from (start + slide for slide in slides)
