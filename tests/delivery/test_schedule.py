from collections import Counter
from math import comb

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import Design, LimitExceeded, Network, analyze, check, hears, schedule
from ccengine.delivery.schedule import shape_of
from ccengine.delivery.unicast import GreedyUnicast
from tests.delivery.literal import literal_delivery, literal_greedy
from tests.strategies import networks, networks_with_designs


def triples(transmission):
    return {(s.user, s.cached_by, s.index) for s in transmission.streams}


@settings(max_examples=300)
@given(networks_with_designs())
def test_equals_the_paper_written_out(case):
    net, design = case
    coded, owed = literal_delivery(net, design)
    delivery = schedule(net, design)
    sent = list(delivery)
    assert [(x.label, x.part, triples(x)) for x in sent[: delivery.coded_count]] == coded
    unicast = sent[delivery.coded_count :]
    assert [list(x.users) for x in unicast] == literal_greedy({u: len(o) for u, o in owed.items()}, net.alpha)
    assert set().union(*map(triples, unicast)) == {(u, *piece) for u in owed for piece in owed[u]}
    assert delivery.unicast_loads() == Counter(len(x.streams) for x in unicast)

    result = analyze(net, design)
    assert (result.coded_transmissions, result.unicast_transmissions) == (len(coded), len(unicast))
    assert result.dof * len(sent) == sum(len(x.streams) for x in sent)
    assert result.coded_subpackets == sum(len(streams) for *_, streams in coded)
    assert check(delivery).ok


@settings(max_examples=120)
@given(networks_with_designs(), st.data())
def test_any_position_and_any_user_open_alone(case, data):
    delivery = schedule(*case)
    sent = list(delivery)
    start = data.draw(st.integers(0, len(sent)))
    assert delivery.page(start, 7) == delivery[start : start + 7] == sent[start : start + 7]
    assert delivery[-1] == sent[-1]
    user = data.draw(st.integers(1, delivery.net.users))
    positions = [delivery.position_for(user, nth) for nth in range(delivery.count_for(user))]
    assert positions == [at for at, x in enumerate(sent) if user in x.users]


@settings(max_examples=120)
@given(networks_with_designs())
def test_kinds_add_up_to_the_coded_step(case):
    def pattern(shape):
        return tuple((a.heads, tuple(a.profile in b.cached_by for b in shape)) for a in shape)

    delivery = schedule(*case)
    counted = Counter()
    for shape, count in delivery.coded_shapes():
        counted[pattern(shape)] += count
    shapes = [shape_of(delivery.net, x) for x in delivery.page(0, delivery.coded_count)]
    assert counted == Counter(map(pattern, shapes))
    assert all(delivery.shape_at(at) == shapes[at] for at in range(0, len(shapes), 7))


@settings(max_examples=300)
@given(st.lists(st.integers(0, 9), min_size=1, max_size=8), st.integers(1, 6))
def test_greedy_unicast_can_start_anywhere(amounts, alpha):
    owed = dict(enumerate(amounts, 1))
    steps, greedy = literal_greedy(owed, alpha), GreedyUnicast(owed, alpha)
    assert greedy.count == len(steps)
    assert greedy.loads() == Counter(map(len, steps))
    for at, served in enumerate(steps):
        expected = [(user, sum(user in earlier for earlier in steps[:at])) for user in served]
        assert next(greedy.starting_at(at)) == expected
        assert all(greedy.position_for(user, nth) == at for user, nth in expected)


@given(networks())
def test_no_cc_serves_min_alpha_k_users_who_all_hear_each_other(net):
    delivery = schedule(net, None)
    assert {len(x.streams) for x in delivery} == {min(net.alpha, net.users)}
    assert all(map(all, hears(net, delivery[0])))
    assert check(delivery).ok


def test_fig9_opens_anywhere_among_572_million():
    delivery = schedule(Network((2,) * 25, t=2, alpha=20, antennas=50), Design(eta_hat=2, q=12))
    assert delivery.count == 2 * comb(25, 12) * comb(11, 2) == 572_033_000
    last = delivery[-1]
    assert (last.label, last.part, last.users) == ((14, 2, 1), 55, tuple(range(27, 51)))
    assert {stream.index for stream in last.streams} == {2 * comb(22, 9)}
    assert check(delivery, start=300_000_000, limit=100).decodable


@pytest.mark.parametrize("efficient", [False, True])
def test_counts_past_2_to_the_63(efficient):
    net = Network([4] * 8 + [3] * 4 + [1] * 12 + [0] * 6, t=12, alpha=35)
    delivery = schedule(net, Design(4, 21, efficient_multicast=efficient))
    assert delivery.coded_count > 2**53
    for start in (0, delivery.coded_count // 3, delivery.coded_count - 2, delivery.count - 3):
        assert check(delivery, start, limit=3).problems == ()
    nth = delivery.count_for(50) - 1
    assert 50 in delivery[delivery.position_for(50, nth)].users
    huge = schedule(Network((7,) * 30, t=14, alpha=62), Design(7, 23, efficient_multicast=efficient))
    assert huge.count > 2**63
    assert huge[-1].streams[-1].index == huge.subpackets_per_minifile
    with pytest.raises(LimitExceeded, match="before the SIC-free split"):
        huge.unsplit(0)
