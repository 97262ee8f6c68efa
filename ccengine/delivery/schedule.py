"""What every schedule offers, however it was made."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import islice
from typing import overload

from ccengine.delivery.transmission import Party, Shape, Transmission
from ccengine.errors import instance_of, whole_number
from ccengine.network import Network


class Schedule(ABC):
    """A whole delivery: SIC-free transmissions, the coded step first.

    Positions count from 0, as in any Python sequence. Prefer ``count`` to ``len()``, which stops at 2⁶³.
    """

    net: Network
    subpackets_per_minifile: int
    coded_count: int
    count: int

    @abstractmethod
    def starting_at(self, position: int) -> Iterator[Transmission]:
        """The transmissions from ``position`` on."""

    @abstractmethod
    def count_for(self, user: int) -> int:
        """How many transmissions serve ``user``."""

    @abstractmethod
    def position_for(self, user: int, nth: int) -> int:
        """The position of the ``nth`` transmission, from 0, that serves ``user``."""

    @abstractmethod
    def coded_shapes(self) -> Iterator[tuple[Shape, int]]:
        """The coded step by kinds: a shape, and how many transmissions are like it up to renaming profiles.

        A kind may come more than once. There can be very many: stop early, and sample ``shape_at`` instead.
        """

    @abstractmethod
    def unicast_loads(self) -> dict[int, int]:
        """How many unicast transmissions serve each number of users."""

    def shape_at(self, position: int) -> Shape:
        """The shape of a transmission of the coded step."""
        return shape_of(self.net, self[position])

    @property
    def subpacketization(self) -> int:
        """The subpackets in a file."""
        return self.net.minifiles * self.subpackets_per_minifile

    @property
    def dof(self) -> Fraction:
        """The mean number of users in a transmission."""
        net = self.net
        return Fraction(net.users * net.missing_minifiles * self.subpackets_per_minifile, self.count)

    def page(self, start: int, size: int) -> list[Transmission]:
        """Up to ``size`` transmissions from position ``start``."""
        start, size = whole_number("start", start, 0), whole_number("size", size, 0)
        return list(islice(self.starting_at(start), min(size, max(self.count - start, 0))))

    def __iter__(self) -> Iterator[Transmission]:
        return self.starting_at(0)

    def __len__(self) -> int:
        return self.count

    def __bool__(self) -> bool:
        return self.count > 0

    @overload
    def __getitem__(self, position: int) -> Transmission: ...
    @overload
    def __getitem__(self, position: slice) -> list[Transmission]: ...
    def __getitem__(self, position: int | slice) -> Transmission | list[Transmission]:
        if isinstance(position, slice):
            start, stop, stride = position.indices(self.count)
            if stride == 1:
                return self.page(start, max(stop - start, 0))
            return [self[at] for at in range(start, stop, stride)]
        if not -self.count <= position < self.count:
            raise IndexError(f"position {position} is outside a schedule of {self.count} transmissions")
        return next(self.starting_at(int(position) % self.count))


class ListedSchedule(Schedule):
    """A schedule that is written out. Coded transmissions are put before unicast ones."""

    def __init__(self, net: Network, transmissions: Iterable[Transmission], subpackets_per_minifile: int):
        instance_of("net", net, Network)
        self.net = net
        self.subpackets_per_minifile = whole_number("subpackets_per_minifile", subpackets_per_minifile, 1)
        self._transmissions = sorted(transmissions, key=lambda sent: sent.step == "unicast")
        self.count = len(self._transmissions)
        self.coded_count = sum(sent.step == "coded" for sent in self._transmissions)

    def starting_at(self, position: int) -> Iterator[Transmission]:
        return (self._transmissions[at] for at in range(position, self.count))

    def count_for(self, user: int) -> int:
        return len(self._positions_for(user))

    def position_for(self, user: int, nth: int) -> int:
        positions = self._positions_for(user)
        return positions[whole_number("nth", nth, 0, len(positions) - 1)]

    def coded_shapes(self) -> Iterator[tuple[Shape, int]]:
        return iter(Counter(map(self.shape_at, range(self.coded_count))).items())

    def unicast_loads(self) -> dict[int, int]:
        return dict(Counter(len(sent.streams) for sent in self._transmissions[self.coded_count :]))

    def _positions_for(self, user: int) -> list[int]:
        whole_number("user", user, 1, self.net.users)
        return [at for at, sent in enumerate(self._transmissions) if user in sent.users]


def shape_of(net: Network, transmission: Transmission) -> Shape:
    """Group a transmission's streams by profile and Λ."""
    heads = Counter((net.profile_of(stream.user), stream.cached_by) for stream in transmission.streams)
    return tuple(Party(profile, count, cached_by) for (profile, cached_by), count in heads.items())
