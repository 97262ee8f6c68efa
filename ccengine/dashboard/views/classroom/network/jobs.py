"""Send the class its pictures, with coded caching and with no-CC. A worker runs this, once for everyone."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import NamedTuple

import numpy as np

from ccengine import Delivery, Schedule, Stream, Transmission, deliver, roles, schedule
from ccengine.dashboard.parts.pictures.drawn import drawn_picture, png_data_url
from ccengine.dashboard.parts.pictures.tiles import Tiling
from ccengine.dashboard.views.classroom.network.cast import Cast
from ccengine.delivery import Role

_SHARP_SIDE, _QUICK_SIDE = 192, 96
_SHARP_UP_TO_USERS = 40


class Heard(NamedTuple):
    """One stream, as it is to one user."""

    role: Role
    user: int
    """Whom it is for, from 0."""
    subpacket: int
    """Its place in the picture, from 0 in reading order."""


class Turn(NamedTuple):
    """A transmission that serves a user."""

    number: int
    """From 1."""
    streams: tuple[Heard, ...]


class Reception(NamedTuple):
    """What one user got."""

    subpackets: tuple[str, ...]
    """Images of the bytes that its receiver rebuilt."""
    arrivals: tuple[int, ...]
    """The number of the transmission that brought each; 0 for a cached one."""
    turns: tuple[Turn, ...]
    intact: bool


@dataclass(frozen=True)
class Lane:
    receptions: tuple[Reception, ...]
    """In the order of the cast."""
    loads: tuple[int, ...]
    """The users served by each transmission."""
    coded_transmissions: int

    @property
    def transmissions(self) -> int:
        return len(self.loads)


@dataclass(frozen=True)
class Broadcast:
    """Both lanes cut a picture alike, so that every transmission lasts equally long."""

    cast: Cast
    coded: Lane
    no_cc: Lane

    @property
    def speed_up(self) -> Fraction:
        return Fraction(self.no_cc.transmissions, self.coded.transmissions)


def broadcast(cast: Cast) -> Broadcast:
    net, subpackets = cast.analysis.net, cast.analysis.subpacketization
    side = _SHARP_SIDE if net.users <= _SHARP_UP_TO_USERS else _QUICK_SIDE
    tiling = Tiling(side, subpackets, net.minifiles)
    files = [tiling.file(drawn_picture(user.picture, side)) for user in cast.users]

    @cache
    def images(file: bytes) -> tuple[str, ...]:
        picture = tiling.picture(file)
        return tuple(png_data_url(picture[y : y + high, x : x + wide]) for x, y, wide, high in tiling.tiles)

    def lane(planned: Schedule) -> Lane:
        laps = subpackets // planned.subpacketization
        delivery, coded = deliver(net, planned, files, laps=laps), planned.coded_count * laps
        receptions = tuple(
            Reception(images(file), tuple((arrivals + 1).tolist()), tuple(turns), not errors)
            for file, arrivals, turns, errors in zip(
                delivery.received,
                delivery.arrivals,
                _turns(cast, delivery, coded),
                delivery.bit_errors,
                strict=True,
            )
        )
        return Lane(receptions, tuple(np.bincount(delivery.arrivals[delivery.arrivals >= 0]).tolist()), coded)

    return Broadcast(cast, lane(schedule(net, cast.analysis.design)), lane(schedule(net, None)))


def _turns(cast: Cast, delivery: Delivery, coded_transmissions: int) -> list[list[Turn]]:
    """Each user's turns, read from what was really sent."""
    net = cast.analysis.net
    per_minifile = cast.analysis.subpacketization // net.minifiles
    turns: list[list[Turn]] = [[] for _ in cast.users]
    for position in range(delivery.transmissions):
        carried = np.argwhere(delivery.arrivals == position).tolist()
        streams = tuple(
            Stream(user + 1, *net.placement.subpacket_at(place, per_minifile)) for user, place in carried
        )
        sent = Transmission(streams, "coded" if position < coded_transmissions else "unicast")
        for (user, _), row in zip(carried, roles(net, sent), strict=True):
            heard = tuple(Heard(role, *stream) for role, stream in zip(row, carried, strict=True))
            turns[user].append(Turn(position + 1, heard))
    return turns
