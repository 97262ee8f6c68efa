"""A schedule as arrays, so that transmissions with equally many streams can be sent in one bundle."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ccengine.delivery.schedule import Schedule
from ccengine.radio.channels import Indices
from ccengine.radio.link.framing import Framing


@dataclass(frozen=True, eq=False)
class Bundle:
    """b transmissions of one step, with n streams each. Stream j carries ``pieces[:, j]`` to ``users[:, j]``.

    Attributes:
        positions: (b). Their places in the delivery.
        users: (b, n).
        pieces: (b, n).
    """

    positions: Indices
    users: Indices
    pieces: Indices
    coded: bool

    def split(self, size: int) -> Iterator["Bundle"]:
        for start in range(0, len(self.positions), size):
            part = slice(start, start + size)
            yield Bundle(self.positions[part], self.users[part], self.pieces[part], self.coded)

    def hears(self, framing: Framing) -> NDArray[np.bool_]:
        """(b, n, n): whether the user of stream k is left with stream j after using its cache."""
        if not self.coded:
            return np.ones((*self.users.shape, self.users.shape[1]), bool)
        return ~framing.caches[framing.profile_of[self.users][:, :, None], self.pieces[:, None, :]]


def timetable(schedule: Schedule, framing: Framing, laps: int) -> list[Bundle]:
    """Every transmission. Each step is run ``laps`` times, each time with the next part of its subpackets."""
    per_minifile, place_of = schedule.subpackets_per_minifile, framing.net.placement.subpacket_place
    rows: defaultdict[tuple[bool, int], list[list[int]]] = defaultdict(list)
    for position, sent in enumerate(schedule):
        users = [stream.user - 1 for stream in sent.streams]
        subpackets = [place_of(stream.cached_by, stream.index, per_minifile) for stream in sent.streams]
        if users:
            rows[sent.step == "coded", len(users)].append([position, *users, *subpackets])

    bundles = []
    lap = np.arange(laps)[:, None]
    for (coded, n), listed in rows.items():
        table = np.array(listed, np.intp)
        first = 0 if coded else schedule.coded_count
        lap_length = schedule.coded_count if coded else schedule.count - first
        positions = first * laps + lap * lap_length + (table[:, 0] - first)
        pieces = table[:, n + 1 :] * laps + lap[:, :, None]
        served = np.tile(table[:, 1 : n + 1], (laps, 1))
        uses_caches = coded and framing.net.gamma > 0
        bundles.append(Bundle(positions.ravel(), served, pieces.reshape(-1, n), uses_caches))
    return bundles
