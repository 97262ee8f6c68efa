"""One transmission, and what each of its users makes of each stream."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ccengine.network import Network

Step = Literal["coded", "unicast"]
Role = Literal["wanted", "cached", "nulled"]


@dataclass(frozen=True, slots=True)
class Stream:
    """The subpacket W_{Λ,q} of the file that ``user`` asked for, with Λ = ``cached_by`` and q = ``index``."""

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
    """The ``heads`` users of one profile in a transmission, whose streams are all cached by ``cached_by``."""

    profile: int
    heads: int
    cached_by: tuple[int, ...]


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
    """*wanted*, *cached* or *nulled*: a row for each of ``transmission.users``, a column for each stream."""
    return [role_at(net, transmission, user) for user in transmission.users]


def hears(net: Network, transmission: Transmission) -> list[list[bool]]:
    """``hears[k][j]``: stream j is left at the k-th user once it has subtracted what it caches."""
    return [[role != "cached" for role in row] for row in roles(net, transmission)]
