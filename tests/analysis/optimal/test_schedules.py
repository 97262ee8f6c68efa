from fractions import Fraction
from math import ceil

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import InvalidArgument, LimitExceeded, Network, analyze, best_design
from ccengine.analysis.optimal import optimal_dof, optimal_schedule, packing
from ccengine.analysis.optimal.schedules import most_subpackets
from ccengine.delivery.checker import check
from tests.analysis.optimal import literal
from tests.strategies import networks


@pytest.fixture
def short_search(monkeypatch):
    monkeypatch.setattr(packing, "WORK", packing.WORK // 20)


@pytest.mark.parametrize(
    ("sizes", "alpha", "subpacketization", "dof"),
    [
        ((6, 6, 6, 6, 6), 8, 10, Fraction(40, 3)),
        ((7, 6, 6, 6, 5), 8, 20, Fraction(40, 3)),
        ((9, 8, 6, 5, 2), 8, 10, 12),
        ((14, 6, 4, 3, 3), 8, 10, Fraction(120, 11)),
        ((9, 8, 6, 5, 2), 4, 20, Fraction(480, 77)),
    ],
)
def test_reaches_the_schedules_of_a_separate_implementation(sizes, alpha, subpacketization, dof):
    net = Network(sizes, 1, alpha)
    best = optimal_schedule(net, subpacketization // 5)
    assert (best.dof, best.subpacketization, best.proved_optimal) == (dof, subpacketization, True)
    assert best.gap == 1 - dof / optimal_dof(net)
    assert check(best).ok


@settings(max_examples=60)
@given(networks(), st.integers(1, 4))
def test_every_schedule_is_decodable_complete_and_within_its_bound(short_search, net, subpackets):
    best = optimal_schedule(net, subpackets)
    assert check(best).ok
    unicast = ceil(Fraction(net.users * net.missing_minifiles * subpackets, min(net.alpha, net.users)))
    assert best.least_count <= best.count <= unicast
    assert best.dof <= optimal_dof(net)


@pytest.mark.parametrize("subpackets", [1, 2, 3])
@pytest.mark.parametrize(
    "net", [Network((3, 2, 1), 1, 3), Network((3, 1, 2), 1, 2), Network((2, 1, 1, 1), 2, 2)]
)
def test_as_short_as_the_whole_integer_programme(short_search, net, subpackets):
    assert optimal_schedule(net, subpackets).count == literal.fewest_transmissions(net, subpackets)


def test_reaches_the_optimum_itself_with_enough_subpackets():
    best = optimal_schedule(Network((9, 8, 6, 5, 2), 1, 8), 10)
    assert (best.count, best.gap) == (97, 0)


@pytest.mark.parametrize("net", [Network([3] * 10, 2, 6), Network((6, 6, 6, 6, 6), 1, 8)])
def test_never_longer_than_the_paper_with_its_subpackets(short_search, net):
    papers = analyze(net, best_design(net))
    best = optimal_schedule(net, papers.subpacketization // net.minifiles)
    assert best.dof >= papers.dof
    assert check(best).ok


def test_a_search_cut_short_is_repeatable_and_claims_no_proof(short_search):
    net = Network((5, 5, 4, 3, 3, 3, 2, 2, 2, 1), 2, 9)
    first, second = optimal_schedule(net, 1), optimal_schedule(net, 1)
    assert list(first) == list(second)
    assert check(first).ok
    assert first.count > first.least_count
    assert not first.proved_optimal


def test_two_hundred_users_in_thirty_profiles(short_search):
    best = optimal_schedule(Network([7] * 20 + [6] * 10, 1, 64), 1)
    assert check(best).ok
    assert best.dof > 64


def test_limits_are_named():
    net = Network((9, 8, 6, 5, 2), 1, 8)
    assert most_subpackets(net) == 250
    with pytest.raises(LimitExceeded, match=r"subpackets_per_minifile = 251.*at most 250"):
        optimal_schedule(net, 251)
    with pytest.raises(LimitExceeded, match=r"12,180 kinds.*limit is 1,500"):
        optimal_schedule(Network([2] * 30, 2, 8), 1)
    with pytest.raises(LimitExceeded, match="fewer users"):
        optimal_schedule(Network([1000] * 10, 1, 8), 1)


@pytest.mark.parametrize("subpackets", [0, -1, 1.5, "2", None, True])
def test_bad_budgets_are_named(subpackets):
    with pytest.raises(InvalidArgument, match="subpackets_per_minifile"):
        optimal_schedule(Network((2, 1), 1, 1), subpackets)
