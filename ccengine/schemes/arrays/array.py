"""A placement delivery array, and the ways between it and a schedule."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ccengine.arguments import instance_of
from ccengine.checkpoints import checkpoint
from ccengine.delivery.checker import refuse_faulty
from ccengine.delivery.schedule import ListedSchedule, Schedule
from ccengine.delivery.transmission import Stream, Transmission
from ccengine.errors import LimitExceeded
from ccengine.network import PlacedNetwork
from ccengine.placement import ListedPlacement
from ccengine.schemes.arrays.text import MAX_CELLS
from ccengine.text import count


@dataclass(frozen=True)
class DeliveryArray:
    """A row for each subpacket and a column for each user: ``None`` if cached, else the transmission's number."""

    rows: tuple[tuple[int | None, ...], ...] = field(repr=False)

    @property
    def users(self) -> int:
        """K, the columns."""
        return len(self.rows[0])

    @property
    def subpackets(self) -> int:
        """F, the rows."""
        return len(self.rows)

    @cached_property
    def cached(self) -> int:
        """Z, the stars in each column."""
        return sum(row[0] is None for row in self.rows)

    @cached_property
    def numbers(self) -> tuple[int, ...]:
        """The different numbers, in rising order."""
        return tuple(sorted({number for row in self.rows for number in row if number is not None}))

    @property
    def transmissions(self) -> int:
        """S, how many different numbers there are."""
        return len(self.numbers)

    @property
    def parameters(self) -> tuple[int, int, int, int]:
        """(K, F, Z, S)."""
        return self.users, self.subpackets, self.cached, self.transmissions


class ArraySchedule(ListedSchedule):
    """The schedule of a valid array. Each user has a cache of its own.

    Attributes:
        array: The cells, with the numbers as they were written.
        notes: How the text was understood, where there was a choice.
    """

    def __init__(self, array: DeliveryArray, alpha: int, antennas: int, notes: Sequence[str] = ()) -> None:
        stars = ([user for user, cell in enumerate(row, 1) if cell is None] for row in array.rows)
        placement = ListedPlacement(array.users, stars)
        net = PlacedNetwork([1] * array.users, placement, alpha, antennas)

        subpackets = [placement.subpacket_at(place, 1) for place in range(array.subpackets)]
        streams: dict[int, list[Stream]] = {number: [] for number in array.numbers}
        for user, column in enumerate(zip(*array.rows, strict=True), 1):
            for number, (cached_by, index) in zip(column, subpackets, strict=True):
                if number is not None:
                    streams[number].append(Stream(user, cached_by, index))
        super().__init__(net, [Transmission(tuple(sent)) for sent in streams.values()], 1)
        self.array = array
        self.notes = tuple(notes)


def array_of(schedule: Schedule) -> DeliveryArray:
    """Any schedule as an array, with its transmissions numbered from 1.

    Args:
        schedule: A complete and decodable schedule.

    Returns:
        The array. Users of one profile have their stars in the same rows.

    Raises:
        InvalidArgument: The schedule is incomplete or cannot be decoded.
        LimitExceeded: The array would have more than 1,000,000 cells.

    >>> from ccengine import Design, Network, schedule
    >>> array_of(schedule(Network((1, 1), t=1, alpha=1), Design(eta_hat=1, q=2))).rows
    ((None, 1), (1, None))
    """
    instance_of("schedule", schedule, Schedule)
    net, per_minifile = schedule.net, schedule.subpackets_per_minifile
    if net.users * schedule.subpacketization > MAX_CELLS:
        size = f"{count(schedule.subpacketization)} subpackets × {count(net.users)} users"
        mend = f"the limit is {MAX_CELLS:,} cells, and this has {size}; use fewer users or another scheme"
        raise LimitExceeded("schedule", schedule, mend)

    rows: list[list[int | None]] = [[None] * net.users for _ in range(schedule.subpacketization)]
    if isinstance(schedule, ArraySchedule):
        positions = {number: position for position, number in enumerate(schedule.array.numbers, 1)}
        rows = [[None if cell is None else positions[cell] for cell in row] for row in schedule.array.rows]
    else:
        refuse_faulty("schedule", schedule)
        for number, sent in enumerate(schedule, 1):
            checkpoint()
            for stream in sent.streams:
                place = net.placement.subpacket_place(stream.cached_by, stream.index, per_minifile)
                rows[place][stream.user - 1] = number
    return DeliveryArray(tuple(map(tuple, rows)))
