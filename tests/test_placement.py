import pickle
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import pytest

from ccengine import (
    Design,
    InvalidArgument,
    ListedSchedule,
    Network,
    Stream,
    Transmission,
    cached_minifiles,
    check,
    deliver,
    missing_minifiles,
    schedule,
    symmetric_rate,
)
from ccengine.network import PlacedNetwork
from ccengine.placement import ListedPlacement, SubsetPlacement

# A repeated row, rows of different sizes, a row that nobody caches and one that everybody does.
ODD = ["* 1 *", "1 * 2", "* 2 *", "3 * 4", "5 6 7", "* * *"]


def from_array(lines, alpha=1):
    cells = [line.split() for line in lines]
    stars = [[user for user, cell in enumerate(row, 1) if cell == "*"] for row in cells]
    net = PlacedNetwork([1] * len(cells[0]), ListedPlacement(len(cells[0]), stars), alpha)
    streams = {}
    for place, row in enumerate(cells):
        for user, cell in enumerate(row, 1):
            if cell != "*":
                streams.setdefault(cell, []).append(Stream(user, *net.placement.subpacket_at(place, 1)))
    return ListedSchedule(net, [Transmission(tuple(some)) for some in streams.values()], 1)


@pytest.mark.parametrize(("profiles", "t"), [(2, 1), (5, 2), (6, 3), (7, 6)])
def test_the_papers_placement_finds_each_minifile_where_itertools_lists_it(profiles, t):
    placement = SubsetPlacement(profiles, t)
    for place, cached_by in enumerate(combinations(range(1, profiles + 1), t)):
        assert placement.subpacket_at(3 * place + 2, 3) == (cached_by, 3)
        assert placement.subpacket_place(cached_by[::-1], 3, 3) == 3 * place + 2


@pytest.mark.parametrize("coded", [True, False])
def test_an_irregular_array_is_checked_rated_and_delivered(coded):
    listed = from_array(ODD)
    net = listed.net
    sent = listed if coded else schedule(net, None)
    assert (net.gamma, sent.subpacketization) == (Fraction(1, 2), 6)
    assert sent.dof == (Fraction(9, 7) if coded else 1)
    assert check(sent).ok
    files = [bytes(range(user, user + 50)) for user in range(3)]
    assert deliver(net, sent, files).received == tuple(files)
    assert symmetric_rate(net, sent, 20, precision=0.1).rate > 0
    assert check(pickle.loads(pickle.dumps(sent))).ok


def test_an_array_without_stars_is_unicast():
    sent = from_array(["1 1", "2 2"], alpha=2)
    assert (sent.net.gamma, sent.dof, check(sent).ok) == (0, 2, True)
    assert deliver(sent.net, sent, [b"left", b"right"]).received == (b"left", b"right")


def test_the_checker_tells_repeated_rows_apart():
    good = from_array(ODD)
    twice = [Transmission(tuple(replace(stream, index=1) for stream in sent.streams)) for sent in good]
    assert "a second time" in check(ListedSchedule(good.net, twice, 1)).problems[0]
    assert not check(from_array(["* 1", "2 *", "3 3"])).decodable


def test_lists_what_a_profile_caches_and_lacks():
    net = from_array(ODD).net
    assert list(cached_minifiles(net, 2)) == [(2,), (2,), (1, 2, 3)]
    assert list(missing_minifiles(net, 2)) == [(1, 3), (1, 3), ()]
    assert replace(net, antennas=4).placement == net.placement


def test_refuses_unequal_caches_and_the_papers_designs():
    with pytest.raises(InvalidArgument, match="profile 1 caches 2 and profile 2 caches 1"):
        ListedPlacement(2, [(1,), (1, 2)])
    sent = from_array(ODD)
    with pytest.raises(InvalidArgument, match="the paper's placement"):
        schedule(sent.net, Design(1, 2))
    with pytest.raises(InvalidArgument, match=r"pass its \.net"):
        symmetric_rate(Network((1, 1, 1), t=2, alpha=1), sent, 10)
