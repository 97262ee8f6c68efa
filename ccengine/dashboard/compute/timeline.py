"""A schedule laid out in time, for drawing. Time counts in files: sending one whole file takes 1."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ccengine import Schedule
from ccengine.checkpoints import checkpoint
from ccengine.dashboard.compute.turns import in_turns

MAX_SLOTS, SAMPLED_SLOTS = 240, 80


class Stretch(NamedTuple):
    """The transmission at ``position``, standing for those from time ``start`` to ``end``."""

    position: int
    start: float
    end: float
    users: tuple[int, ...]


@dataclass(frozen=True)
class Timeline:
    schedule: Schedule
    slots: tuple[Stretch, ...]

    @property
    def sampled(self) -> bool:
        return len(self.slots) < self.schedule.count

    @property
    def end(self) -> float:
        return self.time_of(self.schedule.count)

    def time_of(self, position: int) -> float:
        return position / self.schedule.subpacketization


@lru_cache(maxsize=16)
def timeline(schedule: Schedule) -> Timeline:
    """Every transmission; or, of a long schedule, one from each of some equal stretches of each step."""
    return in_turns(_laid_out, schedule)


def _laid_out(schedule: Schedule) -> Timeline:
    slots, unit = [], schedule.subpacketization
    for first, last in pairwise((0, schedule.coded_count, schedule.count)):
        length = pieces = last - first
        if schedule.count > MAX_SLOTS:
            pieces = min(length, -(-SAMPLED_SLOTS * length // schedule.count))
        for piece in range(pieces):
            start, end = (first + length * edge // pieces for edge in (piece, piece + 1))
            # Schedules repeat themselves, so equal strides could meet the same users every time.
            position = start + (end - start) * (piece * 618 % 1000) // 1000
            checkpoint()
            users = tuple(sorted(schedule[position].users))
            slots.append(Stretch(position, start / unit, end / unit, users))
    return Timeline(schedule, tuple(slots))
