"""From streams by kind to streams for named users."""

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from ccengine.analysis.optimal.frames import Kinds
from ccengine.analysis.optimal.pricing import Array
from ccengine.delivery.transmission import Stream, Transmission


def deal(kinds: Kinds, packing: Sequence[Array]) -> list[Transmission]:
    """Give each user every kind equally often, and at most one stream in each transmission.

    The streams of a kind are cut into rounds of one for each user. Joining each transmission to the
    rounds of its streams makes a bipartite graph for each profile, and its users colour the edges.
    """
    net = kinds.net
    dealt = [0] * len(kinds.names)
    edges: defaultdict[int, list[tuple[int, tuple[int, int]]]] = defaultdict(list)
    for position, streams in enumerate(packing):
        for kind in np.repeat(np.arange(len(streams)), streams).tolist():
            profile = kinds.names[kind][0]
            edges[profile].append((position, (kind, dealt[kind] // net.profile_sizes[profile - 1])))
            dealt[kind] += 1

    seated: list[list[tuple[int, int]]] = [[] for _ in packing]
    for profile, joined in edges.items():
        users = net.users_of(profile)
        for position, colour, (kind, _) in _coloured(joined, len(users)):
            seated[position].append((users[colour], kind))

    sent: Counter[tuple[int, int]] = Counter()
    transmissions = []
    for seats in sorted(seated, key=lambda seats: _is_unicast(kinds, seats)):
        sent.update(seats)
        named = tuple(Stream(user, kinds.names[kind][1], sent[user, kind]) for user, kind in sorted(seats))
        transmissions.append(Transmission(named, "unicast" if _is_unicast(kinds, seats) else "coded"))
    return transmissions


def _is_unicast(kinds: Kinds, seats: Sequence[tuple[int, int]]) -> bool:
    """No served user has any of the streams in its cache."""
    names = [kinds.names[kind] for _, kind in seats]
    return {profile for profile, _ in names}.isdisjoint(p for _, cached_by in names for p in cached_by)


def _coloured(
    edges: Sequence[tuple[int, tuple[int, int]]], colours: int
) -> list[tuple[int, int, tuple[int, int]]]:
    """König's edge colouring, as (left end, colour, right end). No end has more edges than ``colours``."""
    rights = list(dict.fromkeys(right for _, right in edges))
    node_of = {right: ~number for number, right in enumerate(rights)}
    across: defaultdict[int, dict[int, int]] = defaultdict(dict)
    for left, end in edges:
        right = node_of[end]
        at_left, at_right = across[left], across[right]
        colour = next((c for c in range(colours) if c not in at_left and c not in at_right), None)
        if colour is None:
            colour = next(c for c in range(colours) if c not in at_left)
            other = next(c for c in range(colours) if c not in at_right)
            _swap_along_path(across, right, colour, other)
        at_left[colour], at_right[colour] = right, left
    return [
        (left, c, rights[~right]) for left, ends in across.items() if left >= 0 for c, right in ends.items()
    ]


def _swap_along_path(across: dict[int, dict[int, int]], start: int, first: int, second: int) -> None:
    node: int | None = start
    while node is not None:
        ends = across[node]
        ahead, behind = ends.pop(first, None), ends.pop(second, None)
        if ahead is not None:
            ends[second] = ahead
        if behind is not None:
            ends[first] = behind
        node, first, second = ahead, second, first
