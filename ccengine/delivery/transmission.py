"""One transmission, and what each of its users makes of each stream."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, get_args

from ccengine.arguments import as_whole, instance_of, one_of
from ccengine.errors import InvalidArgument
from ccengine.network import Network

Step = Literal["coded", "unicast"]
Role = Literal["wanted", "cached", "nulled"]


@dataclass(frozen=True, slots=True)
class Stream:
    """The subpacket W_{Λ,q} of one user's file, on the air.

    Attributes:
        user: Who asked for the file, from 1.
        cached_by: Λ, the profiles that cache the subpacket.
        index: q, from 1, which tells it from the others of that Λ.
    """

    user: int
    cached_by: tuple[int, ...]
    index: int


@dataclass(frozen=True, slots=True)
class Transmission:
    """Streams sent at the same time, each on its own beam.

    Attributes:
        streams: One for each served user, except before the SIC-free split.
        step: In the unicast step, receivers do not use their caches against interference.
        label: The paper's (r, c, l) or (r, c, l, m, s); empty where it has none.
        part: j, the place in the SIC-free split, from 1; 0 before the split.
    """

    streams: tuple[Stream, ...]
    step: Step = "coded"
    label: tuple[int, ...] = ()
    part: int = 1

    @property
    def users(self) -> tuple[int, ...]:
        """The served users, in the order of their first streams."""
        return tuple(dict.fromkeys(stream.user for stream in self.streams))


class Party(NamedTuple):
    """Some users of one profile in a transmission, whose streams are all cached by ``cached_by``."""

    profile: int
    user_count: int
    cached_by: tuple[int, ...]

    @property
    def heads(self) -> int:
        """The released name of ``user_count``."""
        return self.user_count


Shape = tuple[Party, ...]
"""A transmission without user numbers and indices: all that decides who hears whom."""


def role_at(net: Network, transmission: Transmission, user: int) -> list[Role]:
    """What each stream is to one user.

    The user subtracts a *cached* stream. Any other stream that is not *wanted* must be *nulled* there.
    """
    cache = net.profile_of(user) if transmission.step == "coded" else None
    return [
        "wanted" if stream.user == user else "cached" if cache in stream.cached_by else "nulled"
        for stream in transmission.streams
    ]


def roles(net: Network, transmission: Transmission) -> list[list[Role]]:
    """What each served user makes of each stream.

    Args:
        net: The network whose schedule the transmission is from.
        transmission: Any transmission.

    Returns:
        *wanted*, *cached* or *nulled*: a row for each of ``transmission.users``, a column for each stream.

    Raises:
        InvalidArgument: The transmission serves a user that the network does not have.

    >>> roles(Network((1, 1), t=1, alpha=1), Transmission((Stream(1, (2,), 1), Stream(2, (1,), 1))))
    [['wanted', 'cached'], ['cached', 'wanted']]
    """
    instance_of("net", net, Network)
    transmission = _plain_transmission("transmission", transmission, {})
    return [role_at(net, transmission, user) for user in transmission.users]


def hears(net: Network, transmission: Transmission) -> list[list[bool]]:
    """Who is left with which stream, once it has subtracted what it caches.

    Args:
        net: The network whose schedule the transmission is from.
        transmission: Any transmission.

    Returns:
        ``hears[k][j]``: stream j is left at the k-th of ``transmission.users``.

    Raises:
        InvalidArgument: The transmission serves a user that the network does not have.

    >>> hears(Network((1, 1), t=1, alpha=1), Transmission((Stream(1, (2,), 1), Stream(2, (1,), 1))))
    [[True, False], [False, True]]
    """
    return [[role != "cached" for role in row] for row in roles(net, transmission)]


def plain_transmissions(transmissions: Iterable[Transmission]) -> list[Transmission]:
    """A caller's transmissions, checked, with tuples of ints in place of any other whole values."""
    seen: dict[int, object] = {}
    return [_plain_transmission(f"transmissions[{at}]", sent, seen) for at, sent in enumerate(transmissions)]


def _plain_transmission(argument: str, sent: Transmission, seen: dict[int, object]) -> Transmission:
    """``seen`` holds, by identity, each Λ that was found plain: many streams share one, and it can be long."""
    instance_of(argument, sent, Transmission)
    one_of(f"{argument}.step", sent.step, get_args(Step))
    if type(sent.streams) is tuple and all(_is_plain(stream, seen) for stream in sent.streams):
        return sent
    if not isinstance(sent.streams, Iterable):
        raise InvalidArgument(f"{argument}.streams", sent.streams, "pass a tuple of Streams")
    return replace(sent, streams=tuple(_plain_stream(f"{argument}.streams", each) for each in sent.streams))


def _is_plain(stream: object, seen: dict[int, object]) -> bool:
    if type(stream) is not Stream or type(stream.user) is not int or type(stream.index) is not int:
        return False
    if id(stream.cached_by) not in seen:
        if type(stream.cached_by) is not tuple or not set(map(type, stream.cached_by)) <= {int}:
            return False
        seen[id(stream.cached_by)] = stream.cached_by
    return True


def _plain_stream(argument: str, stream: Stream) -> Stream:
    def whole(value: object) -> int:
        number = as_whole(value)
        if number is None:
            raise InvalidArgument(
                argument, stream, "use whole numbers for the user, the profiles and the index"
            )
        return number

    instance_of(argument, stream, Stream)
    if not isinstance(stream.cached_by, Iterable):
        raise InvalidArgument(argument, stream, "give cached_by as a tuple of profiles, as in (2,)")
    return Stream(whole(stream.user), tuple(map(whole, stream.cached_by)), whole(stream.index))
