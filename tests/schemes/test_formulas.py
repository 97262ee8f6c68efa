"""The schemes against the formulas of their literature, and against literal loops."""

import pickle
from fractions import Fraction
from itertools import product
from math import comb, gcd

import pytest

from ccengine import InvalidArgument, LimitExceeded, Network, check, compare_schemes, scheme_schedule
from ccengine.schemes import nearest_network, standings
from ccengine.schemes.ring import Ring, RingSchedule


def rows(net):
    return {row.name: row for row in compare_schemes(net)}


@pytest.mark.parametrize(
    ("profiles", "alpha", "dof", "papers", "name", "others"),
    [
        (5, 6, 12, 30, "grouping", 5),
        (5, 12, 18, 90, "cyclic", 15),
        (5, 8, 14, 210, "dynamic", 70),
        (10, 9, 15, 2835, "cyclic", 50),
    ],
)
def test_others_reach_the_papers_dof_with_fewer_subpackets(profiles, alpha, dof, papers, name, others):
    found = rows(Network((30 // profiles,) * profiles, profiles // 5, alpha))
    assert (found["paper"].dof, found["paper"].subpacketization) == (dof, papers)
    assert (found[name].dof, found[name].subpacketization) == (dof, others)


def test_schemes_with_own_caches_meet_their_formulas_up_to_200_users():
    for K, (profiles, per_minifile), alpha in product(
        (7, 12, 60, 200), ((2, 1), (4, 1), (10, 3)), (1, 3, 10, 50)
    ):
        found = rows(Network((K,) + (0,) * (profiles - 1), per_minifile, alpha))
        t, remainder = divmod(K * per_minifile, profiles)
        expected = {}
        if not remainder and t + alpha <= K:
            expected["multi_server"] = comb(K, t) * comb(K - t - 1, alpha - 1)
            if K % alpha == t % alpha == 0:
                expected["grouping"] = comb(K // alpha, t // alpha)
            if t <= alpha:
                expected["cyclic"] = K * (t + alpha) // gcd(K, t, alpha) ** 2
        for name in ("multi_server", "grouping", "cyclic"):
            assert found[name].subpacketization == expected.get(name)
            assert found[name].dof == (t + alpha if name in expected else None)


@pytest.mark.parametrize(("sizes", "t", "alpha"), [((9, 8, 6, 5, 2), 1, 2), ((3, 70, 9, 40, 78), 2, 3)])
def test_shared_cache_takes_the_time_of_its_formula(sizes, t, alpha):
    P, row = len(sizes), rows(Network(sizes, t, alpha))["shared_cache"]
    assert row.subpacketization == alpha * comb(P, t)
    assert row.transmissions == sum(size * comb(P - r, t) for r, size in enumerate(sorted(sizes)[::-1], 1))


@pytest.mark.parametrize(
    "sizes", [(0, 0, 0, 4, 0, 0), (1, 0, 0, 0, 0, 5, 0), (0, 2, 0, 0, 0), (4, 1, 3, 2, 5)]
)
def test_every_ring_skips_exactly_its_empty_transmissions(sizes):
    for t, alpha, seats in product((1, 2), range(1, 10), range(1, 5)):
        if seats * t <= alpha <= seats * (len(sizes) - t):
            ring = Ring(sizes, t, alpha, seats)
            sent = RingSchedule(ring, Network(sizes, t, alpha))
            assert check(sent).ok
            assert all(each.streams for each in sent)
            assert ring.counts == (sent.subpacketization, sent.count)


def test_dynamic_on_the_uneven_row_of_table_2():
    # η̂ = 5: 100 coded transmissions, and 8 users without a seat who lack 52 subpackets each.
    assert rows(Network((9, 8, 6, 5, 2), 1, 8))["dynamic"].dof == Fraction(30 * 52, 100 + 52)


def test_counts_what_it_refuses_to_list():
    net = Network((500, 500), 1, 1)
    assert rows(net)["multi_server"].subpacketization == comb(1000, 500)
    with pytest.raises(LimitExceeded, match="300 different caches"):
        scheme_schedule("multi_server", net)


def test_another_placement_stands_for_its_users_cache_size_and_antennas():
    net = Network((6,) * 5, 1, 9)
    assert compare_schemes(scheme_schedule("cyclic", net).net) == compare_schemes(net)
    assert pickle.loads(pickle.dumps(compare_schemes(net))) == compare_schemes(net)


def test_ranks_by_dof_then_subpackets():
    ranked = standings(compare_schemes(Network((6,) * 5, 1, 12)))
    assert [each.name for each in ranked] == [
        "cyclic", "dynamic", "paper", "shared_cache_extended", "multi_server", "no_cc",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("name", "given", "nearest"),
    [
        ("shared_cache", Network((9, 8, 6, 5, 2), 1, 3), Network((9, 8, 6, 5, 2), 1, 2)),
        ("shared_cache_extended", Network((5, 4, 3), 1, 4), Network((4, 4, 4), 1, 4)),
        ("multi_server", Network((5, 4, 2), 1, 3, 8), Network((5, 4, 3), 1, 3, 8)),
        ("cyclic", Network((1, 1, 1, 1), 3, 2), Network((1, 1, 1, 1), 2, 2)),
    ],
)
def test_the_nearest_network_takes_one_change_where_one_will_do(name, given, nearest):
    assert nearest_network(name, given, 200, 64) == nearest


def test_names_the_schemes_when_given_another():
    with pytest.raises(InvalidArgument, match="'multi_server'"):
        scheme_schedule("Cyclic ", Network((1, 1), 1, 1))
    with pytest.raises(InvalidArgument, match="Network"):
        compare_schemes((1, 1))
