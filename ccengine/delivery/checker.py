"""Prove a schedule decodable and complete from its streams alone."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ccengine.arguments import instance_of, whole_number
from ccengine.checkpoints import checkpoint
from ccengine.delivery.schedule import ListedSchedule, Schedule
from ccengine.delivery.transmission import Stream, Transmission
from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.network import Network
from ccengine.placement import CachedBy
from ccengine.text import counted

MAX_CHECKED_STREAMS = 3_000_000
MAX_PROBLEMS = 20
_VERDICTS: "WeakKeyDictionary[Schedule, Verdict]" = WeakKeyDictionary()


@dataclass(frozen=True)
class Verdict:
    """What the checker found.

    Attributes:
        decodable: Every checked transmission can be decoded in one shot.
        complete: Every user gets every subpacket it lacks, once. ``None`` if only a part was checked
            and no fault of that kind showed in it.
        checked: The transmissions that were checked, of ``total``.
        problems: The first faults, in words.
    """

    decodable: bool
    complete: bool | None
    checked: int
    total: int
    problems: tuple[str, ...]

    @property
    def ok(self) -> bool:
        """The whole schedule was checked, and is right."""
        return self.decodable and self.complete is True

    def __bool__(self) -> bool:
        return self.ok


def check(schedule: Schedule, start: int = 0, limit: int | None = None) -> Verdict:
    """Check a schedule, or ``limit`` transmissions of it from position ``start``.

    Args:
        schedule: Any schedule. To check transmissions of your own, wrap them in a ``ListedSchedule``.
        start: The first position to check, from 0.
        limit: The most transmissions to check. ``None`` is all from ``start`` on.

    Returns:
        A ``Verdict``, which is true if the whole schedule was checked and is right.

    Raises:
        InvalidArgument: ``start`` lies outside the schedule, or ``limit`` is below 1.
        LimitExceeded: More than 3,000,000 streams of a lazy schedule are asked for at once.

    >>> from ccengine import Design, schedule
    >>> check(schedule(Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=4, q=3))).ok
    True
    """
    instance_of("schedule", schedule, Schedule)
    net, per_minifile = schedule.net, schedule.subpackets_per_minifile
    start = whole_number("start", start, 0, max(schedule.count - 1, 0))
    span = schedule.count - start
    if limit is not None:
        span = min(span, whole_number("limit", limit, 1))
    owed_each = net.missing_minifiles * per_minifile
    if span * schedule.dof > MAX_CHECKED_STREAMS and not isinstance(schedule, ListedSchedule):
        most = int(MAX_CHECKED_STREAMS / schedule.dof)
        raise LimitExceeded("limit", limit, f"check at most {most:,} of these transmissions at a time")

    whole = span == schedule.count
    received: defaultdict[int, set[tuple[int, int]]] = defaultdict(set)
    caches = _Caches(net)
    undecodable: list[str] = []
    incomplete: list[str] = []
    checked = 0
    # A whole check reads to the end, so that it does not rest on the schedule's own count.
    for checked, sent in enumerate(islice(schedule.starting_at(start), None if whole else span), 1):
        checkpoint()
        lacked = caches.lacked_in(sent)
        for fault in caches.faults(sent, lacked):
            undecodable.append(f"Transmission {start + checked}: {fault}")
        for stream, minifile in zip(sent.streams, lacked, strict=True):
            if minifile and (fault := _receive(received[stream.user], stream, minifile, per_minifile)):
                incomplete.append(f"Transmission {start + checked}: {fault}")
        del undecodable[MAX_PROBLEMS:], incomplete[MAX_PROBLEMS:]
    if whole:
        got = {user: len(received[user]) for user in range(1, net.users + 1)}
        short = (user for user in got if got[user] < owed_each)
        incomplete += (f"User {u} gets {got[u]} of the {owed_each} subpackets it lacks." for u in short)
    complete = False if incomplete else (whole or None)
    return Verdict(
        not undecodable, complete, checked, schedule.count, (*undecodable, *incomplete)[:MAX_PROBLEMS]
    )


def refuse_faulty(argument: str, schedule: Schedule) -> None:
    """Refuse a listed schedule that is incomplete or undecodable, and say why. Lazy ones are right as built."""
    if not isinstance(schedule, ListedSchedule):
        return
    if schedule not in _VERDICTS:
        _VERDICTS[schedule] = check(schedule)
    verdict = _VERDICTS[schedule]
    if not verdict.ok:
        fault = "is incomplete" if verdict.decodable else "cannot be decoded"
        valid = f"mend this schedule, which {fault}. {verdict.problems[0].rstrip('.')}"
        raise InvalidArgument(argument, schedule, valid)


def decoding_faults(net: Network, transmission: Transmission) -> Iterator[str]:
    """Why a transmission cannot be decoded in one shot, if it cannot.

    Each user must get one stream, of a subpacket that it lacks, and at most α of the served users may be
    unable to subtract any one stream: its own user, and α − 1 at whom its beam is silent.
    """
    caches = _Caches(net)
    return caches.faults(transmission, caches.lacked_in(transmission))


class _Minifile(NamedTuple):
    """One Λ: a number that tells it from the others, its profiles, and how many mini-files have it."""

    number: int
    profiles: frozenset[int]
    copies: int


class _Caches:
    """Who holds what. Each Λ is looked up in the placement once."""

    def __init__(self, net: Network) -> None:
        self._net = net
        profiles = (profile for profile, size in enumerate(net.profile_sizes, 1) for _ in range(size))
        self._profile_of = dict(enumerate(profiles, 1))
        self._known: dict[CachedBy, _Minifile] = {}
        # Hashing a long Λ for each of its streams would take quadratic time. The tuple is kept to hold its id.
        self._by_identity: dict[int, tuple[CachedBy, _Minifile]] = {}

    def lacked_in(self, transmission: Transmission) -> list[_Minifile | None]:
        """For each stream its mini-file, or ``None`` if that is not one that its user lacks."""
        lacked: list[_Minifile | None] = []
        for stream in transmission.streams:
            seen = self._by_identity.get(id(stream.cached_by))
            minifile = seen[1] if seen else self._known.get(stream.cached_by) or self._learn(stream.cached_by)
            profile = self._profile_of.get(stream.user)
            lacked.append(
                minifile if profile and minifile.copies and profile not in minifile.profiles else None
            )
        return lacked

    def faults(self, transmission: Transmission, lacked: list[_Minifile | None]) -> Iterator[str]:
        streams_of: dict[int, int] = {}
        user_of: dict[frozenset[int], int] = {}
        for stream, minifile in zip(transmission.streams, lacked, strict=True):
            if minifile is None:
                yield f"{_name(stream)} is not a subpacket that user {stream.user} lacks."
            else:
                streams_of[stream.user] = streams_of.get(stream.user, 0) + 1
                user_of[minifile.profiles] = stream.user

        served: dict[int, int] = {}
        for user, streams in streams_of.items():
            if streams > 1:
                yield f"user {user} gets {streams} streams at once."
            profile = self._profile_of[user]
            served[profile] = served.get(profile, 0) + 1

        alpha = self._net.alpha
        subtracting = frozenset(served if transmission.step == "coded" else ())
        for profiles, user in user_of.items():
            others = len(streams_of) - 1 - sum(map(served.__getitem__, subtracting & profiles))
            if others >= alpha:
                yield (
                    f"the stream for user {user} must be nulled at {counted(others, 'user')}, "
                    f"but α = {alpha} allows {alpha - 1}."
                )

    def _learn(self, cached_by: CachedBy) -> _Minifile:
        new = _Minifile(len(self._known), frozenset(cached_by), self._net.placement.copies_of(cached_by))
        minifile = self._known[cached_by] = self._known.setdefault(tuple(sorted(cached_by)), new)
        self._by_identity[id(cached_by)] = cached_by, minifile
        return minifile


def _receive(received: set[tuple[int, int]], stream: Stream, minifile: _Minifile, per_minifile: int) -> str:
    """Add a stream to what its user has received, or say why it brings nothing new."""
    subpackets = minifile.copies * per_minifile
    if not 1 <= stream.index <= subpackets:
        return f"q = {stream.index}, but a mini-file has {counted(subpackets, 'subpacket')}."
    subpacket = minifile.number, stream.index
    if subpacket in received:
        return f"user {stream.user} gets {_name(stream)} a second time."
    received.add(subpacket)
    return ""


def _name(stream: Stream) -> str:
    return f"(Λ = {{{', '.join(map(str, stream.cached_by))}}}, q = {stream.index})"
