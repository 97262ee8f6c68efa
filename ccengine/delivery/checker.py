"""Prove a schedule decodable and complete from its streams alone."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from ccengine.checkpoints import checkpoint
from ccengine.delivery.schedule import Schedule
from ccengine.delivery.transmission import Stream, Transmission
from ccengine.errors import LimitExceeded, instance_of, whole_number
from ccengine.network import Network

MAX_CHECKED_STREAMS = 3_000_000
MAX_PROBLEMS = 20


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

    To check transmissions of your own, wrap them in a ``ListedSchedule``.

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
    if span and span * schedule.dof > MAX_CHECKED_STREAMS:
        most = int(MAX_CHECKED_STREAMS / schedule.dof)
        raise LimitExceeded("limit", limit, f"check at most {most:,} of these transmissions at a time")

    whole = span == schedule.count
    received: defaultdict[tuple[int, tuple[int, ...]], set[int]] = defaultdict(set)
    undecodable: list[str] = []
    incomplete: list[str] = []
    checked = 0
    # A whole check reads to the end, so that it does not rest on the schedule's own count.
    for checked, sent in enumerate(islice(schedule.starting_at(start), None if whole else span), 1):
        where = f"Transmission {start + checked}"
        undecodable += (f"{where}: {fault}" for fault in decoding_faults(net, sent))
        checkpoint()
        for stream in sent.streams:
            if not _is_lacked(net, stream):
                continue
            indices = received[stream.user, tuple(sorted(stream.cached_by))]
            if stream.index not in range(1, per_minifile + 1):
                incomplete.append(
                    f"{where}: q = {stream.index}, but a mini-file has {per_minifile} subpackets."
                )
            elif stream.index in indices:
                incomplete.append(f"{where}: user {stream.user} gets {_name(stream)} a second time.")
            else:
                indices.add(stream.index)
        del undecodable[MAX_PROBLEMS:], incomplete[MAX_PROBLEMS:]
    if whole:
        got: Counter[int] = Counter()
        for (user, _), indices in received.items():
            got[user] += len(indices)
        short = (user for user in range(1, net.users + 1) if got[user] < owed_each)
        incomplete += (f"User {u} gets {got[u]} of the {owed_each} subpackets it lacks." for u in short)
    complete = False if incomplete else (whole or None)
    return Verdict(
        not undecodable, complete, checked, schedule.count, (*undecodable, *incomplete)[:MAX_PROBLEMS]
    )


def decoding_faults(net: Network, transmission: Transmission) -> Iterator[str]:
    """Why a transmission cannot be decoded in one shot, if it cannot.

    Each user must get one stream, of a subpacket that it lacks, and at most α of the served users may be
    unable to subtract any one stream: its own user, and α − 1 at whom its beam is silent.
    """
    streams = []
    for stream in transmission.streams:
        if _is_lacked(net, stream):
            streams.append(stream)
        else:
            yield f"{_name(stream)} is not a subpacket that user {stream.user} lacks."
    per_user = Counter(stream.user for stream in streams)
    yield from (f"user {user} gets {count} streams at once." for user, count in per_user.items() if count > 1)
    heads = Counter(map(net.profile_of, per_user))
    for cached_by, stream in {stream.cached_by: stream for stream in streams}.items():
        subtracting = sum(heads[profile] for profile in cached_by) if transmission.step == "coded" else 0
        if (others := len(per_user) - subtracting - 1) >= net.alpha:
            yield (
                f"the stream for user {stream.user} must be nulled at {others} users, "
                f"but α = {net.alpha} allows {net.alpha - 1}."
            )


def _is_lacked(net: Network, stream: Stream) -> bool:
    profiles = stream.cached_by
    return (
        1 <= stream.user <= net.users
        and len(profiles) == len(set(profiles)) == net.t
        and min(profiles) >= 1
        and max(profiles) <= net.profiles
        and net.profile_of(stream.user) not in profiles
    )


def _name(stream: Stream) -> str:
    return f"(Λ = {{{', '.join(map(str, stream.cached_by))}}}, q = {stream.index})"
