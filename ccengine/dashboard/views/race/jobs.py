"""Send the pictures down both lanes."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ccengine import ChannelModel, Delivery, Design, deliver, schedule
from ccengine.dashboard.parts.pictures.drawn import Pixels, drawn_picture
from ccengine.dashboard.parts.pictures.tiles import Tiling
from ccengine.dashboard.parts.pictures.uploads import resized
from ccengine.dashboard.views.race.course import Course
from ccengine.radio import Indices


class Conditions(NamedTuple):
    snr_db: float | None = None
    cancellation: bool = True
    seed: int = 0
    channel: ChannelModel | None = None


@dataclass(frozen=True, eq=False)
class Lane:
    tiling: Tiling
    delivery: Delivery
    coded_transmissions: int

    @property
    def loads(self) -> Indices:
        """The users served by each transmission."""
        arrivals = self.delivery.arrivals
        return np.bincount(arrivals[arrivals >= 0])

    @property
    def pieces(self) -> int:
        return len(self.tiling.tiles)

    def picture(self, user: int) -> Pixels:
        return self.tiling.picture(self.delivery.received[user - 1])


@dataclass(frozen=True, eq=False)
class Race:
    course: Course
    conditions: Conditions
    coded: Lane
    plain: Lane

    @property
    def speed_up(self) -> Fraction:
        return self.plain.delivery.duration / self.coded.delivery.duration

    @property
    def garbled(self) -> bool:
        """Streams that were not subtracted did clearly more harm than the noise."""
        delivery = self.coded.delivery
        return (
            not self.conditions.cancellation
            and delivery.bit_error_rate > 1.1 * delivery.theory_bit_error_rate + 0.001
        )


def run_race(course: Course, conditions: Conditions, own: Sequence[Pixels] = ()) -> Race:
    """The first users ask for the visitor's ``own`` pictures, and the others for drawn ones."""
    net, side = course.net, course.side
    snr_db, cancellation, seed, channel = conditions
    pictures = [resized(picture, side) for picture in own[: net.users]]
    pictures += [drawn_picture(user, side) for user in range(len(pictures) + 1, net.users + 1)]

    def lane(design: Design | None, laps: int) -> Lane:
        planned = schedule(net, design)
        tiling = Tiling(side, planned.subpacketization * laps, net.minifiles)
        files = [tiling.file(picture) for picture in pictures]
        delivery = deliver(
            net, planned, files, snr_db, seed, cancellation=cancellation, laps=laps, channel=channel
        )
        return Lane(tiling, delivery, planned.coded_count * laps)

    return Race(course, conditions, lane(course.design, course.coded_laps), lane(None, course.plain_laps))
