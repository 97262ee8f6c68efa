from collections import Counter
from fractions import Fraction
from itertools import repeat

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine.dynamics import LivingNetwork, Visit
from ccengine.dynamics.policies import POLICIES
from ccengine.dynamics.visits import scripted_visits
from ccengine.errors import InvalidArgument, LimitExceeded

stays = st.tuples(st.integers(0, 12), st.integers(1, 8))
crowds = st.lists(stays.map(lambda stay: Visit(stay[0], sum(stay))), max_size=25)
profile_counts = st.integers(2, 5)
policies = st.sampled_from(POLICIES)


def in_order(visits):
    return sorted(visits, key=lambda visit: visit.arrives)


@given(crowds, profile_counts, policies)
def test_every_policy_seats_the_same_users_and_moves_nobody(visits, profiles, policy):
    living = LivingNetwork(visits, profiles, 1, 2, policy)
    seats = set()
    for time in range(21):
        moment = living.at(time)
        expected = [user for user, visit in enumerate(visits, 1) if visit.arrives <= time < visit.leaves]
        assert sorted(user for users in moment.members for user in users) == expected
        seats |= {(user, profile) for profile, users in enumerate(moment.members, 1) for user in users}
    assert sorted(seats) == list(enumerate(living.assigned, 1))


@given(crowds.map(in_order), profile_counts, policies, st.integers(0, 12))
def test_no_policy_knows_the_future(visits, profiles, policy, now):
    known = [
        visit if visit.leaves <= now else Visit(visit.arrives) for visit in visits if visit.arrives <= now
    ]
    whole = LivingNetwork(visits, profiles, 1, 2, policy)
    assert LivingNetwork(known, profiles, 1, 2, policy).at(now) == whole.at(now)


@given(crowds.map(in_order), profile_counts)
def test_least_loaded_joins_a_smallest_profile(visits, profiles):
    assigned = LivingNetwork(visits, profiles, 1, 2, "least loaded").assigned
    for at, visit in enumerate(visits):
        sizes = Counter(assigned[earlier] for earlier in range(at) if visits[earlier].leaves > visit.arrives)
        assert sizes[assigned[at]] == min(sizes[profile] for profile in range(1, profiles + 1))


@given(crowds.map(in_order), profile_counts)
def test_round_robin_takes_turns_whoever_leaves(visits, profiles):
    assigned = LivingNetwork(visits, profiles, 1, 2, "round robin").assigned
    assert list(assigned) == [at % profiles + 1 for at in range(len(visits))]


def test_random_is_even_in_the_long_run_and_seeded():
    def assigned(seed):
        return LivingNetwork([Visit(0)] * 4000, 4, 1, 2, "random", seed).assigned

    assert assigned(1) == assigned(1) != assigned(2)
    assert all(abs(assigned(1).count(profile) - 1000) < 110 for profile in (1, 2, 3, 4))


def test_a_moment_has_the_dof_of_table_ii():
    moment = LivingNetwork(scripted_visits((9, 8, 6, 5, 2), []), 5, t=1, alpha=8).at(0)
    assert (moment.users, moment.dof, moment.no_cc_dof, moment.uniform_optimum) == (
        30,
        Fraction(80, 7),
        8,
        14,
    )
    assert (moment.design.eta_hat, moment.design.q) == (9, 2)
    assert moment.sigma == pytest.approx(6**0.5)
    assert moment.network.profile_sizes == (9, 8, 6, 5, 2)


def test_an_empty_network_is_a_normal_state():
    living = LivingNetwork(scripted_visits((1, 1), [-5, +1]), 2, t=1, alpha=3)
    empty = living.at(1)
    assert (empty.users, empty.sigma, empty.dof, empty.no_cc_dof, empty.uniform_optimum) == (0, 0, 0, 0, 0)
    assert empty.network is empty.design is None
    assert living.at(2).dof == 1


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: LivingNetwork([], 1, 1, 1), "profiles = 1"),
        (lambda: LivingNetwork([], 3, 3, 1), "t = 3"),
        (lambda: LivingNetwork([], 3, 1, 1, "fair"), "'least loaded'"),
        (lambda: LivingNetwork(5, 3, 1, 1), "visits = 5"),
        (lambda: LivingNetwork([(0, 1)], 3, 1, 1), r"visits\[0\]"),
        (lambda: LivingNetwork([Visit(0, profile=4)], 3, 1, 1), r"visits\[0\].profile = 4"),
        (lambda: LivingNetwork([], 3, 1, 1).at("noon"), "time = 'noon'"),
    ],
)
def test_bad_arguments_are_named(call, named):
    with pytest.raises(InvalidArgument, match=named):
        call()


def test_endless_visits_are_refused():
    with pytest.raises(LimitExceeded, match="200,000 visits"):
        LivingNetwork(repeat(Visit(0)), 3, 1, 1)
