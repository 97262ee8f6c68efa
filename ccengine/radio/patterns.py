"""Patterns of interference. Among like users, the time of a transmission depends on nothing else."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ccengine.delivery.transmission import Shape, Transmission
from ccengine.errors import InvalidArgument
from ccengine.radio.channels import Indices


class Peers(NamedTuple):
    """``size`` users whose own streams go to audience ``own``, and who are in the audiences ``heard``."""

    own: int
    heard: tuple[int, ...]
    size: int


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
        sizes: Counter[tuple[int, tuple[int, ...]]] = Counter()
        for profile, count, cached_by in shape:
            if profile in cached_by:
                raise InvalidArgument(
                    "design", shape, f"profile {profile} is sent a subpacket that it caches"
                )
            heard = tuple([at for audience, at in number.items() if profile in audience])
            sizes[number[listening[cached_by]], heard] += count
        return cls(tuple(sorted(Peers(*key, count) for key, count in sizes.items())))

    def canonical(self) -> "Pattern":
        """The same pattern, renumbered so that equivalent ones nearly always become equal."""
        sizes = list(zip(self.crowds, self.streams, strict=True))
        members: list[list[tuple[tuple[int, int], int, int]]] = [[] for _ in sizes]
        for own, heard, size in self.peers:
            for audience in heard:
                members[audience].append((sizes[own], len(heard), size))
        order = sorted(range(len(sizes)), key=lambda at: (sizes[at], sorted(members[at])))
        new = {old: at for at, old in enumerate(order)}
        renumbered = (
            Peers(new[own], tuple(sorted(map(new.__getitem__, heard))), n) for own, heard, n in self.peers
        )
        return Pattern(tuple(sorted(renumbered)))

    @cached_property
    def users(self) -> int:
        return sum(peers.size for peers in self.peers)

    @cached_property
    def streams(self) -> list[int]:
        """The streams of each audience."""
        counts = [0] * (self.peers[-1].own + 1)
        for own, _, size in self.peers:
            counts[own] += size
        return counts

    @cached_property
    def crowds(self) -> list[int]:
        """The users in each audience."""
        counts = [0] * (self.peers[-1].own + 1)
        for _, heard, size in self.peers:
            for audience in heard:
                counts[audience] += size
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
        for own, heard, size in self.peers:
            for audience in heard:
                (served if audience == own else visitors)[audience].extend(range(first, first + size))
            first += size
        rows = zip(self.crowds, visitors, served, strict=True)
        return np.array([[-1] * (width - crowd) + some + last for crowd, some, last in rows])


@dataclass(frozen=True)
class NamedPattern(Pattern):
    """A pattern that knows who its users are, for channels that differ from user to user.

    ``members`` are array indices (user 1 is 0), in the order of ``peers``.
    """

    members: tuple[int, ...]

    @classmethod
    def of_transmission(cls, sent: Transmission, profile_of: Sequence[int]) -> "NamedPattern":
        """``profile_of`` holds each user's profile, from user 1 on."""
        if sent.step == "unicast":
            members = sorted(stream.user - 1 for stream in sent.streams)
            return cls(Pattern.unicast(len(members)).peers, tuple(members))

        profiles = frozenset(profile_of[stream.user - 1] for stream in sent.streams)
        caches = {stream.cached_by for stream in sent.streams}
        listening = {cached_by: tuple(sorted(profiles.difference(cached_by))) for cached_by in caches}
        number = {audience: at for at, audience in enumerate(sorted(set(listening.values())))}
        heard: dict[int, list[int]] = {profile: [] for profile in profiles}
        for audience, at in number.items():
            for profile in audience:
                heard[profile].append(at)

        rows = sorted(
            (number[listening[stream.cached_by]], tuple(heard[profile_of[stream.user - 1]]), stream.user - 1)
            for stream in sent.streams
        )
        sizes = Counter(row[:2] for row in rows)
        return cls(tuple(Peers(*key, size) for key, size in sizes.items()), tuple(row[2] for row in rows))
