"""The Maddah-Ali–Niesen scheme on real bytes."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from ccengine.classic.scheme import ClassicScheme
from ccengine.errors import InvalidArgument, instance_of, whole_number, within_limit

MAX_PIECES = 500_000
MAX_BYTES = 200_000_000

Group = tuple[int, ...]
Cache = Mapping[tuple[int, Group], bytes]


@dataclass(frozen=True)
class ClassicDelivery:
    """What was stored, sent and rebuilt. Users and files count from 1.

    Attributes:
        caches: For each user, its pieces by (file, the t users who cache the piece).
        messages: The XORs in the order sent, by the t + 1 users whom they serve.
        received: For each user, the file that it rebuilt from its own cache and the messages.
    """

    caches: tuple[Cache, ...]
    messages: Mapping[Group, bytes]
    received: tuple[bytes, ...]


def classic_deliver(
    scheme: ClassicScheme, files: Sequence[bytes], requests: Sequence[int] | None = None
) -> ClassicDelivery:
    """Fill the caches, send the XORs, and let each user decode.

    Args:
        scheme: K and t.
        files: The library. Lengths may differ: a message is as long as its longest piece.
        requests: The file that each user asks for, from 1. By default user k asks for file k.

    >>> delivery = classic_deliver(ClassicScheme(users=2, t=1), [b"moon", b"fish"])
    >>> delivery.caches[0]
    {(1, (1,)): b'mo', (2, (1,)): b'fi'}
    >>> delivery.messages[1, 2] == bytes(a ^ b for a, b in zip(b"on", b"fi"))
    True
    >>> delivery.received
    (b'moon', b'fish')
    """
    instance_of("scheme", scheme, ClassicScheme)
    library = _checked_files(files)
    wanted = _checked_requests(requests, scheme.users, len(library))
    _check_size(scheme, library)

    users = range(1, scheme.users + 1)
    groups = list(combinations(users, scheme.t))
    pieces = {
        (number, group): file[start:stop]
        for number, file in enumerate(library, 1)
        for group, (start, stop) in zip(groups, _cuts(len(file), len(groups)), strict=True)
    }
    caches: tuple[dict[tuple[int, Group], bytes], ...] = tuple({} for _ in users)
    for name, piece in pieces.items():
        for user in name[1]:
            caches[user - 1][name] = piece
    messages = {
        served: xor(pieces[wanted[user - 1], _without(served, user)] for user in served)
        for served in combinations(users, scheme.t + 1)
    }
    received = tuple(
        decode(scheme, user, caches[user - 1], messages, wanted, len(library[wanted[user - 1] - 1]))
        for user in users
    )
    return ClassicDelivery(caches, messages, received)


def decode(
    scheme: ClassicScheme,
    user: int,
    cache: Cache,
    messages: Mapping[Group, bytes],
    requests: Sequence[int],
    length: int,
) -> bytes:
    """Rebuild a user's file of ``length`` bytes. The library is no argument: a receiver never sees it."""
    groups = combinations(range(1, scheme.users + 1), scheme.t)
    parts = []
    for group, (start, stop) in zip(groups, _cuts(length, scheme.subpacketization), strict=True):
        if user in group:
            parts.append(cache[requests[user - 1], group])
        else:
            served = tuple(sorted((*group, user)))
            known = (cache[requests[other - 1], _without(served, other)] for other in group)
            parts.append(xor((messages[served], *known))[: stop - start])
    return b"".join(parts)


def xor(pieces: Iterable[bytes]) -> bytes:
    """XOR byte strings; shorter ones count as padded with zeros."""
    bits = length = 0
    for piece in pieces:
        bits ^= int.from_bytes(piece, "little")
        length = max(length, len(piece))
    return bits.to_bytes(length, "little")


def _cuts(length: int, pieces: int) -> list[tuple[int, int]]:
    return [(length * at // pieces, length * (at + 1) // pieces) for at in range(pieces)]


def _without(group: Group, user: int) -> Group:
    return tuple(member for member in group if member != user)


def _checked_files(files: Sequence[bytes]) -> list[bytes]:
    if isinstance(files, str | bytes | bytearray) or not isinstance(files, Sequence) or not files:
        raise InvalidArgument("files", files, "pass a list of one or more bytes objects")
    for at, file in enumerate(files):
        if not isinstance(file, bytes | bytearray | memoryview):
            raise InvalidArgument(f"files[{at}]", file, "pass bytes")
    return [bytes(file) for file in files]


def _checked_requests(requests: Sequence[int] | None, users: int, files: int) -> list[int]:
    if requests is None:
        if files < users:
            raise InvalidArgument("len(files)", files, f"pass {users} files, one a user, or pass requests")
        return list(range(1, users + 1))
    if not isinstance(requests, Sequence) or len(requests) != users:
        raise InvalidArgument("requests", requests, f"pass a list of {users} file numbers, one a user")
    return [whole_number(f"requests[{at}]", number, 1, files) for at, number in enumerate(requests)]


def _check_size(scheme: ClassicScheme, library: list[bytes]) -> None:
    # Each piece is stored t times, and each of the K users XORs t + 1 strings for a piece that it lacks.
    copies = scheme.global_gain * max(len(library), scheme.users)
    within_limit("(t + 1) · max(files, K) · C(K, t)", copies * scheme.subpacketization, MAX_PIECES, "pieces")
    within_limit(
        "(t + 1) · max(files, K) · longest file", copies * max(map(len, library)), MAX_BYTES, "bytes"
    )
