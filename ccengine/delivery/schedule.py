"""What every schedule offers, however it was made."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cached_property
from itertools import islice
from typing import overload

from ccengine.arguments import as_whole, instance_of, whole_number
from ccengine.delivery.transmission import Party, Shape, Transmission, plain_transmissions
from ccengine.errors import InvalidArgument
from ccengine.network import Network
from ccengine.text import counted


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
        """The mean number of users in a transmission; 0 if there is none."""
        return Fraction(self._users_served, self.count or 1)

    @property
    def _users_served(self) -> int:
        """Summed over all transmissions. A complete schedule serves each user once for all that it lacks."""
        return self.net.users * self.net.missing_minifiles * self.subpackets_per_minifile

    def page(self, start: int, size: int) -> list[Transmission]:
        """Up to ``size`` transmissions from position ``start``."""
        start, size = whole_number("start", start, 0), whole_number("size", size, 0)
        return list(islice(self.starting_at(start), min(size, max(self.count - start, 0))))

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {counted(self.count, 'transmission')}>"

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
            ends = (position.start, position.stop, position.step)
            start, stop, stride = slice(*(end if end is None else _index(end) for end in ends)).indices(
                self.count
            )
            if stride == 1:
                return self.page(start, max(stop - start, 0))
            return [self[at] for at in range(start, stop, stride)]
        position = _index(position)
        if not -self.count <= position < self.count:
            raise IndexError(f"position {position} is outside a schedule of {self.count} transmissions")
        return next(self.starting_at(position % self.count))


class ListedSchedule(Schedule):
    """A schedule that is written out. Coded transmissions are put before unicast ones.

    It may be partial, repeat itself or be undecodable: its figures count what it holds, and ``check`` says
    what is wrong with it.

    Args:
        net: The network that it serves.
        transmissions: In the order of sending.
        subpackets_per_minifile: The parts that each mini-file is cut into.

    Raises:
        InvalidArgument: An entry is no ``Transmission`` of ``Stream``s with whole numbers.

    >>> from ccengine import Stream
    >>> both = Transmission((Stream(1, (2,), 1), Stream(2, (1,), 1)))
    >>> ListedSchedule(Network((1, 1), t=1, alpha=1), [both], 1).dof
    Fraction(2, 1)
    """

    def __init__(self, net: Network, transmissions: Iterable[Transmission], subpackets_per_minifile: int):
        instance_of("net", net, Network)
        self.net = net
        self.subpackets_per_minifile = whole_number("subpackets_per_minifile", subpackets_per_minifile, 1)
        if not isinstance(transmissions, Iterable):
            raise InvalidArgument("transmissions", transmissions, "pass a list of Transmissions")
        listed = plain_transmissions(transmissions)
        self._transmissions = sorted(listed, key=lambda sent: sent.step == "unicast")
        self.count = len(listed)
        self.coded_count = sum(sent.step == "coded" for sent in listed)

    @cached_property
    def _users_served(self) -> int:
        return sum(len(sent.users) for sent in self._transmissions)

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
        return dict(Counter(len(sent.users) for sent in self._transmissions[self.coded_count :]))

    def _positions_for(self, user: int) -> list[int]:
        user = whole_number("user", user, 1, self.net.users)
        return [at for at, sent in enumerate(self._transmissions) if user in sent.users]


def shape_of(net: Network, transmission: Transmission) -> Shape:
    """Group a transmission's streams by profile and Λ."""
    parties = Counter((net.profile_of(stream.user), stream.cached_by) for stream in transmission.streams)
    return tuple(Party(profile, count, cached_by) for (profile, cached_by), count in parties.items())


def _index(position: int) -> int:
    """A position as an int. Negative ones count from the end."""
    index = as_whole(position)
    if index is None:
        raise InvalidArgument("position", position, "use a whole number")
    return index
