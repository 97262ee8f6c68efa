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


def roles(net: Network, transmission: Transmission) -> list[list[Role]]:
    """What each stream is to each user: a row for each of ``transmission.users``, a column a stream.

    A user subtracts a *cached* stream. Any other stream that is not *wanted* must be *nulled* there.
    """

    def role(user: int, profile: int, stream: Stream) -> Role:
        if stream.user == user:
            return "wanted"
        return "cached" if transmission.step == "coded" and profile in stream.cached_by else "nulled"

    listeners = [(user, net.profile_of(user)) for user in transmission.users]
    return [[role(user, profile, stream) for stream in transmission.streams] for user, profile in listeners]


def hears(net: Network, transmission: Transmission) -> list[list[bool]]:
    """``hears[k][j]``: stream j is left at the k-th user once it has subtracted what it caches."""
    return [[role != "cached" for role in row] for row in roles(net, transmission)]
