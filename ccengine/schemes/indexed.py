"""A lazy schedule from one formula: the transmission at a position."""

from abc import abstractmethod
from collections.abc import Iterator
from itertools import islice

from ccengine.delivery.lazy import LazySchedule
from ccengine.delivery.transmission import Shape, Transmission


class IndexedSchedule(LazySchedule):
    """The coded transmissions that ``coded`` gives, then unicast for whatever the workload leaves owed."""

    @abstractmethod
    def coded(self, position: int) -> Transmission:
        """The coded transmission at a position from 0."""

    def starting_at(self, position: int) -> Iterator[Transmission]:
        yield from map(self.coded, range(position, self.coded_count))
        yield from super().starting_at(position)

    def coded_shapes(self) -> Iterator[tuple[Shape, int]]:
        return ((self.shape_at(position), 1) for position in range(self.coded_count))

    def _coded_position_for(self, user: int, nth: int) -> int:
        """A scan. Override it where schedules grow long."""
        serving = (at for at in range(self.coded_count) if user in self.coded(at).users)
        return next(islice(serving, nth, None))
