"""What Strategies A and B have in common: rounds, slots, and the SIC-free split.

Everything here counts from 0 and names profiles by rank. Only finished transmissions use the paper's numbers.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ccengine.arguments import within_limit
from ccengine.delivery.transmission import Party, Shape, Stream, Transmission
from ccengine.design import Plan

MAX_UNSPLIT_STREAMS = 100_000


class Round(NamedTuple):
    """The slots led by profile ``lead``: one for each ``choose`` of the ``pool``, variant and repeat.

    In A a round is an (r, c), with one variant. In B it is an r; the variants are m and the repeats are s.
    """

    lead: int
    window: int
    pool: Sequence[int]
    weights: tuple[int, ...]
    """The users that each profile of the pool brings."""
    choose: int
    lead_loads: tuple[int, ...]
    """The users that the lead brings, in each variant."""
    repeats: int


class Slot(NamedTuple):
    """One of the paper's triples or quintuples."""

    lead: int
    window: int
    companions: tuple[int, ...]
    variant: int = 0
    repeat: int = 0


class Omissions(NamedTuple):
    """What efficient multicast leaves of the coded step."""

    kept_slots: int
    dropped_slots_of: dict[int, int]
    """By user."""


class CodedStep(ABC):
    """The coded step of a plan. Any one slot can be built alone."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan

    @abstractmethod
    def rounds(self) -> Iterator[Round]:
        """The rounds, in the paper's order."""

    @abstractmethod
    def variants_serving(self, round_: Round, rank: int, seat: int) -> Sequence[int]:
        """The variants of a round that serve user ``seat`` of profile ``rank``, if the profile takes part."""

    @abstractmethod
    def seated(self, slot: Slot) -> list[tuple[int, Sequence[int]]]:
        """Each profile of a slot, with the places in V of the users that it brings."""

    @abstractmethod
    def cached_by(self, slot: Slot, rank: int, part: int) -> tuple[int, ...]:
        """Λ of the subpacket that a profile's users get in a part of the SIC-free split."""

    @abstractmethod
    def sent_before(self, slot: Slot, rank: int, seats: Sequence[int], part: int) -> list[int]:
        """For each of these users, how many subpackets of that same Λ come earlier: q − 1."""

    @abstractmethod
    def label(self, slot: Slot) -> tuple[int, ...]:
        """The paper's name for a slot."""

    @abstractmethod
    def kinds(self) -> Iterator[tuple[Slot, int]]:
        """One sent slot of each kind, and how many are like it."""

    @abstractmethod
    def omissions(self) -> Omissions:
        """Count, by kinds, the slots with fewer than α users."""

    def streams(self, slot: Slot, rank: int, seats: Sequence[int], part: int) -> list[Stream]:
        cached_by = self._profiles(self.cached_by(slot, rank, part))
        users, earlier = self.plan.coded_users[rank], self.sent_before(slot, rank, seats, part)
        return [Stream(users[seat], cached_by, n + 1) for seat, n in zip(seats, earlier, strict=True)]

    def transmission(self, slot: Slot, part: int) -> Transmission:
        """One part of the SIC-free split: each user's ``part``-th subpacket."""
        streams = (self.streams(slot, rank, seats, part) for rank, seats in self.seated(slot) if seats)
        return Transmission(tuple(s for some in streams for s in some), "coded", self.label(slot), part + 1)

    def unsplit(self, slot: Slot) -> Transmission:
        """All parts at once, ordered by Λ as in the paper's sums."""
        plan = self.plan
        load = sum(len(seats) for _, seats in self.seated(slot))
        within_limit("streams", load * plan.parts, MAX_UNSPLIT_STREAMS, "streams before the SIC-free split")
        rank_of = {profile: rank for rank, profile in enumerate(plan.order)}
        streams = [stream for part in range(plan.parts) for stream in self.transmission(slot, part).streams]
        place = {stream.user: at for at, stream in enumerate(streams[:load])}
        streams.sort(key=lambda stream: place[stream.user])
        streams.sort(key=lambda s: sorted(rank_of[p] for p in s.cached_by), reverse=plan.strategy == "B")
        return Transmission(tuple(streams), "coded", self.label(slot), 0)

    def shape(self, slot: Slot, part: int) -> Shape:
        return tuple(
            Party(self.plan.order[rank], len(seats), self._profiles(self.cached_by(slot, rank, part)))
            for rank, seats in self.seated(slot)
            if seats
        )

    def _profiles(self, ranks: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(sorted(self.plan.order[rank] for rank in ranks))


def cyclic_hits(start: int, steps: int, width: int, period: int) -> int:
    """How many of ``start``, ``start`` + 1, … (``steps`` numbers) lie below ``width``, modulo ``period``."""

    def below(stop: int) -> int:
        return stop // period * width + min(stop % period, width)

    return below(start + steps) - below(start)


def window_sums(values: Sequence[int], width: int) -> list[int]:
    """For each seat in a circle, the sum of ``values`` over the windows of ``width`` seats that cover it."""
    size = len(values)
    running = list(accumulate((*values, *values), initial=0))
    return [running[size + seat + 1] - running[size + seat + 1 - width] for seat in range(size)]
