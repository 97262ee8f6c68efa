"""Finding a good transmission for what is still owed, subpacket by subpacket.

A *frame* promises ``floor[p]`` users of each profile and α + ``surplus`` seats in all. Every Λ whose
floors add up to the surplus is then usable, whoever takes the other seats, so those are filled greedily.
"""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from ccengine.analysis.optimal.pricing import Array
from ccengine.network import Network

_SHARE_AT_TOP_LEVEL = 0.3


class Kinds:
    """The kinds of subpacket, (profile, Λ), numbered profile by profile.

    Attributes:
        names: [kind], its profile and Λ, with profiles counted from 1.
        number: The kind of each name.
        profile: [kind], its profile, counted from 0 as in all arrays.
        cached: [kind, profile], 1 where the profile is in the kind's Λ.
        users: [kind], the size of its profile.
        seats: [profile], the most users of it in one transmission.
    """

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
    """[frame, profile]"""
    surplus: Array
    """[frame]"""


def draw_frames(kinds: Kinds, owed: Array, weights: Array, count: int, rng: np.random.Generator) -> Frames:
    """Up to ``count`` different frames, each built round some owed subpackets, and the unicast frame.

    Args:
        owed: [kind], the subpackets still to send.
        weights: [kind], how much to favour each as the one that a frame is built round.
    """
    profiles, tries = kinds.net.profiles, 4 * count
    owed_by_profile = np.bincount(kinds.profile, owed, profiles)
    seats = np.minimum(kinds.seats, owed_by_profile).astype(int)

    # Each try draws a main kind, whose Λ it makes usable, and a second whose Λ it invites.
    odds = np.cumsum(owed * weights)
    main, second = np.searchsorted(odds, rng.random((2, tries)) * odds[-1], side="right")

    floor = _draw_floors(kinds, seats, main, rng)
    surplus = (floor * kinds.cached[main]).sum(axis=1).astype(int)
    floor = floor * _draw_members(kinds, floor, surplus, main, second, rng)

    # Rows are told apart by a random linear hash, which is much quicker than sorting them.
    unicast = np.zeros(profiles + 1, dtype=int)
    drawn = np.vstack([unicast, np.column_stack([floor, surplus])])
    _, first_seen = np.unique(drawn @ rng.integers(2**40, size=profiles + 1), return_index=True)
    distinct = drawn[np.sort(first_seen)[: count + 1]]
    return Frames(floor=distinct[:, :-1], surplus=distinct[:, -1])


def fill(kinds: Kinds, frames: Frames, owed: Array, prices: Array) -> Array:
    """[frame, kind]: the streams of each frame's dearest transmission, of those still ``owed``.

    The arrays in here are [live kind, frame], with the kinds by profile, and within one the dearest first.
    """
    live = np.flatnonzero(owed)
    live = live[np.lexsort((-prices[live], kinds.profile[live]))]
    profile = kinds.profile[live]

    usable = kinds.cached[live] @ frames.floor.T >= frames.surplus
    offered = usable * np.minimum(owed[live], kinds.seats[profile])[:, None].astype(np.int32)

    # The streams that dearer kinds of the same profile offer.
    ahead = offered.cumsum(axis=0, dtype=np.int32) - offered
    ahead -= ahead[np.searchsorted(profile, profile)]

    # A profile's dearest streams take its promised seats, and the next wait for free ones.
    taken = _within(frames.floor.T.astype(np.int32)[profile] - ahead, offered)
    waiting = _within(kinds.seats.astype(np.int32)[profile, None] - ahead, offered) - taken

    # The free seats go to the dearest streams of any profile.
    free_seats = (kinds.net.alpha + frames.surplus - frames.floor.sum(axis=1)).astype(np.int32)
    dearest_first = np.argsort(-prices[live], kind="stable")
    queue = waiting[dearest_first]
    queue_ahead = queue.cumsum(axis=0, dtype=np.int32) - queue
    taken[dearest_first] += _within(free_seats - queue_ahead, queue)

    streams = np.zeros((len(owed), len(free_seats)), dtype=np.int32)
    streams[live] = taken
    return streams.T


def _draw_floors(kinds: Kinds, seats: Array, main: Array, rng: np.random.Generator) -> Array:
    """[try, profile]: about one level for all profiles of a try, as far as they have ``seats``."""
    tries = len(main)
    level = 1 + rng.integers(seats.max(), size=(tries, 1))
    level = np.where(rng.random((tries, 1)) < _SHARE_AT_TOP_LEVEL, seats.max(), level)

    if kinds.net.t == 1:
        # A floor above that of the one profile in Λ would gain nothing.
        seats_of_cacher = np.maximum(kinds.cached[main] @ seats, 1).astype(int)
        level = np.minimum(level, seats_of_cacher[:, None])
    else:
        # In half of the tries, a random share of the profiles stands one lower.
        lots = rng.random((tries, kinds.net.profiles))
        share_lowered = rng.random((tries, 1)) * 2 - 1
        level = level - (lots < share_lowered)

    floors: Array = np.minimum(seats, level)
    return floors


def _draw_members(
    kinds: Kinds, floor: Array, surplus: Array, main: Array, second: Array, rng: np.random.Generator
) -> Array:
    """[try, profile]: whether the profile keeps its floor. Profiles join in turn, while there is room."""
    net, tries = kinds.net, len(main)

    # Earliest first: the main Λ, the main kind's own profile, the second Λ, and then any.
    turn = rng.random((tries, net.profiles)) - kinds.cached[second] - 4 * kinds.cached[main]
    turn[np.arange(tries), kinds.profile[main]] = -2
    order = np.argsort(turn, axis=1)

    # Half of the tries may promise all α + surplus seats. The others leave some free.
    room = surplus + np.minimum(net.alpha, rng.integers(1, 2 * net.alpha + 1, size=tries))
    joins = np.take_along_axis(floor, order, axis=1).cumsum(axis=1) <= room[:, None]
    joins[:, : net.t + 1] = True

    members = np.empty_like(joins)
    np.put_along_axis(members, order, joins, axis=1)
    return members


def _within(room: Array, wanted: Array) -> Array:
    """As much of ``wanted`` as fits in ``room``, which may be negative."""
    fitting: Array = np.minimum(np.maximum(room, 0), wanted)
    return fitting
