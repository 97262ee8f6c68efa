"""Finding a good transmission for what is still owed, subpacket by subpacket.

A *frame* promises ``floor[p]`` users of each profile and α + ``surplus`` seats in all. Every Λ whose
floors add up to the surplus is then usable, whoever takes the other seats, so those are filled greedily.
"""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from ccengine.analysis.optimal.pricing import Array
from ccengine.network import Network


class Kinds:
    """The kinds of subpacket, (profile, Λ), numbered profile by profile. Profiles count from 1."""

    def __init__(self, net: Network) -> None:
        self.net = net
        profiles = range(1, net.profiles + 1)
        self.names = [
            (profile, cached_by)
            for profile in profiles
            if net.profile_sizes[profile - 1]
            for cached_by in combinations([other for other in profiles if other != profile], net.t)
        ]
        self.number = {name: number for number, name in enumerate(self.names)}
        self.profile = np.array([profile - 1 for profile, _ in self.names])
        self.cached = np.zeros((len(self.names), net.profiles))
        np.put_along_axis(self.cached, np.array([cached_by for _, cached_by in self.names]) - 1, 1, axis=1)
        self.users = np.array(net.profile_sizes)[self.profile]
        self.seats = np.minimum(net.profile_sizes, net.alpha)


class Frames(NamedTuple):
    floor: Array
    surplus: Array


def draw_frames(kinds: Kinds, owed: Array, weights: Array, count: int, rng: np.random.Generator) -> Frames:
    """Up to ``count`` different frames, each built round some owed subpackets, and the unicast frame."""
    net, tries = kinds.net, 4 * count
    seats = np.minimum(kinds.seats, np.bincount(kinds.profile, owed, net.profiles)).astype(int)
    odds = np.cumsum(owed * weights)
    seeds = np.searchsorted(odds, rng.random((2, tries)) * odds[-1], side="right")
    level = 1 + rng.integers(seats.max(), size=(tries, 1))
    level = np.where(rng.random((tries, 1)) < 0.3, seats.max(), level)
    if net.t == 1:
        level = np.minimum(level, np.maximum(kinds.cached[seeds[0]] @ seats, 1).astype(int)[:, None])
    else:
        level = level - (rng.random((tries, net.profiles)) < rng.random((tries, 1)) * 2 - 1)
    floor = np.minimum(seats, level)
    surplus = (floor * kinds.cached[seeds[0]]).sum(axis=1).astype(int)
    # Profiles join in turn while they fit: Λ first, then its user's, then another subpacket's Λ, then any.
    turn = rng.random((tries, net.profiles)) - kinds.cached[seeds[1]] - 4 * kinds.cached[seeds[0]]
    turn[np.arange(tries), kinds.profile[seeds[0]]] = -2
    order = np.argsort(turn, axis=1)
    lined_up = np.take_along_axis(floor, order, axis=1)
    room = surplus + np.minimum(net.alpha, rng.integers(1, 2 * net.alpha + 1, size=tries))
    joins = lined_up.cumsum(axis=1) <= room[:, None]
    joins[:, : net.t + 1] = True
    np.put_along_axis(floor, order, lined_up * joins, axis=1)
    drawn = np.vstack([np.zeros(net.profiles + 1, dtype=int), np.column_stack([floor, surplus])])
    _, first = np.unique(drawn @ rng.integers(2**40, size=net.profiles + 1), return_index=True)
    drawn = drawn[np.sort(first)[: count + 1]]
    return Frames(drawn[:, :-1], drawn[:, -1])


def fill(kinds: Kinds, frames: Frames, owed: Array, prices: Array) -> Array:
    """[frame, kind]: the streams of each frame's dearest transmission, of those still ``owed``."""
    live = np.flatnonzero(owed)
    live = live[np.lexsort((-prices[live], kinds.profile[live]))]
    profile = kinds.profile[live]
    usable = kinds.cached[live] @ frames.floor.T >= frames.surplus
    offered = usable * np.minimum(owed[live], kinds.seats[profile])[:, None].astype(np.int32)
    ahead = offered.cumsum(axis=0, dtype=np.int32) - offered
    ahead -= ahead[np.searchsorted(profile, profile)]
    promised = np.minimum(np.maximum(frames.floor.T.astype(np.int32)[profile] - ahead, 0), offered)
    seated = np.minimum(np.maximum(kinds.seats.astype(np.int32)[profile, None] - ahead, 0), offered)
    dearest = np.argsort(-prices[live], kind="stable")
    queue = (seated - promised)[dearest]
    free = (kinds.net.alpha + frames.surplus - frames.floor.sum(axis=1)).astype(np.int32)
    promised[dearest] += np.maximum(np.minimum(free - queue.cumsum(axis=0, dtype=np.int32), 0) + queue, 0)
    streams = np.zeros((len(owed), len(free)), dtype=np.int32)
    streams[live] = promised
    return streams.T
