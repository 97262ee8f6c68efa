from fractions import Fraction
from itertools import combinations_with_replacement, count
from statistics import pstdev

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine import (
    Design,
    InvalidArgument,
    LimitExceeded,
    Network,
    analyze,
    best_design,
    designs,
    sweep,
    valid_q,
)
from ccengine.analysis.search import Wishes, search_designs
from ccengine.analysis.time_bounds import least_time
from ccengine.analysis.tradeoffs.spreads import geometric_sizes, largest_sigma, partitions
from ccengine.design import Plan
from tests.strategies import networks, networks_with_designs

EVEN = Network((6,) * 5, t=1, alpha=8, antennas=10)
WIDE = {"max_profiles": 8, "max_size": 9, "max_alpha": 14}


@given(networks_with_designs(**WIDE))
def test_the_bound_never_exceeds_the_time(case):
    net, design = case
    assert least_time(Plan.of(net, design)) <= net.users / analyze(net, design).dof + 1e-9


@given(networks(**WIDE), st.booleans())
def test_the_search_finds_the_design_that_trying_them_all_finds(net, efficient):
    every = [analyze(net, design) for design in designs(net, efficient_multicast=efficient)]
    best = max(every, key=lambda result: (result.dof, -result.subpacketization))
    assert best_design(net, efficient_multicast=efficient) == best.design


@given(networks(), *[st.none() | st.integers(low, 7) for low in (1, 2, 1)], st.booleans())
def test_held_values_are_met_as_nearly_as_the_network_allows(net, eta_hat, q, beta, efficient):
    largest = max(net.profile_sizes)
    every = [
        analyze(net, Design(eta, profiles, width, efficient))
        for eta in ([min(eta_hat, largest)] if eta_hat else range(1, largest + 1))
        for width in [min(net.alpha, eta, beta or eta)]
        for profiles in valid_q(net, eta, width)
    ]

    def rank(r):
        return abs(r.beta - (beta or r.beta)), abs(r.design.q - (q or r.design.q)), -r.dof, r.subpacketization

    assert rank(search_designs(net, Wishes(eta_hat, q, beta, efficient)).best) == min(map(rank, every))


def test_even_profiles_follow_the_known_optimum_in_alpha():
    found = sweep(EVEN, {"alpha": range(1, 25)})
    assert [result.dof for result in found.values()] == [min(2 * alpha, 6 + alpha) for alpha in range(1, 25)]
    assert [found[alpha,].net.antennas for alpha in (1, 10, 11)] == [10, 10, 11]


def test_eta_hat_and_q_give_the_bars_of_fig_4a():
    found = sweep(EVEN, {"eta_hat": range(5, 9), "Q": range(2, 7)}, efficient_multicast=True)
    dofs = {at: round(float(result.dof), 4) for at, result in found.items()}
    assert dofs == {(5, 2): 8.5714, (5, 3): 10.2632, (6, 2): 12, (6, 3): 14}


def test_combinations_that_no_network_allows_are_left_out():
    assert list(sweep(EVEN, {"P": [3, 4], "gamma": [1 / 3, "1/2"]})) == [
        (3, Fraction(1, 3)),
        (4, Fraction(1, 2)),
    ]
    assert list(sweep(EVEN, {"L": [7, 8]})) == [(8,)]
    assert list(sweep(EVEN, {"sigma": [12, 13]})) == [(12,)]


def test_another_k_keeps_the_proportions_or_follows_a_rule():
    net = Network((4, 2, 0), 1, 2)
    assert sweep(net, {"K": [12]})[12,].net.profile_sizes == (8, 4, 0)
    assert sweep(net, {"K": [12]}, spread="even")[12,].net.profile_sizes == (4, 4, 4)


@given(st.integers(1, 200), st.integers(2, 30), st.floats(0, 1))
def test_geometric_sizes_miss_their_sigma_by_rounding_only(users, profiles, share):
    sigma = share * largest_sigma(users, profiles)
    sizes = geometric_sizes(users, profiles, sigma)
    assert sum(sizes) == users and len(sizes) == profiles
    assert pstdev(sizes) == pytest.approx(sigma, abs=0.51)


@pytest.mark.parametrize(("users", "profiles"), [(1, 3), (7, 2), (12, 5)])
def test_partitions_equal_brute_force(users, profiles):
    every = combinations_with_replacement(range(users + 1), profiles)
    assert sorted(partitions(users, profiles)) == sorted(s[::-1] for s in every if sum(s) == users)


@pytest.mark.parametrize(
    ("over", "more", "named"),
    [
        ("K", {}, "over"),
        ({"users": [3]}, {}, "K, P, gamma"),
        ({"K": 3}, {}, "list of values"),
        ({"K": [0]}, {}, "from 1"),
        ({"gamma": [1]}, {}, "between 0 and 1"),
        ({"gamma": ["half"]}, {}, "between 0 and 1"),
        ({"sigma": [float("nan")]}, {}, "at least 0"),
        ({"K": [3]}, {"spread": "wild"}, "even, skewed"),
        ({"K": [3]}, {"q": 1}, "q = 1"),
    ],
)
def test_bad_arguments_are_named(over, more, named):
    with pytest.raises(InvalidArgument, match=named):
        sweep(EVEN, over, **more)


def test_an_endless_sweep_is_refused():
    with pytest.raises(LimitExceeded, match="20,000 points"):
        sweep(EVEN, {"sigma": count()})
