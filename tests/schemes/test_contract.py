"""What every scheme must do. A new line in the registry is tested here without more ado."""

import pickle
from collections import Counter
from fractions import Fraction
from itertools import product
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import (
    SCHEMES,
    ListedSchedule,
    Network,
    NotApplicable,
    check,
    compare_schemes,
    deliver,
    scheme_schedule,
    symmetric_rate,
)
from ccengine.schemes import nearest_network

SMALL = [
    Network((2, 2, 2, 2), 1, 2, antennas=3),
    Network((2, 2, 2, 2), 1, 4, antennas=5),
    Network((1, 1, 1, 1, 1, 1, 1), 2, 3, antennas=4),
    Network((3, 1, 2), 1, 3, antennas=4),
    Network((3, 4, 2), 2, 2, antennas=3),
    Network((0, 5, 0, 0, 0, 2), 1, 5, antennas=6),
    Network((4, 0, 1, 3, 2), 2, 7, antennas=8),
    Network((1, 1), 1, 1, antennas=2),
]
LARGE = [
    Network((20,) * 10, 1, 20),
    Network((8,) * 25, 5, 64),
    Network((5,) * 40, 4, 5),
    Network((5,) * 40, 2, 11),
]


def row_of(name, net):
    return next(row for row in compare_schemes(net) if row.name == name)


def schedules(name, nets):
    found = [(net, scheme_schedule(name, net)) for net in nets if row_of(name, net).why_not is None]
    assert found, f"add a network on which {name} applies"
    return found


def assert_counted(name, net, sent):
    listed = ListedSchedule(sent.net, sent, sent.subpackets_per_minifile)
    row = row_of(name, net)
    assert check(listed).ok
    assert all(each.streams for each in listed)
    assert (listed.dof, listed.subpacketization, listed.count) == (
        row.dof,
        row.subpacketization,
        row.transmissions,
    )
    assert (sent.dof, sent.count, sent.coded_count) == (listed.dof, listed.count, listed.coded_count)
    for user in {1, (net.users + 1) // 2, net.users}:
        positions = [at for at, each in enumerate(listed) if user in each.users]
        assert sent.count_for(user) == len(positions)
        for nth in {0, len(positions) // 2, len(positions) - 1}:
            assert sent.position_for(user, nth) == positions[nth]
            assert sent[positions[nth]] == listed[positions[nth]]


@pytest.mark.parametrize("name", SCHEMES)
def test_is_decodable_complete_and_as_counted(name):
    for net, sent in schedules(name, SMALL):
        assert_counted(name, net, sent)
        same = ("users", "gamma", "alpha", "antennas")
        assert [getattr(sent.net, each) for each in same] == [getattr(net, each) for each in same]
        assert list(pickle.loads(pickle.dumps(sent))) == list(sent)

        loads = Counter(sent.unicast_loads())
        for shape, count in sent.coded_shapes():
            loads[sum(party.user_count for party in shape)] += count
        assert loads == Counter(len(each.users) for each in sent)


@pytest.mark.parametrize("name", SCHEMES)
def test_delivers_real_bytes(name):
    for net, sent in schedules(name, SMALL)[:4]:
        files = tuple(Random(user).randbytes(200 + 7 * user) for user in range(net.users))
        assert deliver(sent.net, sent, files).received == files


@pytest.mark.parametrize("name", SCHEMES)
def test_its_rate_grows_as_its_dof_says(name):
    net, sent = schedules(name, SMALL)[0]
    low, high = symmetric_rate(sent.net, sent, [70, 100], precision=0.02).rate
    bits_in_30_db = 9.966
    assert high - low == pytest.approx(bits_in_30_db * sent.dof / (net.users * (1 - net.gamma)), rel=0.03)


@pytest.mark.parametrize("name", SCHEMES)
def test_opens_anywhere_with_200_users(name):
    net, sent = schedules(name, LARGE)[0]
    assert sent.count == row_of(name, net).transmissions
    assert check(sent, sent.count // 2, limit=2).problems == ()
    assert 200 in sent[sent.position_for(200, sent.count_for(200) - 1)].users
    assert symmetric_rate(sent.net, sent, 20, precision=0.5, effort=0.01).rate > 0


@pytest.mark.parametrize("name", SCHEMES)
def test_refuses_with_the_reason_of_its_row_and_has_a_nearest_network(name):
    for net in [*SMALL, Network((1, 0), 1, 9)]:
        row = row_of(name, net)
        if row.why_not is None:
            continue
        assert (row.dof, row.subpacketization, row.transmissions) == (None, None, None)
        with pytest.raises(NotApplicable) as refusal:
            scheme_schedule(name, net)
        assert row.why_not in str(pickle.loads(pickle.dumps(refusal.value)))
        assert row_of(name, nearest_network(name, net, 20, 12)).why_not is None


@pytest.mark.parametrize("name", SCHEMES)
def test_says_truly_whether_it_survives_a_user_joining(name):
    def survives(net, sent):
        sizes = list(net.profile_sizes)
        sizes[sizes.index(min(sizes))] += 1
        joined = Network(sizes, net.t, net.alpha)
        applies = row_of(name, joined).why_not is None
        return applies and scheme_schedule(name, joined).net.placement == sent.net.placement

    outcomes = [survives(net, sent) for net, sent in schedules(name, SMALL)]
    assert outcomes == [row_of(name, net).survives_joining for net, _ in schedules(name, SMALL)]
    assert any(outcomes) == SCHEMES[name].survives_joining


@pytest.mark.parametrize("name", SCHEMES)
def test_its_likely_alphas_hold_all_that_apply(name):
    scheme = SCHEMES[name]
    for net in SMALL:
        for t, alpha in product(range(1, net.profiles), range(1, 26)):
            other = Network(net.profile_sizes, t, alpha)
            assert scheme.why_not(other) or alpha in scheme.likely_alphas(other)


@st.composite
def networks(draw):
    sizes = draw(st.lists(st.sampled_from([0, 0, 1, 2, 3, 5]), min_size=2, max_size=7).filter(any))
    return Network(sizes, draw(st.integers(1, len(sizes) // 2)), draw(st.integers(1, 8)))


@settings(max_examples=40, derandomize=True, deadline=None)
@given(networks())
def test_closed_forms_equal_counted_schedules(net):
    for row in compare_schemes(net):
        if row.why_not is None and row.transmissions <= 250:
            assert isinstance(row.dof, Fraction)
            assert_counted(row.name, net, scheme_schedule(row.name, net))
