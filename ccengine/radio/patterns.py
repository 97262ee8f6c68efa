"""Patterns of interference: all that the time of a transmission depends on."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ccengine.delivery.transmission import Shape
from ccengine.errors import InvalidArgument
from ccengine.radio.channels import Indices


class Peers(NamedTuple):
    """``heads`` users whose own streams go to audience ``own``, and who are in the audiences ``heard``."""

    own: int
    heard: tuple[int, ...]
    heads: int


@dataclass(frozen=True)
class Pattern:
    """Who hears whom. An *audience* is the set of users who hear a stream; streams of one Λ share theirs.

    Users are numbered from 0 in the order of ``peers``, which is sorted by own audience.
    """

    peers: tuple[Peers, ...]

    @classmethod
    def unicast(cls, users: int) -> "Pattern":
        return cls((Peers(0, (0,), users),))

    @classmethod
    def of(cls, shape: Shape) -> "Pattern":
        """The pattern of a coded transmission, with audiences in the order that they come."""
        profiles = frozenset(party.profile for party in shape)
        listening = {cached_by: profiles.difference(cached_by) for cached_by in {p.cached_by for p in shape}}
        audiences = {listening[party.cached_by]: 0 for party in shape}
        number = {audience: at for at, audience in enumerate(audiences)}
        heads: Counter[tuple[int, tuple[int, ...]]] = Counter()
        for profile, count, cached_by in shape:
            if profile in cached_by:
                raise InvalidArgument(
                    "design", shape, f"profile {profile} is sent a subpacket that it caches"
                )
            heard = tuple([at for audience, at in number.items() if profile in audience])
            heads[number[listening[cached_by]], heard] += count
        return cls(tuple(sorted(Peers(*key, count) for key, count in heads.items())))

    def canonical(self) -> "Pattern":
        """The same pattern, renumbered so that equivalent ones nearly always become equal."""
        sizes = list(zip(self.crowds, self.streams, strict=True))
        members: list[list[tuple[tuple[int, int], int, int]]] = [[] for _ in sizes]
        for own, heard, heads in self.peers:
            for audience in heard:
                members[audience].append((sizes[own], len(heard), heads))
        order = sorted(range(len(sizes)), key=lambda at: (sizes[at], sorted(members[at])))
        new = {old: at for at, old in enumerate(order)}
        renumbered = (
            Peers(new[own], tuple(sorted(map(new.__getitem__, heard))), n) for own, heard, n in self.peers
        )
        return Pattern(tuple(sorted(renumbered)))

    @cached_property
    def users(self) -> int:
        return sum(peers.heads for peers in self.peers)

    @cached_property
    def streams(self) -> list[int]:
        """The streams of each audience."""
        counts = [0] * (self.peers[-1].own + 1)
        for own, _, heads in self.peers:
            counts[own] += heads
        return counts

    @cached_property
    def crowds(self) -> list[int]:
        """The users in each audience."""
        counts = [0] * (self.peers[-1].own + 1)
        for _, heard, heads in self.peers:
            for audience in heard:
                counts[audience] += heads
        return counts

    def crowding(self, antennas: int) -> float:
        """Roughly the mean power that nulling costs a stream."""
        costs = (n / (antennas - crowd + 0.5) for n, crowd in zip(self.streams, self.crowds, strict=True))
        return sum(costs) / self.users

    def seats(self, width: int) -> Indices:
        """The users of each audience, a row each: first −1 as padding, and last those whom it serves."""
        visitors: list[list[int]] = [[] for _ in self.crowds]
        served: list[list[int]] = [[] for _ in self.crowds]
        first = 0
        for own, heard, heads in self.peers:
            for audience in heard:
                (served if audience == own else visitors)[audience].extend(range(first, first + heads))
            first += heads
        rows = zip(self.crowds, visitors, served, strict=True)
        return np.array([[-1] * (width - crowd) + some + last for crowd, some, last in rows])
