"""The transmissions that the picture shows: all of a short delivery, or a sample of a long one."""

from functools import lru_cache
from itertools import pairwise

from ccengine import Schedule, Transmission
from ccengine.checkpoints import checkpoint
from ccengine.dashboard.compute.turns import in_turns

WHOLE_COLUMNS = 96
SAMPLED_COLUMNS, FEWEST_COLUMNS = 48, 16
SAMPLED_STREAMS = 1_500
"""Each stream takes time to find, so larger transmissions get fewer columns."""


def columns(delivery: Schedule, opened: int) -> dict[int, Transmission]:
    """By position, ascending. Each stands for a stretch of the delivery, and ``opened`` for its own."""
    shown = {}
    for stretch, position, sent in _sample(delivery):
        if opened != position and opened in stretch:
            shown[opened] = delivery[opened]
        else:
            shown[position] = sent
    return shown


@lru_cache(maxsize=16)
def _sample(delivery: Schedule) -> list[tuple[range, int, Transmission]]:
    return in_turns(_sampled, delivery)


def _sampled(delivery: Schedule) -> list[tuple[range, int, Transmission]]:
    if delivery.count <= WHOLE_COLUMNS:
        return [(range(position, position + 1), position, sent) for position, sent in enumerate(delivery)]
    wanted = min(max(int(SAMPLED_STREAMS / delivery.dof), FEWEST_COLUMNS), SAMPLED_COLUMNS)
    sample = []
    for first, end in pairwise((0, delivery.coded_count, delivery.count)):
        stretches = -(-wanted * (end - first) // delivery.count)
        for nth in range(stretches):
            start, stop = (first + (end - first) * edge // stretches for edge in (nth, nth + 1))
            # Schedules repeat themselves, so equal strides could meet the same users every time.
            position = start + (stop - start) * (nth * 618 % 1000) // 1000
            checkpoint()
            sample.append((range(start, stop), position, delivery[position]))
    return sample
