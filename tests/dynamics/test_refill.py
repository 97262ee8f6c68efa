from collections import Counter
from fractions import Fraction
from itertools import combinations
from math import floor

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

from ccengine.dynamics import CacheRefill, LivingNetwork, Visit, cache_refill
from ccengine.errors import InvalidArgument


def moments(stay, leave, join, profiles=2, t=1):
    living = LivingNetwork([Visit(0)] * stay + [Visit(0, 1)] * leave + [Visit(1)] * join, profiles, t, 1)
    return living.at(0), living.at(1)


def placement(users, gamma):
    """The share of the library that each set of users caches, written out."""
    t = len(users) * gamma
    shares = Counter()
    for size, weight in ((floor(t), 1 - t % 1), (floor(t) + 1, t % 1)):
        groups = list(combinations(users, size))
        shares.update({frozenset(group): float(weight) / len(groups) for group in groups})
    return shares


def test_two_users_become_four_by_hand():
    """A sixth of the library must now be in both old caches, and was in one: 1/6 library, or 1/3 cache."""
    assert cache_refill(*moments(2, 0, 2)) == CacheRefill(2, Fraction(1, 3))


@pytest.mark.parametrize("crowd", [(3, 0, 0), (3, 2, 2), (0, 2, 1), (0, 0, 3), (0, 3, 0)])
def test_nothing_is_placed_anew_if_k_stays_or_nobody_does(crowd):
    assert cache_refill(*moments(*crowd)) == CacheRefill(0, 0)


@settings(max_examples=40)
@given(st.integers(1, 3), st.integers(0, 2), st.integers(0, 3), st.integers(1, 4))
def test_the_least_refill_solves_the_whole_transport_problem(stay, leave, join, t):
    before, after = moments(stay, leave, join, profiles=5, t=t)
    old, new = placement(before.present, Fraction(t, 5)), placement(after.present, Fraction(t, 5))
    fetched = [len((then & before.present) - now) for now in old for then in new]
    sums = np.vstack([np.kron(np.eye(len(old)), np.ones(len(new))), np.tile(np.eye(len(new)), len(old))])
    least = linprog(fetched, A_eq=sums, b_eq=[*old.values(), *new.values()]).fun
    refill = cache_refill(before, after)
    assert float(refill.at_least) == pytest.approx(least * 5 / t, abs=1e-7)
    assert refill.at_least <= refill.from_scratch


def test_moments_with_different_caches_are_refused():
    with pytest.raises(InvalidArgument, match="same γ"):
        cache_refill(moments(1, 0, 0)[0], moments(1, 0, 0, profiles=3)[0])
