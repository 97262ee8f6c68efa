"""The Maddah-Ali–Niesen scheme on real bytes, less the transmissions that repeated requests make needless."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, islice, product

from ccengine.arguments import in_order, instance_of, whole_numbers, within_limit
from ccengine.classic.scheme import ClassicScheme
from ccengine.errors import InvalidArgument

MAX_SUBPACKETS = 500_000
MAX_BYTES = 200_000_000

Users = tuple[int, ...]
Cache = Mapping[tuple[int, Users], bytes]


@dataclass(frozen=True)
class ClassicDelivery:
    """What was stored, sent and rebuilt. Users and files count from 1.

    Attributes:
        caches: For each user, its subpackets by (file, the t users who cache the subpacket).
        messages: The XORs in the order sent, by the t + 1 users whom they serve.
        received: For each user, the file that it rebuilt from its own cache and the XORs.
        leaders: The first user to ask for each file. An XOR is sent only if it serves one of them.
    """

    caches: tuple[Cache, ...]
    messages: Mapping[Users, bytes]
    received: tuple[bytes, ...]
    leaders: Users = ()


def classic_deliver(
    scheme: ClassicScheme, files: Sequence[bytes], requests: Sequence[int] | None = None
) -> ClassicDelivery:
    """Fill the caches, send the XORs, and let each user decode.

    Where requests repeat, the XORs that follow from others are not sent (Yu, Maddah-Ali and Avestimehr).

    Args:
        scheme: K and t.
        files: The library. Lengths may differ: an XOR is as long as its longest subpacket.
        requests: The file that each user asks for, from 1. By default user k asks for file k.

    Returns:
        The caches, what was sent, and each user's file.

    Raises:
        InvalidArgument: A file is not bytes, or the requests do not name one file for each user.
        LimitExceeded: The delivery would handle over 500,000 subpackets or 200 MB.

    >>> delivery = classic_deliver(ClassicScheme(users=2, t=1), [b"moon", b"fish"])
    >>> delivery.caches[0]
    {(1, (1,)): b'mo', (2, (1,)): b'fi'}
    >>> delivery.messages[1, 2] == bytes(a ^ b for a, b in zip(b"on", b"fi"))
    True
    >>> delivery.received
    (b'moon', b'fish')
    >>> list(classic_deliver(ClassicScheme(users=3, t=1), [b"sun"], requests=[1, 1, 1]).messages)
    [(1, 2), (1, 3)]
    """
    instance_of("scheme", scheme, ClassicScheme)
    library = _checked_files(files)
    wanted = _checked_requests(requests, scheme.users, len(library))
    _check_size(scheme, library)

    users = range(1, scheme.users + 1)
    holders = list(combinations(users, scheme.t))
    subpackets = {
        (number, cached_by): file[start:stop]
        for number, file in enumerate(library, 1)
        for cached_by, (start, stop) in zip(holders, _cuts(len(file), len(holders)), strict=True)
    }
    caches: tuple[dict[tuple[int, Users], bytes], ...] = tuple({} for _ in users)
    for name, subpacket in subpackets.items():
        for user in name[1]:
            caches[user - 1][name] = subpacket

    leaders = {_leader_of(file, wanted) for file in set(wanted)}
    messages = {
        served: xor(subpackets[wanted[user - 1], _without(served, user)] for user in served)
        for served in combinations(users, scheme.t + 1)
        if not leaders.isdisjoint(served)
    }
    received = tuple(
        decode(scheme, user, caches[user - 1], messages, wanted, len(library[wanted[user - 1] - 1]))
        for user in users
    )
    return ClassicDelivery(caches, messages, received, tuple(sorted(leaders)))


def decode(
    scheme: ClassicScheme,
    user: int,
    cache: Cache,
    messages: Mapping[Users, bytes],
    requests: Sequence[int],
    length: int,
) -> bytes:
    """Rebuild a user's file of ``length`` bytes. The library is no argument: a receiver never sees it."""
    holders = combinations(range(1, scheme.users + 1), scheme.t)
    parts = []
    for cached_by, (start, stop) in zip(holders, _cuts(length, scheme.subpacketization), strict=True):
        if user in cached_by:
            parts.append(cache[requests[user - 1], cached_by])
            continue

        served = tuple(sorted((*cached_by, user)))
        if served in messages:
            heard = messages[served]
        else:
            heard = xor(messages[swapped] for swapped in _swaps_for_leaders(served, requests))
        known = (cache[requests[other - 1], _without(served, other)] for other in cached_by)
        parts.append(xor((heard, *known))[: stop - start])
    return b"".join(parts)


def xor(subpackets: Iterable[bytes]) -> bytes:
    """XOR byte strings; shorter ones count as padded with zeros."""
    bits = length = 0
    for subpacket in subpackets:
        bits ^= int.from_bytes(subpacket, "little")
        length = max(length, len(subpacket))
    return bits.to_bytes(length, "little")


def _leader_of(file: int, requests: Sequence[int]) -> int:
    return requests.index(file) + 1


def _swaps_for_leaders(served: Users, requests: Sequence[int]) -> Iterator[Users]:
    """The sent XORs that add up to the unsent one for ``served``.

    For each file, one of its users may give way to the leader. Over all choices, with that of no swap,
    every subpacket stands twice and cancels.
    """
    by_file: defaultdict[int, list[int]] = defaultdict(list)
    for user in served:
        by_file[requests[user - 1]].append(user)
    choices = [
        [tuple(users), *((_leader_of(file, requests), *_without(users, user)) for user in users)]
        for file, users in by_file.items()
    ]
    for choice in islice(product(*choices), 1, None):
        yield tuple(sorted(user for users in choice for user in users))


def _cuts(length: int, subpackets: int) -> list[tuple[int, int]]:
    return [(length * at // subpackets, length * (at + 1) // subpackets) for at in range(subpackets)]


def _without(users: Iterable[int], user: int) -> Users:
    return tuple(other for other in users if other != user)


def _checked_files(files: Sequence[bytes]) -> list[bytes]:
    if isinstance(files, list | tuple):
        # A memoryview would pass for a row of a table.
        files = [bytes(file) if isinstance(file, memoryview) else file for file in files]
    library = in_order("files", files, MAX_SUBPACKETS, "files", "[b'moon', b'fish']")
    if not library:
        raise InvalidArgument("files", files, "pass a list of one or more bytes objects")
    for at, file in enumerate(library):
        if not isinstance(file, bytes | bytearray | memoryview):
            raise InvalidArgument(f"files[{at}]", file, "pass bytes")
    return [bytes(file) for file in library]


def _checked_requests(requests: Sequence[int] | None, users: int, files: int) -> tuple[int, ...]:
    if requests is None:
        if files < users:
            raise InvalidArgument("len(files)", files, f"pass {users} files, one a user, or pass requests")
        return tuple(range(1, users + 1))
    wanted = whole_numbers("requests", requests, 1, files, limit=MAX_SUBPACKETS, unit="file numbers")
    if len(wanted) != users:
        raise InvalidArgument("requests", requests, f"pass a list of {users} file numbers, one a user")
    return wanted


def _check_size(scheme: ClassicScheme, library: list[bytes]) -> None:
    # Each subpacket is stored t times, and each of the K users XORs t + 1 strings for one that it lacks.
    copies = scheme.global_gain * max(len(library), scheme.users)
    within_limit(
        "(t + 1) · max(files, K) · C(K, t)", copies * scheme.subpacketization, MAX_SUBPACKETS, "subpackets"
    )
    within_limit(
        "(t + 1) · max(files, K) · longest file", copies * max(map(len, library)), MAX_BYTES, "bytes"
    )
