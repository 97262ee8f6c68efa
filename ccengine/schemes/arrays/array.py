"""A placement delivery array, and the ways between it and a schedule."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from itertools import compress

import numpy as np

from ccengine.arguments import instance_of, whole_number
from ccengine.checkpoints import checkpoint
from ccengine.delivery.checker import refuse_faulty
from ccengine.delivery.schedule import Schedule, shape_of
from ccengine.delivery.transmission import Shape, Stream, Transmission
from ccengine.errors import LimitExceeded
from ccengine.network import PlacedNetwork
from ccengine.placement import CachedBy, ListedPlacement
from ccengine.schemes.arrays.sorting import Grid, Rows, SortedCells, rows_of, sorted_cells
from ccengine.schemes.arrays.text import MAX_CELLS
from ccengine.text import count


class DeliveryArray:
    """A row for each subpacket and a column for each user. A cell is cached, or has its transmission's number."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid

    def __repr__(self) -> str:
        return f"<DeliveryArray with (K, F, Z, S) = {self.parameters}>"

    @cached_property
    def rows(self) -> Rows:
        """The cells, with ``None`` for a star."""
        return rows_of(self.grid)

    @cached_property
    def sorted_cells(self) -> SortedCells:
        return sorted_cells(self.grid)

    @property
    def users(self) -> int:
        """K, the columns."""
        return int(self.grid.shape[1])

    @property
    def subpackets(self) -> int:
        """F, the rows."""
        return len(self.grid)

    @property
    def cached(self) -> int:
        """Z, the stars in each column."""
        return int((self.grid[:, 0] < 0).sum())

    @property
    def transmissions(self) -> int:
        """S, how many different numbers there are."""
        return len(self.sorted_cells.numbers)

    @property
    def parameters(self) -> tuple[int, int, int, int]:
        """(K, F, Z, S)."""
        return self.users, self.subpackets, self.cached, self.transmissions


class ArraySchedule(Schedule):
    """The schedule of a valid array. Each user has a cache of its own.

    Attributes:
        array: The cells, with the numbers as they were written.
        notes: How the text was understood, where there was a choice.
    """

    def __init__(self, array: DeliveryArray, alpha: int, antennas: int, notes: Sequence[str] = ()) -> None:
        users = range(1, array.users + 1)
        stars = (compress(users, row) for row in (array.grid < 0).tolist())
        self.net = PlacedNetwork([1] * array.users, ListedPlacement(array.users, stars), alpha, antennas)
        self.subpackets_per_minifile = 1
        self.count = self.coded_count = array.transmissions
        self.array = array
        self.notes = tuple(notes)

    def starting_at(self, position: int) -> Iterator[Transmission]:
        subpackets, cells = self._subpackets, self.array.sorted_cells
        for nth in range(position, self.count):
            yield Transmission(tuple([Stream(column + 1, *subpackets[row]) for row, column in cells.of(nth)]))

    def count_for(self, user: int) -> int:
        whole_number("user", user, 1, self.net.users)
        return self.net.missing_minifiles

    def position_for(self, user: int, nth: int) -> int:
        column = self.array.grid[:, whole_number("user", user, 1, self.net.users) - 1]
        numbers = np.sort(column[column >= 0])
        number = numbers[whole_number("nth", nth, 0, len(numbers) - 1)]
        return int(np.searchsorted(self.array.sorted_cells.numbers, number))

    def coded_shapes(self) -> Iterator[tuple[Shape, int]]:
        return ((shape_of(self.net, sent), 1) for sent in self)

    def unicast_loads(self) -> dict[int, int]:
        return {}

    @property
    def most_served(self) -> int:
        """The users of the largest transmission."""
        return int(np.diff(self.array.sorted_cells.starts).max())

    @cached_property
    def _subpackets(self) -> list[tuple[CachedBy, int]]:
        return [self.net.placement.subpacket_at(row, 1) for row in range(self.array.subpackets)]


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

    if isinstance(schedule, ArraySchedule):
        grid = schedule.array.grid
        positions = np.searchsorted(schedule.array.sorted_cells.numbers, grid) + 1
        return DeliveryArray(np.where(grid < 0, -1, positions))

    refuse_faulty("schedule", schedule)
    row_of = cache(lambda cached_by, index: net.placement.subpacket_place(cached_by, index, per_minifile))
    grid = np.full((schedule.subpacketization, net.users), -1, np.int64)
    for number, sent in enumerate(schedule, 1):
        checkpoint()
        for stream in sent.streams:
            grid[row_of(stream.cached_by, stream.index), stream.user - 1] = number
    return DeliveryArray(grid)
