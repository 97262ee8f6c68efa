from fractions import Fraction
from math import comb

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import InvalidArgument, LimitExceeded, Network, analyze
from ccengine.analysis.bounds import uniform_optimum
from ccengine.analysis.optimal import dof_bounds, optimal_dof
from ccengine.analysis.optimal.certificates import Mix
from tests.analysis.optimal import literal
from tests.strategies import networks, networks_with_designs

RANDOM_30 = (12, 11, 10, 9, 9, 9, 8, 8, 8, 8, 7, 7, 7, 7, 7, 6, 6, 6, 6, 6, 5, 5, 5, 5, 5, 4, 4, 4, 3, 3)


@pytest.mark.parametrize(
    ("sizes", "alpha", "optimum"),
    [
        ((6, 6, 6, 6, 6), 8, 14),
        ((7, 6, 6, 6, 5), 8, 13.6447),
        ((9, 8, 6, 5, 2), 8, 12.3711),
        ((14, 6, 4, 3, 3), 8, 11.2941),
        ((9, 8, 6, 5, 2), 4, 6.2338),
    ],
)
def test_optima_of_a_separate_implementation(sizes, alpha, optimum):
    net = Network(sizes, 1, alpha)
    assert isinstance(optimal_dof(net), Fraction)
    assert float(optimal_dof(net)) == pytest.approx(optimum, abs=5e-5)
    quick = dof_bounds(net, effort="quick")
    assert quick.lower == quick.upper == optimal_dof(net)


@settings(max_examples=60)
@given(networks(max_profiles=4, max_size=4, max_alpha=6))
def test_equals_the_whole_programme_written_out(net):
    assert float(optimal_dof(net)) == pytest.approx(literal.whole_programme(net), rel=1e-9)


@pytest.mark.parametrize(
    "net",
    [
        Network((3, 2, 1), 1, 3),
        Network((3, 2, 2), 1, 3),
        Network((2, 2, 1, 1), 1, 2),
        Network((2, 2, 1, 1), 2, 2),
        Network((3, 2, 1, 0), 1, 3),
    ],
)
def test_nothing_is_gained_when_users_of_one_profile_take_different_minifiles(net):
    time = net.users * net.missing_minifiles / optimal_dof(net)
    assert float(time) == pytest.approx(literal.least_time(net), rel=1e-9)


@settings(max_examples=60)
@given(networks(max_profiles=5, max_size=4, max_alpha=6))
def test_certificates_hold_by_brute_force(net):
    bounds = dof_bounds(net)
    assert bounds.exact
    assert literal.check_prices(net, bounds.prices) == bounds.upper
    if isinstance(bounds.delivery, Mix):
        assert literal.check_mix(net, bounds.delivery) == bounds.lower
    else:
        reached = analyze(net, bounds.delivery).dof if bounds.delivery else min(net.alpha, net.users)
        assert reached == bounds.lower


@settings(max_examples=100)
@given(networks_with_designs(max_profiles=6, max_size=6, max_alpha=10))
def test_between_every_design_and_the_even_spread(pair):
    net, design = pair
    best = optimal_dof(net)
    assert analyze(net, design).dof <= best <= min(net.users, net.users * net.gamma + net.alpha)
    assert min(net.alpha, net.users) <= best <= uniform_optimum(net)


@given(st.integers(2, 30), st.integers(1, 6), st.integers(1, 64), st.data())
def test_known_optima_of_even_profiles(profiles, size, alpha, data):
    t = data.draw(st.integers(1, profiles - 1))
    known = alpha * (t + 1) if alpha <= size else min(size * t + alpha, size * profiles)
    assert optimal_dof(Network([size] * profiles, t, alpha)) == known


@pytest.mark.parametrize("profiles", [2, 5, 30, 100])
def test_one_antenna_and_one_user_a_profile_gives_t_plus_1(profiles):
    for t in {1, profiles // 2, profiles - 1}:
        assert optimal_dof(Network([1] * profiles, t, 1)) == t + 1


def test_one_antenna_with_shared_caches():
    # By hand: each set of t + 1 profiles takes as many transmissions as its largest has users.
    time = sum(size * comb(30 - rank, 7) for rank, size in enumerate(RANDOM_30, 1))
    assert optimal_dof(Network(RANDOM_30, 7, 1)) == Fraction(200 * comb(29, 7), time)


def test_the_order_of_profiles_does_not_matter():
    assert optimal_dof(Network((5, 2, 9, 6, 8), 1, 8)) == optimal_dof(Network((9, 8, 6, 5, 2), 1, 8))


@pytest.mark.parametrize(("t", "alpha"), [(1, 64), (6, 64), (15, 64)])
def test_thirty_nearly_even_profiles_are_solved_exactly(t, alpha):
    net = Network([7] * 20 + [6] * 10, t, alpha)
    bounds = dof_bounds(net, effort="quick")
    assert bounds.exact
    assert 0.99 * uniform_optimum(net) < bounds.upper < uniform_optimum(net)


@pytest.mark.parametrize(
    "sizes", [RANDOM_30, (200, *[0] * 29), (171, *[1] * 29), (*range(19), *[0] * 11), (1, 0), (120, 80)]
)
def test_quick_bounds_never_refuse(sizes):
    for t in {1, len(sizes) // 2, len(sizes) - 1}:
        for alpha in (1, 9, 64):
            net = Network(sizes, t, alpha)
            bounds = dof_bounds(net, effort="quick")
            assert min(alpha, net.users) <= bounds.lower <= bounds.upper <= uniform_optimum(net)


def test_counts_beyond_64_bits():
    net = Network([3] * 40 + [2] * 40, 40, 10)
    bounds = dof_bounds(net, effort="quick")
    assert 90 <= bounds.lower <= bounds.upper <= 110


def test_refuses_to_call_a_bound_the_optimum():
    with pytest.raises(LimitExceeded, match=r"lies between .* use dof_bounds"):
        optimal_dof(Network(RANDOM_30, 6, 64))


def test_bad_arguments_are_named():
    with pytest.raises(InvalidArgument, match="net = "):
        optimal_dof((9, 8, 6))
    with pytest.raises(InvalidArgument, match=r"effort = 'fast'.*quick"):
        dof_bounds(Network((2, 1), 1, 1), effort="fast")


def test_more_effort_never_loosens_the_bounds():
    net = Network((3,) * 16 + (2,) * 11, t=14, alpha=4)
    quick, full = dof_bounds(net, "quick"), dof_bounds(net, "full")
    assert quick.lower <= full.lower < full.upper <= quick.upper
